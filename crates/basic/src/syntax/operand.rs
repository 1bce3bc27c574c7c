//! Numbers, strings, variables and brackets.

use super::parser::{Parsed, Parser, Pending};
use super::{Element, Expression, Formula, Letter, Numeral, Place, Spanned, Target, TextOperand};
use crate::fault::Cause;
use crate::operators::Function;
use crate::variables::NAMED_CELLS;
use crate::{Decimal, Dialect, Token};

const A: Letter = Letter(0);

/// Parses what is inside `A( )`, which is rounded only where the cell is assigned.
type Subscript<'a> = fn(&mut Parser<'a>) -> Parsed<Expression>;

impl<'a> Parser<'a> {
    pub fn primary(&mut self) -> Parsed<Expression> {
        if let Some(function) = self.take_function() {
            return match self.is_pocket() {
                true => self.fail(Cause::MissingTimes),
                false => self.apply(function, |parser| parser.bracketed(Self::expression)),
            };
        }
        self.spanned(|parser| match parser.peek() {
            Some(Token::OPEN) => Ok(parser.bracketed(Self::expression)?.node),
            Some(Token::POINT | Token::EXPONENT) => parser.number(),
            Some(next) if next.digit().is_some() => parser.number(),
            _ if parser.at_text() => parser.fail(Cause::NotNumber),
            Some(next) if next.letter().is_some() => {
                parser.place(Self::expression).map(Formula::Read)
            }
            _ if parser.eat(Token::PI) => Ok(Formula::Number(Decimal::PI)),
            _ if parser.eat(Token::RND) => parser.argument().map(|_ignored| Formula::Random),
            _ if parser.eat(Token::FN) => Ok(Formula::Call(parser.letter()?, parser.argument()?)),
            Some(next) if Function::of(next, Dialect::Pocket).is_some() => {
                parser.fail(parser.lacks(next.to_string()))
            }
            _ => parser.fail(Cause::Expected("a number, a variable or `(`")),
        })
    }

    fn number(&mut self) -> Parsed<Formula> {
        let start = self.position;
        let mut text = String::new();
        let mut digits = |parser: &mut Self, lead: &str| {
            text.push_str(lead);
            while let Some(digit) = parser.take(Token::digit) {
                text.push(char::from(b'0' + digit));
            }
        };
        digits(
            self,
            if self.peek() == Some(Token::EXPONENT) {
                "1"
            } else {
                ""
            },
        );
        if self.eat(Token::POINT) {
            digits(self, ".");
        }
        if self.eat(Token::EXPONENT) {
            let signed = self
                .rest()
                .get(1)
                .is_some_and(|next| next.digit().is_some());
            let negative = signed && self.eat(Token::MINUS);
            _ = signed && !negative && self.eat(Token::PLUS);
            digits(self, if negative { "E-0" } else { "E0" });
        }
        match Numeral::parse(&text, self.model.dialect) {
            Ok(Numeral {
                value,
                warning: None,
            }) => Ok(Formula::Number(value)),
            Ok(numeral) => Ok(Formula::OutOfRange(numeral)),
            Err(cause) => Err(cause.at(self.since(start))),
        }
    }

    /// `part` in brackets. The pocket computer closes them itself where a statement ends.
    pub fn bracketed<T>(&mut self, part: impl FnOnce(&mut Self) -> Parsed<T>) -> Parsed<T> {
        self.expect(Token::OPEN, "`(`")?;
        let inside = self.while_pending(
            Pending {
                brackets: 1,
                ..Pending::default()
            },
            part,
        )?;
        if !(self.is_pocket() && self.at_statement_end()) {
            self.expect(Token::CLOSE, "`)`")?;
        }
        Ok(inside)
    }

    pub fn at_bracket(&self) -> bool {
        self.peek() == Some(Token::OPEN)
    }

    fn argument(&mut self) -> Parsed<Option<Box<Expression>>> {
        self.at_bracket()
            .then(|| self.bracketed(Self::expression).map(Box::new))
            .transpose()
    }

    pub fn letter(&mut self) -> Parsed<Letter> {
        match self.take(Token::letter) {
            Some(letter) => Ok(Letter(letter)),
            None => self.fail(Cause::Expected("a variable")),
        }
    }

    /// A variable with no subscript, as the number of its cell.
    pub fn variable(&mut self) -> Parsed<usize> {
        let letter = self.letter()?.index();
        let digit = if self.is_pocket() {
            None
        } else {
            self.take(Token::digit)
        };
        Ok(1 + digit.map_or(letter, |digit| {
            NAMED_CELLS + letter * 10 + usize::from(digit)
        }))
    }

    pub fn place(&mut self, subscript: Subscript<'a>) -> Parsed<Place> {
        let start = self.position;
        if self.rest().get(1) != Some(&Token::OPEN) {
            return self.variable().map(Place::Variable);
        }
        if !self.is_pocket() {
            return self.element().map(Place::Element);
        }
        match self.letter()? {
            A => Ok(Place::Cell(self.bracketed(subscript)?.into())),
            other => {
                let name = other.name();
                let lacking = format!("array {name}(), and a product is written `{name}*(`");
                Err(self.lacks(lacking).at(start..self.position + 1))
            }
        }
    }

    pub fn element(&mut self) -> Parsed<Element> {
        let array = self.letter()?;
        if self.peek() == Some(Token::DOLLAR) {
            return self.fail(self.lacks("arrays of strings"));
        }
        self.bracketed(|parser| {
            let row = parser.expression()?.into();
            let column = parser.after(Token::COMMA, Self::expression)?.map(Box::new);
            Ok(Element { array, row, column })
        })
    }

    pub fn at_text(&self) -> bool {
        match self.rest() {
            [Token::QUOTE, ..] => true,
            [letter, Token::DOLLAR, ..] => letter.letter().is_some(),
            _ => false,
        }
    }

    pub fn text(&mut self) -> Parsed<Spanned<TextOperand>> {
        if !self.at_text() {
            return self.fail(Cause::Expected("a string"));
        }
        self.spanned(|parser| match parser.peek() {
            Some(Token::QUOTE) => Ok(TextOperand::Literal(parser.quoted().to_vec())),
            _ => parser.text_variable(Self::expression),
        })
    }

    fn text_variable(&mut self, subscript: Subscript<'a>) -> Parsed<TextOperand> {
        let start = self.position;
        let letter = self.letter()?;
        self.expect(Token::DOLLAR, "`$`")?;
        if self.at_bracket() && !(self.is_pocket() && letter == A) {
            let lacking = match self.is_pocket() {
                true => format!("string array {}$()", letter.name()),
                false => "arrays of strings".to_owned(),
            };
            return Err(self.lacks(lacking).at(start..self.position + 1));
        }
        Ok(if !self.is_pocket() {
            TextOperand::Variable(letter)
        } else if letter == A && self.at_bracket() {
            TextOperand::Cell(self.bracketed(subscript)?)
        } else {
            TextOperand::Cell(Expression::integer(letter.index() + 1, self.since(start)))
        })
    }

    // Assumed: every statement that names a cell rounds its subscript as an assignment does.
    pub fn target(&mut self) -> Parsed<Target> {
        if self.at_text() {
            self.spanned(|parser| parser.text_variable(Self::whole_number))
                .map(Target::Text)
        } else {
            self.spanned(|parser| parser.place(Self::whole_number))
                .map(Target::Number)
        }
    }
}
