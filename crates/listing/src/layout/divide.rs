//! Where a row holds more than one line.

use super::Page;
use super::gap::{Gap, Piece, Within};
use crate::classify::{Syntax, Wording, starts_like_statement};

/// The most numbers in one line that are tried as the start of another.
const MAX_TRIES: usize = 8;

/// What is known of the rows round the one to be divided.
#[derive(Default)]
pub(super) struct Neighbours {
    /// The positions at which they have a further column.
    pub columns: Vec<usize>,
    /// The number that the next row starts with.
    pub next_number: Option<u32>,
}

impl Page<'_> {
    /// The gaps at which a row is divided, from the left.
    pub(super) fn divisions(&self, row: &Piece, neighbours: &Neighbours) -> Vec<Gap> {
        let mut divisions: Vec<Gap> = Vec::new();
        while !self.is_spent() {
            let rest = divisions.last().map_or(row, |last| &last.right);
            let Some(gap) = self
                .next_line(rest, neighbours)
                .or_else(|| self.next_column(rest, neighbours))
            else {
                break;
            };
            divisions.push(gap);
        }
        divisions
    }

    fn next_line(&self, piece: &Piece, neighbours: &Neighbours) -> Option<Gap> {
        let is_numbered = piece.number(self.text).is_some();
        piece
            .gaps(self.text)
            .filter(|gap| {
                (is_numbered || gap.width > 1 || is_aligned(gap, neighbours))
                    && self.may_start_line(&gap.right)
            })
            .take(MAX_TRIES)
            .find(|gap| self.starts_line(gap, neighbours))
    }

    /// Text that stands in a known column with no number, as the rest of a wrapped line does.
    fn next_column(&self, piece: &Piece, neighbours: &Neighbours) -> Option<Gap> {
        if neighbours.columns.is_empty() {
            return None;
        }
        let is_number =
            |gap: &Gap| gap.left.span.len() <= 5 && gap.left.number(self.text).is_some();
        let is_further = |gap: &Gap| {
            neighbours.columns.iter().any(|&column| {
                column > piece.position + 8
                    && (column - 1..=column + 6).contains(&gap.right.position)
            })
        };
        piece.gaps(self.text).find(|gap| {
            gap.width > 1 && gap.within != Within::String && is_further(gap) && !is_number(gap)
        })
    }

    /// A quick test: digits, and then a letter or a label.
    pub(super) fn may_start_line(&self, piece: &Piece) -> bool {
        let text = &self.text[piece.span.clone()];
        let rest = text.trim_start_matches(char::is_numeric);
        let body = rest.trim_start_matches(|sign: char| sign.is_whitespace() || sign == ':');
        rest.len() < text.len()
            && body.starts_with(|first: char| first.is_alphabetic() || "\"“„".contains(first))
    }

    fn starts_line(&self, gap: &Gap, neighbours: &Neighbours) -> bool {
        let right = self.row(gap.right.first_field(self.text));
        if !right.is_sure_line() {
            return false;
        }
        let left = self.row(gap.left.span.clone());
        let is_higher = right.number() > left.number();
        let is_right_sound = || self.syntax(&right.body()) != Syntax::Faulty;
        if is_aligned(gap, neighbours) && (gap.width > 1 || is_higher) {
            return gap.within == Within::Statement || is_right_sound();
        }
        let body = left.body();
        let is_line = left.head.is_some()
            && (starts_like_statement(&body) || (gap.width > 2 && left.is_possible_line()));
        match gap.within {
            Within::String => false,
            Within::Remark => {
                let has_text = !body.text().eq_ignore_ascii_case("REM");
                let is_between = left.number() < neighbours.next_number
                    && neighbours.next_number < right.number();
                is_line && gap.width > 1 && has_text && is_between && is_right_sound()
            }
            Within::Statement if !is_line => {
                gap.width > 2 && Wording::of(&left.code).is_wordy() && is_right_sound()
            }
            Within::Statement if gap.width == 1 => is_higher && self.is_complete(&body),
            Within::Statement => match self.syntax(&body) {
                Syntax::Sound => true,
                Syntax::Faulty => is_higher,
                Syntax::Unfinished => is_higher && gap.width > 3,
            },
        }
    }

    /// The line at the end of prose such as `It should be: 20 PRINT A`, if there was a line of
    /// that number above.
    pub(super) fn correction(&self, piece: &Piece) -> Option<Gap> {
        let mut gaps = piece.gaps(self.text).filter(|gap| {
            let prose = &self.text[gap.left.span.clone()];
            [":", " be", " read"].iter().any(|end| prose.ends_with(end))
        });
        gaps.find_map(|mut gap| {
            let written = self.text[gap.right.span.clone()].trim_end();
            if let Some(inside) = written
                .strip_prefix('`')
                .and_then(|rest| rest.split('`').next())
            {
                gap.right.span = gap.right.span.start + 1..gap.right.span.start + 1 + inside.len();
            }
            gap.right
                .number(self.text)
                .filter(|number| self.numbers.contains(number))?;
            let (prose, line) = (
                self.row(gap.left.span.clone()),
                self.row(gap.right.span.clone()),
            );
            let is_line = line.is_sure_line() && self.syntax(&line.body()) == Syntax::Sound;
            let is_prose = !prose.is_sure_line() && Wording::of(&prose.code).is_prose();
            Some((is_line && is_prose).then_some(gap))
        })?
    }
}

/// Numbers that are set flush right start a place apart.
fn is_aligned(gap: &Gap, neighbours: &Neighbours) -> bool {
    neighbours
        .columns
        .iter()
        .any(|column| column.abs_diff(gap.right.position) <= 1)
}
