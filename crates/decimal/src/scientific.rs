//! A number taken apart for calculation.

use crate::digits::{self, MANTISSA_END, WORKING_DIGITS, power_of_ten};
use crate::{Decimal, MathError};

const EXPONENT_MAX: i32 = 99;
/// The bits of a packed word that hold the mantissa; the exponent is above them.
const MANTISSA_BITS: u32 = 40;
/// Keeps even the smallest packed word far from any sum of two plain ones.
const EXPONENT_BIAS: i32 = 128;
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
        let magnitude = self.word.unsigned_abs();
        let number = match (magnitude >> MANTISSA_BITS) as i32 {
            0 if magnitude == 0 => return None,
            0 => Scientific::from_integer(magnitude),
            biased => {
                Scientific::positive(magnitude % (1 << MANTISSA_BITS), biased - EXPONENT_BIAS)
            }
        };
        Some(number.negated_if(self.is_negative()))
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
    pub fn from_integer(integer: u64) -> Self {
        let places = digits::missing(integer);
        Self::positive(integer * power_of_ten(places), DECIMALS - places as i32)
    }

    /// With another `mantissa`, which may have carried into a 13th digit.
    #[inline]
    pub fn with_carry(mut self, mantissa: u64) -> Self {
        self.mantissa = mantissa;
        if mantissa >= MANTISSA_END {
            self.mantissa /= 10;
            self.exponent += 1;
        }
        self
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

    /// The size of the integer part and whether that is all of the number, if it is below 10¹².
    #[inline]
    pub fn split(self) -> Option<(u64, bool)> {
        let places = u32::try_from(-self.last_place()).ok()?.min(WORKING_DIGITS);
        let whole = digits::drop_last(self.mantissa, places);
        Some((whole, whole * power_of_ten(places) == self.mantissa))
    }

    /// Packs a number whose exponent is in range.
    #[inline]
    pub const fn pack(self) -> Decimal {
        let biased = (self.exponent + EXPONENT_BIAS) as u64;
        let word = self.signed(biased << MANTISSA_BITS | self.mantissa);
        Decimal { word }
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

    /// Like `finish`, but takes the time to give a whole number its quicker form.
    #[inline]
    pub fn finish_plain_if_whole(self) -> Result<Decimal, MathError> {
        if self.exponent >= 0
            && let Some((whole, true)) = self.split()
        {
            let word = self.signed(whole);
            return Ok(Decimal { word });
        }
        self.finish()
    }
}

/// The result when the exponent has more than two digits: underflow is silent, overflow is not.
#[cold]
pub fn out_of_range(too_large: bool) -> Result<Decimal, MathError> {
    if too_large {
        Err(MathError::Overflow)
    } else {
        Ok(Decimal::ZERO)
    }
}
