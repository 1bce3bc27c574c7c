//! Statements that only the teletype has.

use super::Statement;
use super::parser::{Parsed, Parser};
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
            Token::DATA => Statement::Data(self.rest_of_line().to_vec()),
            Token::RESTORE => Statement::Restore,
            Token::RANDOMIZE => Statement::Randomize,
            Token::DEF => self.definition()?,
            _ => {
                let cause = match keyword.is_pocket_statement() {
                    true => Cause::PocketOnly(keyword.to_string()),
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

/// Splits `DATA`, or a reply to `INPUT`, at the commas outside quotes and brackets.
pub(crate) fn split_items(tokens: &[Token]) -> Vec<Vec<Token>> {
    let (mut quoted, mut depth) = (false, 0);
    let items = tokens.split(|&token| {
        match token {
            Token::QUOTE => quoted = !quoted,
            Token::OPEN if !quoted => depth += 1,
            Token::CLOSE if !quoted => depth -= 1,
            _ => {}
        }
        token == Token::COMMA && !quoted && depth <= 0
    });
    items.map(bare).collect()
}

/// An item without the blanks and quotes round it.
fn bare(mut item: &[Token]) -> Vec<Token> {
    while let [Token::SPACE, rest @ ..] | [rest @ .., Token::SPACE] = item {
        item = rest;
    }
    match item {
        [Token::QUOTE, inside @ .., Token::QUOTE] => inside.to_vec(),
        _ => item.to_vec(),
    }
}
