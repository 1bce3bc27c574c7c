//! What the user is told of a row that was left out or is open to another reading.

use crate::note::{Error, Note, excerpt};
use crate::text::{SourceText, Span};

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Doubt {
    Skipped,
    BareNumber,
    MayBeRest,
    NumberOrRest,
    NoNumber,
    QuotedComment,
    MarginNote,
    Column,
}

impl Doubt {
    /// Whether no reading is likely enough to go on with.
    pub fn is_fatal(self) -> bool {
        matches!(self, Doubt::NumberOrRest | Doubt::NoNumber)
    }

    pub fn warning(self, span: Span, source: &SourceText) -> Note {
        let (message, help) = self.words(&span, source);
        Note::warning(message, source.place(span)).help(help)
    }

    pub fn error(self, span: Span, source: &SourceText) -> Error {
        let (message, help) = self.words(&span, source);
        Error::new(message).help(help).at(source.place(span))
    }

    fn words(self, span: &Span, source: &SourceText) -> (String, &'static str) {
        use Doubt::*;
        let message = match self {
            Skipped => "is not taken as part of the listing",
            BareNumber => "is a number with no statement, and is left out",
            MayBeRest => "is read as a line, but may be the rest of the one above",
            NumberOrRest => "may be a bare line number or the rest of the line above",
            NoNumber => "has no line number",
            QuotedComment => "has a comment from the `'` on, not a string",
            MarginNote => "is taken as a note in the margin, and left out",
            Column => "is read as a line of its own, which shares a row with other text",
        };
        let help = match self {
            Skipped => "give it a line number if it is program, or put `'` before it if it is not",
            BareNumber => "if it ends the line above, put it on that row; or add `REM` to keep it",
            MayBeRest => "if the page wrapped that line, put it on one row",
            NumberOrRest => "put it on the row above, or take it out",
            NoNumber => "give it one, or put it on the row above after a `:`",
            QuotedComment => "a string stands between `\"` signs",
            MarginNote => "put `'` before it if it is one, or close the gap if it is program",
            Column => "columns or lost row ends do this: put each line on its own row to be sure",
        };
        let written = excerpt(source.text[span.clone()].trim());
        (format!("`{written}` {message}"), help)
    }
}
