//! Saves memory soon after each change, on a thread so that a slow disk holds up no key.

use std::io::Write;
use std::path::Path;
use std::sync::{Arc, Mutex};
use std::thread::{self, JoinHandle};
use std::time::Duration;

use pc1211_machine::Machine;

use crate::diagnostic::Diagnostic;
use crate::failure::{Failure, Result};
use crate::memory::{self, MemoryFile};

/// From a change to its being written.
const DELAY: Duration = Duration::from_millis(100);
/// The same while a program runs or saving fails, either of which would keep the disk busy.
const LONG_DELAY: Duration = Duration::from_secs(1);

pub struct Autosave {
    /// None where no file could be had.
    file: Option<Arc<Mutex<MemoryFile>>>,
    writing: Option<JoinHandle<Result<()>>>,
    /// The age of the oldest change that is not yet being written.
    unsaved: Option<Duration>,
    trouble: Option<String>,
}

impl Autosave {
    /// Also gives the machine that was saved. A folder that cannot be written is only a warning.
    pub fn open(
        path: Option<&Path>,
        notes: &mut Vec<Diagnostic>,
    ) -> Result<(Autosave, Option<Machine>)> {
        let (file, machine, trouble) = match MemoryFile::open(path, notes) {
            Ok((file, machine)) => (Some(Arc::new(Mutex::new(file))), machine, None),
            Err(failure) if path.is_some_and(|it| it.exists() && !it.is_file()) => {
                return Err(failure);
            }
            Err(failure) => {
                let trouble = not_saved(&failure);
                notes.push(Diagnostic::warning(&trouble));
                (None, memory::peek(path), Some(trouble))
            }
        };
        let autosave = Autosave {
            file,
            writing: None,
            unsaved: None,
            trouble,
        };
        Ok((autosave, machine))
    }

    pub fn is_saving(&self) -> bool {
        self.file.is_some()
    }

    /// Why the last attempt failed.
    pub fn trouble(&self) -> Option<&str> {
        self.trouble.as_deref()
    }

    /// Memory may have changed.
    pub fn touch(&mut self) {
        self.unsaved.get_or_insert_default();
    }

    /// Gives the trouble when saving begins to fail.
    pub fn advance(
        &mut self,
        elapsed: Duration,
        machine: &Machine,
        is_busy: bool,
    ) -> Option<String> {
        self.unsaved = self.unsaved.map(|age| age + elapsed);
        if let Some(writing) = self.writing.take_if(|writing| writing.is_finished()) {
            let failure = writing.join().ok()?.err();
            let was_well = self.trouble.is_none();
            self.trouble = failure.as_ref().map(not_saved);
            if self.trouble.is_some() {
                self.touch();
            }
            return self.trouble.clone().filter(|_| was_well);
        }
        let delay = if is_busy || self.trouble.is_some() {
            LONG_DELAY
        } else {
            DELAY
        };
        if self.writing.is_none() && self.unsaved.take_if(|age| *age >= delay).is_some() {
            let (file, machine) = (self.file.clone()?, machine.clone());
            self.writing = Some(thread::spawn(move || save(&file, &machine)));
        }
        None
    }

    /// Saves now. Memory that its own file cannot take goes to a temporary one.
    pub fn close(&mut self, machine: &Machine) -> Result<()> {
        _ = self.writing.take().map(JoinHandle::join);
        let saved = self.file.as_ref().map(|file| save(file, machine));
        if let Some(Ok(())) = saved {
            return Ok(());
        }
        let help = match rescue(machine) {
            Ok(path) => format!("memory is kept for now in {path}; open it with --state"),
            Err(error) => format!("a temporary file failed too: {error}"),
        };
        match saved {
            Some(Err(failure)) => return Err(failure.help(help)),
            _ => Diagnostic::note(help).emit(),
        }
        Ok(())
    }
}

/// A write that has begun is finished.
impl Drop for Autosave {
    fn drop(&mut self) {
        _ = self.writing.take().map(JoinHandle::join);
    }
}

fn save(file: &Mutex<MemoryFile>, machine: &Machine) -> Result<()> {
    file.lock().map_err(Failure::new)?.save(machine)
}

fn not_saved(failure: &Failure) -> String {
    format!("Memory is not being saved: {}", failure.cause())
}

fn rescue(machine: &Machine) -> std::io::Result<String> {
    let mut file = tempfile::NamedTempFile::with_prefix("pc1211-memory-")?;
    file.write_all(&machine.save())?;
    Ok(file.keep()?.1.display().to_string())
}
