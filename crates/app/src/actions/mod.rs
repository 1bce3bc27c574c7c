//! The actions that take several steps, or ask a question.

pub mod draft;
pub mod opening;
pub mod paste;
pub mod saving;
pub mod sharing;
