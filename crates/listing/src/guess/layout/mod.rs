//! Finds the columns and the margin of a page, and gives its text in reading order.

mod columns;
mod divide;
mod gap;
mod margin;
mod page;

use std::collections::HashSet;

use super::likeness::Likeness;
use crate::doubt::Doubt;
use crate::note::Error;
use crate::plain::size_limit::SizeLimit;
use crate::plain::wording::Wording;
use crate::scan::Zone;
use crate::text::source::{SourceText, Span};
use columns::Columns;
use gap::{Gap, Piece};
use page::Page;

const MAX_TEXT_ROWS: usize = 50_000;

/// A row, or the part of one that stands in one column.
#[derive(Default)]
pub(crate) struct Segment {
    pub span: Span,
    pub follows_blank: bool,
    /// What the user must be told if it is part of the listing.
    pub doubts: Vec<(Doubt, Span)>,
}

/// What is known of the rows above.
#[derive(Default)]
struct Reader {
    numbers: HashSet<u32>,
    columns: Columns,
    /// Where the note in the last row starts.
    margin: Option<usize>,
    /// Whether the last row seems part of a listing.
    is_in_listing: bool,
    has_told_of_columns: bool,
}

/// The segments that are not blank.
pub(crate) fn segments(source: &SourceText, limit: SizeLimit) -> Result<Vec<Segment>, Error> {
    let text = &source.text;
    let rows = source
        .rows()
        .map(|span| Piece::of_row(text, span))
        .enumerate();
    let rows = rows.filter(|(_, row)| !row.span.is_empty());
    let (indexes, rows): (Vec<usize>, Vec<Piece>) = rows.take(MAX_TEXT_ROWS + 1).unzip();
    if rows.len() > MAX_TEXT_ROWS {
        let message = format!("the text is longer than the limit of {MAX_TEXT_ROWS} rows");
        return Err(Error::new(message).help("put the listing in a file of its own"));
    }
    let is_after_sign = |gap: Gap| {
        let has_sign = text[gap.left.span].ends_with(['=', '+', '(', '<', '>']);
        has_sign && gap.width > 1 && gap.zone == Zone::Statement
    };
    let mut lines = rows.iter().filter(|row| row.starts_like_line(text));
    let page = Page {
        text,
        is_spaced_out: lines.any(|line| line.gaps(text).any(is_after_sign)),
        effort_left: limit.trial_characters().into(),
    };
    let mut reader = Reader::default();
    let follows_blank = |at: usize| at == 0 || indexes[at] > indexes[at - 1] + 1;
    for (at, divisions) in page.divisions(&rows).into_iter().enumerate() {
        let below = rows.get(at + 1).filter(|_| !follows_blank(at + 1));
        let is_above_line = below.is_some_and(|next| next.starts_like_line(text));
        let row = Segment {
            span: source.row_at(rows[at].span.start),
            follows_blank: follows_blank(at),
            doubts: Vec::new(),
        };
        reader.add(&page, &row, &rows[at], &divisions, is_above_line);
        if page.is_spent() {
            return Err(limit.error());
        }
    }
    Ok(reader.columns.finish())
}

impl Reader {
    /// Gives each part of a row to its column, without its note.
    fn add(
        &mut self,
        page: &Page,
        row: &Segment,
        whole: &Piece,
        gaps: &[Gap],
        is_above_line: bool,
    ) {
        let margin_above = self.margin.take().filter(|_| !row.follows_blank);
        let is_below_listing = self.is_in_listing && !row.follows_blank;
        let last = gaps.last().map_or(whole, |gap| &gap.right);
        let pieces = gaps.iter().map(|gap| &gap.left).chain([last]);
        let are_set_off = [true]
            .into_iter()
            .chain(gaps.iter().map(|gap| gap.width > 1));
        let mut column = 0;
        for (piece, is_set_off) in pieces.zip(are_set_off) {
            let position = is_set_off.then_some(piece.position);
            column = column.max(position.map_or(0, |position| self.columns.at(position)));
            let mut segment = Segment::default();
            segment.span = piece.span.clone();
            let note = page.note(piece, margin_above, is_below_listing || is_above_line);
            if let Some((end, note)) = note {
                (self.margin, segment.span.end) = (Some(note.position), end);
                segment.doubts.push((Doubt::MarginNote, note.span));
            }
            let is_line = piece.starts_like_line(page.text)
                && page.row(&segment.span).likeness() == Likeness::Line;
            let number = piece.number(page.text).filter(|_| is_line);
            self.numbers.extend(number);
            let may_be_rest = || {
                let row = page.row(&piece.span);
                !row.is_boundary() && !row.is_rule_or_prompt() && !Wording::of(&row.code).is_wordy()
            };
            let is_laid_out = column > 0 || !gaps.is_empty() || self.margin.is_some();
            let is_wrapped = || is_below_listing && self.columns.is_open() && may_be_rest();
            self.is_in_listing = is_line || is_laid_out || is_wrapped();
            if column == 0 {
                (segment.span.start, segment.follows_blank) = (row.span.start, row.follows_blank);
                self.add_to_first_column(page, segment, piece, number);
            } else {
                if is_line && !std::mem::replace(&mut self.has_told_of_columns, true) {
                    segment.doubts.push((Doubt::Column, segment.span.clone()));
                }
                self.columns.push(column, segment, number, position);
            }
            column += 1;
        }
    }

    fn add_to_first_column(
        &mut self,
        page: &Page,
        mut segment: Segment,
        piece: &Piece,
        number: Option<u32>,
    ) {
        self.has_told_of_columns &= self.is_in_listing || self.columns.is_open();
        let may_correct = !self.is_in_listing && !self.numbers.is_empty();
        let Some(gap) = may_correct.then(|| self.correction(page, piece)).flatten() else {
            return self.columns.push_first(segment, number, self.is_in_listing);
        };
        segment.span.end = gap.left.span.end;
        self.columns.push_first(segment, number, false);
        let (number, mut line) = (gap.right.number(page.text), Segment::default());
        (line.span, line.follows_blank) = (gap.right.span, true);
        self.columns.push_first(line, number, true);
    }

    /// The line at the end of prose such as `It should be: 20 PRINT A`, if there was a line of
    /// that number above.
    fn correction(&self, page: &Page, piece: &Piece) -> Option<Gap> {
        let gap = piece.gaps(page.text).find_map(|mut gap| {
            let span = &mut gap.right.span;
            if let Some(rest) = page.text[span.clone()].strip_prefix('`') {
                *span = span.start + 1..span.start + 1 + rest.split('`').next()?.len();
            }
            let number = gap
                .right
                .number(page.text)
                .filter(|it| self.numbers.contains(it))?;
            let prose = &page.text[gap.left.span.clone()];
            let ends_in = |ends: &[&str]| ends.iter().any(|end| prose.ends_with(end));
            let names_line = || prose.to_lowercase().contains(&format!("line {number} "));
            let is_replacement = ends_in(&[" to", " with"]) && names_line();
            (ends_in(&[":", " be", " read"]) || is_replacement).then_some(gap)
        })?;
        let (prose, line) = (page.row(&gap.left.span), page.row(&gap.right.span));
        let wording = Wording::of(&prose.code);
        let is_caption =
            prose.head.is_none() && wording.is_wordy() && !prose.code.text().contains('=');
        let is_line = line.likeness() == Likeness::Line && page.is_sound(&line.body);
        (is_line && (wording.is_prose() || is_caption)).then_some(gap)
    }
}
