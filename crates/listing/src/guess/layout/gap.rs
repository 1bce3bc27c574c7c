//! The runs of blanks in a row, at which it may be divided.

use crate::code::MAX_LINE_CHARS;
use crate::plain::Row;
use crate::scan::{Scanner, Zone};
use crate::text::{Span, plain_character};

const TAB_STOP: usize = 8;

/// A row or a part of one, with no blanks at its start.
#[derive(Clone, Copy)]
pub(super) struct Piece<'a> {
    /// The whole text, of which it is the bytes from `start` to `end`.
    pub source: &'a str,
    pub start: usize,
    pub end: usize,
    /// How many characters from the left edge it starts.
    pub position: usize,
}

#[derive(Clone, Copy)]
pub(super) struct Gap<'a> {
    pub left: Piece<'a>,
    pub right: Piece<'a>,
    /// A tab counts as at least four blanks.
    pub width: usize,
    /// Whether it stands outside strings, remarks and comments.
    pub is_bare: bool,
    pub is_in_string: bool,
}

impl<'a> Piece<'a> {
    pub fn of_row(source: &'a str, row: Span) -> Piece<'a> {
        let (start, end) = (row.end - source[row.clone()].trim_start().len(), row.end);
        let position = source[row.start..start].chars().fold(0, advance);
        Piece {
            source,
            start,
            end,
            position,
        }
    }

    pub fn up_to(self, end: usize) -> Piece<'a> {
        Piece { end, ..self }
    }

    pub fn text(self) -> &'a str {
        &self.source[self.start..self.end]
    }

    pub fn row(self) -> Row {
        Row::with_slips(self.source, self.start..self.end)
    }

    /// The digits that it starts with.
    pub fn number(self) -> Option<u32> {
        let digits = self.text().bytes().take(6).take_while(u8::is_ascii_digit);
        self.text()[..digits.count()].parse().ok()
    }

    /// A quick test: digits, and then a letter or a label.
    pub fn starts_like_line(self) -> bool {
        let rest = self.text().trim_start_matches(char::is_numeric);
        let body = rest.trim_start_matches(|sign: char| sign.is_whitespace() || sign == ':');
        let starts_body = |first: char| first.is_alphabetic() || plain_character(first) == '"';
        rest.len() < self.text().len() && body.starts_with(starts_body)
    }

    /// Its gaps, from the left, as far as a line can reach.
    pub fn gaps(self) -> impl Iterator<Item = Gap<'a>> {
        let own = self.text().trim_end();
        let (mut right, mut scanner) = (self, Scanner::for_row());
        let (mut left_end, mut width) = (self.start, 0);
        let characters = own.char_indices().take(MAX_LINE_CHARS);
        characters.filter_map(move |(at, character)| {
            let (here, zone) = (right, scanner.zone());
            scanner.read(plain_character(character));
            right.start += character.len_utf8();
            right.position = advance(here.position, character);
            let is_rule = matches!(character, '|' | '│')
                && width > 0
                && own[at + character.len_utf8()..].starts_with(char::is_whitespace);
            if character.is_whitespace() || is_rule {
                let least = if character == '\t' { 4 } else { 1 };
                width += (right.position - here.position).max(least);
                return None;
            }
            let left = self.up_to(std::mem::replace(&mut left_end, right.start));
            (width > 0).then(|| Gap {
                left,
                right: here,
                width: std::mem::take(&mut width),
                is_bare: matches!(zone, Zone::Statement | Zone::Prose),
                is_in_string: zone == Zone::String,
            })
        })
    }

    /// Its start, up to the first wide gap past a line number's own.
    pub fn first_field(self) -> Piece<'a> {
        let in_head = |byte: u8| byte.is_ascii_digit() || b": ".contains(&byte);
        let is_head = |gap: &Gap| gap.left.text().bytes().all(in_head);
        let ends = |gap: &Gap| gap.left.text().len() > 80 || (gap.width > 1 && !is_head(gap));
        self.gaps().find(ends).map_or(self, |gap| gap.left)
    }
}

fn advance(position: usize, character: char) -> usize {
    match character {
        '\t' => (position / TAB_STOP + 1) * TAB_STOP,
        _ => position + 1,
    }
}
