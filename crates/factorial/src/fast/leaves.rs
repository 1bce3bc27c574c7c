//! Products too short for a transform, eight at a time: one in each lane of a vector.

use fearless_simd::{Level, dispatch, f64x8, prelude::*};

use super::limbs::{self, Base, Group, LANES};

/// The factors that one lane takes.
const PER_LANE: usize = 128;
/// The factors that one sweep over the limbs takes. Their carries do not wait for each other.
const PER_SWEEP: usize = 4;

/// The most factors that [`products`] takes.
pub(super) const CAPACITY: usize = LANES * PER_LANE;

/// A limb times this is still exact.
pub(super) fn largest_factor(base: Base) -> f64 {
    (1_u64 << 52) as f64 / f64::from(base.value)
}

/// Up to eight numbers whose product is that of the `factors`.
pub(super) fn products(factors: &[f64], base: Base, level: Level) -> Vec<Vec<Group>> {
    let limbs = dispatch!(level, simd => side_by_side(simd, factors, base));
    let number = |lane: usize| {
        let mut number = vec![[0; LANES]; limbs.len().div_ceil(LANES)];
        for (limb, lanes) in number.as_flattened_mut().iter_mut().zip(&limbs) {
            *limb = lanes[lane];
        }
        number.truncate(limbs::significant_length(&number));
        number
    };
    (0..factors.len().div_ceil(PER_LANE)).map(number).collect()
}

/// Each item of the result has one limb of each product.
#[inline(always)]
fn side_by_side<S: Simd>(simd: S, factors: &[f64], base: Base) -> Vec<[i32; LANES]> {
    let zero = f64x8::splat(simd, 0.0);
    let mut product = vec![f64x8::splat(simd, 1.0)];
    for first in (0..factors.len().min(PER_LANE)).step_by(PER_SWEEP) {
        // Each stage has a factor and a carry.
        let mut stages = [(zero, zero); PER_SWEEP];
        for (index, (factor, _)) in (first..).zip(&mut stages) {
            *factor = f64x8::from_fn(simd, |lane| {
                *factors.get(lane * PER_LANE + index).unwrap_or(&1.0)
            });
        }
        for limb in &mut product {
            *limb = step(*limb, &mut stages, base);
        }
        while stages.iter().any(
            #[inline(always)]
            |(_, carry)| carry.to_array() != [0.0; LANES],
        ) {
            product.push(step(zero, &mut stages, base));
        }
    }
    let mut limbs = Vec::with_capacity(product.len());
    for limb in product {
        limbs.push(limbs::to_group(limb));
    }
    limbs
}

#[inline(always)]
fn step<S: Simd>(
    mut limb: f64x8<S>,
    stages: &mut [(f64x8<S>, f64x8<S>); PER_SWEEP],
    base: Base,
) -> f64x8<S> {
    for (factor, carry) in stages {
        (*carry, limb) = base.split(limb.mul_add(*factor, *carry));
    }
    limb
}
