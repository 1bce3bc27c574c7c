//! The numbers that a viewer such as `cat -n` puts before the rows.

use super::{Unwrapped, leading};
use crate::guess::likeness::Likeness;
use crate::plain::row::Row;
use crate::text::source::SourceText;

/// Rows whose numbers count up by one.
#[derive(Default)]
struct Run {
    /// Each row's index, and the byte at which what follows its number starts.
    rows: Vec<(usize, usize)>,
    last_number: usize,
    /// How many of the numbers come just before a line.
    lines: usize,
    /// Whether the last number has its row to itself.
    is_bare: bool,
}

impl Run {
    /// No line starts with a second number, so that is clear evidence.
    fn is_viewers(&self) -> bool {
        self.lines > 1 || (self.lines == 1 && self.is_from_one())
    }

    fn is_from_one(&self) -> bool {
        self.rows.len() == self.last_number
    }
}

pub(super) fn strip(source: &SourceText) -> Option<Unwrapped> {
    let (text, mut run, mut cuts) = (&source.text, Run::default(), Vec::new());
    let is_line = |start: usize, end| {
        text[start..].starts_with(char::is_numeric)
            && Row::new(text, start..end).likeness() == Likeness::Line
    };
    for (index, row) in source.rows().enumerate() {
        let written = text[row.clone()].trim_start();
        let digits = leading(written, u8::is_ascii_digit);
        let rest = written[digits.len()..]
            .trim_start_matches(|it: char| it.is_whitespace() || ".:)|│".contains(it));
        let number: Option<usize> = digits.parse().ok();
        if number != run.last_number.checked_add(1) {
            // Some pages put each row's number in a row of its own, above it.
            let is_below_number = run.is_bare && run.is_from_one();
            if written.is_empty() || is_below_number {
                // A lone `1` above a line may ask for line 1 to be deleted.
                let counts = is_below_number && run.rows.len() > 1;
                run.lines += usize::from(counts && is_line(row.end - written.len(), row.end));
                run.is_bare &= written.is_empty();
                continue;
            }
            let ended = std::mem::take(&mut run);
            cuts.extend(
                ended
                    .is_viewers()
                    .then_some(ended.rows)
                    .into_iter()
                    .flatten(),
            );
        }
        if let Some(number) = number {
            (run.last_number, run.is_bare) = (number, rest.is_empty());
            run.rows.push((index, row.end - rest.len()));
            run.lines += usize::from(!rest.is_empty() && is_line(row.end - rest.len(), row.end));
        }
    }
    cuts.extend(run.is_viewers().then_some(run.rows).into_iter().flatten());
    let mut cuts = cuts.into_iter().peekable();
    cuts.peek()?;
    let mut output = Unwrapped::default();
    for (index, row) in source.rows().enumerate() {
        let start = cuts
            .next_if(|cut| cut.0 == index)
            .map_or(row.start, |cut| cut.1);
        output.push_str(&text[start..row.end], row.start);
        output.push('\n', row.end);
    }
    Some(output)
}
