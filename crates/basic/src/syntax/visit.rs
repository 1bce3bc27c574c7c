//! Walks a statement for the parts that draw warnings.

use super::tree::*;

pub(crate) enum Part<'a> {
    /// Every expression, and every expression inside one.
    Expression(&'a Expression),
    /// The subscript of `A( )` or `A$( )`.
    Subscript(&'a Expression),
    /// A cell that is given a value, where the text of the program fixes it.
    Assigned(usize),
}

struct Walker<'f>(&'f mut dyn FnMut(Part));

impl Statement {
    pub fn visit(&self, visitor: &mut dyn FnMut(Part)) {
        let mut walker = Walker(visitor);
        match self {
            Statement::Let(assignments) => {
                assignments.iter().for_each(|each| walker.assignment(each))
            }
            Statement::AssignedResult(assignment) => walker.assignment(assignment),
            Statement::If(operand)
            | Statement::Goto(operand)
            | Statement::Gosub(operand)
            | Statement::Result(operand) => walker.operand(operand),
            Statement::For(head) => {
                walker.assigned_place(&head.counter);
                let bounds = [&head.from, &head.limit].into_iter().chain(&head.step);
                bounds.for_each(|bound| walker.expression(bound));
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
            Statement::Beep(value) | Statement::On(value, _) | Statement::Define(_, _, value) => {
                walker.expression(value)
            }
            _ => {}
        }
    }
}

impl Walker<'_> {
    fn assignment(&mut self, assignment: &Assignment) {
        match assignment {
            Assignment::Number(place, value) => {
                self.assigned_place(place);
                self.expression(value);
            }
            Assignment::Text(variable, value) => {
                self.text(&variable.node);
                self.text(&value.node);
            }
        }
    }

    fn item(&mut self, item: &Item) {
        match item {
            Item::Value(operand) => self.operand(operand),
            Item::Tab(column) => self.expression(column),
            Item::Using(_) | Item::NextZone | Item::NewLine => {}
        }
    }

    fn target(&mut self, target: &Target) {
        match target {
            Target::Number(place) => self.assigned_place(place),
            Target::Text(variable) => self.text(&variable.node),
        }
    }

    fn assigned_place(&mut self, place: &Spanned<Place>) {
        let subscript = place.subscript().and_then(|subscript| subscript.constant());
        if let Some(cell @ 1..) = subscript.and_then(|subscript| subscript.to_integer()) {
            self.0(Part::Assigned(cell as usize));
        }
        self.place(&place.node);
    }

    fn operand(&mut self, operand: &Operand) {
        match operand {
            Operand::Number(number) => self.expression(number),
            Operand::Text(text) => self.text(&text.node),
        }
    }

    fn expression(&mut self, expression: &Expression) {
        self.0(Part::Expression(expression));
        match &expression.node {
            Formula::Number(_)
            | Formula::OutOfRange(_)
            | Formula::Random
            | Formula::Call(_, None) => {}
            Formula::Read(place) => self.place(place),
            Formula::Apply(_, operand) | Formula::Call(_, Some(operand)) => {
                self.expression(operand)
            }
            Formula::Arithmetic(_, left, right) | Formula::Compare(_, left, right) => {
                [left, right].iter().for_each(|side| self.expression(side));
            }
            Formula::SameText(left, right) => [left, right].iter().for_each(|side| self.text(side)),
        }
    }

    fn place(&mut self, place: &Place) {
        match place {
            Place::Variable(_) => {}
            Place::Cell(subscript) => self.subscript(subscript),
            Place::Element(element) => {
                let subscripts = [&element.row].into_iter().chain(&element.column);
                subscripts.for_each(|subscript| self.expression(subscript));
            }
        }
    }

    fn text(&mut self, text: &TextOperand) {
        if let TextOperand::Cell(subscript) = text {
            self.subscript(subscript);
        }
    }

    fn subscript(&mut self, subscript: &Expression) {
        self.0(Part::Subscript(subscript));
        self.expression(subscript);
    }
}
