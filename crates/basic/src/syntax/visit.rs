//! Walks a statement for the parts that can be checked without running.

use super::tree::*;
use crate::fault::Span;

pub(crate) enum Part<'a> {
    /// The subscript of `A( )` or `A$( )`.
    Cell(&'a Expression),
    Element(&'a Element, &'a Span),
    /// An `FN`, and whether it has an argument.
    Call(Letter, bool, &'a Span),
    Mask(&'a Spanned<TextOperand>),
}

struct Walker<'f>(&'f mut dyn FnMut(Part));

impl Statement {
    pub fn visit(&self, visitor: &mut dyn FnMut(Part)) {
        let mut walker = Walker(visitor);
        match self {
            Statement::Let(assignments) => assignments
                .iter()
                .for_each(|assignment| walker.assignment(assignment)),
            Statement::If(operand) | Statement::Goto(operand) | Statement::Gosub(operand) => {
                walker.operand(operand)
            }
            Statement::For(head) => {
                walker.place(&head.counter.node, &head.counter.span);
                [&head.from, &head.limit]
                    .into_iter()
                    .chain(&head.step)
                    .for_each(|bound| walker.expression(bound));
            }
            Statement::Input(questions) => questions
                .iter()
                .flat_map(|question| &question.targets)
                .for_each(|target| walker.target(target)),
            Statement::Read(targets) => targets.iter().for_each(|target| walker.target(target)),
            Statement::Aread(target) => walker.target(target),
            Statement::Print { items, .. } | Statement::Type(items) => {
                items.iter().for_each(|item| walker.item(item))
            }
            Statement::Using(Some(mask)) => (walker.0)(Part::Mask(mask)),
            Statement::Beep(value) | Statement::On(value, _) | Statement::Define(_, _, value) => {
                walker.expression(value)
            }
            Statement::Cells(_, _, first) => walker.cell(first),
            _ => {}
        }
    }
}

impl Walker<'_> {
    fn assignment(&mut self, assignment: &Assignment) {
        match assignment {
            Assignment::Number(place, value) => {
                self.place(&place.node, &place.span);
                self.expression(value);
            }
            Assignment::Text(variable, value) => [variable, value]
                .iter()
                .for_each(|text| self.text(&text.node)),
        }
    }

    fn item(&mut self, item: &Item) {
        match item {
            Item::Value(operand) => self.operand(operand),
            Item::Using(Some(mask)) => self.0(Part::Mask(mask)),
            Item::Tab(column) => self.expression(column),
            Item::Using(None) | Item::NextZone | Item::NewLine => {}
        }
    }

    fn target(&mut self, target: &Target) {
        match target {
            Target::Number(place) => self.place(&place.node, &place.span),
            Target::Text(variable) => self.text(&variable.node),
        }
    }

    fn operand(&mut self, operand: &Operand) {
        match operand {
            Operand::Number(number) => self.expression(number),
            Operand::Text(text) => self.text(&text.node),
        }
    }

    fn expression(&mut self, expression: &Expression) {
        match &expression.node {
            Formula::Number(_) | Formula::OutOfRange(_) | Formula::Random => {}
            Formula::Read(place) => self.place(place, &expression.span),
            Formula::Apply(_, operand) => self.expression(operand),
            Formula::Arithmetic(_, left, right) | Formula::Compare(_, left, right) => {
                [left, right].iter().for_each(|side| self.expression(side));
            }
            Formula::SameText(left, right) => [left, right].iter().for_each(|side| self.text(side)),
            Formula::Call(name, argument) => {
                self.0(Part::Call(*name, argument.is_some(), &expression.span));
                argument
                    .iter()
                    .for_each(|argument| self.expression(argument));
            }
        }
    }

    fn place(&mut self, place: &Place, span: &Span) {
        match place {
            Place::Variable(_) => {}
            Place::Cell(subscript) => self.cell(subscript),
            Place::Element(element) => {
                self.0(Part::Element(element, span));
                [&element.row]
                    .into_iter()
                    .chain(&element.column)
                    .for_each(|subscript| self.expression(subscript));
            }
        }
    }

    fn text(&mut self, text: &TextOperand) {
        if let TextOperand::Cell(subscript) = text {
            self.cell(subscript);
        }
    }

    fn cell(&mut self, subscript: &Expression) {
        self.0(Part::Cell(subscript));
        self.expression(subscript);
    }
}
