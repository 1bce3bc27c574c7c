//! The digits that every written form of a number is made from.

use std::ops::Range;

use crate::Decimal;
use crate::digits::STORED_DIGITS;

/// A number rounded for showing.
pub struct Shown {
    pub negative: bool,
    /// The significant digits, with no trailing zeros. Zero has the one digit `0`.
    digits: String,
    /// The power of ten that the first digit counts.
    pub exponent: i32,
}

impl Shown {
    pub fn new(number: Decimal) -> Self {
        // What would round up to 10¹⁰⁰ is shown as the greatest number there is.
        let (mantissa, last_place) = number.round().unwrap_or(number).parts();
        let mut digits = mantissa.unsigned_abs().to_string();
        let exponent = last_place + digits.len() as i32 - 1;
        digits.truncate(STORED_DIGITS as usize);
        Self {
            negative: mantissa < 0,
            digits,
            exponent,
        }
    }

    /// The same digits with the point after the first.
    pub fn significand(self) -> Self {
        Self {
            exponent: 0,
            ..self
        }
    }

    pub fn sign(&self) -> &'static str {
        if self.negative { "-" } else { "" }
    }

    /// The digits before the point: `0` for a number below 1.
    pub fn whole(&self) -> String {
        self.places(0..self.exponent.max(0) + 1)
    }

    /// How many digits follow the point.
    pub fn decimals(&self) -> usize {
        usize::try_from(self.digits.len() as i32 - 1 - self.exponent).unwrap_or(0)
    }

    /// The digits after the point, cut or padded to `decimals`.
    pub fn fraction(&self, decimals: usize) -> String {
        self.places(-(decimals as i32)..0)
    }

    /// The exponent as the LCD has it: `E 21`, `E-01`.
    pub fn lcd_exponent(&self) -> String {
        let sign = if self.exponent < 0 { '-' } else { ' ' };
        format!("E{sign}{:02}", self.exponent.abs())
    }

    /// The digits that count the given powers of ten, highest first.
    fn places(&self, powers: Range<i32>) -> String {
        let digit = |power| {
            let index = usize::try_from(self.exponent - power).ok()?;
            self.digits.chars().nth(index)
        };
        powers.rev().map(|n| digit(n).unwrap_or('0')).collect()
    }
}
