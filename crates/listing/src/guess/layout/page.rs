//! The text whose layout is sought, and the cost of trying readings of it.

use std::cell::Cell;

use super::gap::Piece;
use crate::code::Code;
use crate::plain::row::Row;
use crate::plain::syntax::{Syntax, invites_more, syntax};
use crate::text::source::Span;

pub(super) struct Page<'a> {
    pub text: &'a str,
    /// Whether its statements have wide gaps of their own, so that width alone shows nothing.
    pub is_spaced_out: bool,
    /// How many more characters may be parsed on trial.
    pub effort_left: Cell<usize>,
}

impl Page<'_> {
    pub fn row(&self, span: &Span) -> Row {
        Row::with_slips(self.text, span.clone())
    }

    pub fn first_field(&self, piece: &Piece) -> Row {
        self.row(&piece.first_field(self.text))
    }

    pub fn syntax(&self, code: &Code) -> Syntax {
        let cost = code.len().max(16);
        self.effort_left.update(|left| left.saturating_sub(cost));
        match self.is_spent() {
            true => Syntax::Faulty,
            false => syntax(code),
        }
    }

    pub fn is_sound(&self, code: &Code) -> bool {
        self.syntax(code) == Syntax::Sound
    }

    /// Whether statements are sound, and end in nothing that invites more.
    pub fn is_complete(&self, code: &Code) -> bool {
        !invites_more(code) && self.is_sound(code)
    }

    pub fn is_spent(&self) -> bool {
        self.effort_left.get() == 0
    }
}
