//! The fast method, which stays in decimal from start to end.
//!
//! N! is a product of prime powers. Once the tens are taken out, let P(k) be the product of the
//! primes whose exponent has bit k set. From the highest bit down, x becomes x² · P(k). The
//! products are convolutions of limbs, done by a double-precision Fourier transform.

mod buffer;
mod fft;
mod leaves;
mod limbs;
mod multiply;
mod primes;
mod small;
mod tree;
mod workers;

use std::f64::consts::{E, TAU};
use std::num::NonZeroUsize;

use fearless_simd::Level;

use crate::{Error, Factorial};
use buffer::Buffer;
use fft::{Fft, Size};
use limbs::{Base, LANES};
use multiply::{Multiplier, RoundOff};
use primes::PrimePowers;
use workers::Workers;

pub(crate) const MAX_N: u64 = 200_000_000;

/// Limbs this narrow leave a round-off far too small to matter.
const MIN_WIDTH: usize = 3;

pub(crate) fn factorial(
    n: u64,
    threads: Option<NonZeroUsize>,
    progress: &(dyn Fn(f64) + Sync),
) -> Result<Factorial, Error> {
    if n <= small::MAX_N {
        return Ok(small::factorial(n));
    }
    // Round-off grows with the square root of the length. These keep it near 0.05 at most.
    let width = if n <= 150_000 { 6 } else { 5 };
    let run = Run {
        n,
        level: Level::new(),
        workers: &Workers::new(n, threads),
        progress,
    };
    run.workers.enter(|| run.narrowing_from(width))
}

struct Run<'a> {
    n: u64,
    level: Level,
    workers: &'a Workers,
    progress: &'a (dyn Fn(f64) + Sync),
}

impl Run<'_> {
    /// Starts again with narrower limbs whenever round-off comes near to mattering.
    fn narrowing_from(&self, widest: usize) -> Result<Factorial, Error> {
        for width in (MIN_WIDTH..=widest).rev() {
            if let Ok(result) = self.with_width(width)? {
                return Ok(result);
            }
        }
        Err(Error::Mismatch { n: self.n })
    }

    fn with_width(&self, width: usize) -> Result<Result<Factorial, RoundOff>, Error> {
        let n = self.n;
        // A product is first given the length of both its operands, which may be a little more.
        let groups = max_digits(n) / (width * LANES) + 4;
        let size = Size::holding(groups.max(2 * Size::SMALLEST.groups()));
        let (mut number, mut scratch) = buffer::reserve(n, groups, size.points())?;

        let (base, powers) = (Base::new(width), PrimePowers::new(n));
        let multiplier = Multiplier {
            fft: &Fft::new(size, self.level, self.workers),
            base,
        };
        Ok(self
            .raise(&powers, multiplier, &mut number, &mut scratch)
            .map(|length| {
                limbs::unbalance(number[..length].as_flattened_mut(), base, self.workers);
                Factorial {
                    limbs: Box::new(into_limbs(number, length)),
                    width,
                    zeros: powers.tens(),
                }
            }))
    }

    /// Leaves the product of the prime powers in `number`, and gives its length.
    fn raise(
        &self,
        powers: &PrimePowers,
        multiplier: Multiplier,
        number: &mut [limbs::Group],
        scratch: &mut [fft::Point],
    ) -> Result<usize, RoundOff> {
        number[0][0] = 1;
        let mut length = 1;
        for bit in (0..powers.exponent_bits()).rev() {
            // Each round is twice the work of the one before.
            let report = |share: f64| (self.progress)(share / f64::from(1_u32 << bit));
            let factors = powers.factors(bit, leaves::largest_factor(multiplier.base));
            let product = tree::product(&factors, multiplier, scratch)?;
            report(0.55);
            length = multiplier.square(number, length, scratch)?;
            report(0.75);
            length = multiplier.multiply(number, length, &product, scratch)?;
            report(0.95);
        }
        Ok(length)
    }
}

/// The first `length` groups, once no limb is negative, without their leading zeros.
fn into_limbs(number: Buffer<limbs::Group>, length: usize) -> Buffer<u32> {
    let limbs = number[..length].as_flattened();
    let significant = limbs
        .iter()
        .rposition(|&limb| limb != 0)
        .map_or(0, |top| top + 1);
    number.recast(significant)
}

/// A bound on the digits of N! before its trailing zeros, by Stirling's formula.
fn max_digits(n: u64) -> usize {
    let x = n.max(1) as f64;
    let digits = x * libm::log10(x / E) + libm::log10(TAU * x) / 2.0;
    (digits + 2.0) as usize - primes::exponent(5, n as u32) as usize
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::residue;

    fn run(n: u64, level: Level) -> Run<'static> {
        Run {
            n,
            level,
            workers: &Workers::Single,
            progress: &|_| {},
        }
    }

    #[test]
    fn limbs_that_are_too_wide_are_noticed_and_narrowed() {
        let run = run(20_000, Level::new());
        assert!(run.with_width(7).unwrap().is_err());
        let result = run.narrowing_from(7).unwrap();
        assert_eq!(result.width, 6);
        assert!(residue::agrees(run.n, &result));
    }

    #[test]
    fn every_width_is_right_with_every_set_of_instructions() {
        let best = Level::new();
        #[cfg(target_arch = "x86_64")]
        let middle = best.as_avx2().map_or(best, Level::Avx2);
        #[cfg(not(target_arch = "x86_64"))]
        let middle = best;
        for level in [best, middle, Level::baseline()] {
            for width in MIN_WIDTH..=6 {
                for n in [0, 30, 1_000, 12_345] {
                    let result = run(n, level).with_width(width).unwrap().unwrap();
                    assert!(
                        residue::agrees(n, &result),
                        "{n}! at width {width} with {level:?}"
                    );
                }
            }
        }
    }
}
