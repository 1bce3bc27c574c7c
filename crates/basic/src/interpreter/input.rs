//! Values from outside: `INPUT`, `AREAD` and `READ`.

use pc1211_roms::tokens::EXPONENT_MARK;

use super::{Interpreter, Shown};
use crate::compile::Code;
use crate::compile::op::Inbox;
use crate::fault::Cause;
use crate::syntax::{self, numeral, split_items};
use crate::{Dialect, Fault, Prompt, Stop, Token, Value, characters, show, tokens};

/// An `INPUT` that waits.
#[derive(Clone)]
pub(super) struct Question {
    pub prompt: Prompt,
    inbox: Inbox,
    /// How many more variables the statement has.
    later: usize,
}

impl Interpreter {
    /// Answers [`Stop::Input`] with what was typed: bare text for a string, and for a number any
    /// expression, or on the teletype a plain number.
    ///
    /// On the pocket computer an empty answer skips the rest of the line; the teletype asks again.
    /// After a fault the question is still open.
    pub fn answer(&mut self, typed: &str) -> Result<(), Fault> {
        let question = self.run.question.clone().ok_or(Cause::NothingToContinue)?;
        self.with_code(|basic, code| {
            basic.take_answer(code, &question, typed).map_err(|cause| {
                basic.run.typed_ahead.clear();
                let quoted = typed
                    .chars()
                    .take(40)
                    .flat_map(char::escape_debug)
                    .collect();
                basic.fault(code, Cause::Answer(quoted, cause.into()))
            })
        })
    }

    fn take_answer(
        &mut self,
        code: &mut Code,
        question: &Question,
        typed: &str,
    ) -> Result<(), Cause> {
        let reply = characters(typed, self.model.dialect)?;
        let blank = !question.prompt.wants_text && typed.trim().is_empty();
        match self.model.dialect {
            Dialect::Pocket if blank || reply.is_empty() => {}
            Dialect::Pocket => self.receive(code, question.inbox, reply)?,
            Dialect::Teletype if blank => return Ok(()),
            Dialect::Teletype => {
                self.run.typed_ahead = split_items(&reply).into();
                if self.run.typed_ahead.len() > 1 + question.later {
                    return Err(Cause::SurplusItems);
                }
                let first = self.run.typed_ahead.pop_front().unwrap_or_default();
                self.receive(code, question.inbox, first)?;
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
        later: usize,
    ) -> Result<(), Cause> {
        if let Some(item) = self.run.typed_ahead.pop_front() {
            let typed = show(&item);
            return self
                .receive(code, inbox, item)
                .map_err(|cause| Cause::Answer(typed, cause.into()));
        }
        let lead = self.run.teletype.flush();
        let prompt = Prompt {
            stays: prompt.stays || !lead.is_empty(),
            lead,
            ..prompt.clone()
        };
        self.run.question = Some(Question {
            prompt,
            inbox,
            later,
        });
        Ok(())
    }

    pub(super) fn aread(&mut self, code: &mut Code, inbox: Inbox) -> Result<(), Cause> {
        let now = self.meter().statements;
        let Some((shown, _)) = self.run.offer.take().filter(|offer| offer.1 == now) else {
            return Ok(());
        };
        match (shown, inbox) {
            (Shown::Entry(typed), _) => {
                return self.receive(code, inbox, characters(&typed, self.model.dialect)?);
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

    pub(super) fn read(&mut self, code: &Code, inbox: Inbox) -> Result<(), Cause> {
        let datum = code.data.get(self.run.next_datum).ok_or(Cause::OutOfData)?;
        self.run.next_datum += 1;
        self.take_datum(inbox, datum.clone())
    }

    /// Bare text for a string, or one written number.
    fn take_datum(&mut self, inbox: Inbox, datum: Vec<Token>) -> Result<(), Cause> {
        match inbox {
            Inbox::Text => self.run.inbox = datum,
            Inbox::Number(to) => {
                let text = show(&datum).replace(EXPONENT_MARK, "E");
                self.processor.registers[to as usize] =
                    Value::Number(numeral(&text, self.model.dialect)?);
            }
        }
        Ok(())
    }

    /// The instruction after `INPUT` or `AREAD` is the jump for when nothing arrives.
    fn pass_jump(&mut self) {
        self.processor.next += 1;
    }

    /// Takes what was typed, which for a number on the pocket computer is any expression.
    fn receive(&mut self, code: &mut Code, inbox: Inbox, typed: Vec<Token>) -> Result<(), Cause> {
        if let (Inbox::Number(to), Dialect::Pocket) = (inbox, self.model.dialect) {
            let tokens = tokens(&show(&typed), Dialect::Pocket)?;
            let stop = syntax::parse_answer(&tokens, &self.model)
                .and_then(|answer| self.aside(code, &answer));
            if let Stop::Print(output) = stop.map_err(|fault| fault.cause)? {
                self.processor.registers[to as usize] = output.value().unwrap_or(Value::ZERO);
            }
        } else {
            self.take_datum(inbox, typed)?;
        }
        self.pass_jump();
        Ok(())
    }
}
