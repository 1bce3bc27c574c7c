//! The stack of open `FOR` loops.

use std::cmp::Ordering;

use crate::compile::op::{Address, Register};
use crate::fault::Cause;
use crate::{Decimal, Model};

#[derive(Clone, Copy)]
pub(crate) struct Loop {
    pub cell: Register,
    pub limit: Decimal,
    pub step: Decimal,
    pub body: Address,
    /// On the teletype, how many subroutines were open at the `FOR`.
    pub call_depth: u32,
}

impl Loop {
    /// Whether the counter is short of the limit, at it or past it, in the step's direction.
    #[inline(always)]
    pub fn progress(&self, counter: Decimal) -> Ordering {
        if self.step.is_positive() {
            counter.cmp(&self.limit)
        } else if self.step.is_zero() {
            Ordering::Less
        } else {
            self.limit.cmp(&counter)
        }
    }
}

#[derive(Clone, Default)]
pub(crate) struct Loops(Vec<Loop>);

impl Loops {
    // Assumed: a FOR on a variable that is already looping replaces that loop and drops the inner ones.
    pub fn open(&mut self, opened: Loop, model: &Model) -> Result<(), Cause> {
        if let Some(same) = self.0.iter().position(|open| open.cell == opened.cell) {
            self.0.truncate(same);
        }
        self.push(opened, model)
    }

    /// The teletype's `FOR` replaces only a loop on its variable in the same subroutine. In a
    /// standard program that is one which was left by a jump, and any loops opened since live on.
    #[inline(never)]
    pub fn open_in_subroutine(&mut self, opened: Loop, model: &Model) -> Result<(), Cause> {
        self.leave_subroutines(opened.call_depth);
        self.0
            .retain(|open| (open.cell, open.call_depth) != (opened.cell, opened.call_depth));
        self.push(opened, model)
    }

    /// Drops the loops that were left by `RETURN`.
    #[inline(always)]
    pub fn leave_subroutines(&mut self, call_depth: u32) {
        while self.0.pop_if(|open| open.call_depth > call_depth).is_some() {}
    }

    fn push(&mut self, opened: Loop, model: &Model) -> Result<(), Cause> {
        if self.0.len() >= model.nested_loops {
            return Err(Cause::LoopsTooDeep(model.nested_loops));
        }
        self.0.push(opened);
        Ok(())
    }

    // Assumed: NEXT drops inner loops that were left by a jump.
    #[inline(always)]
    pub fn resume(&mut self, cell: Register) -> Result<Loop, Cause> {
        while let Some(&innermost) = self.0.last() {
            if innermost.cell == cell {
                return Ok(innermost);
            }
            self.close();
        }
        Err(Cause::NextWithoutFor)
    }

    #[inline(always)]
    pub fn close(&mut self) {
        self.0.pop();
    }

    pub fn innermost(&self) -> Option<Loop> {
        self.0.last().copied()
    }

    pub fn clear(&mut self) {
        self.0.clear();
    }
}

/// The pocket computer keeps a limit or step as a whole number of three digits.
pub(crate) fn pocket_bound(bound: Decimal) -> Result<Decimal, Cause> {
    match bound.to_integer() {
        Some(whole @ -999..=999) => Ok(Decimal::from(whole as i32)),
        _ => Err(Cause::LoopBound(bound)),
    }
}

pub(crate) fn pocket_step(step: Decimal) -> Result<Decimal, Cause> {
    Some(pocket_bound(step)?)
        .filter(|step| !step.is_zero())
        .ok_or(Cause::ZeroStep)
}
