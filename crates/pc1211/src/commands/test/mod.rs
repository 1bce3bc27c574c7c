//! `pc1211 test`: snapshot tests for listings.

mod plan;
mod transcript;

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use similar::TextDiff;

use crate::diagnostic::printable;
use crate::failure::{Failure, Result, Status};
use crate::loading;
use crate::{catalogue, files};
use plan::Plan;

const MOST_TRANSCRIPT_BYTES: usize = 64 << 20;

/// Run each listing in a folder and compare with its recorded transcript
///
/// Beside NAME.bas, NAME.test gives the inputs or keys and NAME.out is the transcript.
#[derive(clap::Args)]
#[command(after_help = "Examples:
  pc1211 test games --update
  pc1211 test games

A NAME.test file:
  [[case]]
  label = \"A\"
  inputs = [20]

  [[case]]
  keys = \"RUN{ENTER}5{ENTER}{SHOW}{ENTER}\"")]
pub struct Args {
    /// A folder of listings, or one listing
    #[arg(value_name = "DIR")]
    folder: PathBuf,

    /// Record what the programs do now as their transcripts
    #[arg(long)]
    update: bool,

    #[command(flatten)]
    reading: loading::Options,
}

impl Args {
    pub fn execute(self) -> Result<Status> {
        let (mut passed, mut failed, mut status) = (0, 0, Status::Done);
        for listing in self.listings()? {
            let (passes, report) = match self.test(&listing) {
                Ok(result) => result,
                Err(failure) => {
                    status = failure.report();
                    (false, "cannot be run".to_owned())
                }
            };
            writeln!(
                io::stdout(),
                "{}",
                printable(&format!("{}: {report}", listing.display()))
            )?;
            *(if passes { &mut passed } else { &mut failed }) += 1;
        }
        writeln!(io::stdout(), "{passed} passed, {failed} failed")?;
        Ok(if status == Status::Done && failed > 0 {
            Status::Differs
        } else {
            status
        })
    }

    /// Every `.bas` file, and any other PROGRAM that has a plan.
    fn listings(&self) -> Result<Vec<PathBuf>> {
        if self.folder.is_file() {
            return Ok(vec![self.folder.clone()]);
        }
        self.folder
            .read_dir()
            .map_err(|error| Failure::at(&self.folder, error))?;
        let mut listings = catalogue::programs_in(&self.folder);
        listings
            .retain(|path| files::extension(path) == "bas" || path.with_extension("test").exists());
        listings.dedup_by_key(|path| catalogue::name_of(path));
        if listings.is_empty() {
            return Err(Failure::at(
                &self.folder,
                "there is no .bas file in this folder",
            ));
        }
        Ok(listings)
    }

    /// Whether it passes, and what to say.
    fn test(&self, listing: &Path) -> Result<(bool, String)> {
        let now = transcript::record(listing, &Plan::beside(listing)?, &self.reading)?;
        let path = listing.with_extension("out");
        let recorded = path
            .exists()
            .then(|| files::read(&path, MOST_TRANSCRIPT_BYTES))
            .transpose()?;
        // A checkout may have changed the line ends.
        let recorded = recorded.map(|bytes| String::from_utf8_lossy(&bytes).replace("\r\n", "\n"));
        Ok(match recorded {
            Some(recorded) if recorded == now => (true, "ok".to_owned()),
            _ if self.update => {
                files::write(&path, now.as_bytes())?;
                (true, format!("recorded {}", path.display()))
            }
            Some(recorded) => {
                let diff = TextDiff::configure()
                    .timeout(std::time::Duration::from_secs(1))
                    .diff_lines(&recorded, &now);
                (
                    false,
                    format!("DIFFERS\n{}", diff.unified_diff().header("recorded", "now")),
                )
            }
            None => (false, "NO TRANSCRIPT; `--update` records one".to_owned()),
        })
    }
}
