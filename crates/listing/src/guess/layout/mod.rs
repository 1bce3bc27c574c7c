//! Finds the columns and the margin of a page, and gives its text in reading order.

mod columns;
mod divide;
mod gap;
mod margin;
mod trial;

use std::collections::HashSet;

use super::likeness::Likeness;
use crate::doubt::Doubt;
use crate::note::Error;
use crate::plain::{Head, SizeLimit, Wording};
use crate::text::{SourceText, Span};
use columns::Columns;
use gap::{Gap, Piece};
use margin::Margin;
use trial::Trial;

const MAX_TEXT_ROWS: usize = 50_000;

/// A row, or the part of one that stands in one column.
#[derive(Default)]
pub(crate) struct Segment {
    pub span: Span,
    pub follows_blank: bool,
    /// What the user must be told if it is part of the listing.
    pub doubts: Vec<(Doubt, Span)>,
    pub head: Option<Head>,
    pub likeness: Likeness,
    pub is_comment: bool,
}

impl Segment {
    fn new(piece: Piece, follows_blank: bool) -> Segment {
        let row = piece.row();
        Segment {
            follows_blank,
            doubts: Vec::new(),
            likeness: row.likeness(),
            is_comment: row.code.is_empty(),
            span: row.span,
            head: row.head,
        }
    }

    /// Its number, if it is sure to be a line.
    pub fn line_number(&self) -> Option<u32> {
        (self.likeness == Likeness::Line).then_some(self.head.as_ref()?.number)
    }
}

/// The segments that are not blank.
pub(crate) fn segments(source: &SourceText, limit: SizeLimit) -> Result<Vec<Segment>, Error> {
    let rows = source.rows().map(|span| Piece::of_row(&source.text, span));
    let rows = (0..).zip(rows).filter(|(_, row)| row.start < row.end);
    let (indexes, rows): (Vec<usize>, Vec<Piece>) = rows.take(MAX_TEXT_ROWS + 1).unzip();
    if rows.len() > MAX_TEXT_ROWS {
        let message = format!("the text is longer than the limit of {MAX_TEXT_ROWS} rows");
        return Err(Error::new(message).help("put the listing in a file of its own"));
    }
    let follows_blank = |at: usize| at == 0 || indexes[at] > indexes[at - 1] + 1;
    let follows_sign = |gap: Gap| gap.left.text().ends_with(['=', '+', '(', '<', '>']);
    let lines = rows.iter().filter(|row| row.starts_like_line());
    let gaps = lines.flat_map(|line| line.gaps());
    let is_spaced_out = (gaps.filter(|it| it.is_bare && it.width > 1)).any(follows_sign);
    let trial = Trial(limit.trial_characters().into());
    let (mut columns, mut numbers) = (Columns::default(), HashSet::new());
    let (mut note_position, mut is_in_listing) = (None, false);
    for (at, gaps) in divide::divisions(&rows, &trial).into_iter().enumerate() {
        let is_below_listing = is_in_listing && !follows_blank(at);
        let below = rows.get(at + 1).filter(|_| !follows_blank(at + 1));
        let margin = Margin {
            above: note_position.take().filter(|_| !follows_blank(at)),
            is_in_listing: is_below_listing || below.is_some_and(|it| it.starts_like_line()),
            is_spaced_out,
        };
        let mut column = 0;
        for index in 0..=gaps.len() {
            let before = index.checked_sub(1).map(|index| gaps[index]);
            let rest = before.map_or(rows[at], |gap| gap.right);
            let piece = gaps.get(index).map_or(rest, |gap| gap.left);
            let position = before
                .is_none_or(|it| it.width > 1)
                .then_some(piece.position);
            column = column.max(position.map_or(0, |position| columns.at(position)));
            let (own, note) = margin.note(piece, &trial).unzip();
            let mut segment = Segment::new(own.unwrap_or(piece), column == 0 && follows_blank(at));
            if let Some(note) = note {
                note_position = Some(note.position);
                segment
                    .doubts
                    .push((Doubt::MarginNote, note.start..note.end));
            }
            let is_laid_out = column > 0 || !gaps.is_empty() || note_position.is_some();
            let is_wrapped = || is_below_listing && columns.is_open() && may_be_rest(piece);
            is_in_listing = segment.line_number().is_some() || is_laid_out || is_wrapped();
            numbers.extend(segment.line_number());
            if column > 0 {
                columns.push(column, segment, position);
            } else if !is_in_listing && let Some(gap) = correction(piece, &numbers, &trial) {
                columns.push_first(Segment::new(gap.left, follows_blank(at)), false);
                columns.push_first(Segment::new(gap.right, true), true);
            } else {
                segment.span.start = source.row_at(piece.start).start;
                columns.push_first(segment, is_in_listing);
            }
            column += 1;
        }
        if trial.is_spent() {
            return Err(limit.error());
        }
    }
    Ok(columns.finish())
}

fn may_be_rest(piece: Piece) -> bool {
    let row = piece.row();
    !row.is_boundary() && !row.is_rule_or_prompt() && !Wording::of(&row.code).is_wordy()
}

/// The line at the end of prose such as `It should be: 20 PRINT A`, if it has one of these numbers.
fn correction<'a>(piece: Piece<'a>, numbers: &HashSet<u32>, trial: &Trial) -> Option<Gap<'a>> {
    let gap = piece.gaps().find_map(|mut gap| {
        if let Some(rest) = gap.right.text().strip_prefix('`') {
            gap.right.start += 1;
            gap.right.end = gap.right.start + rest.split('`').next()?.len();
        }
        let number = gap.right.number().filter(|it| numbers.contains(it))?;
        let prose = gap.left.text();
        let ends_in = |ends: &[&str]| ends.iter().any(|end| prose.ends_with(end));
        let names_line = || prose.to_lowercase().contains(&format!("line {number} "));
        let replaces = ends_in(&[" to", " with"]) && names_line();
        (ends_in(&[":", " be", " read"]) || replaces).then_some(gap)
    })?;
    let (prose, line) = (gap.left.row(), gap.right.row());
    let wording = Wording::of(&prose.code);
    let is_caption = prose.head.is_none() && !prose.code.text().contains('=');
    let is_prose = wording.is_prose() || (is_caption && wording.is_wordy());
    (is_prose && line.likeness() == Likeness::Line && trial.is_sound(&line.body)).then_some(gap)
}
