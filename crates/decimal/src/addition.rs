//! Sums and differences.
//!
//! Plain integers are dealt with inline. Other numbers go to kernels that are kept short by leaving
//! negative operands to a function of their own.

use crate::digits::{self, MANTISSA_END, MANTISSA_MIN, WORKING_DIGITS, seldom};
use crate::magnitude::Magnitude;
use crate::scientific::{DECIMALS, Scientific};
use crate::{Decimal, MathError};

impl Decimal {
    /// The sum. Digits of the smaller operand beyond the 12th of the larger are lost first.
    ///
    /// # Errors
    /// [`MathError::Overflow`].
    #[inline]
    pub fn try_add(self, rhs: Self) -> Result<Self, MathError> {
        self.plain_sum(rhs).map_or_else(|| add(self, rhs), Ok)
    }

    /// The difference, aligned as in [`try_add`](Self::try_add).
    ///
    /// # Errors
    /// [`MathError::Overflow`].
    #[inline]
    pub fn try_sub(self, rhs: Self) -> Result<Self, MathError> {
        self.plain_sum(-rhs).map_or_else(|| subtract(self, rhs), Ok)
    }

    #[inline]
    pub(crate) fn plain_sum(self, rhs: Self) -> Option<Self> {
        let word = self.word + rhs.word;
        let sum = Self { word };
        // If these two are plain, so is `rhs`.
        (self.is_plain() && sum.is_plain()).then_some(sum)
    }
}

#[inline(never)]
fn add(left: Decimal, right: Decimal) -> Result<Decimal, MathError> {
    if left.is_negative() || right.is_negative() {
        return add_signed(left, right);
    }
    add_unsigned(left, right)
}

#[inline(always)]
pub fn add_unsigned(left: Decimal, right: Decimal) -> Result<Decimal, MathError> {
    let (left, right) = (Magnitude::of_unsigned(left), Magnitude::of_unsigned(right));
    let (larger, smaller) = (left.max(right), left.min(right));
    let addend = aligned(smaller, larger);
    match larger.mantissa() + addend {
        ..MANTISSA_END => Ok(larger.plus(addend as i64).signed(false)),
        total => {
            seldom();
            Scientific::positive(total / 10, larger.exponent() + 1).finish()
        }
    }
}

#[inline(never)]
fn subtract(left: Decimal, right: Decimal) -> Result<Decimal, MathError> {
    if left.is_negative() || right.is_negative() {
        return add_signed(left, -right);
    }
    subtract_unsigned(left, right)
}

#[inline(always)]
pub fn subtract_unsigned(left: Decimal, right: Decimal) -> Result<Decimal, MathError> {
    let (left, right) = (Magnitude::of_unsigned(left), Magnitude::of_unsigned(right));
    let (larger, smaller) = (left.max(right), left.min(right));
    let subtrahend = aligned(smaller, larger);
    match larger.mantissa() - subtrahend {
        MANTISSA_MIN.. => Ok(larger.plus(-(subtrahend as i64)).signed(left < right)),
        rest => {
            seldom();
            cancelled(rest, larger, left < right)
        }
    }
}

#[inline(never)]
fn add_signed(left: Decimal, right: Decimal) -> Result<Decimal, MathError> {
    match (left.is_negative(), right.is_negative()) {
        (false, false) => add(left, right),
        (false, true) => subtract(left, -right),
        (true, false) => subtract(right, -left),
        (true, true) => Ok(-add(-left, -right)?),
    }
}

/// Adding aligns to the larger operand with no guard digit.
#[inline]
fn aligned(smaller: Magnitude, larger: Magnitude) -> u64 {
    match (larger.exponent() - smaller.exponent()) as u32 {
        places @ ..WORKING_DIGITS => digits::drop_last(smaller.mantissa(), places),
        _ => {
            seldom();
            0
        }
    }
}

/// A difference that has lost leading digits, counted in the last place of `larger`.
#[inline(always)]
fn cancelled(rest: u64, larger: Magnitude, negative: bool) -> Result<Decimal, MathError> {
    if rest == 0 {
        return Ok(Decimal::ZERO);
    }
    Scientific::from_integer(rest)
        .times_ten_to(larger.exponent() - DECIMALS)
        .negated_if(negative)
        .finish()
}
