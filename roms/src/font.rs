//! The dot fonts of the display and the printer, read from the pictures in `fonts/`.
//!
//! Assumed: the shape of every character. They are drawn here in the manner of the period.
//!
//! ```
//! use pc1211_roms::font;
//!
//! let letter = font::lcd('L');
//! assert!(letter.has_dot(0, 0) && !letter.has_dot(4, 0));
//! ```

use std::collections::HashMap;
use std::sync::LazyLock;

/// Dots across a character.
pub const WIDTH: usize = 5;
/// Dots down a character.
pub const HEIGHT: usize = 7;

type Font = HashMap<char, Glyph>;

static LCD: LazyLock<Font> = LazyLock::new(|| read(include_str!("../fonts/lcd.txt")));
static PRINTER: LazyLock<Font> = LazyLock::new(|| read(include_str!("../fonts/printer.txt")));

/// The dots of one character. The default is blank.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Glyph([[bool; WIDTH]; HEIGHT]);

impl Glyph {
    /// Whether there is a dot at this place, counted from the top left. Outside there is none.
    pub fn has_dot(&self, column: usize, row: usize) -> bool {
        column < WIDTH && row < HEIGHT && self.0[row][column]
    }
}

/// A character as the display shows it. One that the font lacks is a chequered block.
pub fn lcd(character: char) -> Glyph {
    if character == ' ' {
        return Glyph::default();
    }
    let known = LCD.get(&character);
    *known.unwrap_or_else(|| &LCD[&char::REPLACEMENT_CHARACTER])
}

/// A character as the CE-122 prints it.
pub fn printer(character: char) -> Glyph {
    let own = PRINTER.get(&character).copied();
    own.unwrap_or_else(|| lcd(character))
}

fn read(pictures: &str) -> Font {
    let lines: Vec<Vec<&str>> = pictures
        .lines()
        .filter(|line| !line.is_empty() && !line.starts_with("//"))
        .map(|line| line.split_whitespace().collect())
        .collect();
    let mut font = Font::new();
    for block in lines.chunks(1 + HEIGHT) {
        for (index, name) in block[0].iter().enumerate() {
            let glyph = Glyph(std::array::from_fn(|row| read_row(block[1 + row][index])));
            let name = name.parse().expect("a glyph is named by one character");
            assert!(font.insert(name, glyph).is_none(), "{name} is drawn twice");
        }
    }
    font
}

fn read_row(picture: &str) -> [bool; WIDTH] {
    let dots: Vec<bool> = picture.chars().map(|dot| dot == '#').collect();
    dots.try_into().expect("a row has five dots")
}

#[cfg(test)]
mod tests {
    use super::*;
    use std::collections::HashSet;

    #[test]
    fn no_two_characters_look_alike() {
        for font in [lcd, printer] {
            let mut seen = HashSet::new();
            for character in (' '..='~').chain("π√¥ᴇ▯█\u{FFFD}".chars()) {
                assert!(seen.insert(font(character)), "{character}");
            }
        }
    }

    #[test]
    fn an_unknown_character_is_chequered() {
        let glyph = printer('ß');
        assert!(glyph.has_dot(0, 0) && !glyph.has_dot(1, 0) && glyph.has_dot(1, 1));
    }

    #[test]
    fn the_printer_lists_only_what_differs() {
        for (&character, &glyph) in PRINTER.iter() {
            assert_ne!(glyph, lcd(character), "{character}");
        }
    }
}
