//! Tells the user of each row that was joined, left out or open to another reading.

use pc1211_basic::Dialect;

use crate::note::{excerpt, visible};
use crate::plain::line::Draft;
use crate::plain::wording::{Syntax, syntax};
use crate::text::source::{SourceText, Span};
use crate::{Error, Note, flags};

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Ambiguity {
    Skipped,
    BareNumber,
    MayBeRest,
    NumberOrRest,
    NoNumber,
    QuotedComment,
    MarginNote,
    Column,
}

impl Ambiguity {
    pub fn report(self, row: Span, source: &SourceText) -> Result<Note, Error> {
        let (message, help) = match self {
            Ambiguity::Skipped => (
                "is not taken as part of the listing",
                "give it a line number if it is program, or put `'` before it if it is not",
            ),
            Ambiguity::BareNumber => (
                "is a number with no statement, and is left out",
                "if it ends the line above, put it on that row",
            ),
            Ambiguity::MayBeRest => (
                "is read as a line, but may be the rest of the one above",
                "if the page wrapped that line, put it on one row",
            ),
            Ambiguity::MarginNote => (
                "is taken as a note in the margin, and left out",
                "put `'` before it if it is one, or close the gap if it is program",
            ),
            Ambiguity::Column => (
                "is read as a line of its own, which shares a row with other text",
                "put each line on a row of its own to be sure",
            ),
            Ambiguity::NumberOrRest => (
                "may be a bare line number or the rest of the line above",
                "put it on the row above, or take it out",
            ),
            Ambiguity::NoNumber => (
                "has no line number",
                "give it one, or put it on the row above after a `:`",
            ),
            Ambiguity::QuotedComment => (
                "has a comment from the `'` on, not a string",
                "a string stands between `\"` signs",
            ),
        };
        let (message, place) = (
            format!("{} {message}", quote(&row, source)),
            source.place(row),
        );
        match self {
            Ambiguity::NumberOrRest | Ambiguity::NoNumber => {
                Err(Error::new(message).help(help).at(place))
            }
            _ => Ok(Note::warning(message, place).help(help)),
        }
    }
}

/// A line that was put together from several rows is taken only if it then parses.
pub(crate) fn report_joins(draft: &Draft, source: &SourceText) -> Result<Option<Note>, Error> {
    let (Some(first), Some(last)) = (draft.rest.first(), draft.rest.last()) else {
        return Ok(None);
    };
    let (number, place) = (draft.head.number, source.place(first.clone()));
    let rows = match draft.rest.len() {
        1 => quote(first, source),
        _ => format!(
            "the text in rows {} to {}",
            place.row,
            source.row_number(last.start)
        ),
    };
    // A character that no model has gets an error of its own.
    if draft.code.lexemes(Dialect::Teletype).is_ok() && syntax(&draft.code) != Syntax::Sound {
        let message =
            format!("{rows} is not a line, and line {number} does not parse with it added");
        let help =
            flags::or_repair("put each line on one row, and `'` before a row that is not program");
        return Err(Error::new(message).help(help).at(place));
    }
    let message = format!("{rows} is read as the rest of line {number}");
    let help = format!(
        "the line is now `{}`; put it on one row to be sure",
        draft.code.text()
    );
    Ok(Some(Note::warning(message, place).help(visible(&help))))
}

fn quote(row: &Span, source: &SourceText) -> String {
    format!("`{}`", excerpt(source.text[row.clone()].trim()))
}
