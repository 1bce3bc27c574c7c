//! Exit statuses, and the errors that end a command.

use std::path::Path;
use std::{fmt, io};

use crate::diagnostic::Diagnostic;

/// Scripts rely on these numbers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    Done = 0,
    /// A BASIC error, or faults found by `check`.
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
        Failure::new(format!("{}: {cause}", path.display()))
    }

    pub fn help(self, help: impl Into<String>) -> Failure {
        match self {
            Failure::Unusable(diagnostic) => diagnostic.help(help).into(),
            Failure::ClosedPipe => self,
        }
    }

    /// For a message that has its own heading.
    pub fn cause(&self) -> String {
        match self {
            Failure::Unusable(diagnostic) => diagnostic.cause(),
            Failure::ClosedPipe => "the output was closed".to_owned(),
        }
    }

    pub fn report(self) -> Status {
        match self {
            Failure::Unusable(diagnostic) => {
                diagnostic.emit();
                Status::Unusable
            }
            Failure::ClosedPipe => Status::Done,
        }
    }
}

/// One line, for where there is no room for more.
impl fmt::Display for Failure {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "error: {}", self.cause())
    }
}

impl From<Diagnostic> for Failure {
    fn from(diagnostic: Diagnostic) -> Failure {
        Failure::Unusable(Box::new(diagnostic))
    }
}

/// For standard output. Errors of other files go through [`Failure::at`].
impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Failure {
        match error.kind() {
            io::ErrorKind::BrokenPipe => Failure::ClosedPipe,
            _ => Failure::new(format!("cannot write the output: {error}")),
        }
    }
}
