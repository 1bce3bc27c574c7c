//! The pocket computer itself, measured in millimetres from its top left corner.

mod case;
mod display;
mod fade;
pub(crate) mod keys;

pub(crate) use case::Case;
pub(crate) use display::Display;
pub(crate) use fade::Fade;
