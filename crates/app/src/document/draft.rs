//! The document as an editor shows it: its text, and what is wrong with it.

use std::ops::Range;

use pc1211_basic::{check, warnings};
use pc1211_listing::Place;

use super::Document;
use crate::diagnostic::{Diagnostic, Severity};
use crate::front_end::FrontEnd;

/// More remarks than this are not given.
const MAX_REMARKS: usize = 100;

/// The program as text for an editor, and what is wrong with it.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Draft {
    /// The program as it was written. Its lines end in `\n`.
    pub text: String,
    /// In the order of their places.
    pub remarks: Vec<Remark>,
    /// Whether memory lacks some rows, since they cannot be read.
    pub is_refused: bool,
}

/// A fault in a [`Draft`], or a warning.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Remark {
    /// Whether it stops the program from being read or from running.
    pub is_error: bool,
    /// The cause, and what to try.
    pub message: String,
    /// The bytes of the text that are meant. An empty range points at one position.
    pub span: Option<Range<usize>>,
}

impl Draft {
    pub(super) fn of(document: &Document, front_end: FrontEnd) -> Draft {
        let text = document.text.replace("\r\n", "\n").replace('\r', "\n");
        let (listing, model) = (document.listing(), &document.model);
        let left_out = listing.left_out.iter().map(|error| {
            let diagnostic = Diagnostic::of_unplaced_error(error.clone());
            (diagnostic, error.place.clone())
        });
        let faults = check(&listing.program, model).into_iter();
        let faults = faults.map(|it| (Diagnostic::of_fault(&it), it));
        let warnings = warnings(&listing.program, model).into_iter();
        let warnings = warnings.map(|it| (Diagnostic::of_warning(&it), it));
        let checked = faults.chain(warnings).map(|(diagnostic, fault)| {
            let place = fault.line_index().map(|it| listing.place(it, fault.span()));
            (diagnostic, place)
        });
        let notes = listing.notes.iter().map(|note| {
            let mut diagnostic = Diagnostic::warning(&note.message);
            diagnostic.help.clone_from(&note.advice);
            (diagnostic, note.place.clone())
        });
        let all = left_out.chain(checked).chain(notes).take(MAX_REMARKS);
        let mut remarks = Vec::from_iter(all.map(|(diagnostic, place)| Remark {
            is_error: diagnostic.severity == Severity::Error,
            message: front_end.advise(&diagnostic),
            span: place.and_then(|place| span(&text, &place)),
        }));
        remarks.sort_by_key(|it| it.span.as_ref().map(|span| span.start));
        Draft {
            is_refused: !listing.left_out.is_empty(),
            remarks,
            text,
        }
    }
}

/// The whole row is meant where the reader has had to change it, as it does to remove markup.
fn span(text: &str, place: &Place) -> Option<Range<usize>> {
    let mut rows = text.split_inclusive('\n');
    let start: usize = rows
        .by_ref()
        .take(place.row.checked_sub(1)?)
        .map(str::len)
        .sum();
    let row = rows.next()?.trim_end_matches('\n');
    let within = match row.replace('\t', " ").find(&place.text) {
        Some(at) => at + place.span.start..at + place.span.end,
        None => 0..row.len(),
    };
    row.get(within.clone())?;
    Some(start + within.start..start + within.end)
}
