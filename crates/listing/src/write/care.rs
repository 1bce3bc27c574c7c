//! The promise that text reads back as the program that it was written from.
//!
//! With every kind of [`Care`] taken it must. Each is then dropped if the text reads back without.

use pc1211_basic::Model;

use crate::listing::Listing;
use crate::options::Options;
use crate::plain::Row;
use crate::read::read;
use crate::scan::Scanner;
use crate::text::{Encoding, plain_character};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Care {
    /// Move the rows that are out of order.
    Sort,
    /// Put the exact heading above them all.
    Heading,
    /// Put a comment above each appended part.
    Parts,
    /// Spell anew each line that can be read in another way.
    Respell,
    /// Make a comment of each line that another of its number replaced.
    HideReplaced,
    /// Make a comment of each line whose number the program lacks.
    HideUnused,
}

/// The text with the least care that it needs. The first kinds are the first to be dropped.
pub(super) fn with_least(
    kinds: &[Care],
    write: impl Fn(&[Care]) -> String,
    reads_back: impl Fn(&str) -> bool,
) -> String {
    let careless = write(&[]);
    if reads_back(&careless) {
        return careless;
    }
    let mut needed = kinds.to_vec();
    for kind in kinds {
        let fewer = Vec::from_iter(needed.iter().copied().filter(|other| other != kind));
        if !fewer.is_empty() && reads_back(&write(&fewer)) {
            needed = fewer;
        }
    }
    write(&needed)
}

/// What [`read()`] makes of text, with all the memory there can be.
pub(super) fn read_back(text: &str, model: Option<Model>) -> Option<Listing> {
    let mut options = Options::default();
    (options.model, options.memory) = (model, Some(Model::MOST_STEPS));
    options.encoding = Some(Encoding::Utf8);
    read(text.as_bytes(), &options).ok()
}

/// A line and the blanks or comment after it. If the line would take that in, as an open string
/// does, the comment gets a row of its own.
pub(super) fn with_comment(
    line: &str,
    comment: &str,
    row_end: &str,
    model: &Model,
    is_exact: bool,
) -> String {
    let exact = is_exact.then_some(model.dialect);
    let read = |row: &str| Row::read(Scanner::default(), row, 0..row.len(), exact);
    let body = |row: &str| read(row).body.text();
    let together = [line, comment].concat();
    match comment.trim_start() {
        _ if body(&together) == body(line) => together,
        "" => line.to_owned(),
        comment => [line, row_end, comment].concat(),
    }
}

/// The kind of row end that a text uses first.
pub(super) fn row_end(text: &str) -> &'static str {
    match text.find(['\r', '\n']).map(|at| &text[at..]) {
        Some(rest) if rest.starts_with("\r\n") => "\r\n",
        Some(rest) if rest.starts_with('\r') => "\r",
        _ => "\n",
    }
}

pub(super) fn is_comment(text: &str) -> bool {
    let first = text.trim_start().chars().next();
    first.map(plain_character) == Some('\'')
}
