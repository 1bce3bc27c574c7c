//! What ENTER does with a finished entry.

use std::mem;

use pc1211_basic::{
    Fault, Line, Output, Program, Start, Stop, Token, Value, highest_cell, show, tokens,
};

use crate::screen::listed;
use crate::state::{Purpose, State};
use crate::{Event, Key, Machine, Mode, Reserve};

impl Machine {
    pub(crate) fn enter(&mut self) {
        let State::Editing(entry) = mem::take(&mut self.state) else {
            return self.enter_nothing();
        };
        let source = entry.editor.source();
        let outcome = match &entry.purpose {
            Purpose::Answer(prompt) => {
                self.give_answer(&prompt.text, &show(&entry.editor.tokens()))
            }
            Purpose::Shorthand(key) => self.store_shorthand(*key, &source),
            Purpose::Command
                if self.mode == Mode::Pro
                    && source
                        .trim_start()
                        .starts_with(|c: char| c.is_ascii_digit()) =>
            {
                self.store_line(&source)
            }
            Purpose::Command => self.tokens_of(&source).map(|tokens| self.command(tokens)),
        };
        if let Err(fault) = outcome {
            let entry = match self.tokens_of(&source) {
                Ok(tokens) if fault.is_in_reply() => {
                    let cursor = fault.cursor(&tokens, self.basic.model());
                    self.entry_holding(entry.purpose, &tokens, cursor)
                }
                _ => entry,
            };
            self.fail(fault, Some(entry));
        }
    }

    // Assumed: a PRINT no longer waits once MODE or ON has been pressed.
    fn enter_nothing(&mut self) {
        if self.print_waits {
            self.state = State::Running;
        }
    }

    /// Answers a waiting `INPUT` as if `text` had been typed and entered, whatever its length.
    pub fn answer(&mut self, text: &str) {
        let Some(prompt) = self.state.question().cloned() else {
            return;
        };
        if let Err(fault) = self.give_answer(&prompt.text, text) {
            self.fail(fault, Some(self.new_entry(Purpose::Answer(prompt))));
        }
    }

    fn give_answer(&mut self, prompt: &str, answer: &str) -> Result<(), Fault> {
        let refusal = match self.basic.answer(answer) {
            Err(fault) if !fault.asks_again() => return Err(fault),
            taken => taken.err(),
        };
        self.emit(Event::Answered {
            prompt: prompt.to_owned(),
            answer: answer.to_owned(),
        });
        // The question is still open, so running on asks it again.
        if let Some(fault) = refusal {
            self.emit(Event::Warning(fault));
        }
        (self.state, self.last_typed) = (State::Running, None);
        Ok(())
    }

    fn tokens_of(&self, source: &str) -> Result<Vec<Token>, Fault> {
        Ok(tokens(source, self.basic.model().dialect)?)
    }

    fn store_shorthand(&mut self, key: Key, source: &str) -> Result<(), Fault> {
        let tokens = self.tokens_of(source)?;
        self.reserve
            .set(key, tokens)
            .map_err(|full| Fault::no_room(full.to_string()))?;
        // The key is no longer open, so what is typed next is a command.
        self.state = State::Message(self.shorthand(key));
        Ok(())
    }

    fn store_line(&mut self, source: &str) -> Result<(), Fault> {
        let line = Line::parse(source, self.basic.model())?;
        let (number, deletes) = (line.number(), line.tokens().is_empty());
        self.last_listed = self.basic.edit(line)?;
        self.ahead = None;
        if !deletes {
            self.reply_with_line(self.last_listed);
        }
        self.emit(Event::Edited(number));
        Ok(())
    }

    fn command(&mut self, tokens: Vec<Token>) {
        let calculates = matches!(self.mode, Mode::Run | Mode::Def);
        // A fault in a command's operand is placed after the keyword.
        let (skipped, outcome) = match tokens.as_slice() {
            [] => return self.enter_nothing(),
            [Token::MEM] => (0, self.show_memory()),
            [Token::NEW] => (0, self.erase()),
            [Token::CSAVE | Token::CLOAD, ..] => (1, self.tape_command(&tokens)),
            [Token::LIST, target @ ..] if self.mode == Mode::Pro => (1, self.list_from(target)),
            [Token::RUN | Token::DEBUG, target @ ..] if calculates => {
                let started = self
                    .operand(target)
                    .map(|target| self.start(Start::Run(target)));
                self.debugging = tokens[0] == Token::DEBUG;
                (1, started)
            }
            [Token::CONT] if calculates => (0, self.resume()),
            [Token::LIST, ..] => (0, Err(Fault::refusal("LIST works in PRO mode"))),
            [Token::PRINT | Token::INPUT, Token::HASH, ..] => (0, self.calculate(&tokens)),
            _ if calculates => (0, self.calculate(&tokens)),
            _ => (
                0,
                Err(Fault::refusal("this works in RUN or DEF mode; press MODE")),
            ),
        };
        if let Err(fault) = outcome {
            let cursor = skipped + fault.cursor(&tokens[skipped..], self.basic.model());
            let entry = self.entry_holding(Purpose::Command, &tokens, cursor);
            self.fail(fault, Some(entry));
        }
    }

    /// The value after a command, if there is one.
    pub(crate) fn operand(&mut self, tokens: &[Token]) -> Result<Option<Value>, Fault> {
        if tokens.is_empty() {
            return Ok(None);
        }
        match self.basic.calculate(tokens) {
            Stop::Print(output) => Ok(output.value()),
            Stop::Error(fault) => Err(fault),
            _ => Err(Fault::refusal("expected a number or a string")),
        }
    }

    fn calculate(&mut self, tokens: &[Token]) -> Result<(), Fault> {
        match self.basic.calculate(tokens) {
            Stop::Print(result) => {
                self.last_calculation = tokens.to_vec();
                self.emit(Event::Calculated {
                    entry: show(tokens),
                    result: result.clone(),
                });
                self.state = State::Result(result);
            }
            Stop::Tape(command) => self.tape_statement(command, false)?,
            Stop::Error(fault) => return Err(fault),
            _ => {}
        }
        Ok(())
    }

    fn show_memory(&mut self) -> Result<(), Fault> {
        let (model, used) = (self.basic.model(), self.basic.program().steps());
        let cells = highest_cell(model, used) - highest_cell(model, model.steps);
        let reply = format!("{}STEPS {cells}MEMORIES", model.steps - used);
        self.state = State::Message(reply.clone());
        self.emit(Event::Replied(reply));
        Ok(())
    }

    fn erase(&mut self) -> Result<(), Fault> {
        if self.mode == Mode::Reserve {
            self.reserve = Reserve::default();
            return Ok(());
        }
        self.basic.clear();
        self.load(Program::default())
    }

    fn list_from(&mut self, target: &[Token]) -> Result<(), Fault> {
        let first = self
            .operand(target)?
            .map_or(Ok(0), |target| self.basic.find_line(target))?;
        let lines = &self.basic.program().lines()[first..];
        if self.is_printing() {
            self.print(
                lines
                    .iter()
                    .flat_map(|line| Output::wrap(&listed(line)))
                    .collect(),
            );
        } else if !lines.is_empty() {
            self.reply_with_line(first);
        }
        Ok(())
    }

    fn reply_with_line(&mut self, index: usize) {
        self.list(index);
        self.emit(Event::Replied(listed(&self.basic.program().lines()[index])));
    }
}
