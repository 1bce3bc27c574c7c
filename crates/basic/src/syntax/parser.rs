//! The parser's entry points and cursor.

use super::diagnosis::Failure;
use super::{Expression, Operand, Spanned, Statement, other_model};
use crate::fault::{Cause, Span};
use crate::{Dialect, Fault, Model, Program, Token};

pub(super) type Parsed<T> = Result<T, Fault>;

/// The statements of a line. One that does not parse stands as its fault, which the
/// interpreter raises only on reaching it.
pub(crate) type ParsedLine = Vec<Parsed<Spanned<Statement>>>;

pub(crate) fn parse_program(program: &Program, model: &Model) -> Vec<ParsedLine> {
    let lines = program
        .lines()
        .iter()
        .map(|line| (line.number(), line.tokens()));
    let parsed = lines.clone().map(|(_, tokens)| explained(tokens, model));
    let mut parsed: Vec<_> = parsed.collect();
    other_model::offer(&mut parsed, lines, model);
    parsed
}

/// The faults of a line that is part of no program, each placed where the parser stopped.
pub(crate) fn line_faults(tokens: &[Token], model: &Model) -> Vec<Fault> {
    let parsed = statements(tokens, model, |fault, _| fault)
        .into_iter()
        .enumerate();
    let faults = parsed.filter_map(|(index, statement)| {
        let span = statement.err()?.span;
        let (tokens, model) = (tokens.to_vec(), *model);
        Some(
            Cause::Unexplained(
                Unexplained {
                    tokens,
                    model,
                    index,
                }
                .into(),
            )
            .at(span),
        )
    });
    faults.collect()
}

/// A statement that does not parse. Finding the cause takes 30 times as long as parsing, so it
/// waits until it is asked for: a reader of listings tries thousands of spellings, and never asks.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Unexplained {
    tokens: Vec<Token>,
    model: Model,
    /// Which of the line's statements it is.
    index: usize,
}

impl Unexplained {
    pub fn cause(&self) -> Cause {
        let mut parsed = [explained(&self.tokens, &self.model)];
        other_model::offer(&mut parsed, [(1, &*self.tokens)].into_iter(), &self.model);
        let statement = parsed[0].swap_remove(self.index);
        statement.expect_err("it did not parse before").cause
    }
}

pub(super) fn parses(tokens: &[Token], model: &Model) -> bool {
    statements(tokens, model, |fault, _| fault)
        .iter()
        .all(Result::is_ok)
}

fn explained(tokens: &[Token], model: &Model) -> ParsedLine {
    statements(tokens, model, |fault, span| {
        let failure = Failure {
            tokens,
            span,
            dialect: model.dialect,
            parses: &|tokens| parses(tokens, model),
        };
        failure.explain(fault)
    })
}

/// `explain` is given each fault, and the tokens between the colons round it.
fn statements(
    tokens: &[Token],
    model: &Model,
    explain: impl Fn(Fault, Span) -> Fault,
) -> ParsedLine {
    let mut parser = Parser::new(tokens, model);
    if parser.is_pocket() && parser.peek() == Some(Token::QUOTE) {
        parser.quoted();
    }
    let mut statements = Vec::new();
    let mut after_colon = 0;
    loop {
        while parser.eat(Token::COLON) {}
        if parser.peek().is_none() {
            return statements;
        }
        let start = parser.position;
        let guarded = ends_in_condition(&statements);
        if !guarded {
            after_colon = start;
        }
        match parser.spanned(|parser| parser.statement(guarded)) {
            Ok(statement) => statements.push(Ok(statement)),
            Err(fault) => {
                parser.skip_statement(start);
                // The teletype's IF is one statement with what it guards, and fails true or false.
                while !parser.is_pocket() && ends_in_condition(&statements) {
                    statements.pop();
                }
                statements.push(Err(explain(fault, parser.since(after_colon))));
            }
        }
    }
}

fn ends_in_condition(statements: &ParsedLine) -> bool {
    matches!(statements.last(), Some(Ok(last)) if matches!(last.node, Statement::If(_)))
}

/// A calculation, or one of the few statements that work at the keyboard.
pub(crate) fn parse_keyboard(tokens: &[Token], model: &Model) -> Parsed<Vec<Statement>> {
    let parse = |tokens: &[Token]| Parser::whole(tokens, model, Parser::keyboard);
    let failure = Failure {
        tokens,
        span: 0..tokens.len(),
        dialect: model.dialect,
        parses: &|tokens| parse(tokens).is_ok(),
    };
    parse(tokens).map_err(|fault| failure.explain(fault))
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
    pub fn new(tokens: &'a [Token], model: &'a Model) -> Self {
        Parser {
            tokens,
            position: 0,
            model,
            pending: Pending::default(),
        }
    }

    pub fn whole<T>(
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

    pub fn lacks(&self, what: impl Into<String>) -> Cause {
        Cause::lacks(self.model.dialect, what)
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
