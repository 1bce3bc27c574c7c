//! Takes off what a page, a word processor or a forum put round the text.

mod forum;
mod html;
mod row_numbers;
mod rtf;

use crate::scan::{Scanner, Zone};
use crate::text::source::{ROW_ENDS, SourceText};
use crate::text::typography::plain_character;

/// Markdown's fence, which stands for every kind of start or end of a block of code.
const FENCE: &str = "```";

/// The most characters in a string.
const MAX_STRING: usize = 255;

/// The text without its wrappings, if it has any.
pub(super) fn unwrap(source: &SourceText) -> Option<SourceText> {
    let mut derived: Option<SourceText> = None;
    // A forum's page may be saved as HTML, and HTML may be typed into a word processor.
    for step in [
        rtf::unwrap,
        html::unwrap,
        forum::untag,
        forum::unquote,
        row_numbers::strip,
    ] {
        let source = derived.as_ref().unwrap_or(source);
        if let Some(Unwrapped { text, origins, .. }) = step(source) {
            derived = Some(source.derive(text, &origins));
        }
    }
    derived
}

/// Follows a row, in which only a line or a comment has strings and remarks.
#[derive(Default)]
enum RowScanner {
    #[default]
    Indent,
    Prose,
    Program(Scanner),
}

impl RowScanner {
    fn read(&mut self, character: char) {
        match (&mut *self, plain_character(character)) {
            (RowScanner::Program(scanner), plain) => _ = scanner.read(plain),
            (RowScanner::Indent, ' ' | '>' | '`' | '*' | '|') | (RowScanner::Prose, _) => {}
            (RowScanner::Indent, '0'..='9' | '\'') => {
                *self = RowScanner::Program(Scanner::default());
                self.read(character);
            }
            (RowScanner::Indent, _) => *self = RowScanner::Prose,
        }
    }

    fn zone(&self) -> Option<Zone> {
        match self {
            RowScanner::Program(scanner) => Some(scanner.zone()),
            _ => None,
        }
    }
}

/// The row and the offset of each of these signs, with its zone unless it stands in prose.
fn signs<'a>(
    source: &'a SourceText,
    signs: &'a [char],
) -> impl Iterator<Item = (&'a str, usize, Option<Zone>)> {
    let rows = source.rows().map(|row| &source.text[row]);
    rows.filter(move |row| row.contains(signs))
        .flat_map(move |row| {
            let mut scanner = RowScanner::default();
            row.char_indices().filter_map(move |(at, character)| {
                let zone = scanner.zone();
                scanner.read(character);
                signs.contains(&character).then_some((row, at, zone))
            })
        })
}

#[derive(Default)]
struct Unwrapped {
    text: String,
    /// For each row, the byte of the wrapped text at which it starts.
    origins: Vec<usize>,
    last_row: RowScanner,
}

impl Unwrapped {
    /// What the wrapped text adds to the string that is open, if it closes it in this row.
    fn rest_of_string<'a>(&self, rest: &'a str) -> Option<&'a str> {
        self.last_row.zone().filter(|&zone| zone == Zone::String)?;
        let row = rest.char_indices().take(MAX_STRING);
        let mut row = row.take_while(|(_, character)| !ROW_ENDS.contains(character));
        Some(&rest[..row.find(|&(_, it)| plain_character(it) == '"')?.0])
    }

    fn is_at_row_start(&self) -> bool {
        self.text.is_empty() || self.text.ends_with('\n')
    }

    fn push(&mut self, character: char, origin: usize) {
        if self.is_at_row_start() {
            self.origins.pop();
            self.origins.push(origin);
        }
        if ROW_ENDS.contains(&character) {
            self.text.push('\n');
            self.origins.push(origin);
            self.last_row = RowScanner::Indent;
        } else {
            self.last_row.read(character);
            self.text.push(character);
        }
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
