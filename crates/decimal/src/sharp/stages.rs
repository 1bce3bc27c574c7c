//! Pseudo-division and pseudo-multiplication (Meggitt, 1962).
//!
//! Each routine has 13 stages, j = `first` to `first` + 12, of up to nine steps each. The early
//! stages are stepped through as the hardware does. The late ones have [`shortcuts`] that give the
//! same digits.

use super::shortcuts;
use super::tables::{ARCTANGENTS, LOGARITHMS, Table};
use crate::digits::{drop_last, high_product, power_of_ten, table};

/// The 1 from which the antilogarithm and the tangent start.
pub const ONE: u64 = 10u64.pow(12);
/// From this stage on, no step of the antilogarithm or the tangent depends on those before it.
pub const LINEAR: u32 = 7;
/// The logarithm and the arctangent try their shortcut after so many stages.
pub const EARLY_STAGES: u32 = 4;

/// Does the stages before [`LINEAR`], falling, each compiled with its own constants.
macro_rules! falling {
    ($j:ident in $first:ident => $stage:block) => {
        falling!($j in $first => $stage, 6 5 4 3 2 1 0)
    };
    ($j:ident in $first:ident => $stage:block, $($index:literal)*) => {
        $(let $j: u32 = $index; if $j >= $first $stage)*
    };
}

/// 10 to the power `r`·10^(−12−`first`), times 10¹².
pub fn antilogarithm(mut r: u64, first: u32) -> u64 {
    let counts = split(&mut r, first, LOGARITHMS);
    // A linear step adds 10^(12−j), so those counts are the last digits of y.
    let last_digits = shortcuts::linear_counts(r, first).unwrap_or_else(|| {
        (first.max(LINEAR)..=12).fold(0, |digits, j| 10 * digits + LOGARITHMS.split(&mut r, j))
    });
    let mut y = ONE + last_digits;
    falling!(j in first => {
        let count = counts[j as usize];
        y = shortcuts::antilogarithm_stage(y, j, count)
            .unwrap_or_else(|| (0..count).fold(y, |y, _| y + shifted(y, j)));
    });
    y
}

/// The tangent of `r`·10^(−10−`first`) degrees, times 10^(12+`first`).
pub fn tangent(mut r: u64, first: u32) -> u64 {
    let counts = split(&mut r, first, ARCTANGENTS);
    // The linear stages share one entry and leave v alone, so they are a long division.
    let decimals = first.min(LINEAR) + 12 - LINEAR;
    let quotient = match r.checked_mul(power_of_ten(decimals)) {
        Some(dividend) => dividend / ARCTANGENTS.limit(),
        None => scaled_quotient(r, decimals, ARCTANGENTS.limit()),
    };
    let (mut u, mut v) = (quotient * power_of_ten(12 - decimals), ONE);
    falling!(j in first => {
        let (start, count) = ((u / 10, v), counts[j as usize]);
        (u, v) = shortcuts::tangent_stage(start, j, count)
            .unwrap_or_else(|| (0..count).fold(start, |(u, v), _| (u + v, v - shifted(u, 2 * j))));
    });
    scaled_quotient(u, 12, v)
}

/// log₁₀(1 + `r`·10^(−11−`first`)), times 10^(12+`first`).
pub fn logarithm(r: u64, first: u32) -> u64 {
    let growth = |_, y, j| shifted(y, j);
    // The usual cases are compiled with their own constants.
    match first {
        0 => count_and_sum(r, 0, LOGARITHMS, growth, shortcuts::logarithm_series),
        1 => count_and_sum(r, 1, LOGARITHMS, growth, shortcuts::logarithm_series),
        _ => count_and_sum(r, first, LOGARITHMS, growth, shortcuts::logarithm_series),
    }
}

/// The arctangent of `r`·10^(−11−`first`) in degrees, times 10^(10+`first`).
pub fn arctangent(r: u64, first: u32) -> u64 {
    let growth = |r, _, j| shifted(r, 2 * j);
    match first {
        1 => count_and_sum(r, 1, ARCTANGENTS, growth, shortcuts::arctangent_series),
        _ => count_and_sum(r, first, ARCTANGENTS, growth, shortcuts::arctangent_series),
    }
}

/// The counts of the stages before the linear ones, by j.
#[inline(always)]
fn split(r: &mut u64, first: u32, table: Table) -> [u64; LINEAR as usize] {
    let mut counts = [0; LINEAR as usize];
    if let Some(places) = (LINEAR - 1).checked_sub(first) {
        // Counting in the last stage's units saves shifting between stages.
        let mut rest = *r * power_of_ten(places);
        for (j, count) in (0..).zip(&mut counts) {
            let step = table.entry(j) * power_of_ten(LINEAR - 1 - j);
            (*count, rest) = (rest / step, rest % step);
        }
        *r = 10 * rest;
    }
    counts
}

/// In each stage, takes a growing y from r as often as it will go. Gives the sum of the table's
/// entries for all those steps, where each stage counts a tenth of the one before.
#[inline(always)]
fn count_and_sum(
    r: u64,
    first: u32,
    table: Table,
    growth: impl Fn(u64, u64, u32) -> u64,
    series: impl Fn(f64) -> f64,
) -> u64 {
    let stage = |(r, y): &mut (u64, u64), j| {
        let mut sum = 0;
        while *r >= *y {
            (*r, *y) = (*r - *y, *y + growth(*r, *y, j));
            sum += table.entry(j);
        }
        *r *= 10;
        sum
    };
    let (mut state, late) = ((r, ONE / 10), first + EARLY_STAGES);
    let early = (0..EARLY_STAGES).fold(0, |sum, k| 10 * sum + stage(&mut state, first + k));
    shortcuts::finish_sum(early, state, late, table, series).unwrap_or_else(|| {
        let add = |sum, j| 10 * sum + u128::from(stage(&mut state, j));
        ((late..=first + 12).fold(u128::from(early), add) / 10u128.pow(12)) as u64
    })
}

/// ⌊`value` / 10^`places`⌋, for a `value` below 1.8·10¹³.
#[inline(always)]
pub fn shifted(value: u64, places: u32) -> u64 {
    const RECIPROCALS: [u64; 6] = table!(6, |n| u64::MAX / 10u64.pow(n + 1) + 1);
    match places {
        0 => value,
        // One multiplication is exact while the value times the divisor fits in 64 bits.
        1..=6 => high_product(value, RECIPROCALS[places as usize - 1]),
        7..=13 => drop_last(value, places),
        _ => 0,
    }
}

/// ⌊`dividend` · 10^`decimals` / `divisor`⌋.
#[inline(always)]
fn scaled_quotient(dividend: u64, decimals: u32, divisor: u64) -> u64 {
    (u128::from(dividend) * u128::from(power_of_ten(decimals)) / u128::from(divisor)) as u64
}
