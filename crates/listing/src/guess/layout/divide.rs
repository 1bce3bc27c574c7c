//! Where a row holds more than one line: in columns, or because row ends were lost.

use super::gap::{Gap, Piece};
use super::trial::Trial;
use crate::guess::likeness::Likeness;
use crate::plain::{Row, Separator, Syntax, Wording, starts_like_statement};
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
    /// Whether one next to it is indented, and is no line.
    is_wrapped: bool,
}

/// For each row, the gaps at which it is divided.
pub(super) fn divisions<'a>(rows: &[Piece<'a>], trial: &Trial) -> Vec<Vec<Gap<'a>>> {
    let divide = |index: usize, near: &[Vec<Gap>]| {
        let gaps = near.iter().flat_map(|gaps| gaps.iter().take(MAX_COLUMNS));
        let is_rest = |it: &Piece| it.position > rows[index].position && !it.starts_like_line();
        let neighbours = Neighbours {
            columns: Vec::from_iter(gaps.filter(|it| it.width > 1).map(|it| it.right.position)),
            are_divided: !near.is_empty(),
            is_wrapped: rows[index.max(1) - 1..].iter().take(3).any(is_rest),
        };
        neighbours.divide(rows[index], trial)
    };
    // Rows that divide by themselves show where the others do.
    let mut alone = Vec::from_iter((0..rows.len()).map(|index| divide(index, &[])));
    if alone.iter().all(Vec::is_empty) {
        alone = divide_all(rows, trial).unwrap_or(alone);
    }
    let with_neighbours = |index: usize| {
        let near = &alone[index.saturating_sub(REACH)..rows.len().min(index + REACH + 1)];
        match near.iter().all(Vec::is_empty) {
            true => Vec::new(),
            false => divide(index, near),
        }
    };
    (0..rows.len()).map(with_neighbours).collect()
}

/// Where remarks or faults hide every division, it takes all the lines to show one: they share a
/// column, or there is only one and it holds two more.
fn divide_all<'a>(rows: &[Piece<'a>], trial: &Trial) -> Option<Vec<Vec<Gap<'a>>>> {
    let neighbours = Neighbours {
        are_divided: true,
        ..Neighbours::default()
    };
    let divide = |&row: &Piece<'a>| match row.starts_like_line() {
        true => Some(neighbours.divide(row, trial)).filter(|gaps| !gaps.is_empty()),
        false => Some(Vec::new()),
    };
    let all: Vec<Vec<Gap>> = rows.iter().map(divide).collect::<Option<_>>()?;
    let seconds = all.iter().filter_map(|gaps| Some(gaps.first()?.right));
    let is_column = seconds.is_sorted_by(|above, below| {
        above.position.abs_diff(below.position) <= 1 && above.number() < below.number()
    });
    (all.iter().flatten().count() > 1 && is_column).then_some(all)
}

impl Neighbours {
    fn divide<'a>(&self, row: Piece<'a>, trial: &Trial) -> Vec<Gap<'a>> {
        let next = |rest: Piece<'a>| {
            let gaps = rest.gaps().filter(|gap| gap.right.starts_like_line());
            let mut gaps = gaps.take(MAX_TRIES).take_while(|_| !trial.is_spent());
            let line = gaps.find(|gap| self.starts_line(gap, trial));
            line.or_else(|| self.next_column(rest))
        };
        std::iter::successors(next(row), |last| next(last.right)).collect()
    }

    /// Text that stands in a known column with no number, as the rest of a wrapped line does.
    fn next_column<'a>(&self, piece: Piece<'a>) -> Option<Gap<'a>> {
        let is_further = |column: &&usize| **column > piece.position + 8;
        let column = *self.columns.iter().filter(is_further).min()?;
        let gap = piece.gaps().find(|gap| gap.right.position + 1 >= column)?;
        let is_there = gap.width > 1 && gap.right.position <= column + 6;
        (is_there && !Wording::of(&gap.right.first_field().row().code).is_prose()).then_some(gap)
    }

    fn starts_line(&self, gap: &Gap, trial: &Trial) -> bool {
        let (is_wide, is_far) = (gap.width > 1, gap.width > 3);
        let rises = gap.right.number() > gap.left.number();
        let is_worth_trying = gap.is_bare && (is_wide || (gap.left.number().is_some() && rises));
        if !is_worth_trying && !self.are_divided {
            return false;
        }
        let (left, (right, is_faulty)) = (gap.left.row(), first_line(gap.right, trial));
        let is_line = right.likeness() == Likeness::Line;
        let is_good_line = is_line && !is_faulty;
        // The number in `GOSUB 100:A=1` is not written as the row's own is.
        let [own, other] = [&left, &right].map(|row| row.head.as_ref().map(|it| it.separator));
        let follows = rises && (own.is_none() || own == other);
        // Numbers that are set flush right start a place apart.
        let is_at = |column: &usize| column.abs_diff(gap.right.position) <= 1;
        let is_aligned = self.columns.iter().any(is_at) && (is_wide || follows);
        if is_aligned && (is_good_line || (is_line && gap.is_bare)) {
            return true;
        } else if left.body.is_empty() {
            return false;
        } else if !gap.is_bare {
            let closes = || gap.right.row().code.scanner().zone() == Zone::String;
            return follows && is_good_line && !(gap.is_in_string && closes());
        } else if own.is_none() || !(self.are_divided || starts_like_statement(&left.body)) {
            return gap.width > 2 && is_good_line;
        }
        let parses_to =
            |&end: &usize| trial.syntax(&gap.left.up_to(end).row().body) != Syntax::Faulty;
        let is_one_line = [right.span.end, gap.right.end].iter().any(parses_to);
        let (has_blank, last) = (other == Some(Separator::Blank), left.body.last());
        let is_assignment = |row: &Row| row.body.get(1) == Some('=');
        match (trial.is_complete(&left.body), is_one_line) {
            (true, _) if self.are_divided && own == other => rises || is_good_line,
            (true, false) => is_line && (is_wide || follows),
            _ if !follows || !is_line => false,
            // `A=3 20:B=4` parses too, but nobody parts a number's digits.
            (true, true) => has_blank || last.is_some_and(|it| it.is_ascii_digit()),
            (false, false) => is_far || (is_good_line && (self.are_divided || is_wide)),
            _ if (is_far && self.is_wrapped) || (self.are_divided && last == Some(';')) => true,
            // After an operator, `20 PRINT A` may end a condition, and `20 A=1` hardly.
            (false, true) => {
                let is_apart = self.are_divided || (is_far && is_assignment(&left));
                is_apart && has_blank && is_assignment(&right)
            }
        }
    }
}

/// The first line in a piece that may hold several, and whether it is faulty.
fn first_line(piece: Piece, trial: &Trial) -> (Row, bool) {
    let field = piece.first_field();
    let gaps = field.gaps().filter(|gap| gap.right.starts_like_line());
    let starts = gaps.take(2).map(|gap| gap.left).chain([field]);
    let good = (starts.map(Piece::row)).find(|row| trial.syntax(&row.body) != Syntax::Faulty);
    good.map_or_else(|| (field.row(), true), |row| (row, false))
}
