//! Finds what runs here, but is an error on the PC-1211's sister machines.
//!
//! The trace reports the two that depend on values: a mask, and a fifth open loop.

use super::outline::{Located, Outline};
use crate::fault::{Cause, Refused};
use crate::syntax::{Part, Statement};
use crate::{Fault, Mask, Token};

pub(super) fn refusals(outline: &Outline) -> Vec<Fault> {
    let mut found = Vec::new();
    for (index, Located { line, parsed }) in outline.statements.iter().enumerate() {
        let Ok(statement) = parsed else { continue };
        let tokens = outline.program.lines()[*line].tokens();
        let mut warn = |span, what| found.push(outline.fault(*line, span, Cause::Refused(what)));

        if let Statement::Goto(_) | Statement::Return | Statement::End = statement.node
            && index + 1 < outline.line_starts[line + 1]
        {
            let rest = statement.span.end + 1..tokens.len();
            warn(rest, Refused::StatementAfter(tokens[statement.span.start]));
        }
        statement.node.visit(&mut |part| {
            if let Part::Expression(factor) = part
                && factor.span.len() == 1
                && tokens[..factor.span.end].ends_with(&[Token::CLOSE, Token::PI])
            {
                warn(factor.span.clone(), Refused::PiAfterBracket);
            }
        });
    }
    found
}

pub(super) fn refusal_of(mask: Mask) -> Option<Refused> {
    match mask.whole_columns()? {
        ..2 => Some(Refused::NarrowMask),
        2..=Mask::MAX_WHOLE_COLUMNS => None,
        _ => Some(Refused::WideMask),
    }
}
