//! Pasted text: a listing is entered whole, and anything else is typed.

use std::path::Path;

use pc1211_keypad::Stroke;
use pc1211_listing::read_entry;
use pc1211_machine::{Input, Key, MAX_TYPED_AHEAD, Machine, Mode};

use crate::diagnostic::{Diagnostic, Result};
use crate::loading::{Loaded, Options, Source};

/// What messages call the text, in place of a file's name.
const NAME: &str = "pasted";

/// A listing with more unreadable rows than this is refused whole.
const MAX_LEFT_OUT: usize = 10;

/// The listing without the rows that cannot be read, and the reason for each of those.
pub fn read_listing(text: &str, options: &Options) -> Result<(Loaded, Vec<String>)> {
    let mut rows: Vec<&str> = text.lines().collect();
    let (mut left_out, mut first_error) = (Vec::new(), None);
    let mut reader = options.reader.clone();
    reader.encoding = None;
    loop {
        let error = match pc1211_listing::read(rows.join("\n").as_bytes(), &reader) {
            Ok(listing) => {
                let model = options.model_or(listing.model);
                let source = Source::from_listing(Path::new(NAME), listing, text.into());
                return Ok((Loaded::of(model, vec![source]), left_out));
            }
            Err(error) => error,
        };
        let first = first_error.get_or_insert_with(|| error.clone());
        let row = error.place.map(|place| place.row);
        match row.filter(|row| (1..=rows.len()).contains(row)) {
            Some(row) if left_out.len() < MAX_LEFT_OUT => {
                rows[row - 1] = "";
                left_out.push(format!("Row {row} is left out: {}", error.message));
            }
            _ => return Err(Diagnostic::of_listing_error(NAME, first.clone()).into()),
        }
    }
}

/// The keys that type the text, with ENTER for each line's end, and what to say about it.
pub fn read_keys(text: &str, machine: &Machine) -> Result<(Vec<Input>, Vec<String>)> {
    if text.chars().count() + machine.typed_ahead() > MAX_TYPED_AHEAD {
        let cause = format!("this is no listing, and at most {MAX_TYPED_AHEAD} keys can be typed");
        return Err(Diagnostic::error(cause).into());
    }
    let wants_text = machine.question().is_some_and(|it| it.wants_text);
    let (mut keys, mut notes) = (Vec::new(), Vec::new());
    for line in text.split_inclusive('\n') {
        let mut signs = line.trim_end_matches('\n').to_owned();
        if !wants_text && !signs.trim().is_empty() {
            let (read, remarks) = read_entry(&signs, machine.basic().model())
                .map_err(|error| Diagnostic::error(error.message))?;
            notes.extend(remarks.into_iter().map(|note| note.message));
            signs = read;
        }
        if let Some(sign) = signs.chars().find(|&sign| Stroke::for_char(sign).is_none()) {
            return Err(Diagnostic::error(format!("the machine has no key for {sign:?}")).into());
        }
        keys.extend(signs.chars().map(Input::Sign));
        keys.extend(line.ends_with('\n').then_some(Input::Key(Key::Enter)));
    }
    if is_program_line(text) && machine.mode() != Mode::Pro {
        notes.push("A numbered line is stored in PRO mode only; F5 is MODE".to_owned());
    }
    Ok((keys, notes))
}

/// Whether it has a number, a blank somewhere, and after the number a letter or a label.
pub fn is_program_line(line: &str) -> bool {
    let line = line.trim_start_matches(|c: char| c.is_whitespace() || c == '\u{FEFF}');
    let rest = line.trim_start_matches(|c: char| c.is_ascii_digit());
    let statement = rest.trim_start_matches(|c: char| c.is_whitespace() || c == ':');
    rest.len() < line.len()
        && rest.contains(' ')
        && statement.starts_with(|c: char| c.is_alphabetic() || "\"“".contains(c))
}
