//! Where a row holds more than one line: in columns, or because row ends were lost.

use super::gap::{Gap, Piece};
use super::page::Page;
use crate::guess::likeness::Likeness;
use crate::plain::row::{Row, Separator};
use crate::plain::syntax::{Syntax, starts_like_statement};
use crate::plain::wording::Wording;
use crate::scan::Zone;

/// The most numbers in one line that are tried as the start of another.
const MAX_TRIES: usize = 8;

/// How many rows above and below show where a row's columns are.
const REACH: usize = 8;
const MAX_COLUMNS: usize = 8;

/// What is known of the rows round the one to be divided.
#[derive(Default)]
struct Neighbours {
    /// The positions at which they have a further column.
    columns: Vec<usize>,
    /// Whether any of them holds more than one line.
    are_divided: bool,
}

impl Page<'_> {
    /// For each row, the gaps at which it is divided.
    pub fn divisions(&self, rows: &[Piece]) -> Vec<Vec<Gap>> {
        // Rows that divide by themselves show where the others do.
        let mut alone = Vec::from_iter(
            rows.iter()
                .map(|row| self.divide(row, &Neighbours::default())),
        );
        if alone.iter().all(Vec::is_empty) {
            alone = self.divide_all(rows).unwrap_or(alone);
        }
        let divide = |(index, row): (usize, &Piece)| {
            let near = &alone[index.saturating_sub(REACH)..rows.len().min(index + REACH + 1)];
            if near.iter().all(Vec::is_empty) {
                return Vec::new();
            }
            let gaps = near.iter().flat_map(|gaps| gaps.iter().take(MAX_COLUMNS));
            let columns =
                Vec::from_iter(gaps.filter(|it| it.width > 1).map(|it| it.right.position));
            let are_divided = true;
            self.divide(
                row,
                &Neighbours {
                    columns,
                    are_divided,
                },
            )
        };
        rows.iter().enumerate().map(divide).collect()
    }

    /// Where remarks or faults hide every division, it takes all the lines to show one: they share
    /// a column, or there is only one and it holds two more.
    fn divide_all(&self, rows: &[Piece]) -> Option<Vec<Vec<Gap>>> {
        let mut neighbours = Neighbours::default();
        neighbours.are_divided = true;
        let divide = |row: &Piece| match row.starts_like_line(self.text) {
            true => Some(self.divide(row, &neighbours)).filter(|gaps| !gaps.is_empty()),
            false => Some(Vec::new()),
        };
        let all: Vec<Vec<Gap>> = rows.iter().map(divide).collect::<Option<_>>()?;
        let firsts = Vec::from_iter(all.iter().filter_map(|gaps| Some(&gaps.first()?.right)));
        let goes_down = |pair: &[&Piece]| {
            pair[0].position.abs_diff(pair[1].position) <= 1
                && pair[0].number(self.text) < pair[1].number(self.text)
        };
        (all.iter().flatten().count() > 1 && firsts.windows(2).all(goes_down)).then_some(all)
    }

    fn divide(&self, row: &Piece, neighbours: &Neighbours) -> Vec<Gap> {
        let next = |rest: &Piece| {
            let gaps = self.gaps_before_lines(rest).take(MAX_TRIES);
            let mut gaps = gaps.take_while(|_| !self.is_spent());
            let line = gaps.find(|gap| self.starts_line(gap, neighbours));
            line.or_else(|| self.next_column(rest, neighbours))
        };
        std::iter::successors(next(row), |last| next(&last.right)).collect()
    }

    fn gaps_before_lines<'a>(&'a self, piece: &'a Piece) -> impl Iterator<Item = Gap> + 'a {
        let gaps = piece.gaps(self.text);
        gaps.filter(|gap| gap.right.starts_like_line(self.text))
    }

    /// Text that stands in a known column with no number, as the rest of a wrapped line does.
    fn next_column(&self, piece: &Piece, neighbours: &Neighbours) -> Option<Gap> {
        let is_further = |column: &&usize| **column > piece.position + 8;
        let column = *neighbours.columns.iter().filter(is_further).min()?;
        let mut gaps = piece.gaps(self.text);
        let gap = gaps.find(|gap| gap.right.position + 1 >= column)?;
        let is_there = gap.width > 1 && gap.right.position <= column + 6;
        (is_there && !Wording::of(&self.first_field(&gap.right).code).is_prose()).then_some(gap)
    }

    /// The first line in a piece that may hold several, and how sound it is.
    fn first_line(&self, piece: &Piece) -> (Syntax, Row) {
        let field = piece.first_field(self.text);
        let lefts = self.gaps_before_lines(piece).map(|gap| gap.left.span);
        let lefts = lefts.take_while(|left| left.end < field.end).take(2);
        let mut best: Option<(Syntax, Row)> = None;
        for row in lefts.chain([field.clone()]).map(|span| self.row(&span)) {
            let syntax = self.syntax(&row.body);
            if syntax == Syntax::Sound {
                return (syntax, row);
            }
            best = best
                .filter(|(best, _)| *best >= syntax)
                .or(Some((syntax, row)));
        }
        best.unwrap_or_else(|| (Syntax::Faulty, self.row(&field)))
    }

    fn starts_line(&self, gap: &Gap, near: &Neighbours) -> bool {
        let (is_wide, in_statement) = (gap.width > 1, gap.zone == Zone::Statement);
        let number = gap.left.number(self.text);
        let rises = gap.right.number(self.text) > number;
        let is_worth_trying = in_statement && (is_wide || (number.is_some() && rises));
        if !is_worth_trying && !near.are_divided {
            return false;
        }
        let left = self.row(&gap.left.span);
        let (right_syntax, right) = self.first_line(&gap.right);
        let is_line = right.likeness() == Likeness::Line;
        let is_good_line = is_line && right_syntax != Syntax::Faulty;
        // The number in `GOSUB 100:A=1` is not written as the row's own is.
        let [own, other] = [&left, &right].map(|row| row.head.as_ref().map(|it| it.separator));
        let follows = rises && (own.is_none() || own == other);
        // Numbers that are set flush right start a place apart.
        let is_at = |column: &usize| column.abs_diff(gap.right.position) <= 1;
        let is_aligned = near.columns.iter().any(is_at) && (is_wide || follows);
        if is_aligned && (is_good_line || (is_line && in_statement)) {
            return true;
        } else if left.body.is_empty() {
            return false;
        } else if !in_statement {
            let closes = || self.row(&gap.right.span).code.scanner().zone() == Zone::String;
            return follows && is_good_line && !(gap.zone == Zone::String && closes());
        } else if own.is_none() || !(near.are_divided || starts_like_statement(&left.body)) {
            return gap.width > 2 && is_good_line;
        }
        let parses_to = |end: &usize| self.is_sound(&self.row(&(left.span.start..*end)).body);
        let is_one_line = [right.span.end, gap.right.span.end].iter().any(parses_to);
        let has_blank = other == Some(Separator::Blank);
        let parts_digits = left.body.last().is_some_and(|last| last.is_ascii_digit());
        let is_far = gap.width > 3;
        match (self.is_complete(&left.body), is_one_line) {
            (true, _) if near.are_divided && own == other => rises || is_good_line,
            (true, false) => is_line && (is_wide || follows),
            // `A=3 20:B=4` parses too, but nobody parts a number's digits.
            (true, true) => is_line && follows && (has_blank || parts_digits),
            // After an operator, `20 PRINT A` may end a condition, and `20 A=1` hardly.
            (false, true) => {
                let is_apart = near.are_divided || (is_far && is_assignment(&left));
                is_apart && follows && has_blank && is_assignment(&right)
            }
            (false, false) if is_far => follows && is_line,
            (false, false) => follows && is_good_line && (near.are_divided || is_wide),
        }
    }
}

fn is_assignment(row: &Row) -> bool {
    row.body.get(1) == Some('=')
}
