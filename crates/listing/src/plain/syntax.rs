//! How far code gets as statements, on whichever model suits it best.

use pc1211_basic::{Dialect, Token, tokenize};
use pc1211_roms::models::{DARTMOUTH, PC1211};
use pc1211_roms::tokens::KEYWORDS;

use super::marks::spot::with_keys;
use crate::code::Code;

#[derive(Clone, Copy, PartialEq, PartialOrd, Eq, Ord)]
pub(crate) enum Syntax {
    Faulty,
    /// Nothing is wrong but that it stops short, perhaps in the middle of a keyword.
    Unfinished,
    Sound,
}

pub(crate) fn syntax(code: &Code) -> Syntax {
    let on = |code: &Code, model| match code.faults(model).first() {
        None => Syntax::Sound,
        Some(&at) if at == code.len() || is_cut_keyword(code, at) => Syntax::Unfinished,
        Some(_) => Syntax::Faulty,
    };
    match on(code, &PC1211) {
        Syntax::Sound => Syntax::Sound,
        worse => {
            let keyed = with_keys(code).map_or(worse, |keyed| on(&keyed, &PC1211));
            worse.max(keyed).max(on(code, &DARTMOUTH))
        }
    }
}

pub(crate) fn is_sound(code: &Code) -> bool {
    syntax(code) == Syntax::Sound
}

/// Whether the fault lies in letters at the end that a keyword starts with.
fn is_cut_keyword(code: &Code, fault: usize) -> bool {
    (code.len().saturating_sub(8)..=fault).any(|start| {
        let letters = code.text_of(start..code.len()).to_ascii_uppercase();
        let mut names = KEYWORDS.iter().map(|keyword| keyword.name);
        names.any(|name| name.len() > letters.len() && name.starts_with(&letters))
    })
}

/// Whether it ends in something that more usually follows, as a label and `PRINT` do.
pub(crate) fn invites_more(code: &Code) -> bool {
    match code.statement_tokens(Dialect::Teletype)[..] {
        [] | [Token::QUOTE] => true,
        [.., Token::PRINT | Token::PAUSE | Token::USING] => true,
        [.., last] => last.character().is_some_and(|sign| ";,:=".contains(sign)),
    }
}

/// Whether it starts with a statement's keyword, a label or an assignment.
pub(crate) fn starts_like_statement(code: &Code) -> bool {
    let in_keyword = |sign: &char| sign.is_ascii_alphabetic() || " .".contains(*sign);
    let start: String = code.characters().take(12).take_while(in_keyword).collect();
    // Most words of prose are ruled out without the cost of tokenizing.
    if let [first, second, ..] = *start.to_ascii_uppercase().as_bytes()
        && second.is_ascii_alphabetic()
        && !statement_names().any(|name| name.as_bytes().starts_with(&[first, second]))
    {
        return false;
    }
    let lexemes = tokenize(&start, Dialect::Teletype).unwrap_or_default();
    match lexemes.first().map(|first| first.token) {
        Some(word) if word.is_word() => starts_statement(word),
        Some(letter) if letter.letter().is_some() => {
            match code.get(code.skip(1, |sign| sign.is_ascii_digit() || " $".contains(sign))) {
                Some('(') => code.characters().any(|sign| sign == '='),
                after => after == Some('='),
            }
        }
        _ => code.get(0) == Some('"'),
    }
}

/// The keywords that a statement can start with.
pub(crate) fn statement_names() -> impl Iterator<Item = &'static str> {
    let keywords = KEYWORDS.iter().filter(|it| starts_statement(it.token));
    keywords.map(|keyword| keyword.name)
}

fn starts_statement(word: Token) -> bool {
    let operands = [Token::FN, Token::RND, Token::TAB, Token::SQR, Token::BASE];
    !operands.contains(&word) && (!word.is_pocket() || word.is_pocket_statement())
}
