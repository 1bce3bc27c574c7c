//! Numbers as balanced decimal limbs.
//!
//! A limb lies between about −½ and +½ of the base. Sums of products of such limbs mostly cancel,
//! which keeps the round-off of a transform small enough for five digits in each.

use fearless_simd::{f64x8, prelude::*};

use super::workers::Workers;

pub(super) const LANES: usize = 8;

/// The limbs that fill one vector. A number is a slice of groups, lowest first.
pub(super) type Group = [i32; LANES];

/// Adding this to a value below 2⁵¹ rounds it, and leaves the integer in the low bits.
const ROUNDER: f64 = (3_u64 << 51) as f64;

/// A power of ten.
#[derive(Debug, Clone, Copy)]
pub(super) struct Base {
    pub value: i32,
    reciprocal: f64,
}

impl Base {
    pub fn new(width: usize) -> Self {
        let value = 10_i32.pow(width as u32);
        Self {
            value,
            reciprocal: f64::from(value).recip(),
        }
    }

    /// Splits whole numbers into their carries and balanced limbs.
    #[inline(always)]
    pub fn split<S: Simd>(self, whole: f64x8<S>) -> (f64x8<S>, f64x8<S>) {
        let carry = whole.mul_add(self.reciprocal, ROUNDER) - ROUNDER;
        (carry, carry.mul_add(-f64::from(self.value), whole))
    }

    /// Adds `carry` to the first of `limbs`, and lets it ripple up.
    pub fn add_carry(self, limbs: &mut [i32], mut carry: i64) {
        let base = i64::from(self.value);
        for limb in limbs {
            if carry == 0 {
                break;
            }
            let sum = i64::from(*limb) + carry;
            carry = (sum + base / 2).div_euclid(base);
            *limb = (sum - carry * base) as i32;
        }
    }
}

#[inline(always)]
pub(super) fn round<S: Simd>(value: f64x8<S>) -> f64x8<S> {
    (value + ROUNDER) - ROUNDER
}

#[inline(always)]
pub(super) fn to_vector<S: Simd>(simd: S, group: &Group) -> f64x8<S> {
    let mut lanes = [0.0; LANES];
    for (lane, &limb) in lanes.iter_mut().zip(group) {
        *lane = limb.into();
    }
    f64x8::load_array(simd, lanes)
}

#[inline(always)]
pub(super) fn to_group<S: Simd>(limbs: f64x8<S>) -> Group {
    let mut group = [0; LANES];
    for (limb, lane) in group.iter_mut().zip((limbs + ROUNDER).to_array()) {
        *limb = lane.to_bits() as i32;
    }
    group
}

/// The length of a number without its leading zero groups.
pub(super) fn significant_length(number: &[Group]) -> usize {
    number
        .iter()
        .rposition(|group| *group != [0; LANES])
        .map_or(1, |top| top + 1)
}

/// Turns the balanced limbs of a positive number into ordinary ones.
pub(super) fn unbalance(limbs: &mut [i32], base: Base, workers: &Workers) {
    const RUN: usize = 1 << 16;
    // A run is borrowed from if the nearest limb below it that is not zero is negative.
    let mut borrow = 0;
    let mut runs = Vec::new();
    for run in limbs.chunks_mut(RUN) {
        let next = run
            .iter()
            .rfind(|&&limb| limb != 0)
            .map_or(borrow, |&limb| i32::from(limb < 0));
        runs.push((run, borrow));
        borrow = next;
    }
    workers.each(&mut runs, &|(run, borrow)| {
        let (mut owed, base) = (-*borrow, base.value);
        for limb in run.iter_mut() {
            let sum = *limb + owed;
            owed = sum >> 31;
            *limb = sum + (base & owed);
        }
    });
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_borrow_crosses_any_run_of_zeros() {
        let mut limbs = vec![0; 200_000];
        (limbs[0], limbs[199_999]) = (-1, 1);
        unbalance(&mut limbs, Base::new(5), &Workers::Single);
        assert_eq!(limbs.pop(), Some(0));
        assert!(limbs.iter().all(|&limb| limb == 99_999));
    }
}
