//! Version 2 of saved memory: version 1, and the program's text. These types are the format.

use serde::{Deserialize, Serialize};

use super::{RestoreError, v1};
use crate::{Machine, ProgramText};

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Saved {
    memory: v1::Saved,
    text: String,
    name: Option<String>,
    paths: Vec<String>,
    file_sum: u32,
    text_sum: u32,
}

impl Saved {
    pub fn of(machine: &Machine, written: &ProgramText) -> Saved {
        let paths = written.paths.iter().map(|it| it.display().to_string());
        Saved {
            memory: v1::Saved::of(machine),
            text: written.text.clone(),
            name: written.name.clone(),
            paths: paths.collect(),
            file_sum: written.file_sum,
            text_sum: written.text_sum,
        }
    }

    pub fn into_machine(self) -> Result<Machine, RestoreError> {
        let mut machine = self.memory.into_machine()?;
        machine.set_program_text(Some(ProgramText {
            text: self.text,
            name: self.name,
            paths: self.paths.into_iter().map(Into::into).collect(),
            file_sum: self.file_sum,
            text_sum: self.text_sum,
        }));
        Ok(machine)
    }
}
