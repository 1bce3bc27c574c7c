//! A number taken apart for calculation.

use crate::digits::{self, MANTISSA_END, MANTISSA_MIN, WORKING_DIGITS, power_of_ten};
use crate::magnitude::Magnitude;
use crate::{Decimal, MathError};

const EXPONENT_MAX: i32 = 99;
/// The places after the first digit of a mantissa.
pub const DECIMALS: i32 = WORKING_DIGITS as i32 - 1;

/// A nonzero number as ±d.ddddddddddd × 10^`exponent`. The exponent may be out of range.
#[derive(Clone, Copy)]
pub struct Scientific {
    pub negative: bool,
    /// Exactly 12 digits.
    pub mantissa: u64,
    pub exponent: i32,
}

impl Decimal {
    /// The number taken apart, unless it is zero.
    #[inline(always)]
    pub(crate) fn scientific(self) -> Option<Scientific> {
        if self.is_zero() {
            return None;
        }
        let size = self.magnitude();
        Some(Scientific::positive(size.mantissa(), size.exponent()).negated_if(self.is_negative()))
    }
}

impl Scientific {
    #[inline]
    pub const fn positive(mantissa: u64, exponent: i32) -> Self {
        Self {
            negative: false,
            mantissa,
            exponent,
        }
    }

    /// From a nonzero integer of up to 12 digits.
    #[inline]
    pub const fn from_integer(integer: u64) -> Self {
        let places = digits::missing(integer);
        Self::positive(integer * power_of_ten(places), DECIMALS - places as i32)
    }

    #[inline]
    pub fn times_ten_to(mut self, exponent: i32) -> Self {
        self.exponent += exponent;
        self
    }

    #[inline]
    pub fn negated_if(mut self, negate: bool) -> Self {
        self.negative ^= negate;
        self
    }

    /// The power of ten that the mantissa's last digit counts.
    #[inline]
    pub fn last_place(self) -> i32 {
        self.exponent - DECIMALS
    }

    /// `magnitude` with this number's sign.
    #[inline]
    pub const fn signed(self, magnitude: u64) -> i64 {
        let magnitude = magnitude as i64;
        if self.negative { -magnitude } else { magnitude }
    }

    /// The size of a number whose exponent is in range.
    #[inline]
    pub const fn magnitude(self) -> Magnitude {
        Magnitude::new(self.mantissa, self.exponent)
    }

    /// Packs a number whose exponent is in range.
    #[inline]
    pub const fn pack(self) -> Decimal {
        self.magnitude().signed(self.negative)
    }

    /// Packs a result, which may overflow or underflow.
    #[inline]
    pub fn finish(self) -> Result<Decimal, MathError> {
        if (-EXPONENT_MAX..=EXPONENT_MAX).contains(&self.exponent) {
            Ok(self.pack())
        } else {
            out_of_range(self.exponent > 0)
        }
    }
}

/// The first 12 digits of `digits` × 10^`last_place`, where `digits` is below 10¹⁴.
#[inline]
pub fn cut(digits: u64, last_place: i32) -> Result<Decimal, MathError> {
    const THIRTEEN_DIGITS_END: u64 = 10 * MANTISSA_END;
    let number = match digits {
        0 => return Ok(Decimal::ZERO),
        1..MANTISSA_MIN => Scientific::from_integer(digits),
        MANTISSA_MIN..MANTISSA_END => Scientific::positive(digits, DECIMALS),
        MANTISSA_END..THIRTEEN_DIGITS_END => Scientific::positive(digits / 10, DECIMALS + 1),
        _ => Scientific::positive(digits / 100, DECIMALS + 2),
    };
    number.times_ten_to(last_place).finish()
}

/// The result when the exponent has more than two digits: underflow is silent, overflow is not.
#[cold]
#[inline]
pub fn out_of_range(too_large: bool) -> Result<Decimal, MathError> {
    if too_large {
        Err(MathError::Overflow)
    } else {
        Ok(Decimal::ZERO)
    }
}
