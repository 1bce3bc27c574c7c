//! Squares and products in place, with an eye on the round-off.

use super::fft::{Fft, Point, Size, Task};
use super::limbs::{self, Base, Group, LANES};

/// A coefficient is rounded wrongly at ½. Errors are spread like noise, so long before one of
/// them gets there, many pass this.
const ROUND_OFF_LIMIT: f64 = 0.25;

/// The round-off was too large to trust, and the number is lost.
#[derive(Debug)]
pub(super) struct RoundOff;

/// Works on the first `length` groups of a slice that has room for the result, and gives the
/// new length.
#[derive(Clone, Copy)]
pub(super) struct Multiplier<'a> {
    pub fft: &'a Fft<'a>,
    pub base: Base,
}

impl Multiplier<'_> {
    pub fn square(
        self,
        number: &mut [Group],
        length: usize,
        scratch: &mut [Point],
    ) -> Result<usize, RoundOff> {
        let number = &mut number[..2 * length];
        let points = &mut scratch[..Size::holding(number.len()).points()];
        self.fft.load(&number[..length], points);
        self.fft.run(points, Task::Square);
        self.store(points, number, 2 * length, 2 * length)?;
        Ok(limbs::significant_length(number))
    }

    /// The factor is transformed once. The number is taken in pieces, from the top so that no
    /// product lands on a piece that is still to come.
    pub fn multiply(
        self,
        number: &mut [Group],
        length: usize,
        factor: &[Group],
        scratch: &mut [Point],
    ) -> Result<usize, RoundOff> {
        let number = &mut number[..length + factor.len()];
        number[length..].fill([0; LANES]);
        let size = cheapest_size(length, factor.len(), scratch.len() / 2);
        let (spectrum, points) = scratch[..2 * size.points()].split_at_mut(size.points());
        self.fft.load(factor, spectrum);
        self.fft.run(spectrum, Task::Transform);

        let step = size.groups() - factor.len();
        for start in (0..length).step_by(step).rev() {
            let (rest, piece) = (&mut number[start..], step.min(length - start));
            self.fft.load(&rest[..piece], points);
            self.fft.run(points, Task::Multiply(spectrum));
            self.store(points, rest, piece + factor.len(), piece)?;
        }
        Ok(limbs::significant_length(number))
    }

    fn store(
        self,
        points: &[Point],
        number: &mut [Group],
        length: usize,
        replaced: usize,
    ) -> Result<(), RoundOff> {
        let round_off = self.fft.store(points, number, length, replaced, self.base);
        if round_off < ROUND_OFF_LIMIT {
            Ok(())
        } else {
            Err(RoundOff)
        }
    }
}

/// The size of transform, of at most `room` points, with which a product takes least work.
fn cheapest_size(length: usize, factor_length: usize, room: usize) -> Size {
    let smallest = Size::holding(factor_length + 1);
    let largest = Size::holding(factor_length + length).points().min(room);
    let work = |size: &Size| {
        let transforms = 1 + 2 * length.div_ceil(size.groups() - factor_length);
        transforms as u64 * size.points() as u64 * u64::from(size.points().ilog2())
    };
    let sizes = std::iter::successors(Some(smallest), |size| {
        Some(Size::holding(size.groups() + 1))
    });
    sizes
        .take_while(|size| size.points() <= largest)
        .min_by_key(work)
        .unwrap_or(smallest)
}
