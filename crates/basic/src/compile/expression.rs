//! Compiles expressions and the places that they read and write.

use super::Compiler;
use super::link::{Destination, UNLINKED};
use super::op::{Binary, Effect, Op, Register, TextPlace, ValuePlace};
use crate::Decimal;
use crate::arrays::Subscripts;
use crate::fault::{Cause, Span};
use crate::operators::{Function, Operator};
use crate::syntax::{Element, Expression, Formula, Letter, Operand, Place, Spanned, TextOperand};

/// A place whose subscripts have been worked out.
#[derive(Clone, Copy)]
pub(super) enum Slot {
    Register(Register),
    Cell(Register),
    Element(Letter, Subscripts<Register>),
}

impl Compiler<'_> {
    /// Emits what works out the expression, and gives the register that will hold it.
    pub(super) fn value(&mut self, expression: &Expression) -> Register {
        let span = &expression.span;
        match &expression.node {
            Formula::Number(number) => self.constant(*number),
            Formula::OutOfRange(numeral) => {
                if let Some(cause) = &numeral.warning {
                    self.blame(span).effect(Effect::Warn(cause.clone()));
                }
                self.constant(numeral.value)
            }
            Formula::Read(place) => match self.slot(place) {
                Slot::Register(register) => register,
                Slot::Cell(subscript) => self.produce(span, |to| Op::LoadCell { to, subscript }),
                Slot::Element(array, at) => {
                    self.produce(span, |to| Op::LoadElement { array, to, at })
                }
            },
            Formula::Apply(function, operand) => {
                let from = self.value(operand);
                self.produce(span, |to| match *function {
                    Function::Floor => Op::Floor { to, from },
                    function => Op::Apply { function, to, from },
                })
            }
            Formula::Arithmetic(operator, left, right) => {
                let op = match operator {
                    Operator::Add => Op::Add,
                    Operator::Subtract => Op::Subtract,
                    Operator::Multiply => Op::Multiply,
                    Operator::Divide => Op::Divide,
                    Operator::Power(_) => Op::Power,
                };
                let (left, right) = (self.value(left), self.value(right));
                self.produce(span, |to| op(Binary { to, left, right }))
            }
            Formula::Compare(relation, left, right) => {
                let (left, right) = (self.value(left), self.value(right));
                self.produce(span, |to| {
                    Op::Compare(*relation, Binary { to, left, right })
                })
            }
            Formula::SameText(left, right) => {
                let (left, right, to) = (self.text(left), self.text(right), self.temporary());
                self.blame(span)
                    .effect(Effect::SameText { to, left, right });
                to
            }
            Formula::Random => {
                let to = self.temporary();
                self.effect(Effect::Random(to));
                to
            }
            Formula::Call(name, argument) => self.call(*name, argument.as_deref(), span),
        }
    }

    pub(super) fn produce(&mut self, span: &Span, op: impl FnOnce(Register) -> Op) -> Register {
        let to = self.temporary();
        self.blame(span).emit(op(to));
        to
    }

    fn call(&mut self, name: Letter, argument: Option<&Expression>, span: &Span) -> Register {
        let argument = argument.map(|argument| self.value(argument));
        self.blame(span);
        let Some(function) = self.code.functions[name.index()] else {
            self.effect(Effect::Fail(Cause::NoFunction(name.name())));
            return self.temporary();
        };
        match (function.parameter, argument) {
            (Some(to), Some(from)) => self.emit(Op::Copy { to, from }),
            (None, None) => {}
            _ => self.effect(Effect::Fail(Cause::Arguments(name.name()))),
        }
        self.emit_linked(Op::Call(UNLINKED), Destination::Function(name));
        self.produce(span, |to| Op::Copy {
            to,
            from: function.result,
        })
    }

    pub(super) fn slot(&mut self, place: &Place) -> Slot {
        match place {
            Place::Variable(cell) => match self.parameter {
                Some((name, argument)) if name == *cell => Slot::Register(argument),
                _ => Slot::Register(*cell as Register),
            },
            Place::Cell(subscript) => match subscript.constant().and_then(Decimal::to_integer) {
                Some(cell @ 1..) if cell <= self.highest_cell as i64 => {
                    Slot::Register(cell as Register)
                }
                _ => Slot::Cell(self.value(subscript)),
            },
            Place::Element(element) => Slot::Element(element.array, self.subscripts(element)),
        }
    }

    pub(super) fn subscripts(&mut self, element: &Element) -> Subscripts<Register> {
        let row = self.value(&element.row);
        Subscripts {
            row,
            column: element.column.as_ref().map(|column| self.value(column)),
        }
    }

    /// Where there is no subscript to be wrong, a fault lies in the `value`.
    pub(super) fn store(&mut self, place: &Spanned<Place>, from: Register, value: &Span) {
        let (op, span) = match self.slot(&place.node) {
            Slot::Register(to) => (Op::Store { to, from }, value),
            Slot::Cell(subscript) => (Op::StoreCell { subscript, from }, &place.span),
            Slot::Element(array, at) => (Op::StoreElement { array, from, at }, &place.span),
        };
        self.blame(span).emit(op);
    }

    pub(super) fn text(&mut self, text: &TextOperand) -> TextPlace {
        match text {
            TextOperand::Literal(tokens) => TextPlace::Literal(tokens.clone()),
            TextOperand::Cell(subscript) => TextPlace::Cell(self.value(subscript)),
            TextOperand::Variable(name) => TextPlace::Variable(*name),
        }
    }

    /// Also blames the next instruction on the operand.
    pub(super) fn source(&mut self, operand: &Operand) -> ValuePlace {
        let source = match operand {
            Operand::Number(number) => ValuePlace::Number(self.value(number)),
            Operand::Text(text) => ValuePlace::Text(self.text(&text.node)),
        };
        self.blame(operand.span());
        source
    }
}
