//! Traces jumps, subroutines and loops. A flow is None where it is unknown.

use super::trace::{Flow, Trace};
use crate::arrays::nearest;
use crate::fault::{Cause, Span};
use crate::interpreter::{Loop, pocket_bound, pocket_step};
use crate::syntax::*;
use crate::{Decimal, Token, Value};

impl Trace<'_> {
    pub fn condition(&mut self, condition: &Operand) -> Option<Flow> {
        let holds = match self.operand(condition)? {
            Value::Number(number) => number.is_positive(),
            Value::Text(text) => !text.tokens().is_empty(),
        };
        Some(Flow::Jump(if holds {
            self.at + 1
        } else {
            self.next_line()
        }))
    }

    pub fn target(&mut self, target: &Operand) -> Option<usize> {
        let (line, span) = (self.line(), target.span());
        let before = &self.outline.program.lines()[line].tokens()[..span.start];
        if before.ends_with(&[Token::THEN]) && ends_like_assignment(target) {
            // `THEN A=1` jumps to the line whose number is the comparison's 1 or 0.
            let cause = match self.outline.find(Value::Number(Decimal::ONE), line) {
                Ok(_) => Cause::JumpToComparison,
                Err(_) => Cause::MissingLet,
            };
            self.report(&(span.start - 1..span.end), cause);
            return None;
        }
        let found = self.outline.find(self.operand(target)?, line);
        self.checked(span, found)
    }

    pub fn call(&mut self, target: &Operand) -> Option<Flow> {
        let (to, limit) = (self.target(target)?, self.outline.model.nested_calls);
        let calls = self.known.calls.as_mut()?;
        if calls.len() == limit {
            return self.checked(target.span(), Err(Cause::CallsTooDeep(limit)));
        }
        calls.push(self.at + 1);
        self.known.has_called = true;
        Some(Flow::Jump(to))
    }

    pub fn return_from_call(&mut self, span: &Span) -> Option<Flow> {
        let outline = self.outline;
        // What has a label and calls nothing may be a subroutine for other programs.
        let is_main = outline.labels.is_empty() || self.known.has_called;
        let is_sure = match self.known.calls.as_mut().map(Vec::pop) {
            Some(Some(back)) => return Some(Flow::Jump(back)),
            Some(None) => is_main,
            None => is_main && !outline.has_gosub && !outline.has_syntax_fault,
        };
        self.checked(span, is_sure.then_some(Err(Cause::ReturnWithoutGosub))?)
    }

    pub fn choice(&mut self, selector: &Expression, lines: &[Spanned<Decimal>]) -> Option<Flow> {
        let (outline, from) = (self.outline, self.line());
        let targets: Vec<_> = lines
            .iter()
            .map(|line| self.checked(&line.span, outline.find(Value::Number(line.node), from)))
            .collect();
        let value = self.number(selector)?;
        let index = nearest(value).and_then(|choice| usize::try_from(choice - 1).ok());
        let target = index
            .and_then(|index| targets.get(index))
            .ok_or(Cause::NoChoice(value, lines.len()));
        self.checked(&selector.span, target)?.map(Flow::Jump)
    }

    fn step(&mut self, head: &LoopHead) -> Option<Decimal> {
        head.step
            .as_ref()
            .map_or(Some(Decimal::ONE), |step| self.number(step))
    }

    fn new_loop(
        &self,
        head: &LoopHead,
        limit: Option<Decimal>,
        step: Option<Decimal>,
    ) -> Option<Loop> {
        Some(Loop {
            cell: head.counter.node.variable()? as u32,
            limit: limit?,
            step: step?,
            body: self.at as u32 + 1,
            call_depth: self.known.calls.as_ref().map_or(0, Vec::len) as u32,
        })
    }

    /// The body runs once, whatever the bounds are.
    pub fn pocket_for(&mut self, head: &LoopHead, span: &Span) -> Flow {
        let from = self.number(&head.from);
        self.store(&head.counter, from);
        let limit = self
            .number(&head.limit)
            .and_then(|limit| self.checked(&head.limit.span, pocket_bound(limit)));
        let step_span = head.step.as_ref().map_or(span, |step| &step.span);
        let step = self
            .step(head)
            .and_then(|step| self.checked(step_span, pocket_step(step)));
        let opened = self
            .new_loop(head, limit, step)
            .map(|new| self.known.loops.open(new, self.outline.model));
        match opened {
            Some(Ok(())) => {}
            Some(Err(cause)) if self.known.has_every_loop || cause.is_warning() => {
                self.report(span, cause)
            }
            _ => {
                self.known.loops.clear();
                self.known.has_every_loop = false;
            }
        }
        Flow::Next
    }

    pub fn teletype_for(&mut self, head: &LoopHead) -> Option<Flow> {
        if !self.outline.loop_ends.may_close(&head.counter.node) {
            self.report(&head.counter.span, Cause::ForWithoutNext);
        }
        let bounds = [
            self.number(&head.from),
            self.number(&head.limit),
            self.step(head),
        ];
        let [from, limit, step] = bounds.map(|bound| bound?.round().ok());
        self.store(&head.counter, from);
        let opened = self.new_loop(head, limit, step)?;
        self.known
            .loops
            .open_in_subroutine(opened, self.outline.model)
            .ok()?;
        opened.progress(from?).is_le().then_some(Flow::Next)
    }

    pub fn next(&mut self, counter: &Spanned<Place>) -> Option<Flow> {
        let cell = self.cell_of(&counter.node, &counter.span)?;
        if let (Some(calls), false) = (&self.known.calls, self.is_pocket()) {
            self.known.loops.leave_subroutines(calls.len() as u32);
        }
        if let Some(&open) = self.known.loops.resume(cell as u32) {
            return self.advance_loop(open);
        }
        if self.known.has_every_loop || !self.outline.loop_ends.may_open(&counter.node) {
            self.report(&counter.span, Cause::NextWithoutFor);
        }
        None
    }

    /// The pocket computer tests the counter and then adds the step; the teletype adds first.
    pub fn advance_loop(&mut self, open: Loop) -> Option<Flow> {
        let Value::Number(counter) = self.known.cells.get(open.cell as usize)? else {
            return None;
        };
        let stepped = counter.try_add(open.step).and_then(Decimal::round).ok()?;
        let repeats = match self.is_pocket() {
            true => open.progress(counter).is_lt(),
            false => open.progress(stepped).is_le(),
        };
        if repeats || !self.is_pocket() {
            self.known
                .cells
                .set(Some(open.cell as usize), Some(Value::Number(stepped)));
        }
        if repeats {
            return Some(Flow::Repeat(open.body as usize));
        }
        self.known.loops.close();
        Some(Flow::Next)
    }
}
