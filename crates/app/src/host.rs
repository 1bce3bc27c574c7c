//! How the app reaches files, lasting memory and other threads.

use std::sync::{Arc, mpsc};

use crate::diagnostic::Result;
use crate::files::storage::Storage;

/// Where memory lasts from one start to the next.
pub trait StateStore: Send {
    /// Stores what [`Machine::save`](pc1211_machine::Machine::save) gave.
    fn save(&mut self, memory: &[u8]) -> Result<()>;

    /// Something that the user should know about where memory has gone, once.
    fn take_note(&mut self) -> Option<String> {
        None
    }
}

/// All that the app needs of the world.
#[non_exhaustive]
pub struct Host {
    /// Its files.
    pub storage: Arc<dyn Storage>,
    /// Its lasting memory: none if that is not wanted, or why it cannot be had.
    pub state: Option<Result<Box<dyn StateStore>>>,
    /// Runs slow work on another thread, or at once where there is none.
    pub spawn: Spawn,
}

pub(crate) type Spawn = fn(Box<dyn FnOnce() + Send>);

pub(crate) const AT_ONCE: Spawn = |work| work();

impl Host {
    /// A host with these files, no lasting memory and no threads.
    pub fn new(storage: Arc<dyn Storage>) -> Host {
        Host {
            storage,
            state: None,
            spawn: AT_ONCE,
        }
    }
}

/// The result of slow work, once it is done.
pub(crate) struct Task<T>(mpsc::Receiver<T>);

impl<T: Send + 'static> Task<T> {
    pub fn start(spawn: Spawn, work: impl FnOnce() -> T + Send + 'static) -> Task<T> {
        let (sender, receiver) = mpsc::channel();
        spawn(Box::new(move || _ = sender.send(work())));
        Task(receiver)
    }

    /// Takes the task out of `slot` if it is done, and gives its result.
    pub fn poll(slot: &mut Option<Task<T>>) -> Option<T> {
        let result = slot.as_ref()?.0.try_recv();
        if !matches!(result, Err(mpsc::TryRecvError::Empty)) {
            *slot = None;
        }
        result.ok()
    }

    pub fn wait(self) -> Option<T> {
        self.0.recv().ok()
    }
}
