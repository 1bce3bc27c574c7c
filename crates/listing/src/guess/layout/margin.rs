//! Notes beside a line, which would otherwise be read as products of variables.

use pc1211_basic::{LATER_WORDS, Token};

use super::Page;
use super::gap::{Gap, Piece, Within};
use crate::code::Code;
use crate::plain::wording::{Syntax, Wording, first_keyword, is_basic_word, starts_like_statement};

/// How other languages and people with pens start a note.
const MARKS: [&str; 9] = ["//", "/*", "{", "# ", "! ", "-- ", "<- ", "<--", "←"];

/// Words of BASIC that are likelier English after a whole statement.
const NOUNS: [&str; 5] = ["BASE", "DATA", "LIST", "LOOP", "OPTION"];

/// The most gaps in one line that are tried as the start of a note.
const MAX_TRIES: usize = 6;

impl Page<'_> {
    /// Where the program in a piece ends, and the note that follows it. `is_in_listing` tells
    /// whether a line stands next to its row.
    pub(super) fn note(
        &self,
        piece: &Piece,
        margin_above: Option<usize>,
        is_in_listing: bool,
    ) -> Option<(usize, Piece)> {
        let gap = if self.may_start_line(piece) {
            self.gap_before_note(piece, is_in_listing)?
        } else {
            // A row with no number has a note only below another.
            let margin = margin_above?;
            let is_in_margin = |piece: &Piece| margin.abs_diff(piece.position) <= 2;
            if is_in_margin(piece) && Wording::of(&self.row(piece.span.clone()).code).is_wordy() {
                return Some((piece.span.start, piece.clone()));
            }
            piece.gaps(self.text).find(|gap| {
                gap.width > 2 && gap.within == Within::Statement && is_in_margin(&gap.right)
            })?
        };
        Some((gap.left.span.end, gap.right))
    }

    fn gap_before_note(&self, line: &Piece, is_in_listing: bool) -> Option<Gap> {
        let gaps = line.gaps(self.text).filter(|gap| {
            let has_statement = self.text[gap.left.span.clone()].contains(char::is_alphabetic);
            let right = &self.text[gap.right.span.clone()];
            gap.within == Within::Statement
                && has_statement
                && !right.starts_with([':', '\''])
                && (gap.width > 1 || is_marked(right) || starts_with_prose(right))
        });
        gaps.take(MAX_TRIES)
            .map(|gap| (self.row(gap.left.span.clone()).body(), gap))
            .take_while(|(left, _)| !Wording::of(left).is_prose())
            .find(|(left, gap)| {
                starts_like_statement(left) && self.is_note(left, gap, is_in_listing)
            })
            .map(|(_, gap)| gap)
    }

    /// `left` holds the statements before the gap.
    fn is_note(&self, left: &Code, gap: &Gap, is_in_listing: bool) -> bool {
        let right = self.row(gap.right.first_field(self.text)).code;
        let (text, wording) = (right.text(), Wording::of(&right));
        let changes_case = has_letters(left, char::is_uppercase)
            && !has_letters(left, char::is_lowercase)
            && has_letters(&right, char::is_lowercase);
        let is_phrase = has_phrase(&text);
        let is_faulty = || {
            self.syntax(&self.row(gap.left.span.start..gap.right.span.end).body()) == Syntax::Faulty
        };
        let first_word = words(&text).next().unwrap_or_default();
        let keyword = first_keyword(&right);
        let reads_as_note = match right.get(0) {
            None => false,
            _ if is_marked(&text) => true,
            // Numbered prose, such as `1 PRINT A shows it`, stands in no listing.
            _ if gap.width == 1 => {
                (is_phrase || changes_case) && (is_in_listing || left.text().contains(['=', '"']))
            }
            _ if is_phrase && changes_case => return true,
            _ if changes_case && wording.is_wordy() && gap.width > 3 => {
                return self.syntax(left) == Syntax::Sound;
            }
            _ if is_phrase || (changes_case && wording.is_wordy()) => true,
            _ if gap.width > 3
                && words(&text).any(is_long_word)
                && is_faulty()
                && !LATER_WORDS.contains(&first_word) =>
            {
                true
            }
            Some('0'..='9') => gap.width > 2,
            Some('(' | '[') => (wording.is_wordy() || changes_case) && is_faulty(),
            Some(first) if !first.is_alphabetic() => {
                let word = text
                    .trim_start_matches([';', '-', '*', '.', '=', '>'])
                    .strip_prefix(' ')
                    .unwrap_or_default();
                is_long_word(word) || (changes_case && (gap.width > 3 || is_faulty()))
            }
            _ if keyword == Some(Token::STEP) && !is_faulty() => false,
            // Another statement, a function or `OR`, which the checker will explain.
            _ if is_basic_word(first_word)
                && (keyword.is_some() || first_word.len() < text.len()) =>
            {
                changes_case
            }
            _ => {
                changes_case
                    || gap.width > 3
                    || (gap.width > 2 && wording.is_wordy())
                    || !first_word.is_ascii()
            }
        };
        // After `PRINT` or a label, only a clear note is not the rest of the statement.
        let is_clear = gap.width > 3 && (is_phrase || is_marked(&text));
        reads_as_note
            && (self.is_complete(left) || (is_clear && self.syntax(left) == Syntax::Sound))
    }
}

fn is_marked(text: &str) -> bool {
    MARKS.iter().any(|mark| text.starts_with(mark))
}

/// Outside strings. A scanner writes `l` and `o` for digits, so they do not count.
fn has_letters(code: &Code, case: fn(char) -> bool) -> bool {
    let counts = |letter: char| letter.is_ascii() && case(letter) && !"lo".contains(letter);
    code.text()
        .split('"')
        .step_by(2)
        .any(|unquoted| unquoted.contains(counts))
}

/// What stands between blanks, without the punctuation of prose.
fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split_whitespace()
        .map(|word| word.trim_matches(['(', ')', ',', '.', ';']))
}

fn is_plain_word(word: &str) -> bool {
    let is_noun = NOUNS.iter().any(|noun| noun.eq_ignore_ascii_case(word));
    !word.is_empty() && word.chars().all(char::is_alphabetic) && (is_noun || !is_basic_word(word))
}

fn is_long_word(word: &str) -> bool {
    word.len() > 3 && is_plain_word(word)
}

/// Two words side by side, which nobody writes for a product.
fn is_pair(first: &str, second: &str) -> bool {
    first.len().max(second.len()) > 2 && is_plain_word(first) && is_plain_word(second)
}

fn has_phrase(text: &str) -> bool {
    let unquoted = text.split('"').next().unwrap_or_default();
    words(unquoted)
        .zip(words(unquoted).skip(1))
        .any(|(first, second)| is_pair(first, second))
}

fn starts_with_prose(text: &str) -> bool {
    let mut words = words(text);
    let (first, second) = (
        words.next().unwrap_or_default(),
        words.next().unwrap_or_default(),
    );
    let is_small = first.ends_with(|last: char| last.is_ascii_lowercase());
    ((is_small || first.len() > 1) && is_pair(first, second)) || (is_small && is_long_word(first))
}
