//! Reserve memory as text: one row for each key, such as `A:SIN`.

use pc1211_basic::{Dialect, Token, spell, tokens};
use pc1211_keypad::{Key, Stroke};

use crate::Reserve;

/// This many letters in a row are a word of prose, not a product of variables.
const WORD_LENGTH: usize = 4;

/// Why a row of text cannot be a reserve key.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("row {row}: {cause}")]
pub struct ReserveTextError {
    row: usize,
    cause: String,
}

impl Reserve {
    /// The row that [`Reserve::to_text`] starts with.
    pub const HEADING: &str = "' Reserve memory";

    /// A heading, and a row for each key.
    pub fn to_text(&self) -> String {
        let rows = self.entries().map(|(key, tokens)| {
            format!("{}:{}\n", key.legend(), spell(tokens, Dialect::Pocket).0)
        });
        format!("{}\n{}", Reserve::HEADING, rows.collect::<String>())
    }

    /// Whether a text has the heading, and so is surely meant as reserve memory.
    pub fn has_heading(text: &str) -> bool {
        (text.lines()).any(|row| row.trim().eq_ignore_ascii_case(Reserve::HEADING))
    }

    /// Reads a text in which every row is blank, a comment, or a key and a colon. None for any
    /// other text. With no heading, rows of prose are refused.
    pub fn from_text(text: &str) -> Option<Result<Reserve, ReserveTextError>> {
        let rows = (1..).zip(text.lines().map(str::trim_start));
        let rows = rows.filter(|(_, row)| !row.is_empty() && !row.starts_with('\''));
        let entries = rows.map(|(number, row)| Some((number, entry(row)?)));
        let entries = entries.collect::<Option<Vec<_>>>()?;
        let has_heading = Reserve::has_heading(text);
        if entries.is_empty() && !has_heading {
            return None;
        }
        let mut reserve = Reserve::default();
        for (row, (key, shorthand)) in entries {
            if let Err(cause) = reserve.add(key, shorthand, has_heading) {
                return Some(Err(ReserveTextError { row, cause }));
            }
        }
        Some(Ok(reserve))
    }

    fn add(&mut self, key: Key, shorthand: &str, allows_prose: bool) -> Result<(), String> {
        if !self.get(key).is_empty() {
            return Err(format!("the key {} is given twice", key.legend()));
        }
        let tokens = tokens(shorthand, Dialect::Pocket).map_err(|error| error.to_string())?;
        if !allows_prose && is_prose(&tokens) {
            return Err(format!(
                "this is neither a numbered line nor a shorthand; if it is meant for the reserve \
                 key {}, start the file with `{}`",
                key.legend(),
                Reserve::HEADING
            ));
        }
        self.set(key, tokens).map_err(|error| error.to_string())
    }
}

fn entry(row: &str) -> Option<(Key, &str)> {
    let (name, shorthand) = row.split_once(':')?;
    let sign = match name.eq_ignore_ascii_case(Key::Space.legend()) {
        true => ' ',
        false => name.trim().parse().ok()?,
    };
    let stroke = Stroke::for_char(sign)?;
    (!stroke.shift && stroke.key.is_reservable()).then_some((stroke.key, shorthand))
}

fn is_prose(tokens: &[Token]) -> bool {
    let outside_quotes = tokens.split(|&token| token == Token::QUOTE).step_by(2);
    outside_quotes
        .flat_map(|code| code.split(|token| token.letter().is_none()))
        .any(|letters| letters.len() >= WORD_LENGTH)
}
