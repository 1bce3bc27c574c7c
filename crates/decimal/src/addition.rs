//! Sums and differences.
//!
//! Plain integers are dealt with inline. Other numbers go to kernels that are kept short by leaving
//! negative operands, carries and cancellation to functions of their own.

use crate::digits::{self, MANTISSA_END, MANTISSA_MIN, WORKING_DIGITS};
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
    fn plain_sum(self, rhs: Self) -> Option<Self> {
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
    let (left, right) = (Magnitude::of_unsigned(left), Magnitude::of_unsigned(right));
    let (larger, smaller) = (left.max(right), left.min(right));
    match larger.mantissa() + aligned(smaller, larger) {
        total @ ..MANTISSA_END => Ok(larger.with_mantissa(total).signed(false)),
        total => Scientific::positive(total / 10, larger.exponent() + 1).finish(),
    }
}

#[inline(never)]
fn subtract(left: Decimal, right: Decimal) -> Result<Decimal, MathError> {
    if left.is_negative() || right.is_negative() {
        return add_signed(left, -right);
    }
    let (left, right) = (Magnitude::of_unsigned(left), Magnitude::of_unsigned(right));
    let (larger, smaller) = (left.max(right), left.min(right));
    match larger.mantissa() - aligned(smaller, larger) {
        rest @ MANTISSA_MIN.. => Ok(larger.with_mantissa(rest).signed(left < right)),
        rest => cancelled(rest, larger, left < right),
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

/// Assumed: adding aligns to the larger operand, and digits of the smaller one beyond the 12th are
/// lost.
#[inline]
fn aligned(smaller: Magnitude, larger: Magnitude) -> u64 {
    match (larger.exponent() - smaller.exponent()) as u32 {
        places @ ..WORKING_DIGITS => digits::drop_last(smaller.mantissa(), places),
        _ => 0,
    }
}

/// A difference that has lost leading digits, counted in the last place of `larger`.
#[inline(never)]
fn cancelled(rest: u64, larger: Magnitude, negative: bool) -> Result<Decimal, MathError> {
    if rest == 0 {
        return Ok(Decimal::ZERO);
    }
    Scientific::from_integer(rest)
        .times_ten_to(larger.exponent() - DECIMALS)
        .negated_if(negative)
        .finish()
}
