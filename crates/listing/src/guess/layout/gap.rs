//! The runs of blanks in a row, at which it may be divided.

use crate::plain::row::MAX_LINE_CHARS;
use crate::text::source::Span;
use crate::text::typography::is_quote;

const TAB_STOP: usize = 8;

/// A row or a part of one, with no blanks at its start.
#[derive(Clone)]
pub(super) struct Piece {
    pub span: Span,
    /// How many characters from the left edge it starts.
    pub position: usize,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Within {
    Statement,
    String,
    /// A `REM`, a `DATA` or a comment.
    Remark,
}

pub(super) struct Gap {
    pub left: Piece,
    pub right: Piece,
    /// A tab counts as at least four blanks.
    pub width: usize,
    pub within: Within,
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
        text[..text.bytes().take(6).take_while(u8::is_ascii_digit).count()]
            .parse()
            .ok()
    }

    /// Its gaps, from the left, as far as a line can reach.
    pub fn gaps<'a>(&'a self, text: &'a str) -> impl Iterator<Item = Gap> + 'a {
        let own = text[self.span.clone()].trim_end();
        let (mut position, mut within) = (self.position, Within::Statement);
        let mut open: Option<(usize, usize)> = None;
        own.char_indices()
            .take(MAX_LINE_CHARS)
            .filter_map(move |(at, character)| {
                let here = position;
                position = advance(position, character);
                let next = at + character.len_utf8();
                let is_rule = matches!(character, '|' | '│')
                    && open.is_some()
                    && own[next..].starts_with(char::is_whitespace);
                if character.is_whitespace() || is_rule {
                    open.get_or_insert((at, 0)).1 += if character == '\t' {
                        (position - here).max(4)
                    } else {
                        1
                    };
                    return None;
                }
                let gap = open.take().map(|(start, width)| Gap {
                    left: Piece {
                        span: self.span.start..self.span.start + start,
                        position: self.position,
                    },
                    right: Piece {
                        span: self.span.start + at..self.span.end,
                        position: here,
                    },
                    width,
                    within,
                });
                let ends = |word: &str| {
                    own.as_bytes()[next.saturating_sub(word.len())..next]
                        .eq_ignore_ascii_case(word.as_bytes())
                };
                within = match within {
                    Within::Statement if is_quote(character) => Within::String,
                    Within::String if is_quote(character) => Within::Statement,
                    Within::Statement
                        if "'‘’".contains(character) || ends("REM") || ends("DATA") =>
                    {
                        Within::Remark
                    }
                    same => same,
                };
                gap
            })
    }

    /// Its start, up to the first wide gap past a line number's own.
    pub fn first_field(&self, text: &str) -> Span {
        let is_number = |gap: &Gap| {
            text[gap.left.span.clone()]
                .bytes()
                .all(|byte| byte.is_ascii_digit() || byte == b':')
        };
        let ends = |gap: &Gap| gap.left.span.len() > 80 || (gap.width > 1 && !is_number(gap));
        self.gaps(text)
            .find(ends)
            .map_or(self.span.clone(), |gap| gap.left.span)
    }
}

fn advance(position: usize, character: char) -> usize {
    match character {
        '\t' => (position / TAB_STOP + 1) * TAB_STOP,
        _ => position + 1,
    }
}
