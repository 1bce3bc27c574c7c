//! Finds the columns and the margin of a page, and gives its text in reading order.

mod columns;
mod divide;
mod gap;
mod margin;

use std::collections::HashSet;

use pc1211_basic::{Dialect, Token};

use crate::Error;
use crate::code::Code;
use crate::guess::doubt::Ambiguity;
use crate::plain::row::TextRow;
use crate::plain::size_limit::SizeLimit;
use crate::plain::wording::{Syntax, Wording, syntax};
use crate::text::source::{SourceText, Span};
use columns::Columns;
use divide::Neighbours;
use gap::{Gap, Piece};

const MAX_TEXT_ROWS: usize = 50_000;

/// How many rows above and below show where a row's columns are.
const REACH: usize = 8;
const MAX_COLUMNS: usize = 8;

/// A row, or the part of one that stands in one column.
pub(crate) struct Segment {
    pub span: Span,
    pub follows_blank: bool,
    /// What the user must be told if it is part of the listing.
    pub ambiguities: Vec<(Ambiguity, Span)>,
}

struct Page<'a> {
    text: &'a str,
    /// How many more characters may be parsed on trial.
    effort_left: std::cell::Cell<usize>,
    /// The line numbers so far.
    numbers: HashSet<u32>,
    columns: Columns,
    /// Where the note in the row above starts.
    margin: Option<usize>,
    /// Whether the last row seems part of a listing.
    is_in_listing: bool,
    has_told_of_columns: bool,
}

/// A row that is not blank.
struct PageRow {
    /// The byte at which its indent starts.
    start: usize,
    piece: Piece,
    follows_blank: bool,
}

/// The segments that are not blank.
pub(crate) fn segments(source: &SourceText, size_limit: &SizeLimit) -> Result<Vec<Segment>, Error> {
    let (text, rows) = (&source.text, rows(source)?);
    let mut page = Page {
        text,
        effort_left: size_limit.trial_characters().into(),
        numbers: HashSet::new(),
        columns: Columns::default(),
        margin: None,
        is_in_listing: false,
        has_told_of_columns: false,
    };
    let divide = |page: &Page, index: usize, near: &[Vec<Gap>]| {
        let gaps = near.iter().flat_map(|gaps| gaps.iter().take(MAX_COLUMNS));
        let columns = gaps
            .filter(|gap| gap.width > 1)
            .map(|gap| gap.right.position)
            .collect();
        let next_number = rows.get(index + 1).and_then(|next| next.piece.number(text));
        page.divisions(
            &rows[index].piece,
            &Neighbours {
                columns,
                are_divided: !near.is_empty(),
                next_number,
            },
        )
    };
    // Rows that divide by themselves show where the others do.
    let alone: Vec<Vec<Gap>> = (0..rows.len())
        .map(|index| divide(&page, index, &[]))
        .collect();
    for (index, row) in rows.iter().enumerate() {
        let near = &alone[index.saturating_sub(REACH)..rows.len().min(index + REACH + 1)];
        let aligned = near
            .iter()
            .any(|gaps| !gaps.is_empty())
            .then(|| divide(&page, index, near));
        let below = rows.get(index + 1).filter(|next| !next.follows_blank);
        let is_above_line = below.is_some_and(|next| page.may_start_line(&next.piece));
        page.add(
            row,
            aligned.as_ref().unwrap_or(&alone[index]),
            is_above_line,
        );
        if page.is_spent() {
            return Err(size_limit.error());
        }
    }
    Ok(page.columns.finish())
}

fn rows(source: &SourceText) -> Result<Vec<PageRow>, Error> {
    let (mut rows, mut follows_blank) = (Vec::new(), true);
    for span in source.rows() {
        let (start, piece) = (span.start, Piece::of_row(&source.text, span));
        let is_blank = piece.span.is_empty();
        if !is_blank {
            rows.push(PageRow {
                start,
                piece,
                follows_blank,
            });
        }
        if rows.len() > MAX_TEXT_ROWS {
            let message = format!("the text is longer than the limit of {MAX_TEXT_ROWS} rows");
            return Err(Error::new(message).help("put the listing in a file of its own"));
        }
        follows_blank = is_blank;
    }
    Ok(rows)
}

impl Segment {
    fn new(span: Span, follows_blank: bool) -> Segment {
        Segment {
            span,
            follows_blank,
            ambiguities: Vec::new(),
        }
    }
}

impl Page<'_> {
    /// Gives each part of a row to its column, without its note.
    fn add(&mut self, row: &PageRow, divisions: &[Gap], is_above_line: bool) {
        let margin_above = self.margin.take().filter(|_| !row.follows_blank);
        let is_below_listing = self.is_in_listing && !row.follows_blank;
        let last = divisions.last().map_or(&row.piece, |gap| &gap.right);
        let pieces = divisions.iter().map(|gap| &gap.left).chain([last]);
        let are_set_off = [true]
            .into_iter()
            .chain(divisions.iter().map(|gap| gap.width > 1));
        let mut column = 0;
        for (piece, is_set_off) in pieces.zip(are_set_off) {
            let position = is_set_off.then_some(piece.position);
            column = column.max(position.map_or(0, |position| self.columns.at(position)));
            let mut segment = Segment::new(piece.span.clone(), column == 0 && row.follows_blank);
            if let Some((end, note)) =
                self.note(piece, margin_above, is_below_listing || is_above_line)
            {
                self.margin = Some(note.position);
                segment.span.end = end;
                segment.ambiguities.push((Ambiguity::MarginNote, note.span));
            }
            let is_line =
                self.may_start_line(piece) && self.row(segment.span.clone()).is_likely_line();
            let number = piece.number(self.text).filter(|_| is_line);
            self.numbers.extend(number);
            self.is_in_listing = is_line
                || column > 0
                || !divisions.is_empty()
                || self.margin.is_some()
                || (is_below_listing && self.columns.is_open() && self.may_be_rest(piece));
            if column == 0 {
                segment.span.start = row.start;
                self.add_to_first_column(segment, piece, number);
            } else {
                if is_line && !std::mem::replace(&mut self.has_told_of_columns, true) {
                    segment
                        .ambiguities
                        .push((Ambiguity::Column, segment.span.clone()));
                }
                self.columns.push(column, segment, number, position);
            }
            column += 1;
        }
    }

    fn add_to_first_column(&mut self, mut segment: Segment, piece: &Piece, number: Option<u32>) {
        self.has_told_of_columns &= self.is_in_listing || self.columns.is_open();
        let correction = (!self.is_in_listing)
            .then(|| self.correction(piece))
            .flatten();
        if let Some(gap) = &correction {
            segment.span.end = gap.left.span.end;
        }
        self.columns.push_first(segment, number, self.is_in_listing);
        if let Some(Gap { right, .. }) = correction {
            let number = right.number(self.text);
            self.columns
                .push_first(Segment::new(right.span, true), number, true);
        }
    }

    fn may_be_rest(&self, piece: &Piece) -> bool {
        let row = self.row(piece.span.clone());
        !row.is_boundary() && !row.is_rule_or_prompt() && !Wording::of(&row.code).is_wordy()
    }

    fn row(&self, span: Span) -> TextRow {
        TextRow::new(self.text, span, false)
    }

    fn syntax(&self, code: &Code) -> Syntax {
        self.effort_left
            .update(|left| left.saturating_sub(code.0.len().max(16)));
        if self.is_spent() {
            Syntax::Faulty
        } else {
            syntax(code)
        }
    }

    fn is_spent(&self) -> bool {
        self.effort_left.get() == 0
    }

    /// Whether statements are sound, and end in nothing that invites more, as `PRINT` and a label do.
    fn is_complete(&self, code: &Code) -> bool {
        let lexemes = code.active_lexemes(Dialect::Teletype);
        let is_open = lexemes.last().is_none_or(|last| match last.token {
            Token::QUOTE => lexemes.len() == 1,
            token => matches!(
                token,
                Token::PRINT
                    | Token::PAUSE
                    | Token::USING
                    | Token::SEMICOLON
                    | Token::COMMA
                    | Token::COLON
            ),
        });
        !is_open && self.syntax(code) == Syntax::Sound
    }
}
