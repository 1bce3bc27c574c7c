//! Starting, running and stepping.

use std::collections::BTreeSet;
use std::mem;
use std::sync::Arc;

use super::{Interpreter, Run, Start};
use crate::compile::Code;
use crate::fault::Cause;
use crate::{Dialect, Fault, LineNumber, Stop, Value};

impl Interpreter {
    /// Readies a run. The pocket computer keeps its variables; the teletype clears them.
    pub fn start(&mut self, start: Start) -> Result<(), Fault> {
        let (target, shown) = match start {
            Start::Run(target) => (target, None),
            Start::Defined(label, shown) => (Some(Value::Text(label)), Some(shown)),
        };
        let line = target.map_or(Ok(0), |target| self.find_line(target))?;
        let next = self.with_code(|_, code| code.line_starts[line]);
        if shown.is_none() {
            self.mask = None;
        }
        if self.model.dialect == Dialect::Teletype {
            self.clear();
        }
        let offer = shown.map(|shown| (shown, self.meter().statements + 1));
        self.run = Run {
            alive: true,
            at: next,
            offer,
            ..Run::default()
        };
        self.processor.next = next;
        self.processor.loops.clear();
        self.processor.calls.clear();
        Ok(())
    }

    /// The index of the first line with this number or label.
    pub fn find_line(&mut self, target: Value) -> Result<usize, Fault> {
        Ok(self.with_code(|basic, code| code.line_index.find(&basic.program, target, 0))?)
    }

    /// `CONT`: fails unless a run has been started and has neither ended nor failed.
    pub fn can_continue(&self) -> Result<(), Fault> {
        if self.run.alive {
            Ok(())
        } else {
            Err(Cause::NothingToContinue.into())
        }
    }

    /// Runs until something needs the caller, or for about `budget` statements: the count is
    /// looked at only where the program jumps. To interrupt a program, stop calling this.
    pub fn run(&mut self, budget: u64) -> Stop {
        self.run.stepping = None;
        self.with_code(|basic, code| basic.run_code::<false>(code, budget))
    }

    /// Like [`Interpreter::run`], but also stops each time the program leaves a line.
    pub fn step(&mut self, budget: u64) -> Stop {
        self.with_code(|basic, code| basic.run_code::<true>(code, budget))
    }

    /// Sets a value of [`Meter::statements`](super::Meter::statements) that no run passes: it gives
    /// [`Stop::OutOfTime`] before the statement that would, and goes on once the limit is raised.
    pub fn set_statement_limit(&mut self, limit: Option<u64>) {
        self.statement_limit = limit;
    }

    /// Whether the run has stopped for the statement limit, and is still held by it.
    pub fn is_at_limit(&self) -> bool {
        self.run.at_limit && self.statements_left() == 0
    }

    fn statements_left(&self) -> u64 {
        let limit = self.statement_limit.unwrap_or(u64::MAX);
        limit.saturating_sub(self.meter().statements)
    }

    /// Replaces the breakpoints. On entering a line with one of these numbers, a run gives
    /// [`Stop::Break`], and going on runs the line. They outlast changes of the program.
    pub fn set_breakpoints(&mut self, lines: impl IntoIterator<Item = LineNumber>) {
        self.breakpoints = lines.into_iter().collect();
        if let Some(code) = &mut self.code {
            code.set_breakpoints(&self.program, &self.breakpoints);
        }
    }

    /// The numbers of the lines that have breakpoints.
    pub fn breakpoints(&self) -> &BTreeSet<LineNumber> {
        &self.breakpoints
    }

    /// The index of the line that the program is in, or is about to enter after a step.
    pub fn current_line(&self) -> Option<usize> {
        let origin = self.code.as_ref()?.origins.get(self.run.at as usize)?;
        Some(origin.line).filter(|&line| self.run.alive && line < self.program.lines().len())
    }

    /// Calls `work` with the compiled program, compiling it first if it has changed.
    pub(super) fn with_code<T>(&mut self, work: impl FnOnce(&mut Self, &mut Code) -> T) -> T {
        let mut code = self.code.take().unwrap_or_else(|| {
            let mut code = Code::compile(&self.program, &self.model, &mut self.processor.registers);
            code.set_breakpoints(&self.program, &self.breakpoints);
            self.processor.arrays.declared = code.declarations.clone();
            Box::new(code)
        });
        let result = work(self, &mut code);
        self.code = Some(code);
        result
    }

    fn run_code<const STEP: bool>(&mut self, code: &mut Code, budget: u64) -> Stop {
        let deadline = self.meter().statements.saturating_add(budget.max(1));
        self.run.at_limit = false;
        loop {
            if let Some(stop) = self.waiting_stop() {
                return stop;
            }
            let next = self.processor.next as usize;
            self.run.at = self.processor.next;
            if STEP && let Some(left) = self.line_left(code) {
                return Stop::Stepped(left);
            }
            if let Some(line) = self.breakpoint_reached(code) {
                self.run.past_breakpoint = true;
                self.defer(Stop::Break(line));
                continue;
            }
            let (now, left) = (self.meter().statements, self.statements_left());
            self.run.at_limit = left == 0 && code.instructions[next].statements > 0;
            if self.run.at_limit || (left > 0 && now >= deadline) {
                return Stop::OutOfTime;
            }
            if STEP {
                self.run.stepping = Some(code.origins[next].line);
            }
            // The kernel looks at the count only where it jumps, so near the limit it goes singly.
            let past_breakpoint = mem::take(&mut self.run.past_breakpoint);
            let outcome = match left.checked_sub(code.statements) {
                Some(safe) if !STEP && !past_breakpoint => {
                    self.advance::<false>(code, deadline.min(now + safe))
                }
                _ => self.advance::<true>(code, deadline),
            };
            match outcome {
                Ok(None) => {}
                Ok(Some(stop)) => self.defer(stop),
                Err(cause) => {
                    self.run.alive = false;
                    self.defer(Stop::Error(self.fault(code, cause)));
                }
            }
        }
    }

    /// Queues a stop behind what the teletype has typed so far. A warning leaves the line open, so
    /// that it does not change the output.
    fn defer(&mut self, stop: Stop) {
        if !matches!(stop, Stop::Warning(_)) {
            self.run.teletype.flush();
        }
        self.run.deferred = Some(stop);
    }

    /// The line that the next instruction starts, if it has a breakpoint that is yet to be reported.
    fn breakpoint_reached(&self, code: &Code) -> Option<LineNumber> {
        code.with_breakpoints.as_ref()?;
        let next = self.processor.next;
        let line = code.origins[next as usize].line;
        let number = self.program.lines().get(line)?.number();
        let is_new = code.line_starts[line] == next && !self.run.past_breakpoint;
        (is_new && self.breakpoints.contains(&number)).then_some(number)
    }

    fn waiting_stop(&mut self) -> Option<Stop> {
        let run = &mut self.run;
        let typed = run.teletype.take_line().map(Stop::Typed);
        typed
            .or_else(|| run.deferred.take())
            .or_else(|| (!run.alive).then_some(Stop::End))
            .or_else(|| Some(Stop::Input(run.question.as_ref()?.prompt.clone())))
    }

    /// While stepping, the line that the next instruction leaves, or starts again.
    fn line_left(&mut self, code: &Code) -> Option<LineNumber> {
        let next = self.processor.next;
        let line = code.origins[next as usize].line;
        let left = self
            .run
            .stepping
            .take_if(|entered| *entered != line || code.line_starts[line] == next);
        Some(self.program.lines().get(left?)?.number())
    }

    /// Runs the kernel, and then the effect that it stopped for.
    pub(super) fn advance<const ONE: bool>(
        &mut self,
        code: &mut Code,
        deadline: u64,
    ) -> Result<Option<Stop>, Cause> {
        let instructions = match &code.with_breakpoints {
            Some(instructions) if !ONE => instructions,
            _ => &code.instructions,
        };
        let exit = self
            .processor
            .execute::<ONE>(instructions, &self.model, deadline);
        let Some(effect) = exit.transpose() else {
            return Ok(None);
        };
        self.run.at = self.processor.next - 1;
        effect
            .and_then(|effect| self.perform(code, &Arc::clone(&code.effects[effect as usize])))
            .or_else(|cause| self.recover(code, cause).map(Some))
    }

    /// Places a cause at the current instruction.
    pub(super) fn fault(&self, code: &Code, cause: Cause) -> Fault {
        let origin = &code.origins[self.run.at as usize];
        let line = self
            .program
            .lines()
            .get(origin.line)
            .map(|line| (origin.line, line.number()));
        Fault {
            cause,
            line,
            span: origin.span.clone(),
        }
    }

    /// Ends the run, so that there is nothing to go on with.
    pub fn end(&mut self) {
        self.run = Run::default();
    }

    /// Ends the run with a fault from outside, such as the tape's, placed at the current statement.
    pub fn abort(&mut self, fault: Fault) -> Fault {
        let fault = self.locate(fault);
        self.run.alive = false;
        fault
    }

    /// Places a fault from outside at the current statement, if a run is under way.
    #[doc(hidden)]
    pub fn locate(&mut self, fault: Fault) -> Fault {
        if !self.run.alive {
            return fault;
        }
        self.with_code(|basic, code| basic.fault(code, fault.cause))
    }
}
