//! From the names of programs to what goes into the machine.

mod explain;
mod loaded;
mod options;
mod sound;
mod source;

pub use loaded::Loaded;
pub use options::Options;
pub use source::{MAX_MEMORY_BYTES, Payload, Source};
