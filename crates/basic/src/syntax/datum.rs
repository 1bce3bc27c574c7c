//! Written numbers, and the items of `DATA` and of a teletype reply.

use std::num::IntErrorKind;

use pc1211_decimal::{MathError, ParseError};
use pc1211_roms::tokens::EXPONENT_MARK;

use crate::fault::Cause;
use crate::operators::infinity;
use crate::{Decimal, Dialect, Token, show};

/// A written number.
#[derive(Clone, Debug)]
pub(crate) struct Numeral {
    pub value: Decimal,
    /// Why the value is not the one written. Only the teletype puts another in its place.
    pub warning: Option<Cause>,
}

impl Numeral {
    /// The pocket computer keeps the last two digits of an exponent. The teletype reads them all,
    /// and needs a mantissa.
    pub fn parse(text: &str, dialect: Dialect) -> Result<Numeral, Cause> {
        let malformed = || Cause::NotNumeral(text.to_owned());
        let (mantissa, exponent) = match dialect {
            Dialect::Pocket => (text, "0"),
            Dialect::Teletype => text.split_once('E').unwrap_or((text, "0")),
        };
        let exponent = match exponent.parse::<i16>() {
            Ok(exponent) => exponent,
            Err(error) if *error.kind() == IntErrorKind::PosOverflow => i16::MAX,
            Err(error) if *error.kind() == IntErrorKind::NegOverflow => i16::MIN,
            Err(_) => return Err(malformed()),
        };
        let (digits, power) = match mantissa.parse::<Decimal>() {
            Ok(mantissa) => mantissa.parts(),
            Err(ParseError::Overflow) => return Err(MathError::Overflow.into()),
            Err(_) => return Err(malformed()),
        };
        let (value, warning) = match Decimal::new(digits, power + i32::from(exponent)) {
            Ok(value) if value.is_zero() && digits != 0 => (value, Some(Cause::Underflow)),
            Ok(value) => (value, None),
            Err(error) => {
                let value = infinity(digits < 0);
                (value, Some(Cause::Replaced(error, value)))
            }
        };
        Ok(Numeral { value, warning })
    }
}

/// An item of `DATA`, or of a reply to the teletype's `INPUT`.
#[derive(Clone, Debug)]
pub(crate) struct Datum {
    /// Without the blanks and quotes round it.
    pub text: Vec<Token>,
    is_quoted: bool,
}

impl Datum {
    /// Splits a list at the commas outside quotes and brackets.
    pub fn split(tokens: &[Token]) -> Vec<Datum> {
        let (mut quoted, mut depth) = (false, 0);
        let items = tokens.split(|&token| {
            match token {
                Token::QUOTE => quoted = !quoted,
                Token::OPEN if !quoted => depth += 1,
                Token::CLOSE if !quoted => depth -= 1,
                _ => {}
            }
            token == Token::COMMA && !quoted && depth <= 0
        });
        items.map(Datum::new).collect()
    }

    fn new(mut item: &[Token]) -> Datum {
        while let [Token::SPACE, rest @ ..] | [rest @ .., Token::SPACE] = item {
            item = rest;
        }
        let (text, is_quoted) = match item {
            [Token::QUOTE, inside @ .., Token::QUOTE] => (inside.to_vec(), true),
            _ => (item.to_vec(), false),
        };
        Datum { text, is_quoted }
    }

    /// What is quoted is a string, even if it is all digits.
    pub fn number(&self) -> Result<Numeral, Cause> {
        let text = show(&self.text).replace(EXPONENT_MARK, "E");
        match self.is_quoted {
            true => Err(Cause::NotNumeral(format!("\"{text}\""))),
            false => Numeral::parse(&text, Dialect::Teletype),
        }
    }

    /// Whether ECMA-55 takes it as a string. One without quotes is not empty, and has only letters,
    /// digits, blanks, `+`, `-` and `.`.
    pub fn is_standard(&self) -> bool {
        let is_plain = |token: &Token| {
            token.letter().or(token.digit()).is_some()
                || matches!(
                    *token,
                    Token::SPACE | Token::PLUS | Token::MINUS | Token::POINT | Token::EXPONENT
                )
        };
        match self.is_quoted {
            true => !self.text.contains(&Token::QUOTE),
            false => !self.text.is_empty() && self.text.iter().all(is_plain),
        }
    }
}
