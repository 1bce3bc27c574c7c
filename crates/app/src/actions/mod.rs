//! The actions that take several steps, or ask a question.

pub mod editing;
pub mod opening;
pub mod paste;
pub mod reloading;
pub mod renumbering;
pub mod running;
pub mod saving;
pub mod sharing;
