//! What the recorder has heard of its tape, so that a search need not decode it again.

use std::path::Path;
use std::sync::Arc;

use pc1211_machine::Wanted;
use pc1211_machine::salvage::damage_report;
use pc1211_tape::{Content, Error, File};

use crate::diagnostic::{Diagnostic, Result};
use crate::files::loading::{Options, Payload, Source};
use crate::files::storage::{FileInfo, Storage};
use crate::files::{self, export, tape};

#[derive(Clone, Default)]
pub struct Index {
    /// The tape's file as it was when it was read. Once that differs, the index is void.
    info: Option<FileInfo>,
    /// From the start of the tape.
    entries: Vec<Arc<Entry>>,
    reaches_end: bool,
}

/// A file, or a stretch of signal that holds none.
struct Entry {
    file: Option<File>,
    problem: Option<String>,
}

impl Entry {
    fn intact(file: File) -> Arc<Entry> {
        Arc::new(Entry {
            file: Some(file),
            problem: None,
        })
    }

    fn matching(&self, wanted: &Wanted) -> Option<&File> {
        self.file.as_ref().filter(|file| wanted.matches(file))
    }
}

impl Index {
    /// Reads as much of the tape as a search from `position` needs, unless that is known already.
    pub fn cover(
        &mut self,
        storage: &dyn Storage,
        path: &Path,
        wanted: &Wanted,
        position: usize,
    ) -> Result<()> {
        let info = storage.info(path);
        if info.is_none_or(|info| info.is_file && info.size == 0) {
            let why = info.map_or("; its file is made when something is saved", |_| "");
            return Err(Diagnostic::in_file(path, blank(wanted) + why).into());
        }
        let known = if info == self.info {
            self.entries.len()
        } else {
            0
        };
        if info == self.info && (self.reaches_end || self.ahead(wanted, position).is_some()) {
            return Ok(());
        }
        if let Some(file) = data_file(storage, path)? {
            (self.info, self.entries, self.reaches_end) = (info, vec![Entry::intact(file)], true);
            return Ok(());
        }
        let items = tape::play(storage, files::open(storage, path)?, path)?;
        *self = Index {
            info,
            ..Index::default()
        };
        let mut is_found = false;
        for item in items {
            let is_broken_off = item
                .as_ref()
                .is_err_and(|error| matches!(**error, Error::Io(_)));
            let entry = match item {
                Ok(found) => Entry {
                    problem: damage_report(&found),
                    file: Some(found.file),
                },
                Err(error) => Entry {
                    problem: Some(error.to_string()),
                    file: None,
                },
            };
            is_found |= self.entries.len() >= position && entry.matching(wanted).is_some();
            self.entries.push(entry.into());
            // Decoding starts from the beginning, so each time it goes twice as far. Reading file
            // after file then takes time in proportion to their number.
            if is_broken_off || is_found && self.entries.len() >= 2 * known {
                return Ok(());
            }
        }
        self.reaches_end = true;
        Ok(())
    }

    /// Notes a recording, which has changed the tape's file from `before` to `after`.
    pub fn add(&mut self, file: &File, before: Option<FileInfo>, after: Option<FileInfo>) {
        if self.info == before {
            self.info = after;
            self.entries
                .extend(self.reaches_end.then(|| Entry::intact(file.clone())));
        }
    }

    fn ahead(&self, wanted: &Wanted, position: usize) -> Option<(usize, &File)> {
        self.matches(wanted).find(|&(place, _)| place >= position)
    }

    fn matches(&self, wanted: &Wanted) -> impl Iterator<Item = (usize, &File)> {
        let entries = self.entries.iter().enumerate();
        entries.filter_map(|(place, entry)| Some((place, entry.matching(wanted)?)))
    }

    /// The first match from `position`, or else the last, and its place.
    pub fn find(&self, wanted: &Wanted, position: usize) -> Option<(usize, &File)> {
        self.ahead(wanted, position)
            .or_else(|| self.matches(wanted).last())
    }

    /// What is wrong with the file at this place.
    pub fn damage(&self, place: usize) -> Option<&str> {
        self.entries[place].problem.as_deref()
    }

    /// What to say when nothing matches.
    pub fn lacks(&self, wanted: &Wanted) -> String {
        match self.entries.iter().find_map(|it| it.problem.as_ref()) {
            Some(problem) => format!("the tape has no {wanted} ({problem})"),
            None if self.entries.is_empty() => blank(wanted),
            None => format!("the tape has no {wanted}"),
        }
    }
}

fn blank(wanted: &Wanted) -> String {
    format!("the tape is blank, so it has no {wanted}")
}

/// A data file's text or bare bytes play as a tape that holds it, under the file's name.
fn data_file(storage: &dyn Storage, path: &Path) -> Result<Option<File>> {
    if !storage.info(path).is_some_and(|it| it.is_file) || tape::is_recording(storage, path) {
        return Ok(None);
    }
    let options = Options {
        takes_data: true,
        ..Options::default()
    };
    match Source::read(storage, path, &options).map(|source| source.payload) {
        Ok(Payload::Data(cells)) => Ok(Some(File {
            name: export::tape_name(&files::stem(path)),
            content: Content::Data(cells),
        })),
        Err(bad_row) if bad_row.excerpt.is_some() => Err(bad_row),
        _ => Ok(None),
    }
}
