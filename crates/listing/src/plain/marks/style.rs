//! What a listing shows of how it is written, away from the letters in doubt.

use pc1211_basic::{Dialect, Token};

use super::spot::{Kind, Spot, read_as};
use crate::code::Code;
use crate::text::{BRACKETED, SourceText, plain_character};

#[derive(Default)]
pub(super) struct Style {
    /// For each of the keys Exp, π and √, whether a statement has its mark.
    in_statement: [bool; 3],
    /// The same for a row that is a comment.
    in_comment: [bool; 3],
    is_named: [bool; 26],
    is_set: [bool; 26],
    /// Whether something like `A(I)` gets a value, which may be any variable.
    sets_any: bool,
    implies_products: bool,
    writes_times: bool,
    spells_exponents: bool,
}

impl Style {
    pub fn of(lines: &[&mut Code], all_spots: &[Vec<Spot>], source: &SourceText) -> Style {
        let mut style = Style::default();
        let rows = source.rows().map(|row| source.text[row].trim_start());
        for comment in rows.filter(|row| row.starts_with(|it| plain_character(it) == '\'')) {
            let comment = comment.to_ascii_uppercase();
            for (is_marked, (mark, _)) in style.in_comment.iter_mut().zip(BRACKETED) {
                *is_marked |= comment.contains(mark);
            }
        }
        for (code, spots) in lines.iter().zip(all_spots) {
            // A π or € in a string or a remark says nothing of how the statements are written.
            let written = code.statement_tokens(Dialect::Pocket);
            let keys = [Token::EXPONENT, Token::PI, Token::ROOT];
            for (is_marked, key) in style.in_statement.iter_mut().zip(keys) {
                *is_marked |= written.contains(&key);
            }
            style.spells_exponents |= spots.iter().any(|spot| spot.kind == Kind::Number);
            style.note_values(&written);
            let keyed = read_as(code, spots, &vec![true; spots.len()]);
            let mut after_factor = false;
            for token in keyed.statement_tokens(Dialect::Pocket) {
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

    /// Whether a spot is the key, and whether that is sure.
    pub fn judge(&self, code: &Code, spot: &Spot) -> (bool, bool) {
        let mantissa = code.text_of(spot.shown.start..spot.letters.start);
        let is_pointless_product = spot.key() == 0
            && (matches!(mantissa.trim(), "" | "1") || mantissa.trim().ends_with('.'));
        // Whoever marks one key is likelier to mean letters where they make sense.
        let has_marks = self.in_statement.contains(&true) || self.in_comment.contains(&true);
        let suggests_key = (spot.kind == Kind::Exponent && self.spells_exponents)
            || (self.writes_times && !self.implies_products);
        if self.in_comment[spot.key()] {
            (false, true)
        } else if !self.has_values(code, spot) {
            (true, false)
        } else if self.in_statement[spot.key()] {
            (false, true)
        } else if is_pointless_product {
            (true, false)
        } else {
            (suggests_key && !has_marks, has_marks && !suggests_key)
        }
    }

    fn note_values(&mut self, tokens: &[Token]) {
        for statement in tokens.split(|&token| token == Token::COLON) {
            let (mut may_be_target, mut is_input) = (true, false);
            for (index, &token) in statement.iter().enumerate() {
                let letter = token.letter().filter(|_| may_be_target);
                match (letter, &statement[index + 1..]) {
                    (Some(0), [Token::OPEN, subscript @ ..]) => self.note_element(subscript),
                    (Some(_), [Token::DOLLAR, ..]) | (None, _) => {}
                    (Some(letter), rest) => {
                        let is_set = is_input || rest.first() == Some(&Token::EQUALS);
                        self.is_set[usize::from(letter)] |= is_set;
                    }
                }
                is_input |= matches!(token, Token::INPUT | Token::AREAD);
                may_be_target = match token {
                    Token::LET | Token::FOR | Token::COMMA | Token::QUOTE => true,
                    Token::INPUT | Token::AREAD | Token::SEMICOLON => is_input,
                    _ => false,
                };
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
    fn has_values(&self, code: &Code, spot: &Spot) -> bool {
        let letter = |at| Token::from_character(code.get(at)?)?.letter();
        let mut letters = spot.letters.clone().filter_map(letter).map(usize::from);
        letters.all(|letter| self.is_set[letter] || (self.sets_any && self.is_named[letter]))
    }

    /// Whether nothing but the spots names E, or could give it a value.
    pub fn lacks_e(&self) -> bool {
        let e = usize::from(b'E' - b'A');
        !self.is_set[e] && !self.is_named[e] && !self.sets_any
    }
}
