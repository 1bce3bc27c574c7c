//! Sharp's routines.

#[path = "../common/mod.rs"]
mod common;
mod reference;
mod sweeps;
mod vectors;
