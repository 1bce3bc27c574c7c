//! Files in memory, of which those in the programs folder are stored as text.

use std::collections::BTreeMap;
use std::io::{self, Cursor};
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use super::TextStore;
use super::packing::{self, pack, unpack};
use crate::files;
use crate::files::kept::Kept;
use crate::files::memory_storage::{MemoryStorage, no_such_file};
use crate::files::storage::{Extension, FileInfo, Folders, Storage, Stream, Update};
use crate::files::tape::Contents;

pub const PROGRAMS: &str = "/programs";

/// Other pages of a site share its store. A file's key is this and its path.
const KEY_PREFIX: &str = "pc1211:";
/// With this in its place, the key holds when the file was written, in milliseconds since 1970.
const TIME_KEY_PREFIX: &str = "pc1211-time:";
/// A tape is unpacked whole to be read, so a program must not lengthen one forever.
const MAX_FILE_BYTES: usize = 64 << 20;

/// A [`Storage`] whose programs folder lasts, and is shared by all tabs.
pub struct PageStorage {
    /// The files outside that folder, such as those that the user has opened.
    pub temporary: MemoryStorage,
    store: Box<dyn TextStore>,
    /// What the store has refused, by key. It is read from here until the store takes it.
    refused: Mutex<BTreeMap<String, String>>,
}

impl PageStorage {
    /// Over a store that all tabs share.
    pub fn new(store: impl TextStore + 'static) -> Arc<PageStorage> {
        Arc::new(PageStorage {
            temporary: MemoryStorage::default(),
            store: Box::new(store),
            refused: Mutex::default(),
        })
    }

    /// A tape that nothing is recorded on yet.
    pub fn blank_tape(&self) -> PathBuf {
        files::unused_name(self, Path::new(PROGRAMS), "tape", "wav")
    }

    pub(super) fn read_stored(&self, path: &Path) -> io::Result<Option<Vec<u8>>> {
        self.text(path)?.as_deref().map(unpack).transpose()
    }

    /// Fails unless every earlier file is stored too, since those hold what memory no longer does.
    pub(super) fn write_stored(&self, path: &Path, bytes: &[u8]) -> io::Result<()> {
        self.store_refused()?;
        self.store.set(&key(path), &pack(bytes))
    }

    pub(super) fn store_refused(&self) -> io::Result<()> {
        let mut refused = self.refused();
        while let Some(file) = refused.first_entry() {
            self.store.set(file.key(), file.get())?;
            file.remove();
        }
        Ok(())
    }

    fn put(&self, path: &Path, text: String) {
        self.refused().insert(key(path), text);
        _ = self.store_refused();
        if let Some(now) = self.store.now() {
            _ = self
                .store
                .set(&time_key(path), &now.as_millis().to_string());
        }
    }

    fn text(&self, path: &Path) -> io::Result<Option<String>> {
        let refused = self.refused().get(&key(path)).cloned();
        refused.map_or_else(|| self.store.get(&key(path)), |text| Ok(Some(text)))
    }

    fn refused(&self) -> MutexGuard<'_, BTreeMap<String, String>> {
        self.refused.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl Storage for PageStorage {
    fn folders(&self) -> Folders {
        self.temporary.folders()
    }

    fn info(&self, path: &Path) -> Option<FileInfo> {
        if !lasts(path) {
            return self.temporary.info(path);
        }
        let text = self.text(path).ok()??;
        let time = self.store.get(&time_key(path)).ok().flatten();
        Some(FileInfo {
            is_file: true,
            size: packing::size(&text) as u64,
            modified: Duration::from_millis(time.and_then(|it| it.parse().ok()).unwrap_or(0)),
            ..FileInfo::default()
        })
    }

    fn list(&self, folder: &Path) -> io::Result<Vec<PathBuf>> {
        if folder != Path::new(PROGRAMS) {
            return self.temporary.list(folder);
        }
        let mut keys = self.store.keys().unwrap_or_default();
        keys.retain(|key| !self.refused().contains_key(key));
        keys.extend(self.refused().keys().cloned());
        let paths = keys.iter().filter_map(|key| key.strip_prefix(KEY_PREFIX));
        Ok(paths.map(PathBuf::from).filter(|it| lasts(it)).collect())
    }

    fn open(&self, path: &Path) -> io::Result<Box<dyn Stream>> {
        if !lasts(path) {
            return self.temporary.open(path);
        }
        let bytes = self.read_stored(path)?.ok_or_else(no_such_file)?;
        Ok(Box::new(Cursor::new(bytes)))
    }

    /// A store that is refused or full is no error here: saving memory reports it.
    fn update(&self, path: &Path, write: Update) -> io::Result<()> {
        if !lasts(path) {
            return self.temporary.update(path, write);
        }
        let mut new = Cursor::new(Vec::new());
        write(self.open(path).ok(), &mut new)?;
        check_size(new.get_ref().len())?;
        self.put(path, pack(new.get_ref()));
        Ok(())
    }

    fn extend(&self, path: &Path, write: Extension) -> io::Result<bool> {
        if !lasts(path) {
            return self.temporary.extend(path, write);
        }
        let old = self.text(path).ok().flatten().unwrap_or_default();
        let Some(new) = packing::extend(&old, write)? else {
            return Ok(false);
        };
        check_size(packing::size(&new))?;
        self.put(path, new);
        Ok(true)
    }

    fn tape_contents(&self, path: &Path) -> Option<Contents> {
        self.temporary.tape_contents(path)
    }

    fn remove(&self, path: &Path) -> io::Result<()> {
        if !lasts(path) {
            return self.temporary.remove(path);
        }
        let was_refused = self.refused().remove(&key(path)).is_some();
        let removed = self.store.remove(&key(path));
        _ = self.store.remove(&time_key(path));
        // There may be room now.
        _ = self.store_refused();
        if was_refused { Ok(()) } else { removed }
    }

    fn will_last(&self, path: &Path) -> bool {
        lasts(path) && !self.refused().contains_key(&key(path))
    }

    /// A page's user sees no folders.
    fn place_of_kept(&self, path: &Path) -> String {
        let name = Kept::at(path).and_then(|kept| kept.name);
        let name = name.map_or_else(|| files::stem(path), |it| format!("\"{it}\""));
        format!("{name}, under Programs")
    }

    fn now(&self) -> Option<Duration> {
        self.store.now()
    }
}

fn check_size(bytes: usize) -> io::Result<()> {
    match bytes {
        ..=MAX_FILE_BYTES => Ok(()),
        _ => Err(io::Error::other(format!(
            "it is full, at {} MiB",
            MAX_FILE_BYTES >> 20
        ))),
    }
}

fn lasts(path: &Path) -> bool {
    path.parent() == Some(Path::new(PROGRAMS))
}

fn key(path: &Path) -> String {
    format!("{KEY_PREFIX}{}", path.display()).replace('\\', "/")
}

fn time_key(path: &Path) -> String {
    key(path).replacen(KEY_PREFIX, TIME_KEY_PREFIX, 1)
}
