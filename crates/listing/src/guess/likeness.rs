//! How much a row of an article looks like program.

use super::repair::as_digit;
use super::words::has_phrase;
use crate::code::Code;
use crate::plain::{
    Head, Row, Separator, Wording, is_sound, starts_like_statement, statement_names,
};
use crate::text::Span;

#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Likeness {
    #[default]
    Text,
    /// A number is set off from something, which may be a statement however faulty.
    Numbered,
    /// That something has letters, and is no sentence.
    Possible,
    /// It is enough to show that a listing is here.
    Line,
}

impl Row {
    /// The row, whose number may be one such as `l1O` if a statement follows that.
    pub fn with_slips(text: &str, span: Span) -> Row {
        let mut row = Row::new(text, span);
        let digits: String = row.code.characters().map_while(as_digit).take(5).collect();
        let is_damaged = |head: &Head| head.is_damaged && head.is_set_off() && digits.len() < 5;
        if let Some(head) = Head::read_as(&row.code, &digits).filter(is_damaged) {
            let body = row.code.tail(head.length);
            let is_pronoun = row.code.text_of(0..digits.len()) == "I"
                && body.get(0).is_some_and(char::is_lowercase);
            if (starts_like_statement(&body) || starts_with_slip(&body)) && !is_pronoun {
                (row.head, row.body) = (Some(head), body);
            }
        }
        row
    }

    pub fn likeness(&self) -> Likeness {
        let Some(head) = self.head.as_ref().filter(|_| !self.body.is_empty()) else {
            return Likeness::Text;
        };
        let wording = Wording::of(&self.body);
        // Products and keywords with no blanks pass for words, but so does `2 printers` for code.
        let is_valid = || {
            let is_usual = head.separator != Separator::Blank || head.number.is_multiple_of(5);
            let text = self.body.text();
            (is_usual || text.contains('=')) && !has_phrase(&text, false) && is_sound(&self.body)
        };
        let is_code = !wording.is_prose() && !wording.is_phrase();
        if (head.is_damaged || starts_like_statement(&self.body)) && (is_code || is_valid()) {
            Likeness::Line
        } else if !head.is_set_off() || self.is_keystrokes() {
            Likeness::Text
        } else if self.body.characters().any(char::is_alphabetic) && !wording.is_sentence() {
            Likeness::Possible
        } else {
            Likeness::Numbered
        }
    }

    /// Whether it ends in a line, as `Type this: 10 INPUT N` and the smudged `#B INPUT N` do.
    pub fn hides_line(&self) -> bool {
        let code = &self.code;
        let is_digit = |at| code.get(at).is_some_and(|digit| digit.is_ascii_digit());
        let numbers = (1..code.len()).filter(|&at| is_digit(at) && !is_digit(at - 1));
        let after_head = |at| at + Head::in_digits(&code.tail(at)).map_or(0, |it| it.length);
        let after_smudge = code.skip(code.skip(0, |sign| sign != ' '), |blank| blank == ' ');
        let starts = numbers.take(4).map(after_head);
        let starts = starts.chain(Some(after_smudge).filter(|&at| at <= 5));
        let mut bodies = starts.map(|start| code.tail(start));
        bodies.any(|body| starts_like_statement(&body) && !Wording::of(&body).is_prose())
    }

    /// Whether it holds only words and whole numbers, as `PAGE 12` does.
    pub fn is_only_words(&self) -> bool {
        let is_word = |it: &str| it.chars().all(char::is_alphabetic) || it.parse::<u32>().is_ok();
        self.code.text().split(' ').all(is_word)
    }

    /// Whether it gives directions such as `20 ENTER`.
    pub fn is_keystrokes(&self) -> bool {
        let text = self.body.text().to_ascii_uppercase();
        text.trim_start_matches('[').starts_with("ENTER")
    }

    /// Whether it is a rule across the page, or what a terminal shows round a listing.
    pub fn is_rule_or_prompt(&self) -> bool {
        let text = self.code.text().to_ascii_uppercase();
        // Two dashes start the signature of a mail.
        let is_rule =
            (text.len() >= 3 || text == "--") && text.chars().all(|sign| "-=*_# ".contains(sign));
        is_rule || ["RUN", "LIST", "READY", "OK", ">"].contains(&text.trim_end_matches('.'))
    }

    /// Whether it names a program, or opens or closes a block of code.
    pub fn is_boundary(&self) -> bool {
        let text = self.code.text();
        text.starts_with("```") || text.starts_with("~~~") || self.program_name().is_some()
    }
}

/// Whether its first word is one slip or a few look-alikes away from a statement's keyword.
fn starts_with_slip(code: &Code) -> bool {
    let word = code.text_of(0..code.skip(0, |sign| sign.is_ascii_alphanumeric()));
    let letters = word.replace('0', "O").replace(['1', 'l'], "I");
    statement_names().any(|name| {
        let slips = usize::from(name.len() > 3 && !word.contains(char::is_lowercase));
        strsim::levenshtein(&letters.to_ascii_uppercase(), name) <= slips
    })
}
