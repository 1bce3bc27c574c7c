//! Values from outside: `INPUT`, `AREAD` and `READ`.

use super::{Interpreter, Shown};
use crate::compile::Code;
use crate::compile::op::Inbox;
use crate::fault::Cause;
use crate::syntax::{self, split_items};
use crate::{Dialect, Fault, Prompt, Stop, Token, Value, characters, show, tokens};

impl Interpreter {
    /// Answers [`Stop::Input`] with what was typed: any expression, or bare text for a string.
    ///
    /// On the pocket computer an empty answer skips the rest of the line; the teletype asks again.
    /// After a fault the question is still open.
    pub fn answer(&mut self, typed: &str) -> Result<(), Fault> {
        let Some((_, inbox)) = self.run.question else {
            return Err(Cause::NothingToContinue.into());
        };
        self.with_code(|basic, code| {
            basic
                .take_answer(code, inbox, typed)
                .map_err(|cause| basic.fault(code, cause))
        })
    }

    fn take_answer(&mut self, code: &mut Code, inbox: Inbox, typed: &str) -> Result<(), Cause> {
        let mut reply = characters(typed, self.model.dialect)?;
        let blank = matches!(inbox, Inbox::Number(_)) && typed.trim().is_empty();
        match (self.model.dialect, blank || reply.is_empty()) {
            (Dialect::Pocket, true) => {}
            (Dialect::Teletype, true) if blank => return Ok(()),
            (dialect, _) => {
                if dialect == Dialect::Teletype {
                    self.run.typed_ahead = split_items(&reply).into();
                    reply = self.run.typed_ahead.pop_front().unwrap_or_default();
                }
                self.receive(code, inbox, reply)?;
                self.pass_jump();
            }
        }
        self.run.question = None;
        Ok(())
    }

    pub(super) fn ask(
        &mut self,
        code: &mut Code,
        prompt: &Prompt,
        inbox: Inbox,
        first: bool,
    ) -> Result<(), Cause> {
        if let Some(reply) = self.run.typed_ahead.pop_front().filter(|_| !first) {
            self.receive(code, inbox, reply)?;
            self.pass_jump();
            return Ok(());
        }
        let lead = self.run.teletype.flush();
        let prompt = Prompt {
            stays: prompt.stays || !lead.is_empty(),
            lead,
            ..prompt.clone()
        };
        self.run.question = Some((prompt, inbox));
        Ok(())
    }

    pub(super) fn aread(&mut self, code: &mut Code, inbox: Inbox) -> Result<(), Cause> {
        let now = self.meter().statements;
        let Some((shown, _)) = self.run.offer.take().filter(|offer| offer.1 == now) else {
            return Ok(());
        };
        match (shown, inbox) {
            (Shown::Entry(typed), _) => {
                self.receive(code, inbox, characters(&typed, self.model.dialect)?)?
            }
            (Shown::Value(value), Inbox::Number(to)) => {
                self.processor.registers[to as usize] = value.stored()
            }
            (Shown::Value(Value::Text(text)), Inbox::Text) => {
                self.run.inbox = text.tokens().to_vec()
            }
            (Shown::Value(Value::Number(number)), Inbox::Text) if number.is_zero() => {
                self.run.inbox.clear()
            }
            (Shown::Value(Value::Number(_)), Inbox::Text) => return Err(Cause::NotText),
        }
        self.pass_jump();
        Ok(())
    }

    pub(super) fn read(&mut self, code: &mut Code, inbox: Inbox) -> Result<(), Cause> {
        let datum = code
            .data
            .get(self.run.next_datum)
            .ok_or(Cause::OutOfData)?
            .clone();
        self.run.next_datum += 1;
        match inbox {
            Inbox::Text => self.run.inbox = datum,
            Inbox::Number(to) => {
                let text = show(&datum).replace(' ', "");
                // `E5` alone is a word here, not a power of ten.
                let number = text
                    .parse()
                    .ok()
                    .filter(|_| !text.trim_start_matches(['+', '-']).starts_with('E'));
                self.processor.registers[to as usize] =
                    Value::Number(number.ok_or(Cause::NotNumber)?);
            }
        }
        Ok(())
    }

    /// The instruction after `INPUT` or `AREAD` is the jump for when nothing arrives.
    fn pass_jump(&mut self) {
        self.processor.next += 1;
    }

    fn receive(&mut self, code: &mut Code, inbox: Inbox, typed: Vec<Token>) -> Result<(), Cause> {
        let Inbox::Number(to) = inbox else {
            self.run.inbox = typed;
            return Ok(());
        };
        let tokens = tokens(&show(&typed), self.model.dialect)?;
        let stop =
            syntax::parse_answer(&tokens, &self.model).and_then(|answer| self.aside(code, &answer));
        if let Stop::Print(output) = stop.map_err(|fault| fault.cause)? {
            self.processor.registers[to as usize] = output.value().unwrap_or(Value::ZERO);
        }
        Ok(())
    }
}
