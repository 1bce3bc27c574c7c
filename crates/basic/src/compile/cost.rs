//! What each operation takes on the real machine, in milliseconds.
//!
//! Assumed: no stopwatch figures are known. These are fitted to three published clock programs,
//! which exercise statements, `+`, `*`, `/`, comparisons, jumps and `PAUSE`; the rest are guesses
//! in proportion.

use super::op::{Effect, Op};
use crate::operators::Function;

pub(super) const STATEMENT: u16 = 20;
/// Charged where a jump is taken, since the machine searches for the line.
pub(crate) const JUMP: u16 = 130;

pub(super) fn of_op(op: &Op) -> u16 {
    match op {
        Op::Nothing | Op::Copy { .. } | Op::Effect(_) => 0,
        Op::Jump(_) | Op::Call(_) | Op::Return => JUMP,
        Op::Store { .. } | Op::Floor { .. } => 35,
        Op::Add(_) | Op::Subtract(_) | Op::Compare(..) | Op::JumpIf(..) | Op::SkipIf(..) => 50,
        Op::LoadCell { .. } | Op::LoadElement { .. } => 60,
        Op::StoreCell { .. } | Op::StoreElement { .. } => 95,
        Op::Multiply(_) => 100,
        Op::Divide(_) => 130,
        Op::For { .. } | Op::TeletypeFor { .. } => 150,
        Op::Next { .. } | Op::NextCell { .. } | Op::TeletypeNext { .. } => 210,
        Op::Power(_) => 1100,
        // These are made from two others, and cost what those did.
        Op::StoreSum(_)
        | Op::StoreDifference(_)
        | Op::StoreProduct(_)
        | Op::StoreQuotient(_)
        | Op::FloorQuotient(_) => 0,
        Op::Apply { function, .. } => match function {
            Function::Negate | Function::Floor | Function::Abs | Function::Sign => 35,
            Function::Root | Function::ToDegrees | Function::ToDms => 200,
            Function::Exp | Function::Ln | Function::Log10 => 550,
            _ => 900,
        },
    }
}

pub(super) fn of_effect(effect: &Effect) -> u16 {
    match effect {
        Effect::Put(..) => 115,
        Effect::ComputedJump { .. } => JUMP,
        Effect::Show { .. } => 63,
        Effect::Fail(_) | Effect::End | Effect::Result(_) => 0,
        _ => 40,
    }
}
