//! The machine, and what is known of the program in it.

use std::sync::Arc;

use pc1211_basic::{Model, Program};
use pc1211_machine::Machine;

use crate::actions::draft::Draft;
use crate::diagnostic::{Diagnostic, Result};
use crate::document::displaced;
use crate::document::origin::Origin;
use crate::document::program_info::ProgramInfo;
use crate::files::loading::{Loaded, Options};
use crate::files::storage::Storage;

pub struct Workspace {
    pub machine: Machine,
    pub info: ProgramInfo,
    pub origin: Option<Origin>,
    /// None until it is asked for, and again when the program changes by other means.
    pub draft: Option<Draft>,
    pub storage: Arc<dyn Storage>,
    pub options: Options,
}

impl Workspace {
    pub fn new(machine: Machine, storage: Arc<dyn Storage>, options: Options) -> Workspace {
        Workspace {
            info: ProgramInfo::of(&*storage, &machine),
            origin: None,
            draft: None,
            machine,
            storage,
            options,
        }
    }

    /// Puts what was read with these options in the machine, ready to start. What it displaces is
    /// kept as files.
    pub fn open(
        &mut self,
        loaded: &Loaded,
        options: &Options,
        notes: &mut Vec<Diagnostic>,
    ) -> Result<()> {
        let (storage, old) = (&*self.storage, &self.machine);
        let mut machine = displaced::open_on(storage, old, loaded, options, notes)?;
        machine.set_pace(old.pace());
        machine.set_printing(old.is_printing());
        self.machine = machine;
        if !loaded.program.lines().is_empty() {
            self.info = ProgramInfo::loaded(storage, loaded);
            self.origin = Some(Origin::of(storage, loaded, options));
            self.draft = None;
            self.machine.set_mode(self.info.mode);
        }
        self.refresh();
        Ok(())
    }

    /// Puts another version of the same program in the machine, and leaves the mode and the
    /// breakpoints. The old version is kept as a file if it `is_worth_keeping`.
    pub fn revise(
        &mut self,
        program: Program,
        model: Model,
        is_worth_keeping: bool,
    ) -> Result<Vec<Diagnostic>> {
        let (storage, old) = (&*self.storage, &self.machine);
        let sources = Vec::new();
        let mut machine = Loaded {
            model,
            program,
            sources,
        }
        .machine_from(old)?;
        machine.set_breakpoints(old.basic().breakpoints().iter().copied());
        let mut notes = Vec::from_iter(displaced::keep_variables(storage, old, &machine)?);
        if is_worth_keeping {
            notes.extend(displaced::keep_program(storage, old)?);
        }
        self.machine = machine;
        self.refresh();
        Ok(notes)
    }

    /// Whether memory holds something other than what was opened or last saved.
    pub fn is_edited(&self) -> bool {
        let program = self.machine.basic().program();
        self.origin
            .as_ref()
            .is_none_or(|origin| origin.program != *program)
    }

    /// Catches up with changes that the machine has made to its program.
    pub fn refresh(&mut self) {
        if self.info.is_of(&self.machine) {
            return;
        }
        self.draft = None;
        let name = self.info.name.take();
        self.info = ProgramInfo::of(&*self.storage, &self.machine);
        let lines = self.machine.basic().program().lines();
        if lines.is_empty() {
            self.origin = None;
        } else if self.origin.is_some() {
            self.info.name = name;
        }
        let mut breakpoints = self.machine.basic().breakpoints().clone();
        breakpoints.retain(|&number| lines.iter().any(|line| line.number() == number));
        self.machine.set_breakpoints(breakpoints);
    }
}
