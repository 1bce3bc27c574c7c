//! `pc1211 check`.

use std::io::{self, Write};
use std::path::PathBuf;

use pc1211_basic::{Dialect, check, highest_cell};

use crate::diagnostic::Diagnostic;
use crate::failure::{Result, Status};
use crate::loading::{self, Loaded};

/// Faults beyond this many are counted and not shown.
const MOST_SHOWN: usize = 100;

/// Find faults without running, and give the program's size
#[derive(clap::Args)]
#[command(after_help = "Examples:
  pc1211 check game.bas
  pc1211 check scan.txt --listing 2 --repair")]
pub struct Args {
    /// Programs to check together, appended in order
    #[arg(value_name = "PROGRAM", required = true)]
    programs: Vec<PathBuf>,

    #[command(flatten)]
    reading: loading::Options,
}

impl Args {
    pub fn execute(self) -> Result<Status> {
        let loaded = Loaded::read_aloud(&self.programs, &self.reading)?;
        let (model, program) = (&loaded.model, &loaded.program);
        loaded.machine()?;

        let faults = check(program, model);
        faults
            .iter()
            .take(MOST_SHOWN)
            .for_each(|fault| loaded.explain(fault, program).emit());
        if faults.len() > MOST_SHOWN {
            Diagnostic::note(format!(
                "{} more faults are not shown",
                faults.len() - MOST_SHOWN
            ))
            .emit();
        }

        let mut out = io::stdout().lock();
        let steps = program.steps();
        writeln!(
            out,
            "{steps} steps, {} free on the {}",
            model.steps - steps,
            model.name
        )?;
        if model.dialect == Dialect::Pocket {
            writeln!(out, "highest free cell: A({})", highest_cell(model, steps))?;
            let labels = program
                .lines()
                .iter()
                .filter_map(|line| Some(format!("{:?} (line {})", line.label()?, line.number())));
            let labels: Vec<String> = labels.collect();
            writeln!(
                out,
                "labels: {}",
                if labels.is_empty() {
                    "none".to_owned()
                } else {
                    labels.join(", ")
                }
            )?;
        }
        match faults.len() {
            0 => writeln!(out, "no faults found")?,
            1 => writeln!(out, "1 fault")?,
            count => writeln!(out, "{count} faults")?,
        }
        Ok(if faults.is_empty() {
            Status::Done
        } else {
            Status::Fault
        })
    }
}
