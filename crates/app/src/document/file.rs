//! A document's file as it was last read or written, and noticing when it changes.

use std::path::{Path, PathBuf};
use std::time::Duration;

use crc32fast::hash;
use pc1211_basic::Model;
use pc1211_listing::MAX_BYTES;
use pc1211_machine::ProgramText;

use crate::files;
use crate::files::kept::Kept;
use crate::files::loading::{Loaded, Options, Payload};
use crate::files::storage::{FileInfo, Storage};

/// A change counts once it has lasted from one look to the next, so that the editor has finished.
const POLL: Duration = Duration::from_millis(200);

#[derive(Clone)]
pub struct File {
    /// Several, where the program was given in parts.
    pub paths: Vec<PathBuf>,
    /// How to read them again.
    pub options: Options,
    /// The checksums of their bytes, and of the document's text at the time.
    file_sum: u32,
    text_sum: u32,
}

impl File {
    /// None unless all that was read came from listings in plain files. A kept version is no
    /// file to work in.
    pub fn read(
        storage: &dyn Storage,
        loaded: &Loaded,
        options: &Options,
        text: &str,
    ) -> Option<File> {
        let (mut paths, mut bytes) = (Vec::new(), Vec::new());
        for source in &loaded.sources {
            let is_own = source.info?.is_file && Kept::at(&source.path).is_none();
            match &source.payload {
                Payload::Listing(_, read) if is_own => bytes.extend(read),
                _ => return None,
            }
            paths.push(storage.folders().current.join(&source.path));
        }
        Some(File {
            paths,
            options: options.clone(),
            file_sum: hash(&bytes),
            text_sum: hash(text.as_bytes()),
        })
    }

    pub fn written(path: &Path, bytes: &[u8], text: &str, model: Model) -> File {
        File {
            paths: vec![path.to_owned()],
            options: options_for(model),
            file_sum: hash(bytes),
            text_sum: hash(text.as_bytes()),
        }
    }

    pub fn saved_in(saved: &ProgramText, model: Model) -> Option<File> {
        (!saved.paths.is_empty()).then(|| File {
            paths: saved.paths.clone(),
            options: options_for(model),
            file_sum: saved.file_sum,
            text_sum: saved.text_sum,
        })
    }

    pub fn save_in(&self, saved: &mut ProgramText) {
        saved.paths.clone_from(&self.paths);
        (saved.file_sum, saved.text_sum) = (self.file_sum, self.text_sum);
    }

    /// The file, if there is just one.
    pub fn path(&self) -> Option<&Path> {
        match &self.paths[..] {
            [only] => Some(only),
            _ => None,
        }
    }

    /// Whether this was the document's text.
    pub fn had(&self, text: &str) -> bool {
        hash(text.as_bytes()) == self.text_sum
    }

    /// Whether these were the file's bytes.
    pub fn held(&self, bytes: &[u8]) -> bool {
        hash(bytes) == self.file_sum
    }

    pub fn is_unchanged(&self, storage: &dyn Storage) -> bool {
        let read = |path: &PathBuf| {
            storage.info(path).filter(|it| it.is_file)?;
            files::read(storage, path, MAX_BYTES).ok()
        };
        let now: Option<Vec<_>> = self.paths.iter().map(read).collect();
        now.is_some_and(|now| self.held(&now.concat()))
    }
}

fn options_for(model: Model) -> Options {
    let mut options = Options::default();
    options.reader.model = Some(model);
    options
}

#[derive(Default)]
pub struct Watch {
    /// The files at the last look, and when a change was last reported.
    seen: Vec<Option<FileInfo>>,
    reported: Vec<Option<FileInfo>>,
    since_poll: Duration,
}

impl Watch {
    /// True once for each change. A file that is gone for now has not changed.
    pub fn has_changed(&mut self, file: &File, elapsed: Duration, storage: &dyn Storage) -> bool {
        self.since_poll += elapsed;
        if self.since_poll < POLL {
            return false;
        }
        self.since_poll = Duration::ZERO;
        let now: Vec<_> = file.paths.iter().map(|path| storage.info(path)).collect();
        let is_plain = |info: &Option<FileInfo>| info.is_some_and(|it| it.is_file);
        let is_new = now == self.seen && now != self.reported && now.iter().all(is_plain);
        if is_new {
            self.reported.clone_from(&now);
        }
        self.seen = now;
        is_new && !file.is_unchanged(storage)
    }
}
