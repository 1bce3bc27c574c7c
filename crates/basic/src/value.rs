//! What a cell holds.

use std::fmt;

use crate::{Decimal, Token};

const TEXT_LENGTH: usize = 7;

/// Up to seven characters: a cell's string, a label or a name on tape.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Text {
    length: u8,
    tokens: [Token; TEXT_LENGTH],
}

impl Text {
    /// Keeps the first seven tokens and drops the rest.
    pub fn new(from: &[Token]) -> Text {
        let length = from.len().min(TEXT_LENGTH);
        let mut tokens = [Token::SPACE; TEXT_LENGTH];
        tokens[..length].copy_from_slice(&from[..length]);
        Text {
            length: length as u8,
            tokens,
        }
    }

    /// Its characters.
    pub fn tokens(&self) -> &[Token] {
        &self.tokens[..self.length.into()]
    }
}

impl fmt::Display for Text {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.pad(&crate::show(self.tokens()))
    }
}

impl fmt::Debug for Text {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "\"{self}\"")
    }
}

/// A number or a short string.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Value {
    /// A number.
    Number(Decimal),
    /// A string.
    Text(Text),
}

impl Value {
    /// What a cleared cell holds. It also reads as the empty string.
    pub const ZERO: Value = Value::Number(Decimal::ZERO);

    /// As a cell keeps it: the empty string and zero are one value.
    pub(crate) fn stored(self) -> Value {
        match self {
            Value::Text(text) if text.tokens().is_empty() => Value::ZERO,
            other => other,
        }
    }
}

impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Value::Number(number) => number.fmt(f),
            Value::Text(text) => text.fmt(f),
        }
    }
}
