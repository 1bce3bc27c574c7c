//! The machine and its document. Every change to the document is made here: what it would lose
//! is kept first, and it can be undone.

use std::io::{self, Read};
use std::mem;
use std::path::Path;
use std::sync::Arc;

use pc1211_basic::LineNumber;
use pc1211_machine::{Machine, TapeRequest};

use super::Document;
use super::displaced::{self, keep_text, keep_values};
use super::draft::Draft;
use super::file::File;
use super::history::{Change, Direction, History, Version};
use super::program_info::ProgramInfo;
use crate::diagnostic::{Diagnostic, Result};
use crate::files;
use crate::files::loading::{Loaded, Options};
use crate::files::storage::Storage;
use crate::front_end::FrontEnd;

pub type Notes = Vec<Diagnostic>;

pub struct Workspace {
    pub machine: Machine,
    pub info: ProgramInfo,
    pub storage: Arc<dyn Storage>,
    pub options: Options,
    pub front_end: FrontEnd,
    document: Document,
    history: History,
    /// What the machine has displaced, while it cannot be kept.
    unkept: Vec<Document>,
    /// None until it is asked for.
    draft: Option<Draft>,
}

impl Workspace {
    pub fn new(
        machine: Machine,
        storage: Arc<dyn Storage>,
        options: Options,
        front_end: FrontEnd,
    ) -> Workspace {
        Workspace {
            info: ProgramInfo::of(&*storage, &machine),
            document: Document::saved_in(&machine),
            history: History::default(),
            unkept: Vec::new(),
            draft: None,
            machine,
            storage,
            options,
            front_end,
        }
    }

    pub fn document(&self) -> &Document {
        &self.document
    }

    pub fn draft(&mut self) -> &Draft {
        (self.draft).get_or_insert_with(|| Draft::of(&self.document, self.front_end))
    }

    pub fn can_step(&self, direction: Direction) -> bool {
        self.history.next(direction).is_some()
    }

    /// Puts a document in the machine. If what it displaces cannot be kept, nothing changes.
    pub fn change(&mut self, change: Change, document: Document) -> Result<Notes> {
        let machine = self.machine_for(change, &document, None)?;
        self.commit(change, document, machine)
    }

    /// The same for files that were read with these options.
    pub fn open(&mut self, loaded: &Loaded, options: &Options) -> Result<Notes> {
        let (mut document, machine) =
            displaced::opened(&self.document, &self.machine, loaded, options)?;
        // A page has only a copy of the file that it was given.
        if loaded.has_program() && self.front_end == FrontEnd::Desktop {
            document.file = File::read(&*self.storage, loaded, options, &document.text);
        }
        self.commit(Change::Open, document, machine)
    }

    /// Undoes or redoes a change, and says which.
    pub fn step(&mut self, direction: Direction) -> Result<Option<(Change, Notes)>> {
        let Some(mut version) = self.history.next(direction).cloned() else {
            return Ok(None);
        };
        let change = version.change;
        // The program may have been saved since, and that is not taken back.
        if !change.is_replacement() {
            version.document.name.clone_from(&self.document.name);
            version.document.file.clone_from(&self.document.file);
        }
        let machine = self.machine_for(change, &version.document, version.memory.as_deref())?;
        let notes = self.keep(change, &version.document, &machine)?;
        let old = self.set_machine(machine);
        let left = self.set_document(change, version.document, Some(old));
        self.history.step(direction, left);
        Ok(Some((change, notes)))
    }

    /// Follows a change that the machine has made to its own program, and says which.
    /// `before` is the machine as it was, and `edited` the line that it says was stored.
    pub fn follow(
        &mut self,
        before: Option<Machine>,
        edited: Option<LineNumber>,
    ) -> Option<(Change, Notes)> {
        let (old, program) = (&self.document, self.machine.basic().program());
        if old.program == *program {
            return None;
        }
        let wanted = match before.as_ref().and_then(Machine::tape_request) {
            Some(TapeRequest::Find(wanted)) => Some(wanted),
            _ => None,
        };
        let (old_lines, lines) = (old.program.lines(), program.lines());
        let change = match edited {
            Some(number) => Change::Line(number),
            None if lines.is_empty() => Change::New,
            None if !old_lines.is_empty() && lines.starts_with(old_lines) => Change::Append,
            None => Change::Load,
        };
        let document = match change.is_replacement() {
            true => Document {
                name: wanted.map(|it| it.name()).filter(|it| !it.is_empty()),
                is_on_tape: wanted.is_some(),
                ..Document::empty(old.model).with_program(program.clone())
            },
            false => old.with_program(program.clone()),
        };
        // The machine cannot be refused, so a failure holds up the saving of memory instead.
        let notes = keep_text(&*self.storage, change, old, &document).unwrap_or_else(|error| {
            self.unkept.push(old.clone());
            let cause = error.cause();
            vec![Diagnostic::warning(format!(
                "the program that was in memory is not kept yet: {cause}"
            ))]
        });
        // However often a program chains, that is one change.
        let chains_on = old.is_on_tape && self.machine.is_running();
        let version = self.set_document(change, document, before);
        if !chains_on {
            self.history.record(version);
        }
        Some((change, notes))
    }

    /// The machine, once it is safe to save it over the memory that was saved before.
    pub fn machine_to_save(&mut self) -> Result<&Machine> {
        while let Some(old) = self.unkept.last() {
            keep_text(&*self.storage, Change::Load, old, &self.document)?;
            self.unkept.pop();
        }
        Ok(&self.machine)
    }

    /// Writes a file that holds `old`, or that does not exist, and first keeps what that loses.
    pub fn write_file(&self, path: &Path, old: Option<&[u8]>, new: &[u8]) -> Result<Notes> {
        let storage = &*self.storage;
        let keep = |old| displaced::keep_file(storage, path, old, new);
        let note = old.map(keep).transpose()?.flatten();
        files::update(storage, path, &mut |found, sink| {
            let found = found.map(|mut file| {
                let mut bytes = Vec::new();
                file.read_to_end(&mut bytes).map(|_| bytes)
            });
            match found.transpose()?.as_deref() == old {
                true => sink.write_all(new),
                false => Err(io::Error::other("it has just changed")),
            }
        })?;
        Ok(Vec::from_iter(note))
    }

    /// From now on this listing is the document's file.
    pub fn set_file(&mut self, path: &Path, bytes: &[u8]) {
        let document = &mut self.document;
        document.file = Some(File::written(path, bytes, &document.text, document.model));
        document.name = Some(files::stem(path));
        self.refresh();
    }

    /// The machine with the document's program, and with the variables and reserve keys of
    /// `memory` or else its own. The mode stays, and so does what is half typed.
    fn machine_for(
        &self,
        change: Change,
        document: &Document,
        memory: Option<&Machine>,
    ) -> Result<Machine> {
        let old = &self.machine;
        let is_same =
            (&document.program, &document.model) == (old.basic().program(), old.basic().model());
        if is_same && memory.is_none() {
            return Ok(old.clone());
        }
        let mut machine = memory.unwrap_or(old).with_model(document.model);
        let loaded = machine.load(document.program.clone());
        loaded.map_err(|fault| Diagnostic::of_fault(&fault))?;
        if !change.is_replacement() {
            machine.set_breakpoints(old.basic().breakpoints().iter().copied());
        }
        machine.set_mode(old.mode());
        machine.keep_entry_of(old);
        Ok(machine)
    }

    fn commit(&mut self, change: Change, document: Document, machine: Machine) -> Result<Notes> {
        let notes = self.keep(change, &document, &machine)?;
        let old = self.set_machine(machine);
        let version = self.set_document(change, document, Some(old));
        let (old, new) = (&version.document, &self.document);
        if old.text != new.text || old.model != new.model || version.memory.is_some() {
            self.history.record(version);
        }
        Ok(notes)
    }

    fn keep(&self, change: Change, document: &Document, machine: &Machine) -> Result<Notes> {
        let mut notes = keep_text(&*self.storage, change, &self.document, document)?;
        notes.extend(keep_values(&*self.storage, &self.machine, machine)?);
        Ok(notes)
    }

    /// Gives the old one.
    fn set_machine(&mut self, mut machine: Machine) -> Machine {
        machine.set_pace(self.machine.pace());
        machine.set_printing(self.machine.is_printing());
        mem::replace(&mut self.machine, machine)
    }

    /// Gives the old version. The machine has the new program already.
    fn set_document(&mut self, change: Change, new: Document, old: Option<Machine>) -> Version {
        let document = mem::replace(&mut self.document, new);
        self.refresh();
        let memory = old.filter(|old| displaced::loses_values(old, &self.machine));
        Version {
            change,
            document,
            memory: memory.map(Box::new),
        }
    }

    /// Brings all that is made from the document up to date.
    fn refresh(&mut self) {
        self.draft = None;
        self.machine.set_program_text(self.document.to_saved());
        self.info = ProgramInfo::of(&*self.storage, &self.machine);
        let lines = self.document.program.lines();
        let mut breakpoints = self.machine.basic().breakpoints().clone();
        breakpoints.retain(|&number| lines.iter().any(|line| line.number() == number));
        if breakpoints != *self.machine.basic().breakpoints() {
            self.machine.set_breakpoints(breakpoints);
        }
    }
}
