//! Statements that only the teletype has.

use super::parser::{Parsed, Parser};
use super::{Datum, Statement};
use crate::Token;
use crate::fault::Cause;

impl Parser<'_> {
    pub fn teletype_statement(&mut self, keyword: Token) -> Parsed<Statement> {
        Ok(match keyword {
            Token::PRINT => self.teletype_print()?,
            Token::INPUT => self.input()?,
            Token::ON => self.choice()?,
            Token::DIM => Statement::Dim(self.list(|parser| parser.spanned(Self::element))?),
            Token::OPTION => self.base()?,
            Token::READ => Statement::Read(self.list(Self::target)?),
            Token::DATA => Statement::Data(Datum::split(self.rest_of_line())),
            Token::RESTORE => Statement::Restore,
            Token::RANDOMIZE => Statement::Randomize,
            Token::DEF => self.definition()?,
            _ => {
                let cause = match keyword.is_pocket_statement() {
                    true => self.lacks(keyword.to_string()),
                    false => Cause::Expected("a statement"),
                };
                return Err(cause.at(self.since(self.position - 1)));
            }
        })
    }

    fn choice(&mut self) -> Parsed<Statement> {
        let selector = self.expression()?;
        if !self.eat(Token::THEN) {
            self.expect(Token::GOTO, "`GOTO`")?;
        }
        let line = |parser: &mut Self| {
            let target = parser.expression()?;
            target
                .constant()
                .ok_or(Cause::Expected("a line number").at(target.span))
        };
        Ok(Statement::On(
            selector,
            self.list(|parser| parser.spanned(line))?,
        ))
    }

    fn base(&mut self) -> Parsed<Statement> {
        self.expect(Token::BASE, "`BASE`")?;
        match self.take(|token| token.digit().filter(|&digit| digit < 2)) {
            Some(lowest) => Ok(Statement::Base(lowest.into())),
            None => self.fail(Cause::Expected("0 or 1")),
        }
    }

    fn definition(&mut self) -> Parsed<Statement> {
        self.expect(Token::FN, "`FN`")?;
        let name = self.letter()?;
        let parameter = self
            .at_bracket()
            .then(|| self.bracketed(Self::variable))
            .transpose()?;
        self.expect(Token::EQUALS, "`=`")?;
        Ok(Statement::Define(name, parameter, self.expression()?))
    }
}
