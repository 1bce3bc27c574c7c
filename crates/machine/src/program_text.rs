//! The program as it was written, which the machine only carries from one start to the next.

use std::path::PathBuf;
use std::sync::Arc;

use crate::Machine;

/// What memory does not hold of a program. The machine saves it, and never reads or changes it.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct ProgramText {
    /// The listing, with its comments and any rows that cannot be read.
    pub text: String,
    /// What the program is called.
    pub name: Option<String>,
    /// The files that it was last read from or written to.
    pub paths: Vec<PathBuf>,
    /// The CRC-32 of their bytes at that time.
    pub file_sum: u32,
    /// The CRC-32 of `text` at that time.
    pub text_sum: u32,
}

impl Machine {
    /// What was given to [`Machine::set_program_text`]. The program may have changed since.
    pub fn program_text(&self) -> Option<&ProgramText> {
        self.text.as_deref()
    }

    /// Gives the machine a text to save with its memory.
    pub fn set_program_text(&mut self, text: Option<ProgramText>) {
        self.text = text.map(Arc::new);
    }
}
