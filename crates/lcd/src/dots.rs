//! What the display shows, as dots.

use std::array::from_fn;
use std::fmt;

use pc1211_roms::font::{self, Glyph, HEIGHT, WIDTH};

use crate::{Annunciators, Blink, COLUMNS, Cursor, Screen};

/// Dot columns from one character to the next: five of dots and the gap, which has none.
pub const CELL_PITCH: usize = WIDTH + 1;

/// The state of every dot and annunciator. The default is blank.
///
/// It displays as a picture: the lit annunciators in brackets, then seven rows of `#` and `.`.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Dots {
    rows: [[[bool; WIDTH]; COLUMNS]; HEIGHT],
    lit: Annunciators,
}

impl Screen {
    /// The dots that show this screen.
    pub fn dots(&self, blink: Blink) -> Dots {
        let glyphs: [Glyph; COLUMNS] = from_fn(|cell| font::lcd(self.cells[cell]));
        let cursor = match (self.cursor, blink) {
            (Some(Cursor::Underline(cell)), _) => Some((cell, font::lcd('_'))),
            (Some(Cursor::Block(cell)), Blink::On) => Some((cell, font::lcd('█'))),
            _ => None,
        };
        Dots::new(self.lit, |cell, column, row| {
            glyphs[cell].has_dot(column, row)
                || cursor.is_some_and(|(at, shape)| at == cell && shape.has_dot(column, row))
        })
    }
}

impl Dots {
    /// Text of any length whose left edge is `left` dot columns from the display's.
    ///
    /// Counting `left` down from `COLUMNS * CELL_PITCH` slides the text in from the right;
    /// below 0 it leaves on the left. A dot that falls between two cells is not seen.
    pub fn slid(text: &str, left: isize, lit: Annunciators) -> Dots {
        let pitch = CELL_PITCH as isize;
        let (first_cell, shift) = (left.div_euclid(pitch), left.rem_euclid(pitch) as usize);
        // One more than fits, since the character before the first cell may reach into it.
        let mut glyphs = [Glyph::default(); COLUMNS + 1];
        let slots = glyphs.iter_mut().skip((first_cell + 1).max(0) as usize);
        let characters = text.chars().skip((-first_cell - 1).max(0) as usize);
        for (slot, character) in slots.zip(characters) {
            *slot = font::lcd(character);
        }
        Dots::new(lit, |cell, column, row| {
            let x = (cell + 1) * CELL_PITCH + column - shift;
            glyphs[x / CELL_PITCH].has_dot(x % CELL_PITCH, row)
        })
    }

    /// Whether a dot is on: `column` 0 to 4 and `row` 0 to 6 of a cell. Outside, none is.
    pub fn is_dark(&self, cell: usize, column: usize, row: usize) -> bool {
        cell < COLUMNS && column < WIDTH && row < HEIGHT && self.rows[row][cell][column]
    }

    /// The annunciators that show.
    pub fn lit(&self) -> Annunciators {
        self.lit
    }

    fn new(lit: Annunciators, is_dark: impl Fn(usize, usize, usize) -> bool) -> Dots {
        let rows = from_fn(|row| from_fn(|cell| from_fn(|column| is_dark(cell, column, row))));
        Dots { rows, lit }
    }
}

impl fmt::Display for Dots {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let names: Vec<&str> = self.lit.iter_names().map(|(name, _)| name).collect();
        write!(out, "[{}]", names.join(" "))?;
        for row in self.rows {
            let cells =
                row.map(|dots| String::from_iter(dots.map(|on| if on { '#' } else { '.' })));
            write!(out, "\n{}", cells.join(" "))?;
        }
        Ok(())
    }
}
