//! The recorder, and the worker that runs it beside the machine.

mod index;
#[doc(hidden)]
pub mod recorder;
pub mod worker;
