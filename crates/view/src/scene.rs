//! All that is shown at one moment.

use pc1211_keypad::Key;
use pc1211_lcd::{Dots, Screen};

use crate::{Overlay, Paper, ProgramView, Roll, Tab, VariablesView};

/// Everything that can change from one frame to the next.
///
/// Start from the default, a machine that is off, and set the fields.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Scene {
    /// The display.
    pub dots: Dots,
    /// The same in characters, for a front end that draws no dots.
    pub screen: Screen,
    /// Whether text is moving across the display. It then does not fade, which would blur it.
    pub is_scrolling: bool,
    /// The paper that suits the model.
    pub roll: Roll,
    /// The keys that are down.
    pub pressed: Vec<Key>,
    /// The visible part of the paper strip.
    pub paper: Paper,
    /// The chosen tab of the side panel.
    pub tab: Tab,
    /// The visible part of the listing.
    pub program: ProgramView,
    /// The visible variables.
    pub variables: VariablesView,
    /// The bar under the machine.
    pub status: Status,
    /// A dialog in front of everything but the status bar.
    pub overlay: Option<Overlay>,
}

/// What the status bar says.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Status {
    /// One line, cut short if it is too long.
    pub message: String,
    /// Such as `F1 Keys`. The first word of each is set off as the key's name.
    pub labels: Vec<String>,
}
