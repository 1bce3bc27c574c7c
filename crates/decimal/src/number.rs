//! The number, its packing into one word, and its order.

use std::cmp::Ordering;
use std::fmt;
use std::hash::{Hash, Hasher};
use std::ops::Neg;

use crate::digits::{MANTISSA_END, WORKING_DIGITS};
use crate::magnitude::MANTISSA_BITS;
use crate::scientific::Scientific;

/// A number of 12 decimal digits with an exponent from −99 to 99.
///
/// Anything larger is [`MathError::Overflow`]; anything smaller is zero.
#[derive(Clone, Copy, Default)]
pub struct Decimal {
    /// One of two forms. A *plain* word, below 10¹² in size, is that integer. Any other word is a
    /// signed `Magnitude`, far larger in size. Either form is negated as an integer is, and
    /// words of one form are in the order of their values. A whole number may have either form.
    pub(crate) word: i64,
}

/// Why a calculation has no result. The machine shows each of these as error 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
// As wide as a number, so that a `Result` of the two is returned in registers.
#[repr(i64)]
pub enum MathError {
    /// The result is 10¹⁰⁰ or more in size.
    #[error("the result is beyond 9.999999999E 99")]
    Overflow,
    /// The divisor is zero, or zero is raised to a negative power.
    #[error("division by zero")]
    DivisionByZero,
    /// The function has no value there.
    #[error("the argument is outside the function's domain")]
    Domain,
}

/// Whether `word` is strictly between `-end` and `end`.
#[inline]
pub(crate) fn is_within(word: i64, end: u64) -> bool {
    (word as u64).wrapping_add(end - 1) < 2 * end - 1
}

impl Decimal {
    /// 0.
    pub const ZERO: Self = Self { word: 0 };
    /// 1.
    pub const ONE: Self = Self { word: 1 };
    /// The value of the π key, 3.14159265359.
    pub const PI: Self = Scientific::positive(314_159_265_359, 0).pack();

    /// `mantissa` × 10^`exponent`, cut to 12 digits.
    ///
    /// # Errors
    /// [`MathError::Overflow`] from 10¹⁰⁰ up.
    pub fn new(mantissa: i64, exponent: i32) -> Result<Self, MathError> {
        let magnitude = mantissa.unsigned_abs();
        let Some(log) = magnitude.checked_ilog10() else {
            return Ok(Self::ZERO);
        };
        let excess = (log + 1).saturating_sub(WORKING_DIGITS);
        let exponent = exponent.clamp(-1000, 1000) + excess as i32;
        Scientific::from_integer(magnitude / 10u64.pow(excess))
            .times_ten_to(exponent)
            .negated_if(mantissa < 0)
            .finish()
            .map(Self::plain_if_whole)
    }

    /// The mantissa, with no trailing zeros, and the exponent from which [`new`](Self::new) makes
    /// this number. Zero is `(0, 0)`.
    pub fn parts(self) -> (i64, i32) {
        let Some(number) = self.scientific() else {
            return (0, 0);
        };
        let (mut mantissa, mut exponent) = (number.signed(number.mantissa), number.last_place());
        while mantissa % 10 == 0 {
            mantissa /= 10;
            exponent += 1;
        }
        (mantissa, exponent)
    }

    /// `ABS`: the number without its sign.
    #[inline]
    #[must_use]
    pub fn abs(self) -> Self {
        let word = self.word.abs();
        Self { word }
    }

    /// `SGN`: −1, 0 or 1.
    #[inline]
    #[must_use]
    pub fn signum(self) -> Self {
        let word = self.word.signum();
        Self { word }
    }

    /// Whether this is 0.
    #[inline]
    pub fn is_zero(self) -> bool {
        self.word == 0
    }

    /// Whether this is greater than 0, which is what `IF` asks.
    #[inline]
    pub fn is_positive(self) -> bool {
        self.word > 0
    }

    #[inline]
    pub(crate) fn is_negative(self) -> bool {
        self.word < 0
    }

    #[inline]
    pub(crate) fn is_plain(self) -> bool {
        is_within(self.word, MANTISSA_END)
    }

    #[inline]
    pub(crate) fn negated_if(self, negate: bool) -> Self {
        if negate { -self } else { self }
    }

    /// The same number, in its quicker form if it has one.
    pub(crate) fn plain_if_whole(self) -> Self {
        let size = self.magnitude().plain_if_whole();
        size.negated_if(self.is_negative())
    }

    /// The one word that stands for this value, whichever form it has.
    #[inline]
    fn canonical_word(self) -> i64 {
        self.magnitude().signed(self.is_negative()).word
    }

    /// Two integers in the order of the two numbers.
    #[inline]
    fn comparable(self, other: Self) -> (i64, i64) {
        // Telling that both are plain and not negative is quicker, and usual.
        if (self.word | other.word) >> MANTISSA_BITS == 0 || self.is_plain() == other.is_plain() {
            (self.word, other.word)
        } else {
            self.canonical_words(other)
        }
    }

    #[inline(never)]
    fn canonical_words(self, other: Self) -> (i64, i64) {
        (self.canonical_word(), other.canonical_word())
    }
}

impl From<i32> for Decimal {
    #[inline]
    fn from(integer: i32) -> Self {
        let word = integer.into();
        Self { word }
    }
}

impl Neg for Decimal {
    type Output = Self;

    #[inline]
    fn neg(self) -> Self {
        Self { word: -self.word }
    }
}

impl Ord for Decimal {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        let (left, right) = self.comparable(*other);
        left.cmp(&right)
    }
}

impl PartialOrd for Decimal {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Decimal {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        let (left, right) = self.comparable(*other);
        left == right
    }
}

impl Eq for Decimal {}

impl Hash for Decimal {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.canonical_word().hash(state);
    }
}

/// Shows all 12 digits, as `15e-1`.
impl fmt::Debug for Decimal {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.parts() {
            (mantissa, 0) => write!(formatter, "{mantissa}"),
            (mantissa, exponent) => write!(formatter, "{mantissa}e{exponent}"),
        }
    }
}
