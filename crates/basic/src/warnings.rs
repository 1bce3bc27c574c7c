//! Finds what runs, but probably not as its author meant.

use crate::{Fault, Model, Program};

/// Statements that run, but probably not as meant, from the top. They are placed as the faults of
/// [`check`](crate::check) are.
pub fn warnings(_program: &Program, _model: &Model) -> Vec<Fault> {
    Vec::new()
}
