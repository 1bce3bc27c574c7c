//! What the display shows, as characters.

use pc1211_roms::tokens::EXPONENT_MARK;

use crate::COLUMNS;

bitflags::bitflags! {
    /// The small words above the characters, from left to right.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
    pub struct Annunciators: u8 {
        /// SHFT was the last key.
        const SHFT = 1;
        /// Angles are in degrees.
        const DEG = 1 << 1;
        /// Angles are in radians.
        const RAD = 1 << 2;
        /// Angles are in grads.
        const GRAD = 1 << 3;
        /// The mode in which keys start labelled lines.
        const DEF = 1 << 4;
        /// The mode for calculating and running.
        const RUN = 1 << 5;
        /// The mode for writing programs.
        const PRO = 1 << 6;
        /// The mode for writing shorthands.
        const RESERVE = 1 << 7;
    }
}

impl Annunciators {
    /// Whether the battery dot shows beside these. It does whenever the machine is on, which is
    /// when both an angle unit and a mode show.
    pub fn has_battery_dot(self) -> bool {
        self.intersects(Self::DEG | Self::RAD | Self::GRAD)
            && self.intersects(Self::DEF | Self::RUN | Self::PRO | Self::RESERVE)
    }
}

/// The cursor and its column, from 0. Beyond the last column it is not seen.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Cursor {
    /// A steady `_`, at the end of the line.
    Underline(usize),
    /// A block that blinks over a character.
    Block(usize),
}

/// The phase of the block cursor. The caller keeps the time.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Blink {
    /// The block hides its character.
    On,
    /// The character shows.
    Off,
}

/// Everything on the display. The default is blank, as when the machine is off.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Screen {
    /// The characters.
    pub cells: [char; COLUMNS],
    /// The cursor, if there is one.
    pub cursor: Option<Cursor>,
    /// The annunciators that show.
    pub lit: Annunciators,
}

impl Default for Screen {
    fn default() -> Self {
        Screen::from_text("")
    }
}

impl Screen {
    /// A screen with only this text, from the left, cut at the last column.
    pub fn from_text(text: &str) -> Screen {
        let mut characters = text.chars();
        Screen {
            cells: std::array::from_fn(|_| characters.next().unwrap_or(' ')),
            cursor: None,
            lit: Annunciators::empty(),
        }
    }

    /// All 24 columns, without the cursor, and with the exponent mark as a plain `E`.
    pub fn text(&self) -> String {
        let plain = |cell| if cell == EXPONENT_MARK { 'E' } else { cell };
        self.cells.into_iter().map(plain).collect()
    }
}
