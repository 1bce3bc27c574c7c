//! Whether a text looks like BASIC or like prose.

use pc1211_basic::{Dialect, LATER_WORDS, Token, tokenize};
use pc1211_roms::models::{DARTMOUTH, PC1211};
use pc1211_roms::tokens::KEYWORDS;

use crate::code::Code;
use crate::plain::marks::spot;

/// How far code gets as statements, on whichever model suits it best.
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
        Some(&at) if at == code.0.len() || is_cut_keyword(code, at) => Syntax::Unfinished,
        Some(_) => Syntax::Faulty,
    };
    match on(code, &PC1211) {
        Syntax::Sound => Syntax::Sound,
        worse => worse
            .max(on(&spot::with_keys(code), &PC1211))
            .max(on(code, &DARTMOUTH)),
    }
}

/// Whether the fault lies in letters at the end that a keyword starts with.
fn is_cut_keyword(code: &Code, fault: usize) -> bool {
    let end = code.0.len();
    (end.saturating_sub(8)..=fault).any(|start| {
        let letters = code.text_of(start..end).to_ascii_uppercase();
        KEYWORDS
            .iter()
            .filter_map(|keyword| keyword.name.strip_prefix(&letters))
            .any(|rest| !rest.is_empty())
    })
}

/// Whether it starts with a statement's keyword, a label or an assignment.
pub(crate) fn starts_like_statement(code: &Code) -> bool {
    let in_keyword = |sign: &char| sign.is_ascii_alphabetic() || " .".contains(*sign);
    let start: String = code.characters().take(9).take_while(in_keyword).collect();
    // Most words of prose are ruled out without the cost of tokenizing.
    if let [first, second, ..] = *start.to_ascii_uppercase().as_bytes()
        && second.is_ascii_alphabetic()
        && !KEYWORDS.iter().any(|keyword| {
            keyword.name.as_bytes().starts_with(&[first, second]) && starts_statement(keyword.token)
        })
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

/// Whether its first word is one slip or a few look-alikes away from a statement's keyword.
pub(crate) fn starts_like_damaged_statement(code: &Code) -> bool {
    let word = code.text_of(0..code.skip(0, |sign| sign.is_ascii_alphanumeric()));
    let letters = word
        .replace('0', "O")
        .replace(['1', 'l'], "I")
        .to_ascii_uppercase();
    KEYWORDS.iter().any(|keyword| {
        let slips = usize::from(keyword.name.len() > 3 && !word.contains(char::is_lowercase));
        starts_statement(keyword.token) && strsim::levenshtein(&letters, keyword.name) <= slips
    })
}

/// Whether it is a keyword of either dialect, or a word of later BASICs.
pub(crate) fn is_basic_word(word: &str) -> bool {
    let names = KEYWORDS
        .iter()
        .map(|keyword| keyword.name)
        .chain(LATER_WORDS.iter().copied());
    names
        .into_iter()
        .any(|name| name.eq_ignore_ascii_case(word))
}

/// The pocket computer's keyword that it starts with.
pub(crate) fn first_keyword(code: &Code) -> Option<Token> {
    let letters = code.text_of(0..code.skip(0, |sign| sign.is_ascii_alphabetic() || sign == '.'));
    let lexemes = tokenize(&letters, Dialect::Pocket).ok()?;
    Some(lexemes.first()?.token).filter(|first| first.is_word())
}

fn starts_statement(word: Token) -> bool {
    let is_operand = matches!(
        word,
        Token::FN | Token::RND | Token::TAB | Token::SQR | Token::BASE
    );
    !is_operand && (!word.is_pocket() || word.is_pocket_statement())
}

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
        let text = code.text();
        let unquoted: Vec<&str> = text.split('"').step_by(2).collect();
        let mut wording = Wording::default();
        for piece in unquoted
            .join("\"")
            .split_inclusive(|sign: char| !sign.is_alphabetic())
        {
            let word = piece.trim_end_matches(|sign: char| !sign.is_alphabetic());
            let is = |name: &str| word.eq_ignore_ascii_case(name);
            if is("REM") || is("DATA") {
                break;
            }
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
