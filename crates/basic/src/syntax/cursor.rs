//! Where the machine puts the cursor when it brings back an entry that failed.

use super::parser::Parser;
use super::{Formula, Part};
use crate::fault::{Cause, Span};
use crate::{Dialect, Fault, Model, Token};

impl Fault {
    /// The index of the token that the machine had come to, in the `entry` that has this fault.
    #[doc(hidden)]
    pub fn cursor(&self, entry: &[Token], model: &Model) -> usize {
        let (entry, span) = (Entry(entry, model), self.span());
        let after_string = || entry.after_operation_on_string(span.start);
        let cursor = match &self.cause {
            _ if model.dialect == Dialect::Teletype => None,
            Cause::Answer(_, fault, _) => Some(fault.cursor(entry.0, model)),
            Cause::NoCell(..) => entry.subscript_end(self.span()),
            Cause::Math(_) | Cause::NotText => Some(entry.after_last_operand(self.span())),
            Cause::NotNumber => after_string().or(Some(entry.after_last_operand(self.span()))),
            Cause::Expected(_) | Cause::Unexpected(_) => after_string(),
            _ => None,
        };
        cursor.unwrap_or(span.start)
    }
}

struct Entry<'a>(&'a [Token], &'a Model);

impl Entry<'_> {
    /// The index of the `)` for a `(` at this one, or of the end if it is left out.
    fn closing(&self, open: usize) -> Option<usize> {
        let mut parser = Parser::new(self.0, self.1);
        parser.position = open.min(self.0.len());
        let inside = parser.bracketed(Parser::expression).ok()?;
        Some(inside.span.end)
    }

    fn subscript_end(&self, mut place: Span) -> Option<usize> {
        let is_name = |token: &Token| token.letter().is_some() || *token == Token::DOLLAR;
        place.find_map(|index| {
            self.0.get(index).filter(|token| is_name(token))?;
            self.closing(index + 1)
        })
    }

    /// An operation's span takes in the brackets round it, which the machine has not yet come to.
    fn after_last_operand(&self, mut operation: Span) -> usize {
        while self.closing(operation.start).map(|close| close + 1) == Some(operation.end) {
            operation = operation.start + 1..operation.end - 1;
        }
        operation.end
    }

    /// The parser stops as soon as a string stands among numbers, but the machine reads on to the
    /// end of the operation that takes it. Parsing again, with zeros for strings, finds that end.
    fn after_operation_on_string(&self, stopped_at: usize) -> Option<usize> {
        let (mut parser, mut numeric) = (Parser::new(self.0, self.1), self.0.to_vec());
        let mut string = None;
        while parser.position < self.0.len() {
            let Ok(text) = parser.text() else {
                parser.position += 1;
                continue;
            };
            numeric[text.span.clone()].fill(Token::from_character('0')?);
            if text.span.start <= stopped_at {
                string = Some(text.span);
            }
        }
        let string = string?;
        let mut end = string.end;
        for statement in Parser::whole(&numeric, self.1, Parser::keyboard).unwrap_or_default() {
            // An operation is visited before its operands, so the innermost comes last.
            statement.visit(&mut |part| {
                if let Part::Expression(operation) = part
                    && operation.span.contains(&string.start)
                    && let Formula::Arithmetic(_, _, last)
                    | Formula::Compare(_, _, last)
                    | Formula::Apply(_, last) = &operation.node
                {
                    end = last.span.end;
                }
            });
        }
        (end > stopped_at).then_some(end)
    }
}
