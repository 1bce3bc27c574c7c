//! What the machine is doing, which decides both its display and the meaning of a key.

use std::time::Duration;

use pc1211_basic::{Fault, LineNumber, Output, Prompt};

use crate::Key;
use crate::editor::Editor;
use crate::tape::TapeJob;

#[derive(Clone, Default)]
pub(crate) enum State {
    Off,
    /// The `>` prompt.
    #[default]
    Ready,
    Editing(Entry),
    /// The value of a calculation.
    Result(Output),
    /// Text that the next key replaces, such as `BREAK AT 30`.
    Message(String),
    /// The program line with this index.
    Listed(usize),
    /// What a reserve key holds. Typing replaces it.
    Shorthand(Key),
    /// An error, and the entry that caused it.
    Error(Fault, Option<Entry>),

    Running,
    /// Time must pass before the program goes on. A `PAUSE` shows its output meanwhile.
    Holding(Duration, Option<Output>),
    /// At a `PRINT`.
    Showing(Output),
    /// `DEBUG` has stopped after this line.
    Stepped(LineNumber),
    Tape(TapeJob),
}

/// A line being typed.
#[derive(Clone)]
pub(crate) struct Entry {
    pub editor: Editor,
    pub purpose: Purpose,
}

#[derive(Clone)]
pub(crate) enum Purpose {
    /// A calculation, a command or a program line.
    Command,
    Answer(Prompt),
    Shorthand(Key),
}

impl State {
    /// Whether keys must wait.
    pub fn is_busy(&self) -> bool {
        matches!(self, State::Running | State::Holding(..) | State::Tape(_))
    }

    /// The `INPUT` that is waiting.
    pub fn question(&self) -> Option<&Prompt> {
        match self {
            State::Editing(Entry {
                purpose: Purpose::Answer(prompt),
                ..
            }) => Some(prompt),
            _ => None,
        }
    }
}
