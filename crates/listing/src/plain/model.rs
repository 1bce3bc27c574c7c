//! Whether a listing was written for the teletype.

use std::cell::LazyCell;
use std::ops::Range;

use pc1211_basic::{Dialect, Lexeme, Token};
use pc1211_roms::models::{DARTMOUTH, PC1211};

use super::line::TextLine;
use super::marks::spot::with_keys;
use crate::code::{Code, tokens};
use crate::note::{Help, Note, NoteKind};
use crate::text::SourceText;

/// The note that says why a listing needs the teletype, if it does.
///
/// Many a slip in a pocket program, such as a missing `LET` or `*`, happens to parse on the
/// teletype. So only what nobody types by mistake counts, and it must well outweigh the lines
/// that the pocket computer alone can run.
pub(crate) fn needs_teletype(lines: &[TextLine], source: &SourceText) -> Option<Note> {
    let (mut features, mut pocket_lines) = (Vec::new(), 0);
    let sets_r = LazyCell::new(|| lines.iter().any(|line| sets_r(&line.code)));
    let high_numbers = u32::from(PC1211.last_line) + 1..=DARTMOUTH.last_line.into();
    for TextLine { head, code, .. } in lines {
        let on_pocket = parses_on_pocket(code);
        if !code.parses(&DARTMOUTH) {
            pocket_lines += usize::from(on_pocket);
        } else if high_numbers.contains(&head.number) {
            let name = format!("a number over {}", PC1211.last_line);
            features.push((head.number, name, head.source.clone()));
        } else if let Some((name, glyphs)) = feature(code) {
            // To the pocket computer, RND is a sound product of three variables.
            if !on_pocket || (name == "`RND`" && !*sets_r) {
                features.push((head.number, name, code.source(glyphs)));
            }
        }
    }
    let is_outweighed = features.len() <= 2 * pocket_lines;
    let (number, name, span) = features.into_iter().next().filter(|_| !is_outweighed)?;
    let message =
        format!("using the dartmouth model: line {number} has {name}, which the pc1211 lacks");
    let note = Note::new(NoteKind::Model, message, source.place(span));
    Some(note.help(Help::with_flag("`--model` chooses a model", "")))
}

pub(crate) fn parses_on_pocket(code: &Code) -> bool {
    code.parses(&PC1211) || with_keys(code).is_some_and(|keyed| keyed.parses(&PC1211))
}

fn sets_r(code: &Code) -> bool {
    let tokens = code.statement_tokens(Dialect::Teletype);
    let is_r = |token: &Token| token.character() == Some('R');
    let assigns = |pair: &[Token]| is_r(&pair[0]) && pair[1] == Token::EQUALS;
    (tokens.contains(&Token::INPUT) && tokens.iter().any(is_r)) || tokens.windows(2).any(assigns)
}

/// The name of something that only the teletype has, and its glyphs.
type Feature = (String, Range<usize>);

fn feature(code: &Code) -> Option<Feature> {
    let lexemes = code.statement_lexemes(Dialect::Teletype);
    let keyword = |Lexeme { token, span }: &Lexeme| {
        let written = code.text_of(span.clone()).to_ascii_uppercase();
        let is_own = !token.is_pocket() && *token != Token::SQR;
        (is_own || written.contains(' ')).then(|| (format!("`{written}`"), span.clone()))
    };
    let mut words = lexemes.iter().filter(|lexeme| lexeme.token.is_word());
    let mut statements = lexemes.split(|lexeme| lexeme.token == Token::COLON);
    let other = || statements.find_map(|it| print_list(it).or_else(|| target(it)));
    words.find_map(keyword).or_else(other)
}

fn print_list(statement: &[Lexeme]) -> Option<Feature> {
    let list = &statement[statement.iter().position(|it| it.token == Token::PRINT)?..];
    let Lexeme { token: last, span } = list.last()?;
    if matches!(*last, Token::SEMICOLON | Token::COMMA) {
        return Some((format!("`{last}` at the end of PRINT"), span.clone()));
    }
    let comma = list.iter().filter(|it| it.token == Token::COMMA).nth(1)?;
    Some(("more than two PRINT zones".into(), comma.span.clone()))
}

/// A variable such as `A1`, `B(2)` or `A(1,2)` that is given a value. One that is only read is
/// likelier a product that lacks its `*`.
fn target(statement: &[Lexeme]) -> Option<Feature> {
    let tokens = tokens(statement);
    (1..tokens.len()).find_map(|next| {
        let is_target = match tokens[..next - 1].last() {
            None | Some(&(Token::LET | Token::FOR | Token::INPUT | Token::THEN)) => true,
            Some(&(Token::COMMA | Token::SEMICOLON)) => tokens.contains(&Token::INPUT),
            Some(_) => false,
        };
        let letter = tokens[next - 1].character();
        let letter = letter.filter(|it| is_target && it.is_ascii_alphabetic())?;
        let subscripts = tokens[next..].split(|&it| it == Token::CLOSE).next()?;
        let name = match tokens[next] {
            Token::OPEN if subscripts.contains(&Token::COMMA) => {
                "an array of two dimensions".into()
            }
            Token::OPEN if letter != 'A' => format!("the array `{letter}()`"),
            digit => format!("the variable `{letter}{}`", digit.digit()?),
        };
        Some((
            name,
            statement[next - 1].span.start..statement[next].span.end,
        ))
    })
}
