//! Operators, from the loosest binding to the tightest.

use super::parser::{Parsed, Parser, Pending};
use super::{Expression, Formula, Operand, Spanned};
use crate::Token;
use crate::fault::Cause;
use crate::operators::{Function, Operator, Relation};

type Level<'a> = fn(&mut Parser<'a>) -> Parsed<Expression>;

impl<'a> Parser<'a> {
    pub fn expression(&mut self) -> Parsed<Expression> {
        match self.operand()? {
            Operand::Number(number) => Ok(number),
            Operand::Text(text) => Err(Cause::NotNumber.at(text.span)),
        }
    }

    /// An expression whose whole part is a loop's bound, a count of beeps or the subscript of a
    /// cell that is assigned.
    pub fn whole_number(&mut self) -> Parsed<Expression> {
        self.expression().map(|number| self.rounded(number))
    }

    /// Where a jump goes: a line number or a label.
    pub fn destination(&mut self) -> Parsed<Operand> {
        Ok(match self.operand()? {
            Operand::Number(line) => Operand::Number(self.rounded(line)),
            label => label,
        })
    }

    /// The pocket computer rounds such a number as if to store it, so `FOR I=1 TO 3^2` goes to 9.
    fn rounded(&self, number: Expression) -> Expression {
        let has_guard_digits = matches!(number.node, Formula::Arithmetic(..) | Formula::Apply(..));
        if !self.is_pocket() || !has_guard_digits {
            return number;
        }
        Spanned {
            span: number.span.clone(),
            node: Formula::Apply(Function::Round, number.into()),
        }
    }

    /// An expression, or a string standing alone.
    pub fn operand(&mut self) -> Parsed<Operand> {
        let mut left = if self.at_text() {
            match self.text_comparison()? {
                Operand::Number(comparison) => comparison,
                text => return Ok(text),
            }
        } else {
            self.sum()?
        };
        while let Some(relation) = self.take(Relation::of) {
            let right = self.right_side(Self::sum)?;
            let span = left.span.start..right.span.end;
            left = Spanned {
                node: Formula::Compare(relation, left.into(), right.into()),
                span,
            };
        }
        Ok(Operand::Number(left))
    }

    fn text_comparison(&mut self) -> Parsed<Operand> {
        let left = self.text()?;
        let unequal = !self.is_pocket() && self.eat(Token::UNEQUAL);
        if !unequal && !self.eat(Token::EQUALS) {
            return match self.peek().and_then(Relation::of) {
                Some(_) => self.fail(Cause::Expected("`=`: strings have no order")),
                None => Ok(Operand::Text(left)),
            };
        }
        let right = self.text()?;
        let span = self.since(left.span.start);
        let mut node = Formula::SameText(left.node.into(), right.node.into());
        if unequal {
            let same = Spanned {
                node,
                span: span.clone(),
            };
            let zero = Expression::integer(0, span.clone());
            node = Formula::Compare(Relation::EQUAL, same.into(), zero.into());
        }
        Ok(Operand::Number(Spanned { node, span }))
    }

    fn sum(&mut self) -> Parsed<Expression> {
        let signs = [
            (Token::PLUS, Operator::Add),
            (Token::MINUS, Operator::Subtract),
        ];
        self.chain(&signs, Self::term, Self::term)
    }

    fn term(&mut self) -> Parsed<Expression> {
        let signs = [
            (Token::TIMES, Operator::Multiply),
            (Token::DIVIDE, Operator::Divide),
        ];
        self.chain(&signs, Self::signed_power, Self::signed_power)
    }

    fn signed_power(&mut self) -> Parsed<Expression> {
        self.signed(Self::power)
    }

    /// The pocket computer raises from right to left, the teletype from left to right.
    fn power(&mut self) -> Parsed<Expression> {
        let sign = self.power_sign();
        if self.is_pocket() {
            self.chain(&sign, Self::function, Self::signed_power)
        } else {
            self.chain(&sign, Self::primary, |parser| parser.signed(Self::primary))
        }
    }

    fn power_sign(&self) -> [(Token, Operator); 1] {
        [(Token::POWER, Operator::Power(self.model.functions))]
    }

    /// On the pocket computer a function takes a whole implied product: `SIN 2A` is SIN(2A).
    fn function(&mut self) -> Parsed<Expression> {
        match self.take_function() {
            Some(function) => self.apply(function, Self::function_operand),
            None => self.implied_product(),
        }
    }

    /// `^` binds tighter than a minus, so `EXP -X^2` is EXP(−(X²)), though `EXP X^2` is (EXP X)².
    fn function_operand(&mut self) -> Parsed<Expression> {
        while self.eat(Token::PLUS) {}
        match self.peek() {
            Some(Token::MINUS) => self.signed_power(),
            _ => self.function(),
        }
    }

    fn implied_product(&mut self) -> Parsed<Expression> {
        let mut product = self.primary()?;
        while self
            .peek()
            .is_some_and(|next| next == Token::PI || next.letter().is_some())
        {
            // The exponent of a later factor reaches as far as any other's: `2A^3B` is 2·A^(3B).
            let factor = self.right_side(|parser| {
                parser.chain(&parser.power_sign(), Self::primary, Self::signed_power)
            })?;
            product = combine(Operator::Multiply, product, factor);
        }
        // Assumed: only a variable or π can be a later factor. Published programs,
        // however tight for space, write `*` before a bracket or a function.
        match self.peek() {
            Some(next)
                if next == Token::OPEN || Function::of(next, self.model.dialect).is_some() =>
            {
                self.fail(Cause::MissingTimes)
            }
            Some(next) if next.digit().is_some() => self.fail(Cause::DigitAfterLetter),
            _ => Ok(product),
        }
    }

    fn signed(&mut self, unsigned: Level<'a>) -> Parsed<Expression> {
        while self.eat(Token::PLUS) {}
        if self.eat(Token::MINUS) {
            self.apply(Function::Negate, |parser| parser.signed(unsigned))
        } else {
            unsigned(self)
        }
    }

    pub fn take_function(&mut self) -> Option<Function> {
        let dialect = self.model.dialect;
        self.take(|token| Function::of(token, dialect))
    }

    /// Applies the function just read to the operand that follows.
    pub fn apply(
        &mut self,
        function: Function,
        operand: impl FnOnce(&mut Self) -> Parsed<Expression>,
    ) -> Parsed<Expression> {
        let start = self.position - 1;
        let operand = self.while_pending(
            Pending {
                operators: 1,
                ..Pending::default()
            },
            operand,
        )?;
        Ok(Spanned {
            node: Formula::Apply(function, operand.into()),
            span: self.since(start),
        })
    }

    fn chain(
        &mut self,
        signs: &[(Token, Operator)],
        first: Level<'a>,
        later: Level<'a>,
    ) -> Parsed<Expression> {
        let mut left = first(self)?;
        while let Some(&(_, operator)) = self.take(|next| signs.iter().find(|sign| sign.0 == next))
        {
            left = combine(operator, left, self.right_side(later)?);
        }
        Ok(left)
    }

    fn right_side(&mut self, level: Level<'a>) -> Parsed<Expression> {
        self.while_pending(
            Pending {
                values: 1,
                operators: 1,
                brackets: 0,
            },
            level,
        )
    }

    // Assumed: overfilling one of the machine's stacks is error 1.
    pub fn while_pending<T>(
        &mut self,
        more: Pending,
        part: impl FnOnce(&mut Self) -> Parsed<T>,
    ) -> Parsed<T> {
        let before = self.pending;
        self.pending.brackets += more.brackets;
        self.pending.values += more.values;
        self.pending.operators += more.operators;
        let stacks = [
            (
                self.pending.brackets,
                self.model.nested_brackets,
                "open brackets",
            ),
            (
                self.pending.values,
                self.model.pending_values,
                "values wait",
            ),
            (
                self.pending.operators,
                self.model.pending_operators,
                "operators wait",
            ),
        ];
        let parsed = match stacks.into_iter().find(|(depth, limit, _)| depth > limit) {
            Some((_, limit, what)) => self.fail(Cause::TooComplex(limit, what)),
            None => part(self),
        };
        self.pending = before;
        parsed
    }
}

fn combine(operator: Operator, left: Expression, right: Expression) -> Expression {
    let span = left.span.start..right.span.end;
    Spanned {
        node: Formula::Arithmetic(operator, left.into(), right.into()),
        span,
    }
}
