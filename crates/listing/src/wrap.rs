//! Whether a row starts a line, carries on the one above, or is no program at all.

use pc1211_basic::Dialect;

use crate::code::{Code, Glyph};
use crate::find::Draft;
use crate::row::{Head, Row, Separator, Syntax, Wording, starts_like_statement, syntax};

/// The narrowest page: the machine's own printer.
const NARROWEST_PAGE: usize = 16;

/// What a row is to the line above it.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Role {
    Line,
    /// A line, though it could also be the rest of the one above.
    DoubtfulLine,
    Rest,
    BareNumber,
    /// A bare number that could as well be the rest of the line above.
    DoubtfulNumber,
    Text,
}

/// What surrounds a row.
pub(crate) struct Setting<'a> {
    pub above: &'a Draft,
    /// Whether no blank row lies between.
    pub is_adjacent: bool,
    /// The number of the next row that looks like a line, if one is near.
    pub next_number: Option<u32>,
    /// The widest row of the listing so far.
    pub page_width: usize,
}

impl Setting<'_> {
    pub fn role(&self, row: &Row) -> Role {
        match &row.head {
            Some(head) if head.body == row.code.0.len() => self.bare_number(row, head),
            Some(head) => self.numbered(row, head),
            None => self.unnumbered(row),
        }
    }

    fn numbered(&self, row: &Row, head: &Head) -> Role {
        let body = row.body();
        let (in_order, same_style) = (
            self.is_in_order(head),
            head.separator == self.above.head.separator,
        );
        let is_statement = starts_like_statement(&body);
        let wording = Wording::of(&body);
        let is_prose = wording.is_prose() && syntax(&body) != Syntax::Sound;
        if in_order
            && same_style
            && is_statement
            && !is_prose
            && !head.is_damaged
            && !closes_string(self.above, row)
        {
            return Role::Line;
        }
        let above = syntax(&self.above.code);
        let fits = self.fits(row);
        // A number that the lines on both sides agree to pass over.
        let is_odd = !in_order
            && self
                .next_number
                .is_none_or(|next| next > self.above.head.number);
        if fits && above != Syntax::Sound && (is_odd || !same_style || !is_statement) {
            return if in_order && same_style && wording.is_wordy() {
                Role::Line
            } else {
                Role::Rest
            };
        }
        if self.above.ends_in_text() {
            let is_sound = is_statement && syntax(&body) == Syntax::Sound;
            if !is_sound && (closes_string(self.above, row) || (!in_order && !is_statement)) {
                return self.unnumbered(row);
            }
        } else if is_statement && fits && head.separator != Separator::Blank && self.is_adjacent {
            // Both readings parse, as with `A=12` above `34:PRINT A`.
            if is_odd && (!same_style || self.is_above_full()) {
                return Role::Rest;
            } else if !same_style && self.is_above_full() {
                return Role::DoubtfulLine;
            }
        }
        let starts_with_word = body.get(0).is_some_and(char::is_alphabetic);
        let is_faulty_line = head.is_set_off() && !is_keystrokes(&body) && {
            let is_code = !wording.is_prose();
            match (in_order, starts_with_word) {
                (true, true) => self.is_inside() || is_code,
                (true, false) => !fits && (self.is_inside() || (is_code && self.is_adjacent)),
                (false, true) => is_code && self.is_adjacent && !is_odd,
                (false, false) => false,
            }
        };
        if (is_statement && !is_prose) || is_faulty_line {
            Role::Line
        } else {
            self.unnumbered(row)
        }
    }

    fn bare_number(&self, row: &Row, head: &Head) -> Role {
        if !self.fits(row) {
            Role::BareNumber
        } else if syntax(&self.above.code) != Syntax::Sound {
            Role::Rest
        } else if !self.is_adjacent {
            Role::BareNumber
        } else if !self.is_in_order(head) {
            Role::Rest
        } else if self.is_above_full() {
            Role::DoubtfulNumber
        } else {
            Role::BareNumber
        }
    }

    fn unnumbered(&self, row: &Row) -> Role {
        let wording = Wording::of(&row.code);
        let is_near = self.is_adjacent || self.is_inside();
        let is_rest = if closes_string(self.above, row) {
            is_near
        } else if is_furniture(row) {
            false
        } else if self.above.ends_in_text() {
            self.is_adjacent && (self.is_inside() || !wording.is_prose())
        } else if syntax(&self.above.code) != Syntax::Sound {
            (self.fits(row) && !wording.is_wordy()) || (is_near && !wording.is_prose())
        } else if wording.is_wordy() {
            // Words parse as products of variables, so only an operator shows that they are one.
            is_near && !wording.is_prose() && self.fits(row) && has_operator(&row.code)
        } else if self.is_inside() {
            true
        } else if self.is_adjacent {
            self.fits(row) || row.code.characters().any(char::is_alphabetic)
        } else {
            row.code.get(0) == Some(':')
        };
        if is_rest { Role::Rest } else { Role::Text }
    }

    fn is_in_order(&self, head: &Head) -> bool {
        let last = self.above.head.number;
        last < head.number
            && self
                .next_number
                .is_none_or(|next| next <= last || head.number < next)
    }

    /// Whether the listing goes on below the row.
    fn is_inside(&self) -> bool {
        self.next_number
            .is_some_and(|next| next > self.above.head.number)
    }

    fn is_above_full(&self) -> bool {
        self.above.last_width >= self.page_width.max(NARROWEST_PAGE)
    }

    /// Whether the line above, with this row added, is sound as far as it goes.
    pub fn fits(&self, row: &Row) -> bool {
        syntax(&joined(&self.above.code, &row.code, false)) != Syntax::Faulty
    }
}

/// Two pieces of a line as one.
pub(crate) fn joined(first: &Code, second: &Code, with_blank: bool) -> Code {
    let end = first.0.last().map_or(0, |last| last.source.end);
    let blank = with_blank.then_some(Glyph {
        character: ' ',
        source: end..end,
    });
    Code(
        first
            .0
            .iter()
            .cloned()
            .chain(blank)
            .chain(second.0.iter().cloned())
            .collect(),
    )
}

impl Draft {
    pub fn ends_in_string(&self) -> bool {
        has_odd_quotes(&self.code)
    }

    /// Whether it ends in a string or a remark, which any row at all could carry on.
    pub fn ends_in_text(&self) -> bool {
        let last = || self.code.active_lexemes(Dialect::Pocket).pop();
        self.ends_in_string() || last().is_some_and(|last| last.token == pc1211_basic::Token::REM)
    }
}

fn has_odd_quotes(code: &Code) -> bool {
    code.characters().filter(|&sign| sign == '"').count() % 2 == 1
}

fn closes_string(above: &Draft, row: &Row) -> bool {
    above.ends_in_string() && has_odd_quotes(&row.code)
}

fn has_operator(code: &Code) -> bool {
    code.characters().any(|sign| "=+-*/^():,".contains(sign))
}

/// Directions such as `20 ENTER`.
pub(crate) fn is_keystrokes(code: &Code) -> bool {
    code.text()
        .to_ascii_uppercase()
        .trim_start_matches('[')
        .starts_with("ENTER")
}

/// A rule across the page, or what a terminal shows round a listing.
pub(crate) fn is_furniture(row: &Row) -> bool {
    let text = row.code.text().to_ascii_uppercase();
    let is_rule = text.len() >= 3 && text.chars().all(|sign| "-=*_# ".contains(sign));
    is_rule || ["RUN", "LIST", "READY", "OK", ">"].contains(&text.trim_end_matches('.'))
}
