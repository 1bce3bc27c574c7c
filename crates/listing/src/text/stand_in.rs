//! Stand-ins for the characters of a remark that the machine lacks.

use pc1211_basic::{Dialect, Token};

const ACCENTED: [(&str, char); 8] = [
    ("ÀÁÂÃÄÅÆ", 'A'),
    ("Ç", 'C'),
    ("ÈÉÊË", 'E'),
    ("ÌÍÎÏ", 'I'),
    ("Ñ", 'N'),
    ("ÒÓÔÕÖØŒ", 'O'),
    ("ÙÚÛÜ", 'U'),
    ("ÝŸ", 'Y'),
];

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
        _ => ACCENTED
            .iter()
            .find(|(letters, _)| letters.contains(capital))
            .map_or('?', |&(_, bare)| bare),
    })
}
