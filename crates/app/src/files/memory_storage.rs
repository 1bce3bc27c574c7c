//! Files in memory, for a browser and for tests.

use std::collections::{BTreeMap, BTreeSet};
use std::io::{self, Cursor};
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use crate::files::storage::{Extension, FileInfo, Folders, Storage, Stream, Update};
use crate::files::tape::Contents;

/// A [`Storage`] with no disk. `/` is the current and the data folder, and a folder exists while
/// a file is in it.
#[derive(Default)]
pub struct MemoryStorage(Mutex<BTreeMap<PathBuf, StoredFile>>);

struct StoredFile {
    bytes: Bytes,
    /// Stands in for the time of the last change.
    version: u64,
    tape_contents: Option<Contents>,
}

/// Shared with the file's readers.
#[derive(Clone)]
struct Bytes(Arc<Vec<u8>>);

impl AsRef<[u8]> for Bytes {
    fn as_ref(&self) -> &[u8] {
        &self.0
    }
}

impl MemoryStorage {
    /// Stores a file, in place of any of that name.
    pub fn insert(&self, path: impl AsRef<Path>, bytes: impl AsRef<[u8]>) {
        let (mut files, path) = (self.files(), absolute(path.as_ref()));
        let file = StoredFile {
            bytes: Bytes(Arc::new(bytes.as_ref().into())),
            version: next_version(&files),
            tape_contents: None,
        };
        files.insert(path, file);
    }

    /// A file's bytes.
    pub fn get(&self, path: impl AsRef<Path>) -> Option<Arc<[u8]>> {
        let files = self.files();
        Some(files.get(&absolute(path.as_ref()))?.bytes.as_ref().into())
    }

    /// Notes what is on a tape, so that it need not be decoded until it changes.
    #[doc(hidden)]
    pub fn set_tape_contents(&self, path: impl AsRef<Path>, contents: Contents) {
        if let Some(file) = self.files().get_mut(&absolute(path.as_ref())) {
            file.tape_contents = Some(contents);
        }
    }

    /// Removes every file whose path is not wanted.
    pub fn retain(&self, is_wanted: impl Fn(&Path) -> bool) {
        self.files().retain(|path, _| is_wanted(path));
    }

    fn files(&self) -> MutexGuard<'_, BTreeMap<PathBuf, StoredFile>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

fn next_version(files: &BTreeMap<PathBuf, StoredFile>) -> u64 {
    files
        .values()
        .map(|it| it.version + 1)
        .max()
        .unwrap_or_default()
}

pub(crate) fn no_such_file() -> io::Error {
    io::Error::new(io::ErrorKind::NotFound, "there is no such file")
}

fn absolute(path: &Path) -> PathBuf {
    Path::new("/").join(path)
}

impl Storage for MemoryStorage {
    fn folders(&self) -> Folders {
        Folders {
            current: "/".into(),
            data: Some("/".into()),
            ..Folders::default()
        }
    }

    fn info(&self, path: &Path) -> Option<FileInfo> {
        let (files, path) = (self.files(), absolute(path));
        let file = files.get(&path).map(|file| FileInfo {
            is_folder: false,
            is_file: true,
            size: file.bytes.0.len() as u64,
            modified: Duration::from_secs(file.version),
        });
        let is_folder = files.keys().any(|file| file.starts_with(&path));
        file.or(is_folder.then(|| FileInfo {
            is_folder,
            ..FileInfo::default()
        }))
    }

    fn list(&self, folder: &Path) -> io::Result<Vec<PathBuf>> {
        let (files, start) = (self.files(), absolute(folder));
        let child =
            |path: &PathBuf| Some(folder.join(path.strip_prefix(&start).ok()?.iter().next()?));
        let children: BTreeSet<PathBuf> = files.keys().filter_map(child).collect();
        Ok(children.into_iter().collect())
    }

    fn open(&self, path: &Path) -> io::Result<Box<dyn Stream>> {
        let files = self.files();
        let file = files.get(&absolute(path)).ok_or_else(no_such_file)?;
        Ok(Box::new(Cursor::new(file.bytes.clone())))
    }

    fn update(&self, path: &Path, write: Update) -> io::Result<()> {
        let mut new = Cursor::new(Vec::new());
        write(self.open(path).ok(), &mut new)?;
        self.insert(path, new.into_inner());
        Ok(())
    }

    fn extend(&self, path: &Path, write: Extension) -> io::Result<bool> {
        let mut files = self.files();
        let version = next_version(&files);
        let Some(file) = files.get_mut(&absolute(path)) else {
            return Ok(false);
        };
        let bytes = Arc::make_mut(&mut file.bytes.0);
        let length = bytes.len();
        let written = write(&mut Cursor::new(&mut *bytes)).inspect_err(|_| bytes.truncate(length));
        if let Ok(true) = written {
            (file.version, file.tape_contents) = (version, None);
        }
        written
    }

    fn tape_contents(&self, path: &Path) -> Option<Contents> {
        self.files().get(&absolute(path))?.tape_contents.clone()
    }

    fn remove(&self, path: &Path) -> io::Result<()> {
        let removed = self.files().remove(&absolute(path));
        removed.map(drop).ok_or_else(no_such_file)
    }
}
