//! What the reader reports.

use std::fmt;
use std::ops::Range;
use std::time::Duration;

use crate::File;
use crate::error::TapeTime;

/// A file and its place on the tape.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Found {
    /// All that was heard. **It is intact only if `damage` is empty.** Damaged bytes keep their
    /// place and hold the best guess, or `FF` where nothing was heard.
    pub file: File,
    /// When its first byte starts, after the lead.
    pub start: Duration,
    /// When its last byte ends.
    pub end: Duration,
    /// What cannot be trusted, in order.
    pub damage: Vec<Damage>,
}

/// A part of a file that cannot be trusted. It displays as `a failed sum at 0:05.2`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Damage {
    /// The time on the tape.
    pub at: Duration,
    /// The bytes of [`Content::body`](crate::Content::body), in which a cell takes 8. It is empty
    /// where only the name, or only what should have followed, is affected.
    pub bytes: Range<usize>,
    /// What is wrong.
    pub cause: Cause,
}

/// Why part of a file cannot be trusted.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Cause {
    /// The bytes do not add up to their sum.
    Sum,
    /// The signal is missing.
    Dropout,
    /// The signal can be read in more than one way, and no sum decides.
    Unclear,
    /// The name is damaged or missing, and so may be the start of the body.
    Name,
    /// The file stops without its closing byte.
    CutOff,
}

impl fmt::Display for Damage {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let cause = match self.cause {
            Cause::Sum => "a failed sum",
            Cause::Dropout => "a dropout",
            Cause::Unclear => "an unclear signal",
            Cause::Name => "a damaged or missing name",
            Cause::CutOff => "the file is cut off",
        };
        write!(f, "{cause} at {}", TapeTime(self.at))
    }
}
