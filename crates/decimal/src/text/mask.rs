//! `USING` masks.

use std::fmt;
use std::str::FromStr;

use super::shown::Shown;
use crate::Decimal;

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
    /// The number in a field as wide as the mask: rounded to the 10 stored digits, then cut or
    /// padded with zeros. A `^` takes four columns, and always has room for a sign and a digit.
    ///
    /// # Errors
    /// [`MaskError::TooNarrow`] if the digits before the point leave no column for the sign.
    pub fn apply(&self, number: Decimal) -> Result<String, MaskError> {
        let shown = Shown::new(number);
        let columns = usize::from(self.columns);
        if !self.scientific {
            return self.fixed(&shown, columns);
        }
        let exponent = shown.lcd_exponent();
        // Assumed: `.###^` has a column for the sign, as `##.###^` has.
        Ok(self.fixed(&shown.significand(), columns.max(2))? + &exponent)
    }

    fn fixed(&self, shown: &Shown, columns: usize) -> Result<String, MaskError> {
        let mut whole = shown.whole();
        // Assumed: `#.##` shows a number below 1 without its leading zero.
        if whole == "0" && columns == 1 && self.decimals.is_some() {
            whole.clear();
        }
        if whole.len() >= columns {
            return Err(MaskError::TooNarrow);
        }
        // Assumed: a negative number keeps its sign even if all its digits are cut off.
        let signed = format!("{}{whole}", shown.sign());
        Ok(match self.decimals {
            Some(decimals) => format!("{signed:>columns$}.{}", shown.fraction(decimals.into())),
            None => format!("{signed:>columns$}"),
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
