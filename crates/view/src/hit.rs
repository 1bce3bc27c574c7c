//! What can be clicked.

use pc1211_keypad::Key;
use pc1211_lcd::Annunciators;

use crate::Tab;

/// What is under a pixel.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Hit {
    /// A key, or the case just round it.
    Key(Key),
    /// The display's glass.
    Display,
    /// The paper strip.
    Paper,
    /// The status bar's label with this index.
    Label(usize),
    /// The picker's choice with this index.
    Choice(usize),
    /// The overlay's dialog, but no choice.
    Card,
    /// The name of a mode on the display.
    Mode(Annunciators),
    /// A tab's title, or an empty part of its panel.
    Tab(Tab),
    /// The text of the program line with this index.
    Line(usize),
    /// That line's number, or the margin beside it.
    LineNumber(usize),
}
