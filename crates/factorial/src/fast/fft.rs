//! Convolution by a Fourier transform that works in place and reorders nothing.
//!
//! The limbs are the coefficients of a polynomial. Taken modulo xⁿ − i, its upper half becomes the
//! imaginary part of its lower half, so no work is wasted on the input being real. A remainder
//! modulo x²ᵐ − r² splits into two, modulo xᵐ − r and xᵐ + r. The first three such splits give
//! eight remainders, which go to the eight lanes of a vector (`rows`); from there on the lanes
//! never meet. The splits stop at 4 to 7 coefficients, which are multiplied directly (`kernels`).
//! That allows four sizes between one power of two and the next.

mod complex;
mod kernels;
mod roots;
mod rows;

use fearless_simd::{Level, dispatch};

use super::limbs::LANES;
use super::workers::Workers;
pub(super) use complex::Point;
use kernels::Direction;
use roots::{Node, Roots};

/// The points in a share of work that is worth giving to another thread.
const SHARE: usize = 1024;

/// A number of points that can be transformed: 4, 5, 6 or 7 times a power of two.
#[derive(Debug, Clone, Copy)]
pub(super) struct Size(usize);

impl Size {
    pub const SMALLEST: Self = Self(4 * LANES);

    /// The smallest for a product of this length.
    pub fn holding(groups: usize) -> Self {
        let points = groups.div_ceil(2).max(Self::SMALLEST.0);
        Self(points.next_multiple_of(1 << splits(points)))
    }

    pub fn points(self) -> usize {
        self.0
    }

    pub fn groups(self) -> usize {
        2 * self.0
    }
}

/// How often this many points are halved on the way down to 4, 5, 6 or 7.
fn splits(points: usize) -> u32 {
    points.ilog2() - 2
}

/// What is done with a loaded number.
#[derive(Clone, Copy)]
pub(super) enum Task<'a> {
    /// Leaves its spectrum.
    Transform,
    /// Leaves its square, ready to be stored.
    Square,
    /// Leaves its product with the number that has this spectrum, ready to be stored.
    Multiply(&'a [Point]),
}

impl Task<'_> {
    /// The task for the points from `start` on.
    fn skip(self, start: usize) -> Self {
        match self {
            Self::Multiply(spectrum) => Self::Multiply(&spectrum[start..]),
            other => other,
        }
    }
}

pub(super) struct Fft<'a> {
    pub level: Level,
    pub workers: &'a Workers,
    roots: Roots,
}

impl<'a> Fft<'a> {
    pub fn new(largest: Size, level: Level, workers: &'a Workers) -> Self {
        Self {
            level,
            workers,
            roots: Roots::new(splits(largest.points())),
        }
    }

    pub fn run(&self, points: &mut [Point], task: Task) {
        self.descend(points, Node::TOP, task);
    }

    /// Depth first, so that a block is split, multiplied and merged while it is in the cache.
    fn descend(&self, points: &mut [Point], node: Node, task: Task) {
        match splits(points.len()) {
            2 => {
                dispatch!(self.level, simd => kernels::bottom(simd, points, &self.roots, node, task))
            }
            3 => self.branch::<2>(points, node, task),
            _ => self.branch::<4>(points, node, task),
        }
    }

    fn branch<const WAYS: usize>(&self, points: &mut [Point], node: Node, task: Task) {
        let length = points.len() / WAYS;
        self.sweep::<WAYS>(parts(points), node, Direction::Split);
        let descend = |(index, part): &mut (usize, &mut [Point])| {
            self.descend(part, node.child(WAYS, *index), task.skip(*index * length));
        };
        let children = parts::<WAYS>(points).into_iter().enumerate();
        if length < SHARE / 4 {
            children.for_each(|mut child| descend(&mut child));
        } else {
            self.workers
                .each(&mut children.collect::<Vec<_>>(), &descend);
        }
        if !matches!(task, Task::Transform) {
            self.sweep::<WAYS>(parts(points), node, Direction::Merge);
        }
    }

    fn sweep<const WAYS: usize>(
        &self,
        mut parts: [&mut [Point]; WAYS],
        node: Node,
        direction: Direction,
    ) {
        let length = parts[0].len();
        if length * WAYS <= 2 * SHARE {
            return dispatch!(self.level, simd => kernels::sweep(simd, parts, &self.roots, node, direction));
        }
        let fronts = take_fronts(&mut parts, length / 2);
        self.workers.join(
            || self.sweep(fronts, node, direction),
            || self.sweep(parts, node, direction),
        );
    }
}

/// Cuts `points` into equal parts.
#[inline(always)]
fn parts<const WAYS: usize>(mut points: &mut [Point]) -> [&mut [Point]; WAYS] {
    let length = points.len() / WAYS;
    std::array::from_fn(|_| take_front(&mut points, length))
}

fn take_fronts<'a, T, const N: usize>(
    slices: &mut [&'a mut [T]; N],
    length: usize,
) -> [&'a mut [T]; N] {
    slices.each_mut().map(|slice| take_front(slice, length))
}

/// Cuts off `length` items, or as many as there are.
#[inline(always)]
fn take_front<'a, T>(slice: &mut &'a mut [T], length: usize) -> &'a mut [T] {
    slice
        .split_off_mut(..length.min(slice.len()))
        .unwrap_or_default()
}
