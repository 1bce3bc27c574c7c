//! Finds the letters that may stand for the keys Exp, π and √.

use std::ops::Range;

use pc1211_basic::{Dialect, Lexeme, Token};

use crate::code::{Code, Edit};
use crate::text::typography::KEYS;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Kind {
    /// The `E` of `1E5`. A digit never follows a variable, so it can only be the key.
    Number,
    /// The `E` of `2E-3`, or of `E5` with no mantissa.
    Exponent,
    /// The `E` of `A<E-6`, which is the variable in any program that has one.
    LoneExponent,
    Pi,
    Root,
}

/// Letters that may stand for a key.
pub(crate) struct Spot {
    pub kind: Kind,
    pub letters: Range<usize>,
    /// The whole number, for an exponent.
    pub shown: Range<usize>,
}

impl Spot {
    /// Its key's index in [`KEYS`].
    pub fn key(&self) -> usize {
        match self.kind {
            Kind::Number | Kind::Exponent | Kind::LoneExponent => 0,
            Kind::Pi => 1,
            Kind::Root => 2,
        }
    }

    fn as_key(&self) -> Edit {
        Edit {
            glyphs: self.letters.clone(),
            text: KEYS[self.key()].into(),
        }
    }
}

/// The code with a key wherever letters may stand for one.
pub(crate) fn with_keys(code: &Code) -> Code {
    let spots = spots(code);
    read_as(code, &spots, &vec![true; spots.len()])
}

pub(crate) fn read_as(code: &Code, spots: &[Spot], keys: &[bool]) -> Code {
    let keyed = spots.iter().zip(keys).filter(|(_, is_key)| **is_key);
    code.edited(&keyed.map(|(spot, _)| spot.as_key()).collect::<Vec<_>>())
}

pub(crate) fn spots(code: &Code) -> Vec<Spot> {
    let text = code.text().to_ascii_uppercase();
    if !["E", "PI", "SQR"]
        .iter()
        .any(|letters| text.contains(letters))
    {
        return Vec::new();
    }
    let lexemes = code.active_lexemes(Dialect::Pocket);
    (0..lexemes.len())
        .filter_map(|index| spot(code, &lexemes, index))
        .collect()
}

fn spot(code: &Code, lexemes: &[Lexeme], index: usize) -> Option<Spot> {
    let start = lexemes[index].span.start;
    let next = lexemes.get(index + 1)?;
    // The second letter must be no keyword's first. The third may be: `SQR.5` holds `R.`.
    let word = |kind, word: &str| {
        let letters = start..start + word.len();
        let spelled = letters.end <= code.0.len()
            && next.token.letter().is_some()
            && code.text_of(letters.clone()).eq_ignore_ascii_case(word);
        spelled.then(|| Spot {
            kind,
            shown: letters.clone(),
            letters,
        })
    };
    match lexemes[index].token.character()? {
        'P' => word(Kind::Pi, "PI"),
        'S' => word(Kind::Root, "SQR"),
        'E' => exponent(
            code,
            start,
            &lexemes[index.checked_sub(1)?],
            &lexemes[index + 1..],
        ),
        _ => None,
    }
}

/// Blanks may stand anywhere in a number, as in `6.6 E-11` and the display's own `1.E 21`.
fn exponent(code: &Code, at: usize, last: &Lexeme, after: &[Lexeme]) -> Option<Spot> {
    let in_mantissa = |character: char| character.is_ascii_digit() || character == '.';
    let digit_at = |index: usize| {
        Some(
            after
                .get(index)
                .filter(|next| next.token.digit().is_some())?
                .span
                .start,
        )
    };
    let has_mantissa = last.token.character().is_some_and(in_mantissa);
    let is_signed = matches!(after.first()?.token, Token::PLUS | Token::MINUS);
    let is_compared = matches!(
        last.token,
        Token::LESS | Token::GREATER | Token::AT_MOST | Token::AT_LEAST | Token::EQUALS
    );
    let is_small_step =
        digit_at(2).is_none() && digit_at(1).and_then(|at| code.get(at)) < Some('3');
    let (kind, digits) = match (has_mantissa, digit_at(0)) {
        (true, Some(digits)) => (Kind::Number, digits),
        (false, Some(digits)) if last.token.letter().is_none() => (Kind::Exponent, digits),
        (false, None) if is_compared && after[0].token == Token::MINUS && !is_small_step => {
            (Kind::LoneExponent, digit_at(1)?)
        }
        (true, None) if is_signed => (Kind::Exponent, digit_at(1)?),
        _ => return None,
    };
    let mantissa = code.0[..last.span.end]
        .iter()
        .rev()
        .take_while(|glyph| in_mantissa(glyph.character));
    let start = if has_mantissa {
        last.span.end - mantissa.count()
    } else {
        at
    };
    let shown = start..code.skip(digits, |digit| digit.is_ascii_digit());
    Some(Spot {
        kind,
        letters: at..at + 1,
        shown,
    })
}
