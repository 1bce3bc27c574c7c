//! From limbs to points and back.
//!
//! A number is cut into sixteen rows: eight of real parts, then eight of imaginary parts. A column
//! has one group from each row. It is split three times and transposed, which gives eight points.

use std::array;

use fearless_simd::{dispatch, f64x8, prelude::*};

use super::complex::{Complex, Point, merge2, merge4, split2, split4};
use super::roots::Roots;
use super::{Fft, SHARE, splits, take_front, take_fronts};
use crate::fast::limbs::{self, Base, Group, LANES};

const ROWS: usize = 2 * LANES;

/// The columns taken at a time. The rows compete for the same cache lines, so each is visited in
/// runs.
const TILE: usize = 8;

/// A coefficient can be the cube of the base and more. Each round moves a carry up one limb.
const CARRY_ROUNDS: usize = 3;

/// A range of columns on its way back to limbs.
struct Strip<'a> {
    points: &'a [Point],
    rows: [Row<'a>; ROWS],
    round_off: f64,
}

/// The part of a row that lies in a strip.
struct Row<'a> {
    groups: &'a mut [Group],
    /// Where the groups start in the number.
    start: usize,
    /// What is carried out of the last of them.
    carry: i64,
}

impl Fft<'_> {
    /// Fills `points` from a number that is no longer than they hold.
    pub fn load(&self, number: &[Group], points: &mut [Point]) {
        let columns = points.len() / LANES;
        let mut strips: Vec<_> = points.chunks_mut(SHARE).enumerate().collect();
        self.workers.each(&mut strips, &|(index, points)| {
            let number = number.get(*index * SHARE / LANES..).unwrap_or_default();
            dispatch!(self.level, simd => load_strip(simd, number, columns, points, &self.roots));
        });
    }

    /// Puts a product of `length` groups into `number`: in place of the first `replaced` groups,
    /// and added to the others. Gives the furthest that a coefficient was from a whole number.
    pub fn store(
        &self,
        points: &[Point],
        number: &mut [Group],
        length: usize,
        replaced: usize,
        base: Base,
    ) -> f64 {
        let columns = points.len() / LANES;
        // Each merge doubles the coefficients.
        let scale = ((LANES << splits(points.len())) as f64).recip();
        let mut product = &mut number[..length];
        let mut rows: [_; ROWS] = array::from_fn(|_| take_front(&mut product, columns));
        let strip = |(index, points)| {
            let mut starts = (index * SHARE / LANES..).step_by(columns);
            let row = |groups| Row {
                groups,
                start: starts.next().unwrap_or_default(),
                carry: 0,
            };
            Strip {
                points,
                rows: take_fronts(&mut rows, SHARE / LANES).map(row),
                round_off: 0.0,
            }
        };
        let mut strips: Vec<_> = points.chunks(SHARE).enumerate().map(strip).collect();
        self.workers.each(&mut strips, &|strip| {
            dispatch!(self.level, simd => store_strip(simd, strip, &self.roots, scale, replaced, base));
        });

        let round_off = strips
            .iter()
            .map(|strip| strip.round_off)
            .fold(0.0, f64::max);
        let rows = strips
            .iter()
            .flat_map(|strip| &strip.rows)
            .filter(|row| row.carry != 0);
        let carries: Vec<_> = rows
            .map(|row| (row.start + row.groups.len(), row.carry))
            .collect();
        for (end, carry) in carries {
            base.add_carry(number[end..].as_flattened_mut(), carry);
        }
        round_off
    }
}

#[inline(always)]
fn load_strip<S: Simd>(
    simd: S,
    number: &[Group],
    columns: usize,
    points: &mut [Point],
    roots: &Roots,
) {
    let (root, powers) = roots.above_lanes(simd);
    let zero = f64x8::splat(simd, 0.0);
    let mut tile = [[zero; ROWS]; TILE];
    for (index, points) in points.chunks_mut(TILE * LANES).enumerate() {
        for row in 0..ROWS {
            let groups = number
                .get(row * columns + index * TILE..)
                .unwrap_or_default();
            for (place, column) in tile.iter_mut().enumerate() {
                column[row] = limbs::to_vector(simd, groups.get(place).unwrap_or(&[0; LANES]));
            }
        }
        for (column, points) in tile.iter().zip(points.as_chunks_mut::<LANES>().0) {
            let mut halves = [[root; 4]; 2];
            for row in 0..4 {
                let low = Complex {
                    re: column[row],
                    im: column[row + LANES],
                };
                let high = Complex {
                    re: column[row + 4],
                    im: column[row + 4 + LANES],
                };
                [halves[0][row], halves[1][row]] = split2([low, high], root);
            }
            let ([a, b, c, d], [e, f, g, h]) =
                (split4(halves[0], powers[0]), split4(halves[1], powers[1]));
            for (value, point) in transpose([a, b, c, d, e, f, g, h]).iter().zip(points) {
                value.store(point);
            }
        }
    }
}

#[inline(always)]
fn store_strip<S: Simd>(
    simd: S,
    strip: &mut Strip,
    roots: &Roots,
    scale: f64,
    replaced: usize,
    base: Base,
) {
    let (root, powers) = roots.above_lanes(simd);
    let zero = f64x8::splat(simd, 0.0);
    let mut tile = [[zero; ROWS]; TILE];
    let mut carries = [[zero; CARRY_ROUNDS]; ROWS];
    let mut round_off = zero;
    for (index, points) in strip.points.chunks(TILE * LANES).enumerate() {
        for (column, points) in tile.iter_mut().zip(points.as_chunks::<LANES>().0) {
            let mut values = [root; LANES];
            for (value, point) in values.iter_mut().zip(points) {
                *value = Complex::load(simd, point);
            }
            let [a, b, c, d, e, f, g, h] = transpose(values);
            let halves = [
                merge4([a, b, c, d], powers[0]),
                merge4([e, f, g, h], powers[1]),
            ];
            for row in 0..4 {
                let [low, high] = merge2([halves[0][row], halves[1][row]], root);
                (column[row], column[row + LANES]) = (low.re, low.im);
                (column[row + 4], column[row + 4 + LANES]) = (high.re, high.im);
            }
        }
        for (place, (row, carries)) in strip.rows.iter_mut().zip(&mut carries).enumerate() {
            let groups = row.groups.get_mut(index * TILE..).unwrap_or_default();
            let mut pending = *carries;
            for ((group, column), position) in
                groups.iter_mut().zip(&tile).zip(row.start + index * TILE..)
            {
                let coefficients = column[place] * scale;
                let mut whole = limbs::round(coefficients);
                round_off = round_off.max((coefficients - whole).abs());
                if position >= replaced {
                    whole += limbs::to_vector(simd, group);
                }
                *group = limbs::to_group(carry(whole, &mut pending, base));
            }
            *carries = pending;
        }
    }
    for (row, carries) in strip.rows.iter_mut().zip(&carries) {
        row.carry = carries.iter().map(|carry| carry[LANES - 1]).sum::<f64>() as i64;
    }
    strip.round_off = round_off.reduce_max();
}

/// Cuts coefficients down to limbs. `pending` has each round's carries from the group below.
#[inline(always)]
fn carry<S: Simd>(
    mut whole: f64x8<S>,
    pending: &mut [f64x8<S>; CARRY_ROUNDS],
    base: Base,
) -> f64x8<S> {
    for below in pending {
        let (carries, limbs) = base.split(whole);
        whole = limbs + below.slide::<{ LANES - 1 }>(carries);
        *below = carries;
    }
    whole
}

/// Three perfect shuffles transpose eight vectors of eight.
#[inline(always)]
fn transpose<S: Simd>(vectors: [Complex<S>; LANES]) -> [Complex<S>; LANES] {
    shuffle(shuffle(shuffle(vectors)))
}

#[inline(always)]
fn shuffle<S: Simd>(vectors: [Complex<S>; LANES]) -> [Complex<S>; LANES] {
    let mut result = vectors;
    for index in 0..LANES / 2 {
        let (a, b) = (vectors[index], vectors[index + LANES / 2]);
        (result[2 * index].re, result[2 * index + 1].re) = a.re.interleave(b.re);
        (result[2 * index].im, result[2 * index + 1].im) = a.im.interleave(b.im);
    }
    result
}
