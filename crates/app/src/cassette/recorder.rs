//! The cassette recorder that the machine's tape commands work.

use std::io::{self, BufReader, BufWriter, Seek, SeekFrom};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::Duration;

use pc1211_machine::salvage::damage_report;
use pc1211_machine::{TapeRequest, Wanted};
use pc1211_tape::{File, Found, SoundFormat, append_wav, write_wav};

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
    position: Duration,
    has_failed: bool,
}

impl Recorder {
    /// The tape need not exist until something is saved.
    pub fn new(storage: Arc<dyn Storage>, tape: Option<PathBuf>, advice: &'static str) -> Recorder {
        Recorder {
            storage,
            tape,
            advice,
            position: Duration::ZERO,
            has_failed: false,
        }
    }

    pub fn tape(&self) -> Option<&Path> {
        self.tape.as_deref()
    }

    pub fn insert(&mut self, tape: PathBuf) {
        (self.tape, self.position) = (Some(tape), Duration::ZERO);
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
            (Some(path), TapeRequest::Save(file)) => self.record(&path, file).map(|()| None),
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
        })?;
        self.position = Duration::MAX;
        Ok(())
    }

    /// The next match on the tape. If none lies ahead the tape is wound back to the nearest,
    /// so that after saving it is the newest file of a name that is found.
    fn find(&mut self, path: &Path, wanted: &Wanted) -> Result<File> {
        let reader = files::open(&*self.storage, path).and_then(|sound| {
            Ok(pc1211_tape::open(sound).map_err(|error| Diagnostic::in_file(path, error))?)
        });
        self.has_failed |= reader.is_err();
        let (mut nearest, mut problem): (Option<Found>, _) = (None, None);
        for item in reader? {
            match item {
                Ok(found) if wanted.matches(&found.file) => {
                    if nearest.insert(found).start >= self.position {
                        break;
                    }
                }
                Ok(other) => problem = problem.or(damage_report(&other)),
                Err(error) => problem = problem.or(Some(error.to_string())),
            }
        }
        let Some(found) = nearest else {
            let problem = problem.map(|problem| format!(" ({problem})"));
            let cause = format!("the tape has no {wanted}{}", problem.unwrap_or_default());
            return Err(Diagnostic::in_file(path, cause).into());
        };
        self.position = found.end;
        match damage_report(&found) {
            Some(damage) => Err(Diagnostic::in_file(path, damage).into()),
            None => Ok(found.file),
        }
    }
}
