//! What only a web page needs: links, and files and memory in a browser's stores of text.

pub mod link;
mod packing;
mod storage;
mod tab_memory;

use std::io;
use std::time::Duration;

pub use storage::PageStorage;
pub use tab_memory::TabMemory;

/// Text under keys, as in `localStorage`. Any call may be refused.
pub trait TextStore: Send + Sync {
    /// All its keys, in any order.
    fn keys(&self) -> io::Result<Vec<String>>;

    /// None if the key has no text.
    fn get(&self, key: &str) -> io::Result<Option<String>>;

    /// Replaces the key's text, or leaves it as it was.
    fn set(&self, key: &str, text: &str) -> io::Result<()>;

    /// Deletes the key, if it is there.
    fn remove(&self, _key: &str) -> io::Result<()> {
        Err(io::ErrorKind::Unsupported.into())
    }

    /// The time since 1970. None where there is no clock.
    fn now(&self) -> Option<Duration> {
        None
    }
}
