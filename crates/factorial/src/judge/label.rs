//! Where the answer starts in a line that may also have words.

use std::collections::HashMap;

use super::Printed;
use super::text::Text;

/// Labels of numbers that are about the answer.
const STATISTICS: [&str; 3] = ["DIGITS", "ZEROS", "BLOCKS"];

/// For each line, the byte at which its part of the answer starts, if it has one.
pub(super) fn answer_starts(output: &[Printed]) -> Vec<Option<usize>> {
    let mut starts: Vec<_> = output.iter().map(unlabelled_start).collect();
    if starts.iter().all(Option::is_none) {
        for index in commonest_label(output) {
            starts[index] = Some(last_number_start(&output[index].text));
        }
    }
    starts
}

/// Whether the text before a number makes it an operand, as in `1/120` and `√120`.
pub(super) fn ends_in_operator(label: &str) -> bool {
    let label = label.trim_end();
    let operand = label.strip_suffix(['+', '*', '/', '^', 'E', 'X']);
    label.ends_with('√') || operand.is_some_and(ends_in_number)
}

/// Whether `label` is `20! =`, `N!` or `N= 20`, where the number is expected to be N.
pub(super) fn introduces_n(label: &str) -> bool {
    matches!(Text::read(label).words.as_str(), "N=" | "!" | "!=" | "N!=")
}

/// The start of a line with no words, or of what follows a heading such as `20! =`.
fn unlabelled_start(line: &Printed) -> Option<usize> {
    let text = Text::read(&line.text);
    let has_numbers = match (text.words.as_str(), text.numerals.last()) {
        ("", None) => !line.values.is_empty(),
        ("" | "!=" | "N!=", Some(last)) => last.span.start >= text.words_end,
        _ => false,
    };
    has_numbers.then_some(text.words_end)
}

/// The lines such as `F= 120.` that have the commonest label, or the last such label.
fn commonest_label(output: &[Printed]) -> Vec<usize> {
    let mut by_label: HashMap<String, Vec<usize>> = HashMap::new();
    for (index, line) in output.iter().enumerate() {
        let label = Text::read(&line.text).words.to_ascii_uppercase();
        let is_statistic = STATISTICS.iter().any(|word| label.contains(word));
        if ends_in_number(&line.text) && !is_statistic && label != "N=" {
            by_label.entry(label).or_default().push(index);
        }
    }
    let lines = by_label.into_values();
    let commonest = lines.max_by_key(|lines| (lines.len(), lines.last().copied()));
    commonest.unwrap_or_default()
}

/// Where the last number of a labelled line starts, with any sign or point that belongs to it.
fn last_number_start(line: &str) -> usize {
    let Text {
        numerals,
        words_end,
        ..
    } = Text::read(line);
    let (label, rest) = line.split_at(words_end);
    if label.ends_with(['=', ':']) {
        return words_end;
    }
    // In `BLOCK 3. 24329.` the 3 belongs to the label, but `2,432` is one number.
    let numbered_label = numerals.windows(2).rev().find_map(|pair| {
        let gap = &line[pair[0].span.end..pair[1].span.start];
        let is_apart = gap.contains(' ') || gap == "," && pair[0].decimals.is_some();
        (is_apart && pair[0].span.start >= words_end).then_some(pair[0].span.end)
    });
    numbered_label.unwrap_or_else(|| {
        if !label.ends_with(|c: char| c.is_ascii_alphabetic()) {
            return words_end;
        }
        // After a word, the point of `ANS.120` and the dash of `ANSWER - 120` are punctuation.
        let number = rest
            .strip_prefix(" - ")
            .unwrap_or(rest.trim_start_matches('.'));
        line.len() - number.len()
    })
}

fn ends_in_number(text: &str) -> bool {
    let digits = text.trim_end().trim_end_matches('.');
    digits.ends_with(|c: char| c.is_ascii_digit())
}
