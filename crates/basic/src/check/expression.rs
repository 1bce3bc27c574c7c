//! Traces expressions and assignments. A value is None where it is unknown or cannot be worked out.

use pc1211_decimal::MathError;

use super::trace::Trace;
use crate::arrays::{self, Subscripts};
use crate::fault::{Cause, Span};
use crate::interpreter::cell;
use crate::operators::{Operator, infinity};
use crate::syntax::*;
use crate::variables::fits_variable;
use crate::{Angle, Decimal, Text, Value};

impl Trace<'_> {
    pub fn operand(&mut self, operand: &Operand) -> Option<Value> {
        match operand {
            Operand::Number(number) => self.number(number).map(Value::Number),
            Operand::Text(text) => self.text(&text.node).map(Value::Text),
        }
    }

    pub fn number(&mut self, expression: &Expression) -> Option<Decimal> {
        let span = &expression.span;
        match &expression.node {
            Formula::Number(number) => Some(*number),
            Formula::OutOfRange(numeral) => {
                self.report(span, numeral.warning.clone()?);
                Some(numeral.value)
            }
            Formula::Read(place) => self.read(place, span),
            Formula::Apply(function, operand) => {
                let (x, functions) = (self.number(operand)?, self.outline.model.functions);
                // The angle mode outlasts a run, so it is never known.
                let [outcome, others @ ..] = [Angle::Degree, Angle::Radian, Angle::Grad]
                    .map(|angle| function.apply(x, angle, functions));
                let outcome = (others == [outcome; 2]).then_some(outcome)?;
                self.arithmetic(span, outcome, || infinity(false))
            }
            Formula::Arithmetic(operator, left, right) => {
                let (left, right) = (self.number(left), self.number(right));
                // The pocket computer fails whatever is divided by zero.
                let by_zero = *operator == Operator::Divide && right?.is_zero() && self.is_pocket();
                let (left, right) = (left.or(by_zero.then_some(Decimal::ONE))?, right?);
                let outcome = operator.apply(left, right);
                self.arithmetic(span, outcome, || operator.infinite_result(left, right))
            }
            Formula::Compare(relation, left, right) => {
                let (left, right) = (self.number(left), self.number(right));
                Some(Decimal::from(i32::from(relation.holds(left?, right?))))
            }
            Formula::SameText(left, right) => {
                let (left, right) = (self.text(left), self.text(right));
                Some(Decimal::from(i32::from(left? == right?))).filter(|_| self.is_pocket())
            }
            Formula::Random => None,
            Formula::Call(name, argument) => {
                argument
                    .iter()
                    .for_each(|argument| _ = self.number(argument));
                match self.outline.functions[name.index()] {
                    None => self.report(span, Cause::NoFunction(name.name())),
                    Some(has_parameter) if has_parameter == argument.is_some() => {}
                    Some(_) => self.report(span, Cause::Arguments(name.name())),
                }
                None
            }
        }
    }

    /// On the teletype, overflow and division by zero only warn, and give `infinite`.
    fn arithmetic(
        &mut self,
        span: &Span,
        outcome: Result<Decimal, MathError>,
        infinite: impl FnOnce() -> Decimal,
    ) -> Option<Decimal> {
        match outcome {
            Err(error @ (MathError::Overflow | MathError::DivisionByZero)) if !self.is_pocket() => {
                let value = infinite();
                self.report(span, Cause::Replaced(error, value));
                Some(value)
            }
            _ => self.checked(span, outcome),
        }
    }

    /// To the ten digits that are stored and shown.
    pub fn rounded(&mut self, span: &Span, number: Option<Decimal>) -> Option<Decimal> {
        let number = number?;
        self.arithmetic(span, number.round(), || infinity(number < Decimal::ZERO))
    }

    pub fn read(&mut self, place: &Place, span: &Span) -> Option<Decimal> {
        let cell = self.cell_of(place, span)?;
        match self.known.cells.get(cell)? {
            Value::Number(number) => Some(number),
            Value::Text(_) => self.checked(span, Err(Cause::NotNumber)),
        }
    }

    /// Its first seven characters.
    pub fn text(&mut self, text: &TextOperand) -> Option<Text> {
        let subscript = match text {
            TextOperand::Literal(tokens) => return Some(Text::new(tokens)),
            TextOperand::Variable(_) => return None,
            TextOperand::Cell(subscript) => subscript,
        };
        let cell = self.cell(subscript)?;
        match self.known.cells.get(cell)? {
            Value::Text(text) => Some(text),
            Value::Number(number) if number.is_zero() => Some(Text::new(&[])),
            Value::Number(_) => self.checked(&subscript.span, Err(Cause::NotText)),
        }
    }

    pub fn assign(&mut self, assignment: &Assignment) {
        match assignment {
            Assignment::Number(place, value) => {
                let value = self.number(value);
                self.store(place, value);
            }
            Assignment::Text(variable, value) => {
                if let TextOperand::Literal(text) = &value.node {
                    self.checked(&value.span, fits_variable(text, self.outline.model));
                }
                let value = self.text(&value.node);
                self.store_text(&variable.node, value);
            }
        }
    }

    pub fn store(&mut self, place: &Spanned<Place>, value: Option<Decimal>) {
        let value = self.rounded(&place.span, value).map(Value::Number);
        match &place.node {
            Place::Variable(cell) => self.known.cells.set(Some(*cell), value),
            Place::Cell(subscript) => self.store_cell(subscript, value),
            Place::Element(element) => self.element(element, &place.span),
        }
    }

    pub fn store_text(&mut self, variable: &TextOperand, text: Option<Text>) {
        if let TextOperand::Cell(subscript) = variable {
            self.store_cell(subscript, text.map(|text| Value::Text(text).stored()));
        }
    }

    fn store_cell(&mut self, subscript: &Expression, value: Option<Value>) {
        let Some(number) = self.number(subscript) else {
            return self.known.cells.set(None, value);
        };
        if let Some(cell) = self.checked(&subscript.span, cell(number, self.outline.highest_cell)) {
            self.known.cells.set(Some(cell as usize), value);
        }
    }

    /// None for an array's element, whose value is not traced.
    pub fn cell_of(&mut self, place: &Place, span: &Span) -> Option<usize> {
        match place {
            Place::Variable(cell) => Some(*cell),
            Place::Cell(subscript) => self.cell(subscript),
            Place::Element(element) => {
                self.element(element, span);
                None
            }
        }
    }

    pub fn cell(&mut self, subscript: &Expression) -> Option<usize> {
        let cell = cell(self.number(subscript)?, self.outline.highest_cell);
        self.checked(&subscript.span, cell)
            .map(|cell| cell as usize)
    }

    /// One that is unknown stands as the lowest, which is always within bounds.
    pub fn subscripts(&mut self, element: &Element) -> Subscripts<Decimal> {
        let lowest = Decimal::from(self.outline.arrays.lowest as i32);
        let mut value = |subscript| self.number(subscript).unwrap_or(lowest);
        Subscripts {
            row: value(&element.row),
            column: element.column.as_deref().map(value),
        }
    }

    fn element(&mut self, element: &Element, span: &Span) {
        let (declared, at) = (&self.outline.arrays, self.subscripts(element));
        // Bounds that are too large are reported at their DIM.
        if !self.outline.computed_arrays[element.array.index()]
            && let Ok(shape) = arrays::shape(declared.bounds_of(element.array, &at), None)
        {
            self.checked(span, declared.offset(element.array, shape, at));
        }
    }
}
