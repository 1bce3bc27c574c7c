//! One row of text, taken by itself.

use pc1211_basic::Dialect;

use super::syntax::{invites_more, is_sound, starts_like_statement};
use super::wording::Wording;
use crate::code::{Code, MAX_LINE_CHARS};
use crate::scan::{Scanner, Zone};
use crate::text::{Glyph, Span};

/// More rows of text than this above a listing make an article.
pub(super) const MAX_TITLE_ROWS: usize = 50;

/// A row in plain characters.
pub(crate) struct Row {
    pub span: Span,
    /// All but its indent and its comment.
    pub code: Code,
    pub head: Option<Head>,
    /// What follows the head.
    pub body: Code,
    /// From the `'` on.
    comment: String,
}

/// The number that a row starts with.
#[derive(Clone)]
pub(crate) struct Head {
    pub number: u32,
    pub source: Span,
    pub separator: Separator,
    /// Whether letters stand for some of its digits.
    pub is_damaged: bool,
    /// Its glyphs, with the separator.
    pub length: usize,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Separator {
    None,
    Blank,
    Colon,
    BlankAndColon,
}

impl Row {
    pub fn new(text: &str, span: Span) -> Row {
        Row::read(Scanner::default(), text, span, None)
    }

    /// The row as the rest of what the scanner has read. `exact` is the dialect of a text under the
    /// exact heading, where a remark or an open string keeps its last blanks.
    pub fn read(mut scanner: Scanner, text: &str, span: Span, exact: Option<Dialect>) -> Row {
        let own = text[span.clone()].trim_start();
        let mut code = Code::new(text, span.end - own.len()..span.end);
        let is_cut = code.len() > MAX_LINE_CHARS;
        if !is_cut {
            code.0.drain(..code.skip(0, |blank| blank == ' '));
        }
        let start = (0..code.len()).find(|&at| {
            let zone = scanner.zone();
            // The teletype can store an apostrophe, which is never written so in a statement.
            let is_stored = exact == Some(Dialect::Teletype)
                && at > 0
                && (zone == Zone::Remark || code.get(at + 1) != Some(' '));
            let character = Some(code.0[at].character).filter(|&it| it != '\'' || !is_stored);
            scanner.read(character.unwrap_or('?')) == Zone::Comment
        });
        let comment = code.text_of(start.unwrap_or(code.len())..code.len());
        if start.is_some() || (exact.is_none() && !is_cut) {
            let end = start.unwrap_or(code.len());
            code.0.truncate(code.skip_back(end, |blank| blank == ' '));
        }
        let head = Head::in_digits(&code);
        let mut body = code.tail(head.as_ref().map_or(0, |head| head.length));
        // A line that is only a comment becomes an empty remark, so that it can be jumped to.
        let is_decade = comment.split(' ').next() == Some("'s");
        if let Some(Head { source, .. }) = &head
            && body.is_empty()
            && !(comment.is_empty() || is_decade)
        {
            let glyph = |letter| Glyph::new(letter, &(source.end..source.end));
            body.0.extend("REM".chars().map(glyph));
        }
        Row {
            span,
            code,
            head,
            body,
            comment,
        }
    }

    pub fn number(&self) -> Option<u32> {
        self.head.as_ref().map(|head| head.number)
    }

    /// Whether it is a sound statement and no prose, with or without a number.
    pub fn is_statement(&self) -> bool {
        starts_like_statement(&self.body)
            && !Wording::of(&self.body).is_prose()
            && is_sound(&self.body)
    }

    /// Whether its number runs on into a word or a point, as in `3D plot` and `2. Listing`.
    pub fn is_heading(&self) -> bool {
        let runs_on = |head: &Head| !head.is_set_off() && !head.number.is_multiple_of(5);
        let is_code = starts_like_statement(&self.body) || self.body.text().contains('=');
        self.head.as_ref().is_some_and(runs_on) && !self.body.is_empty() && !is_code
    }

    /// Whether it is a title, if it stands above the first line.
    pub fn is_title(&self, next_number: impl Fn() -> Option<u32>) -> bool {
        let Some(number) = self.number() else {
            return !self.is_statement();
        };
        let wording = Wording::of(&self.body);
        let is_words = match starts_like_statement(&self.body) {
            true => wording.is_sentence() && self.body.get(0).is_some_and(char::is_uppercase),
            false => wording.is_wordy(),
        };
        self.is_heading() || (is_words && next_number().is_some_and(|next| next < number))
    }

    /// Whether it has quotes of the wrong kind, as in `PRINT 'YES'`.
    pub fn has_string_as_comment(&self) -> bool {
        let comment = self.comment.trim_end();
        comment.len() > 1 && comment.ends_with('\'') && invites_more(&self.body)
    }

    /// The name in `PROGRAM "NAME"`.
    pub fn program_name(&self) -> Option<String> {
        let text = self.code.text();
        let (keyword, rest) = text.split_once('"')?;
        let (name, rest) = rest.split_once('"').unwrap_or((rest, ""));
        (keyword.trim().eq_ignore_ascii_case("PROGRAM") && rest.is_empty()).then(|| name.to_owned())
    }
}

impl Head {
    pub fn in_digits(code: &Code) -> Option<Head> {
        let digits = code.text_of(0..code.skip(0, |digit| digit.is_ascii_digit()));
        Head::read_as(code, &digits)
    }

    /// The head of code whose first glyphs stand for these digits.
    pub fn read_as(code: &Code, digits: &str) -> Option<Head> {
        let end = Some(digits.len()).filter(|&end| end > 0)?;
        let after_blanks = code.skip(end, |blank| blank == ' ');
        let has_colon = code.get(after_blanks) == Some(':');
        let separator = match (after_blanks > end, has_colon) {
            (false, false) => Separator::None,
            (true, false) => Separator::Blank,
            (false, true) => Separator::Colon,
            (true, true) => Separator::BlankAndColon,
        };
        Some(Head {
            number: digits.parse().unwrap_or(u32::MAX),
            source: code.source(0..end),
            separator,
            is_damaged: !code.characters().take(end).eq(digits.chars()),
            length: code.skip(after_blanks + usize::from(has_colon), |blank| blank == ' '),
        })
    }

    pub fn is_set_off(&self) -> bool {
        self.separator != Separator::None
    }
}
