//! The shapes of statements and expressions.

use super::{Datum, Numeral};
use crate::arrays::Subscripts;
use crate::fault::Span;
use crate::operators::{Function, Operator, Relation};
use crate::output::Layout;
use crate::{Angle, Decimal, Prompt, Text, Token, Value};

/// A letter's place in the alphabet, from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Letter(pub u8);

impl Letter {
    pub fn index(self) -> usize {
        self.0.into()
    }

    pub fn name(self) -> char {
        char::from(b'A' + self.0)
    }
}

/// A node and the tokens it was read from.
#[derive(Clone, Debug)]
pub(crate) struct Spanned<T> {
    pub node: T,
    pub span: Span,
}

pub(crate) type Expression = Spanned<Formula>;

#[derive(Clone, Debug)]
pub(crate) enum Formula {
    Number(Decimal),
    /// A number that is written too large or too small for the teletype, which warns of it.
    OutOfRange(Numeral),
    Read(Place),
    Apply(Function, Box<Expression>),
    Arithmetic(Operator, Box<Expression>, Box<Expression>),
    Compare(Relation, Box<Expression>, Box<Expression>),
    SameText(Box<TextOperand>, Box<TextOperand>),
    Random,
    Call(Letter, Option<Box<Expression>>),
}

/// Somewhere a value is kept.
#[derive(Clone, Debug)]
pub(crate) enum Place {
    /// A named cell: 1 for `A`, 26 for `Z`, and on the teletype 27 for `A0` and so on.
    Variable(usize),
    /// `A( )` on the pocket computer.
    Cell(Box<Expression>),
    /// An array element on the teletype.
    Element(Element),
}

#[derive(Clone, Debug)]
pub(crate) struct Element {
    pub array: Letter,
    pub row: Box<Expression>,
    pub column: Option<Box<Expression>>,
}

#[derive(Clone, Debug)]
pub(crate) enum TextOperand {
    Literal(Vec<Token>),
    /// A cell read as a string, by its subscript.
    Cell(Expression),
    /// A string variable on the teletype, where it is apart from the numbers.
    Variable(Letter),
}

#[derive(Clone, Debug)]
pub(crate) enum Operand {
    Number(Expression),
    Text(Spanned<TextOperand>),
}

impl Operand {
    /// Its value, where the text of the program fixes it.
    pub fn constant(&self) -> Option<Value> {
        match self {
            Operand::Number(number) => number.constant().map(Value::Number),
            Operand::Text(Spanned {
                node: TextOperand::Literal(tokens),
                ..
            }) => Some(Value::Text(Text::new(tokens))),
            Operand::Text(_) => None,
        }
    }

    pub fn span(&self) -> &Span {
        match self {
            Operand::Number(number) => &number.span,
            Operand::Text(text) => &text.span,
        }
    }
}

/// A variable that is given a value.
#[derive(Clone, Debug)]
pub(crate) enum Target {
    Number(Spanned<Place>),
    Text(Spanned<TextOperand>),
}

impl Target {
    pub fn span(&self) -> &Span {
        match self {
            Target::Number(place) => &place.span,
            Target::Text(variable) => &variable.span,
        }
    }
}

/// A prompt of `INPUT`, and the variables that one reply fills: on the pocket computer just one.
#[derive(Clone, Debug)]
pub(crate) struct Question {
    pub prompt: Prompt,
    pub targets: Vec<Target>,
}

#[derive(Clone, Debug)]
pub(crate) enum Assignment {
    Number(Spanned<Place>, Expression),
    Text(Spanned<TextOperand>, Spanned<TextOperand>),
}

#[derive(Clone, Debug)]
pub(crate) enum Item {
    Value(Operand),
    Using(Option<Spanned<TextOperand>>),
    Tab(Expression),
    NextZone,
    NewLine,
}

#[derive(Clone, Debug)]
pub(crate) struct LoopHead {
    pub counter: Spanned<Place>,
    pub from: Expression,
    pub limit: Expression,
    pub step: Option<Expression>,
}

/// Which way `PRINT#` and `INPUT#` move cells.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Transfer {
    Save,
    Load,
}

#[derive(Clone, Debug)]
pub(crate) enum Statement {
    Let(Vec<Assignment>),
    /// The statements that it guards follow it in the line.
    If(Operand),
    Goto(Operand),
    Gosub(Operand),
    Return,
    For(Box<LoopHead>),
    Next(Spanned<Place>),
    Input(Vec<Question>),
    Print {
        items: Vec<Item>,
        layout: Layout,
        waits: bool,
    },
    Using(Option<Spanned<TextOperand>>),
    Beep(Expression),
    Aread(Target),
    Stop,
    End,
    Remark,
    Clear,
    Angle(Angle),
    Chain(Spanned<TextOperand>, Option<Operand>),
    Cells(Transfer, Spanned<TextOperand>, Expression),
    /// A value typed at the keyboard.
    Result(Operand),
    /// An assignment typed at the keyboard, which shows what it has stored.
    AssignedResult(Assignment),

    // The teletype's own.
    Type(Vec<Item>),
    On(Expression, Vec<Spanned<Decimal>>),
    Dim(Vec<Spanned<Element>>),
    Base(usize),
    Read(Vec<Target>),
    Data(Vec<Datum>),
    Restore,
    Randomize,
    Define(Letter, Option<usize>, Expression),
}

impl Expression {
    pub fn integer(value: usize, span: Span) -> Expression {
        Spanned {
            node: Formula::Number(Decimal::from(value as i32)),
            span,
        }
    }

    /// Its value, where it is plain arithmetic on numbers.
    pub fn constant(&self) -> Option<Decimal> {
        match &self.node {
            Formula::Number(number) => Some(*number),
            Formula::Apply(Function::Negate, operand) => Some(-operand.constant()?),
            Formula::Apply(Function::Round, operand) => operand.constant()?.round().ok(),
            Formula::Arithmetic(operator, left, right) => {
                operator.apply(left.constant()?, right.constant()?).ok()
            }
            _ => None,
        }
    }
}

impl Element {
    /// Its subscripts, where the text of the program fixes them.
    pub fn constant(&self) -> Option<Subscripts<Decimal>> {
        let subscripts = Subscripts {
            row: &self.row,
            column: self.column.as_ref(),
        };
        subscripts
            .try_map(|subscript| subscript.constant().ok_or(()))
            .ok()
    }
}

impl Place {
    /// Its cell, if it has a name.
    pub fn variable(&self) -> Option<usize> {
        match self {
            Place::Variable(cell) => Some(*cell),
            _ => None,
        }
    }
}

impl Spanned<Place> {
    /// The subscript by which `A( )` reaches this place.
    pub fn subscript(&self) -> Option<Expression> {
        match &self.node {
            Place::Variable(cell) => Some(Expression::integer(*cell, self.span.clone())),
            Place::Cell(subscript) => Some(Spanned::clone(subscript)),
            Place::Element(_) => None,
        }
    }
}
