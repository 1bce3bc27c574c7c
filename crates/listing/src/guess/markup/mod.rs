//! Takes off what a page, a word processor or a forum put round the text.

mod forum;
mod html;
mod rtf;

use crate::text::source::{ROW_ENDS, SourceText};

/// Markdown's fence, which stands for every kind of start or end of a block of code.
const FENCE: &str = "```";

/// The text as its reader saw it. Its rows keep the numbers that they have in the file.
pub(crate) fn unwrap(mut source: SourceText) -> SourceText {
    // A forum's page may be saved as HTML, and HTML may be typed into a word processor.
    for step in [rtf::unwrap, html::unwrap, forum::untag, forum::unquote] {
        if let Some(Unwrapped { text, origins }) = step(&source) {
            source = source.derive(text, &origins);
        }
    }
    source
}

/// Unwrapped text.
struct Unwrapped {
    text: String,
    /// For each row, the byte of the wrapped text at which it starts.
    origins: Vec<usize>,
}

impl Unwrapped {
    fn new() -> Unwrapped {
        Unwrapped {
            text: String::new(),
            origins: vec![0],
        }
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
        } else {
            self.text.push(character);
        }
    }

    fn push_str(&mut self, text: &str, origin: usize) {
        text.chars()
            .for_each(|character| self.push(character, origin));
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
    names
        .split(' ')
        .any(|known| known.eq_ignore_ascii_case(name))
}

/// The start of a text, as far as its bytes pass an ASCII test.
fn leading(text: &str, test: fn(&u8) -> bool) -> &str {
    &text[..text.bytes().take_while(test).count()]
}
