//! The numbers that a viewer such as `cat -n` puts before the rows.

use super::{Unwrapped, leading};
use crate::guess::likeness::Likeness;
use crate::plain::Row;
use crate::text::{SourceText, Span};

/// Takes off numbers that count up by one from row to row, and come before lines. No line starts
/// with a second number, so that is clear evidence.
pub(super) fn strip(source: &SourceText) -> Option<Unwrapped> {
    let text = &source.text;
    // A row's number, and what follows it.
    let split = |row: Span| {
        let written = text[row.clone()].trim_start();
        let digits = leading(written, u8::is_ascii_digit);
        let is_separator = |sign: char| sign.is_whitespace() || ".:)|│".contains(sign);
        let rest = written[digits.len()..].trim_start_matches(is_separator);
        Some((digits.parse::<u32>().ok()?, row.end - rest.len()..row.end))
    };
    let is_line = |(_, rest): &&(u32, Span)| {
        text[rest.clone()].starts_with(char::is_numeric)
            && Row::new(text, rest.clone()).likeness() == Likeness::Line
    };
    let numbered = Vec::from_iter(source.rows().filter_map(split));
    let is_viewers = |run: &&[(u32, Span)]| {
        let is_whole_text = run[0].0 == 1 && run.len() == numbered.len();
        let lines_needed = if is_whole_text { 1 } else { 2 };
        run.iter().filter(is_line).nth(lines_needed - 1).is_some()
    };
    let runs = numbered.chunk_by(|above, below| above.0.checked_add(1) == Some(below.0));
    let mut rests = runs.filter(is_viewers).flatten().map(|it| &it.1).peekable();
    rests.peek()?;
    let mut output = Unwrapped::default();
    for row in source.rows() {
        let kept = rests.next_if(|rest| rest.end == row.end).unwrap_or(&row);
        output.push_str(&text[kept.clone()], row.start);
        output.push('\n', row.end);
    }
    Some(output)
}
