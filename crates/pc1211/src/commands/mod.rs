//! What each command does.

pub mod check;
pub mod convert;
pub mod explain;
pub mod factorial;
pub mod keys;
pub mod list;
pub mod manual;
pub mod open;
pub mod renumber;
pub mod run;
pub mod test;
mod trace;
pub mod verify;
