//! Reserve memory as text: one row for each key, such as `A:SIN`.

use std::path::Path;

use pc1211_basic::{Dialect, spell, tokens};
use pc1211_keypad::{Key, Stroke};
use pc1211_machine::Reserve;

use crate::failure::{Failure, Result};

const HEADING: &str = "' Reserve memory";

pub fn write(reserve: &Reserve) -> String {
    let rows = reserve
        .entries()
        .map(|(key, tokens)| format!("{}:{}\n", key.legend(), spell(tokens, Dialect::Pocket).0));
    format!("{HEADING}\n{}", rows.collect::<String>())
}

/// Whether every row that is not blank or a comment starts with a key and a colon.
pub fn is_reserve(bytes: &[u8]) -> bool {
    let text = pc1211_listing::decode(bytes).unwrap_or_default();
    let mut rows = rows(&text).peekable();
    (rows.peek().is_some() || text.trim() == HEADING) && rows.all(|(_, row)| entry(row).is_some())
}

pub fn read(path: &Path, bytes: &[u8]) -> Result<Reserve> {
    let text = pc1211_listing::decode(bytes).unwrap_or_default();
    let mut reserve = Reserve::default();
    for (number, (key, shorthand)) in
        rows(&text).filter_map(|(number, row)| Some((number, entry(row)?)))
    {
        let fail = |cause: String| Failure::at(path, format!("row {number}: {cause}"));
        if !reserve.get(key).is_empty() {
            return Err(fail(format!("the key {} is given twice", key.legend())));
        }
        let tokens = tokens(shorthand, Dialect::Pocket).map_err(|error| fail(error.to_string()))?;
        reserve
            .set(key, tokens)
            .map_err(|error| fail(error.to_string()))?;
    }
    Ok(reserve)
}

fn rows(text: &str) -> impl Iterator<Item = (usize, &str)> {
    (1..)
        .zip(text.lines().map(str::trim_start))
        .filter(|(_, row)| !row.is_empty() && !row.starts_with('\''))
}

fn entry(row: &str) -> Option<(Key, &str)> {
    let (name, shorthand) = row.split_once(':')?;
    let sign = if name.eq_ignore_ascii_case(Key::Space.legend()) {
        ' '
    } else {
        name.trim().parse().ok()?
    };
    Some((
        Stroke::for_char(sign)
            .filter(|stroke| !stroke.shift && stroke.key.is_reservable())?
            .key,
        shorthand,
    ))
}
