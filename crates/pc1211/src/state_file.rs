//! The file that memory lasts in.

use std::fs::{self, File, TryLockError};
use std::io;
use std::path::{Path, PathBuf};

use pc1211_app::diagnostic::{Diagnostic, Result};
use pc1211_app::loading::MAX_MEMORY_BYTES;
use pc1211_app::{StateStore, displaced, files, library};
use pc1211_machine::Machine;

use crate::disk::{self, Disk};

const MAX_MACHINES: usize = 100;

/// Where memory lasts: the file that the user named, or the one in the data folder.
pub struct StatePath(PathBuf);

/// A saved-memory file that no other machine writes while this is alive.
pub struct StateFile {
    path: PathBuf,
    /// What need not be written again.
    saved: Vec<u8>,
    _lock: File,
}

impl StatePath {
    /// A file that is no saved memory is refused. An empty one stands for empty memory.
    pub fn named(path: &Path) -> Result<StatePath> {
        let refuse = |cause: &str| Err(Diagnostic::in_file(path, cause).into());
        match path.metadata() {
            Ok(found) if !found.is_file() => {
                refuse("saved memory must be a plain file, and this is a folder or a device")
            }
            Ok(_) if is_foreign(path) => {
                refuse("this is not saved pc1211 memory, so it is left as it is")
            }
            _ => {
                let target =
                    disk::follow_links(path).map_err(|it| Diagnostic::in_file(path, it))?;
                Ok(StatePath(std::path::absolute(&target).unwrap_or(target)))
            }
        }
    }

    pub fn in_data_folder() -> Result<StatePath> {
        Ok(StatePath(
            library::data_folder(&Disk::Quiet)?.join("memory"),
        ))
    }

    /// The machine in the file, with no claim on it.
    pub fn peek(&self) -> Option<Machine> {
        Machine::restore(&read(&self.0).ok()?).ok()
    }

    /// Claims the file, and gives the machine in it if there is one.
    ///
    /// While another machine has the file, this one starts from a copy and saves to `FILE.2`.
    /// A file that cannot be restored is moved aside.
    pub fn open(&self, notes: &mut Vec<Diagnostic>) -> Result<(StateFile, Option<Machine>)> {
        let first = &self.0;
        let mut file = self.claim().map_err(|error| {
            Diagnostic::error(format!(
                "cannot keep memory in {}: {error}",
                first.display()
            ))
        })?;
        for slot in (2..=MAX_MACHINES).map(|number| self.slot(number)) {
            if slot == file.path {
                notes.extend(keep_leftover(&slot)?);
            } else if let Some(_lock) = lock_abandoned(&slot) {
                // One that cannot be kept stays where it is.
                notes.extend(keep_leftover(&slot).unwrap_or_default());
            }
        }
        if file.path != *first {
            let (first, own) = (first.display(), file.path.display());
            notes.push(Diagnostic::note(format!(
                "another machine has {first} open, so this one starts from a copy and keeps its memory in {own}"
            )));
            let copy = self.peek();
            file.saved = copy.as_ref().map(Machine::save).unwrap_or_default();
            return Ok((file, copy));
        }
        file.saved = if first.exists() {
            read(first)?
        } else {
            Vec::new()
        };
        match Machine::restore(&file.saved) {
            Ok(machine) => return Ok((file, Some(machine))),
            Err(_) if file.saved.is_empty() => {}
            Err(error) => notes.push(Diagnostic::warning(format!(
                "{}: {error}. It is kept as {}, and memory starts empty",
                first.display(),
                move_aside(first)?.display()
            ))),
        }
        Ok((file, None))
    }

    /// `FILE`, `FILE.2`, `FILE.3` and so on.
    fn slot(&self, number: usize) -> PathBuf {
        match number {
            1 => self.0.clone(),
            _ => with_suffix(&self.0, &number.to_string()),
        }
    }

    fn claim(&self) -> io::Result<StateFile> {
        fs::create_dir_all(self.0.parent().unwrap_or(&self.0))?;
        for path in (1..=MAX_MACHINES).map(|number| self.slot(number)) {
            if (path == self.0 || !is_foreign(&path))
                && let Some(_lock) = try_lock(&path)?
            {
                let saved = Vec::new();
                return Ok(StateFile { path, saved, _lock });
            }
        }
        Err(io::Error::other(format!(
            "{MAX_MACHINES} machines have it open already"
        )))
    }
}

impl StateStore for StateFile {
    fn save(&mut self, memory: &[u8]) -> Result<()> {
        if memory != self.saved {
            disk::write(&self.path, memory)?;
            self.saved = memory.to_vec();
        }
        Ok(())
    }
}

fn read(path: &Path) -> Result<Vec<u8>> {
    files::read(&Disk::Quiet, path, MAX_MEMORY_BYTES)
}

/// Whether a file is there that holds something other than saved memory.
fn is_foreign(path: &Path) -> bool {
    let head = File::open(path).map(|file| files::read_head(file, path, 64));
    matches!(head, Ok(Ok(head)) if !head.is_empty() && !Machine::is_saved_memory(&head))
}

/// The file itself is replaced at every save, so the lock is on one beside it.
fn try_lock(path: &Path) -> io::Result<Option<File>> {
    let lock = disk::open_lock_file(&with_suffix(path, "lock"))?;
    match lock.try_lock() {
        Ok(()) => Ok(Some(lock)),
        Err(TryLockError::WouldBlock) => Ok(None),
        Err(TryLockError::Error(error)) => Err(error),
    }
}

/// The lock on a file that a machine has used and no longer has open.
fn lock_abandoned(slot: &Path) -> Option<File> {
    let was_used = with_suffix(slot, "lock").exists() && slot.is_file() && !is_foreign(slot);
    was_used.then(|| try_lock(slot).ok()?)?
}

/// Moves what a second machine left to the programs folder, where it can be opened.
fn keep_leftover(slot: &Path) -> Result<Option<Diagnostic>> {
    if !slot.exists() {
        return Ok(None);
    }
    let kept = displaced::keep_memory(&Disk::Quiet, &read(slot)?)?;
    fs::remove_file(slot).map_err(|error| Diagnostic::in_file(slot, error))?;
    Ok(Some(Diagnostic::note(format!(
        "the memory that a second machine left in {} is kept as {}",
        slot.display(),
        kept.display()
    ))))
}

fn move_aside(path: &Path) -> Result<PathBuf> {
    let mut names = (1..).map(|number| with_suffix(path, &format!("kept-{number}")));
    let aside = names.find(|name| !name.exists()).unwrap_or_default();
    fs::rename(path, &aside)
        .map_err(|error| Diagnostic::in_file(path, format!("cannot move it aside: {error}")))?;
    Ok(aside)
}

fn with_suffix(path: &Path, suffix: &str) -> PathBuf {
    let mut name = path.as_os_str().to_owned();
    name.push(format!(".{suffix}"));
    name.into()
}
