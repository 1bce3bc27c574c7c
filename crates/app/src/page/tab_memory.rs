//! The memory of one tab, saved so that it never overwrites what another tab has saved.

use std::io;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use pc1211_machine::Machine;

use super::storage::PROGRAMS;
use super::{PageStorage, TextStore};
use crate::diagnostic::{Diagnostic, Result};
use crate::document::displaced;
use crate::files;
use crate::files::storage::Storage;
use crate::host::StateStore;

/// Where the memory is that a new tab starts with.
const SHARED_PATH: &str = "/memory";

/// In the tab's own store: the path that it saves to, a line end, and what it last saved.
const SESSION_KEY: &str = "pc1211:tab";

/// A tab saves to the shared memory until it finds that another tab has changed that. From then
/// on it saves to a file of its own in the programs folder. A reload gives a tab its own memory.
pub struct TabMemory {
    storage: Arc<PageStorage>,
    session: Box<dyn TextStore>,
    path: PathBuf,
    /// What this tab last saw at `path`.
    seen: Option<Vec<u8>>,
    /// What need not be saved again.
    saved: Vec<u8>,
    note: Option<String>,
}

impl TabMemory {
    /// Also gives the machine to start with. `session` is a store that only this tab sees.
    /// Memory that cannot be restored is kept as a file.
    pub fn open(
        storage: Arc<PageStorage>,
        session: impl TextStore + 'static,
        notes: &mut Vec<Diagnostic>,
    ) -> Result<(TabMemory, Machine)> {
        let own = session.get(SESSION_KEY).ok().flatten();
        let (path, seen) = match own.as_ref().and_then(|own| own.split_once('\n')) {
            Some((path, memory)) => (path, Some(memory.into())),
            None => {
                let shared = storage.read_stored(Path::new(SHARED_PATH));
                (SHARED_PATH, shared.map_err(Diagnostic::error)?)
            }
        };
        let mut machine = Machine::new(Default::default());
        if let Some(memory) = &seen {
            match Machine::restore(memory) {
                Ok(restored) => machine = restored,
                Err(error) => notes.push(Diagnostic::warning(format!(
                    "the browser's saved memory is not opened: {error}. It is kept as {}",
                    storage.place_of_kept(&displaced::keep_memory(&*storage, memory)?)
                ))),
            }
        }
        let tab = TabMemory {
            storage,
            session: Box::new(session),
            path: path.into(),
            seen,
            saved: machine.save(),
            note: None,
        };
        Ok((tab, machine))
    }

    fn write(&mut self, memory: &[u8]) -> io::Result<()> {
        self.storage.store_refused()?;
        let stored = self.storage.read_stored(&self.path)?;
        let is_overwritten = stored.is_some() && stored != self.seen;
        let has_own_work = self.session.get(SESSION_KEY).is_ok_and(|it| it.is_some());
        if memory == self.saved && !(is_overwritten && has_own_work) {
            return Ok(());
        }
        if is_overwritten && stored.as_deref() != Some(memory) {
            let own = files::unused_name(&*self.storage, Path::new(PROGRAMS), "tab", "memory");
            self.note = Some(format!(
                "Another tab has saved its memory, so this tab's is kept as {}",
                self.storage.place_of_kept(&own)
            ));
            (self.path, self.seen) = (own, None);
        }
        self.storage.write_stored(&self.path, memory)?;
        (self.seen, self.saved) = (Some(memory.into()), memory.into());
        let own = format!(
            "{}\n{}",
            self.path.display(),
            String::from_utf8_lossy(memory)
        );
        // Without it a reload gives the shared memory, and this tab's is still stored.
        _ = self.session.set(SESSION_KEY, &own);
        Ok(())
    }
}

impl StateStore for TabMemory {
    fn save(&mut self, memory: &[u8]) -> Result<()> {
        Ok(self.write(memory).map_err(Diagnostic::error)?)
    }

    fn take_note(&mut self) -> Option<String> {
        self.note.take()
    }
}
