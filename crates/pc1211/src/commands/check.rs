//! `pc1211 check`.

use std::path::PathBuf;

use pc1211_app::Diagnostic;
use pc1211_basic::{Dialect, Fault, Line, check, highest_cell, warnings};

use crate::failure::{Result, Status, print_line};
use crate::options::Flags;
use crate::report::{self, emit};

/// Faults beyond this many are counted and not shown.
const MAX_SHOWN: usize = 100;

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
    reading: Flags,
}

impl Args {
    pub fn execute(self) -> Result<Status> {
        let loaded = self.reading.read_and_report(&self.programs)?;
        let (model, program) = (&loaded.model, &loaded.program);
        loaded.machine()?;

        if let Some(reserve) = loaded.reserve().filter(|_| !loaded.has_program()) {
            print_line(format_args!(
                "no program, and {} reserve keys",
                reserve.entries().count()
            ))?;
        }
        let show = |found: &[Fault], describe: fn(&Fault) -> Diagnostic, what: &str| {
            for fault in found.iter().take(MAX_SHOWN) {
                emit(&describe(fault).at(loaded.excerpt(fault, program)));
            }
            if found.len() > MAX_SHOWN {
                report::note(format!(
                    "{} more {what} are not shown",
                    found.len() - MAX_SHOWN
                ));
            }
        };
        let faults = check(program, model);
        show(&faults, Diagnostic::of_fault, "faults");
        // The others were shown on loading.
        let mut warnings = warnings(program, model);
        warnings.retain(|warning| !warning.warns_on_load());
        show(&warnings, Diagnostic::of_warning, "warnings");

        let (steps, name) = (program.steps(), model.name);
        print_line(format_args!(
            "{steps} steps, {} free on the {name}",
            model.steps - steps
        ))?;
        if model.dialect == Dialect::Pocket {
            print_line(format_args!(
                "highest free cell: A({})",
                highest_cell(model, steps)
            ))?;
            let label = |line: &Line| Some(format!("{:?} (line {})", line.label()?, line.number()));
            let labels: Vec<String> = program.lines().iter().filter_map(label).collect();
            match labels.join(", ").as_str() {
                "" => print_line("labels: none")?,
                labels => print_line(format_args!("labels: {labels}"))?,
            }
        }
        match faults.len() {
            0 => print_line("no faults found")?,
            1 => print_line("1 fault")?,
            count => print_line(format_args!("{count} faults"))?,
        }
        Ok(if faults.is_empty() {
            Status::Done
        } else {
            Status::Fault
        })
    }
}
