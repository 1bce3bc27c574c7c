//! Seeded numbers, and their exact values as big integers.

#![allow(dead_code, reason = "each test file uses a part")]

use std::ops::RangeInclusive;

use num_bigint::BigInt;
use num_traits::{Signed, ToPrimitive};
use pc1211_decimal::{Decimal, MathError};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

/// The decimals of an exact value: enough for 12 digits of any quotient that is in range.
pub const PLACES: u32 = 120;

pub fn config(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(1211),
        failure_persistence: None,
        ..ProptestConfig::default()
    }
}

/// Reads all 12 digits of a text such as `-1.5e3`, where typing keeps 10.
pub fn number(text: &str) -> Decimal {
    let (significand, exponent) = text.split_once('e').unwrap_or((text, "0"));
    let decimals = significand.split('.').nth(1).map_or(0, str::len);
    let mantissa = significand.replace('.', "").parse().unwrap();
    Decimal::new(mantissa, exponent.parse::<i32>().unwrap() - decimals as i32).unwrap()
}

/// Numbers whose first digit counts one of these powers of ten, with many that are short or next to
/// a carry.
pub fn sized(exponents: RangeInclusive<i32>) -> impl Strategy<Value = Decimal> {
    let mantissa = prop_oneof![
        3 => 1..1_000_000_000_000i64,
        1 => 1..2000i64,
        1 => (2..12u32, -60..60i64).prop_map(|(zeros, offset)| 10i64.pow(zeros) + offset),
        1 => 999_999_999_900..1_000_000_000_000i64,
    ];
    (mantissa, exponents, any::<bool>()).prop_map(|(mantissa, exponent, negative)| {
        let size = Decimal::new(mantissa, exponent - mantissa.ilog10() as i32).unwrap();
        if negative { -size } else { size }
    })
}

/// Numbers of every kind, with whole ones both as typed and as a division leaves them.
pub fn any_number() -> impl Strategy<Value = Decimal> {
    let small = || (-20..20).prop_map(Decimal::from);
    prop_oneof![
        4 => sized(-3..=13),
        2 => sized(-99..=99),
        1 => sized(97..=99),
        1 => sized(-99..=-97),
        2 => small(),
        2 => sized(0..=11).prop_map(Decimal::floor),
        1 => small().prop_map(|whole| whole.try_div(Decimal::ONE).unwrap()),
    ]
}

pub fn ten_to(exponent: u32) -> BigInt {
    BigInt::from(10).pow(exponent)
}

/// The number times 10^`PLACES`.
pub fn exact(number: Decimal) -> BigInt {
    let (mantissa, exponent) = number.parts();
    mantissa * ten_to(PLACES.checked_add_signed(exponent).unwrap())
}

/// What the last of the first `digits` digits of `value` counts.
pub fn unit(value: &BigInt, digits: u32) -> BigInt {
    ten_to((value.abs().to_string().len() as u32).saturating_sub(digits))
}

/// What the machine keeps of an exact value.
pub fn kept(value: BigInt) -> Result<BigInt, MathError> {
    if value.abs() >= ten_to(PLACES + 100) {
        return Err(MathError::Overflow);
    }
    if value.abs() < ten_to(PLACES - 99) {
        return Ok(BigInt::ZERO);
    }
    let unit = unit(&value, 12);
    Ok(value / &unit * unit)
}

/// The integer part of an exact value, if it has at most 12 digits.
pub fn integer_part(value: &BigInt) -> Option<i64> {
    let whole = value / ten_to(PLACES);
    whole.to_i64().filter(|_| whole.abs() < ten_to(12))
}
