//! Text to tokens.

use std::ops::Range;

use nom::branch::alt;
use nom::bytes::complete::tag;
use nom::character::complete::{anychar, one_of, satisfy, space1};
use nom::combinator::{fail, map_opt, not, opt, peek, value};
use nom::sequence::terminated;
use nom::{IResult, Parser};
use pc1211_roms::tokens::{KEYWORDS, Keyword};

use crate::{Dialect, Token};

/// How text files write the three keys that ASCII lacks.
pub(crate) const MARKS: [(Token, &str); 3] = [
    (Token::EXPONENT, "[E]"),
    (Token::PI, "[PI]"),
    (Token::ROOT, "[SQR]"),
];

/// A token and the bytes of text it was read from.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Lexeme {
    /// What was read.
    pub token: Token,
    /// Where it stands in the text.
    pub span: Range<usize>,
}

/// A character that no key types.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("the machine has no character `{}`", character.escape_debug())]
#[non_exhaustive]
pub struct UnknownCharacter {
    /// The character.
    pub character: char,
    /// Its byte offset in the text.
    pub offset: usize,
}

/// Reads the statements of one line, without its number.
///
/// Keywords may be abbreviated and need no blanks round them. π, √ and the exponent mark are
/// written `π`, `√` and `ᴇ`, or `[PI]`, `[SQR]` and `[E]`.
pub fn tokenize(text: &str, dialect: Dialect) -> Result<Vec<Lexeme>, UnknownCharacter> {
    scan(text, dialect, Context::Code)
}

/// [`tokenize`], for a caller that has no use for the spans.
pub fn tokens(text: &str, dialect: Dialect) -> Result<Vec<Token>, UnknownCharacter> {
    tokenize(text, dialect).map(tokens_of)
}

/// Reads text as it would stand between quotes: every character counts, and nothing is a keyword.
pub fn characters(text: &str, dialect: Dialect) -> Result<Vec<Token>, UnknownCharacter> {
    scan(text, dialect, Context::Remark).map(tokens_of)
}

fn tokens_of(lexemes: Vec<Lexeme>) -> Vec<Token> {
    lexemes.into_iter().map(|lexeme| lexeme.token).collect()
}

/// Keywords count, and blanks do not, only in code.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Context {
    Code,
    Quoted,
    Remark,
}

impl Context {
    pub fn after(self, token: Token) -> Context {
        match (self, token) {
            (Context::Code, Token::QUOTE) => Context::Quoted,
            (Context::Quoted, Token::QUOTE) => Context::Code,
            (Context::Code, Token::REM | Token::DATA) => Context::Remark,
            _ => self,
        }
    }
}

fn scan(
    text: &str,
    dialect: Dialect,
    mut context: Context,
) -> Result<Vec<Lexeme>, UnknownCharacter> {
    let mut lexemes: Vec<Lexeme> = Vec::new();
    let mut rest = text;
    loop {
        if context == Context::Code {
            rest = rest.trim_start_matches([' ', '\t']);
        }
        let offset = text.len() - rest.len();
        let Some(first) = rest.chars().next() else {
            return Ok(lexemes);
        };
        let read = match context {
            Context::Code => code(rest, dialect, lexemes.last().map(|last| last.token)),
            // The teletype has square brackets, so in its strings `[E]` is three characters.
            _ if dialect == Dialect::Teletype => plain_character(rest, dialect),
            _ => character(rest, dialect),
        };
        let (after, token) = read.map_err(|_| UnknownCharacter {
            character: first,
            offset,
        })?;
        lexemes.push(Lexeme {
            token,
            span: offset..text.len() - after.len(),
        });
        // The blank that a listing shows after REM is not part of the remark.
        rest = after
            .strip_prefix(' ')
            .filter(|_| token.is_word())
            .unwrap_or(after);
        context = context.after(token);
    }
}

/// One token outside quotes and remarks.
pub(crate) fn code(text: &str, dialect: Dialect, previous: Option<Token>) -> IResult<&str, Token> {
    alt((
        |text| teletype_spelling(text, dialect, previous),
        |text| keyword(text, dialect),
        |text| character(text, dialect),
    ))
    .parse(text)
}

/// `GO TO`, `GO SUB` and the `E` of `1E5`.
fn teletype_spelling(
    text: &str,
    dialect: Dialect,
    previous: Option<Token>,
) -> IResult<&str, Token> {
    if dialect == Dialect::Pocket {
        return fail().parse(text);
    }
    if previous.is_some_and(|token| token == Token::POINT || token.digit().is_some()) {
        let exponent = (one_of("Ee"), peek((opt(one_of("+-")), digit)));
        if let Ok(read) = value(Token::EXPONENT, exponent).parse(text) {
            return Ok(read);
        }
    }
    let go = |word| (any_case("GO"), space1, any_case(word));
    alt((value(Token::GOTO, go("TO")), value(Token::GOSUB, go("SUB")))).parse(text)
}

/// The longest keyword that matches.
fn keyword(text: &str, dialect: Dialect) -> IResult<&str, Token> {
    // Most tokens are digits, signs or lone letters, and need no search.
    let could_be = match *text.as_bytes() {
        [b'<' | b'>', ..] => true,
        [first, next, ..] => {
            first.is_ascii_alphabetic() && (next.is_ascii_alphabetic() || next == b'.')
        }
        _ => false,
    };
    if !could_be {
        return fail().parse(text);
    }
    let initial = text.bytes().next().map(|byte| byte.to_ascii_uppercase());
    KEYWORDS
        .iter()
        .filter(|keyword| keyword.name.bytes().next() == initial && has(dialect, keyword.token))
        .filter_map(|keyword| {
            let full = value(keyword.token, any_case(keyword.name));
            alt((full, |text| abbreviation(text, keyword)))
                .parse(text)
                .ok()
        })
        .min_by_key(|(rest, _)| rest.len())
        .map_or_else(|| fail().parse(text), Ok)
}

fn abbreviation<'a>(text: &'a str, keyword: &Keyword) -> IResult<&'a str, Token> {
    let length = keyword.name.len();
    for letters in keyword.shortest.unwrap_or(length)..length {
        let mut short = value(
            keyword.token,
            (any_case(&keyword.name[..letters]), tag(".")),
        );
        let read = match keyword.token {
            // DEGREE takes no operand, so `DEG.5` is the function DEG of a half.
            Token::DEGREE => terminated(short, not(digit)).parse(text),
            _ => short.parse(text),
        };
        if read.is_ok() {
            return read;
        }
    }
    fail().parse(text)
}

fn character(text: &str, dialect: Dialect) -> IResult<&str, Token> {
    let [exponent, pi, root] = MARKS.map(|(token, mark)| value(token, any_case(mark)));
    alt((exponent, pi, root, |text| plain_character(text, dialect))).parse(text)
}

fn plain_character(text: &str, dialect: Dialect) -> IResult<&str, Token> {
    let token = |character| Token::from_character(character).filter(|&token| has(dialect, token));
    map_opt(anychar, token).parse(text)
}

/// An ASCII word in either case. nom's own folds case by Unicode's rules, at several times the cost.
fn any_case<'a>(word: &str) -> impl Fn(&'a str) -> IResult<&'a str, &'a str> {
    move |text| match text.split_at_checked(word.len()) {
        Some((start, rest)) if start.eq_ignore_ascii_case(word) => Ok((rest, start)),
        _ => fail().parse(text),
    }
}

fn digit(text: &str) -> IResult<&str, char> {
    satisfy(|character| character.is_ascii_digit()).parse(text)
}

fn has(dialect: Dialect, token: Token) -> bool {
    dialect == Dialect::Teletype || token.is_pocket()
}
