//! The two traces, and what they know as they go.

use std::collections::BTreeMap;

use super::outline::Outline;
use crate::fault::{Cause, Span};
use crate::interpreter::Loops;
use crate::{Dialect, Fault, Mask, Value};

/// How many statements the sweep works out again in loops. This many take a few milliseconds.
const MAX_REPEATS: usize = 50_000;
/// The same for `RUN`, where most programs would use them all. An editor checks after each change.
const MAX_RUN_REPEATS: usize = 1000;

/// Faults by their line's index and first token, so that each place has one error and one warning.
type Faults = BTreeMap<(usize, usize, bool), Fault>;

/// What the two traces find, warnings included, from the top.
pub(super) fn faults(outline: &Outline) -> Vec<Fault> {
    let mut faults = follow_run(outline, 0);
    for (place, fault) in &mut faults {
        // A program with labels may never be meant to start from the top.
        let avoids_it = |&label: &usize| !follow_run(outline, label).contains_key(place);
        if !fault.cause.is_warning() && outline.labels.iter().any(avoids_it) {
            fault.cause = Cause::OnlyAfterRun(fault.cause.clone().into());
        }
    }
    faults.append(&mut sweep(outline));
    faults.into_values().collect()
}

/// Works through every statement. It repeats only a loop whose body runs straight.
fn sweep(outline: &Outline) -> Faults {
    let mut trace = Trace::new(outline);
    let mut repeats = 0;
    while trace.at < outline.statements.len() {
        if outline.joins[trace.at] {
            trace.known = Known::default();
        }
        trace.at = match trace.statement() {
            Flow::Next => trace.at + 1,
            Flow::Repeat(body) if repeats < MAX_REPEATS => {
                repeats += trace.at + 1 - body;
                body
            }
            _ => {
                trace.known = Known::default();
                trace.at + 1
            }
        };
    }
    trace.faults
}

/// Follows a run from a statement until its first error, or until the way depends on something
/// unknown.
fn follow_run(outline: &Outline, start: usize) -> Faults {
    let mut trace = Trace::new(outline);
    trace.at = start;
    trace.known = Known {
        cells: Cells::all((outline.model.dialect == Dialect::Teletype).then_some(Value::ZERO)),
        has_every_loop: true,
        calls: Some(Vec::new()),
        next_datum: Some(0),
        ..Known::default()
    };
    for _ in 0..outline.statements.len() + MAX_RUN_REPEATS {
        if trace.at == outline.statements.len() || trace.has_failed {
            break;
        }
        trace.at = match trace.statement() {
            Flow::Next => trace.at + 1,
            Flow::Jump(to) | Flow::Repeat(to) => to,
            Flow::Unknown => break,
        };
    }
    trace.faults
}

/// Where a run goes after a statement. Places are indexes of statements.
pub(super) enum Flow {
    Next,
    /// Also after an `IF` that is true, since what it guards is not always reached.
    Jump(usize),
    /// To the start of a loop's body.
    Repeat(usize),
    /// Also where the run ends.
    Unknown,
}

/// The part of a run's state that is certain. By default that is none of it.
#[derive(Default)]
pub(super) struct Known {
    pub cells: Cells,
    pub mask: Option<Mask>,
    /// The innermost loops.
    pub loops: Loops,
    pub has_every_loop: bool,
    /// Where each open `GOSUB` returns to.
    pub calls: Option<Vec<usize>>,
    pub has_called: bool,
    pub next_datum: Option<usize>,
}

/// The values of the cells, each None if it is unknown.
#[derive(Default)]
pub(super) struct Cells {
    assigned: BTreeMap<usize, Option<Value>>,
    others: Option<Value>,
}

impl Cells {
    pub fn all(value: Option<Value>) -> Cells {
        Cells {
            assigned: BTreeMap::new(),
            others: value,
        }
    }

    pub fn get(&self, cell: usize) -> Option<Value> {
        *self.assigned.get(&cell).unwrap_or(&self.others)
    }

    /// A cell that is unknown may be any of them, since `A(9)` is `I`.
    pub fn set(&mut self, cell: Option<usize>, value: Option<Value>) {
        match cell {
            Some(cell) => _ = self.assigned.insert(cell, value),
            None => *self = Cells::default(),
        }
    }
}

pub(super) struct Trace<'a> {
    pub outline: &'a Outline<'a>,
    /// The index of the current statement.
    pub at: usize,
    pub known: Known,
    faults: Faults,
    has_failed: bool,
}

impl<'a> Trace<'a> {
    fn new(outline: &'a Outline<'a>) -> Self {
        Trace {
            outline,
            at: 0,
            known: Known::default(),
            faults: Faults::new(),
            has_failed: false,
        }
    }

    /// The index of the current line.
    pub fn line(&self) -> usize {
        self.outline.statements[self.at].line
    }

    pub fn is_pocket(&self) -> bool {
        self.outline.model.dialect == Dialect::Pocket
    }

    /// A later fault replaces one at the same place, so a loop shows how far out of range it goes.
    pub fn report(&mut self, span: &Span, cause: Cause) {
        let place = (self.line(), span.start, cause.is_warning());
        self.has_failed |= !cause.is_warning();
        let fault = self.outline.fault(self.line(), span.clone(), cause);
        self.faults.insert(place, fault);
    }

    /// The outcome's value, or else None and a report.
    pub fn checked<T>(&mut self, span: &Span, outcome: Result<T, impl Into<Cause>>) -> Option<T> {
        outcome
            .map_err(|cause| self.report(span, cause.into()))
            .ok()
    }
}
