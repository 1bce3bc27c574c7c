//! Finds faults without running.

use crate::arrays::{self, Declarations, Subscripts};
use crate::fault::{Cause, Span};
use crate::interpreter::{cell, pocket_bound, pocket_step};
use crate::line_index::LineIndex;
use crate::syntax::*;
use crate::{Decimal, Dialect, Fault, Mask, Model, Program, Token, Value, highest_cell, show};

/// The statements of one line that do not parse.
pub fn syntax_faults(tokens: &[Token], model: &Model) -> Vec<Fault> {
    parse_line(tokens, model)
        .into_iter()
        .filter_map(Result::err)
        .collect()
}

/// Every error that a statement is sure to raise if it is reached, from the top: syntax, missing
/// jump targets, subscripts, `FOR` bounds, masks, and a `NEXT` that no `FOR` matches.
/// Also any line that is too long for the real machine.
pub fn check(program: &Program, model: &Model) -> Vec<Fault> {
    let lines: Vec<_> = program
        .lines()
        .iter()
        .map(|line| parse_line(line.tokens(), model))
        .collect();
    let mut checker = Checker {
        program,
        model,
        line_index: LineIndex::new(program),
        highest_cell: highest_cell(model, program.steps()),
        facts: Facts::default(),
        loop_ends: LoopEnds::new(&lines),
        line: 0,
        counters: Vec::new(),
        faults: Vec::new(),
    };
    lines
        .iter()
        .flatten()
        .for_each(|statement| checker.facts.note(statement));
    for (index, statements) in lines.into_iter().enumerate() {
        checker.line = index;
        let line = &program.lines()[index];
        let excess = line.steps().saturating_sub(model.line_steps);
        let beyond = line.tokens().len().saturating_sub(excess)..line.tokens().len();
        checker.report(
            &beyond,
            line.fits(model).map_err(|error| Fault::from(error).cause),
        );
        for statement in statements {
            match statement {
                Ok(statement) => checker.statement(&statement),
                Err(fault) => {
                    checker.counters.clear();
                    checker.report(&fault.span, Err::<(), _>(fault.cause));
                }
            }
        }
    }
    checker.faults
}

/// What the program as a whole declares.
#[derive(Default)]
struct Facts {
    arrays: Declarations,
    /// Arrays whose bounds are known only when the program runs.
    computed_arrays: [bool; 26],
    /// For each `DEF FN`, whether it has a parameter.
    functions: [Option<bool>; 26],
}

impl Facts {
    fn note(&mut self, statement: &Result<Spanned<Statement>, Fault>) {
        let Ok(Spanned { node, .. }) = statement else {
            return;
        };
        self.arrays.note(node);
        match node {
            Statement::Define(name, parameter, _) => {
                self.functions[name.index()].get_or_insert(parameter.is_some());
            }
            Statement::Dim(arrays) => {
                for Spanned { node, .. } in arrays {
                    let fixed = self.arrays.bounds[node.array.index()];
                    self.computed_arrays[node.array.index()] |=
                        node.constant().is_none_or(|bounds| Some(bounds) != fixed);
                }
            }
            _ => {}
        }
    }
}

struct Checker<'a> {
    program: &'a Program,
    model: &'a Model,
    line_index: LineIndex,
    highest_cell: usize,
    facts: Facts,
    loop_ends: LoopEnds,
    line: usize,
    /// Loops with fixed bounds whose bodies have so far run straight: each one's cell, and the
    /// first and last values that it takes.
    counters: Vec<(usize, [Decimal; 2])>,
    faults: Vec<Fault>,
}

impl Checker<'_> {
    fn report<T>(&mut self, span: &Span, outcome: Result<T, Cause>) {
        if let Err(cause) = outcome {
            let line = Some((self.line, self.program.lines()[self.line].number()));
            self.faults.push(Fault {
                cause,
                line,
                span: span.clone(),
            });
        }
    }

    fn statement(&mut self, statement: &Spanned<Statement>) {
        statement.node.visit(&mut |part| self.part(part));
        match &statement.node {
            Statement::Goto(target) | Statement::Gosub(target) => self.jump(target),
            Statement::On(_, lines) => lines
                .iter()
                .for_each(|line| self.target(Value::Number(line.node), &line.span)),
            Statement::For(head) => self.loop_head(head),
            Statement::Next(counter) => {
                let opened = self.loop_ends.may_open(&counter.node);
                self.report(
                    &counter.span,
                    opened.then_some(()).ok_or(Cause::NextWithoutFor),
                );
            }
            Statement::Dim(arrays) => {
                for array in arrays {
                    self.report(
                        &array.span,
                        array
                            .node
                            .constant()
                            .map(|bounds| arrays::shape(bounds, None))
                            .transpose(),
                    );
                }
            }
            _ => {}
        }
        // Past anything that can jump, or set a counter, its range is no longer sure.
        match &statement.node {
            Statement::For(_)
            | Statement::Print { .. }
            | Statement::Type(_)
            | Statement::Remark => {}
            Statement::Let(assignments) => {
                for assignment in assignments {
                    if let Assignment::Number(
                        Spanned {
                            node: Place::Variable(cell),
                            ..
                        },
                        _,
                    ) = assignment
                    {
                        self.counters.retain(|counter| counter.0 != *cell);
                    }
                }
            }
            _ => self.counters.clear(),
        }
    }

    fn jump(&mut self, target: &Operand) {
        let after_then = self.program.lines()[self.line].tokens()[..target.span().start]
            .ends_with(&[Token::THEN]);
        match target.constant() {
            Some(value) => self.target(value, target.span()),
            None if after_then && ends_like_assignment(target) => {
                let span = target.span().start - 1..target.span().end;
                self.report(&span, Err::<(), _>(Cause::MissingLet));
            }
            None => {}
        }
    }

    fn target(&mut self, target: Value, span: &Span) {
        self.report(span, self.line_index.find(self.program, target, self.line));
    }

    fn loop_head(&mut self, head: &LoopHead) {
        let (from, limit) = (head.from.constant(), head.limit.constant());
        if self.model.dialect == Dialect::Pocket {
            self.report(&head.limit.span, limit.map(pocket_bound).transpose());
            if let Some(step) = &head.step {
                self.report(&step.span, step.constant().map(pocket_step).transpose());
            }
        } else {
            let closed = self.loop_ends.may_close(&head.counter.node);
            self.report(
                &head.counter.span,
                closed.then_some(()).ok_or(Cause::ForWithoutNext),
            );
        }
        let Place::Variable(cell) = head.counter.node else {
            return self.counters.clear();
        };
        self.counters.retain(|counter| counter.0 != cell);
        let step = head
            .step
            .as_ref()
            .map_or(Some(Decimal::ONE), Expression::constant);
        match (from, limit, step) {
            (Some(from), Some(limit), Some(step))
                if step.abs() == Decimal::ONE
                    && (from <= limit) == step.is_positive()
                    && from == from.floor()
                    && limit == limit.floor() =>
            {
                self.counters.push((cell, [from, limit]));
            }
            // The teletype may pass over this loop's body.
            _ if self.model.dialect == Dialect::Teletype => self.counters.clear(),
            _ => {}
        }
    }

    fn part(&mut self, part: Part) {
        match part {
            Part::Cell(subscript) => {
                let mut values = self.sure_values(subscript).into_iter();
                self.report(
                    &subscript.span,
                    values.try_for_each(|value| cell(value, self.highest_cell).map(drop)),
                );
            }
            Part::Element(element, span) if !self.facts.computed_arrays[element.array.index()] => {
                self.report(span, self.element(element));
            }
            Part::Element(..) => {}
            Part::Call(name, has_argument, span) => {
                let outcome = match self.facts.functions[name.index()] {
                    None => Err(Cause::NoFunction(name.name())),
                    Some(has_parameter) if has_parameter != has_argument => {
                        Err(Cause::Arguments(name.name()))
                    }
                    Some(_) => Ok(()),
                };
                self.report(span, outcome);
            }
            Part::Mask(Spanned {
                node: TextOperand::Literal(mask),
                span,
            }) if !mask.is_empty() => {
                self.report(span, show(mask).parse::<Mask>().map_err(Cause::from));
            }
            Part::Mask(_) => {}
        }
    }

    fn element(&self, element: &Element) -> Result<(), Cause> {
        let declared = &self.facts.arrays;
        let used = Subscripts {
            row: &element.row,
            column: element.column.as_ref(),
        };
        // Bounds that are too large have been reported at their DIM.
        let Ok(shape) = arrays::shape(declared.bounds_of(element.array, &used), None) else {
            return Ok(());
        };
        let lowest = Decimal::from(declared.lowest as i32);
        for end in [0, 1] {
            let at = used.try_map(|subscript| {
                Ok::<_, Cause>(
                    self.sure_values(subscript)
                        .get(end)
                        .copied()
                        .unwrap_or(lowest),
                )
            })?;
            declared.offset(element.array, shape, at)?;
        }
        Ok(())
    }

    /// Values that a subscript is sure to take: a constant, or a counter's first and last.
    fn sure_values(&self, subscript: &Expression) -> Vec<Decimal> {
        let at_end = |end: usize| {
            subscript.evaluate(&|cell| {
                self.counters
                    .iter()
                    .find(|counter| counter.0 == cell)
                    .map(|counter| counter.1[end])
            })
        };
        [0, 1].into_iter().filter_map(at_end).collect()
    }
}
