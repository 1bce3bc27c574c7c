//! What reading gives.

use std::ops::Range;

use pc1211_basic::{LineNumber, Model, Program};

use crate::note::{Error, Note, Place};
use crate::text::{SourceText, Span};

/// A program, and how it was read.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Listing {
    /// Its lines. They fit the model, unless a note says otherwise; their syntax may be faulty.
    pub program: Program,
    /// The model that was asked for or that the listing needs, with the memory that was asked for.
    pub model: Model,
    /// The name in a row `PROGRAM "NAME"` above it.
    pub name: Option<String>,
    /// What the user should be told: the choice of model, then the rest from the top.
    pub notes: Vec<Note>,
    /// The lines to delete, which only [`read_corrections`](crate::read_corrections) gives.
    pub deleted: Vec<LineNumber>,
    /// The rows that cannot be read, from the top, which only [`read_rows`](crate::read_rows) gives.
    pub left_out: Vec<Error>,
    pub(crate) source: SourceText,
    /// Where each line stands in it.
    pub(crate) spans: Vec<LineSpans>,
}

#[derive(Clone, Debug)]
pub(crate) struct LineSpans {
    pub number: Span,
    pub tokens: Vec<Span>,
    /// Each of its rows, without indent, comment or note.
    pub rows: Vec<Span>,
}

impl Listing {
    /// Where some tokens of a line stand in the text; of a wrapped line, the first row that has any.
    ///
    /// An empty range points at one position, which may be the line's end. A line that the
    /// listing lacks gives the start of the text.
    pub fn place(&self, line_index: usize, tokens: Range<usize>) -> Place {
        let Some(line) = self.spans.get(line_index) else {
            return self.source.place(0..0);
        };
        let line_end = line.tokens.last().unwrap_or(&line.number).end;
        let first = line.tokens.get(tokens.start);
        let start = first.map_or(line_end, |first| first.start);
        let meant = line.tokens.iter().take(tokens.end).skip(tokens.start);
        let end = meant.last().map_or(start, |last| last.end);
        self.source.place(start..end)
    }
}
