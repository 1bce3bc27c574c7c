//! Takes off what a page, a word processor or a forum put round the text.

mod forum;
mod html;
mod row_numbers;
mod rtf;

use crate::scan::{Scanner, Zone};
use crate::text::{ROW_ENDS, SourceText, plain_character};

/// Markdown's fence, which stands for every kind of start or end of a block of code.
const FENCE: &str = "```";

/// How far the end of a string is sought.
const MAX_STRING: usize = 100;

/// The text without its wrappings, if it has any.
pub(super) fn unwrap(source: &SourceText) -> Option<SourceText> {
    let then = |so_far: Option<SourceText>, step: fn(&SourceText) -> Option<Unwrapped>| {
        let source = so_far.as_ref().unwrap_or(source);
        let next = step(source).map(|it| source.derive(it.text, &it.origins));
        next.or(so_far)
    };
    // A forum's page may be saved as HTML, and HTML may be typed into a word processor.
    let page = then(then(None, rtf::unwrap), html::unwrap);
    let post = then(then(page, forum::untag), forum::unquote);
    then(post, row_numbers::strip)
}

/// Whether the test holds for one of these signs, given the rest of its row, its offset in the
/// row and its zone.
fn has_sign(
    source: &SourceText,
    signs: &[char],
    mut test: impl FnMut(&str, usize, Zone) -> bool,
) -> bool {
    let rows = source.rows().map(|row| &source.text[row]);
    rows.filter(|row| row.contains(signs)).any(|row| {
        let mut scanner = Scanner::for_row();
        row.char_indices().any(|(at, character)| {
            let zone = scanner.read(plain_character(character));
            signs.contains(&character) && test(&row[at..], at, zone)
        })
    })
}

#[derive(Default)]
struct Unwrapped {
    text: String,
    /// For each row, the byte of the wrapped text at which it starts.
    origins: Vec<usize>,
    last_row: Scanner,
}

impl Unwrapped {
    /// What the wrapped text adds to the string that is open, if it closes it in this row.
    fn rest_of_string<'a>(&self, rest: &'a str) -> Option<&'a str> {
        (self.zone() == Zone::String).then_some(())?;
        let row = rest.char_indices().take(MAX_STRING);
        let mut row = row.take_while(|(_, character)| !ROW_ENDS.contains(character));
        Some(&rest[..row.find(|&(_, it)| plain_character(it) == '"')?.0])
    }

    fn zone(&self) -> Zone {
        match self.is_at_row_start() {
            true => Zone::Prose,
            false => self.last_row.zone(),
        }
    }

    fn is_at_row_start(&self) -> bool {
        self.text.is_empty() || self.text.ends_with('\n')
    }

    fn push(&mut self, character: char, origin: usize) {
        if self.is_at_row_start() {
            self.origins.pop();
            self.origins.push(origin);
            self.last_row = Scanner::for_row();
        }
        let is_end = ROW_ENDS.contains(&character);
        self.text.push(if is_end { '\n' } else { character });
        self.origins.extend(is_end.then_some(origin));
        self.last_row.read(plain_character(character));
    }

    fn push_str(&mut self, text: &str, origin: usize) {
        text.chars().for_each(|it| self.push(it, origin));
    }

    /// Ends the row, unless it is empty.
    fn end_row(&mut self, origin: usize) {
        if !self.is_at_row_start() {
            self.push('\n', origin);
        }
    }

    fn end_paragraph(&mut self, origin: usize) {
        self.end_row(origin);
        if !self.text.ends_with("\n\n") {
            self.push('\n', origin);
        }
    }

    fn fence(&mut self, origin: usize) {
        self.end_row(origin);
        self.push_str(FENCE, origin);
        self.push('\n', origin);
    }
}

/// Whether a name is in a list that has blanks between its names.
fn is_among(name: &str, names: &str) -> bool {
    names.split(' ').any(|it| it.eq_ignore_ascii_case(name))
}

/// The start of a text, as far as its bytes pass an ASCII test.
fn leading(text: &str, test: fn(&u8) -> bool) -> &str {
    &text[..text.bytes().take_while(test).count()]
}
