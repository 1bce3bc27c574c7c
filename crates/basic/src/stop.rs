//! Why the interpreter hands control back.

use crate::{Fault, LineNumber, Output, Text, Value};

/// Why [`Interpreter::run`](crate::Interpreter::run) returned. The caller owns the waiting, and
/// runs it again to go on.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Stop {
    /// Show this until ENTER is pressed.
    Print(Output),
    /// Show this for 0.85 s.
    Pause(Output),
    /// The teletype has finished this line, and does not wait.
    Typed(Output),
    /// Ask, and pass the reply to [`Interpreter::answer`](crate::Interpreter::answer).
    Input(Prompt),
    /// Beep this many times, at least once.
    Beep(u32),
    /// Work the tape.
    Tape(TapeCommand),
    /// `STOP` was reached in this line, or the line has a breakpoint and is about to run.
    Break(LineNumber),
    /// The program has left this line. Only [`Interpreter::step`](crate::Interpreter::step) says so.
    Stepped(LineNumber),
    /// The run goes on after something that the `dartmouth` model only reports, or that a real
    /// pocket computer may refuse.
    Warning(Fault),
    /// The program failed, and cannot go on.
    Error(Fault),
    /// The program is over.
    End,
    /// The budget of statements is used up, or the statement limit is reached.
    OutOfTime,
}

/// What `INPUT` shows.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Prompt {
    /// The unfinished teletype line that leads up to the question. It has been given as output too.
    pub lead: String,
    /// The question.
    pub text: String,
    /// Whether it stays in front of what is typed.
    pub stays: bool,
    /// Whether the answer is taken as bare text, and not as an expression.
    pub wants_text: bool,
}

/// A statement that needs the tape.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum TapeCommand {
    /// `CHAIN`: load the program of this name, and run it from the top or from a line or label.
    Chain(Text, Option<Value>),
    /// `PRINT#`: save the cells from this subscript up.
    SaveCells(Text, usize),
    /// `INPUT#`: load the cells from this subscript up.
    LoadCells(Text, usize),
}
