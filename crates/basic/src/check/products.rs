//! Finds words of other BASICs that the pocket computer reads as products.

use std::collections::HashSet;

use super::outline::Outline;
use crate::fault::{Cause, Lack, Span};
use crate::operators::{Function, Relation};
use crate::syntax::Part;
use crate::words::{LATER_WORDS, Spelling, is_operator, is_sharp_function};
use crate::{Dialect, Fault, Model, Program, Token};

/// Just those [`warnings`](crate::warnings) for which [`Fault::warns_on_load`] holds, at a fraction
/// of the cost.
pub fn load_warnings(program: &Program, model: &Model) -> Vec<Fault> {
    warnings(&Outline::new(program, model))
}

pub(super) fn warnings(outline: &Outline) -> Vec<Fault> {
    if outline.model.dialect != Dialect::Pocket {
        return Vec::new();
    }
    let mut assigned = HashSet::new();
    for (_, statement) in outline.sound_statements() {
        statement.node.visit(&mut |part| {
            if let Part::Assigned(cell) = part {
                assigned.insert(cell);
            }
        });
    }
    let found = outline.sound_statements().flat_map(|(line, statement)| {
        let tokens = outline.program.lines()[line].tokens();
        let words = words_as_products(tokens, &statement.span, &assigned);
        (words.into_iter()).map(move |(span, cause)| outline.fault(line, span, cause))
    });
    found.collect()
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
