//! Numbers to and from text.

mod display;
mod mask;
mod parse;
mod shown;

pub use mask::{Mask, MaskError};
pub use parse::ParseError;
