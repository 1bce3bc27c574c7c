//! The stack of open `FOR` loops.

use std::cmp::Ordering;
use std::mem;

use crate::compile::op::{Address, Register};
use crate::fault::{Cause, Refused};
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
pub(crate) struct Loops {
    /// The outermost first.
    open: Vec<Loop>,
    /// Whether this run has warned of a fifth loop.
    has_warned: bool,
}

impl Loops {
    /// The pocket computer's `FOR` opens a new loop even on a variable that is looping. The loop is
    /// open too where the cause that comes back is a warning.
    #[inline(always)]
    pub fn open(&mut self, opened: Loop, model: &Model) -> Result<(), Cause> {
        self.open.push(opened);
        if self.open.len() > model.nested_loops {
            return self.drop_abandoned(model);
        }
        Ok(())
    }

    /// Makes room by dropping the oldest loop whose variable a later `FOR` has taken, and those
    /// opened between the two. That comes of jumping out of a loop and entering it again.
    #[inline(never)]
    fn drop_abandoned(&mut self, model: &Model) -> Result<(), Cause> {
        let abandoned = self.open.iter().enumerate().find_map(|(index, old)| {
            let later = &self.open[index + 1..];
            Some(index..=index + later.iter().position(|new| new.cell == old.cell)?)
        });
        let Some(abandoned) = abandoned else {
            self.close();
            return Err(Cause::LoopsTooDeep(model.nested_loops));
        };
        self.open.drain(abandoned);
        match mem::replace(&mut self.has_warned, true) {
            true => Ok(()),
            false => Err(Cause::Refused(Refused::FifthLoop)),
        }
    }

    /// The teletype's `FOR` replaces only a loop on its variable in the same subroutine. In a
    /// standard program that is one which was left by a jump, and any loops opened since live on.
    #[inline(never)]
    pub fn open_in_subroutine(&mut self, opened: Loop, model: &Model) -> Result<(), Cause> {
        self.leave_subroutines(opened.call_depth);
        self.open
            .retain(|open| (open.cell, open.call_depth) != (opened.cell, opened.call_depth));
        if self.open.len() >= model.nested_loops {
            return Err(Cause::LoopsTooDeep(model.nested_loops));
        }
        self.open.push(opened);
        Ok(())
    }

    /// Drops the loops that were left by `RETURN`.
    #[inline(always)]
    pub fn leave_subroutines(&mut self, call_depth: u32) {
        while self
            .open
            .pop_if(|open| open.call_depth > call_depth)
            .is_some()
        {}
    }

    /// The innermost loop on this cell. Those inside it were left by a jump, and are dropped.
    #[inline(always)]
    pub fn resume(&mut self, cell: Register) -> Option<&Loop> {
        while self.open.pop_if(|open| open.cell != cell).is_some() {}
        self.open.last()
    }

    #[inline(always)]
    pub fn close(&mut self) {
        self.open.pop();
    }

    pub fn innermost(&self) -> Option<Loop> {
        self.open.last().copied()
    }

    pub fn clear(&mut self) {
        self.open.clear();
        self.has_warned = false;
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
