//! Where files are: a disk, or something that stands in for one.

use std::io::{self, Read, Seek, Write};
use std::path::{Path, PathBuf};
use std::time::Duration;

use crate::files::tape::Contents;

/// A file being read.
pub trait Stream: Read + Seek + Send + Sync {}
impl<T: Read + Seek + Send + Sync> Stream for T {}

/// A file being written.
pub trait Sink: Write + Seek {}
impl<T: Write + Seek> Sink for T {}

/// Writes a file's new contents, given the old file if there is one.
pub type Update<'a> = &'a mut dyn FnMut(Option<Box<dyn Stream>>, &mut dyn Sink) -> io::Result<()>;

/// A file being added to, of which only the first 4 KiB and what is added need be within reach.
/// `flush` waits until what is written would outlast a power cut.
pub trait InPlace: Read + Write + Seek {}
impl<T: Read + Write + Seek> InPlace for T {}

/// Adds to a file, or changes nothing and gives `false`.
pub type Extension<'a> = &'a mut dyn FnMut(&mut dyn InPlace) -> io::Result<bool>;

/// Listings, tapes and the program library: a disk, or something that stands in for one.
pub trait Storage: Send + Sync {
    /// Where things are kept.
    fn folders(&self) -> Folders;

    /// None if nothing is there.
    fn info(&self, path: &Path) -> Option<FileInfo>;

    /// What is in a folder, in any order.
    fn list(&self, folder: &Path) -> io::Result<Vec<PathBuf>>;

    /// Opens a file for reading.
    fn open(&self, path: &Path) -> io::Result<Box<dyn Stream>>;

    /// Replaces a file whole or not at all, while no other update of it runs. The programs folder
    /// is made if the file goes there.
    fn update(&self, path: &Path, write: Update) -> io::Result<()>;

    /// Adds to a file without copying it, while no other update of it runs. An error takes off
    /// what was added. `false` says that nothing was done, and [`update`](Self::update) must serve.
    fn extend(&self, _path: &Path, _write: Extension) -> io::Result<bool> {
        Ok(false)
    }

    /// What is on a tape, where that is known without decoding it.
    #[doc(hidden)]
    fn tape_contents(&self, _path: &Path) -> Option<Contents> {
        None
    }

    /// Deletes a file.
    fn remove(&self, _path: &Path) -> io::Result<()> {
        Err(io::ErrorKind::Unsupported.into())
    }

    /// Whether a file that was written will still be there at the next start.
    fn will_last(&self, _path: &Path) -> bool {
        true
    }

    /// Where the user finds a file that was kept, in words that follow "kept as".
    fn place_of_kept(&self, path: &Path) -> String {
        path.display().to_string()
    }

    /// The time as [`FileInfo::modified`] counts it. None where there is no clock.
    fn now(&self) -> Option<Duration> {
        None
    }
}

/// The folders that the app looks in.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Folders {
    /// What a relative path starts from.
    pub current: PathBuf,
    /// What `~` stands for.
    pub home: Option<PathBuf>,
    /// Where saved memory is, and the programs folder.
    pub data: Option<PathBuf>,
    /// More folders of programs.
    pub search_path: Vec<PathBuf>,
}

impl Folders {
    /// Where the user's programs go.
    pub fn programs(&self) -> Option<PathBuf> {
        Some(self.data.as_ref()?.join("programs"))
    }
}

/// What is known of a file without reading it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct FileInfo {
    /// Whether it is a folder.
    pub is_folder: bool,
    /// Whether it is a plain file, and no folder, pipe or device.
    pub is_file: bool,
    /// Its size in bytes.
    pub size: u64,
    /// When it last changed, from any fixed moment.
    pub modified: Duration,
}
