//! Puts a wrapped line together.

use pc1211_basic::Dialect;

use crate::code::{Code, MAX_LINE_CHARS};
use crate::note::{Error, Help, Note, excerpt, visible};
use crate::plain::{Row, TextLine, is_sound, syntax};
use crate::scan::Zone;
use crate::text::{Glyph, SourceText, Span};

/// The most rows that one line is wrapped over.
pub(super) const MAX_ROWS: usize = 25;

/// The widths at which printers and screens cut a row, even in the middle of a word.
pub(super) const DEVICE_WIDTHS: [usize; 7] = [16, 24, 32, 40, 64, 72, 80];

impl TextLine {
    /// Whether it ends in a string or a remark, which any row at all could carry on.
    pub(super) fn ends_in_text(&self) -> bool {
        self.code.scanner().zone() != Zone::Statement
    }

    pub(super) fn ends_in_digit(&self) -> bool {
        self.code.last().is_some_and(|last| last.is_ascii_digit())
    }

    /// Whether its last row ends where a device would have cut it.
    pub(super) fn was_cut(&self, page_width: usize) -> bool {
        self.last_width == page_width && DEVICE_WIDTHS.contains(&page_width)
    }

    /// Its code with a row added.
    pub(super) fn with(&self, row: &Row, has_blank: bool) -> Code {
        let end = self.span().end;
        let blank = has_blank.then(|| Glyph::new(' ', &(end..end)));
        Code([&self.code.0, blank.as_slice(), &row.code.0].concat())
    }

    pub(super) fn join(&mut self, span: Span, page_width: usize, text: &str) {
        let row = Row::read(self.code.scanner(), text, span.clone(), None);
        self.is_endless |=
            self.rows.len() >= MAX_ROWS || self.code.len() + row.code.len() > MAX_LINE_CHARS;
        if self.is_endless {
            return self.code.0.clear();
        }
        let has_blank = if self.ends_in_text() {
            let indent = span.len() - text[span].trim_start().len();
            !self.was_cut(page_width) || indent == 1 || text[self.span().end..].starts_with(' ')
        } else {
            syntax(&self.with(&row, true)) > syntax(&self.with(&row, false))
        };
        self.code = self.with(&row, has_blank);
        self.last_width = row.code.len();
        self.rows
            .extend((!row.code.is_empty()).then(|| row.code.span()));
    }
}

/// A line that was put together from several rows is taken only if it then parses.
pub(crate) fn report(line: &TextLine, source: &SourceText) -> Result<Note, Error> {
    let (number, place) = (line.head.number, source.place(line.rows[1].clone()));
    let rows = match &line.rows[1..] {
        [only] => format!("`{}`", excerpt(&source.text[only.clone()])),
        _ => {
            let (first, last) = (place.row, source.row_number(line.span().end));
            format!("the text in rows {first} to {last}")
        }
    };
    // A character that no model has gets an error of its own.
    if line.code.lexemes(Dialect::Teletype).is_ok() && !is_sound(&line.code) {
        let message =
            format!("{rows} is not a line, and line {number} does not parse with it added");
        let advice = "put each line on one row, and `'` before a row that is not program";
        let help = format!("{advice}; `--repair` mends a scanner's slips");
        let help = Help::with_flag(help, advice);
        return Err(Error::new(message).help(help).at(place));
    }
    let message = format!("{rows} is read as the rest of line {number}");
    let whole = visible(&line.code.text());
    let help = format!("the line is now `{whole}`; put it on one row to be sure");
    Ok(Note::warning(message, place).help(&*help))
}
