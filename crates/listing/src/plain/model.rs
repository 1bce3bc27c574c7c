//! Whether a listing was written for the teletype.

use std::ops::Range;

use pc1211_basic::{Dialect, Lexeme, Token};
use pc1211_roms::models::{DARTMOUTH, PC1211};

use crate::code::Code;
use crate::guess::repair::search::Repairer;
use crate::plain::line::Draft;
use crate::plain::marks::spot;
use crate::text::source::{SourceText, Span};
use crate::{Note, NoteKind, flags};

/// The note that says why a listing needs the teletype, if it does.
///
/// Many a slip in a pocket program, such as a missing `LET` or `*`, happens to parse on the
/// teletype. So only what nobody types by mistake counts, and it must well outweigh the lines
/// that the pocket computer alone can run.
pub(crate) fn needs_teletype(drafts: &[Draft], repair: bool, source: &SourceText) -> Option<Note> {
    let mut features = Vec::new();
    let mut pocket_lines = 0;
    let mut repairer = Repairer::new(repair);
    let sets_r = drafts.iter().any(|draft| sets_r(&draft.code));
    for Draft { head, code, .. } in drafts {
        let mut on_pocket = code.parses(&PC1211) || spot::with_keys(code).parses(&PC1211);
        let mut code = code.clone();
        if repair && !on_pocket && !code.parses(&DARTMOUTH) {
            let edits = repairer.mend(&code, &PC1211);
            on_pocket = !edits.is_empty();
            code = code.edited(&if on_pocket {
                edits
            } else {
                repairer.mend(&code, &DARTMOUTH)
            });
        }
        let on_teletype = code.parses(&DARTMOUTH);
        let high_numbers = u32::from(PC1211.last_line) + 1..=DARTMOUTH.last_line.into();
        let feature: Option<(String, Span)> = if !on_teletype {
            pocket_lines += usize::from(on_pocket);
            None
        } else if high_numbers.contains(&head.number) {
            Some((
                format!("a number over {}", PC1211.last_line),
                head.source.clone(),
            ))
        } else {
            // To the pocket computer, RND is a sound product of three variables.
            let counts = |name: &str| !on_pocket || (name == "`RND`" && !sets_r);
            let found = feature(&code).filter(|(name, _)| counts(name));
            found.map(|(name, glyphs)| (name, code.source(glyphs)))
        };
        features.extend(feature.map(|feature| (head.number, feature)));
    }
    let (number, (name, span)) = features
        .first()
        .filter(|_| features.len() > 2 * pocket_lines)?;
    let message =
        format!("using the dartmouth model: line {number} has {name}, which the pc1211 lacks");
    let note = Note::new(NoteKind::Model, message, source.place(span.clone()));
    Some(note.help(flags::choose_model()))
}

fn sets_r(code: &Code) -> bool {
    let lexemes = code.active_lexemes(Dialect::Teletype);
    let is_r = |name: &Lexeme| name.token.character() == Some('R');
    let asks = lexemes.iter().any(|word| word.token == Token::INPUT);
    (asks && lexemes.iter().any(is_r))
        || lexemes
            .windows(2)
            .any(|pair| is_r(&pair[0]) && pair[1].token == Token::EQUALS)
}

/// Something that only the teletype has, and its glyphs.
fn feature(code: &Code) -> Option<(String, Range<usize>)> {
    let lexemes = code.active_lexemes(Dialect::Teletype);
    let own_keyword = |lexeme: &&Lexeme| {
        let is_two_words = code.text_of(lexeme.span.clone()).contains(' ');
        lexeme.token.is_word()
            && (is_two_words || !lexeme.token.is_pocket() && lexeme.token != Token::SQR)
    };
    if let Some(keyword) = lexemes.iter().find(own_keyword) {
        let written = code.text_of(keyword.span.clone()).to_ascii_uppercase();
        return Some((format!("`{written}`"), keyword.span.clone()));
    }
    let mut statements = lexemes.split(|lexeme| lexeme.token == Token::COLON);
    statements.find_map(|statement| print_list(statement).or_else(|| target(statement)))
}

fn print_list(statement: &[Lexeme]) -> Option<(String, Range<usize>)> {
    let list = &statement[statement
        .iter()
        .position(|first| first.token == Token::PRINT)?..];
    let last = list
        .last()
        .filter(|last| matches!(last.token, Token::SEMICOLON | Token::COMMA));
    let open_end = last.map(|last| {
        (
            format!("`{}` at the end of PRINT", last.token),
            last.span.clone(),
        )
    });
    let second_comma = list.iter().filter(|sign| sign.token == Token::COMMA).nth(1);
    open_end.or(second_comma.map(|comma| ("more than two PRINT zones".into(), comma.span.clone())))
}

/// A variable such as `A1`, `B(2)` or `A(1,2)` that is given a value. One that is only read is
/// likelier a product that lacks its `*`.
fn target(statement: &[Lexeme]) -> Option<(String, Range<usize>)> {
    let asks = statement.iter().any(|word| word.token == Token::INPUT);
    (0..statement.len().saturating_sub(1)).find_map(|index| {
        let (name, next) = (&statement[index], &statement[index + 1]);
        let is_target = match index.checked_sub(1).map(|last| statement[last].token) {
            None | Some(Token::LET | Token::FOR | Token::INPUT | Token::THEN) => true,
            Some(Token::COMMA | Token::SEMICOLON) => asks,
            Some(_) => false,
        };
        let letter = name
            .token
            .letter()
            .and(name.token.character())
            .filter(|_| is_target)?;
        let subscripts = statement[index..]
            .iter()
            .take_while(|sign| sign.token != Token::CLOSE);
        let is_table = subscripts
            .into_iter()
            .any(|sign| sign.token == Token::COMMA);
        let what = match next.token {
            Token::OPEN if is_table => "an array of two dimensions".to_owned(),
            Token::OPEN if letter != 'A' => format!("the array `{letter}()`"),
            digit => format!("the variable `{letter}{}`", digit.digit()?),
        };
        Some((what, name.span.start..next.span.end))
    })
}
