//! The pocket computer as a person uses it.

use std::path::PathBuf;

use crate::commands::run;
use crate::failure::{Result, Status};
use crate::loading;

#[derive(clap::Args)]
pub struct Args {
    /// Programs to load, appended in order
    #[arg(value_name = "PROGRAM")]
    programs: Vec<PathBuf>,

    #[command(flatten)]
    reading: loading::Options,
}

impl Args {
    pub fn execute(self) -> Result<Status> {
        run::Args {
            programs: self.programs,
            reading: self.reading,
            ..Default::default()
        }
        .execute()
    }
}
