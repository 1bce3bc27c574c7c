//! All that a host key, a click or a choice in a dialog can lead to.

use std::path::PathBuf;

use pc1211_machine::Input;

#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    /// Only closes a dialog.
    Nothing,
    /// Goes to the machine.
    Type(Input),
    /// Takes pasted text.
    EnterText(String),
    ShowHelp,
    PickProgram,
    PickTape,
    Open(PathBuf),
    InsertTape(PathBuf),
    ToggleScrolling,
    PauseScrolling,
    /// Multiplies the pace of scrolling.
    ScrollPace(f64),
    ToggleSpeed,
    TogglePrinter,
    /// Winds back by so many rows, or on if that is negative.
    Wind(isize),
    CopyPaper,
    SavePaper,
    CopyDisplay,
    Paste,
    Quit,
}
