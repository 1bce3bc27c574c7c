//! Typed numbers.

use std::str::FromStr;

use crate::Decimal;
use crate::digits::STORED_DIGITS;

/// Why a text is not a number.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum ParseError {
    /// The text does not have the form of a number.
    #[error("a number has the form 12, -.5 or 1.5E-3")]
    Malformed,
    /// The number is 10¹⁰⁰ or more in size.
    #[error("the number is beyond 9.999999999E 99")]
    Overflow,
}

/// Reads a number as it is typed (`-1.5E-3`, `.5`, `E21`) or shown (`1.E 21`), keeping the first 10
/// significant digits and the last 2 of the exponent.
impl FromStr for Decimal {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        let (sign, unsigned) = split_sign(text);
        let (significand, exponent) = match unsigned.split_once('E') {
            Some(("", exponent)) => ("1", exponent),
            Some(both) => both,
            None if unsigned.is_empty() => return Err(ParseError::Malformed),
            None => (unsigned, ""),
        };
        let (mantissa, last_place) = read_significand(significand)?;
        let exponent = (last_place + read_exponent(exponent)?).clamp(-1000, 1000);
        Self::new(sign * mantissa, exponent as i32).map_err(|_| ParseError::Overflow)
    }
}

/// The digits that are kept, and the power of ten that the last of them counts.
fn read_significand(text: &str) -> Result<(i64, i64), ParseError> {
    let (whole, fraction) = text.split_once('.').unwrap_or((text, ""));
    let (mut mantissa, mut last_place) = (0, -(fraction.len() as i64));
    for digit in digits(whole)?.chain(digits(fraction)?) {
        if mantissa < 10i64.pow(STORED_DIGITS - 1) {
            mantissa = mantissa * 10 + digit;
        } else {
            last_place += 1;
        }
    }
    Ok((mantissa, last_place))
}

fn read_exponent(text: &str) -> Result<i64, ParseError> {
    let (sign, unsigned) = match text.strip_prefix(' ') {
        Some(unsigned) => (1, unsigned),
        None => split_sign(text),
    };
    Ok(sign * digits(unsigned)?.fold(0, |kept, digit| kept % 10 * 10 + digit))
}

fn split_sign(text: &str) -> (i64, &str) {
    match text.strip_prefix('-') {
        Some(unsigned) => (-1, unsigned),
        None => (1, text.strip_prefix('+').unwrap_or(text)),
    }
}

fn digits(text: &str) -> Result<impl Iterator<Item = i64>, ParseError> {
    if text.bytes().all(|byte| byte.is_ascii_digit()) {
        Ok(text.bytes().map(|byte| i64::from(byte - b'0')))
    } else {
        Err(ParseError::Malformed)
    }
}
