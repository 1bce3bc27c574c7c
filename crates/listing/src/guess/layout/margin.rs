//! Notes beside a line, which would otherwise be read as products of variables.

use super::gap::{Gap, Piece};
use super::trial::Trial;
use crate::code::Code;
use crate::guess::words::{self, has_phrase, is_basic_word, is_pair, is_word};
use crate::plain::{Wording, starts_like_statement};

/// How other languages and people with pens start a note.
const MARKS: [&str; 9] = ["//", "/*", "{", "# ", "! ", "-- ", "<- ", "<--", "←"];

/// The most gaps in one line that are tried as the start of a note.
const MAX_TRIES: usize = 6;

/// What is known of the margin from the other rows.
pub(super) struct Margin {
    /// Where the note in the row above starts.
    pub above: Option<usize>,
    /// Whether a line stands in the row above or below.
    pub is_in_listing: bool,
    /// Whether statements have wide gaps of their own, so that width alone shows little.
    pub is_spaced_out: bool,
}

impl Margin {
    /// The program in a piece, and the note that follows it.
    pub fn note<'a>(&self, piece: Piece<'a>, trial: &Trial) -> Option<(Piece<'a>, Piece<'a>)> {
        let mut gaps = piece.gaps().filter(|gap| gap.is_bare);
        let gap = if piece.starts_like_line() {
            let gaps = gaps.filter(may_precede_note).take(MAX_TRIES);
            let gaps = gaps.map(|gap| (gap.left.row().body, gap));
            let mut gaps = gaps.take_while(|(left, _)| !Wording::of(left).is_prose());
            gaps.find(|(left, gap)| self.is_note(left, gap, trial))?.1
        } else {
            // A row with no number has a note only below another.
            let above = self.above?;
            let is_in_margin = |piece: Piece| above.abs_diff(piece.position) <= 2;
            if is_in_margin(piece) && Wording::of(&piece.row().code).is_wordy() {
                return Some((piece.up_to(piece.start), piece));
            }
            gaps.find(|gap| gap.width > 2 && is_in_margin(gap.right))?
        };
        Some((gap.left, gap.right))
    }

    /// `left` holds the statements before the gap.
    fn is_note(&self, left: &Code, gap: &Gap, trial: &Trial) -> bool {
        let is_valid = trial.is_sound(&gap.left.up_to(gap.right.end).row().body);
        let right = gap.right.first_field().row().code;
        let text = [Code::text, Code::statement_text][usize::from(is_valid)](&right);
        let text = text.split('"').next().unwrap_or_default();
        let length = |word: &str| usize::from(is_word(word, is_valid)) * word.len();
        let mut runs = text.split(|sign| !words::is_letter(sign));
        let longest = runs.clone().map(length).max().unwrap_or(0);
        let first = runs.next().unwrap_or_default();

        let is_phrase = has_phrase(text, is_valid);
        let is_marked = is_marked(text) && (!is_valid || longest > 2);
        let changes_case = has_letters(left, char::is_uppercase)
            && !has_letters(left, char::is_lowercase)
            && has_letters(&right, char::is_lowercase);
        let unsigned = text.trim_start_matches([';', '-', '*', '.', '=', '>']);
        let is_signed_word = unsigned.strip_prefix(' ').is_some_and(|it| length(it) > 3);
        let is_number = text.starts_with(|it: char| it.is_ascii_digit());
        let parts_digits = is_number && left.last().is_some_and(|it| it.is_ascii_digit());
        // Another statement, a function or `OR` is left for the checker to explain.
        let is_name = !first.is_empty() && (length(first) > 0 || !is_basic_word(first));
        let is_abbreviation = is_name && first.len() > 1 && first == text;
        let is_lone_gap = !self.is_spaced_out && !left.text().contains("  ");
        let reads_as_note = match (gap.width, is_valid) {
            _ if is_marked => true,
            // Numbered prose, such as `1 PRINT A shows it`, stands in no listing.
            (1, _) if !self.is_in_listing && !left.text().contains(['=', '"']) => false,
            (1, _) => starts_with_prose(text, is_valid) && (is_phrase || changes_case),
            _ if is_phrase => true,
            (_, true) if changes_case => longest > 1 || first == text,
            (2, true) => false,
            (3, true) => is_lone_gap && (length(first) > 2 || is_signed_word),
            (_, true) if !is_lone_gap => length(first) > 4,
            (_, true) => length(first) > 2 || is_signed_word || parts_digits || is_abbreviation,
            _ if changes_case || is_signed_word || !first.is_ascii() => true,
            _ if text.starts_with(['(', '[']) => longest > 2,
            (2, false) => false,
            (3, false) => is_number || length(first) > 2,
            (_, false) => is_number || longest > 3 || is_name,
        };
        // After `PRINT` or a label, only a clear note is not the rest of the statement.
        let is_clear = gap.width > 3 && (is_phrase || is_marked || (changes_case && longest > 3));
        let is_certain = gap.width > 1 && is_phrase && changes_case;
        let may_end =
            || is_certain || trial.is_complete(left) || (is_clear && trial.is_sound(left));
        reads_as_note && starts_like_statement(left) && may_end()
    }
}

/// A quick test.
fn may_precede_note(
    Gap {
        left, right, width, ..
    }: &Gap,
) -> bool {
    left.text().contains(char::is_alphabetic)
        && !right.text().starts_with([':', '\''])
        && (*width > 1 || is_marked(right.text()) || starts_with_prose(right.text(), false))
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
