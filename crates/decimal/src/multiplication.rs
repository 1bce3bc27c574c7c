//! Products, quotients and square roots.
//!
//! Each makes a quick [`Guess`] at its 12 digits, and looks at the remainder only when the guess
//! leaves a doubt.

use std::hint::select_unpredictable;

use crate::digits::{MANTISSA_END, MANTISSA_MIN, float, high_product, seldom, table};
use crate::magnitude::Magnitude;
use crate::scientific::Scientific;
use crate::{Decimal, MathError};

impl Decimal {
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
        if !self.is_positive() || !rhs.is_positive() {
            return divide_signed(self, rhs);
        }
        divide_positive(self, rhs)
    }

    /// `INT (a/b)`: the same as [`try_div`](Self::try_div) and then [`floor`](Self::floor), but
    /// quicker for whole numbers.
    ///
    /// # Errors
    /// [`MathError::DivisionByZero`] or [`MathError::Overflow`].
    #[inline(always)]
    pub fn try_div_floor(self, rhs: Self) -> Result<Self, MathError> {
        let (dividend, divisor) = (self.word as u64, rhs.word as u64);
        if dividend < MANTISSA_END && (1..MANTISSA_END).contains(&divisor) {
            let word = (dividend / divisor) as i64;
            Ok(Self { word })
        } else {
            self.try_div(rhs).map(Self::floor)
        }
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
        let scale = select_unpredictable(square.exponent % 2 == 0, MANTISSA_MIN, MANTISSA_END);
        let guess = Guess::from_float((float(square.mantissa) * float(scale)).sqrt());
        let mantissa = guess.settle(square.mantissa.wrapping_mul(scale), guess.whole());
        Ok(Scientific::positive(mantissa, square.exponent.div_euclid(2)).pack())
    }
}

/// For operands other than zero.
#[inline(never)]
fn multiply(left: Decimal, right: Decimal) -> Result<Decimal, MathError> {
    if left.is_negative() || right.is_negative() {
        return multiply_signed(left, right);
    }
    multiply_positive(left, right)
}

#[inline(always)]
pub fn multiply_positive(left: Decimal, right: Decimal) -> Result<Decimal, MathError> {
    /// What a product of 23 digits and one of 24 are divided by.
    const DIVISORS: [u64; 2] = [MANTISSA_MIN, MANTISSA_END];
    const RECIPROCALS: [u64; 2] = table!(2, |n| (1u128 << 92).div_ceil(DIVISORS[n] as u128) as u64);
    /// The least product of 24 digits, without the 16 bits that a word has no room for.
    const LONG: u64 = ((MANTISSA_MIN as u128 * MANTISSA_END as u128) >> 16) as u64;

    let (left, right) = (Magnitude::of_unsigned(left), Magnitude::of_unsigned(right));
    let (first, second) = (left.mantissa(), right.mantissa());
    let top = high_product(first << 24, second << 24);
    let long = usize::from(top >= LONG);
    // Both factors are rounded up, so the guess is never low.
    let mantissa = Guess(high_product(top + 1, RECIPROCALS[long]))
        .settle(first.wrapping_mul(second), DIVISORS[long]);
    Scientific::positive(mantissa, left.exponent() + right.exponent() + long as i32).finish()
}

#[inline(never)]
fn multiply_signed(left: Decimal, right: Decimal) -> Result<Decimal, MathError> {
    let size = multiply(left.abs(), right.abs())?;
    Ok(size.negated_if(left.is_negative() != right.is_negative()))
}

#[inline(always)]
pub fn divide_positive(left: Decimal, right: Decimal) -> Result<Decimal, MathError> {
    let (left, right) = (Magnitude::of_unsigned(left), Magnitude::of_unsigned(right));
    let (dividend, divisor) = (left.mantissa(), right.mantissa());
    let below_one = dividend < divisor;
    let scale = select_unpredictable(below_one, MANTISSA_END, MANTISSA_MIN);
    let mantissa = Guess::from_float(float(dividend) / float(divisor) * float(scale))
        .settle(dividend.wrapping_mul(scale), divisor);
    let exponent = left.exponent() - right.exponent() - i32::from(below_one);
    Scientific::positive(mantissa, exponent).finish()
}

#[inline(never)]
fn divide_signed(left: Decimal, right: Decimal) -> Result<Decimal, MathError> {
    if right.is_zero() {
        return Err(MathError::DivisionByZero);
    }
    if left.is_zero() {
        return Ok(left);
    }
    let size = left.abs().try_div(right.abs())?;
    Ok(size.negated_if(left.is_negative() != right.is_negative()))
}

/// A mantissa counted in 4096ths. Its whole part is never low, and it is less than 4 high.
#[derive(Clone, Copy)]
struct Guess(u64);

impl Guess {
    const ONE: u64 = 1 << 12;
    const DOUBT: u64 = 4;

    /// From a `value` below 10¹² that has been rounded twice, which is worth less than a 4096th.
    #[inline]
    fn from_float(value: f64) -> Self {
        // From 2⁴⁰ on, the last bit of a double counts 4096ths.
        const ORIGIN: f64 = (1u64 << 40) as f64;
        Self((value + ORIGIN.next_up()).to_bits() - ORIGIN.to_bits())
    }

    #[inline]
    fn whole(self) -> u64 {
        self.0 / Self::ONE
    }

    /// The true whole part of the quotient that was guessed. The remainder is so small that the low
    /// 64 bits of the `dividend` tell its sign.
    #[inline]
    fn settle(self, dividend: u64, divisor: u64) -> u64 {
        if self.0 % Self::ONE >= Self::DOUBT {
            return self.whole();
        }
        seldom();
        let remainder = dividend.wrapping_sub(self.whole().wrapping_mul(divisor)) as i64;
        self.whole() - u64::from(remainder < 0)
    }
}
