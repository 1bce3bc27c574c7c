//! Whether a text looks like BASIC or like prose.

use pc1211_roms::tokens::KEYWORDS;

use crate::code::Code;
use crate::scan::Zone;

/// What a text is made of, outside its strings and remarks.
///
/// Parsing cannot tell prose from code, since any word is a sound product of variables.
#[derive(Default)]
pub(crate) struct Wording {
    /// Runs of three or more letters that are no keyword.
    words: usize,
    /// Those of them that are in lower case, but for their start.
    small_words: usize,
    /// Signs that prose seldom has.
    operators: usize,
    has_capital: bool,
}

impl Wording {
    pub fn of(code: &Code) -> Wording {
        let mut text = code.statement_text();
        // In prose, `REM` and `DATA` may be part of a word.
        let in_word = code.get(code.zones().take_while(|&it| it != Zone::Remark).count());
        if in_word.is_some_and(char::is_alphabetic) {
            text = code.text();
        }
        let mut wording = Wording::default();
        for piece in text.split_inclusive(|sign: char| !sign.is_alphabetic()) {
            let word = piece.trim_end_matches(|sign: char| !sign.is_alphabetic());
            let is = |name: &str| word.eq_ignore_ascii_case(name);
            if word.chars().count() >= 3 && !KEYWORDS.iter().any(|keyword| is(keyword.name)) {
                wording.words += 1;
                wording.small_words += usize::from(word.chars().skip(2).all(char::is_lowercase));
            }
            wording.operators += usize::from(piece.ends_with(['=', '+', '^', '$', ';', '"']));
            wording.has_capital |= word.contains(char::is_uppercase);
        }
        wording
    }

    /// Whether words outweigh operators.
    pub fn is_wordy(&self) -> bool {
        self.words > 2 * self.operators
    }

    /// Whether it is wordy, with several words.
    pub fn is_phrase(&self) -> bool {
        self.words > 1 && self.is_wordy()
    }

    /// Whether words in lower case outweigh operators.
    pub fn is_prose(&self) -> bool {
        self.small_words > 2 * self.operators
    }

    /// Whether it is prose, and not just a line in lower case with one word mistyped.
    pub fn is_sentence(&self) -> bool {
        self.is_prose() && (self.words > 1 || self.has_capital)
    }
}
