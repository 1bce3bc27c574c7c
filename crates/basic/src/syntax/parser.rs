//! The parser's entry points and cursor.

use super::{Expression, Operand, Spanned, Statement};
use crate::fault::{Cause, Span};
use crate::{Dialect, Fault, Model, Program, Token};

pub(super) type Parsed<T> = Result<T, Fault>;

/// The statements of a line. One that does not parse stands as its fault, which the
/// interpreter raises only on reaching it.
pub(crate) type ParsedLine = Vec<Parsed<Spanned<Statement>>>;

pub(crate) fn parse_program(program: &Program, model: &Model) -> Vec<ParsedLine> {
    let lines = program.lines().iter();
    lines.map(|line| parse_line(line.tokens(), model)).collect()
}

pub(crate) fn parse_line(tokens: &[Token], model: &Model) -> ParsedLine {
    let mut parser = Parser::new(tokens, model);
    if parser.is_pocket() && parser.peek() == Some(Token::QUOTE) {
        parser.quoted();
    }
    let mut statements = Vec::new();
    loop {
        while parser.eat(Token::COLON) {}
        if parser.peek().is_none() {
            return statements;
        }
        let start = parser.position;
        let guarded = ends_in_condition(&statements);
        let statement = parser.spanned(|parser| parser.statement(guarded));
        if statement.is_err() {
            parser.skip_statement(start);
            // The teletype's IF is one statement with what it guards, and fails true or false.
            while !parser.is_pocket() && ends_in_condition(&statements) {
                statements.pop();
            }
        }
        statements.push(statement);
    }
}

fn ends_in_condition(statements: &ParsedLine) -> bool {
    matches!(statements.last(), Some(Ok(last)) if matches!(last.node, Statement::If(_)))
}

/// A calculation, or one of the few statements that work at the keyboard.
pub(crate) fn parse_keyboard(tokens: &[Token], model: &Model) -> Parsed<Vec<Statement>> {
    Parser::whole(tokens, model, Parser::keyboard)
}

/// What is typed for a numeric `INPUT`.
pub(crate) fn parse_answer(tokens: &[Token], model: &Model) -> Parsed<Vec<Statement>> {
    let number: Expression = Parser::whole(tokens, model, Parser::expression)?;
    Ok(vec![Statement::Result(Operand::Number(number))])
}

/// What waits while an inner part of an expression is worked out.
#[derive(Clone, Copy, Default)]
pub(super) struct Pending {
    pub brackets: usize,
    pub values: usize,
    pub operators: usize,
}

pub(super) struct Parser<'a> {
    pub tokens: &'a [Token],
    pub position: usize,
    pub model: &'a Model,
    pub pending: Pending,
}

impl<'a> Parser<'a> {
    fn new(tokens: &'a [Token], model: &'a Model) -> Self {
        Parser {
            tokens,
            position: 0,
            model,
            pending: Pending::default(),
        }
    }

    fn whole<T>(
        tokens: &'a [Token],
        model: &'a Model,
        part: fn(&mut Self) -> Parsed<T>,
    ) -> Parsed<T> {
        if tokens.len() > model.line_steps {
            return Err(Cause::TooComplex(model.line_steps, "steps").into());
        }
        let mut parser = Parser::new(tokens, model);
        let parsed = part(&mut parser)?;
        match parser.peek() {
            None => Ok(parsed),
            Some(token) => parser.fail(Cause::Unexpected(token)),
        }
    }

    pub fn is_pocket(&self) -> bool {
        self.model.dialect == Dialect::Pocket
    }

    pub fn rest(&self) -> &'a [Token] {
        &self.tokens[self.position..]
    }

    pub fn peek(&self) -> Option<Token> {
        self.rest().first().copied()
    }

    pub fn at_statement_end(&self) -> bool {
        matches!(self.peek(), None | Some(Token::COLON))
    }

    pub fn eat(&mut self, token: Token) -> bool {
        self.take(|next| (next == token).then_some(())).is_some()
    }

    /// Moves past the next token if it has the given meaning.
    pub fn take<T>(&mut self, meaning: impl FnOnce(Token) -> Option<T>) -> Option<T> {
        let taken = self.peek().and_then(meaning)?;
        self.position += 1;
        Some(taken)
    }

    pub fn expect(&mut self, token: Token, description: &'static str) -> Parsed<()> {
        if self.eat(token) {
            Ok(())
        } else {
            self.fail(Cause::Expected(description))
        }
    }

    /// Blames the next token.
    pub fn fail<T>(&self, cause: Cause) -> Parsed<T> {
        Err(cause.at(self.position..self.tokens.len().min(self.position + 1)))
    }

    pub fn since(&self, start: usize) -> Span {
        start..self.position
    }

    pub fn spanned<T>(&mut self, part: impl FnOnce(&mut Self) -> Parsed<T>) -> Parsed<Spanned<T>> {
        let start = self.position;
        let node = part(self)?;
        Ok(Spanned {
            node,
            span: self.since(start),
        })
    }

    /// `part` if `token` comes next.
    pub fn after<T>(
        &mut self,
        token: Token,
        part: impl FnOnce(&mut Self) -> Parsed<T>,
    ) -> Parsed<Option<T>> {
        self.eat(token).then(|| part(self)).transpose()
    }

    /// One or more of `part`, with commas between.
    pub fn list<T>(&mut self, part: impl Fn(&mut Self) -> Parsed<T>) -> Parsed<Vec<T>> {
        let mut parts = vec![part(self)?];
        while self.eat(Token::COMMA) {
            parts.push(part(self)?);
        }
        Ok(parts)
    }

    /// The string that starts here. The line's end closes it too.
    pub fn quoted(&mut self) -> &'a [Token] {
        self.position += 1;
        let length = self
            .rest()
            .iter()
            .take_while(|&&token| token != Token::QUOTE)
            .count();
        let inside = &self.rest()[..length];
        self.position += length;
        self.eat(Token::QUOTE);
        inside
    }

    pub fn rest_of_line(&mut self) -> &'a [Token] {
        let rest = self.rest();
        self.position = self.tokens.len();
        rest
    }

    fn skip_statement(&mut self, start: usize) {
        self.position = start;
        self.pending = Pending::default();
        while !self.at_statement_end() {
            match self.peek() {
                Some(Token::QUOTE) => _ = self.quoted(),
                Some(Token::REM) => _ = self.rest_of_line(),
                _ => self.position += 1,
            }
        }
    }
}
