//! Fills in the addresses of jumps.

use std::mem;

use super::Compiler;
use super::op::{Address, Effect, Op};
use crate::Value;
use crate::fault::Cause;
use crate::syntax::Letter;

/// A jump's address until it is linked.
pub(super) const UNLINKED: Address = Address::MAX;

pub(super) enum Destination {
    Target(Value),
    NextLine,
    Function(Letter),
    Address(Address),
    /// A teletype `FOR` whose `NEXT` has not been met.
    LoopExit,
}

pub(super) struct Link {
    pub from: Address,
    pub destination: Destination,
}

impl Compiler<'_> {
    /// Ends the code and links it. A jump to nowhere leads to an instruction that fails,
    /// so the error comes only if the jump is taken.
    pub(super) fn finish(mut self) {
        self.effect(Effect::End);
        for Link { from, destination } in mem::take(&mut self.links) {
            self.origin = self.code.origins[from as usize].clone();
            let address = self.resolve(destination).unwrap_or_else(|cause| {
                self.effect(Effect::Fail(cause));
                self.here() - 1
            });
            match &mut self.code.instructions[from as usize].op {
                Op::JumpIf(_, branch) | Op::SkipIf(_, branch) => branch.to = address,
                Op::Jump(to) | Op::Call(to) | Op::TeletypeFor { exit: to, .. } => *to = address,
                op => unreachable!("{op:?} does not jump"),
            }
        }
    }

    fn resolve(&self, destination: Destination) -> Result<Address, Cause> {
        let code = &self.code;
        match destination {
            Destination::Target(target) => Ok(code.line_starts[code.line_index.find(
                self.program,
                target,
                self.origin.line,
            )?]),
            Destination::NextLine => Ok(code.line_starts[self.origin.line + 1]),
            Destination::Function(name) => {
                let entry = code.functions[name.index()].and_then(|function| function.entry);
                entry.ok_or(Cause::NoFunction(name.name()))
            }
            Destination::Address(address) => Ok(address),
            Destination::LoopExit => Err(Cause::ForWithoutNext),
        }
    }
}
