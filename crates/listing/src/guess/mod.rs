//! Finds the lines in a text that cannot be read as it stands.
//!
//! The steps are [`unwrap`], [`segments`] and [`listings`]. None of them changes a valid line
//! without clear evidence, so one faulty row does not put the others in doubt.

pub(crate) mod choose;
mod find;
pub(crate) mod join;
pub(crate) mod layout;
pub(crate) mod likeness;
mod markup;
pub(crate) mod repair;
mod words;
mod wrapping;

use crate::plain::{Row, SizeLimit, TextLine, TextListing};
use crate::text::SourceText;
pub(crate) use find::listings;
pub(crate) use layout::segments;

/// The text as its reader saw it. Its rows keep the numbers that they have in the file.
pub(crate) fn unwrap(source: SourceText) -> SourceText {
    markup::unwrap(&source).unwrap_or(source)
}

/// Whether there is clear evidence against the plain reading of a title and valid lines.
pub(crate) fn objects(listing: &TextListing, source: &SourceText, limit: SizeLimit) -> bool {
    let start = listing.lines.first().map_or(0, |first| first.span().start);
    let title = source.rows().take_while(|row| row.end < start);
    let mut title = title.map(|span| Row::with_slips(&source.text, span));
    let is_prose = |line: &TextLine| words::has_phrase(&line.code.statement_text(), true);
    let has_columns_or_notes =
        || segments(source, limit).map_or(true, |all| all.iter().any(|it| !it.doubts.is_empty()));
    title.any(|row| row.hides_line() || row.head.is_some_and(|head| head.is_damaged))
        || listing.lines.iter().any(is_prose)
        || wrapping::has_cut_number(&listing.lines)
        || markup::unwrap(source).is_some()
        || has_columns_or_notes()
}
