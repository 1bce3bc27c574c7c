//! Giving up digits: the stored form and the integer part.

use crate::digits::{MANTISSA_END, STORED_DIGITS, STORED_END, WORKING_DIGITS};
use crate::magnitude::Magnitude;
use crate::number::is_within;
use crate::{Decimal, MathError};

impl Magnitude {
    /// Rounded to 10 digits, unless that carries into the exponent.
    #[inline(always)]
    pub fn round(self) -> Option<Decimal> {
        const STEP: u64 = 10u64.pow(WORKING_DIGITS - STORED_DIGITS);
        let mantissa = (self.mantissa() + STEP / 2) / STEP * STEP;
        (mantissa < MANTISSA_END).then(|| self.with_mantissa(mantissa).plain_if_whole())
    }
}

impl Decimal {
    /// The number as it is stored: rounded to 10 digits, a half away from zero.
    ///
    /// # Errors
    /// [`MathError::Overflow`] if that makes it 10¹⁰⁰.
    #[inline]
    pub fn round(self) -> Result<Self, MathError> {
        if is_within(self.word, STORED_END) {
            Ok(self)
        } else {
            self.round_long()
        }
    }

    #[inline(never)]
    fn round_long(self) -> Result<Self, MathError> {
        if self.is_negative() {
            return self.round_negative();
        }
        let size = Magnitude::of_unsigned(self);
        size.round()
            .map_or_else(|| Self::new(1, size.exponent() + 1), Ok)
    }

    #[inline(never)]
    fn round_negative(self) -> Result<Self, MathError> {
        Ok(-(-self).round_long()?)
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
        match self.magnitude().split() {
            Some((whole, _)) if self.is_positive() => Self { word: whole as i64 },
            // No number with a fraction is near enough to 10¹² to reach it.
            Some((whole, exact)) => Self {
                word: -(whole as i64) - i64::from(!exact),
            },
            None => self,
        }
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
        let (whole, _) = self.magnitude().split()?;
        Some(whole as i64 * self.word.signum())
    }
}
