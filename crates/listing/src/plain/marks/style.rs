//! What a listing shows of how it is written, away from the letters in doubt.

use pc1211_basic::{Dialect, Lexeme, Token};

use crate::code::Code;
use crate::plain::marks::spot::{Kind, Spot, read_as};

#[derive(Default)]
pub(crate) struct Style {
    /// For each of the keys Exp, π and √, whether a statement has its mark.
    pub marked: [bool; 3],
    is_named: [bool; 26],
    is_set: [bool; 26],
    /// Whether something like `A(I)` gets a value, which may be any variable.
    sets_any: bool,
    implies_products: bool,
    writes_times: bool,
    spells_exponents: bool,
}

impl Style {
    pub fn of(lines: &[Code], all_spots: &[Vec<Spot>]) -> Style {
        let mut style = Style::default();
        for (code, spots) in lines.iter().zip(all_spots) {
            // A π or € in a string or a remark says nothing of how the statements are written.
            let written = code.active_lexemes(Dialect::Pocket);
            for (is_marked, key) in
                style
                    .marked
                    .iter_mut()
                    .zip([Token::EXPONENT, Token::PI, Token::ROOT])
            {
                *is_marked |= written.iter().any(|lexeme| lexeme.token == key);
            }
            style.spells_exponents |= spots.iter().any(|spot| spot.kind == Kind::Number);
            style.note_values(&written);
            let keyed = read_as(code, spots, &vec![true; spots.len()]);
            let mut after_factor = false;
            for Lexeme { token, .. } in keyed.active_lexemes(Dialect::Pocket) {
                if let Some(letter) = token.letter() {
                    style.is_named[usize::from(letter)] = true;
                    style.implies_products |= after_factor;
                }
                style.writes_times |= token == Token::TIMES;
                after_factor = token.letter().or(token.digit()).is_some();
            }
        }
        style
    }

    fn note_values(&mut self, lexemes: &[Lexeme]) {
        let tokens = crate::code::tokens(lexemes);
        for statement in tokens.split(|&token| token == Token::COLON) {
            let (mut may_be_target, mut is_input) = (true, false);
            for (index, &token) in statement.iter().enumerate() {
                match (
                    token.letter().filter(|_| may_be_target),
                    &statement[index + 1..],
                ) {
                    (Some(0), [Token::OPEN, subscript @ ..]) => self.note_element(subscript),
                    (Some(_), [Token::DOLLAR, ..]) | (None, _) => {}
                    (Some(letter), rest) => {
                        self.is_set[usize::from(letter)] |=
                            is_input || rest.first() == Some(&Token::EQUALS)
                    }
                }
                is_input |= matches!(token, Token::INPUT | Token::AREAD);
                may_be_target = matches!(
                    token,
                    Token::LET
                        | Token::FOR
                        | Token::INPUT
                        | Token::AREAD
                        | Token::COMMA
                        | Token::QUOTE
                ) || (is_input && token == Token::SEMICOLON);
            }
        }
    }

    /// `A(5)` is E.
    fn note_element(&mut self, subscript: &[Token]) {
        let mut digits = subscript.iter().take_while(|&&token| token != Token::CLOSE);
        let cell = digits.try_fold(0, |cell: usize, token| {
            Some((10 * cell + usize::from(token.digit()?)).min(99))
        });
        match cell {
            Some(cell @ 1..=26) => self.is_set[cell - 1] = true,
            Some(_) => {}
            None => self.sets_any = true,
        }
    }

    /// Whether each of a spot's letters is a variable that gets a value.
    pub fn has_values(&self, code: &Code, spot: &Spot) -> bool {
        let letters = spot
            .letters
            .clone()
            .filter_map(|at| Token::from_character(code.get(at)?)?.letter());
        letters
            .map(usize::from)
            .all(|letter| self.is_set[letter] || (self.sets_any && self.is_named[letter]))
    }

    /// Whether nothing but the spots names E, or could give it a value.
    pub fn lacks_e(&self) -> bool {
        let e = usize::from(b'E' - b'A');
        !self.is_set[e] && !self.is_named[e] && !self.sets_any
    }

    /// Whether the listing would write a product, or an exponent, in another way.
    pub fn suggests_key(&self, spot: &Spot) -> bool {
        (spot.kind == Kind::Exponent && self.spells_exponents)
            || (self.writes_times && !self.implies_products)
    }
}
