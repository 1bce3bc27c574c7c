//! Whether a row starts a line, carries on the one above, or is no program at all.

use super::join::DEVICE_WIDTHS;
use super::likeness::Likeness;
use crate::code::Code;
use crate::doubt::Doubt;
use crate::plain::{Head, Row, Separator, Syntax, TextLine, Wording};
use crate::plain::{is_sound, starts_like_statement, syntax};
use crate::scan::Zone;

/// What a row is to the line above it.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Role {
    Line(Option<Doubt>),
    Rest,
    /// Half a line: a number or a statement, without the other.
    Stray(Doubt),
    Text,
}

/// What surrounds a row.
pub(super) struct Surroundings<'a> {
    pub above: &'a TextLine,
    pub is_above_sound: bool,
    /// Whether the last lines go up in tens, or one of them is wrapped.
    pub is_odd_number_telling: bool,
    /// Whether no blank row lies between.
    pub is_adjacent: bool,
    /// The number of the next line, if one is near.
    pub next_number: Option<u32>,
    /// The widest row of the listing so far.
    pub page_width: usize,
}

impl Surroundings<'_> {
    pub fn role(&self, row: &Row) -> Role {
        match &row.head {
            None if self.lacks_number(row) => Role::Stray(Doubt::NoNumber),
            Some(_) if row.body.is_empty() => self.bare_number(row),
            Some(head) if self.only_starts_with_digits(row, head) => Role::Rest,
            Some(head) if self.is_line(row, head) => Role::Line(self.doubt(row, head)),
            _ if self.is_rest(row) => Role::Rest,
            _ => Role::Text,
        }
    }

    /// Whether to leave out this row of text, just below the listing, might lose program.
    pub fn may_lose(&self, row: &Row) -> bool {
        let is_prose = Wording::of(&row.code).is_prose();
        let is_next =
            row.likeness() > Likeness::Text && row.number() > Some(self.above.head.number);
        let may_be_code = || is_next || self.fits(row) || row.hides_line();
        match (self.is_adjacent, is_prose) {
            (true, _) => !is_prose || !self.is_above_sound || may_be_code(),
            (false, true) => is_next && starts_like_statement(&row.body),
            (false, false) => !row.is_keystrokes() && may_be_code(),
        }
    }

    /// Whether a row that seems to have a number is the rest of the line above all the same.
    fn only_starts_with_digits(&self, row: &Row, head: &Head) -> bool {
        let is_statement = head.length < row.code.len() && starts_like_statement(&row.body);
        let has_same_style = head.separator == self.above.head.separator;
        let is_regular = self.is_in_order(row) && has_same_style && !head.is_damaged;
        if self.closes_string(row) {
            return self.is_near() && !(head.is_set_off() && is_statement && is_sound(&row.body));
        } else if is_regular && (is_statement || Wording::of(&row.body).is_wordy()) {
            return false;
        } else if !self.is_above_sound {
            return self.fits(row);
        }
        // Both readings may parse, as with `A=12` above `345:PRINT A`.
        let is_full = self.is_above_full();
        let looks_cut =
            self.above.was_cut(self.page_width) || (is_full && self.above.rows.len() > 1);
        let is_misfit = self.stands_out(row) && (is_full || !has_same_style);
        let is_wrapped = (looks_cut && !is_regular) || is_misfit;
        // A line has a round number, which the end of a cut one seldom is.
        let is_round = head.number > 0 && is_round(head, &self.above.head);
        let is_own_line = is_round && is_statement && (has_same_style || self.is_in_order(row));
        let may_follow = !self.is_odd_number_telling && is_statement && self.is_in_order(row);
        is_wrapped && !is_own_line && !may_follow && self.may_be_cut(row, head)
    }

    fn is_line(&self, row: &Row, head: &Head) -> bool {
        let wording = Wording::of(&row.body);
        if (starts_like_statement(&row.body) && !wording.is_prose()) || is_sound(&row.body) {
            return true;
        }
        // A faulty line is known by the place of its number.
        let is_code_below = !wording.is_prose() && self.is_adjacent;
        let starts_with_word = row.body.get(0).is_some_and(char::is_alphabetic);
        let is_placed = match (self.is_in_order(row), starts_with_word) {
            (true, true) => self.is_inside() || !wording.is_sentence(),
            (true, false) => {
                let is_no_rest = !self.fits(row) || self.is_above_done();
                is_no_rest && (self.is_inside() || is_code_below)
            }
            (false, true) => is_code_below && !self.stands_out(row),
            (false, false) => false,
        };
        let follows_style = head.separator == self.above.head.separator && !self.fits(row);
        is_placed && (head.is_set_off() || follows_style) && !row.is_keystrokes()
    }

    fn doubt(&self, row: &Row, head: &Head) -> Option<Doubt> {
        let is_odd = head.separator != self.above.head.separator
            || (self.above.ends_in_digit() && self.above.was_cut(self.page_width))
            || !self.is_above_sound;
        (is_odd && self.is_above_full() && self.may_be_cut(row, head)).then_some(Doubt::MayBeRest)
    }

    /// `B=2` below `10 A=1` would parse as its rest, but no page breaks a line so early.
    fn lacks_number(&self, row: &Row) -> bool {
        let starts_with_word = row.code.get(0).is_some_and(char::is_alphabetic);
        let is_statement = starts_with_word && row.is_statement() && !row.is_rule_or_prompt();
        is_statement && self.is_near() && self.is_above_done()
    }

    fn bare_number(&self, row: &Row) -> Role {
        let is_no_line = self.is_adjacent && !self.is_in_order(row);
        match self.fits(row) {
            true if !self.is_above_sound || is_no_line => Role::Rest,
            true if self.is_adjacent && self.is_above_full() => Role::Stray(Doubt::NumberOrRest),
            _ => Role::Stray(Doubt::BareNumber),
        }
    }

    /// What is taken as the rest of a line and does not parse there is refused later.
    fn is_rest(&self, row: &Row) -> bool {
        let wording = Wording::of(&row.code);
        let is_code = !wording.is_prose();
        if row.is_boundary() {
            false
        } else if self.closes_string(row) {
            self.is_near()
        } else if row.is_rule_or_prompt() {
            false
        } else if self.above.ends_in_text() {
            self.is_adjacent && (self.is_inside() || is_code)
        } else if !self.is_above_sound {
            let may_finish = || self.fits(row) && (self.is_adjacent || !wording.is_wordy());
            (self.is_near() && is_code) || may_finish()
        } else if wording.is_wordy() {
            self.is_near() && is_code && !row.is_only_words() && self.fits(row)
        } else if self.is_adjacent && !self.is_inside() {
            self.fits(row) || row.code.characters().any(char::is_alphabetic)
        } else {
            self.is_inside() || row.code.get(0) == Some(':')
        }
    }

    fn is_in_order(&self, row: &Row) -> bool {
        let is_before_next = !self.is_inside() || row.number() < self.next_number;
        row.number() > Some(self.above.head.number) && is_before_next
    }

    /// Whether the lines on both sides agree to pass over the row's number.
    fn stands_out(&self, row: &Row) -> bool {
        let are_agreed = self.is_inside() || self.next_number.is_none();
        row.number() == Some(0) || (are_agreed && !self.is_in_order(row))
    }

    /// Whether the listing goes on below the row.
    fn is_inside(&self) -> bool {
        self.next_number > Some(self.above.head.number)
    }

    fn is_near(&self) -> bool {
        self.is_adjacent || self.is_inside()
    }

    /// Whether the line above is whole, and too short to have been wrapped.
    fn is_above_done(&self) -> bool {
        let is_open =
            self.above.ends_in_text() || matches!(self.above.code.last(), Some(':' | '"'));
        let is_short = 2 * self.above.last_width < self.page_width.max(DEVICE_WIDTHS[0]);
        is_short && !is_open && self.is_above_sound
    }

    fn is_above_full(&self) -> bool {
        self.above.last_width >= self.page_width.max(DEVICE_WIDTHS[0])
    }

    /// Whether the row's digits may end a number that the page cut off.
    fn may_be_cut(&self, row: &Row, head: &Head) -> bool {
        let is_glued = head.separator != Separator::Blank;
        self.is_adjacent && is_glued && !self.above.ends_in_text() && self.fits(row)
    }

    fn closes_string(&self, row: &Row) -> bool {
        let is_open = |code: &Code| code.scanner().zone() == Zone::String;
        is_open(&self.above.code) && is_open(&row.code)
    }

    /// Whether the line above, with this row added, is sound as far as it goes.
    fn fits(&self, row: &Row) -> bool {
        syntax(&self.above.with(row, false)) != Syntax::Faulty
    }
}

fn is_round(head: &Head, above: &Head) -> bool {
    head.number.is_multiple_of(5) && above.number.is_multiple_of(10)
}

/// Whether a valid line is the odd one out in number and style, just where a device cut a number.
pub(super) fn has_cut_number(lines: &[TextLine]) -> bool {
    let page_width = lines.iter().map(|line| line.last_width).max().unwrap_or(0);
    let is_usual = |line: &&TextLine| {
        line.head.number.is_multiple_of(10) && line.head.separator == lines[0].head.separator
    };
    let is_rest = |(above, TextLine { head, .. }): (&TextLine, &TextLine)| {
        let is_odd = head.separator != above.head.separator && !is_round(head, &above.head);
        is_odd && above.was_cut(page_width) && above.ends_in_digit()
    };
    lines.iter().filter(is_usual).count() + 1 == lines.len()
        && lines.iter().zip(&lines[1..]).any(is_rest)
}
