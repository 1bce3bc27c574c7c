//! Statements that both dialects have, and the pocket computer's own.

use super::parser::{Parsed, Parser};
use super::{
    Assignment, Expression, Formula, LoopHead, Operand, Place, Spanned, Statement, Target, Transfer,
};
use crate::fault::Cause;
use crate::operators::Relation;
use crate::{Angle, Token};

impl Parser<'_> {
    /// One statement, up to its `:`. It is `guarded` if it comes straight after `IF`.
    pub fn statement(&mut self, guarded: bool) -> Parsed<Statement> {
        let statement = self.statement_body(guarded)?;
        match self.peek() {
            Some(next) if next != Token::COLON && !matches!(statement, Statement::If(_)) => {
                self.fail(Cause::Unexpected(next))
            }
            _ => Ok(statement),
        }
    }

    fn statement_body(&mut self, guarded: bool) -> Parsed<Statement> {
        let start = self.position;
        let Some(keyword) = self.take(|token| token.is_word().then_some(token)) else {
            return match self.peek().and_then(Token::letter) {
                Some(_) if guarded && self.is_pocket() => self.fail(Cause::MissingLet),
                Some(_) => self.list(Self::assignment).map(Statement::Let),
                None if start == 0 && self.peek() == Some(Token::QUOTE) => {
                    self.fail(self.lacks("labels"))
                }
                None => self.fail(Cause::Expected("a statement")),
            };
        };
        Ok(match keyword {
            Token::LET => Statement::Let(self.list(Self::assignment)?),
            Token::IF => self.condition()?,
            Token::THEN if guarded => self.then()?,
            Token::GOTO => Statement::Goto(self.destination()?),
            Token::GOSUB => Statement::Gosub(self.destination()?),
            Token::RETURN => Statement::Return,
            Token::FOR => self.loop_head()?,
            Token::NEXT => Statement::Next(self.counter()?),
            Token::STOP => Statement::Stop,
            Token::END => Statement::End,
            Token::REM => {
                self.rest_of_line();
                Statement::Remark
            }
            Token::RUN
            | Token::NEW
            | Token::MEM
            | Token::LIST
            | Token::CONT
            | Token::DEBUG
            | Token::CSAVE
            | Token::CLOAD => {
                return Err(Cause::Command(keyword).at(self.since(start)));
            }
            _ if self.is_pocket() => self.pocket_statement(keyword)?,
            _ => self.teletype_statement(keyword)?,
        })
    }

    fn pocket_statement(&mut self, keyword: Token) -> Parsed<Statement> {
        Ok(match keyword {
            Token::PRINT if self.eat(Token::HASH) => self.cell_transfer(Transfer::Save)?,
            Token::INPUT if self.eat(Token::HASH) => self.cell_transfer(Transfer::Load)?,
            Token::PRINT | Token::PAUSE => self.print(keyword == Token::PRINT)?,
            Token::INPUT => self.input()?,
            Token::USING => Statement::Using(self.mask()?),
            Token::BEEP => Statement::Beep(self.whole_number()?),
            Token::AREAD => Statement::Aread(self.target()?),
            Token::CHAIN => {
                Statement::Chain(self.text()?, self.after(Token::COMMA, Self::destination)?)
            }
            Token::CLEAR => Statement::Clear,
            Token::DEGREE => Statement::Angle(Angle::Degree),
            Token::RADIAN => Statement::Angle(Angle::Radian),
            Token::GRAD => Statement::Angle(Angle::Grad),
            _ => return Err(Cause::Expected("a statement").at(self.since(self.position - 1))),
        })
    }

    /// What may be typed in RUN and DEF mode.
    pub fn keyboard(&mut self) -> Parsed<Vec<Statement>> {
        match *self.rest() {
            [Token::CLEAR] => {
                self.position += 1;
                Ok(vec![Statement::Clear])
            }
            [
                Token::DEGREE | Token::RADIAN | Token::GRAD | Token::CHAIN,
                ..,
            ]
            | [Token::PRINT | Token::INPUT, Token::HASH, ..] => Ok(vec![self.statement(false)?]),
            [keyword, ..] if keyword.is_pocket_statement() => {
                self.fail(Cause::NotAtKeyboard(keyword))
            }
            _ => self.list(Self::calculation),
        }
    }

    /// An expression, or an assignment whose value shows.
    fn calculation(&mut self) -> Parsed<Statement> {
        let start = self.position;
        let is_assignment = self.target().is_ok() && self.peek() == Some(Token::EQUALS);
        self.position = start;
        match is_assignment {
            true => self.assignment().map(Statement::AssignedResult),
            false => self.operand().map(Statement::Result),
        }
    }

    fn assignment(&mut self) -> Parsed<Assignment> {
        let target = self.target()?;
        if self.peek().is_some_and(|next| next.digit().is_some()) {
            return self.fail(Cause::DigitAfterLetter);
        }
        self.expect(
            Token::EQUALS,
            "`=` after a variable, or a keyword before it",
        )?;
        Ok(match target {
            Target::Number(place) => Assignment::Number(place, self.expression()?),
            Target::Text(variable) => Assignment::Text(variable, self.text()?),
        })
    }

    fn condition(&mut self) -> Parsed<Statement> {
        let condition = self.operand()?;
        // With no LET, `IF X>0 A=1` reads as the one condition `X>0A=1`.
        let swallowed = self.is_pocket() && ends_like_assignment(&condition);
        if swallowed && (self.at_statement_end() || self.peek() == Some(Token::COMMA)) {
            Err(Cause::MissingLet.at(condition.span().clone()))
        } else if self.at_statement_end() {
            self.fail(Cause::Expected("a statement after the condition"))
        } else {
            Ok(Statement::If(condition))
        }
    }

    fn then(&mut self) -> Parsed<Statement> {
        let next = self.peek();
        if !self.is_pocket() && next.and_then(Token::digit).is_none() {
            self.statement_body(false)
        } else if next.is_some_and(|token| token.byte() >= Token::RUN.byte()) {
            self.fail(Cause::StatementAfterThen)
        } else {
            self.destination().map(Statement::Goto)
        }
    }

    fn loop_head(&mut self) -> Parsed<Statement> {
        let counter = self.counter()?;
        self.expect(Token::EQUALS, "`=`")?;
        let from = self.expression()?;
        self.expect(Token::TO, "`TO`")?;
        let limit = self.whole_number()?;
        let step = self.after(Token::STEP, Self::whole_number)?;
        Ok(Statement::For(Box::new(LoopHead {
            counter,
            from,
            limit,
            step,
        })))
    }

    fn counter(&mut self) -> Parsed<Spanned<Place>> {
        self.spanned(|parser| match parser.is_pocket() {
            true => parser.place(Self::whole_number),
            false => parser.variable().map(Place::Variable),
        })
    }

    fn cell_transfer(&mut self, transfer: Transfer) -> Parsed<Statement> {
        let name = self.text()?;
        let first = match self.after(Token::SEMICOLON, Self::target)? {
            Some(Target::Number(place)) => place.subscript(),
            Some(Target::Text(Spanned {
                node: super::TextOperand::Cell(subscript),
                ..
            })) => Some(subscript),
            _ => None,
        };
        let first = first.unwrap_or_else(|| Expression::integer(1, name.span.clone()));
        Ok(Statement::Cells(transfer, name, first))
    }
}

/// Whether it reads `…V=value`, as an assignment does.
pub(crate) fn ends_like_assignment(operand: &Operand) -> bool {
    fn ends_in_variable(expression: &Expression) -> bool {
        match &expression.node {
            Formula::Read(_) => true,
            Formula::Arithmetic(_, _, last)
            | Formula::Compare(_, _, last)
            | Formula::Apply(_, last) => ends_in_variable(last),
            _ => false,
        }
    }
    matches!(operand, Operand::Number(Spanned { node: Formula::Compare(Relation::EQUAL, left, _), .. }) if ends_in_variable(left))
}
