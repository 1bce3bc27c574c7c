//! The machine, and what is known of the program in it.

use std::sync::Arc;

use pc1211_machine::Machine;

use crate::diagnostic::{Diagnostic, Result};
use crate::displaced;
use crate::host::Storage;
use crate::loading::{Loaded, Options};
use crate::program_info::ProgramInfo;

pub struct Workspace {
    pub machine: Machine,
    pub info: ProgramInfo,
    pub storage: Arc<dyn Storage>,
    pub options: Options,
}

impl Workspace {
    pub fn new(machine: Machine, storage: Arc<dyn Storage>, options: Options) -> Workspace {
        Workspace {
            info: ProgramInfo::of(&*storage, &machine),
            machine,
            storage,
            options,
        }
    }

    /// Puts a program in the machine, ready to start. What it displaces is kept as files.
    pub fn open(&mut self, loaded: &Loaded, notes: &mut Vec<Diagnostic>) -> Result<()> {
        let old = &self.machine;
        let mut machine = displaced::open_on(&*self.storage, old, loaded, &self.options, notes)?;
        machine.set_pace(old.pace());
        machine.set_printing(old.is_printing());
        self.machine = machine;
        if !loaded.program.lines().is_empty() {
            self.info = ProgramInfo::loaded(&*self.storage, loaded);
            self.machine.set_mode(self.info.mode);
        }
        self.refresh();
        Ok(())
    }

    /// Catches up with changes that the machine has made to its program.
    pub fn refresh(&mut self) {
        if !self.info.is_of(&self.machine) {
            self.info = ProgramInfo::of(&*self.storage, &self.machine);
        }
    }
}
