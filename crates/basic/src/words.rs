//! Finds words that are no keywords, and so are stored letter by letter.

use crate::Token;
use crate::fault::Span;
use crate::tokenizer::Context;

/// Words of later BASICs that no model has. One that starts with another comes before it.
pub const LATER_WORDS: &[&str] = &[
    "AND", "OR", "NOT", "XOR", "MOD", "ELSE", "ENDIF", "WHILE", "WEND", "REPEAT", "UNTIL", "LOOP",
    "MID$", "LEFT$", "RIGHT$", "CHR$", "STR$", "STRING$", "SPACE$", "HEX$", "INKEY$", "TIME$",
    "DATE$", "LEN", "VAL", "ASC", "INSTR", "FIX", "CINT", "FRAC", "ROUND", "SPC", "PEEK", "POKE",
    "CALL", "USR", "CLS", "HOME", "LOCATE", "CURSOR", "GCURSOR", "GPRINT", "LPRINT", "LLIST",
    "WAIT", "RANDOM", "SWAP", "ERASE", "TRON", "TROFF", "SOUND", "COLOR", "PSET", "PLOT", "OPEN",
    "CLOSE", "RESUME", "SQU", "CUB", "CUR", "RCP", "TEN", "ROT", "FACT", "NCR", "NPR", "POL",
    "REC", "HSN", "HCS", "HTN", "AHS", "AHC", "AHT", "DECI", "HEX", "MDF", "TIME", "SQRT", "SINH",
    "COSH", "TANH",
];

/// Whether this later word stands between two operands.
pub(crate) fn is_operator(word: &str) -> bool {
    matches!(word, "AND" | "OR" | "XOR" | "MOD")
}

/// Whether later Sharps write this word before an operand with no brackets.
pub(crate) fn is_sharp_function(word: &str) -> bool {
    matches!(word, "SQU" | "CUB" | "CUR" | "RCP" | "FACT")
}

/// A line's tokens as one text with no blanks, so that `RESTORE` is found though `TO` is one token.
pub(crate) struct Spelling {
    /// In ASCII. Strings, remarks and the signs that ASCII lacks stand as `?`.
    text: String,
    /// Where each token starts in it, and last where it ends.
    offsets: Vec<usize>,
}

impl Spelling {
    pub fn new(tokens: &[Token]) -> Spelling {
        let (mut text, mut offsets) = (String::new(), vec![0]);
        let mut context = Context::Code;
        for &token in tokens {
            match token.character() {
                _ if context != Context::Code => text.push('?'),
                Some(sign) => text.push(if sign.is_ascii() { sign } else { '?' }),
                None => text.extend(token.keyword().map(|keyword| keyword.name)),
            }
            offsets.push(text.len());
            context = context.after(token);
        }
        Spelling { text, offsets }
    }

    pub fn of(&self, span: &Span) -> &str {
        &self.text[self.offsets[span.start]..self.offsets[span.end]]
    }

    /// The tokens from `start` that spell just this word.
    pub fn word_at(&self, start: usize, word: &str) -> Option<Span> {
        let offset = self.offsets[start];
        self.text[offset..].starts_with(word).then_some(())?;
        Some(start..self.offsets.binary_search(&(offset + word.len())).ok()?)
    }

    /// The tokens from `start` that are letters, digits or keywords.
    pub fn run_at(&self, start: usize) -> Span {
        let is_alphanumeric =
            |&index: &usize| self.text.as_bytes()[self.offsets[index]].is_ascii_alphanumeric();
        start
            ..start
                + (start..self.offsets.len() - 1)
                    .take_while(is_alphanumeric)
                    .count()
    }
}

/// Whether `written` is `keyword` but for one slip: a letter changed, added or left out, or two
/// swapped. Digits only stand for the letters that they look like, and allow no other slip.
pub(crate) fn is_misspelling(written: &str, keyword: &str) -> bool {
    let (written, keyword) = (written.as_bytes(), keyword.as_bytes());
    if written.len().abs_diff(keyword.len()) > 1 {
        return false;
    }
    if written.iter().any(u8::is_ascii_digit) {
        let looks_like =
            |(&a, &b)| a == b || matches!((a, b), (b'0', b'O') | (b'1', b'I') | (b'5', b'S'));
        return written.len() == keyword.len()
            && written.iter().any(u8::is_ascii_alphabetic)
            && written.iter().zip(keyword).all(looks_like);
    }
    let same = written
        .iter()
        .zip(keyword)
        .take_while(|(a, b)| a == b)
        .count();
    match (&written[same..], &keyword[same..]) {
        ([a, b, written @ ..], [c, d, keyword @ ..]) if (a, b, written) == (d, c, keyword) => true,
        ([_, written @ ..], [_, keyword @ ..]) if written == keyword => true,
        ([_, longer @ ..], shorter) | (shorter, [_, longer @ ..]) if longer == shorter => true,
        (written, keyword) => written == keyword,
    }
}
