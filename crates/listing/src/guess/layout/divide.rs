//! Where a row holds more than one line.

use super::Page;
use super::gap::{Gap, Piece, Within};
use crate::plain::wording::{Syntax, Wording, starts_like_statement};

/// The most numbers in one line that are tried as the start of another.
const MAX_TRIES: usize = 8;

/// What is known of the rows round the one to be divided.
pub(super) struct Neighbours {
    /// The positions at which they have a further column.
    pub columns: Vec<usize>,
    /// Whether any of them holds more than one line.
    pub are_divided: bool,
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
        let number = piece.number(self.text);
        let may_divide = |gap: &Gap| {
            let rises = || {
                number.is_some()
                    && (gap.within == Within::Statement || neighbours.are_divided)
                    && gap.right.number(self.text) > number
            };
            gap.width > 1 || is_aligned(gap, neighbours) || rises()
        };
        piece
            .gaps(self.text)
            .filter(|gap| may_divide(gap) && self.may_start_line(&gap.right))
            .take(MAX_TRIES)
            .find(|gap| self.starts_line(gap, neighbours))
    }

    /// Text that stands in a known column with no number, as the rest of a wrapped line does.
    fn next_column(&self, piece: &Piece, neighbours: &Neighbours) -> Option<Gap> {
        let is_further = |column: &&usize| **column > piece.position + 8;
        let column = *neighbours.columns.iter().filter(is_further).min()?;
        let mut gaps = piece.gaps(self.text);
        let gap = gaps.find(|gap| gap.right.position + 1 >= column)?;
        let is_there = gap.width > 1 && gap.right.position <= column + 6;
        (is_there && !Wording::of(&self.row(gap.right.first_field(self.text)).code).is_prose())
            .then_some(gap)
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
        if !right.is_likely_line() {
            return false;
        }
        let left = self.row(gap.left.span.clone());
        let body = left.body();
        // The number in `GOSUB 100:A=1` is not written as the row's own is.
        let separators = [&left, &right].map(|row| row.head.as_ref().map(|head| head.separator));
        let may_follow = right.number() > left.number()
            && separators[0].is_none_or(|own| Some(own) == separators[1]);
        let is_right_sound = || self.syntax(&right.body()) != Syntax::Faulty;
        if is_aligned(gap, neighbours) && (gap.width > 1 || may_follow) {
            return gap.within == Within::Statement || is_right_sound();
        }
        let is_line = left.head.is_some()
            && (starts_like_statement(&body) || (gap.width > 2 && left.is_possible_line()));
        match gap.within {
            Within::String => {
                let is_closed = self.row(gap.right.span.clone()).code.has_odd_quotes();
                gap.width > 2 && !is_closed && is_right_sound()
            }
            Within::Remark => {
                let has_text = !body.text().eq_ignore_ascii_case("REM");
                let is_between = left.number() < neighbours.next_number
                    && neighbours.next_number < right.number();
                let is_likely =
                    (gap.width > 1 && is_between) || (neighbours.are_divided && may_follow);
                is_line && has_text && is_likely && is_right_sound()
            }
            Within::Statement if !is_line => {
                gap.width > 2 && !body.0.is_empty() && is_right_sound()
            }
            Within::Statement if gap.width == 1 => {
                let may_be_item = right.body().get(0) == Some('"') && !self.is_complete(&body);
                may_follow && !may_be_item && self.syntax(&body) == Syntax::Sound
            }
            Within::Statement => match self.syntax(&body) {
                Syntax::Sound => true,
                Syntax::Faulty => may_follow,
                Syntax::Unfinished => may_follow && gap.width > 3,
            },
        }
    }

    /// The line at the end of prose such as `It should be: 20 PRINT A`, if there was a line of
    /// that number above.
    pub(super) fn correction(&self, piece: &Piece) -> Option<Gap> {
        let mut gaps = piece.gaps(self.text).filter(|gap| {
            let prose = &self.text[gap.left.span.clone()];
            let names_it = |number: u32| prose.contains(&format!("ine {number} "));
            self.text[gap.right.span.clone()]
                .starts_with(|first: char| first.is_ascii_digit() || first == '`')
                && ([":", " be", " read"].iter().any(|end| prose.ends_with(end))
                    || ([" to", " with"].iter().any(|end| prose.ends_with(end))
                        && gap.right.number(self.text).is_some_and(names_it)))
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
            let wording = Wording::of(&prose.code);
            let is_prose = wording.is_prose()
                || (prose.head.is_none() && wording.is_wordy() && !prose.code.text().contains('='));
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
