//! Where each key sits, for the crate that draws the machine.

use crate::Key;

/// One of the two groups of keys, each four rows high.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Block {
    /// On the left, ten columns wide.
    Letters,
    /// On the right, five columns wide.
    Numbers,
}

/// A key's place in the grid of its block, counted from 0 at the top left.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Place {
    /// The group it belongs to.
    pub block: Block,
    /// Its row.
    pub row: u8,
    /// Its leftmost column.
    pub column: u8,
    /// How many columns it covers.
    pub width: u8,
}

impl Key {
    /// Where the key sits.
    #[doc(hidden)]
    pub fn place(self) -> Place {
        // Keys are declared in reading order, so a key's number gives its place.
        const GAP_AFTER_ON: u8 = 2;
        let number = self as u8;
        let (block, columns, slot) = match number.checked_sub(Key::Digit7 as u8) {
            Some(slot) => (Block::Numbers, 5, slot),
            None if number <= Key::On as u8 => (Block::Letters, 10, number),
            None => (Block::Letters, 10, number + GAP_AFTER_ON),
        };
        Place {
            block,
            row: slot / columns,
            column: slot % columns,
            width: if self == Key::Enter { 2 } else { 1 },
        }
    }
}
