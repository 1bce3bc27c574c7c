//! Finds what runs, but probably not as its author meant.

use std::collections::HashSet;

use super::outline::{Located, Outline};
use super::{sisters, trace};
use crate::fault::{Cause, Lack, Span};
use crate::operators::{Function, Operator, Relation};
use crate::syntax::*;
use crate::words::{LATER_WORDS, Spelling, is_operator, is_sharp_function};
use crate::{Decimal, Dialect, Fault, Functions, Model, Program, Token};

/// Statements that run, but probably not as meant, from the top. They are placed as the faults of
/// [`check`](crate::check) are.
///
/// These are a word such as `OR` that is read as a product, one of Sharp's inexact powers where
/// its last digit matters, `THEN A=1` beside a line 1, what the real machine may refuse, an error
/// that only a plain `RUN` meets, and what the teletype is sure to warn of.
pub fn warnings(program: &Program, model: &Model) -> Vec<Fault> {
    let outline = Outline::new(program, model);
    let mut warnings = trace::faults(&outline);
    warnings.retain(|fault| fault.cause.is_warning());
    if model.dialect == Dialect::Pocket {
        warnings.extend(sisters::refusals(&outline));
    }

    let statements = outline
        .statements
        .iter()
        .filter_map(|Located { line, parsed }| Some((*line, parsed.as_ref().ok()?)));
    let mut assigned = HashSet::new();
    for (_, statement) in statements.clone() {
        statement.node.visit(&mut |part| {
            if let Part::Assigned(cell) = part {
                assigned.insert(cell);
            }
        });
    }
    for (line, statement) in statements {
        let mut found = inexact_powers(&statement.node);
        if model.dialect == Dialect::Pocket {
            found.extend(words_as_products(
                program.lines()[line].tokens(),
                &statement.span,
                &assigned,
            ));
        }
        warnings.extend(
            found
                .into_iter()
                .map(|(span, cause)| outline.fault(line, span, cause)),
        );
    }
    warnings.sort_by_key(|fault| (fault.line, fault.span.start));
    warnings
}

/// Powers whose whole part is taken with no rounding, or that are tested for equality.
fn inexact_powers(statement: &Statement) -> Vec<(Span, Cause)> {
    let mut found = Vec::new();
    let mut examine = |expression: &Expression, consequence| {
        // Powers of 10 are exact.
        if let Formula::Arithmetic(Operator::Power(Functions::Sharp), base, _) = &expression.node
            && base.constant() != Some(Decimal::from(10))
        {
            found.push((expression.span.clone(), Cause::InexactPower(consequence)));
        }
    };
    statement.visit(&mut |part| match part {
        Part::Expression(expression) => match &expression.node {
            Formula::Apply(Function::Floor, operand) => examine(operand, "INT then gives one less"),
            Formula::Compare(relation, left, right)
                if [*relation, relation.opposite()].contains(&Relation::EQUAL) =>
            {
                [left, right]
                    .iter()
                    .for_each(|side| examine(side, "is then not equal to it"));
            }
            _ => {}
        },
        Part::Subscript(subscript) => examine(subscript, "a subscript is then one less"),
        Part::Assigned(_) => {}
    });
    found
}

/// Words of other BASICs whose letters the pocket computer multiplies. Real products spell words
/// too, so one counts only if a letter of it never gets a value, it joins two comparisons, or
/// it is a later Sharp's function with its operand.
fn words_as_products(
    line: &[Token],
    statement: &Span,
    assigned: &HashSet<usize>,
) -> Vec<(Span, Cause)> {
    let tokens = &line[statement.clone()];
    let spelling = Spelling::new(tokens);
    let is_word = |word: &str, span: &Span| {
        let (before, after) = (&tokens[..span.start], &tokens[span.end..]);
        let has_operand = after
            .first()
            .is_some_and(|next| next.letter().is_some() || *next == Token::PI);
        if has_operand && is_sharp_function(word) {
            return Some(true);
        }
        // `SINH X` is stored as the sine of H·X.
        let is_function =
            |token: Token| has_operand && Function::of(token, Dialect::Pocket).is_some();
        let own = tokens[span.clone()].iter().filter(|&&it| !is_function(it));
        let letters: Option<Vec<u8>> = own.map(|token| token.letter()).collect();
        let lacks_value = letters?
            .iter()
            .any(|&letter| !assigned.contains(&(usize::from(letter) + 1)));
        if !is_operator(word) {
            return Some(lacks_value);
        }
        let is_operand = |token: &Token| {
            token.letter().or(token.digit()).is_some()
                || matches!(
                    *token,
                    Token::PI | Token::POINT | Token::CLOSE | Token::MINUS
                )
        };
        let compares = |side: &[Token]| side.iter().any(|&token| Relation::of(token).is_some());
        let is_between = before
            .last()
            .filter(|&&token| token != Token::MINUS)
            .is_some_and(is_operand)
            && after
                .first()
                .filter(|&&token| token != Token::CLOSE)
                .is_some_and(is_operand);
        let joins_comparisons = tokens[0] == Token::IF && compares(before) && compares(after);
        Some(is_between && (lacks_value || joins_comparisons))
    };
    let mut found: Vec<(Span, Cause)> = Vec::new();
    let mut start = 0;
    while start < tokens.len() {
        let word = LATER_WORDS.iter().chain(&["RND"]).find_map(|word| {
            let span = spelling.word_at(start, word)?;
            is_word(word, &span)?.then_some((word, span))
        });
        start = word.as_ref().map_or(start + 1, |(_, span)| span.end);
        found.extend(word.map(|(&word, span)| {
            let span = statement.start + span.start..statement.start + span.end;
            (
                span,
                Cause::WordAsProduct(Lack::new(Dialect::Pocket, word).into()),
            )
        }));
    }
    found
}
