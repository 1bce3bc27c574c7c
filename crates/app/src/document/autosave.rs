//! Saves memory soon after each change, as a task so that a slow disk holds up no key.

use std::time::Duration;

use super::workspace::Workspace;
use crate::diagnostic::{Diagnostic, Result};
use crate::host::{Spawn, StateStore, Task};

/// From a change to its being written.
const DELAY: Duration = Duration::from_millis(100);
/// The same while a program runs or saving fails, either of which would keep the disk busy.
const LONG_DELAY: Duration = Duration::from_secs(1);

type Store = Box<dyn StateStore>;

pub struct Autosave {
    spawn: Spawn,
    /// None while `writing` has it, or where there is none.
    store: Option<Store>,
    writing: Option<Task<(Store, Result<()>)>>,
    /// The age of the oldest change that is not yet being written.
    unsaved: Option<Duration>,
    /// Why the last attempt failed.
    error: Option<Box<Diagnostic>>,
}

impl Autosave {
    pub fn new(store: Option<Result<Store>>, spawn: Spawn) -> Autosave {
        let (store, error) = match store.transpose() {
            Ok(store) => (store, None),
            Err(error) => (None, Some(error)),
        };
        Autosave {
            spawn,
            store,
            writing: None,
            unsaved: Some(Duration::ZERO),
            error,
        }
    }

    /// What to tell the user while saving fails.
    pub fn problem(&self) -> Option<String> {
        let cause = self.error.as_ref()?.cause();
        Some(format!("Memory is not being saved: {cause}"))
    }

    /// What the store has to tell the user.
    pub fn take_note(&mut self) -> Option<String> {
        self.store.as_mut()?.take_note()
    }

    /// Memory may have changed.
    pub fn mark_changed(&mut self) {
        self.unsaved.get_or_insert_default();
    }

    /// Gives the problem when saving begins to fail.
    pub fn advance(
        &mut self,
        elapsed: Duration,
        workspace: &mut Workspace,
        is_busy: bool,
    ) -> Option<String> {
        self.unsaved = self.unsaved.map(|age| age + elapsed);
        let delay = if is_busy || self.error.is_some() {
            LONG_DELAY
        } else {
            DELAY
        };
        if self.unsaved >= Some(delay)
            && let Some(mut store) = self.store.take()
        {
            let machine = workspace.machine_to_save().cloned();
            self.unsaved = None;
            self.writing = Some(Task::start(self.spawn, move || {
                let saved = machine.and_then(|it| store.save(&it.save()));
                (store, saved)
            }));
        }
        let (store, saved) = Task::poll(&mut self.writing)?;
        let was_well = self.error.is_none();
        (self.store, self.error) = (Some(store), saved.err());
        if self.error.is_some() {
            self.mark_changed();
        }
        self.problem().filter(|_| was_well)
    }

    /// Saves now, after any write that has begun.
    pub fn flush(&mut self, workspace: &mut Workspace) -> Result<()> {
        if let Some((store, _)) = self.writing.take().and_then(Task::wait) {
            self.store = Some(store);
        }
        (self.store.as_mut()).map_or(Ok(()), |store| {
            store.save(&workspace.machine_to_save()?.save())
        })
    }
}
