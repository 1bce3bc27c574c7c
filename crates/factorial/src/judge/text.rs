//! The numbers that a person would read in a line of text.

use std::ops::Range;

use super::block::Block;

/// A number as it was shown.
#[derive(Debug)]
pub(super) struct Numeral<'a> {
    negative: bool,
    whole: &'a str,
    /// The digits after the point, if there is a point.
    pub decimals: Option<&'a str>,
    pub exponent: Option<i32>,
    /// Its bytes in the text.
    pub span: Range<usize>,
}

impl<'a> Numeral<'a> {
    /// The longest one that starts at byte `start`.
    pub fn at(text: &'a str, start: usize) -> Option<Self> {
        let signed = &text[start..];
        let unsigned = signed.strip_prefix('-');
        let (whole, rest) = leading_digits(unsigned.unwrap_or(signed), usize::MAX);
        let (decimals, rest) = part(rest, '.', |after| Some(leading_digits(after, usize::MAX)));
        if whole.is_empty() && decimals.is_none_or(str::is_empty) {
            return None;
        }
        let (exponent, rest) = part(rest, 'E', exponent);
        Some(Self {
            negative: unsigned.is_some(),
            whole,
            decimals,
            exponent,
            span: start..text.len() - rest.len(),
        })
    }

    /// The digits shown, apart from the exponent.
    pub fn digits(&self) -> String {
        [self.whole, self.decimals.unwrap_or_default()].concat()
    }

    pub fn to_block(&self) -> Block {
        let decimals = self.decimals.map_or(0, str::len);
        match (self.exponent, i16::try_from(decimals)) {
            _ if self.negative => Block::Invalid,
            (None, Ok(0)) => Block::Text(self.digits()),
            (exponent, Ok(decimals)) => {
                Block::from_digits(&self.digits(), exponent.unwrap_or(0) - i32::from(decimals))
            }
            (_, Err(_)) => Block::Invalid,
        }
    }

    /// Whether this is the value, truncated or rounded to the last place shown.
    pub fn shows(&self, (mantissa, power): (i64, i32)) -> bool {
        let Ok(digits) = self.digits().parse::<i128>() else {
            return false;
        };
        let decimals = self.decimals.map_or(0, str::len) as i64;
        let last_place = i64::from(self.exponent.unwrap_or(0)) - decimals;
        let lowest = last_place.min(power.into());
        let scale = |place: i64| 10_i128.saturating_pow((place - lowest).min(99) as u32);
        let unit = scale(last_place);
        let held = i128::from(mantissa)
            .abs()
            .saturating_mul(scale(power.into()));
        let dropped = held - digits.saturating_mul(unit);
        self.negative == (mantissa < 0) && (-unit / 2..unit).contains(&dropped)
    }
}

/// A line, split into its numbers and the rest.
#[derive(Debug, Default)]
pub(super) struct Text<'a> {
    pub numerals: Vec<Numeral<'a>>,
    /// Letters and signs, without blanks, points, commas and dashes.
    pub words: String,
    /// The byte after the last of the `words`.
    pub words_end: usize,
    /// Whether there is a minus sign, even apart from a number. A row of dashes is none.
    pub has_minus: bool,
}

impl<'a> Text<'a> {
    pub fn read(line: &'a str) -> Self {
        let mut text = Self::default();
        let mut at = 0;
        while let Some(first) = line[at..].chars().next() {
            if let Some(numeral) = Numeral::at(line, at) {
                at = numeral.span.end;
                text.has_minus |= numeral.negative;
                text.numerals.push(numeral);
                continue;
            }
            let before = &line[..at];
            at += first.len_utf8();
            text.has_minus |=
                first == '-' && !before.ends_with('-') && !line[at..].starts_with('-');
            if !first.is_whitespace() && !".,-".contains(first) {
                text.words.push(first);
                text.words_end = at;
            }
        }
        text
    }
}

/// A part of a number that is there only if `text` starts with its `mark`.
fn part<'a, T>(
    text: &'a str,
    mark: char,
    read: impl Fn(&'a str) -> Option<(T, &'a str)>,
) -> (Option<T>, &'a str) {
    text.strip_prefix(mark)
        .and_then(read)
        .map_or((None, text), |(part, rest)| (Some(part), rest))
}

/// The next number may follow with no blank, and the edge of the display may cut the digits off.
fn exponent(text: &str) -> Option<(i32, &str)> {
    let (digits, rest) = leading_digits(text.strip_prefix([' ', '+', '-']).unwrap_or(text), 2);
    let sign = if text.starts_with('-') { -1 } else { 1 };
    (!digits.is_empty() || rest.is_empty()).then(|| (sign * digits.parse().unwrap_or(0), rest))
}

fn leading_digits(text: &str, max: usize) -> (&str, &str) {
    text.split_at(
        text.bytes()
            .take(max)
            .take_while(u8::is_ascii_digit)
            .count(),
    )
}
