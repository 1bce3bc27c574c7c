//! The finding, and its report.

use std::fmt;
use std::ops::Range;

use super::STORED_DIGITS;
use super::answer::Answer;
use super::block::{Block, UNREADABLE};
use super::comparison::Comparison;

/// The columns of digits and blanks in a row of the report.
const ROW_COLUMNS: usize = 66;
/// A number with more digits is abridged in the report.
const FULL_REPORT_DIGITS: usize = 2000;
/// The digits in a group, where the blocks are too narrow or too wide to serve.
const PLAIN_GROUP: usize = 5;

/// How a program's output stands to N!.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Outcome {
    /// Every digit is right.
    Exact,
    /// The values are right, but the display hides some of their digits: a pass with a warning.
    Masked,
    /// A single number, as near as ten-digit arithmetic comes.
    Rounded,
    /// A wrong answer, or none.
    Different,
}

/// What [`judge`](crate::judge) found. `Display` gives the full report, with no final newline.
#[derive(Debug, Clone)]
pub struct Verdict {
    n: u64,
    outcome: Outcome,
    comparison: Comparison,
    /// The block width, unless the answer was in one piece.
    width: Option<usize>,
    hiding_line: Option<String>,
    altered_line: Option<String>,
    passed_over: Vec<String>,
}

impl Verdict {
    pub(super) fn new(n: u64, answer: &Answer, width: usize, comparison: Comparison) -> Self {
        let in_one_piece = matches!(answer.blocks[..], [Block::Whole(_) | Block::Text(_)]);
        let is_right = comparison.printed == comparison.expected;
        let outcome = match answer.blocks[..] {
            _ if is_right && answer.hiding_line.is_some() => Outcome::Masked,
            _ if is_right => Outcome::Exact,
            [Block::Whole(_)] if comparison.is_within_drift(n) => Outcome::Rounded,
            _ => Outcome::Different,
        };
        let width = (!in_one_piece).then_some(width);
        Self {
            n,
            outcome,
            comparison,
            width,
            hiding_line: answer.hiding_line.clone(),
            altered_line: answer.altered_line.clone(),
            passed_over: answer.passed_over.clone(),
        }
    }

    /// Whether the output was right.
    pub fn outcome(&self) -> Outcome {
        self.outcome
    }

    /// The finding in one line, such as `20! is right: 19 digits in blocks of 7`.
    pub fn summary(&self) -> String {
        let (n, length) = (self.n, self.comparison.expected.len());
        let form = match self.width {
            None => String::new(),
            Some(1) => ", one at a time".to_owned(),
            Some(width) => format!(" in blocks of {width}"),
        };
        let size = digits(length);
        match self.outcome {
            Outcome::Exact => format!("{n}! is right: {size}{form}"),
            Outcome::Masked => format!("{n}! is right: {size}{form}, but a mask hides some digits"),
            Outcome::Rounded => format!("{n}! is rounded: {STORED_DIGITS} of {size}"),
            Outcome::Different => format!("{n}! is wrong: {}", self.fault()),
        }
    }

    /// The number that the program printed, from the top, in its own blocks or in groups of five.
    /// Leading zeros are left out, and a number that cannot be a block shows as question marks.
    pub fn groups(&self) -> Vec<String> {
        let printed = &self.comparison.printed;
        self.group_ranges(printed.len())
            .into_iter()
            .map(|range| printed[range].to_owned())
            .collect()
    }

    /// A sentence for each number that was printed but not judged, such as the one in
    /// `ANSWER 121.` beside a plain answer. After ten, one more sentence counts the rest. N is left
    /// out where it is plainly N: in `20! =`, in `N= 20`, or just before the answer.
    pub fn passed_over(&self) -> Vec<String> {
        self.passed_over.clone()
    }

    fn fault(&self) -> String {
        let Comparison { expected, printed } = &self.comparison;
        if printed.is_empty() {
            return "the program printed no answer".to_owned();
        }
        let index = self.comparison.first_difference().unwrap_or_default();
        let [right, found] = self
            .comparison
            .aligned()
            .map(|row| row[index..=index].to_owned());
        let fault = match (right.as_str(), found.as_str()) {
            (_, UNREADABLE) => "is in a number that cannot be a block".to_owned(),
            (" ", _) => format!("is an extra {found}"),
            (_, " ") => format!("should be {right} and is missing"),
            _ => format!("is {found} and should be {right}"),
        };
        let place = index + 1;
        if printed.len() == expected.len() || printed.contains(UNREADABLE) {
            format!("digit {place} of {} {fault}", expected.len().max(place))
        } else {
            format!(
                "digit {place} {fault} ({} printed, {} expected)",
                digits(printed.len()),
                expected.len()
            )
        }
    }

    fn group_width(&self) -> usize {
        self.width
            .filter(|width| (3..=ROW_COLUMNS / 2).contains(width))
            .unwrap_or(PLAIN_GROUP)
    }

    /// Groups are counted from the bottom, so only the first may be short.
    fn group_ranges(&self, length: usize) -> Vec<Range<usize>> {
        let width = self.group_width();
        let ends = (0..length.div_ceil(width))
            .rev()
            .map(|below| length - below * width);
        ends.map(|end| end.saturating_sub(width)..end).collect()
    }

    /// One row of the report, with a short first group set to the right.
    fn row(&self, digits: &str, groups: &[Range<usize>]) -> String {
        let width = self.group_width();
        let cells: Vec<_> = groups
            .iter()
            .map(|group| format!("{:>width$}", &digits[group.clone()]))
            .collect();
        cells.join(" ").trim_end().to_owned()
    }

    /// The digits in rows. The row with the first difference has the true digits beneath it.
    fn write_digits(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [expected, printed] = self.comparison.aligned();
        let difference = self.comparison.first_difference();
        let groups = self.group_ranges(printed.len());
        let rows: Vec<_> = groups
            .chunks(ROW_COLUMNS / (self.group_width() + 1))
            .collect();
        let marked = difference.and_then(|index| {
            rows.iter()
                .position(|row| row.iter().any(|group| group.contains(&index)))
        });
        let is_shown = |row: usize| {
            let is_near = |other: usize| row.abs_diff(other) <= 1;
            printed.len() <= FULL_REPORT_DIGITS
                || is_near(0)
                || is_near(rows.len() - 1)
                || marked.is_some_and(is_near)
        };
        for (index, groups) in rows.iter().enumerate() {
            let row = self.row(&printed, groups);
            if let Some(column) = difference.filter(|_| marked == Some(index)) {
                let caret = " ".repeat(column) + "^" + &" ".repeat(printed.len() - column);
                write!(f, "\n{}", format!("  printed  {row}").trim_end())?;
                write!(
                    f,
                    "\n{}",
                    format!("  expected {}", self.row(&expected, groups)).trim_end()
                )?;
                write!(f, "\n           {}", self.row(&caret, groups))?;
            } else if is_shown(index) && !row.is_empty() {
                let margin = if marked.is_some() {
                    "           "
                } else {
                    "  "
                };
                write!(f, "\n{margin}{row}")?;
            } else if !is_shown(index) && is_shown(index - 1) {
                write!(f, "\n  ...")?;
            }
        }
        Ok(())
    }
}

impl fmt::Display for Verdict {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.summary())?;
        if !self.comparison.printed.is_empty() {
            self.write_digits(f)?;
        }
        match (self.outcome, &self.hiding_line, &self.altered_line) {
            (Outcome::Masked, Some(line), _) => write!(
                f,
                "\nwarning: the values are right, but the display hides digits, first in `{line}`: \
                 widen the USING mask, or print less on a line"
            ),
            (Outcome::Different, _, Some(line)) => write!(
                f,
                "\nnote: a sign, a point or other text changes the number in `{line}`"
            ),
            _ => Ok(()),
        }
    }
}

fn digits(count: usize) -> String {
    format!("{count} digit{}", if count == 1 { "" } else { "s" })
}
