//! The tape commands. The machine says what it wants, and its host works the recorder.

use std::{fmt, mem};

use pc1211_basic::{Fault, Program, Start, TapeCommand, Text, Token, Value};
use pc1211_tape::{Cell, Content, File, Name};

use crate::state::State;
use crate::{Event, Machine, Mode, Reserve, data};

/// What the machine wants of the recorder.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum TapeRequest {
    /// Record this file.
    Save(File),
    /// Play on to the next file that matches.
    Find(Wanted),
}

/// The kind and name of a file to be found. It prints as `program "NAME"`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Wanted {
    kind: Kind,
    /// Empty for any name.
    name: Text,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Kind {
    Program,
    Reserve,
    Data,
}

impl Wanted {
    /// The name, as the display shows it. It is empty for any name.
    pub fn name(&self) -> String {
        self.name.to_string()
    }

    /// Whether this is a file that it asks for.
    pub fn matches(&self, file: &File) -> bool {
        let kind = match (&file.content, self.kind) {
            // The tape marks these two alike, and some bytes can be either.
            (Content::Program(body), Kind::Reserve) => Reserve::from_image(body).is_ok(),
            (Content::Program(_), Kind::Program)
            | (Content::Reserve(_), Kind::Reserve)
            | (Content::Data(_), Kind::Data) => true,
            _ => false,
        };
        kind && (self.name.tokens().is_empty() || tape_name(self.name) == file.name)
    }
}

impl fmt::Display for Wanted {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(match self.kind {
            Kind::Program => "program",
            Kind::Reserve => "reserve memory",
            Kind::Data => "data file",
        })?;
        if self.name.tokens().is_empty() {
            Ok(())
        } else {
            write!(f, " {:?}", self.name)
        }
    }
}

#[derive(Clone)]
pub(crate) struct TapeJob {
    request: TapeRequest,
    loading: Loading,
    /// The `CHAIN`, `PRINT#` or `INPUT#` being obeyed.
    pub statement: Option<TapeCommand>,
    pub in_program: bool,
}

/// What to do with a program or reserve memory once it is read.
#[derive(Clone, Copy)]
enum Loading {
    Replace,
    Append,
    Compare,
}

impl Machine {
    /// What the machine is waiting for the recorder to do.
    pub fn tape_request(&self) -> Option<&TapeRequest> {
        match &self.state {
            State::Tape(job) => Some(&job.request),
            _ => None,
        }
    }

    /// Ends the wait: with the file that was found, with none after saving, or with the reason
    /// for error 5. A load that fails leaves memory as it was.
    pub fn finish_tape(&mut self, outcome: Result<Option<File>, String>) {
        let job = match mem::take(&mut self.state) {
            State::Tape(job) => job,
            other => return self.state = other,
        };
        if job.in_program {
            self.state = State::Running;
        }
        let done = outcome
            .map_err(Fault::tape)
            .and_then(|file| match (&job.request, file) {
                (TapeRequest::Save(_), _) => Ok(()),
                (TapeRequest::Find(wanted), Some(file)) if wanted.matches(&file) => {
                    self.take_file(&job, wanted.kind, file.content)
                }
                (TapeRequest::Find(wanted), _) => {
                    Err(Fault::tape(format!("the tape has no {wanted}")))
                }
            });
        match done {
            Err(fault) if job.in_program => self.abort(fault),
            Err(fault) => self.fail(fault, None),
            Ok(()) => {}
        }
    }

    /// `CSAVE` and the forms of `CLOAD`.
    pub(crate) fn tape_command(&mut self, tokens: &[Token]) -> Result<(), Fault> {
        let (loading, name) = match tokens {
            [Token::CLOAD, Token::QUESTION, name @ ..] => (Loading::Compare, name),
            [Token::CLOAD, one, name @ ..] if one.digit() == Some(1) => (Loading::Append, name),
            _ => (Loading::Replace, &tokens[1..]),
        };
        let name = match self.operand(name)? {
            Some(Value::Text(name)) => name,
            Some(Value::Number(_)) => return Err(Fault::refusal("expected a name in quotes")),
            None => Text::new(&[]),
        };
        let kind = if self.mode == Mode::Reserve {
            Kind::Reserve
        } else {
            Kind::Program
        };
        let request = match tokens[0] {
            Token::CSAVE => TapeRequest::Save(File {
                name: tape_name(name),
                content: self.content(kind)?,
            }),
            _ => TapeRequest::Find(Wanted { kind, name }),
        };
        self.state = State::Tape(TapeJob {
            request,
            loading,
            statement: None,
            in_program: false,
        });
        Ok(())
    }

    /// `CHAIN`, `PRINT#` and `INPUT#`.
    pub(crate) fn tape_statement(
        &mut self,
        command: TapeCommand,
        in_program: bool,
    ) -> Result<(), Fault> {
        let request = match command {
            TapeCommand::Chain(name, _) => TapeRequest::Find(Wanted {
                kind: Kind::Program,
                name,
            }),
            TapeCommand::LoadCells(name, _) => TapeRequest::Find(Wanted {
                kind: Kind::Data,
                name,
            }),
            // Assumed: every cell up to the highest is written.
            TapeCommand::SaveCells(name, first) => {
                let cells = self.basic.cells()[first - 1..]
                    .iter()
                    .map(data::to_cell)
                    .collect::<Option<_>>();
                let cells = cells.ok_or_else(|| Fault::tape("a cell cannot be written"))?;
                TapeRequest::Save(File {
                    name: tape_name(name),
                    content: Content::Data(cells),
                })
            }
        };
        self.state = State::Tape(TapeJob {
            request,
            loading: Loading::Replace,
            statement: Some(command),
            in_program,
        });
        Ok(())
    }

    fn content(&self, kind: Kind) -> Result<Content, Fault> {
        match kind {
            Kind::Reserve => Ok(Content::Reserve(self.reserve.to_image())),
            _ => self
                .basic
                .program()
                .to_image()
                .map(Content::Program)
                .map_err(bad_tape),
        }
    }

    fn take_file(&mut self, job: &TapeJob, kind: Kind, content: Content) -> Result<(), Fault> {
        let body = content.body();
        match (&job.statement, job.loading, content) {
            (Some(TapeCommand::LoadCells(_, first)), _, Content::Data(cells)) => {
                self.take_cells(*first, &cells, job.in_program)
            }
            (Some(TapeCommand::Chain(_, target)), ..) => {
                self.chain(Program::from_image(&body).map_err(bad_tape)?, *target)
            }
            (_, Loading::Compare, _) if self.content(kind)?.body() == body => Ok(()),
            (_, Loading::Compare, _) => Err(Fault::tape("the tape differs from memory")),
            _ if kind == Kind::Reserve => {
                self.take_reserve(Reserve::from_image(&body).map_err(bad_tape)?, job.loading)
            }
            (_, Loading::Replace, _) => self.load(Program::from_image(&body).map_err(bad_tape)?),
            (_, Loading::Append, _) => {
                let mut program = self.basic.program().clone();
                program.extend(
                    Program::from_image(&body)
                        .map_err(bad_tape)?
                        .lines()
                        .iter()
                        .cloned(),
                );
                self.load(program)
            }
        }
    }

    fn take_cells(&mut self, first: usize, cells: &[Cell], in_program: bool) -> Result<(), Fault> {
        let value = |&cell| data::value(cell).unwrap_or(Value::ZERO);
        let values: Vec<Value> = cells.iter().map(value).collect();
        self.basic.set_cells(first, &values)?;
        if let Some(note) = data::leftover_note(cells, first).map(Fault::tape) {
            let note = if in_program {
                self.basic.locate(note)
            } else {
                note
            };
            self.emit(Event::Warning(note));
        }
        Ok(())
    }

    fn chain(&mut self, program: Program, target: Option<Value>) -> Result<(), Fault> {
        // Tried on a copy, so that a missing line leaves the old program in place.
        let mut chained = self.basic.clone();
        chained.load(program)?;
        chained.start(Start::Run(target))?;
        (self.basic, self.state, self.ahead, self.last_listed) = (chained, State::Running, None, 0);
        Ok(())
    }

    fn take_reserve(&mut self, read: Reserve, loading: Loading) -> Result<(), Fault> {
        let mut merged = match loading {
            Loading::Append => self.reserve.clone(),
            _ => Reserve::default(),
        };
        for (key, tokens) in read.entries() {
            merged
                .set(key, tokens.to_vec())
                .map_err(|full| Fault::no_room(full.to_string()))?;
        }
        self.reserve = merged;
        Ok(())
    }
}

fn bad_tape(error: impl fmt::Display) -> Fault {
    Fault::tape(error.to_string())
}

fn tape_name(name: Text) -> Name {
    Name::new(&data::bytes(name))
}
