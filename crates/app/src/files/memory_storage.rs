//! Files in memory, for a browser and for tests.

use std::collections::{BTreeMap, BTreeSet};
use std::io::{self, Cursor};
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use crate::files::storage::{FileInfo, Folders, Storage, Stream, Update};

/// A [`Storage`] with no disk. `/` is the current and the data folder, and a folder exists while
/// a file is in it.
#[derive(Default)]
pub struct MemoryStorage(Mutex<BTreeMap<PathBuf, StoredFile>>);

struct StoredFile {
    bytes: Arc<[u8]>,
    /// Stands in for the time of the last change.
    version: u64,
}

impl MemoryStorage {
    /// Stores a file, in place of any of that name.
    pub fn insert(&self, path: impl AsRef<Path>, bytes: impl AsRef<[u8]>) {
        let (mut files, path) = (self.files(), absolute(path.as_ref()));
        let version = files.values().map(|it| it.version + 1).max();
        let version = version.unwrap_or_default();
        let bytes = bytes.as_ref().into();
        files.insert(path, StoredFile { bytes, version });
    }

    /// A file's bytes.
    pub fn get(&self, path: impl AsRef<Path>) -> Option<Arc<[u8]>> {
        let files = self.files();
        Some(files.get(&absolute(path.as_ref()))?.bytes.clone())
    }

    /// Removes every file whose path is not wanted.
    pub fn retain(&self, is_wanted: impl Fn(&Path) -> bool) {
        self.files().retain(|path, _| is_wanted(path));
    }

    fn files(&self) -> MutexGuard<'_, BTreeMap<PathBuf, StoredFile>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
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
            size: file.bytes.len() as u64,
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
        let bytes = self.get(path).ok_or(io::ErrorKind::NotFound)?;
        Ok(Box::new(Cursor::new(bytes)))
    }

    fn update(&self, path: &Path, write: Update) -> io::Result<()> {
        let mut new = Cursor::new(Vec::new());
        write(self.open(path).ok(), &mut new)?;
        self.insert(path, new.into_inner());
        Ok(())
    }

    fn remove(&self, path: &Path) -> io::Result<()> {
        let removed = self.files().remove(&absolute(path));
        removed.map(drop).ok_or(io::ErrorKind::NotFound.into())
    }
}
