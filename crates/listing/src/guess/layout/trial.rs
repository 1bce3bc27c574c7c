//! Parsing on trial, of which one text gets only so much.

use std::cell::Cell;

use crate::code::Code;
use crate::plain::{Syntax, invites_more, syntax};

/// How many more characters may be parsed.
pub(super) struct Trial(pub Cell<usize>);

impl Trial {
    pub fn syntax(&self, code: &Code) -> Syntax {
        let cost = code.len().max(16);
        self.0.update(|left| left.saturating_sub(cost));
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
        self.is_sound(code) && !invites_more(code)
    }

    pub fn is_spent(&self) -> bool {
        self.0.get() == 0
    }
}
