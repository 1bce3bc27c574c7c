//! Bytes to rows of plain characters.

pub(crate) mod decode;
mod detect;
pub(crate) mod encoding;
pub(crate) mod source;
pub(crate) mod stand_in;
pub(crate) mod typography;
