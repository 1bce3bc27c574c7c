//! The program as its author wrote it, and all that keeps it from being lost.

pub mod autosave;
pub mod displaced;
pub mod origin;
pub mod program_info;
pub mod workspace;
