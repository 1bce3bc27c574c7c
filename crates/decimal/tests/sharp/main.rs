//! Sharp's routines.

#[path = "../common/mod.rs"]
mod common;
mod vectors;
