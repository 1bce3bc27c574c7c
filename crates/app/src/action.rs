//! All that a host key, a click or a choice in a dialog can lead to.

use std::path::PathBuf;

use pc1211_basic::Model;
use pc1211_machine::{Input, Mode};
use pc1211_view::Tab;

use crate::command::Export;
use crate::document::history::Direction;

#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    /// Only closes a dialog.
    Nothing,
    ShowHelp,
    Quit,

    // The machine.
    Type(Input),
    /// Starts the program, or breaks it. With no program, it is the demo.
    Run,
    Demo,
    SetMode(Mode),
    PreviousMode,
    ToggleScrolling,
    PauseScrolling,
    /// Multiplies the pace of scrolling.
    ScrollPace(f64),
    ToggleSpeed,
    TogglePrinter,

    // The program.
    Step(Direction),
    PickNumbering,
    /// From this number, by the same.
    Renumber(u32),
    PickModel,
    UseModel(Model),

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
    TypeText(String),
    /// Makes the corrections in a text, in the part with this index.
    Merge(String, usize),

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
    Save(SaveRequest),
    /// Of a kept version.
    Delete(PathBuf),

    // A web page.
    Edit(String),
    OpenLink(String),
    /// Warns first if some rows would be missing.
    Export(Export),
    ExportAnyway(Export),
}

/// A program to open, with the remedies that the user has agreed to.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct OpenRequest {
    pub path: PathBuf,
    /// The text, where it has no file and `path` only names it.
    pub pasted: Option<String>,
    pub listing: Option<usize>,
    pub memory: Option<usize>,
    pub repair: bool,
    pub salvage: bool,
    pub leaves_out: bool,
}

/// A file to write, with what the user has agreed to.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct SaveRequest {
    pub path: PathBuf,
    /// That rows which cannot be read will be missing.
    pub is_warned: bool,
    /// The checksum of the file that may be written over.
    pub replaces: Option<u32>,
}

impl Action {
    pub fn save(path: PathBuf) -> Action {
        Action::Save(SaveRequest {
            path,
            ..SaveRequest::default()
        })
    }

    pub fn open(path: impl Into<PathBuf>) -> Action {
        Action::Open(OpenRequest {
            path: path.into(),
            ..OpenRequest::default()
        })
    }
}
