//! The numbers that a person would read in a line of text.

use super::block::Block;

/// A number as it was shown.
#[derive(Debug)]
pub(super) struct Numeral<'a> {
    negative: bool,
    whole: &'a str,
    /// The digits after the point, if there is a point.
    pub decimals: Option<&'a str>,
    pub exponent: Option<i32>,
}

impl Numeral<'_> {
    /// The digits shown, apart from the exponent.
    pub fn digits(&self) -> String {
        [self.whole, self.decimals.unwrap_or_default()].concat()
    }

    pub fn to_block(&self) -> Block {
        let decimals = self.decimals.map_or(0, str::len);
        match (self.exponent, i16::try_from(decimals)) {
            _ if self.negative => Block::Stray,
            (None, Ok(0)) => Block::Text(self.digits()),
            (exponent, Ok(decimals)) => {
                Block::from_digits(&self.digits(), exponent.unwrap_or(0) - i32::from(decimals))
            }
            (_, Err(_)) => Block::Stray,
        }
    }
}

/// A line, parted into its numbers and the rest.
#[derive(Debug, Default)]
pub(super) struct Text<'a> {
    pub numerals: Vec<Numeral<'a>>,
    /// Letters and signs, without the blanks, points, commas and dashes that may part numbers.
    pub words: String,
}

impl<'a> Text<'a> {
    pub fn read(mut rest: &'a str) -> Self {
        let mut text = Self::default();
        while let Some(first) = rest.chars().next() {
            if let Some((numeral, after)) = numeral(rest) {
                text.numerals.push(numeral);
                rest = after;
            } else {
                if !first.is_whitespace() && !".,-".contains(first) {
                    text.words.push(first);
                }
                rest = &rest[first.len_utf8()..];
            }
        }
        text
    }
}

fn numeral(text: &str) -> Option<(Numeral<'_>, &str)> {
    let unsigned = text.strip_prefix('-');
    let (whole, rest) = leading_digits(unsigned.unwrap_or(text), usize::MAX);
    let (decimals, rest) = part(rest, '.', |after| leading_digits(after, usize::MAX));
    if whole.is_empty() && decimals.is_none_or(str::is_empty) {
        return None;
    }
    let (exponent, rest) = part(rest, 'E', exponent);
    Some((
        Numeral {
            negative: unsigned.is_some(),
            whole,
            decimals,
            exponent,
        },
        rest,
    ))
}

/// A part of a number that is there only if `text` starts with its `mark`.
fn part<'a, T>(
    text: &'a str,
    mark: char,
    read: impl Fn(&'a str) -> (T, &'a str),
) -> (Option<T>, &'a str) {
    text.strip_prefix(mark)
        .map(read)
        .map_or((None, text), |(part, rest)| (Some(part), rest))
}

/// The next number may follow with no blank, and the edge of the display may cut the digits off.
fn exponent(text: &str) -> (i32, &str) {
    let (digits, rest) = leading_digits(text.strip_prefix([' ', '+', '-']).unwrap_or(text), 2);
    let sign = if text.starts_with('-') { -1 } else { 1 };
    (sign * digits.parse().unwrap_or(0), rest)
}

fn leading_digits(text: &str, most: usize) -> (&str, &str) {
    text.split_at(
        text.bytes()
            .take(most)
            .take_while(u8::is_ascii_digit)
            .count(),
    )
}
