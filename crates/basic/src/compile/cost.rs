//! What each operation takes on the real machine, in milliseconds.
//!
//! The costs are fitted to five published figures: 62 ms for `A=B`, 622 ms for `A=SIN B`, and the
//! periods of three clock programs, which exercise `+`, `*`, `/`, comparisons, jumps and `PAUSE`.
//!
//! Assumed: the other costs are guesses in proportion. None exceeds that of a trigonometric
//! function, the slowest of the 16 operations that Inman and Conlan timed.

use super::op::{Effect, Op};
use crate::operators::Function;

pub(super) const STATEMENT: u16 = 20;
/// Charged where a jump is taken, since the machine searches for the line.
pub(crate) const JUMP: u16 = 130;

pub(super) fn of_op(op: &Op) -> u16 {
    match op {
        Op::Nothing | Op::Copy { .. } | Op::Effect(_) => 0,
        Op::Jump(_) | Op::Call(_) | Op::Return => JUMP,
        Op::Floor { .. } => 35,
        Op::Store { .. } => 42,
        Op::Add(_) | Op::Subtract(_) | Op::Compare(..) | Op::JumpIf(..) | Op::SkipIf(..) => 46,
        Op::LoadCell { .. } | Op::LoadElement { .. } => 60,
        Op::StoreCell { .. } | Op::StoreElement { .. } => 102,
        Op::Multiply(_) => 100,
        Op::Divide(_) => 130,
        Op::For { .. } | Op::TeletypeFor { .. } => 150,
        Op::Next { .. } | Op::NextCell { .. } | Op::TeletypeNext { .. } => 210,
        Op::Power(_) => 540,
        // These are made from two others, and cost what those did.
        Op::StoreSum(_)
        | Op::StoreDifference(_)
        | Op::StoreProduct(_)
        | Op::StoreQuotient(_)
        | Op::FloorQuotient(_) => 0,
        Op::Apply { function, .. } => match function {
            Function::Round => 0,
            Function::Negate | Function::Floor | Function::Abs | Function::Sign => 35,
            Function::Root | Function::ToDegrees | Function::ToDms => 160,
            Function::Exp | Function::Ln | Function::Log10 => 270,
            _ => 560,
        },
    }
}

pub(super) fn of_effect(effect: &Effect) -> u16 {
    match effect {
        Effect::Put(..) => 115,
        Effect::ComputedJump { .. } => JUMP,
        Effect::Show { .. } => 60,
        Effect::Fail(_) | Effect::End | Effect::Result(_) => 0,
        _ => 40,
    }
}
