//! Finds what runs, but probably not as its author meant.

use super::outline::Outline;
use super::{products, sisters, trace};
use crate::fault::{Cause, Span};
use crate::operators::{Function, Operator, Relation};
use crate::syntax::*;
use crate::{Decimal, Dialect, Fault, Functions, Model, Program};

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
    for (line, statement) in outline.sound_statements() {
        let found = inexact_powers(&statement.node).into_iter();
        warnings.extend(found.map(|(span, cause)| outline.fault(line, span, cause)));
    }
    warnings.extend(products::warnings(&outline));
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
