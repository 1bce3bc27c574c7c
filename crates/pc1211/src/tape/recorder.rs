//! The cassette recorder that the machine's tape commands work.

use std::io::{BufReader, BufWriter};
use std::path::{Path, PathBuf};
use std::time::Duration;

use indicatif::ProgressBar;
use pc1211_machine::{TapeRequest, Wanted};
use pc1211_tape::{File, Found, append_wav, write_wav};

use super::{reader, salvage};
use crate::failure::{Failure, Result};
use crate::files;

/// A recorder, with or without a tape in it.
#[derive(Clone, Default)]
pub struct Recorder {
    tape: Option<PathBuf>,
    position: Duration,
}

impl Recorder {
    /// The tape need not exist until something is saved.
    pub fn new(tape: Option<PathBuf>) -> Recorder {
        Recorder {
            tape,
            position: Duration::ZERO,
        }
    }

    /// The reply for [`Machine::finish_tape`](pc1211_machine::Machine::finish_tape).
    pub fn serve(&mut self, request: &TapeRequest) -> std::result::Result<Option<File>, String> {
        let path = self
            .tape
            .clone()
            .ok_or("there is no tape in the recorder; give one with `--tape FILE`")?;
        let served = match request {
            TapeRequest::Save(file) => self.record(&path, file).map(|()| None),
            TapeRequest::Find(wanted) => self.find(&path, wanted),
        };
        served.map_err(|failure| failure.cause())
    }

    fn record(&mut self, path: &Path, file: &File) -> Result<()> {
        let is_blank = path.metadata().map_or(true, |tape| tape.len() == 0);
        let old = (!is_blank).then(|| files::open(path)).transpose()?;
        files::replace(path, |new| match old {
            Some(old) => append_wav(BufReader::new(old), BufWriter::new(new), file),
            None => write_wav(BufWriter::new(new), file),
        })?;
        self.position = Duration::MAX;
        Ok(())
    }

    /// The next match on the tape. If none lies ahead the tape is wound back to the nearest,
    /// so that after saving it is the newest file of a name that is found.
    fn find(&mut self, path: &Path, wanted: &Wanted) -> Result<Option<File>> {
        let (mut nearest, mut trouble): (Option<Found>, _) = (None, None);
        for item in reader(path, ProgressBar::hidden())? {
            match item {
                Ok(found) if wanted.matches(&found.file) => {
                    if nearest.insert(found).start >= self.position {
                        break;
                    }
                }
                Ok(other) => trouble = trouble.or(salvage::complaint(&other)),
                Err(error) => trouble = trouble.or(Some(error.to_string())),
            }
        }
        let Some(found) = nearest else {
            let trouble = trouble
                .map(|trouble| format!(" ({trouble})"))
                .unwrap_or_default();
            return Err(Failure::at(
                path,
                format!("the tape has no {wanted}{trouble}"),
            ));
        };
        self.position = found.end;
        salvage::complaint(&found).map_or(Ok(Some(found.file)), |damage| {
            Err(Failure::at(path, damage))
        })
    }
}
