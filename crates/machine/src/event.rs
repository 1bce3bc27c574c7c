//! What the machine tells its host.

use std::time::Duration;

use pc1211_basic::{Fault, LineNumber, Output};

/// Something that has happened.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Event {
    /// A program has been started.
    Started,
    /// `PRINT` shows this and waits for ENTER.
    Print(Output),
    /// `PAUSE` shows this for a moment.
    Pause(Output),
    /// The teletype has finished a line.
    Typed(Output),
    /// The printer has printed a line of up to 16 characters.
    Paper(String),
    /// This many beeps begin, each [`BEEP_LENGTH`](crate::BEEP_LENGTH) after the last.
    Beep(u32),
    /// `INPUT` has begun to wait: see [`Machine::question`](crate::Machine::question).
    Asked,
    /// `INPUT` has taken an answer.
    Answered {
        /// What it asked.
        prompt: String,
        /// What was typed.
        answer: String,
    },
    /// A calculation was entered in RUN or DEF mode.
    Calculated {
        /// What was typed.
        entry: String,
        /// What it shows.
        result: Output,
    },
    /// A typed line is stored, or its number alone has deleted it.
    Edited(LineNumber),
    /// Storing a line, `LIST` or `MEM` shows this text, which may be longer than the display.
    Replied(String),
    /// Something is worth knowing, and the machine goes on.
    Warning(Fault),
    /// The program has left a line, under `DEBUG` or [`Machine::set_trace`](crate::Machine::set_trace).
    Stepped(LineNumber),
    /// `STOP`, a breakpoint or the ON key has stopped the program in this line.
    Break(LineNumber),
    /// The display shows an error.
    Failed(Fault),
    /// The program is over.
    Ended,
}

/// What the machine needs next.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Activity {
    /// A key. No program is running.
    Idle,
    /// ENTER, at a `PRINT`.
    Showing,
    /// An answer to `INPUT`.
    Asking,
    /// Another call of [`Machine::advance`](crate::Machine::advance), at once.
    Working,
    /// This much time, for a pause, a beep or the real machine's pace.
    Holding(Duration),
    /// The tape: see [`Machine::tape_request`](crate::Machine::tape_request).
    Tape,
}
