//! One numbered line of a program.

use crate::{Dialect, Model, Text, Token, UnknownCharacter, spell, tokens};

/// The number a line starts with.
pub type LineNumber = u16;

/// A line costs two steps for its number and one for its end.
const FRAME_STEPS: usize = 3;

/// A line number and its tokens.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Line {
    number: LineNumber,
    tokens: Vec<Token>,
}

/// Why a line cannot be stored.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum LineError {
    /// The number is missing or out of range.
    #[error("a line starts with a number from 1 to {last}")]
    Number {
        /// The model's highest line number.
        last: LineNumber,
    },
    /// The line has too many steps.
    #[error("the line takes {steps} steps, and the limit is {limit}")]
    TooLong {
        /// What it takes.
        steps: usize,
        /// What the model allows.
        limit: usize,
    },
    /// The text holds a character that the machine lacks.
    #[error(transparent)]
    Character(#[from] UnknownCharacter),
}

impl Line {
    /// A line that fits the model. Its syntax is not checked until it runs.
    pub fn new(number: LineNumber, tokens: Vec<Token>, model: &Model) -> Result<Line, LineError> {
        let line = Line { number, tokens };
        line.fits(model).map(|()| line)
    }

    /// Like [`Line::new`], but lets the line be up to a fifth too long, as one in a file may be that
    /// was never typed on the real machine. Such a line runs, and cannot be written to tape.
    #[doc(hidden)]
    pub fn lenient(
        number: LineNumber,
        tokens: Vec<Token>,
        model: &Model,
    ) -> Result<Line, LineError> {
        let line = Line { number, tokens };
        match line.fits(model) {
            Err(LineError::TooLong { steps, limit }) if steps <= limit + limit / 5 => Ok(line),
            outcome => outcome.map(|()| line),
        }
    }

    /// Whether the model can store it.
    pub fn fits(&self, model: &Model) -> Result<(), LineError> {
        if !(1..=model.last_line).contains(&self.number) {
            Err(LineError::Number {
                last: model.last_line,
            })
        } else if self.steps() > model.line_steps {
            Err(LineError::TooLong {
                steps: self.steps(),
                limit: model.line_steps,
            })
        } else {
            Ok(())
        }
    }

    /// Reads `10 PRINT A` or `10:PRINT A`.
    pub fn parse(text: &str, model: &Model) -> Result<Line, LineError> {
        let text = text.trim_start();
        let rest = text.trim_start_matches(|character: char| character.is_ascii_digit());
        let number = text[..text.len() - rest.len()].parse().unwrap_or(0);
        let rest = rest.trim_start().strip_prefix(':').unwrap_or(rest);
        Line::new(number, tokens(rest, model.dialect)?, model)
    }

    /// Its number.
    pub fn number(&self) -> LineNumber {
        self.number
    }

    /// What follows the number.
    pub fn tokens(&self) -> &[Token] {
        &self.tokens
    }

    /// The memory it takes.
    pub fn steps(&self) -> usize {
        FRAME_STEPS + self.tokens.len()
    }

    /// The string it starts with.
    pub fn label(&self) -> Option<Text> {
        let inside = self.tokens.strip_prefix(&[Token::QUOTE])?;
        inside
            .split(|&token| token == Token::QUOTE)
            .next()
            .map(Text::new)
    }

    /// The line as a text file holds it. [`Line::parse`] reads it back unchanged.
    pub fn to_text(&self, dialect: Dialect) -> String {
        // One colon after the number is only punctuation, so a stored one needs another.
        let gap = if self.tokens.first() == Some(&Token::COLON) {
            ':'
        } else {
            ' '
        };
        format!("{}{gap}{}", self.number, spell(&self.tokens, dialect).0)
    }
}
