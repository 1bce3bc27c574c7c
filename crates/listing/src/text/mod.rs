//! Bytes to rows of plain characters.

pub(crate) mod decode;
pub(crate) mod detect;
pub(crate) mod encoding;
pub(crate) mod source;
pub(crate) mod typography;
