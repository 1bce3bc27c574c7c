//! Words, as against products of variables.

use pc1211_basic::{Dialect, LATER_WORDS, tokenize};
use pc1211_roms::tokens::KEYWORDS;

use crate::text::KEYS;

/// Words of BASIC that are likelier English after a whole statement.
const NOUNS: [&str; 7] = ["BASE", "DATA", "LIST", "LOOP", "OPTION", "TEN", "TIME"];

/// Whether it is a keyword of either dialect, `PI`, or a word of later BASICs.
pub(super) fn is_basic_word(word: &str) -> bool {
    let keywords = KEYWORDS.iter().map(|keyword| keyword.name);
    let mut names = keywords.chain(LATER_WORDS.iter().copied()).chain(["PI"]);
    names.any(|name| name.eq_ignore_ascii_case(word))
}

/// Whether letters are a word of prose. In a valid line they must also be fit to speak, and not
/// start with a keyword that lacks its blank.
pub(super) fn is_word(word: &str, in_valid_line: bool) -> bool {
    let may_be_code = || {
        let lexemes = tokenize(word, Dialect::Teletype);
        lexemes.is_ok_and(|it| it[0].token.is_word() || !word.contains(is_vowel))
    };
    let is_letters = !word.is_empty() && word.chars().all(is_letter);
    NOUNS.iter().any(|noun| noun.eq_ignore_ascii_case(word))
        || (is_letters && !is_basic_word(word) && !(in_valid_line && may_be_code()))
}

/// The keys π and Exp are no letters here.
pub(super) fn is_letter(sign: char) -> bool {
    sign.is_alphabetic() && !KEYS.contains(&sign)
}

fn is_vowel(letter: char) -> bool {
    "AEIOUY".contains(letter.to_ascii_uppercase())
}

/// What stands between blanks, without the punctuation of prose.
pub(super) fn split(text: &str) -> impl Iterator<Item = &str> {
    let words = text.split(' ');
    words.map(|word| word.trim_matches(['(', ')', ',', '.', ';']))
}

/// Two words side by side, which nobody writes for a product.
pub(super) fn is_pair([first, second]: [&str; 2], in_valid_line: bool) -> bool {
    let least = if in_valid_line { 6 } else { 4 };
    first.len().max(second.len()) > 2
        && first.len() + second.len() >= least
        && is_word(first, in_valid_line)
        && is_word(second, in_valid_line)
}

pub(super) fn has_phrase(text: &str, in_valid_line: bool) -> bool {
    let mut pairs = split(text).zip(split(text).skip(1));
    pairs.any(|pair| is_pair(pair.into(), in_valid_line))
}
