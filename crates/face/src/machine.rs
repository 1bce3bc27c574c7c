//! The pocket computer itself, measured in millimetres from its top left corner.
//!
//! Assumed: every measurement but the case's 175 by 70, the exact colours, and where the name and
//! each annunciator stand. They are chosen by eye, not taken from a machine.

mod case;
mod crop;
mod display;
mod fade;
pub(crate) mod keys;

pub(crate) use case::Case;
pub(crate) use display::Display;
pub(crate) use fade::Fade;
