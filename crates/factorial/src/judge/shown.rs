//! Whether a text shows the values that were printed, and nothing that changes them.
//!
//! The values are exact, but a person sees only the text: `PRINT "-";F` holds F and shows −F.
//! Numbers can follow each other with no blank, so the text is matched against each value in turn.

use super::text::Numeral;

/// No display or mask makes a longer number.
const MAX_NUMERAL_BYTES: usize = 40;

/// How a text stands to its values.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Shown {
    /// It has each value, and only separators besides.
    Plainly,
    /// Likewise, until the edge of the display cuts it off.
    CutOff,
    /// It also has digits that were printed as strings.
    AmongDigits,
}

impl Shown {
    /// From the strictest.
    pub const ALL: [Self; 3] = [Self::Plainly, Self::CutOff, Self::AmongDigits];

    /// Whether `text` shows `values` in this way.
    pub fn holds(self, text: &str, values: &[(i64, i32)]) -> bool {
        let text = text.trim_end();
        // Every place at which the values so far can end.
        let mut ends = vec![0];
        for &value in values {
            let mut starts: Vec<_> = ends
                .iter()
                .flat_map(|&end| self.starts(text, end))
                .collect();
            starts.sort_unstable();
            starts.dedup();
            if self == Self::CutOff && starts.iter().any(|&at| is_start_of(&text[at..], value)) {
                return true;
            }
            ends = starts
                .iter()
                .flat_map(|&at| numeral_ends(text, at, value))
                .collect();
            if ends.is_empty() {
                return false;
            }
        }
        let mut rests = ends.iter().flat_map(|&end| self.starts(text, end));
        // A sentence may end with a full stop.
        rests.any(|at| matches!(&text[at..], "" | "."))
    }

    /// The places from `at` on that have only separators before them.
    fn starts(self, text: &str, at: usize) -> impl Iterator<Item = usize> {
        let bytes = text.as_bytes();
        let is_separator = move |&index: &usize| match bytes[index] {
            b' ' | b',' | b'-' => true,
            b'0'..=b'9' => self == Self::AmongDigits,
            // One point is a decimal point, and several are a dotted line.
            b'.' => bytes.get(index + 1) == Some(&b'.') || bytes[at..index].ends_with(b"."),
            _ => false,
        };
        at..=at + (at..bytes.len()).take_while(is_separator).count()
    }
}

/// The places at which a numeral that starts at `start` and shows `value` can end.
fn numeral_ends(text: &str, start: usize, value: (i64, i32)) -> impl Iterator<Item = usize> {
    let longest = Numeral::at(text, start).map_or(start, |numeral| numeral.span.end);
    (start + 1..=longest.min(start + MAX_NUMERAL_BYTES)).filter(move |&end| {
        Numeral::at(&text[..end], start).is_some_and(|numeral| numeral.shows(value))
    })
}

/// Whether `text` is what is left of `value` when its last characters, or all, are cut off.
fn is_start_of(text: &str, (mantissa, power): (i64, i32)) -> bool {
    let digits = mantissa.unsigned_abs().to_string();
    let exponent = i64::from(power) + digits.len() as i64 - 1;
    let (first, rest) = digits.split_at(1);
    let sign = if exponent < 0 { '-' } else { ' ' };
    let scientific = format!(
        "{first}.{}E{sign}{:02}",
        rest.trim_end_matches('0'),
        exponent.abs()
    );
    let whole = digits.bytes().chain(std::iter::repeat(b'0'));
    scientific.starts_with(text)
        || text.len() as i64 <= exponent && text.bytes().eq(whole.take(text.len()))
}
