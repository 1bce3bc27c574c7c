//! Stand-ins for the characters of a remark that the machine lacks.

use pc1211_basic::{Dialect, Model, Token};

use crate::Note;
use crate::note::visible;
use crate::plain::line::Draft;
use crate::text::source::SourceText;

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

pub(crate) fn token(character: char, dialect: Dialect) -> Option<Token> {
    Token::from_character(character)
        .filter(|token| dialect == Dialect::Teletype || token.is_pocket())
}

/// The bare letter, a round bracket or `?`. An apostrophe or an accent alone gets none.
pub(crate) fn stand_in(character: char) -> Option<Token> {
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

/// One warning for all the remarks that were changed.
pub(crate) fn report(drafts: &[Draft], model: &Model, source: &SourceText) -> Option<Note> {
    let mut changed = drafts.iter().filter_map(|draft| {
        let lacking = draft
            .code
            .0
            .iter()
            .find(|glyph| token(glyph.character, model.dialect).is_none())?;
        Some((draft.head.number, lacking))
    });
    let (number, glyph) = changed.next()?;
    let outcome =
        stand_in(glyph.character).map_or("left out".into(), |token| format!("stored as `{token}`"));
    let mut message = format!(
        "the {} lacks the `{}` in line {number}'s remark, so it is {outcome}",
        model.name,
        visible(&glyph.character.to_string())
    );
    if changed.next().is_some() {
        message += "; later remarks are changed likewise";
    }
    let help = "a comment after `'` may hold any character, and takes no memory";
    Some(Note::warning(message, source.place(glyph.source.clone())).help(help))
}
