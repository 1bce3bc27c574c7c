//! The inner loops below the lanes.

use fearless_simd::Simd;

use super::complex::{Complex, Point, merge2, merge4, split2, split4};
use super::roots::{Node, Roots};
use super::{Task, parts};

#[derive(Clone, Copy)]
pub(super) enum Direction {
    Split,
    Merge,
}

/// Butterflies across the two or four `parts` of a node.
#[inline(always)]
pub(super) fn sweep<S: Simd, const WAYS: usize>(
    simd: S,
    mut parts: [&mut [Point]; WAYS],
    roots: &Roots,
    node: Node,
    direction: Direction,
) {
    match &mut parts[..] {
        [a, b] => sweep2(simd, [a, b], roots.of(simd, node), direction),
        [a, b, c, d] => sweep4(simd, [a, b, c, d], roots.powers(simd, node), direction),
        _ => unreachable!("a node is split in two or four"),
    }
}

#[inline(always)]
fn sweep2<S: Simd>(simd: S, [a, b]: [&mut [Point]; 2], root: Complex<S>, direction: Direction) {
    for (a, b) in a.iter_mut().zip(b) {
        let before = [Complex::load(simd, a), Complex::load(simd, b)];
        let after = match direction {
            Direction::Split => split2(before, root),
            Direction::Merge => merge2(before, root),
        };
        after[0].store(a);
        after[1].store(b);
    }
}

#[inline(always)]
fn sweep4<S: Simd>(
    simd: S,
    [a, b, c, d]: [&mut [Point]; 4],
    powers: [Complex<S>; 3],
    direction: Direction,
) {
    for (((a, b), c), d) in a.iter_mut().zip(b).zip(c).zip(d) {
        let before = [
            Complex::load(simd, a),
            Complex::load(simd, b),
            Complex::load(simd, c),
            Complex::load(simd, d),
        ];
        let after = match direction {
            Direction::Split => split4(before, powers),
            Direction::Merge => merge4(before, powers),
        };
        after[0].store(a);
        after[1].store(b);
        after[2].store(c);
        after[3].store(d);
    }
}

/// The last split in four, the products of the four leaves, and the first merge.
#[inline(always)]
pub(super) fn bottom<S: Simd>(
    simd: S,
    points: &mut [Point],
    roots: &Roots,
    node: Node,
    task: Task,
) {
    let powers = roots.powers(simd, node);
    sweep4(simd, parts(points), powers, Direction::Split);
    let spectrum = match task {
        Task::Transform => return,
        Task::Square => None,
        Task::Multiply(spectrum) => Some(spectrum),
    };
    match points.len() / 4 {
        4 => multiply_leaves::<S, 4>(simd, points, spectrum, powers[0]),
        5 => multiply_leaves::<S, 5>(simd, points, spectrum, powers[0]),
        6 => multiply_leaves::<S, 6>(simd, points, spectrum, powers[0]),
        _ => multiply_leaves::<S, 7>(simd, points, spectrum, powers[0]),
    }
    sweep4(simd, parts(points), powers, Direction::Merge);
}

/// Multiplies four leaves of `N` coefficients by those of `spectrum`, or by themselves.
#[inline(always)]
fn multiply_leaves<S: Simd, const N: usize>(
    simd: S,
    points: &mut [Point],
    spectrum: Option<&[Point]>,
    r: Complex<S>,
) {
    let zero = Complex::splat(simd, (0.0, 0.0));
    let moduli = [
        r,
        r.times_i().times_i(),
        r.times_i(),
        r.times_i().times_i().times_i(),
    ];
    for (index, (leaf, modulus)) in points
        .as_chunks_mut::<N>()
        .0
        .iter_mut()
        .zip(moduli)
        .enumerate()
    {
        let other = spectrum.map_or(&leaf[..], |spectrum| &spectrum[index * N..][..N]);
        let mut shifted = [zero; N];
        for (coefficient, point) in shifted.iter_mut().zip(other) {
            *coefficient = Complex::load(simd, point);
        }
        let mut sums = [zero; N];
        for point in leaf.iter() {
            let coefficient = Complex::load(simd, point);
            for (sum, &term) in sums.iter_mut().zip(&shifted) {
                *sum = coefficient.mul_add(term, *sum);
            }
            // Times x: what passes the top comes back at the bottom, since xᴺ is `modulus`.
            let mut incoming = shifted[N - 1] * modulus;
            for term in &mut shifted {
                (*term, incoming) = (incoming, *term);
            }
        }
        for (sum, point) in sums.iter().zip(leaf) {
            sum.store(point);
        }
    }
}
