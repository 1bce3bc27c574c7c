//! Bytes to rows of plain characters.

pub(crate) mod decode;
mod detect;
pub(crate) mod encoding;
pub(crate) mod source;
pub(crate) mod stand_in;
pub(crate) mod typography;

pub(crate) use encoding::Encoding;
pub(crate) use source::{ROW_ENDS, SourceText, Span};
pub(crate) use typography::{BRACKETED, Glyph, KEYS, plain_character};
