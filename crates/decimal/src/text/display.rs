//! The forms a number takes when there is no mask.

use std::fmt;

use super::shown::Shown;
use crate::Decimal;
use crate::digits::STORED_DIGITS;

const MAX_DIGITS: usize = STORED_DIGITS as usize;
/// What 12 columns leave for decimals beside a sign, a digit, the point and an exponent.
pub const HALF_DECIMALS: usize = 5;

/// The LCD's form, rounded to 10 digits: `60.`, `0.165`, `5.555555556E-01`, `1.E 21`.
impl fmt::Display for Decimal {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(&lcd(Shown::new(*self), MAX_DIGITS))
    }
}

impl Decimal {
    /// The form for one 12-column half of `PRINT a,b`, unpadded: `-1.42857E-01`.
    pub fn half_display(self) -> String {
        lcd(Shown::new(self), HALF_DECIMALS)
    }

    /// The form of Minimal BASIC (ECMA-55), between a sign or blank and a blank: `60`, `.165`,
    /// `1.E+21`.
    pub fn teletype(self) -> String {
        let shown = Shown::new(self);
        let sign = if shown.negative { '-' } else { ' ' };
        let (exponent, decimals) = (shown.exponent, shown.decimals());
        if exponent >= MAX_DIGITS as i32 || decimals > MAX_DIGITS {
            let significand = pointed(&shown.significand(), MAX_DIGITS);
            format!("{sign}{significand}E{exponent:+} ")
        } else if decimals == 0 {
            format!("{sign}{} ", shown.whole())
        } else {
            let digits = pointed(&shown, decimals);
            format!("{sign}{} ", digits.trim_start_matches('0'))
        }
    }
}

/// The LCD's form, with at most `most_decimals` before an exponent.
fn lcd(shown: Shown, most_decimals: usize) -> String {
    let sign = shown.sign();
    if shown.whole().len() + shown.decimals() <= MAX_DIGITS {
        return format!("{sign}{}", pointed(&shown, MAX_DIGITS));
    }
    let exponent = shown.lcd_exponent();
    // Assumed: zeros that come to the end when decimals are lost stay, as in `1.20000E-01`.
    let significand = pointed(&shown.significand(), most_decimals);
    format!("{sign}{significand}{exponent}")
}

/// The digits and their point.
fn pointed(shown: &Shown, most_decimals: usize) -> String {
    let fraction = shown.fraction(shown.decimals().min(most_decimals));
    format!("{}.{fraction}", shown.whole())
}
