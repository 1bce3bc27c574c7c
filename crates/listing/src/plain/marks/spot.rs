//! Finds the letters that may stand for the keys Exp, π and √.

use std::ops::Range;

use pc1211_basic::{Dialect, Lexeme, Token};

use crate::code::{Code, Edit};
use crate::text::KEYS;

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
}

/// The code with a key wherever letters may stand for one, if any do.
pub(crate) fn with_keys(code: &Code) -> Option<Code> {
    let spots = spots(code);
    (!spots.is_empty()).then(|| read_as(code, &spots, &vec![true; spots.len()]))
}

pub(crate) fn read_as(code: &Code, spots: &[Spot], keys: &[bool]) -> Code {
    let keyed = spots.iter().zip(keys).filter(|(_, is_key)| **is_key);
    let edits = keyed.map(|(spot, _)| Edit::new(spot.letters.clone(), KEYS[spot.key()]));
    code.edited(&edits.collect::<Vec<_>>())
}

pub(crate) fn spots(code: &Code) -> Vec<Spot> {
    let text = code.text().to_ascii_uppercase();
    if !["E", "PI", "SQR"].iter().any(|it| text.contains(it)) {
        return Vec::new();
    }
    let lexemes = code.statement_lexemes(Dialect::Pocket);
    let spots = (0..lexemes.len()).filter_map(|index| spot(code, &lexemes, index));
    spots.collect()
}

fn spot(code: &Code, lexemes: &[Lexeme], index: usize) -> Option<Spot> {
    let (start, after) = (lexemes[index].span.start, &lexemes[index + 1..]);
    // The second letter must be no keyword's first. The third may be: `SQR.5` holds `R.`.
    let word = |kind, word: &str| {
        let letters = start..start + word.len();
        let is_spelled = letters.end <= code.len()
            && after.first()?.token.letter().is_some()
            && code.text_of(letters.clone()).eq_ignore_ascii_case(word);
        is_spelled.then(|| Spot {
            kind,
            shown: letters.clone(),
            letters,
        })
    };
    // Other languages write `SQRT X`, but `SQRT` alone and `SQRTX` are roots of T.
    let has_operand = |_: &Spot| {
        after.get(3).is_some_and(|Lexeme { token, span }| {
            let is_set_off = token.letter().is_some() && span.start > after[2].span.end;
            let is_function = (Token::SIN.byte()..=Token::DMS.byte()).contains(&token.byte());
            is_set_off || is_function || token.digit().is_some() || *token == Token::OPEN
        })
    };
    match lexemes[index].token.character()? {
        'P' => word(Kind::Pi, "PI"),
        'S' => (word(Kind::Root, "SQRT").filter(has_operand)).or_else(|| word(Kind::Root, "SQR")),
        'E' => exponent(code, start, lexemes[..index].last()?, after),
        _ => None,
    }
}

/// Blanks may stand anywhere in a number, as in `6.6 E-11` and the display's own `1.E 21`.
fn exponent(code: &Code, at: usize, last: &Lexeme, after: &[Lexeme]) -> Option<Spot> {
    let in_mantissa = |character: char| character.is_ascii_digit() || character == '.';
    let digit = |index: usize| after.get(index)?.token.digit();
    let has_mantissa = last.token.character().is_some_and(in_mantissa);
    let sign = after.first()?.token;
    let is_compared =
        last.token != Token::UNEQUAL && last.token.to_string().contains(['<', '=', '>']);
    let is_small_step = digit(2).is_none() && digit(1) < Some(3);
    let (kind, first_digit) = match (has_mantissa, digit(0).is_some()) {
        (true, true) => (Kind::Number, 0),
        (false, true) if last.token.letter().is_none() => (Kind::Exponent, 0),
        (true, false) if matches!(sign, Token::PLUS | Token::MINUS) => (Kind::Exponent, 1),
        (false, false) if is_compared && sign == Token::MINUS && !is_small_step => {
            (Kind::LoneExponent, 1)
        }
        _ => return None,
    };
    digit(first_digit)?;
    let start = match has_mantissa {
        true => code.skip_back(last.span.end, in_mantissa),
        false => at,
    };
    let end = code.skip(after[first_digit].span.start, |it| it.is_ascii_digit());
    Some(Spot {
        kind,
        letters: at..at + 1,
        shown: start..end,
    })
}
