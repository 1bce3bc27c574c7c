//! Finds the places where a program names a line by its number.

use std::ops::Range;

use crate::line_index::LineIndex;
use crate::syntax::{Operand, ParsedLine, Statement, parse_program};
use crate::tokenizer::Context;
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
    /// Perhaps to the line of that number, but the statement does not parse.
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
        for (span, number) in unparsed(tokens, statements) {
            if index.find(program, number, line).is_ok() {
                add(span, JumpTarget::Unparsed);
            }
        }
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

/// The whole numbers that follow a word outside the statements that parse, as in `RUN 20`,
/// `GO TO 20` or `ELSE 20`, each with its value.
fn unparsed(
    tokens: &[Token],
    statements: &ParsedLine,
) -> impl Iterator<Item = (Range<usize>, Value)> {
    let is_parsed = |at: usize| statements.iter().flatten().any(|it| it.span.contains(&at));
    let mut context = Context::Code;
    let mut is_word = move |token: Token| {
        context = context.after(token);
        context == Context::Code && (token.is_word() || token.letter().is_some())
    };
    let words = (0..tokens.len()).filter(move |&at| is_word(tokens[at]) && !is_parsed(at));
    words.filter_map(|word| {
        let digits = tokens[word + 1..]
            .iter()
            .take_while(|it| it.digit().is_some());
        let digits = String::from_iter(digits.filter_map(|it| it.character()));
        let number = Value::Number(digits.parse::<i32>().ok()?.into());
        Some((word + 1..word + 1 + digits.len(), number))
    })
}
