//! Makes one instruction of two that often come together.

use super::op::{Binary, Op};
use crate::operators::Function;

/// The instruction that does the work of both, if `second` only takes what `first` gives.
///
/// An intermediate result has one reader, in its own statement, so nothing else can want it and
/// no jump can land between the two.
pub(super) fn fuse(first: Op, second: Op) -> Option<Op> {
    let second = match second {
        Op::Apply {
            function: Function::Round,
            to,
            from,
        } => Op::Store { to, from },
        other => other,
    };
    let (fused, operands, to, from): (fn(Binary) -> Op, _, _, _) = match (first, second) {
        (Op::Add(operands), Op::Store { to, from }) => (Op::StoreSum, operands, to, from),
        (Op::Subtract(operands), Op::Store { to, from }) => {
            (Op::StoreDifference, operands, to, from)
        }
        (Op::Multiply(operands), Op::Store { to, from }) => (Op::StoreProduct, operands, to, from),
        (Op::Divide(operands), Op::Store { to, from }) => (Op::StoreQuotient, operands, to, from),
        (Op::Divide(operands), Op::Floor { to, from }) => (Op::FloorQuotient, operands, to, from),
        _ => return None,
    };
    (operands.to == from).then(|| fused(Binary { to, ..operands }))
}
