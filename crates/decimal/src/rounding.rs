//! Giving up digits: the stored form and the integer part.

use crate::digits::{STORED_DIGITS, WORKING_DIGITS};
use crate::number::is_within;
use crate::scientific::Scientific;
use crate::{Decimal, MathError};

impl Decimal {
    /// The number as it is stored: rounded to 10 digits, a half away from zero.
    ///
    /// # Errors
    /// [`MathError::Overflow`] if that makes it 10¹⁰⁰.
    #[inline]
    pub fn round(self) -> Result<Self, MathError> {
        if is_within(self.word, 10u64.pow(STORED_DIGITS)) {
            Ok(self)
        } else {
            self.round_long()
        }
    }

    #[inline(never)]
    fn round_long(self) -> Result<Self, MathError> {
        self.scientific()
            .map_or(Ok(self), |number| number.rounded().finish_plain_if_whole())
    }

    /// `INT`: the greatest whole number that is not above this one.
    #[inline]
    #[must_use]
    pub fn floor(self) -> Self {
        if self.is_plain() {
            self
        } else {
            self.floor_packed()
        }
    }

    #[inline(never)]
    fn floor_packed(self) -> Self {
        let Some(number) = self.scientific() else {
            return self;
        };
        number.split().map_or(self, |(whole, exact)| Self {
            word: number.signed(whole + u64::from(number.negative && !exact)),
        })
    }

    /// The integer part, toward zero, if the number is below 10¹² in size.
    #[inline]
    pub fn to_integer(self) -> Option<i64> {
        if self.is_plain() {
            Some(self.word)
        } else {
            self.packed_to_integer()
        }
    }

    #[inline(never)]
    fn packed_to_integer(self) -> Option<i64> {
        let number = self.scientific()?;
        number.split().map(|(whole, _)| number.signed(whole))
    }
}

impl Scientific {
    /// Rounded to the stored digits.
    #[inline]
    pub fn rounded(self) -> Self {
        const STEP: u64 = 10u64.pow(WORKING_DIGITS - STORED_DIGITS);
        self.with_carry((self.mantissa + STEP / 2) / STEP * STEP)
    }
}
