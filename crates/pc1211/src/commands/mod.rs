//! The commands that need no window.

pub mod check;
pub mod convert;
pub mod factorial;
pub mod keys;
pub mod list;
pub mod manual;
pub mod run;
pub mod test;
mod trace;
pub mod verify;
