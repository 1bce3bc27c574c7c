//! A listing as the text has it, before any model is chosen.

use pc1211_basic::Model;

use super::row::{Head, Row};
use crate::code::{Code, MAX_LINE_CHARS};
use crate::doubt::Doubt;
use crate::note::excerpt;
use crate::text::Span;

#[derive(Default)]
pub(crate) struct TextListing {
    pub lines: Vec<TextLine>,
    pub name: Option<String>,
    /// The model that its exact heading names.
    pub exact_for: Option<Model>,
    /// Whether it is a few lines for a program that is not at hand.
    pub is_fragment: bool,
    /// The rows of which the user must be told, from the top.
    pub doubts: Vec<(Doubt, Span)>,
}

#[derive(Clone)]
pub(crate) struct TextLine {
    pub head: Head,
    pub code: Code,
    /// Whether it is beyond any model, so that its code was not kept.
    pub is_endless: bool,
    /// The characters in its last row.
    pub last_width: usize,
    /// Each of its rows, without indent, comment or note.
    pub rows: Vec<Span>,
}

impl TextListing {
    pub fn add_title(&mut self, row: &Row) {
        let name = row.program_name().map(|name| excerpt(&name));
        self.name = name.or(self.name.take());
    }

    pub fn add_line(&mut self, line: TextLine, row: &Row) {
        self.lines.push(line);
        if row.has_string_as_comment() {
            self.doubts.push((Doubt::QuotedComment, row.span.clone()));
        }
    }
}

impl Row {
    /// The line that it is, or what it lacks. Only an exact listing holds empty lines.
    pub fn line(&self, is_exact: bool) -> Result<TextLine, Doubt> {
        let head = self.head.clone().ok_or(Doubt::NoNumber)?;
        if self.body.is_empty() && !(is_exact && head.is_set_off()) {
            return Err(Doubt::BareNumber);
        }
        let is_endless = self.code.len() > MAX_LINE_CHARS;
        let code = (!is_endless).then(|| self.body.clone());
        Ok(TextLine {
            head,
            code: code.unwrap_or_default(),
            is_endless,
            last_width: self.code.len(),
            rows: vec![self.code.span()],
        })
    }
}

impl TextLine {
    /// The source from its number to the end of its last row.
    pub fn span(&self) -> Span {
        self.rows[0].start..self.rows[self.rows.len() - 1].end
    }

    /// The string that it starts with.
    pub fn label(&self) -> Option<String> {
        self.code.string_at(0)
    }
}
