//! A listing as the text has it, before any model is chosen.

use pc1211_basic::{Dialect, Model, Token};

use crate::code::{Code, Glyph};
use crate::guess::doubt::Ambiguity;
use crate::plain::row::{LineStart, MAX_LINE_CHARS, TextRow};
use crate::plain::wording::syntax;
use crate::text::source::Span;

/// The most rows that one line is wrapped over.
pub(crate) const MAX_ROWS: usize = 24;

/// The widths at which printers and screens cut a row, even in the middle of a word.
const DEVICE_WIDTHS: [usize; 7] = [16, 24, 32, 40, 64, 72, 80];

/// One listing.
#[derive(Default)]
pub(crate) struct Found {
    pub lines: Vec<Draft>,
    pub name: Option<String>,
    /// The model that its heading names.
    pub written_for: Option<Model>,
    /// For each of the keys Exp, π and √, whether a comment shows its mark.
    pub marked: [bool; 3],
    /// Whether it is a few lines for a program that is not at hand.
    pub is_fragment: bool,
    /// The rows of which the user must be told, from the top.
    pub ambiguities: Vec<(Ambiguity, Span)>,
}

/// One line.
pub(crate) struct Draft {
    pub head: LineStart,
    pub code: Code,
    /// Whether it is beyond any model, so that its code was not kept.
    pub is_endless: bool,
    /// The characters in its last row.
    pub last_width: usize,
    /// The rows that were joined to its first.
    pub rest: Vec<Span>,
    /// Each of its rows, without indent, comment or note.
    pub rows: Vec<Span>,
}

impl Draft {
    pub fn new(row: &Code, head: &LineStart) -> Draft {
        let is_endless = row.0.len() > MAX_LINE_CHARS;
        let code = if is_endless {
            Code::default()
        } else {
            row.tail(head.body)
        };
        Draft {
            head: head.clone(),
            code,
            is_endless,
            last_width: row.0.len(),
            rest: Vec::new(),
            rows: vec![row.source(0..row.0.len())],
        }
    }

    /// The source from its number to the end of its last row.
    pub fn span(&self) -> Span {
        let end = self
            .code
            .0
            .last()
            .map_or(&self.head.source, |last| &last.source)
            .end;
        self.head.source.start..end
    }

    /// The string that it starts with.
    pub fn label(&self) -> Option<String> {
        let text = self.code.text().to_ascii_uppercase();
        Some(text.strip_prefix('"')?.split('"').next()?.to_owned())
    }

    pub fn is_remark(&self) -> bool {
        self.code
            .active_lexemes(Dialect::Pocket)
            .first()
            .is_some_and(|first| first.token == Token::REM)
    }

    pub fn is_end(&self) -> bool {
        self.code
            .active_lexemes(Dialect::Pocket)
            .last()
            .is_some_and(|last| last.token == Token::END)
    }

    pub fn ends_in_string(&self) -> bool {
        self.code.has_odd_quotes()
    }

    /// Whether it ends in a string or a remark, which any row at all could carry on.
    pub fn ends_in_text(&self) -> bool {
        let last = || self.code.active_lexemes(Dialect::Pocket).pop();
        self.ends_in_string() || last().is_some_and(|last| last.token == Token::REM)
    }

    /// Whether its last row ends where a device would have cut it.
    pub fn was_cut(&self, page_width: usize) -> bool {
        self.last_width == page_width && DEVICE_WIDTHS.contains(&page_width)
    }

    /// Its code with a row added.
    pub fn with(&self, row: &TextRow, blank: bool) -> Code {
        let end = self.span().end;
        let blank = blank.then_some(Glyph {
            character: ' ',
            source: end..end,
        });
        Code([&self.code.0, blank.as_slice(), &row.code.0].concat())
    }

    pub fn join(&mut self, row: &TextRow, page_width: usize, text: &str) {
        self.is_endless |=
            self.rest.len() >= MAX_ROWS || self.code.0.len() + row.code.0.len() > MAX_LINE_CHARS;
        if self.is_endless {
            return self.code.0.clear();
        }
        let blank = if self.ends_in_text() {
            let indent = text[row.span.clone()].len() - text[row.span.clone()].trim_start().len();
            !self.was_cut(page_width) || indent == 1 || text[self.span().end..].starts_with(' ')
        } else {
            syntax(&self.with(row, true)) > syntax(&self.with(row, false))
        };
        self.code = self.with(row, blank);
        self.last_width = row.code.0.len();
        self.rest.push(row.span.clone());
        self.rows
            .extend((!row.code.0.is_empty()).then(|| row.code.source(0..row.code.0.len())));
    }
}
