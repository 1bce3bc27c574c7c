//! Finds the places where a program names a line by its number.

use std::ops::Range;

use crate::line_index::LineIndex;
use crate::syntax::{Operand, ParsedLine, Statement, parse_program};
use crate::{Model, Program, Token, Value};

/// Some tokens that stand for a line number.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Jump {
    /// The index of the line that holds them.
    pub line: usize,
    /// The tokens, without any brackets round a plain number.
    pub span: Range<usize>,
    /// Where they lead.
    pub target: JumpTarget,
}

/// Where a [`Jump`] leads.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum JumpTarget {
    /// To the line with this index.
    Line(usize),
    /// To a line of this number, which the program lacks.
    Missing(i64),
    /// To wherever an expression says.
    Computed,
    /// Into the program that `CHAIN` loads.
    Chained,
    /// Nowhere as yet, since the statement does not parse.
    Unparsed,
}

/// Every jump by number, line by line. Jumps to labels are left out.
pub fn jumps(program: &Program, model: &Model) -> Vec<Jump> {
    let index = LineIndex::new(program);
    let mut jumps = Vec::new();
    for (line, statements) in parse_program(program, model).iter().enumerate() {
        let tokens = program.lines()[line].tokens();
        let mut add = |span, target| jumps.push(Jump { line, span, target });
        let resolve = |span: &Range<usize>, value| match (numeral(tokens, span), value) {
            (Some(numeral), Some(Value::Number(number))) => {
                let missing = JumpTarget::Missing(number.to_integer().unwrap_or(i64::MAX));
                let found = index.find(program, Value::Number(number), line);
                (numeral, found.map_or(missing, JumpTarget::Line))
            }
            _ => (span.clone(), JumpTarget::Computed),
        };
        for statement in statements.iter().flatten() {
            match &statement.node {
                Statement::Goto(to @ Operand::Number(_))
                | Statement::Gosub(to @ Operand::Number(_)) => {
                    let (span, target) = resolve(to.span(), to.constant());
                    add(span, target);
                }
                Statement::On(_, choices) => {
                    for choice in choices {
                        let (span, target) =
                            resolve(&choice.span, Some(Value::Number(choice.node)));
                        add(span, target);
                    }
                }
                Statement::Chain(_, Some(Operand::Number(start))) => {
                    add(start.span.clone(), JumpTarget::Chained);
                }
                _ => {}
            }
        }
        unparsed(tokens, statements).for_each(|span| add(span, JumpTarget::Unparsed));
    }
    jumps
}

/// The plain number that an expression is, if it is one.
fn numeral(tokens: &[Token], expression: &Range<usize>) -> Option<Range<usize>> {
    let mut inside =
        (expression.clone()).filter(|&at| !matches!(tokens[at], Token::OPEN | Token::CLOSE));
    let first = inside.next()?;
    let numeral = first..inside.next_back().unwrap_or(first) + 1;
    let is_numeric =
        |&it: &Token| it.digit().is_some() || matches!(it, Token::POINT | Token::EXPONENT);
    tokens[numeral.clone()]
        .iter()
        .all(is_numeric)
        .then_some(numeral)
}

/// The digits after each word that takes a line number, outside the statements that parse.
fn unparsed(tokens: &[Token], statements: &ParsedLine) -> impl Iterator<Item = Range<usize>> {
    const WORDS: [Token; 7] = [
        Token::GOTO,
        Token::GOSUB,
        Token::THEN,
        Token::RESTORE,
        Token::RUN,
        Token::LIST,
        Token::DEBUG,
    ];
    let is_parsed = |at: usize| statements.iter().flatten().any(|it| it.span.contains(&at));
    let words = (0..tokens.len()).filter(move |&at| WORDS.contains(&tokens[at]) && !is_parsed(at));
    let digits = |at: usize| tokens[at..].iter().map_while(|it| it.digit()).count();
    words
        .map(move |at| at + 1..at + 1 + digits(at + 1))
        .filter(|span| !span.is_empty())
}
