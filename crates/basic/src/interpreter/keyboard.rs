//! Calculations typed at the keyboard, which leave a waiting program as it is.

use super::Interpreter;
use crate::compile::Code;
use crate::compile::op::Address;
use crate::fault::Cause;
use crate::syntax::{self, Statement};
use crate::{Fault, Stop, Token};

/// Only nested `DEF FN`s can make a calculation long. This many take well under a second.
const MAX_INSTRUCTIONS: usize = 10_000_000;

impl Interpreter {
    /// Obeys a line typed in RUN or DEF mode. The reply is [`Stop::Print`] with the last value of
    /// a calculation, [`Stop::Tape`], [`Stop::Error`], or [`Stop::End`] for nothing to show.
    pub fn calculate(&mut self, tokens: &[Token]) -> Stop {
        let statements = syntax::parse_keyboard(tokens, &self.model);
        let stop = statements.and_then(|statements| {
            self.with_code(|basic, code| basic.run_temporary(code, &statements))
        });
        stop.unwrap_or_else(Stop::Error)
    }

    /// Runs statements that are not part of the program, and restores the state of its run. Gives
    /// their last stop before the end.
    pub(super) fn run_temporary(
        &mut self,
        code: &mut Code,
        statements: &[Statement],
    ) -> Result<Stop, Fault> {
        let (instructions, effects) = (code.instructions.len(), code.effects.len());
        let (registers, calls) = (self.processor.registers.len(), self.processor.calls.len());
        let place = (
            self.processor.next,
            self.processor.meter,
            self.run.at,
            self.run.alive,
        );

        code.append(
            statements,
            &self.program,
            &self.model,
            &mut self.processor.registers,
        );
        self.processor.next = instructions as Address;
        let outcome = self.run_to_end(code);

        code.truncate(instructions, effects);
        self.processor.registers.truncate(registers);
        self.processor.calls.truncate(calls);
        (
            self.processor.next,
            self.processor.meter,
            self.run.at,
            self.run.alive,
        ) = place;
        outcome
    }

    fn run_to_end(&mut self, code: &mut Code) -> Result<Stop, Fault> {
        let mut last = Stop::End;
        for _ in 0..MAX_INSTRUCTIONS {
            match self
                .advance::<true>(code, 0)
                .map_err(|cause| self.fault(code, cause))?
            {
                Some(Stop::End) => return Ok(last),
                // A calculator has nothing to go on with.
                Some(Stop::Warning(Fault {
                    cause: Cause::Replaced(error, _),
                    line,
                    span,
                })) => {
                    let cause = error.into();
                    return Err(Fault { cause, line, span });
                }
                Some(stop) => last = stop,
                None => {}
            }
        }
        Err(Fault::refusal(
            "the calculation takes too long; run it in a program",
        ))
    }
}
