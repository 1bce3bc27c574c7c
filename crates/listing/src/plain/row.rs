//! What one row of text looks like, taken by itself.

use crate::code::Code;
use crate::guess::repair::search::as_digit;
use crate::plain::wording::{
    Syntax, Wording, starts_like_damaged_statement, starts_like_statement, syntax,
};
use crate::text::source::Span;
use crate::text::typography;

/// The most characters in a line: more than any model's steps can be spelled with.
pub(crate) const MAX_LINE_CHARS: usize = 3000;

/// A row in plain characters, without its indent and its comment.
pub(crate) struct TextRow {
    pub span: Span,
    pub code: Code,
    pub head: Option<LineStart>,
    /// Whether a comment holds quotes of the wrong kind, as in `PRINT 'YES'`.
    pub comment_looks_quoted: bool,
}

/// The number that a row starts with.
#[derive(Clone)]
pub(crate) struct LineStart {
    pub number: u32,
    pub source: Span,
    pub separator: Separator,
    /// Whether letters stand for some of its digits.
    pub is_damaged: bool,
    /// The glyph at which the statements start.
    pub body: usize,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Separator {
    None,
    Blank,
    Colon,
    BlankAndColon,
}

impl TextRow {
    /// The row, which starts inside a string if `quoted`.
    pub fn new(text: &str, span: Span, quoted: bool) -> TextRow {
        let indent = text[span.clone()].len() - text[span.clone()].trim_start().len();
        let mut code = typography::plain(text, span.start + indent..span.end, MAX_LINE_CHARS + 1);
        // A row that was cut short must stay too long to pass for a line.
        let is_cut = code.0.len() > MAX_LINE_CHARS;
        let comment = strip_comment(&mut code, quoted);
        if !is_cut || comment.is_some() {
            code.trim_start();
            code.trim_end();
        }
        let comment_looks_quoted = comment.is_some_and(|comment| comment.ends_with('\''));
        let head = LineStart::damaged(&code).or_else(|| LineStart::in_digits(&code));
        TextRow {
            span,
            code,
            head,
            comment_looks_quoted,
        }
    }

    /// What follows its number, if it has one.
    pub fn body(&self) -> Code {
        self.code
            .tail(self.head.as_ref().map_or(0, |head| head.body))
    }

    pub fn number(&self) -> Option<u32> {
        self.head.as_ref().map(|head| head.number)
    }

    /// Whether a number is set off from something that may be a statement, however faulty.
    pub fn has_statement_place(&self) -> bool {
        let is_set_off = |head: &LineStart| head.is_set_off() && head.body < self.code.0.len();
        self.head.as_ref().is_some_and(is_set_off) && !self.is_keystrokes()
    }

    /// Whether it is enough to show that a listing is here.
    pub fn is_sure_line(&self) -> bool {
        self.line_wording()
            .is_some_and(|wording| !wording.is_phrase())
    }

    /// Whether it is a sure line, or would be but for products that pass for words.
    pub fn is_likely_line(&self) -> bool {
        let assigns = self.code.characters().any(|sign| sign == '=');
        self.line_wording()
            .is_some_and(|wording| assigns || !wording.is_phrase())
    }

    /// The wording of its statements, if it has a number and they start well and are not prose.
    fn line_wording(&self) -> Option<Wording> {
        let (head, body) = (self.head.as_ref()?, self.body());
        (head.is_damaged || starts_like_statement(&body))
            .then(|| Wording::of(&body))
            .filter(|wording| !wording.is_prose())
    }

    pub fn is_possible_line(&self) -> bool {
        let has_letters = self.code.characters().any(char::is_alphabetic);
        self.has_statement_place() && has_letters && !Wording::of(&self.body()).is_sentence()
    }

    /// Whether it is a sound statement, with or without a number.
    pub fn is_statement(&self) -> bool {
        let body = self.body();
        starts_like_statement(&body)
            && !Wording::of(&body).is_prose()
            && syntax(&body) == Syntax::Sound
    }

    /// Whether it ends in a line, as `Type this: 10 INPUT N` and the smudged `#B INPUT N` do.
    pub fn hides_line(&self) -> bool {
        let is_digit = |at| {
            self.code
                .get(at)
                .is_some_and(|digit| digit.is_ascii_digit())
        };
        let numbers = (1..self.code.0.len()).filter(|&at| is_digit(at) && !is_digit(at - 1));
        let after_number = |start| {
            start + LineStart::in_digits(&self.code.tail(start)).map_or(0, |head| head.body)
        };
        let after_smudge = self
            .code
            .skip(self.code.skip(0, |sign| sign != ' '), |blank| blank == ' ');
        let starts = numbers
            .take(4)
            .map(after_number)
            .chain(Some(after_smudge).filter(|&at| at <= 5));
        starts
            .map(|start| self.code.tail(start))
            .any(|body| starts_like_statement(&body) && !Wording::of(&body).is_prose())
    }

    /// Whether its number runs on into a word or a point, as in `3D plot` and `2. Listing`.
    pub fn is_heading(&self) -> bool {
        self.head
            .as_ref()
            .is_some_and(|head| !head.is_set_off() && head.body < self.code.0.len())
    }

    /// Whether it holds only words and whole numbers, as `PAGE 12` does.
    pub fn is_only_words(&self) -> bool {
        let is_word =
            |word: &str| word.chars().all(char::is_alphabetic) || word.parse::<u32>().is_ok();
        self.code.text().split(' ').all(is_word)
    }

    /// Whether it gives directions such as `20 ENTER`.
    pub fn is_keystrokes(&self) -> bool {
        self.body()
            .text()
            .to_ascii_uppercase()
            .trim_start_matches('[')
            .starts_with("ENTER")
    }

    /// Whether it is a rule across the page, or what a terminal shows round a listing.
    pub fn is_rule_or_prompt(&self) -> bool {
        let text = self.code.text().to_ascii_uppercase();
        // Two dashes start the signature of a mail.
        let is_rule =
            (text.len() >= 3 || text == "--") && text.chars().all(|sign| "-=*_# ".contains(sign));
        is_rule || ["RUN", "LIST", "READY", "OK", ">"].contains(&text.trim_end_matches('.'))
    }

    /// Whether it names a program, or opens or closes code in Markdown, HTML or a forum.
    pub fn is_boundary(&self) -> bool {
        let text = self.code.text().to_ascii_lowercase();
        let fences = [
            "```", "~~~", "<pre", "</pre", "<code", "</code", "[code", "[/code",
        ];
        fences.iter().any(|fence| text.starts_with(fence)) || self.program_name().is_some()
    }

    /// The name in `PROGRAM "NAME"`.
    pub fn program_name(&self) -> Option<String> {
        let text = self.code.text();
        let (keyword, rest) = text.split_once('"')?;
        let (name, rest) = rest.split_once('"').unwrap_or((rest, ""));
        (keyword.trim().eq_ignore_ascii_case("PROGRAM") && rest.is_empty()).then(|| name.to_owned())
    }
}

impl LineStart {
    pub fn in_digits(code: &Code) -> Option<LineStart> {
        LineStart::ending_at(code, code.skip(0, |digit| digit.is_ascii_digit()))
    }

    /// A number such as `l1O`, which counts as one only before a statement.
    fn damaged(code: &Code) -> Option<LineStart> {
        let end = code.skip(0, |character| as_digit(character).is_some());
        let head = LineStart::ending_at(code, end).filter(|head| head.is_damaged && end <= 4)?;
        let body = code.tail(head.body);
        let is_statement = starts_like_statement(&body) || starts_like_damaged_statement(&body);
        let is_pronoun = code.text_of(0..end) == "I" && body.get(0).is_some_and(char::is_lowercase);
        (head.is_set_off() && is_statement && !is_pronoun).then_some(head)
    }

    fn ending_at(code: &Code, end: usize) -> Option<LineStart> {
        let written = Some(code.text_of(0..end)).filter(|written| !written.is_empty())?;
        let digits: String = written.chars().filter_map(as_digit).collect();
        let after_blanks = code.skip(end, |blank| blank == ' ');
        let has_colon = code.get(after_blanks) == Some(':');
        let separator = match (after_blanks > end, has_colon) {
            (false, false) => Separator::None,
            (true, false) => Separator::Blank,
            (false, true) => Separator::Colon,
            (true, true) => Separator::BlankAndColon,
        };
        Some(LineStart {
            number: digits.parse().unwrap_or(u32::MAX),
            source: code.source(0..end),
            separator,
            is_damaged: digits != written,
            body: code.skip(after_blanks + usize::from(has_colon), |blank| blank == ' '),
        })
    }

    pub fn is_set_off(&self) -> bool {
        self.separator != Separator::None
    }
}

/// Takes a `'` comment off, and gives what follows the `'`.
pub(crate) fn strip_comment(code: &mut Code, mut quoted: bool) -> Option<String> {
    code.characters().find(|&sign| sign == '\'')?;
    let mut before = String::new();
    let mut in_remark = false;
    let start = code.characters().position(|character| {
        quoted ^= character == '"';
        // In a remark, the apostrophe of DON'T starts no comment.
        let in_word = in_remark && !before.ends_with(' ');
        before.push(character.to_ascii_uppercase());
        in_remark |= !quoted && (before.ends_with("REM") || before.ends_with("DATA"));
        character == '\'' && !quoted && !in_word
    })?;
    let comment = code.text_of(start + 1..code.0.len()).trim_end().to_owned();
    code.0.truncate(start);
    code.trim_end();
    Some(comment)
}
