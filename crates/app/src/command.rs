//! What goes between a front end and the app.

use std::path::PathBuf;

use pc1211_tape::File;
use pc1211_view::{Hit, Tab};

/// Something the user has done.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Command {
    /// A key of the host's keyboard.
    Key(HostKey),
    /// A click on this, or on nothing.
    Click(Option<Hit>),
    /// The wheel has turned up by so many notches, or down if that is negative.
    Wheel(isize),
    /// The same, over this part of the side panel.
    WheelOver(Tab, isize),
    /// A file to open, such as one dropped on the window.
    Open(PathBuf),
    /// Pasted text.
    Paste(String),
    /// Something for the status line to say, such as a fault of the host's.
    Notify(String),
    /// The whole listing, as it now stands in a text editor. See [`Draft`](crate::Draft).
    Edit(String),
    /// The fragment of a link to open, with its `#`.
    OpenLink(String),
    /// Something to be taken away.
    Export(Export),
    /// Starts the program by pressing the keys that an owner would, or breaks it if it runs.
    /// With no program, it is the demo.
    Run,
    /// Opens a factorial program, and lets its digits scroll by.
    Demo,
    /// Takes back the last change to the program.
    Undo,
    /// Makes it again.
    Redo,
    /// Offers to give the lines new numbers.
    Renumber,
    /// Offers the models, and sizes of memory.
    PickModel,
    /// Offers to delete the kept version that has this index in the open dialog.
    DeleteChoice(usize),
}

/// What can be taken away from a host that has no disk.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Export {
    /// The program, as a text file.
    Listing,
    /// The program, as a WAV file.
    Tape,
    /// The whole memory, as a file.
    Memory,
    /// The paper, as a text file.
    Paper,
    /// The tape in the recorder, as a file.
    Recording,
    /// The program, as a link.
    Link,
    /// The program, played aloud as a tape.
    Sound,
}

/// A key of the host's keyboard.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[allow(missing_docs)]
pub enum HostKey {
    Char(char),
    /// With a small letter.
    Ctrl(char),
    F(u8),
    /// Shift with a function key.
    ShiftF(u8),
    Enter,
    Tab,
    Escape,
    Backspace,
    Delete,
    Insert,
    Home,
    End,
    Up,
    Down,
    Left,
    Right,
    PageUp,
    PageDown,
}

/// What only a front end can do.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum HostRequest {
    /// Put this on the clipboard.
    Copy(String),
    /// Send the clipboard's text as a [`Command::Paste`].
    Paste,
    /// Play this in place of any sound before it.
    Play(Sound),
    /// Offer the user this file.
    Download {
        /// Its name, with no folder.
        name: String,
        /// What it holds.
        bytes: Vec<u8>,
    },
    /// Offer the user the page's address with this fragment.
    Link(String),
    /// End the loop, finish any recording, and save memory.
    Quit,
}

/// Something to be heard.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Sound {
    /// So many beeps.
    Beeps(u32),
    /// A file passing the tape head.
    Tape(File),
    /// Nothing.
    Silence,
}
