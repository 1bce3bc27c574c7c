//! Finds faults without running.
//!
//! A trace works through statements as a run would, but knows only the values that the program
//! itself has set. One trace sweeps over every statement, and forgets all it knows wherever the
//! program can arrive by another way. A second follows `RUN` from the top, jumps included, for as
//! long as the way is certain.

mod control;
mod expression;
mod outline;
mod products;
mod sisters;
mod statement;
mod trace;
mod warnings;

pub use products::load_warnings;
pub use warnings::warnings;

use crate::syntax::line_faults;
use crate::{Fault, Model, Program, Token};
use outline::Outline;

/// The statements of one line that do not parse. Each is placed where the parser stopped.
pub fn syntax_faults(tokens: &[Token], model: &Model) -> Vec<Fault> {
    line_faults(tokens, model)
}

/// The errors that are sure, from the top: those that a statement raises whenever it is reached,
/// and the one that `RUN` and every label meet whatever the variables hold. Also any line that is
/// too long for the real machine.
pub fn check(program: &Program, model: &Model) -> Vec<Fault> {
    let outline = Outline::new(program, model);
    let mut faults = trace::faults(&outline);
    faults.retain(|fault| !fault.cause.is_warning());
    for (index, line) in program.lines().iter().enumerate() {
        if let Err(error) = line.fits(model) {
            let excess = line.steps().saturating_sub(model.line_steps);
            let beyond = line.tokens().len().saturating_sub(excess)..line.tokens().len();
            faults.push(outline.fault(index, beyond, Fault::from(error).cause));
        }
    }
    faults.sort_by_key(|fault| fault.line);
    faults
}
