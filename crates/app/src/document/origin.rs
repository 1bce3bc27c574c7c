//! The files that the program came from, and noticing when they change.

use std::path::{Path, PathBuf};
use std::time::Duration;

use pc1211_basic::Program;

use crate::files::loading::{Loaded, Options, Payload, Source};
use crate::files::storage::{FileInfo, Storage};

/// A change counts once it has lasted from one look to the next, so that the editor has finished.
const POLL: Duration = Duration::from_millis(200);

pub struct Origin {
    /// The program as it was read or saved.
    pub program: Program,
    /// The text of its one listing, with the comments that memory does not hold.
    pub text: Option<String>,
    pub options: Options,
    /// Empty unless all are listings in plain files.
    pub paths: Vec<PathBuf>,
    /// The files when they were read, and at the last look.
    read: Vec<Option<FileInfo>>,
    seen: Vec<Option<FileInfo>>,
    since_poll: Duration,
}

impl Origin {
    pub fn of(storage: &dyn Storage, loaded: &Loaded, options: &Options) -> Origin {
        let bytes = |source: &Source| match &source.payload {
            Payload::Listing(_, bytes) => Some(bytes.clone()),
            _ => None,
        };
        let is_watched =
            |source: &Source| source.info.is_some_and(|it| it.is_file) && bytes(source).is_some();
        let watched = if loaded.sources.iter().all(is_watched) {
            &loaded.sources[..]
        } else {
            &[]
        };
        let read: Vec<_> = watched.iter().map(|source| source.info).collect();
        let text = match &loaded.sources[..] {
            [only] => bytes(only)
                .and_then(|it| pc1211_listing::decode_as(&it, options.reader.encoding).ok()),
            _ => None,
        };
        let current = storage.folders().current;
        Origin {
            program: loaded.program.clone(),
            text,
            options: options.clone(),
            paths: watched
                .iter()
                .map(|source| current.join(&source.path))
                .collect(),
            seen: read.clone(),
            read,
            since_poll: Duration::ZERO,
        }
    }

    /// The file, if there is just one.
    pub fn path(&self) -> Option<&Path> {
        match &self.paths[..] {
            [only] => Some(only),
            _ => None,
        }
    }

    /// True once for each change. A file that is gone for now has not changed.
    pub fn has_changed(&mut self, elapsed: Duration, storage: &dyn Storage) -> bool {
        self.since_poll += elapsed;
        if self.since_poll < POLL {
            return false;
        }
        self.since_poll = Duration::ZERO;
        let now: Vec<_> = self.paths.iter().map(|path| storage.info(path)).collect();
        let has_changed = now == self.seen && now != self.read && now.iter().all(Option::is_some);
        if has_changed {
            self.read.clone_from(&now);
        }
        self.seen = now;
        has_changed
    }
}
