//! The size of a number, packed into one word.

use crate::Decimal;
use crate::digits::{drop_last, drop_zeros, power_of_ten, seldom, table};
use crate::scientific::{DECIMALS, Scientific};

/// The bits that hold the mantissa; the exponent is above them.
pub const MANTISSA_BITS: u32 = 40;
/// Keeps even the smallest packed word far from any sum of two plain ones.
const EXPONENT_BIAS: i32 = 128;
/// Constants and loop counters are mostly below this, so they are packed by looking them up.
const SMALL_END: usize = 1000;

/// An exponent in range above a mantissa of exactly 12 digits, or 0 for zero. The words are in the
/// order of their values.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Magnitude(u64);

impl Decimal {
    #[inline(always)]
    pub(crate) fn magnitude(self) -> Magnitude {
        Magnitude::of_unsigned(self.abs())
    }
}

impl Magnitude {
    /// For a number that is not negative.
    #[inline(always)]
    pub fn of_unsigned(number: Decimal) -> Self {
        static SMALL: [u64; SMALL_END] = table!(SMALL_END, |n| match n {
            0 => 0,
            _ => Scientific::from_integer(n as u64).magnitude().0,
        });
        let word = number.word as u64;
        if word >> MANTISSA_BITS != 0 {
            Self(word)
        } else if word < SMALL_END as u64 {
            Self(SMALL[word as usize])
        } else {
            seldom();
            Scientific::from_integer(word).magnitude()
        }
    }

    #[inline]
    pub const fn new(mantissa: u64, exponent: i32) -> Self {
        Self(((exponent + EXPONENT_BIAS) as u64) << MANTISSA_BITS | mantissa)
    }

    #[inline]
    pub fn mantissa(self) -> u64 {
        self.0 % (1 << MANTISSA_BITS)
    }

    #[inline]
    pub fn exponent(self) -> i32 {
        (self.0 >> MANTISSA_BITS) as i32 - EXPONENT_BIAS
    }

    /// With another mantissa of exactly 12 digits.
    #[inline]
    pub fn with_mantissa(self, mantissa: u64) -> Self {
        Self(self.0 - self.mantissa() + mantissa)
    }

    /// With `change` added to the mantissa, which must still have exactly 12 digits.
    #[inline]
    pub fn plus(self, change: i64) -> Self {
        Self(self.0.wrapping_add_signed(change))
    }

    /// The integer part and whether that is all of the number, if it is below 10¹².
    #[inline]
    pub fn split(self) -> Option<(u64, bool)> {
        match DECIMALS - self.exponent() {
            ..0 => None,
            places @ 0..=DECIMALS => {
                let whole = drop_last(self.mantissa(), places as u32);
                Some((
                    whole,
                    whole * power_of_ten(places as u32) == self.mantissa(),
                ))
            }
            _ => Some((0, self.0 == 0)),
        }
    }

    /// As a positive number, in the quicker plain form if it has one.
    #[inline]
    pub fn plain_if_whole(self) -> Decimal {
        let places = (DECIMALS - self.exponent()) as u32;
        if places <= DECIMALS as u32
            && let Some(whole) = drop_zeros(self.mantissa(), places)
        {
            // As a branch, the test does not hold up what is done with a fraction.
            seldom();
            return Decimal { word: whole as i64 };
        }
        self.signed(false)
    }

    #[inline]
    pub const fn signed(self, negative: bool) -> Decimal {
        let size = self.0 as i64;
        let word = if negative { -size } else { size };
        Decimal { word }
    }
}
