//! A program to text, with its comments.

mod care;
mod plain_text;
pub(crate) mod renumber;
pub(crate) mod rewrite;

pub use plain_text::write;
