//! The cassette recorder that the machine's tape commands work.

use std::io::{self, BufReader, BufWriter, Seek, SeekFrom};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use pc1211_machine::{TapeRequest, Wanted};
use pc1211_tape::{File, SoundFormat, append_wav, extend_wav, write_wav};

use crate::cassette::index::Index;
use crate::diagnostic::{Diagnostic, Result};
use crate::files;
use crate::files::storage::Storage;

/// The reply for [`Machine::finish_tape`](pc1211_machine::Machine::finish_tape).
pub type Reply = std::result::Result<Option<File>, String>;

/// A recorder, with or without a tape in it.
#[derive(Clone)]
pub struct Recorder {
    storage: Arc<dyn Storage>,
    tape: Option<PathBuf>,
    /// How the user puts a tape in, in the front end's words.
    advice: &'static str,
    index: Index,
    /// How many entries of the index lie behind.
    position: usize,
    has_failed: bool,
}

impl Recorder {
    /// The tape need not exist until something is saved.
    pub fn new(storage: Arc<dyn Storage>, tape: Option<PathBuf>, advice: &'static str) -> Recorder {
        Recorder {
            storage,
            tape,
            advice,
            index: Index::default(),
            position: 0,
            has_failed: false,
        }
    }

    pub fn tape(&self) -> Option<&Path> {
        self.tape.as_deref()
    }

    pub fn insert(&mut self, tape: PathBuf) {
        (self.tape, self.index, self.position) = (Some(tape), Index::default(), 0);
    }

    /// Whether a recording could not be written, or the tape's file could not be read.
    pub fn has_failed(&self) -> bool {
        self.has_failed
    }

    pub fn serve(&mut self, request: &TapeRequest) -> Reply {
        let served = match (self.tape.clone(), request) {
            (None, _) => {
                let cause = format!("there is no tape in the recorder; {}", self.advice);
                Err(Diagnostic::error(cause).into())
            }
            (Some(path), TapeRequest::Save(file)) => self
                .record(&path, file)
                .inspect(|()| self.position = usize::MAX)
                .map(|()| None),
            (Some(path), TapeRequest::Find(wanted)) => self.find(&path, wanted).map(Some),
        };
        self.has_failed |= served.is_err() && matches!(request, TapeRequest::Save(_));
        served.map_err(|error| error.cause())
    }

    fn record(&mut self, path: &Path, file: &File) -> Result<()> {
        if let Some(format) = SoundFormat::for_extension(&files::extension(path))
            && format != SoundFormat::Wav
        {
            let cause = format!("the name says {format}, and only WAV is written; use a .wav tape");
            return Err(Diagnostic::cannot_write(path, cause).into());
        }
        if self
            .record_in_place(path, file)
            .map_err(|error| Diagnostic::cannot_write(path, error))?
        {
            return Ok(());
        }
        self.index = Index::default();
        files::update(&*self.storage, path, &mut |mut old, new| {
            let length = old
                .as_mut()
                .map_or(Ok(0), |old| old.seek(SeekFrom::End(0)))?;
            let written = match old.filter(|_| length > 0) {
                Some(mut old) => {
                    old.rewind()?;
                    append_wav(BufReader::new(old), BufWriter::new(new), file)
                }
                None => write_wav(BufWriter::new(new), file),
            };
            written.map_err(io::Error::other)
        })
    }

    /// Gives `false` if the tape has to be written anew.
    fn record_in_place(&mut self, path: &Path, file: &File) -> io::Result<bool> {
        let (before, mut added) = (self.storage.info(path), 0..0);
        let is_done = self.storage.extend(path, &mut |tape| {
            added.start = tape.seek(SeekFrom::End(0))?;
            let is_done = extend_wav(&mut *tape, file).map_err(io::Error::other)?;
            added.end = tape.seek(SeekFrom::End(0))?;
            Ok(is_done)
        })?;
        let after = self.storage.info(path);
        // Another process may record on the same tape.
        let is_only_change = before
            .zip(after)
            .is_some_and(|(old, new)| added == (old.size..new.size));
        if is_done && is_only_change {
            self.index.add(file, before, after);
        }
        Ok(is_done)
    }

    /// The next match on the tape. If none lies ahead the tape is wound back to the nearest,
    /// so that after saving it is the newest file of a name that is found.
    fn find(&mut self, path: &Path, wanted: &Wanted) -> Result<File> {
        let read = self
            .index
            .cover(&*self.storage, path, wanted, self.position);
        self.has_failed |= read.is_err();
        read?;
        let found = self.index.find(wanted, self.position);
        let (place, file) =
            found.ok_or_else(|| Diagnostic::in_file(path, self.index.lacks(wanted)))?;
        self.position = place + 1;
        match self.index.damage(place) {
            Some(damage) => Err(Diagnostic::in_file(path, damage).into()),
            None => Ok(file.clone()),
        }
    }
}
