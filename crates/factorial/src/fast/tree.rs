//! The product of many small factors, as a balanced tree.

use super::fft::Point;
use super::leaves;
use super::limbs::{Group, LANES};
use super::multiply::{Multiplier, RoundOff};

/// Scratch that is plenty for one factor. A branch that has this much can spare half for a thread.
const POINTS_PER_FACTOR: usize = 1;

pub(super) fn product(
    factors: &[f64],
    multiplier: Multiplier,
    scratch: &mut [Point],
) -> Result<Vec<Group>, RoundOff> {
    let fft = multiplier.fft;
    if factors.len() <= leaves::CAPACITY {
        return merge(
            &mut leaves::products(factors, multiplier.base, fft.level),
            multiplier,
            scratch,
        );
    }
    let (low, high) = factors.split_at((factors.len() / 2).next_multiple_of(leaves::CAPACITY));
    let (low, high) = if scratch.len() >= factors.len() * POINTS_PER_FACTOR {
        let (left, right) = scratch.split_at_mut(scratch.len() / 2);
        fft.workers.join(
            || product(low, multiplier, left),
            || product(high, multiplier, right),
        )
    } else {
        (
            product(low, multiplier, scratch),
            product(high, multiplier, scratch),
        )
    };
    merge(&mut [low?, high?], multiplier, scratch)
}

fn merge(
    numbers: &mut [Vec<Group>],
    multiplier: Multiplier,
    scratch: &mut [Point],
) -> Result<Vec<Group>, RoundOff> {
    if let [number] = numbers {
        return Ok(std::mem::take(number));
    }
    let (low, high) = numbers.split_at_mut(numbers.len().div_ceil(2));
    let (mut number, factor) = (
        merge(low, multiplier, scratch)?,
        merge(high, multiplier, scratch)?,
    );
    let length = number.len();
    number.resize(length + factor.len(), [0; LANES]);
    let length = multiplier.multiply(&mut number, length, &factor, scratch)?;
    number.truncate(length);
    Ok(number)
}
