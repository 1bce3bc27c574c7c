//! Picking the blocks of the answer out of all that a program printed.

use super::block::Block;
use super::shown::Shown;
use super::text::{Numeral, Text};
use super::{Printed, label};

/// How many of the numbers that are passed over get a sentence of their own.
const MAX_NAMED: usize = 10;
/// The characters of a line that a message repeats: a full teletype line.
const MAX_QUOTED: usize = 80;

/// The blocks that a program printed as its answer.
#[derive(Debug, Default)]
pub(super) struct Answer {
    pub blocks: Vec<Block>,
    /// The first line that does not show all the digits of its values.
    pub hiding_line: Option<String>,
    /// The first line whose text makes another number of its values.
    pub altered_line: Option<String>,
    /// Where the answer is one fraction that a mask has filled out with zeros, its decimals.
    /// They are the only evidence of its scale.
    pub masked_width: Option<usize>,
    /// A sentence for each number that is no part of the answer.
    pub passed_over: Vec<String>,
}

impl Answer {
    pub fn find(n: u64, output: &[Printed]) -> Self {
        let mut answer = Self::default();
        let mut others = Vec::new();
        for (line, start) in output.iter().zip(label::answer_starts(output)) {
            let (label, text) = line.text.split_at(start.unwrap_or(line.text.len()));
            others.extend(numbers_other_than(n, label).map(|number| (number, &line.text)));
            if start.is_some() {
                answer.add(line, label, text);
            }
        }
        let name = |(number, line): &(&str, &String)| {
            let (number, line) = (quote(number), quote(line));
            format!("{number} in `{line}` is passed over: it is not read as part of the answer")
        };
        answer.passed_over = others.iter().take(MAX_NAMED).map(name).collect();
        answer
            .passed_over
            .extend(match others.len().saturating_sub(MAX_NAMED) {
                0 => None,
                1 => Some("1 more number is passed over".to_owned()),
                more => Some(format!("{more} more numbers are passed over")),
            });
        answer
    }

    /// Adds the numbers in `text`, which is what follows `label` in `line`.
    fn add(&mut self, line: &Printed, label: &str, text: &str) {
        let Text {
            numerals,
            has_minus,
            ..
        } = Text::read(text);
        let is_first = self.blocks.is_empty();
        let is_altered = has_minus || label::ends_in_operator(label);
        match values_shown(line, label, text).filter(|_| !is_altered) {
            None => {
                self.blocks.push(Block::Invalid);
                self.altered_line.get_or_insert_with(|| quote(&line.text));
            }
            Some((Shown::AmongDigits, _)) => {
                self.blocks.extend(numerals.iter().map(Numeral::to_block));
            }
            Some((shown, values)) => {
                self.blocks
                    .extend(values.iter().copied().map(Block::from_value));
                let seen = numerals
                    .iter()
                    .map(|numeral| nonzero_count(&numeral.digits()));
                let held = values
                    .iter()
                    .map(|value| nonzero_count(&value.0.to_string()));
                if shown == Shown::CutOff || seen.sum::<usize>() < held.sum() {
                    self.hiding_line.get_or_insert_with(|| quote(&line.text));
                }
            }
        }

        match (&self.blocks[..], &numerals[..]) {
            ([Block::Fraction(digits)], [numeral]) if is_first && numeral.exponent.is_none() => {
                self.masked_width = numeral
                    .decimals
                    .map(str::len)
                    .filter(|&shown| shown > digits.len());
            }
            ([_], _) => {}
            _ => self.masked_width = None,
        }
    }
}

/// The values that `text` shows, and how. Each numeral of `label` may have taken one before them.
fn values_shown<'a>(
    line: &'a Printed,
    label: &str,
    text: &str,
) -> Option<(Shown, &'a [(i64, i32)])> {
    if line.values.is_empty() {
        return Some((Shown::AmongDigits, &[]));
    }
    let in_label = Text::read(label).numerals.len().min(line.values.len());
    Shown::ALL.into_iter().find_map(|shown| {
        let mut choices = (0..=in_label).map(|taken| &line.values[taken..]);
        Some((shown, choices.find(|values| shown.holds(text, values))?))
    })
}

/// The numbers in `label`, but for N where it is plainly announced.
fn numbers_other_than(n: u64, label: &str) -> impl Iterator<Item = &str> {
    let announced = label::introduces_n(label).then(|| n.to_string());
    let numerals = Text::read(label).numerals.into_iter();
    numerals
        .map(|numeral| label[numeral.span].trim_end_matches('.'))
        .filter(move |&number| announced.as_deref() != Some(number))
}

/// Printed text as it may stand in a message.
fn quote(text: &str) -> String {
    let text = text.trim();
    let safe = |c: char| if c.is_control() { '?' } else { c };
    let mut quoted: String = text.chars().take(MAX_QUOTED).map(safe).collect();
    if text.chars().nth(MAX_QUOTED).is_some() {
        quoted.push_str("...");
    }
    quoted
}

fn nonzero_count(digits: &str) -> usize {
    digits
        .bytes()
        .filter(|digit| (b'1'..=b'9').contains(digit))
        .count()
}
