//! The usual cases of each operation, with no call and no error, for an interpreter's inner loop.
//!
//! Each gives what the full operation would, or `None`: then the caller turns to that.

use crate::Decimal;
use crate::addition::{add_unsigned, subtract_unsigned};
use crate::digits::STORED_END;
use crate::magnitude::{MANTISSA_BITS, Magnitude};
use crate::multiplication::{divide_positive, multiply_positive};
use crate::number::is_within;

#[doc(hidden)]
impl Decimal {
    #[inline(always)]
    pub fn quick_add(self, rhs: Self) -> Option<Self> {
        match Operands::of(self, rhs) {
            Operands::Short => Some(Self {
                word: self.word + rhs.word,
            }),
            Operands::Packed => add_unsigned(self, rhs).ok(),
            Operands::Other => self.plain_sum(rhs),
        }
    }

    #[inline(always)]
    pub fn quick_sub(self, rhs: Self) -> Option<Self> {
        match Operands::of(self, rhs) {
            Operands::Short => Some(Self {
                word: self.word - rhs.word,
            }),
            Operands::Packed => subtract_unsigned(self, rhs).ok(),
            Operands::Other => self.plain_sum(-rhs),
        }
    }

    #[inline(always)]
    pub fn quick_mul(self, rhs: Self) -> Option<Self> {
        match Operands::of(self, rhs) {
            Operands::Packed if !self.is_zero() && !rhs.is_zero() => {
                multiply_positive(self, rhs).ok()
            }
            _ => Some(Self {
                word: self.word.checked_mul(rhs.word)?,
            })
            .filter(|product| product.is_plain()),
        }
    }

    #[inline(always)]
    pub fn quick_div(self, rhs: Self) -> Option<Self> {
        if self.is_positive() && rhs.is_positive() {
            divide_positive(self, rhs).ok()
        } else {
            None
        }
    }

    #[inline(always)]
    pub fn quick_round(self) -> Option<Self> {
        if (self.word as u64) < STORED_END {
            Some(self)
        } else if self.word >> MANTISSA_BITS > 0 {
            Magnitude::of_unsigned(self).round()
        } else {
            is_within(self.word, STORED_END).then_some(self)
        }
    }

    /// The number, if it is held as an integer from 1 to `highest`.
    #[inline(always)]
    pub fn quick_subscript(self, highest: u32) -> Option<u32> {
        ((self.word as u64).wrapping_sub(1) < highest.into()).then_some(self.word as u32)
    }

    /// The number as an `i32`, if it is held as one.
    #[inline(always)]
    pub fn small_integer(self) -> Option<i32> {
        self.word.try_into().ok()
    }
}

/// What one look at two operands tells.
enum Operands {
    /// Plain integers so short that their sum is plain too. Neither is negative.
    Short,
    /// One or both are packed. Neither is negative.
    Packed,
    Other,
}

impl Operands {
    #[inline(always)]
    fn of(left: Decimal, right: Decimal) -> Self {
        let either = left.word | right.word;
        if either >> (MANTISSA_BITS - 2) == 0 {
            Self::Short
        } else if either >> MANTISSA_BITS > 0 {
            Self::Packed
        } else {
            Self::Other
        }
    }
}
