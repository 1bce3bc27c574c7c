//! Exit statuses, and the errors that end a command.

use std::io::Write;
use std::path::Path;
use std::{fmt, io};

use pc1211_app::Diagnostic;

use crate::report::emit;

/// Scripts rely on these numbers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    Done = 0,
    /// A BASIC error, faults found by `check`, or a refusal by `renumber`.
    Fault = 1,
    /// Bad usage, or a file that cannot be read or written.
    Unusable = 2,
    /// `verify` or `test` found a difference.
    Differs = 3,
    /// Stopped early by a limit or the end of input.
    Stopped = 4,
}

pub type Result<T> = std::result::Result<T, Failure>;

/// Why a command cannot go on.
#[derive(Debug)]
pub enum Failure {
    Unusable(Box<Diagnostic>),
    /// Whoever was reading our output has gone, which is no fault.
    ClosedPipe,
}

impl Failure {
    pub fn new(message: impl fmt::Display) -> Failure {
        Diagnostic::error(message).into()
    }

    /// A failure that names its file.
    pub fn at(path: &Path, cause: impl fmt::Display) -> Failure {
        Diagnostic::in_file(path, cause).into()
    }

    pub fn report(self) -> Status {
        match self {
            Failure::Unusable(diagnostic) => {
                emit(&diagnostic);
                Status::Unusable
            }
            Failure::ClosedPipe => Status::Done,
        }
    }
}

impl From<Diagnostic> for Failure {
    fn from(diagnostic: Diagnostic) -> Failure {
        Failure::Unusable(Box::new(diagnostic))
    }
}

impl From<Box<Diagnostic>> for Failure {
    fn from(diagnostic: Box<Diagnostic>) -> Failure {
        Failure::Unusable(diagnostic)
    }
}

/// For standard output. Errors of other files go through [`Failure::at`].
impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Failure {
        const ERROR_PIPE_NOT_CONNECTED: Option<i32> = Some(233);
        match error.kind() {
            io::ErrorKind::BrokenPipe => Failure::ClosedPipe,
            _ if cfg!(windows) && error.raw_os_error() == ERROR_PIPE_NOT_CONNECTED => {
                Failure::ClosedPipe
            }
            _ => Failure::new(format!("cannot write the output: {error}")),
        }
    }
}

/// Prints a line for a command whose status is its result. A closed pipe does not stop such a
/// command, since it must still find that status.
pub fn print_line(line: impl fmt::Display) -> Result<()> {
    match writeln!(io::stdout(), "{line}").map_err(Failure::from) {
        Err(Failure::ClosedPipe) => Ok(()),
        other => other,
    }
}
