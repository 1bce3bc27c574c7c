//! The four operations and the square root. Each inlines only its case for plain integers.

use crate::digits::{self, MANTISSA_END, MANTISSA_MIN, WORKING_DIGITS, falls_short};
use crate::scientific::{DECIMALS, Scientific};
use crate::{Decimal, MathError};

impl Decimal {
    /// The sum. Digits of the smaller operand beyond the 12th of the larger are lost first.
    ///
    /// # Errors
    /// [`MathError::Overflow`].
    #[inline]
    pub fn try_add(self, rhs: Self) -> Result<Self, MathError> {
        let word = self.word + rhs.word;
        let sum = Self { word };
        // If these two are plain, so is `rhs`.
        if self.is_plain() && sum.is_plain() {
            Ok(sum)
        } else {
            add(self, rhs)
        }
    }

    /// The difference, aligned as in [`try_add`](Self::try_add).
    ///
    /// # Errors
    /// [`MathError::Overflow`].
    #[inline]
    pub fn try_sub(self, rhs: Self) -> Result<Self, MathError> {
        self.try_add(-rhs)
    }

    /// The product, cut to 12 digits.
    ///
    /// # Errors
    /// [`MathError::Overflow`].
    #[inline]
    pub fn try_mul(self, rhs: Self) -> Result<Self, MathError> {
        // A packed word has a plain product only with zero, and then rightly so.
        match self.word.checked_mul(rhs.word).map(|word| Self { word }) {
            Some(product) if product.is_plain() => Ok(product),
            _ => multiply(self, rhs),
        }
    }

    /// The quotient, cut to 12 digits.
    ///
    /// # Errors
    /// [`MathError::DivisionByZero`] or [`MathError::Overflow`].
    #[inline(never)]
    pub fn try_div(self, rhs: Self) -> Result<Self, MathError> {
        let divisor = rhs.scientific().ok_or(MathError::DivisionByZero)?;
        let Some(dividend) = self.scientific() else {
            return Ok(Self::ZERO);
        };
        let below_one = dividend.mantissa < divisor.mantissa;
        let scaled = dividend.mantissa * if below_one { 10 } else { 1 };
        // A double is right to a thousandth of the last digit, and the remainder settles the rest.
        let guess = digits::nearest(float(scaled) * float(MANTISSA_MIN) / float(divisor.mantissa));
        let too_high = falls_short(
            scaled.wrapping_mul(MANTISSA_MIN),
            guess.wrapping_mul(divisor.mantissa),
        );
        let exponent = dividend.exponent - divisor.exponent - i32::from(below_one);
        Scientific::positive(guess - u64::from(too_high), exponent)
            .negated_if(dividend.negative != divisor.negative)
            .finish()
    }

    /// `√`: the square root, cut to 12 digits.
    ///
    /// # Errors
    /// [`MathError::Domain`] below 0.
    pub fn sqrt(self) -> Result<Self, MathError> {
        let Some(square) = self.scientific() else {
            return Ok(Self::ZERO);
        };
        if square.negative {
            return Err(MathError::Domain);
        }
        let scaled = square.mantissa * if square.exponent % 2 == 0 { 1 } else { 10 };
        let guess = digits::nearest((float(scaled) * float(MANTISSA_MIN)).sqrt());
        let too_high = falls_short(scaled.wrapping_mul(MANTISSA_MIN), guess.wrapping_mul(guess));
        let exponent = square.exponent.div_euclid(2);
        Ok(Scientific::positive(guess - u64::from(too_high), exponent).pack())
    }
}

/// Converts by way of a signed integer, which takes one instruction.
#[inline]
fn float(mantissa: u64) -> f64 {
    mantissa as i64 as f64
}

#[inline(never)]
fn add(left: Decimal, right: Decimal) -> Result<Decimal, MathError> {
    let Some(first) = left.scientific() else {
        return Ok(right);
    };
    let Some(second) = right.scientific() else {
        return Ok(left);
    };
    if first.exponent >= second.exponent {
        add_aligned(first, second)
    } else {
        add_aligned(second, first)
    }
}

/// Assumed: adding aligns to the larger operand, and digits of the smaller one beyond the 12th are
/// lost.
#[inline(always)]
fn add_aligned(larger: Scientific, smaller: Scientific) -> Result<Decimal, MathError> {
    let places = (larger.exponent - smaller.exponent) as u32;
    let aligned = digits::drop_last(smaller.mantissa, places.min(WORKING_DIGITS));
    if larger.negative == smaller.negative {
        return larger.with_carry(larger.mantissa + aligned).finish();
    }
    let difference = match larger.mantissa.abs_diff(aligned) {
        0 => return Ok(Decimal::ZERO),
        full @ MANTISSA_MIN.. => Scientific::positive(full, DECIMALS),
        short => Scientific::from_integer(short),
    };
    difference
        .times_ten_to(larger.last_place())
        .negated_if(larger.negative != (larger.mantissa < aligned))
        .finish()
}

#[inline(never)]
fn multiply(left: Decimal, right: Decimal) -> Result<Decimal, MathError> {
    /// The bits to drop from a product of two mantissas to fit it in a word.
    const EXCESS_BITS: u32 = 16;
    /// The least product of 24 digits, without those bits.
    const LONG: u64 = ((MANTISSA_MIN as u128 * MANTISSA_END as u128) >> EXCESS_BITS) as u64;
    const RECIPROCAL: u64 = ((1 << (64 + EXCESS_BITS)) / MANTISSA_END as u128) as u64;

    let (Some(left), Some(right)) = (left.scientific(), right.scientific()) else {
        return Ok(Decimal::ZERO);
    };
    let product = u128::from(left.mantissa) * u128::from(right.mantissa);
    let top = (product >> EXCESS_BITS) as u64;
    let long = top >= LONG;
    let scale = if long { 1 } else { 10 };
    // The rounded reciprocal leaves the quotient at most 1 short, and the remainder tells.
    let guess = digits::high_product(top * scale, RECIPROCAL) + 1;
    let too_high = falls_short(
        (product as u64).wrapping_mul(scale),
        guess.wrapping_mul(MANTISSA_END),
    );
    let exponent = left.exponent + right.exponent + i32::from(long);
    Scientific::positive(guess - u64::from(too_high), exponent)
        .negated_if(left.negative != right.negative)
        .finish()
}
