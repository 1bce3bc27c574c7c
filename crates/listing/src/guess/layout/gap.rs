//! The runs of blanks in a row, at which it may be divided.

use crate::code::MAX_LINE_CHARS;
use crate::scan::{Scanner, Zone};
use crate::text::source::Span;
use crate::text::typography::plain_character;

const TAB_STOP: usize = 8;

/// A row or a part of one, with no blanks at its start.
#[derive(Clone)]
pub(super) struct Piece {
    pub span: Span,
    /// How many characters from the left edge it starts.
    pub position: usize,
}

pub(super) struct Gap {
    pub left: Piece,
    pub right: Piece,
    /// A tab counts as at least four blanks.
    pub width: usize,
    pub zone: Zone,
}

impl Piece {
    pub fn of_row(text: &str, row: Span) -> Piece {
        let indent = text[row.clone()].len() - text[row.clone()].trim_start().len();
        let position = text[row.start..row.start + indent].chars().fold(0, advance);
        Piece {
            span: row.start + indent..row.end,
            position,
        }
    }

    /// The digits that it starts with.
    pub fn number(&self, text: &str) -> Option<u32> {
        let text = &text[self.span.clone()];
        let digits = text.bytes().take(6).take_while(u8::is_ascii_digit);
        text[..digits.count()].parse().ok()
    }

    /// A quick test: digits, and then a letter or a label.
    pub fn starts_like_line(&self, text: &str) -> bool {
        let rest = text[self.span.clone()].trim_start_matches(char::is_numeric);
        let body = rest.trim_start_matches(|sign: char| sign.is_whitespace() || sign == ':');
        let starts_body = |first: char| first.is_alphabetic() || plain_character(first) == '"';
        rest.len() < self.span.len() && body.starts_with(starts_body)
    }

    /// Its gaps, from the left, as far as a line can reach.
    pub fn gaps<'a>(&'a self, text: &'a str) -> impl Iterator<Item = Gap> + 'a {
        let own = text[self.span.clone()].trim_end();
        // In prose, and in the rest of a wrapped line, quotes show nothing.
        let is_scanned = own.starts_with(|it: char| it.is_numeric() || plain_character(it) == '\'');
        let (mut next_position, mut scanner) = (self.position, Scanner::default());
        let (mut start, mut width) = (0, 0);
        let characters = own.char_indices().take(MAX_LINE_CHARS);
        characters.filter_map(move |(at, character)| {
            let (position, zone) = (next_position, scanner.zone());
            next_position = advance(position, character);
            if is_scanned {
                scanner.read(plain_character(character));
            }
            let is_rule = matches!(character, '|' | '│')
                && width > 0
                && own[at + character.len_utf8()..].starts_with(char::is_whitespace);
            if character.is_whitespace() || is_rule {
                start = if width == 0 { at } else { start };
                width += match character {
                    '\t' => (next_position - position).max(4),
                    _ => 1,
                };
                return None;
            }
            let piece = |span, position| Piece { span, position };
            (width > 0).then(|| Gap {
                left: piece(self.span.start..self.span.start + start, self.position),
                right: piece(self.span.start + at..self.span.end, position),
                width: std::mem::take(&mut width),
                zone,
            })
        })
    }

    /// Its start, up to the first wide gap past a line number's own.
    pub fn first_field(&self, text: &str) -> Span {
        let in_head = |byte: u8| byte.is_ascii_digit() || b": ".contains(&byte);
        let is_head = |gap: &Gap| text[gap.left.span.clone()].bytes().all(in_head);
        let ends = |gap: &Gap| gap.left.span.len() > 80 || (gap.width > 1 && !is_head(gap));
        let end = self.gaps(text).find(ends);
        end.map_or(self.span.clone(), |gap| gap.left.span)
    }
}

fn advance(position: usize, character: char) -> usize {
    match character {
        '\t' => (position / TAB_STOP + 1) * TAB_STOP,
        _ => position + 1,
    }
}
