//! Whether a row starts a line, carries on the one above, or is no program at all.

use crate::guess::doubt::Ambiguity;
use crate::plain::line::Draft;
use crate::plain::row::{LineStart, Separator, TextRow};
use crate::plain::wording::{Syntax, Wording, starts_like_statement, syntax};

/// The narrowest page: the machine's own printer.
const NARROWEST_PAGE: usize = 16;

/// What a row is to the line above it.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Role {
    Line(Option<Ambiguity>),
    Rest,
    /// Half a line: a number or a statement, without the other.
    Stray(Ambiguity),
    Text,
}

/// What surrounds a row.
pub(crate) struct Surroundings<'a> {
    pub above: &'a Draft,
    /// Whether no blank row lies between.
    pub is_adjacent: bool,
    /// The number of the next line, if one is near.
    pub next_number: Option<u32>,
    /// The widest row of the listing so far.
    pub page_width: usize,
}

impl Surroundings<'_> {
    pub fn role(&self, row: &TextRow) -> Role {
        match &row.head {
            None if self.lacks_number(row) => Role::Stray(Ambiguity::NoNumber),
            None => self.unnumbered(row),
            Some(head) if head.body == row.code.0.len() => self.bare_number(row, head),
            Some(head) if self.only_starts_with_digits(row, head) => Role::Rest,
            Some(head) if self.is_line(row, head) => Role::Line(self.ambiguity(row, head)),
            Some(_) => self.unnumbered(row),
        }
    }

    /// Whether to leave out this row of text, just below the listing, might lose program.
    pub fn may_lose(&self, row: &TextRow) -> bool {
        let is_prose = Wording::of(&row.code).is_prose();
        let is_next = row.has_statement_place() && row.number() > Some(self.above.head.number);
        if self.is_adjacent {
            !is_prose || is_next || self.fits(row) || !self.is_above_sound() || row.hides_line()
        } else if is_prose {
            is_next && starts_like_statement(&row.body())
        } else {
            !row.is_keystrokes() && (is_next || self.fits(row) || row.hides_line())
        }
    }

    /// Whether a row that seems to have a number is the rest of the line above all the same.
    fn only_starts_with_digits(&self, row: &TextRow, head: &LineStart) -> bool {
        let body = row.body();
        let is_statement = starts_like_statement(&body);
        let in_order = self.is_in_order(head);
        let same_style = head.separator == self.above.head.separator;
        if self.closes_string(row) {
            let is_sound_line = head.is_set_off() && is_statement && syntax(&body) == Syntax::Sound;
            return self.is_near() && !is_sound_line;
        }
        let is_regular = in_order && same_style && !head.is_damaged;
        if is_regular && (is_statement || Wording::of(&body).is_wordy()) {
            false
        } else if !self.is_above_sound() {
            self.fits(row) && !(in_order && same_style && is_statement)
        } else {
            // Both readings may parse, as with `A=12` above `345:PRINT A`.
            let is_full = self.is_above_full();
            let looks_cut =
                self.above.was_cut(self.page_width) || (is_full && !self.above.rest.is_empty());
            // A line out of order has a round number, which the end of a cut one seldom is.
            let is_round =
                head.number.is_multiple_of(5) && self.above.head.number.is_multiple_of(10);
            let is_misplaced = same_style && is_statement && is_round && head.number > 0;
            let is_likelier =
                (looks_cut && !is_regular) || (self.stands_out(head) && (is_full || !same_style));
            is_likelier && !is_misplaced && self.may_be_cut(row, head)
        }
    }

    fn is_line(&self, row: &TextRow, head: &LineStart) -> bool {
        let body = row.body();
        let is_code = !Wording::of(&body).is_prose();
        if starts_like_statement(&body) && (is_code || syntax(&body) == Syntax::Sound) {
            return true;
        }
        // A faulty line is known by the place of its number.
        let starts_with_word = body.get(0).is_some_and(char::is_alphabetic);
        row.has_statement_place()
            && match (self.is_in_order(head), starts_with_word) {
                (true, true) => self.is_inside() || !Wording::of(&body).is_sentence(),
                (true, false) => {
                    (!self.fits(row) || self.is_above_done())
                        && (self.is_inside() || (is_code && self.is_adjacent))
                }
                (false, true) => is_code && self.is_adjacent && !self.stands_out(head),
                (false, false) => false,
            }
    }

    fn ambiguity(&self, row: &TextRow, head: &LineStart) -> Option<Ambiguity> {
        let ends_in_digit = self
            .above
            .code
            .characters()
            .next_back()
            .is_some_and(|last| last.is_ascii_digit());
        let is_odd = || {
            head.separator != self.above.head.separator
                || (ends_in_digit && self.above.was_cut(self.page_width))
                || !self.is_above_sound()
        };
        (self.is_above_full() && self.may_be_cut(row, head) && is_odd())
            .then_some(Ambiguity::MayBeRest)
    }

    /// `B=2` below `10 A=1` would parse as its rest, but no page breaks a line so early.
    fn lacks_number(&self, row: &TextRow) -> bool {
        let starts_with_word = row.code.get(0).is_some_and(char::is_alphabetic);
        self.is_near()
            && starts_with_word
            && row.is_statement()
            && !row.is_rule_or_prompt()
            && self.is_above_done()
    }

    fn bare_number(&self, row: &TextRow, head: &LineStart) -> Role {
        if !self.fits(row) {
            Role::Stray(Ambiguity::BareNumber)
        } else if !self.is_above_sound() || (self.is_adjacent && !self.is_in_order(head)) {
            Role::Rest
        } else if self.is_adjacent && self.is_above_full() {
            Role::Stray(Ambiguity::NumberOrRest)
        } else {
            Role::Stray(Ambiguity::BareNumber)
        }
    }

    /// What is taken as the rest of a line and does not parse there is refused later.
    fn unnumbered(&self, row: &TextRow) -> Role {
        let wording = Wording::of(&row.code);
        let is_code = !wording.is_prose();
        let is_rest = if row.is_boundary() {
            false
        } else if self.closes_string(row) {
            self.is_near()
        } else if row.is_rule_or_prompt() {
            false
        } else if self.above.ends_in_text() {
            self.is_adjacent && (self.is_inside() || is_code)
        } else if !self.is_above_sound() {
            (self.is_near() && is_code)
                || (self.fits(row) && (self.is_adjacent || !wording.is_wordy()))
        } else if wording.is_wordy() {
            self.is_near() && is_code && !row.is_only_words() && self.fits(row)
        } else if self.is_adjacent && !self.is_inside() {
            self.fits(row) || row.code.characters().any(char::is_alphabetic)
        } else {
            self.is_inside() || row.code.get(0) == Some(':')
        };
        if is_rest { Role::Rest } else { Role::Text }
    }

    fn is_in_order(&self, head: &LineStart) -> bool {
        let last = self.above.head.number;
        last < head.number
            && self
                .next_number
                .is_none_or(|next| next <= last || head.number < next)
    }

    /// Whether the lines on both sides agree to pass over this number.
    fn stands_out(&self, head: &LineStart) -> bool {
        let are_agreed = self.is_inside() || self.next_number.is_none();
        head.number == 0 || (are_agreed && !self.is_in_order(head))
    }

    /// Whether the listing goes on below the row.
    fn is_inside(&self) -> bool {
        self.next_number
            .is_some_and(|next| next > self.above.head.number)
    }

    fn is_near(&self) -> bool {
        self.is_adjacent || self.is_inside()
    }

    fn is_above_sound(&self) -> bool {
        syntax(&self.above.code) == Syntax::Sound
    }

    /// Whether the line above is whole, and too short to have been wrapped.
    fn is_above_done(&self) -> bool {
        let is_open = self.above.ends_in_text() || self.above.code.text().ends_with([':', '"']);
        2 * self.above.last_width < self.page_width.max(NARROWEST_PAGE)
            && !is_open
            && self.is_above_sound()
    }

    fn is_above_full(&self) -> bool {
        self.above.last_width >= self.page_width.max(NARROWEST_PAGE)
    }

    /// Whether the row's digits may end a number that the page cut off.
    fn may_be_cut(&self, row: &TextRow, head: &LineStart) -> bool {
        self.is_adjacent
            && head.separator != Separator::Blank
            && !self.above.ends_in_text()
            && self.fits(row)
    }

    fn closes_string(&self, row: &TextRow) -> bool {
        self.above.ends_in_string() && row.code.has_odd_quotes()
    }

    /// Whether the line above, with this row added, is sound as far as it goes.
    fn fits(&self, row: &TextRow) -> bool {
        syntax(&self.above.with(row, false)) != Syntax::Faulty
    }
}
