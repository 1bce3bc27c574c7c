//! Files in memory, of which those in the programs folder are stored as text.

use std::collections::BTreeMap;
use std::io::{self, Cursor};
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use base64::prelude::{BASE64_STANDARD, Engine};
use miniz_oxide::deflate::compress_to_vec;
use miniz_oxide::inflate::decompress_to_vec_with_limit;

use super::TextStore;
use crate::files::memory_storage::MemoryStorage;
use crate::files::storage::{FileInfo, Folders, Storage, Stream, Update};

pub const PROGRAMS: &str = "/programs";

/// Other pages of a site share its store. A file's key is this and its path.
const KEY_PREFIX: &str = "pc1211:";
/// Starts the text of a file that is not text: its size, a colon and its deflated bytes follow.
const PACKED: &str = "deflate:";
/// Each recording rewrites its tape while the page waits, so a program must not lengthen one forever.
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
        crate::files::unused_name(self, Path::new(PROGRAMS), "tape", "wav")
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
        Some(FileInfo {
            is_file: true,
            size: packed(&text).map_or(text.len(), |(size, _)| size) as u64,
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
        let bytes = self.read_stored(path)?.ok_or(io::ErrorKind::NotFound)?;
        Ok(Box::new(Cursor::new(bytes)))
    }

    /// A store that is refused or full is no error here: saving memory reports it.
    fn update(&self, path: &Path, write: Update) -> io::Result<()> {
        if !lasts(path) {
            return self.temporary.update(path, write);
        }
        let mut new = Cursor::new(Vec::new());
        write(self.open(path).ok(), &mut new)?;
        if new.get_ref().len() > MAX_FILE_BYTES {
            let limit = MAX_FILE_BYTES >> 20;
            return Err(io::Error::other(format!("it is full, at {limit} MiB")));
        }
        self.refused().insert(key(path), pack(new.get_ref()));
        _ = self.store_refused();
        Ok(())
    }
}

fn lasts(path: &Path) -> bool {
    path.parent() == Some(Path::new(PROGRAMS))
}

fn key(path: &Path) -> String {
    format!("{KEY_PREFIX}{}", path.display()).replace('\\', "/")
}

/// A tape that the machine has made is so regular that it shrinks about a hundredfold.
fn pack(bytes: &[u8]) -> String {
    match str::from_utf8(bytes) {
        Ok(text) if !text.starts_with(PACKED) && !text.contains('\0') => text.to_owned(),
        _ => {
            let deflated = BASE64_STANDARD.encode(compress_to_vec(bytes, 6));
            format!("{PACKED}{}:{deflated}", bytes.len())
        }
    }
}

fn packed(text: &str) -> Option<(usize, &str)> {
    let (size, deflated) = text.strip_prefix(PACKED)?.split_once(':')?;
    Some((size.parse().ok()?, deflated))
}

fn unpack(text: &str) -> io::Result<Vec<u8>> {
    let Some((size, deflated)) = packed(text) else {
        return Ok(text.into());
    };
    let deflated = BASE64_STANDARD.decode(deflated).ok();
    let bytes = deflated.and_then(|it| decompress_to_vec_with_limit(&it, size).ok());
    bytes.ok_or_else(|| io::Error::other("the browser's copy is damaged"))
}
