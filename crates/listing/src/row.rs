//! What one row of text looks like, taken by itself.

use pc1211_basic::{Dialect, Token};
use pc1211_roms::models::{DARTMOUTH, PC1211};
use pc1211_roms::tokens::KEYWORDS;

use crate::code::Code;
use crate::repair::as_digit;
use crate::source::Span;
use crate::{marks, typography};

/// The most characters in a line: more than any model's steps can be spelled with.
pub(crate) const LONGEST_LINE: usize = 3000;

/// A row in plain characters, without its indent and its comment.
pub(crate) struct Row {
    pub span: Span,
    pub code: Code,
    pub head: Option<Head>,
    /// Whether a comment holds quotes of the wrong kind, as in `PRINT 'YES'`.
    pub comment_looks_quoted: bool,
}

/// The number that a row starts with.
#[derive(Clone)]
pub(crate) struct Head {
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

impl Row {
    /// The row, which starts inside a string if `quoted`.
    pub fn new(text: &str, span: Span, quoted: bool) -> Row {
        let indent = text[span.clone()].len() - text[span.clone()].trim_start().len();
        let mut code = typography::plain(text, span.start + indent..span.end, LONGEST_LINE + 1);
        // A row that was cut short must stay too long to pass for a line.
        let is_cut = code.0.len() > LONGEST_LINE;
        let comment = strip_comment(&mut code, quoted);
        if !is_cut || comment.is_some() {
            code.trim_start();
            code.trim_end();
        }
        let comment_looks_quoted = comment.is_some_and(|comment| comment.ends_with('\''));
        let head = Head::damaged(&code).or_else(|| Head::in_digits(&code));
        Row {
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

    /// Whether it opens or closes a block of code in Markdown, HTML or a forum.
    pub fn is_fence(&self) -> bool {
        let text = self.code.text().to_ascii_lowercase();
        let fences = [
            "```", "~~~", "<pre", "</pre", "<code", "</code", "[code", "[/code",
        ];
        fences.iter().any(|fence| text.starts_with(fence))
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
        Head::ending_at(code, code.skip(0, |digit| digit.is_ascii_digit()))
    }

    /// A number such as `l1O`, which counts as one only before a statement.
    fn damaged(code: &Code) -> Option<Head> {
        let end = code.skip(0, |character| as_digit(character).is_some());
        let head = Head::ending_at(code, end).filter(|head| head.is_damaged && end <= 4)?;
        (head.is_set_off() && starts_like_statement(&code.tail(head.body))).then_some(head)
    }

    fn ending_at(code: &Code, end: usize) -> Option<Head> {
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
        Some(Head {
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

/// How far code gets as statements, on whichever model suits it best.
#[derive(Clone, Copy, PartialEq, PartialOrd, Eq, Ord)]
pub(crate) enum Syntax {
    Faulty,
    /// Nothing is wrong but that it stops short.
    Unfinished,
    Sound,
}

pub(crate) fn syntax(code: &Code) -> Syntax {
    let on = |code: &Code, model| match code.faults(model).first() {
        None => Syntax::Sound,
        Some(&at) if at == code.0.len() => Syntax::Unfinished,
        Some(_) => Syntax::Faulty,
    };
    match on(code, &PC1211) {
        Syntax::Sound => Syntax::Sound,
        worse => worse
            .max(on(&marks::with_keys(code), &PC1211))
            .max(on(code, &DARTMOUTH)),
    }
}

/// Whether it starts with a statement's keyword, a label or an assignment.
pub(crate) fn starts_like_statement(code: &Code) -> bool {
    let start: String = code
        .characters()
        .take(12)
        .take_while(char::is_ascii)
        .collect();
    let start = start.trim_end_matches(|last: char| !last.is_ascii_alphanumeric() && last != '.');
    let letters = start.split(|sign: char| !sign.is_ascii_alphabetic() && !" .".contains(sign));
    let lexemes = pc1211_basic::tokenize(letters.take(1).last().unwrap_or(""), Dialect::Teletype);
    match lexemes.unwrap_or_default().first().map(|first| first.token) {
        Some(Token::FN | Token::RND | Token::TAB | Token::SQR | Token::BASE) => false,
        Some(word) if word.is_word() => !word.is_pocket() || word.byte() >= Token::GRAD.byte(),
        Some(letter) if letter.letter().is_some() => {
            let after = code.skip(1, |sign| sign.is_ascii_digit() || " $".contains(sign));
            code.get(after) == Some('=')
                || (code.get(after) == Some('(') && code.characters().any(|sign| sign == '='))
        }
        _ => code.get(0) == Some('"'),
    }
}

/// What a text is made of, outside its strings and remarks.
#[derive(Default)]
pub(crate) struct Wording {
    /// Runs of three or more letters that are no keyword.
    words: usize,
    /// Those of them that are in lower case, after their first letter.
    small_words: usize,
    /// Signs that prose seldom has.
    operators: usize,
}

impl Wording {
    pub fn of(code: &Code) -> Wording {
        let text = code.text();
        let unquoted: Vec<&str> = text.split('"').step_by(2).collect();
        let mut wording = Wording::default();
        for piece in unquoted
            .join("\"")
            .split_inclusive(|sign: char| !sign.is_alphabetic())
        {
            let word = piece.trim_end_matches(|sign: char| !sign.is_alphabetic());
            let is = |name: &str| word.eq_ignore_ascii_case(name);
            if is("REM") || is("DATA") {
                break;
            }
            if word.chars().count() >= 3 && !KEYWORDS.iter().any(|keyword| is(keyword.name)) {
                wording.words += 1;
                wording.small_words += usize::from(word.chars().skip(2).all(char::is_lowercase));
            }
            wording.operators += usize::from(piece.ends_with(['=', '+', '^', '$', ';', '"']));
        }
        wording
    }

    /// Whether words outweigh operators.
    pub fn is_wordy(&self) -> bool {
        self.words > 2 * self.operators
    }

    /// Whether it has several words, and they outweigh operators.
    pub fn is_phrase(&self) -> bool {
        self.words > 1 && self.is_wordy()
    }

    /// Whether it is prose even by the measure of a listing in lower case with a typing error.
    pub fn is_sentence(&self, code: &Code) -> bool {
        let has_capital = code.characters().any(char::is_uppercase);
        self.is_prose() && (self.words > 1 || has_capital)
    }

    /// Whether it reads like a sentence or a title.
    pub fn is_prose(&self) -> bool {
        self.small_words > 2 * self.operators
    }
}
