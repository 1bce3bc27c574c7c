//! The parts of the picture that a front end needs if it shows the case alone.

use pc1211_keypad::Key;

use super::{Case, keys};
use crate::paint::Rect;
use crate::{Area, Face};

const CASE_WIDTH_MM: f32 = 175.0;

impl Face {
    /// Where the case is, without its shadow.
    pub fn case_area(&self) -> Area {
        let whole = Rect::new(0.0, 0.0, CASE_WIDTH_MM, Case::height_for(CASE_WIDTH_MM));
        self.layout.case.place(whole).area()
    }

    /// All that can change when the display does.
    pub fn display_area(&self) -> Area {
        self.layout.display.glass.area()
    }

    /// All that can change when a key moves, and that belongs to no other key.
    pub fn key_reach(&self, key: Key) -> Area {
        keys::reach(self.layout.case, key).area()
    }
}
