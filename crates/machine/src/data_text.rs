//! A data file as text: a heading, and rows such as `A=7`, `B$="HI"` and `A(27)=1.5`.

use std::collections::BTreeMap;
use std::ops::Range;

use pc1211_basic::{Dialect, Text, Token, Value, cell_name, characters, spell};
use pc1211_tape::Cell;

use crate::data::{bytes, value};

/// The row that [`write`] starts with.
pub const HEADING: &str = "' Data file";
/// The most cells in a file on tape.
pub const MAX_CELLS: usize = 8192;
const MAX_CHARACTERS: usize = 7;

/// Why a row of text cannot be a cell.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("row {row}: {cause}")]
#[non_exhaustive]
pub struct BadRow {
    /// Its number, from 1.
    pub row: usize,
    /// The row itself.
    pub text: String,
    /// The bytes of it that are at fault.
    pub span: Range<usize>,
    /// What is wrong.
    pub cause: String,
}

/// The part of a row that is at fault, and the cause.
type Refusal<'a> = (&'a str, String);

/// A row for each cell that is not 0, and for the last, which gives the file its length.
pub fn write(cells: &[Cell]) -> String {
    let mut text = format!("{HEADING}\n");
    for (index, &cell) in cells.iter().enumerate() {
        let name = |suffix| cell_name(index, suffix, Dialect::Pocket);
        text += &match value(cell) {
            _ if cell == Cell::default() && index + 1 < cells.len() => continue,
            Some(Value::Number(number)) => {
                let shown = number.to_string().replace(".E", "E").replace(' ', "");
                format!("{}={}\n", name(""), shown.trim_end_matches('.'))
            }
            Some(Value::Text(string)) => {
                let spelled: String = string.tokens().iter().map(spelling).collect();
                format!("{}=\"{spelled}\"\n", name("$"))
            }
            None => {
                let bytes = u64::from_be_bytes(cell.to_bytes());
                format!("{}=0 ' leftover bytes {bytes:016X}\n", name(""))
            }
        };
    }
    text
}

/// A quote or a keyword cannot stand between quotes, so it is written as its byte: `[A0]`.
fn spelling(&token: &Token) -> String {
    match token.character() {
        Some('"') | None => format!("[{:02X}]", token.byte()),
        _ => spell(&[token], Dialect::Pocket).0,
    }
}

/// Whether a text has the heading, and so is surely meant as data unless it has numbered lines.
pub fn has_heading(text: &str) -> bool {
    let words = |row: &'_ str| {
        row.trim()
            .trim_start_matches(is_apostrophe)
            .trim()
            .to_lowercase()
    };
    let is_heading = |row: &str| code(row).is_empty() && words(row) == words(HEADING);
    rows(text).any(is_heading)
}

/// Reads a text that has the heading, or only rows that assign. None for any other, and for a
/// listing that happens to have such a comment. A cell that has no row is 0.
pub fn read(text: &str) -> Option<Result<Vec<Cell>, BadRow>> {
    let filled = || (1..).zip(rows(text)).filter(|it| !code(it.1).is_empty());
    let is_numbered = |row: &str| code(row).starts_with(|first: char| first.is_ascii_digit());
    let assigns = |row: &str| {
        code(row)
            .split_once('=')
            .is_some_and(|it| cell_of(it.0).is_ok())
    };
    let first_of_either = filled().find(|it| assigns(it.1) || is_numbered(it.1));
    let is_data = match first_of_either {
        Some((_, row)) if is_numbered(row) => false,
        Some(_) if filled().all(|it| assigns(it.1)) => true,
        _ => has_heading(text),
    };
    is_data.then(|| read_rows(filled()))
}

fn read_rows<'a>(rows: impl Iterator<Item = (usize, &'a str)>) -> Result<Vec<Cell>, BadRow> {
    let (mut cells, mut given) = (Vec::new(), BTreeMap::new());
    for (row, text) in rows {
        let read =
            assignment(code(text)).and_then(|(index, cell)| match given.insert(index, row) {
                Some(earlier) => Err((code(text), format!("row {earlier} has given this cell"))),
                None => Ok((index, cell)),
            });
        let (index, cell) = read.map_err(|(part, cause)| {
            let start = part.as_ptr().addr() - text.as_ptr().addr();
            let (text, span) = (text.to_owned(), start..start + part.len());
            BadRow {
                row,
                text,
                span,
                cause,
            }
        })?;
        cells.resize(cells.len().max(index + 1), Cell::default());
        cells[index] = cell;
    }
    Ok(cells)
}

fn rows(text: &str) -> impl Iterator<Item = &str> {
    text.lines().flat_map(|row| row.split('\r'))
}

fn is_apostrophe(character: char) -> bool {
    matches!(character, '\'' | '‘' | '’')
}

/// A row without its comment. The machine has no apostrophe, so no string holds one.
fn code(row: &str) -> &str {
    row.split(is_apostrophe).next().unwrap_or(row).trim()
}

fn assignment(code: &str) -> Result<(usize, Cell), Refusal<'_>> {
    let Some((name, written)) = code.split_once('=') else {
        let cause = "expected a cell and its value, such as A=7, B$=\"HI\" or A(27)=1.5";
        return Err((code, cause.to_owned()));
    };
    let (name, written) = (name.trim(), written.trim());
    let (index, is_text) = cell_of(name).map_err(|cause| (name, cause))?;
    let cell = if is_text {
        string(written)
    } else {
        number(written)
    };
    Ok((index, cell.map_err(|cause| (written, cause))?))
}

/// The index of the cell with this name, and whether the name is a string's.
fn cell_of(name: &str) -> Result<(usize, bool), String> {
    let name = name
        .split_whitespace()
        .collect::<String>()
        .to_ascii_uppercase();
    let (variable, subscript) = match name.strip_suffix(')').and_then(|it| it.split_once('(')) {
        Some((variable, subscript)) => (variable, Some(subscript)),
        None => (name.as_str(), None),
    };
    let letter = variable.strip_suffix('$').unwrap_or(variable);
    let index = match (letter.as_bytes(), subscript) {
        (&[letter @ b'A'..=b'Z'], None) => usize::from(letter - b'A'),
        (b"A", Some(subscript)) => match subscript.parse::<usize>() {
            Ok(subscript @ 1..=MAX_CELLS) => subscript - 1,
            _ => return Err(format!("the cells run from A(1) to A({MAX_CELLS})")),
        },
        _ => return Err("expected a cell, such as A, B$, A(27) or A$(28)".into()),
    };
    Ok((index, letter != variable))
}

/// The keypad would cut a long number or exponent short. In a file that is a mistake.
fn number(written: &str) -> Result<Cell, String> {
    let plain = written.to_ascii_uppercase().replace("[E]", "E");
    let plain = plain.replace('ᴇ', "E").replace(['−', '–'], "-");
    let (digits, exponent) = plain.split_once('E').unwrap_or((&plain, "0"));
    let unsigned = digits.strip_prefix(['+', '-']).unwrap_or(digits);
    let (whole, fraction) = unsigned.split_once('.').unwrap_or((unsigned, ""));
    let all = [whole, fraction].concat();
    let is_numeral = !all.is_empty() && all.bytes().all(|byte| byte.is_ascii_digit());
    let Some(exponent) = exponent
        .trim_start()
        .parse::<i32>()
        .ok()
        .filter(|_| is_numeral)
    else {
        return Err(match written.starts_with(is_quote) {
            true => "a string needs a name with `$`, such as B$ or A$(28)".into(),
            false => "expected a number, such as 7, -0.025 or 1.5E21".into(),
        });
    };
    let significant = all.trim_matches('0');
    let zeros = all.len() - all.trim_end_matches('0').len();
    let power = exponent.saturating_add(zeros as i32 - fraction.len() as i32);
    let sign = if digits.starts_with('-') { -1 } else { 1 };
    if significant.len() > 10 {
        return Err("a cell holds 10 digits".into());
    }
    let cell = Cell::from_number(sign * significant.parse().unwrap_or(0), power);
    cell.ok_or_else(|| "a cell holds exponents from -99 to 99".into())
}

fn is_quote(character: char) -> bool {
    matches!(character, '"' | '“' | '”' | '„')
}

fn string(written: &str) -> Result<Cell, String> {
    let inner = written
        .strip_prefix(is_quote)
        .and_then(|it| it.strip_suffix(is_quote));
    let inner = inner.filter(|inner| !inner.contains(is_quote));
    let inner = inner.ok_or("expected one string in quotes, with no apostrophe in it")?;
    let (inner, mut tokens) = (inner.replace('\u{A0}', " ").replace('−', "-"), Vec::new());
    for piece in inner.split_inclusive(']') {
        let (before, token) = without_byte(piece).map_or((piece, None), |it| (it.0, Some(it.1)));
        tokens.extend(characters(before, Dialect::Pocket).map_err(|error| error.to_string())?);
        tokens.extend(token);
    }
    match tokens.len() {
        0..=MAX_CHARACTERS => Ok(Cell::from_text(&bytes(Text::new(&tokens)))),
        count => Err(format!(
            "the string has {count} characters, and a cell holds {MAX_CHARACTERS}"
        )),
    }
}

/// Splits off the token that `piece` ends with, if that is written as its byte.
fn without_byte(piece: &str) -> Option<(&str, Token)> {
    let (before, hex) = piece.strip_suffix(']')?.rsplit_once('[')?;
    let token = Token::from_byte(u8::from_str_radix(hex, 16).ok()?)?;
    token.is_pocket().then_some((before, token))
}
