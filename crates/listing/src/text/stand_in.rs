//! Stand-ins for the characters of a remark that the machine lacks.

use pc1211_basic::{Dialect, Token};

/// Each letter, and then its accented forms.
const ACCENTED: &str = "AÀÁÂÃÄÅÆ CÇ EÈÉÊË IÌÍÎÏ NÑ OÒÓÔÕÖØŒ UÙÚÛÜ YÝŸ";

/// The token of a character that the machine has.
pub(crate) fn own(character: char, dialect: Dialect) -> Option<Token> {
    Token::from_character(character)
        .filter(|token| dialect == Dialect::Teletype || token.is_pocket())
}

/// The bare letter, a round bracket or `?`. An apostrophe or an accent alone gets none.
pub(crate) fn like(character: char) -> Option<Token> {
    let capital = character.to_uppercase().next().unwrap_or(character);
    Token::from_character(match capital {
        '\'' | '´' | '`' | '\u{300}'..='\u{36f}' => return None,
        '[' | '{' => '(',
        ']' | '}' => ')',
        '&' => '+',
        '_' => '-',
        'A'..='Z' => capital,
        _ => match ACCENTED.split(' ').find(|forms| forms.contains(capital)) {
            Some(forms) => forms.chars().next()?,
            None => '?',
        },
    })
}
