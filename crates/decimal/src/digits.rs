//! Counting and shifting decimal digits without a division.

/// The digits kept inside an expression.
pub const WORKING_DIGITS: u32 = 12;
/// The digits that are stored and shown.
pub const STORED_DIGITS: u32 = 10;
/// The least mantissa with all its working digits.
pub const MANTISSA_MIN: u64 = 10u64.pow(WORKING_DIGITS - 1);
/// The least number with too many digits for a mantissa.
pub const MANTISSA_END: u64 = 10u64.pow(WORKING_DIGITS);

/// The least whole number with too many digits to be stored.
pub const STORED_END: u64 = 10u64.pow(STORED_DIGITS);

/// Builds a constant array from an expression of the index.
macro_rules! table {
    ($length:expr, |$index:ident| $entry:expr) => {{
        let mut table = [0 as _; $length];
        let mut $index = 0;
        while $index < $length {
            table[$index as usize] = $entry;
            $index += 1;
        }
        table
    }};
}
pub(crate) use table;

/// 10 to the power `exponent`, which is at most 15.
#[inline]
pub const fn power_of_ten(exponent: u32) -> u64 {
    const POWERS: [u64; 16] = table!(16, |n| 10u64.pow(n));
    POWERS[exponent as usize % POWERS.len()]
}

/// How many places a nonzero `value` of up to 12 digits must move left to have 12.
#[inline]
pub const fn missing(value: u64) -> u32 {
    // Numbers of one bit length have one of two digit counts; a comparison tells which.
    const FEWER_DIGITS: [u8; 64] = table!(64, |bit| (1u64 << bit).ilog10() as u8 + 1);
    const ONE_MORE_FROM: [u64; 64] = table!(64, |bit| 10u64.pow(FEWER_DIGITS[bit] as u32));
    let bit = (value | 1).ilog2() as usize;
    WORKING_DIGITS - FEWER_DIGITS[bit] as u32 - (value >= ONE_MORE_FROM[bit]) as u32
}

/// Drops the last `places` digits: up to 15 of a value below 10¹², or 13 below 2·10¹³.
#[inline]
pub fn drop_last(value: u64, places: u32) -> u64 {
    // 10ⁿ is 2ⁿ·5ⁿ. What the shift leaves is so short that a reciprocal of 5ⁿ divides it exactly.
    const RECIPROCALS: [u64; 16] = table!(16, |n| (1u64 << 63).div_ceil(5u64.pow(n)));
    let reciprocal = RECIPROCALS[places as usize % RECIPROCALS.len()];
    high_product((value >> places) * 2, reciprocal)
}

/// Drops the last `places` digits, at most 11, of a `value` of up to 12 digits, if all are zeros.
#[inline]
pub fn drop_zeros(value: u64, places: u32) -> Option<u64> {
    // Multiplying by the inverse of 5ⁿ modulo 2⁶⁴ and rotating divides a multiple of 10ⁿ exactly, and
    // makes anything else too large to be a quotient.
    const INVERSES: [u64; 12] = table!(12, |n| 0xcccc_cccc_cccc_cccd_u64.wrapping_pow(n));
    let quotient = value
        .wrapping_mul(INVERSES[places as usize])
        .rotate_right(places);
    (quotient < power_of_ten(WORKING_DIGITS - places)).then_some(quotient)
}

/// The upper 64 bits of a product.
#[inline]
pub fn high_product(left: u64, right: u64) -> u64 {
    ((u128::from(left) * u128::from(right)) >> 64) as u64
}

/// Converts by way of a signed integer, which takes one instruction.
#[inline]
pub fn float(integer: u64) -> f64 {
    integer as i64 as f64
}

/// Tells the compiler to lay a branch out of the way.
#[cold]
#[inline]
pub fn seldom() {}
