//! Finds the columns and the margin of a page, and gives its text in reading order.

mod columns;
mod divide;
mod gap;
mod margin;

use std::collections::HashSet;

use pc1211_basic::{Dialect, Token};

use crate::Error;
use crate::ambiguity::Ambiguity;
use crate::classify::{Syntax, Wording, syntax};
use crate::code::Code;
use crate::row::TextRow;
use crate::size_limit::SizeLimit;
use crate::source::{SourceText, Span};
use columns::Columns;
use divide::Neighbours;
use gap::{Gap, Piece};

const MAX_ROWS: usize = 50_000;

/// How many rows above and below show where a row's columns are.
const REACH: usize = 4;

/// A row, or the part of one that stands in one column.
pub(crate) struct Cell {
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
    has_told_of_columns: bool,
}

/// The cells that are not blank.
pub(crate) fn cells(source: &SourceText, size_limit: &SizeLimit) -> Result<Vec<Cell>, Error> {
    let text = &source.text;
    let (mut rows, mut follows_blank) = (Vec::new(), true);
    for span in source.rows() {
        let is_blank = text[span.clone()].trim().is_empty();
        if !is_blank {
            rows.push((span, follows_blank));
        }
        if rows.len() > MAX_ROWS {
            let error = Error::new(format!(
                "the text is longer than the limit of {MAX_ROWS} rows"
            ));
            return Err(error.help("put the listing in a file of its own"));
        }
        follows_blank = is_blank;
    }
    let mut page = Page {
        text,
        effort_left: size_limit.trial_characters().into(),
        numbers: HashSet::new(),
        columns: Columns::default(),
        margin: None,
        has_told_of_columns: false,
    };
    let pieces: Vec<Piece> = rows
        .iter()
        .map(|(span, _)| Piece::of_row(text, span.clone()))
        .collect();
    let neighbours = |index: usize, columns| Neighbours {
        columns,
        next_number: pieces.get(index + 1).and_then(|next| next.number(text)),
    };
    // Rows that divide beyond doubt show where the others do.
    let mut sure: Vec<Vec<Gap>> = (0..rows.len())
        .map(|index| page.divisions(&pieces[index], &neighbours(index, Vec::new())))
        .collect();
    let positions: Vec<Vec<usize>> = sure
        .iter()
        .map(|gaps| {
            gaps.iter()
                .filter(|gap| gap.width > 1)
                .take(8)
                .map(|gap| gap.right.position)
                .collect()
        })
        .collect();
    let mut is_below_listing = false;
    for (index, (span, follows_blank)) in rows.iter().enumerate() {
        let columns =
            positions[index.saturating_sub(REACH)..rows.len().min(index + REACH + 1)].concat();
        let divisions = match columns.is_empty() {
            true => std::mem::take(&mut sure[index]),
            false => page.divisions(&pieces[index], &neighbours(index, columns)),
        };
        let is_above_line = rows
            .get(index + 1)
            .is_some_and(|(_, is_apart)| !is_apart && page.may_start_line(&pieces[index + 1]));
        let row = Row {
            start: span.start,
            piece: &pieces[index],
            follows_blank: *follows_blank,
            is_below_listing: is_below_listing && !follows_blank,
            is_above_line,
        };
        is_below_listing = page.add(&row, &divisions);
        if page.is_spent() {
            return Err(size_limit.error());
        }
    }
    Ok(page.columns.finish())
}

struct Row<'a> {
    /// The byte at which its indent starts.
    start: usize,
    piece: &'a Piece,
    follows_blank: bool,
    is_below_listing: bool,
    is_above_line: bool,
}

impl Page<'_> {
    /// Gives each part of a row to its column, and tells whether the row seems part of a listing.
    fn add(&mut self, row: &Row, divisions: &[Gap]) -> bool {
        let margin_above = self.margin.take().filter(|_| !row.follows_blank);
        let last = divisions.last().map_or(row.piece, |gap| &gap.right);
        let pieces = divisions.iter().map(|gap| &gap.left).chain([last]);
        let (mut column, mut is_listing) =
            (self.columns.at(row.piece.position), !divisions.is_empty());
        for (index, piece) in pieces.enumerate() {
            let is_set_off = index == 0 || divisions[index - 1].width > 1;
            if index > 0 {
                column = (column + 1).max(if is_set_off {
                    self.columns.at(piece.position)
                } else {
                    0
                });
            }
            let mut cell = Cell {
                span: piece.span.clone(),
                follows_blank: column == 0 && row.follows_blank,
                ambiguities: Vec::new(),
            };
            let is_in_listing = row.is_below_listing || row.is_above_line;
            if let Some((end, note)) = self.note(piece, margin_above, is_in_listing) {
                self.margin = Some(note.position);
                cell.span.end = end;
                cell.ambiguities.push((Ambiguity::MarginNote, note.span));
            }
            let is_line = self.may_start_line(piece) && self.is_line(&cell.span);
            let number = piece.number(self.text).filter(|_| is_line);
            self.numbers.extend(number);
            is_listing |= is_line || column > 0 || self.margin.is_some();
            if column > 0 {
                if is_line && !std::mem::replace(&mut self.has_told_of_columns, true) {
                    cell.ambiguities
                        .push((Ambiguity::Column, cell.span.clone()));
                }
                self.columns
                    .push(column, cell, number, is_set_off.then_some(piece.position));
                continue;
            }
            cell.span.start = row.start;
            is_listing = is_listing
                || (row.is_below_listing && self.columns.is_open() && self.may_be_rest(piece));
            match (!is_listing).then(|| self.correction(piece)).flatten() {
                Some(Gap { left, right, .. }) => {
                    self.columns.push_first(
                        Cell {
                            span: left.span,
                            ..cell
                        },
                        None,
                        false,
                    );
                    let number = right.number(self.text);
                    let line = Cell {
                        span: right.span,
                        follows_blank: true,
                        ambiguities: Vec::new(),
                    };
                    self.columns.push_first(line, number, true);
                }
                None => self.columns.push_first(cell, number, is_listing),
            }
        }
        is_listing
    }

    /// Where the program in a piece ends, and the note that follows it.
    fn note(
        &self,
        piece: &Piece,
        margin_above: Option<usize>,
        is_in_listing: bool,
    ) -> Option<(usize, Piece)> {
        let is_in_margin =
            |piece: &Piece| margin_above.is_some_and(|margin| margin.abs_diff(piece.position) <= 2);
        let gap = if self.may_start_line(piece) {
            self.margin(piece, is_in_listing)
        } else if is_in_margin(piece) && Wording::of(&self.row(piece.span.clone()).code).is_wordy()
        {
            return Some((piece.span.start, piece.clone()));
        } else {
            margin_above.and_then(|_| {
                piece.gaps(self.text).find(|gap| {
                    gap.width > 2
                        && gap.within == gap::Within::Statement
                        && is_in_margin(&gap.right)
                })
            })
        };
        gap.map(|gap| (gap.left.span.end, gap.right))
    }

    fn is_line(&self, span: &Span) -> bool {
        self.row(span.clone()).is_sure_line()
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
