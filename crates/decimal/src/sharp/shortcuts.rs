//! Closed forms for the late stages. Each gives what the steps would, or `None` if it cannot tell.

use super::stages::{EARLY_STAGES, LINEAR, ONE, shifted};
use super::tables::{LOGARITHMS, Table};
use crate::digits::{float, power_of_ten, table};

/// For a count n: 0 + 1 + … + (n − 1).
const PAIRS: [u64; 10] = table!(10, |n| n * u64::saturating_sub(n, 1) / 2);
/// For a count n: the sum of the first n `PAIRS`.
const TRIPLES: [u64; 10] = table!(10, |n| PAIRS[n as usize] * u64::saturating_sub(n, 2) / 3);

/// The counts of the antilogarithm's linear stages, as the digits of one number.
///
/// After the first of them the entries differ so little that one long division gives the rest,
/// unless those differences add up to more than its remainder.
#[inline(always)]
pub fn linear_counts(mut r: u64, first: u32) -> Option<u64> {
    if first > LINEAR {
        return None;
    }
    let count = LOGARITHMS.split(&mut r, LINEAR);
    let (dividend, entry) = (r * 10_000, LOGARITHMS.entry(LINEAR + 1));
    let (digits, remainder) = (dividend / entry, dividend % entry);
    (remainder >= digits * (LOGARITHMS.limit() - entry)).then_some(count * 100_000 + digits)
}

/// `count` steps of y ← y + ⌊y / 10^j⌋, in stage 0, where each doubles y, or from stage 5 on.
///
/// From there y is still so near 10¹² that each step adds 10^(12−2j) more than the one before,
/// unless what the steps add beyond 10^(12−j) carries into the quotient.
#[inline(always)]
pub fn antilogarithm_stage(y: u64, j: u32, count: u64) -> Option<u64> {
    if j < 5 {
        return (j == 0).then(|| y << count);
    }
    let first_step = shifted(y, j);
    let end = y + count * first_step + PAIRS[count as usize] * power_of_ten(12 - 2 * j);
    (end - count * power_of_ten(12 - j) < (first_step + 1) * power_of_ten(j)).then_some(end)
}

/// `count` steps of (u, v) ← (u + v, v − ⌊u / 100^j⌋), from stage 4 on.
///
/// There v is still so near 10¹² that each step takes 10^(12−2j) more from it than the one before,
/// unless its shortfall borrows from the quotient.
#[inline(always)]
pub fn tangent_stage((u, v): (u64, u64), j: u32, count: u64) -> Option<(u64, u64)> {
    if j < 4 {
        return None;
    }
    let (pairs, triples) = (PAIRS[count as usize], TRIPLES[count as usize]);
    let (first_step, rise) = (u / power_of_ten(2 * j), power_of_ten(12 - 2 * j));
    let end_u = u + count * v - pairs * first_step - triples * rise;
    let end_v = v - count * first_step - pairs * rise;
    (end_u >= count * ONE + first_step * power_of_ten(2 * j)).then_some((end_u, end_v))
}

/// The whole sum of a logarithm or an arctangent, from that of the `early` stages and the `r` and
/// `y` with which stage `j` starts.
///
/// If no step cut any digits from y, the late counts would be those of a split of the function's
/// true value at r / y, which a short `series` gives. So that value is bounded, and where both bounds
/// split alike, the late stages sum to the lower bound less what its split leaves over.
#[inline(always)]
pub fn finish_sum(
    early: u64,
    (r, y): (u64, u64),
    j: u32,
    table: Table,
    series: impl Fn(f64) -> f64,
) -> Option<u64> {
    /// Covers the rounding of the table's entries, under 7, and the value's own error, under 4.
    const ROUNDING: u64 = 12;
    /// The stages that are split one by one. The last six share the first one's entry.
    const SINGLE_STAGES: u32 = 3;
    const SHARED: u64 = 10u64.pow(12 - EARLY_STAGES - SINGLE_STAGES);
    /// What the last stage's remainder is scaled up by.
    const LAST: u64 = 10u64.pow(12 - EARLY_STAGES);

    let inverse = 1.0 / float(y);
    let (ratio, limit) = (float(r) * inverse, float(table.limit()));
    let value = whole(ratio * limit * series(ratio * (1.0 / float(power_of_ten(j.min(15))))));
    // A step cuts less than 1 from y, which raises the ratio that is left by less than that over y.
    let cuts = whole((ratio * ratio / 2.0 + 5.0) * limit * inverse);

    let least = value.saturating_sub(ROUNDING);
    let scale = power_of_ten(SINGLE_STAGES - 1);
    let (mut rest, width) = (least * scale, (cuts + 2 * ROUNDING) * scale);
    for k in 0..SINGLE_STAGES {
        let step = table.entry(j + k) * (scale / power_of_ten(k));
        rest %= step;
        if rest + width >= step {
            return None;
        }
    }
    let (rest, width) = (10 * rest, 10 * width);
    let entry = table.entry(j + SINGLE_STAGES);
    // The most by which the shared entry falls short of the true ones, over all their steps.
    let shortfall = (rest * SHARED / entry % SHARED) * (table.limit() - entry);
    let left_over = rest * SHARED % entry;
    if left_over < shortfall || left_over + width * SHARED >= entry {
        return None;
    }
    let sum = |left_over: u64| {
        (10 * early + least - left_over.div_ceil(LAST)) / power_of_ten(EARLY_STAGES)
    };
    let low = sum(left_over);
    (low == sum(left_over - shortfall)).then_some(low)
}

/// The nearest whole number to a `value` from 0 to 2⁵².
#[inline(always)]
fn whole(value: f64) -> u64 {
    const ORIGIN: f64 = (1u64 << 52) as f64;
    (value + ORIGIN).to_bits() - ORIGIN.to_bits()
}

/// ln(1 + x) / x, for x below 0.001.
#[inline(always)]
pub fn logarithm_series(x: f64) -> f64 {
    (1.0 - x / 2.0) + x * x * (1.0 / 3.0 - x / 4.0)
}

/// arctan(x) / x, for x below 0.001.
#[inline(always)]
pub fn arctangent_series(x: f64) -> f64 {
    1.0 - x * x * (1.0 / 3.0)
}
