//! All that a host key, a click or a choice in a dialog can lead to.

use std::path::PathBuf;

use pc1211_machine::{Input, Mode};
use pc1211_view::Tab;

use crate::command::Export;

#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    /// Only closes a dialog.
    Nothing,
    ShowHelp,
    Quit,

    // The machine.
    Type(Input),
    SetMode(Mode),
    PreviousMode,
    ToggleScrolling,
    PauseScrolling,
    /// Multiplies the pace of scrolling.
    ScrollPace(f64),
    ToggleSpeed,
    TogglePrinter,

    // The side panel.
    ShowTab(Tab),
    NextTab,
    /// Moves a tab, or the chosen one, back by so many rows, or on if that is negative.
    Scroll(Option<Tab>, isize),
    /// Gives the arrow keys to the listing.
    ChooseLine,
    /// By its index.
    EditLine(usize),
    /// On the line with this index, or the selected one.
    ToggleBreakpoint(Option<usize>),

    // The clipboard.
    CopyDisplay,
    /// The paper if its tab is chosen, and otherwise the program.
    CopyTab,
    CopyProgram,
    /// Asks the host for the clipboard's text.
    Paste,
    Pasted(String),
    PasteAs(PasteAs, String),

    // Files.
    PickProgram,
    PickTape,
    Browse(PathBuf),
    Open(OpenRequest),
    InsertTape(PathBuf),
    /// Loads the program's file again.
    Reload,
    /// The paper if its tab is chosen, and otherwise the program.
    SaveTab,
    /// Asks for a name, starting from this folder and name or from the program's own.
    AskName(Option<PathBuf>),
    /// Asks first if the file exists.
    Save(PathBuf),
    Replace(PathBuf),

    // A web page.
    Edit(String),
    OpenLink(String),
    Export(Export),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum PasteAs {
    Keys,
    Program,
    Corrections,
}

/// A program to open, with the remedies that the user has agreed to.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct OpenRequest {
    pub path: PathBuf,
    pub listing: Option<usize>,
    pub repair: bool,
    pub salvage: bool,
}

impl Action {
    pub fn open(path: impl Into<PathBuf>) -> Action {
        Action::Open(OpenRequest {
            path: path.into(),
            ..OpenRequest::default()
        })
    }
}
