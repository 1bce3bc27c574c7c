//! `USING` masks.

use std::fmt;
use std::str::FromStr;

use super::display::HALF_DECIMALS;
use super::shown::Shown;
use crate::Decimal;

const MAX_DECIMALS: u8 = 12;
const MAX_SCIENTIFIC_DECIMALS: u8 = 9;

/// A `USING` mask: `#`s, then perhaps a point and more `#`s, then perhaps `^` for an exponent.
///
/// It has at least one `#`, and at most 255 on each side of the point.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Mask {
    /// The columns before the point, one of which is for the sign.
    columns: u8,
    /// The columns after the point, if there is one.
    decimals: Option<u8>,
    scientific: bool,
}

/// Why a mask cannot be used.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum MaskError {
    /// The text is not a mask.
    #[error("a mask has the form ###, ###.## or ##.##^")]
    Malformed,
    /// The number does not fit. The machine shows error 6.
    #[error("the mask needs a # for each digit before the point, and one for the sign")]
    TooNarrow,
}

impl Mask {
    /// How many `#` count before the point, unless a number needs more.
    #[doc(hidden)]
    pub const MAX_WHOLE_COLUMNS: u8 = 11;

    /// The number rounded to the 10 stored digits, then cut or padded with zeros.
    ///
    /// The field is as wide as the mask, of which 11 `#` count before the point and 12 after it.
    /// A longer number takes more if the mask has them. With `^` it is a sign, one digit, at most
    /// 9 decimals, and an exponent of four columns.
    ///
    /// # Errors
    /// [`MaskError::TooNarrow`] if the digits before the point leave no column for the sign.
    pub fn apply(&self, number: Decimal) -> Result<String, MaskError> {
        let shown = Shown::new(number);
        if !self.scientific {
            return self.cut_to(MAX_DECIMALS).fixed(&shown);
        }
        let exponent = shown.lcd_exponent();
        let significand = Mask {
            columns: 2,
            ..self.cut_to(MAX_SCIENTIFIC_DECIMALS)
        };
        Ok(significand.fixed(&shown.significand())? + &exponent)
    }

    /// The mask for one 12-column half of `PRINT a,b`, which may have fewer decimals.
    #[must_use]
    pub fn for_half_display(self) -> Mask {
        self.cut_to(match self.whole_columns() {
            Some(columns) => Self::MAX_WHOLE_COLUMNS.saturating_sub(columns),
            None => HALF_DECIMALS as u8,
        })
    }

    /// The `#`s before the point, unless a `^` makes them of no account.
    #[doc(hidden)]
    pub fn whole_columns(self) -> Option<u8> {
        (!self.scientific).then_some(self.columns)
    }

    fn cut_to(self, most_decimals: u8) -> Mask {
        let decimals = self.decimals.map(|decimals| decimals.min(most_decimals));
        Mask { decimals, ..self }
    }

    fn fixed(&self, shown: &Shown) -> Result<String, MaskError> {
        let mut whole = shown.whole();
        // Assumed: `#.##` shows a number below 1 without its leading zero. The sisters refuse it.
        if whole == "0" && self.columns == 1 && self.decimals.is_some() {
            whole.clear();
        }
        let needed = whole.len() + 1;
        if needed > self.columns.into() {
            return Err(MaskError::TooNarrow);
        }
        let width = needed.max(self.columns.min(Self::MAX_WHOLE_COLUMNS).into());
        // A negative number keeps its sign even if all its digits are cut off.
        let signed = format!("{}{whole}", shown.sign());
        Ok(match self.decimals {
            Some(decimals) => format!("{signed:>width$}.{}", shown.fraction(decimals.into())),
            None => format!("{signed:>width$}"),
        })
    }
}

impl FromStr for Mask {
    type Err = MaskError;

    fn from_str(text: &str) -> Result<Self, MaskError> {
        let field = text.strip_suffix('^').unwrap_or(text);
        if !field.contains('#') {
            return Err(MaskError::Malformed);
        }
        let mut runs = field.splitn(2, '.').map(count_hashes);
        Ok(Self {
            columns: runs.next().unwrap_or(Ok(0))?,
            decimals: runs.next().transpose()?,
            scientific: field.len() < text.len(),
        })
    }
}

fn count_hashes(run: &str) -> Result<u8, MaskError> {
    u8::try_from(run.len())
        .ok()
        .filter(|_| run.bytes().all(|byte| byte == b'#'))
        .ok_or(MaskError::Malformed)
}

/// The text that the mask was read from.
impl fmt::Display for Mask {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut text = "#".repeat(self.columns.into());
        if let Some(decimals) = self.decimals {
            text.push('.');
            text += &"#".repeat(decimals.into());
        }
        if self.scientific {
            text.push('^');
        }
        formatter.pad(&text)
    }
}
