//! What the caller wants shown.

use pc1211_keypad::Key;
use pc1211_lcd::Dots;

use crate::{Overlay, Paper, Status};

/// Everything that can change from one frame to the next.
///
/// Start from the default, a machine that is off, and set the fields.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Scene {
    /// The display.
    pub dots: Dots,
    /// The keys that are down.
    pub pressed: Vec<Key>,
    /// The visible part of the paper strip.
    pub paper: Paper,
    /// The bar under the machine.
    pub status: Status,
    /// A card in front of everything but the status bar.
    pub overlay: Option<Overlay>,
}
