//! The input buffer and its cursor.

use pc1211_basic::{Token, show};
use pc1211_lcd::{COLUMNS, Cursor, Screen};

/// What INS opens up.
const GAP: char = '▯';

/// One line of input. Typed characters and recalled keywords each take one slot.
#[derive(Clone)]
pub(crate) struct Editor {
    /// Stands before the slots and cannot be edited.
    prefix: String,
    /// None for a gap that INS has opened.
    slots: Vec<Option<Token>>,
    capacity: usize,
    cursor: usize,
}

impl Editor {
    pub fn new(prefix: String, capacity: usize) -> Editor {
        Editor {
            prefix,
            slots: Vec::new(),
            capacity,
            cursor: 0,
        }
    }

    /// The same editor holding `tokens`, with the cursor on the one at `cursor` or at the end.
    pub fn holding(mut self, tokens: &[Token], cursor: usize) -> Editor {
        self.slots = tokens.iter().copied().map(Some).collect();
        self.move_to(cursor);
        self
    }

    pub fn is_empty(&self) -> bool {
        self.slots.is_empty()
    }

    pub fn tokens(&self) -> Vec<Token> {
        self.slots.iter().flatten().copied().collect()
    }

    /// The entry for the tokenizer: blanks keep a recalled keyword from fusing with a letter.
    pub fn source(&self) -> String {
        let spelled = |token: &Token| {
            if token.is_word() {
                format!(" {token} ")
            } else {
                token.to_string()
            }
        };
        self.slots.iter().flatten().map(spelled).collect()
    }

    /// Types over the slot at the cursor, or adds one at the end.
    pub fn put(&mut self, token: Token) {
        if self.cursor < self.slots.len() {
            self.slots[self.cursor] = Some(token);
        } else if self.has_room() {
            self.slots.push(Some(token));
        }
        self.right();
    }

    /// Types at the cursor, and moves what is there along. A full line takes nothing.
    pub fn put_before(&mut self, token: Token) {
        if self.slots.get(self.cursor).is_some_and(Option::is_some) {
            if !self.has_room() {
                return;
            }
            self.insert();
        }
        self.put(token);
    }

    /// Types a reserve key's text, which moves the rest of the line along.
    pub fn put_all(&mut self, tokens: &[Token]) {
        for (index, &token) in tokens.iter().enumerate() {
            if index > 0 && self.slots.get(self.cursor).is_some_and(Option::is_some) {
                self.insert();
            }
            self.put(token);
        }
    }

    pub fn insert(&mut self) {
        if self.cursor < self.slots.len() && self.has_room() {
            self.slots.insert(self.cursor, None);
        }
    }

    pub fn delete(&mut self) {
        if self.cursor < self.slots.len() {
            self.slots.remove(self.cursor);
        }
    }

    pub fn backspace(&mut self) {
        if self.cursor > 0 {
            self.left();
            self.delete();
        }
    }

    pub fn left(&mut self) {
        self.move_to(self.cursor.saturating_sub(1));
    }

    pub fn right(&mut self) {
        self.move_to(self.cursor + 1);
    }

    /// A long line is scrolled just so far that the cursor is in the last column.
    // Assumed: the cursor is `_` at the end and a block over text.
    pub fn screen(&self) -> Screen {
        let before_cursor = self.glyphs(self.cursor).chars().count();
        let column = before_cursor.min(COLUMNS - 1);
        let line = self.glyphs(self.slots.len());
        let visible: String = line.chars().skip(before_cursor - column).collect();
        let cursor = if self.cursor < self.slots.len() {
            Cursor::Block(column)
        } else {
            Cursor::Underline(column)
        };
        Screen {
            cursor: Some(cursor),
            ..Screen::from_text(&visible)
        }
    }

    /// Blanks do not count, unlike on the real machine, so that a line can be typed as a listing
    /// spaces it.
    fn has_room(&self) -> bool {
        let filled = self
            .slots
            .iter()
            .filter(|&&slot| slot != Some(Token::SPACE))
            .count();
        filled < self.capacity && self.slots.len() < 2 * self.capacity
    }

    pub fn move_to(&mut self, cursor: usize) {
        self.cursor = cursor.min(self.slots.len());
    }

    fn glyphs(&self, slots: usize) -> String {
        let glyph = |slot: &Option<Token>| slot.map_or(GAP.to_string(), |token| show(&[token]));
        self.prefix.clone() + &self.slots[..slots].iter().map(glyph).collect::<String>()
    }
}
