//! Values from outside: `INPUT`, `AREAD` and `READ`.

use super::{Interpreter, Shown};
use crate::compile::Code;
use crate::compile::op::InputPlace;
use crate::fault::Cause;
use crate::syntax::{self, Datum};
use crate::variables::fits_variable;
use crate::{Dialect, Fault, Prompt, Stop, Token, Value, characters, show, tokens};

/// How much of a refused answer its message quotes.
const MAX_QUOTED: usize = 40;

/// An `INPUT` that waits.
#[derive(Clone)]
pub(super) struct OpenQuestion {
    pub prompt: Prompt,
    places: Vec<InputPlace>,
}

impl Interpreter {
    /// Answers [`Stop::Input`] with what was typed. The pocket computer takes bare text for a string
    /// and any expression for a number. The teletype takes one plain item for each variable, with
    /// commas between, and assigns none unless all are good.
    ///
    /// On the pocket computer an empty answer skips the rest of the line; the teletype warns and
    /// asks again. After a fault the question is still open: see [`Fault::asks_again`].
    pub fn answer(&mut self, typed: &str) -> Result<(), Fault> {
        let question = self.run.question.clone().ok_or(Cause::NothingToContinue)?;
        let dialect = self.model.dialect;
        self.with_code(|basic, code| {
            basic.take_answer(code, &question, typed).map_err(|fault| {
                basic.run.received.clear();
                let quoted = typed.chars().take(MAX_QUOTED).flat_map(char::escape_debug);
                let quoted = quoted
                    .collect::<String>()
                    .replace("\\\"", "\"")
                    .replace("\\'", "'");
                basic.fault(code, Cause::Answer(quoted, fault.into(), dialect))
            })
        })
    }

    fn take_answer(
        &mut self,
        code: &mut Code,
        question: &OpenQuestion,
        typed: &str,
    ) -> Result<(), Fault> {
        let reply = characters(typed, self.model.dialect)?;
        let is_blank = typed.trim().is_empty();
        match self.model.dialect {
            Dialect::Pocket if reply.is_empty() || (is_blank && !question.prompt.wants_text) => {}
            Dialect::Pocket => self.receive(code, question.places[0], reply)?,
            Dialect::Teletype if is_blank => {
                self.run.deferred = Some(self.warning(code, Cause::EmptyAnswer));
                return Ok(());
            }
            Dialect::Teletype => self.receive_items(code, &question.places, &reply)?,
        }
        self.run.question = None;
        Ok(())
    }

    pub(super) fn ask(&mut self, prompt: &Prompt, places: &[InputPlace]) {
        let lead = self.run.teletype.flush();
        let prompt = Prompt {
            stays: prompt.stays || !lead.is_empty(),
            lead,
            ..prompt.clone()
        };
        let places = places.to_vec();
        self.run.question = Some(OpenQuestion { prompt, places });
    }

    pub(super) fn aread(&mut self, code: &mut Code, place: InputPlace) -> Result<(), Cause> {
        let now = self.meter().statements;
        let Some((shown, _)) = self.run.offer.take().filter(|offer| offer.1 == now) else {
            return Ok(());
        };
        self.take_display(code, place, shown)
            .map_err(|fault| Cause::Display(fault.into()))
    }

    fn take_display(
        &mut self,
        code: &mut Code,
        place: InputPlace,
        shown: Shown,
    ) -> Result<(), Fault> {
        match (shown, place) {
            (Shown::Entry(typed), _) => {
                return self.receive(code, place, characters(&typed, self.model.dialect)?);
            }
            (Shown::Value(value), InputPlace::Number(to)) => match value.stored() {
                Value::Text(_) => return Err(Cause::NotNumber.into()),
                number => self.processor.registers[to as usize] = number,
            },
            (Shown::Value(Value::Text(text)), InputPlace::Text) => {
                self.run.received.push_back(text.tokens().to_vec())
            }
            (Shown::Value(Value::Number(number)), InputPlace::Text) if number.is_zero() => {
                self.run.received.push_back(Vec::new())
            }
            (Shown::Value(Value::Number(_)), InputPlace::Text) => return Err(Cause::NotText.into()),
        }
        self.pass_jump();
        Ok(())
    }

    /// `READ`. Gives what there is to warn of.
    pub(super) fn read(&mut self, code: &Code, place: InputPlace) -> Result<Option<Cause>, Cause> {
        let datum = code.data.get(self.run.next_datum).ok_or(Cause::OutOfData)?;
        self.run.next_datum += 1;
        self.receive_datum(place, datum)
    }

    /// Gives what there is to warn of.
    fn receive_datum(&mut self, place: InputPlace, datum: &Datum) -> Result<Option<Cause>, Cause> {
        let InputPlace::Number(to) = place else {
            fits_variable(&datum.text, &self.model)?;
            self.run.received.push_back(datum.text.clone());
            return Ok(None);
        };
        let numeral = datum.number()?;
        self.processor.registers[to as usize] = Value::Number(numeral.value);
        Ok(numeral.warning)
    }

    /// Takes a whole teletype reply.
    fn receive_items(
        &mut self,
        code: &Code,
        places: &[InputPlace],
        reply: &[Token],
    ) -> Result<(), Cause> {
        let items = Datum::split(reply);
        if items.len() > places.len() {
            return Err(Cause::SurplusItems);
        } else if items.len() < places.len() {
            return Err(Cause::MissingItems(items.len(), places.len()));
        }
        let mut warning = None;
        for (&place, item) in places.iter().zip(&items) {
            match self.receive_datum(place, item)? {
                Some(Cause::Replaced(overflow, _)) => return Err(overflow.into()),
                None if !item.is_standard() => return Err(Cause::NeedsQuotes),
                underflow => warning = warning.or(underflow),
            }
        }
        self.run.deferred = warning.map(|cause| self.warning(code, cause));
        self.pass_jump();
        Ok(())
    }

    /// Takes what was typed on the pocket computer, which for a number is any expression.
    fn receive(
        &mut self,
        code: &mut Code,
        place: InputPlace,
        typed: Vec<Token>,
    ) -> Result<(), Fault> {
        if let InputPlace::Number(to) = place {
            let tokens = tokens(&show(&typed), Dialect::Pocket)?;
            let answer = syntax::parse_answer(&tokens, &self.model)?;
            if let Stop::Print(output) = self.run_temporary(code, &answer)? {
                self.processor.registers[to as usize] = output.value().unwrap_or(Value::ZERO);
            }
        } else {
            self.run.received.push_back(typed);
        }
        self.pass_jump();
        Ok(())
    }

    /// The instruction after `INPUT` or `AREAD` is the jump for when nothing arrives.
    fn pass_jump(&mut self) {
        self.processor.next += 1;
    }
}
