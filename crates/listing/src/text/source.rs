//! The text, row by row.

use std::ops::Range;

use super::encoding::Encoding;
use crate::note::{Place, visible};

/// Bytes of the source text.
pub(crate) type Span = Range<usize>;

pub(crate) const ROW_ENDS: [char; 5] = ['\n', '\r', '\u{85}', '\u{2028}', '\u{2029}'];

/// How many bytes a [`Place`] shows on each side of its start.
const REACH: usize = 400;

#[derive(Clone, Debug)]
pub(crate) struct SourceText {
    pub text: String,
    /// The encoding of its file, if that had to be guessed.
    pub guessed_encoding: Option<Encoding>,
    row_starts: Vec<usize>,
    /// For unwrapped text, the number that each row has in the file.
    file_rows: Vec<usize>,
}

impl SourceText {
    pub fn new(text: String) -> SourceText {
        let ends = text.match_indices(ROW_ENDS);
        let ends = ends.filter(|&(at, _)| !text[at..].starts_with("\r\n"));
        let mut row_starts = vec![0];
        row_starts.extend(ends.map(|(at, end)| at + end.len()));
        SourceText {
            text,
            guessed_encoding: None,
            row_starts,
            file_rows: Vec::new(),
        }
    }

    /// A text made from this one, with the byte of this one at which each of its rows starts.
    pub fn derive(&self, text: String, origins: &[usize]) -> SourceText {
        SourceText {
            guessed_encoding: self.guessed_encoding,
            file_rows: origins.iter().map(|&at| self.row_number(at)).collect(),
            ..SourceText::new(text)
        }
    }

    pub fn is_derived(&self) -> bool {
        !self.file_rows.is_empty()
    }

    pub fn rows(&self) -> impl Iterator<Item = Span> {
        self.rows_from(0)
    }

    pub fn rows_from(&self, index: usize) -> impl Iterator<Item = Span> {
        (index..self.row_starts.len()).map(|index| self.row(index))
    }

    /// The index of the row that holds this byte.
    pub fn row_index(&self, offset: usize) -> usize {
        self.row_starts.partition_point(|&start| start <= offset) - 1
    }

    pub fn row_at(&self, offset: usize) -> Span {
        self.row(self.row_index(offset))
    }

    /// The byte at which the row below this byte's starts, or the end of the text.
    pub fn next_row_start(&self, offset: usize) -> usize {
        let next = self.row_starts.get(self.row_index(offset) + 1);
        next.copied().unwrap_or(self.text.len())
    }

    /// The number of the file's row that holds this byte, from 1.
    pub fn row_number(&self, offset: usize) -> usize {
        let index = self.row_index(offset);
        self.file_rows.get(index).copied().unwrap_or(index + 1)
    }

    /// As much of the span as lies in its first row.
    pub fn place(&self, span: Span) -> Place {
        let row = self.row_at(span.start);
        let start = span.start.min(row.end);
        let from = self.boundary(start.saturating_sub(REACH).max(row.start));
        let to = self.boundary((start + REACH).min(row.end));
        let end = span.end.clamp(start, to);
        let cut = |is_cut| if is_cut { "…" } else { "" };

        let mut text = cut(from > row.start).to_owned() + &visible(&self.text[from..start]);
        let meant = visible(&self.text[start..end]);
        let span = text.len()..text.len() + meant.len();
        text.extend([&meant, &visible(&self.text[end..to]), cut(to < row.end)]);
        let row = self.row_number(start);
        Place { row, text, span }
    }

    fn row(&self, index: usize) -> Span {
        let start = self.row_starts[index];
        let next = self.row_starts.get(index + 1);
        let next = next.copied().unwrap_or(self.text.len());
        start..start + self.text[start..next].trim_end_matches(ROW_ENDS).len()
    }

    fn boundary(&self, offset: usize) -> usize {
        let start = (0..=offset).rfind(|&at| self.text.is_char_boundary(at));
        start.unwrap_or(0)
    }
}
