//! The recorder, and the worker that runs it beside the machine.

pub mod recorder;
pub mod worker;
