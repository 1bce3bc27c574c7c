//! Counting and shifting decimal digits without a division.

/// The digits kept inside an expression.
pub const WORKING_DIGITS: u32 = 12;
/// The digits that are stored and shown.
pub const STORED_DIGITS: u32 = 10;
/// The least mantissa with all its working digits.
pub const MANTISSA_MIN: u64 = 10u64.pow(WORKING_DIGITS - 1);
/// The least number with too many digits for a mantissa.
pub const MANTISSA_END: u64 = 10u64.pow(WORKING_DIGITS);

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
pub fn power_of_ten(exponent: u32) -> u64 {
    const POWERS: [u64; 16] = table!(16, |n| 10u64.pow(n));
    POWERS[exponent as usize % POWERS.len()]
}

/// How many places a nonzero `value` of up to 12 digits must move left to have 12.
#[inline]
pub fn missing(value: u64) -> u32 {
    // Numbers of one bit length have one of two digit counts; a comparison tells which.
    const FEWER_DIGITS: [u8; 64] = table!(64, |bit| (1u64 << bit).ilog10() as u8 + 1);
    const ONE_MORE_FROM: [u64; 64] = table!(64, |bit| 10u64.pow(FEWER_DIGITS[bit] as u32));
    let bit = (value | 1).ilog2() as usize;
    WORKING_DIGITS - u32::from(FEWER_DIGITS[bit]) - u32::from(value >= ONE_MORE_FROM[bit])
}

/// Drops the last `places` digits, at most 15, of a `value` of up to 12 digits.
#[inline]
pub fn drop_last(value: u64, places: u32) -> u64 {
    // 10ⁿ is 2ⁿ·5ⁿ. What the shift leaves is so short that a reciprocal of 5ⁿ divides it exactly.
    const RECIPROCALS: [u64; 16] = table!(16, |n| (1u64 << 63).div_ceil(5u64.pow(n)));
    let reciprocal = RECIPROCALS[places as usize % RECIPROCALS.len()];
    high_product((value >> places) * 2, reciprocal)
}

/// The upper 64 bits of a product.
#[inline]
pub fn high_product(left: u64, right: u64) -> u64 {
    ((u128::from(left) * u128::from(right)) >> 64) as u64
}

/// The integer nearest to a `value` from 0 to 2⁵².
#[inline]
pub fn nearest(value: f64) -> u64 {
    // From 2⁵² on, the last bit of a double counts units. This is quicker than a saturating cast.
    const UNITS: f64 = (1u64 << 52) as f64;
    (value + UNITS).to_bits() - UNITS.to_bits()
}

/// Whether `left` is less than `right`, given only the low 64 bits of two close numbers.
#[inline]
pub fn falls_short(left: u64, right: u64) -> bool {
    (left.wrapping_sub(right) as i64) < 0
}
