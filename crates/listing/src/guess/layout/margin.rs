//! Notes beside a line, which would otherwise be read as products of variables.

use super::gap::{Gap, Piece};
use super::page::Page;
use crate::code::Code;
use crate::guess::words::{self, has_phrase, is_basic_word, is_pair, is_word};
use crate::plain::syntax::starts_like_statement;
use crate::plain::wording::Wording;
use crate::scan::Zone;

/// How other languages and people with pens start a note.
const MARKS: [&str; 9] = ["//", "/*", "{", "# ", "! ", "-- ", "<- ", "<--", "←"];

/// The most gaps in one line that are tried as the start of a note.
const MAX_TRIES: usize = 6;

impl Page<'_> {
    /// Where the program in a piece ends, and the note that follows it. `is_in_listing` tells
    /// whether a line stands next to its row.
    pub fn note(
        &self,
        piece: &Piece,
        margin_above: Option<usize>,
        is_in_listing: bool,
    ) -> Option<(usize, Piece)> {
        let mut gaps = piece
            .gaps(self.text)
            .filter(|it| it.zone == Zone::Statement);
        let gap = if piece.starts_like_line(self.text) {
            let gaps = gaps
                .filter(|gap| self.may_precede_note(gap))
                .take(MAX_TRIES);
            gaps.map(|gap| (self.row(&gap.left.span).body, gap))
                .take_while(|(left, _)| !Wording::of(left).is_prose())
                .find(|(left, gap)| self.is_note(left, gap, is_in_listing))?
                .1
        } else {
            // A row with no number has a note only below another.
            let margin = margin_above?;
            let is_in_margin = |piece: &Piece| margin.abs_diff(piece.position) <= 2;
            if is_in_margin(piece) && Wording::of(&self.row(&piece.span).code).is_wordy() {
                return Some((piece.span.start, piece.clone()));
            }
            gaps.find(|gap| gap.width > 2 && is_in_margin(&gap.right))?
        };
        Some((gap.left.span.end, gap.right))
    }

    /// A quick test.
    fn may_precede_note(&self, gap: &Gap) -> bool {
        let right = &self.text[gap.right.span.clone()];
        self.text[gap.left.span.clone()].contains(char::is_alphabetic)
            && !right.starts_with([':', '\''])
            && (gap.width > 1 || is_marked(right) || starts_with_prose(right, false))
    }

    /// `left` holds the statements before the gap.
    fn is_note(&self, left: &Code, gap: &Gap, is_in_listing: bool) -> bool {
        if !starts_like_statement(left) {
            return false;
        }
        let right = self.first_field(&gap.right).code;
        let is_valid = self.is_sound(&self.row(&(gap.left.span.start..gap.right.span.end)).body);
        let text = if is_valid {
            right.statement_text()
        } else {
            right.text()
        };
        let text = text.split('"').next().unwrap_or_default();
        let letters = |word: &str| usize::from(is_word(word, is_valid)) * word.len();
        let runs = || text.split(|sign: char| !sign.is_alphabetic());
        let (longest, first) = (
            runs().map(letters).max().unwrap_or(0),
            runs().next().unwrap_or(""),
        );
        let is_phrase = has_phrase(text, is_valid);
        let is_marked = is_marked(text) && (!is_valid || longest > 2);
        let changes_case = has_letters(left, char::is_uppercase)
            && !has_letters(left, char::is_lowercase)
            && has_letters(&right, char::is_lowercase);
        // Another statement, a function or `OR`, which the checker will explain.
        let is_more_basic = is_basic_word(first) && !is_word(first, false);
        let unsigned = text.trim_start_matches([';', '-', '*', '.', '=', '>']);
        let is_signed_word = unsigned
            .strip_prefix(' ')
            .is_some_and(|word| letters(word) > 3);
        let is_lone_gap = !self.is_spaced_out && !left.text().contains("  ");
        let starts_with_digit = text.starts_with(|it: char| it.is_ascii_digit());
        let reads_as_note = match gap.width {
            _ if is_marked => true,
            // Numbered prose, such as `1 PRINT A shows it`, stands in no listing.
            1 => {
                starts_with_prose(text, is_valid)
                    && (is_phrase || changes_case)
                    && (is_in_listing || left.text().contains(['=', '"']))
            }
            _ if is_phrase => true,
            width if is_valid => {
                let is_far_word = (width > 2 && (letters(first) > 2 || is_signed_word))
                    || (width > 3
                        && (starts_with_digit
                            || (first.len() > 1 && first == text && !is_more_basic)));
                (changes_case && (longest > 1 || first == text))
                    || (is_far_word && is_lone_gap)
                    || (width > 3 && letters(first) > 4)
            }
            _ if changes_case || is_signed_word || !first.is_ascii() => true,
            _ if text.starts_with(['(', '[']) => longest > 2,
            2 => false,
            3 => starts_with_digit || letters(first) > 2,
            _ => starts_with_digit || longest > 3 || (!first.is_empty() && !is_more_basic),
        };
        // After `PRINT` or a label, only a clear note is not the rest of the statement.
        let is_clear = gap.width > 3 && (is_phrase || is_marked || (changes_case && longest > 3));
        let is_certain = gap.width > 1 && is_phrase && changes_case;
        reads_as_note && (is_certain || self.is_complete(left) || (is_clear && self.is_sound(left)))
    }
}

fn is_marked(text: &str) -> bool {
    MARKS.iter().any(|mark| text.starts_with(mark))
}

/// Outside strings. A scanner writes `l` and `o` for digits, so they do not count.
fn has_letters(code: &Code, case: fn(char) -> bool) -> bool {
    let counts = |letter: char| letter.is_ascii() && case(letter) && !"lo".contains(letter);
    code.statement_text().contains(counts)
}

fn starts_with_prose(text: &str, in_valid_line: bool) -> bool {
    let mut words = words::split(text);
    let pair @ [first, _] = [(); 2].map(|()| words.next().unwrap_or_default());
    let is_small = first.ends_with(|last: char| last.is_ascii_lowercase());
    ((is_small || first.len() > 1) && is_pair(pair, in_valid_line))
        || (is_small && first.len() > 3 && is_word(first, in_valid_line))
}
