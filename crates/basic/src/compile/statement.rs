//! Compiles statements.

use super::expression::Slot;
use super::link::{Destination, UNLINKED};
use super::op::{Bounds, Branch, Effect, Op, Register, TextPlace, ValuePlace};
use super::{Compiler, UserFunction};
use crate::fault::{Cause, Span};
use crate::operators::Relation;
use crate::syntax::{
    Assignment, Expression, Formula, Letter, LoopHead, Operand, ParsedLine, Place, Spanned,
    Statement, TextOperand,
};
use crate::{Decimal, Dialect};

impl Compiler<'_> {
    /// Notes what holds for the whole program, even if its line never runs.
    pub(super) fn declare(&mut self, statement: &Statement) {
        self.code.declarations.note(statement);
        match statement {
            Statement::Data(items) => self.code.data.extend_from_slice(items),
            Statement::Define(name, parameter, _)
                if self.code.functions[name.index()].is_none() =>
            {
                let parameter = parameter.map(|_| self.temporary());
                let function = UserFunction {
                    parameter,
                    result: self.temporary(),
                    entry: None,
                };
                self.code.functions[name.index()] = Some(function);
            }
            _ => {}
        }
    }

    pub(super) fn line(&mut self, statements: ParsedLine) {
        let mut statements = statements.into_iter().peekable();
        while let Some(statement) = statements.next() {
            self.at_statement_start = true;
            let Spanned { node, span } = match statement {
                Ok(statement) => statement,
                Err(fault) => return self.blame(&fault.span).effect(Effect::Fail(fault.cause)),
            };
            self.blame(&span);
            // `IF … GOTO` that ends a line is one instruction.
            if let Statement::If(condition) = &node
                && statements.len() == 1
                && let Some(Ok(Spanned {
                    node: Statement::Goto(target),
                    ..
                })) = statements.peek()
                && let Some(destination) = target.constant()
            {
                let (relation, branch) = self.condition(condition);
                self.blame(target.span());
                return self.emit_linked(
                    Op::JumpIf(relation, branch),
                    Destination::Target(destination),
                );
            }
            self.statement(&node);
        }
    }

    pub(super) fn statement(&mut self, statement: &Statement) {
        match statement {
            Statement::Let(assignments) => assignments
                .iter()
                .for_each(|assignment| self.assign(assignment)),
            Statement::If(condition) => {
                let (relation, branch) = self.condition(condition);
                self.emit_linked(
                    Op::SkipIf(relation.opposite(), branch),
                    Destination::NextLine,
                );
            }
            Statement::Goto(target) => self.jump(target, false),
            Statement::Gosub(target) => self.jump(target, true),
            Statement::Return => self.emit(Op::Return),
            Statement::On(selector, targets) => self.choose(selector, targets),
            Statement::For(head) => match self.model.dialect {
                Dialect::Pocket => self.pocket_for(head),
                Dialect::Teletype => self.teletype_for(head),
            },
            Statement::Next(counter) => self.next(counter),
            Statement::Define(name, parameter, body) => self.define(*name, *parameter, body),
            Statement::Dim(arrays) => {
                for Spanned { node, span } in arrays {
                    let bounds = self.subscripts(node);
                    self.blame(span).effect(Effect::Dim(node.array, bounds));
                }
            }
            Statement::Stop => self.effect(Effect::Stop),
            Statement::End => self.effect(Effect::End),
            Statement::Clear => self.effect(Effect::Clear),
            Statement::Angle(angle) => self.effect(Effect::Angle(*angle)),
            Statement::Restore => self.effect(Effect::Restore),
            Statement::Randomize => self.effect(Effect::Randomize),
            Statement::Remark | Statement::Data(_) | Statement::Base(_) => self.emit(Op::Nothing),
            Statement::Input(questions) => self.input(questions),
            Statement::Aread(target) => self.aread(target),
            Statement::Read(targets) => self.read(targets),
            Statement::Print {
                items,
                layout,
                waits,
            } => self.print(items, *layout, *waits),
            Statement::Type(items) => self.type_out(items),
            Statement::Using(mask) => self.using(mask.as_ref()),
            Statement::Beep(count) => {
                let count = self.value(count);
                self.effect(Effect::Beep(count));
            }
            Statement::Chain(name, start) => {
                let (name, start) = (
                    self.text(&name.node),
                    start.as_ref().map(|start| self.source(start)),
                );
                self.effect(Effect::Chain(name, start));
            }
            Statement::Cells(transfer, name, first) => {
                let (name, first) = (self.text(&name.node), self.value(first));
                self.effect(Effect::Cells(*transfer, name, first));
            }
            Statement::Result(operand) => {
                let source = self.source(operand);
                self.effect(Effect::Result(source));
            }
            Statement::AssignedResult(assignment) => {
                let source = self.assign_for_display(assignment);
                self.effect(Effect::Result(source));
            }
        }
    }

    fn assign(&mut self, assignment: &Assignment) {
        match assignment {
            Assignment::Number(place, value) => {
                let from = self.value(value);
                self.store(place, from, &value.span);
            }
            Assignment::Text(variable, value) => {
                let to = self.text(&variable.node);
                self.assign_text(to, &variable.span, value);
            }
        }
    }

    fn assign_text(&mut self, to: TextPlace, variable: &Span, value: &Spanned<TextOperand>) {
        let from = self.text(&value.node);
        self.blame(&(variable.start..value.span.end))
            .effect(Effect::AssignText { to, from });
    }

    /// Also gives what was stored. The subscript cannot be read again, since `A(A)=5` may change it.
    fn assign_for_display(&mut self, assignment: &Assignment) -> ValuePlace {
        match assignment {
            Assignment::Number(place, value) => {
                let from = self.value(value);
                let stored = self.produce(&value.span, |to| Op::Store { to, from });
                self.store(place, stored, &value.span);
                ValuePlace::Number(stored)
            }
            Assignment::Text(Spanned { node, span }, value) => {
                let mut to = self.text(node);
                if let TextPlace::Cell(from) = to {
                    to = TextPlace::Cell(self.produce(span, |to| Op::Copy { to, from }));
                }
                self.assign_text(to.clone(), span, value);
                ValuePlace::Text(to)
            }
        }
    }

    /// A condition is true when it is greater than 0, or a string that is not empty.
    fn condition(&mut self, condition: &Operand) -> (Relation, Branch) {
        let (relation, left, right) = match condition {
            Operand::Number(Spanned {
                node: Formula::Compare(relation, left, right),
                ..
            }) => (*relation, self.value(left), self.value(right)),
            Operand::Number(number) => (
                Relation::GREATER,
                self.value(number),
                self.constant(Decimal::ZERO),
            ),
            Operand::Text(Spanned { node, span }) => {
                let (text, to) = (self.text(node), self.temporary());
                self.blame(span).effect(Effect::HasText { to, text });
                (Relation::GREATER, to, self.constant(Decimal::ZERO))
            }
        };
        self.blame(condition.span());
        (
            relation,
            Branch {
                left,
                right,
                to: UNLINKED,
            },
        )
    }

    fn jump(&mut self, target: &Operand, calls: bool) {
        if let Some(destination) = target.constant() {
            let op = if calls {
                Op::Call(UNLINKED)
            } else {
                Op::Jump(UNLINKED)
            };
            self.blame(target.span())
                .emit_linked(op, Destination::Target(destination));
        } else {
            let target = self.source(target);
            self.effect(Effect::ComputedJump { target, calls });
        }
    }

    fn choose(&mut self, selector: &Expression, targets: &[Spanned<Decimal>]) {
        let choice = Effect::Choose {
            selector: self.value(selector),
            count: targets.len(),
        };
        self.blame(&selector.span).effect(choice);
        for Spanned { node, span } in targets {
            let destination = Destination::Target(crate::Value::Number(*node));
            self.blame(span)
                .emit_linked(Op::Jump(UNLINKED), destination);
        }
    }

    fn bounds(&mut self, head: &LoopHead) -> Bounds {
        let limit = self.value(&head.limit);
        let step = match &head.step {
            Some(step) => self.value(step),
            None => self.constant(Decimal::ONE),
        };
        Bounds { limit, step }
    }

    fn pocket_for(&mut self, head: &LoopHead) {
        let statement = self.origin.span.clone();
        let from = self.value(&head.from);
        self.store(&head.counter, from, &head.from.span);
        let subscript = match self.slot(&head.counter.node) {
            Slot::Cell(subscript) => subscript,
            slot => self.constant(Decimal::from(cell_of(slot) as i32)),
        };
        let bounds = self.bounds(head);
        self.blame(&statement).emit(Op::For { subscript, bounds });
    }

    fn teletype_for(&mut self, head: &LoopHead) {
        let statement = self.origin.span.clone();
        if !self.loop_ends.may_close(&head.counter.node) {
            self.blame(&head.counter.span);
            return self.effect(Effect::Fail(Cause::ForWithoutNext));
        }
        let (from, taken) = (self.value(&head.from), self.bounds(head));
        // The bounds are taken before the counter is set, and may be the counter itself.
        let bounds = Bounds {
            limit: self.temporary(),
            step: self.temporary(),
        };
        self.emit(Op::Copy {
            to: bounds.limit,
            from: taken.limit,
        });
        self.emit(Op::Copy {
            to: bounds.step,
            from: taken.step,
        });
        self.store(&head.counter, from, &head.from.span);
        let cell = cell_of(self.slot(&head.counter.node));
        self.open_loops.push((cell, self.links.len()));
        self.blame(&statement).emit_linked(
            Op::TeletypeFor {
                cell,
                bounds,
                exit: UNLINKED,
            },
            Destination::LoopExit,
        );
    }

    fn next(&mut self, counter: &Spanned<Place>) {
        let slot = self.slot(&counter.node);
        let cell = cell_of(slot);
        self.blame(&counter.span);
        self.emit(match (self.model.dialect, slot) {
            (Dialect::Pocket, Slot::Cell(subscript)) => Op::NextCell { subscript },
            (Dialect::Pocket, _) => Op::Next { cell },
            (Dialect::Teletype, _) => Op::TeletypeNext { cell },
        });
        let exit = self.here();
        for (_, link) in self.open_loops.extract_if(.., |open| open.0 == cell) {
            self.links[link].destination = Destination::Address(exit);
        }
    }

    /// The first `DEF` of a name counts. Its body is a subroutine that the line jumps over.
    fn define(&mut self, name: Letter, parameter: Option<usize>, body: &Expression) {
        let Some(function @ UserFunction { entry: None, .. }) = self.code.functions[name.index()]
        else {
            return self.emit(Op::Nothing);
        };
        self.jump_over(|compiler| {
            let entry = Some(compiler.here());
            compiler.code.functions[name.index()] = Some(UserFunction { entry, ..function });
            // Counted as a statement, so that a deep nest of calls can be interrupted.
            compiler.at_statement_start = true;
            compiler.parameter = parameter.zip(function.parameter);
            let from = compiler.value(body);
            compiler.parameter = None;
            compiler.emit(Op::Copy {
                to: function.result,
                from,
            });
            compiler.emit(Op::Return);
        });
    }

    /// Emits a jump past what `skipped` emits.
    pub(super) fn jump_over(&mut self, skipped: impl FnOnce(&mut Self)) {
        let jump = self.here() as usize;
        self.emit_costing(Op::Jump(UNLINKED), 0);
        skipped(self);
        self.code.instructions[jump].op = Op::Jump(self.here());
    }
}

/// The cell of a loop's counter, where the text of the program fixes it.
fn cell_of(slot: Slot) -> Register {
    match slot {
        Slot::Register(cell) => cell,
        Slot::Cell(_) | Slot::Element(..) => 0,
    }
}
