//! Picking the blocks of the answer out of all that a program printed.

use std::collections::HashMap;

use super::Printed;
use super::block::Block;
use super::text::{Numeral, Text};

/// The blocks that a program printed as its answer.
#[derive(Debug, Default)]
pub(super) struct Answer {
    pub blocks: Vec<Block>,
    /// The first line that does not show all the digits of its values.
    pub hiding_line: Option<String>,
    /// Where the answer is one fraction that a mask has filled out with zeros, its decimals.
    /// They are the only evidence of its scale.
    pub masked_width: Option<usize>,
}

impl Answer {
    pub fn find(output: &[Printed]) -> Self {
        let mut answer = Self::default();
        for line in output {
            let count = numbers_in_answer(line);
            answer.take(line, count);
        }
        if answer.blocks.is_empty() {
            for line in labelled_answer(output) {
                answer.take(line, Some(1));
            }
        }
        answer
    }

    /// Adds the last `count` numbers of a line, or all of them.
    fn take(&mut self, line: &Printed, count: Option<usize>) {
        let text = Text::read(&line.text);
        let (numerals, values) = (last(&text.numerals, count), last(&line.values, count));
        let shown: String = numerals.iter().map(Numeral::digits).collect();
        let held: String = values
            .iter()
            .map(|(mantissa, _)| mantissa.to_string())
            .collect();
        let is_first = self.blocks.is_empty();

        // Digits that no value accounts for were printed as strings, and the text is all there is.
        let mut unseen = nonzero(&held);
        if values.is_empty() || !nonzero(&shown).all(|digit| unseen.any(|other| other == digit)) {
            self.blocks.extend(numerals.iter().map(Numeral::to_block));
        } else {
            self.blocks
                .extend(values.iter().copied().map(Block::from_value));
            if nonzero(&shown).count() < nonzero(&held).count() {
                self.hiding_line.get_or_insert_with(|| line.text.clone());
            }
        }

        match (&self.blocks[..], numerals) {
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

/// How many numbers at the end of a line belong to the answer; `None` for all.
fn numbers_in_answer(line: &Printed) -> Option<usize> {
    if Text::read(&line.text).words.is_empty() {
        return None;
    }
    let after_heading = line.text.split_once('=').and_then(|(heading, rest)| {
        let rest = Text::read(rest);
        let is_heading = matches!(Text::read(heading).words.as_str(), "!" | "N!");
        (is_heading && rest.words.is_empty()).then_some(rest.numerals.len())
    });
    Some(after_heading.unwrap_or(0))
}

/// The lines such as `F= 120.` that have the commonest label, or the last such label.
fn labelled_answer(output: &[Printed]) -> Vec<&Printed> {
    let mut by_label: HashMap<String, (usize, Vec<&Printed>)> = HashMap::new();
    for (index, line) in output.iter().enumerate() {
        let label = Text::read(&line.text).words.to_uppercase();
        let ends_in_number = line
            .text
            .trim_end()
            .trim_end_matches('.')
            .ends_with(|c: char| c.is_ascii_digit());
        let is_statistic = ["DIGITS", "ZEROS", "BLOCKS"]
            .iter()
            .any(|word| label.contains(word));
        if ends_in_number && !is_statistic && label != "N=" {
            let (latest, lines) = by_label.entry(label).or_default();
            *latest = index;
            lines.push(line);
        }
    }
    let commonest = by_label
        .into_values()
        .max_by_key(|(latest, lines)| (lines.len(), *latest));
    commonest.unwrap_or_default().1
}

fn last<T>(items: &[T], count: Option<usize>) -> &[T] {
    &items[count.map_or(0, |count| items.len().saturating_sub(count))..]
}

fn nonzero(digits: &str) -> impl Iterator<Item = u8> {
    digits.bytes().filter(|digit| (b'1'..=b'9').contains(digit))
}
