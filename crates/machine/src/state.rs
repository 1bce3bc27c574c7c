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
    Editing(Draft),
    /// The value of a calculation.
    Result(Output),
    /// Text that the next key replaces, such as the reply to `MEM`.
    Message(String),
    /// `BREAK AT` this line.
    Break(LineNumber),
    /// The program line with this index.
    Listed(usize),
    /// What a reserve key holds. Typing replaces it.
    Shorthand(Key),
    /// An error, and the entry that caused it.
    Error(Fault, Option<Draft>),

    Running,
    /// Time must pass before the program goes on. A `PAUSE` shows its output meanwhile.
    Holding(Duration, Option<Output>),
    /// At a `PRINT`.
    Showing(Output),
    /// `DEBUG` or ↓ has stopped after this line.
    Stepped(LineNumber),
    Tape(TapeJob),
}

/// A line being typed.
#[derive(Clone)]
pub(crate) struct Draft {
    pub editor: Editor,
    pub purpose: Purpose,
}

impl Draft {
    /// Its text, unless it is an answer or a shorthand.
    pub fn command(&self) -> Option<String> {
        matches!(self.purpose, Purpose::Command).then(|| self.editor.source())
    }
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
            State::Editing(Draft {
                purpose: Purpose::Answer(prompt),
                ..
            }) => Some(prompt),
            _ => None,
        }
    }
}
