//! `pc1211 test`: snapshot tests for listings.

mod plan;
mod transcript;

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use pc1211_app::diagnostic::printable;
use pc1211_app::{Storage, files, library};
use similar::TextDiff;

use crate::disk::{self, Disk};
use crate::failure::{Failure, Result, Status, print_line};
use crate::options::Flags;
use plan::Plan;

const MAX_TRANSCRIPT_BYTES: usize = 64 << 20;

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
    reading: Flags,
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
            print_line(printable(&format!("{}: {report}", listing.display())))?;
            *(if passes { &mut passed } else { &mut failed }) += 1;
        }
        print_line(format_args!("{passed} passed, {failed} failed"))?;
        Ok(if status == Status::Done && failed > 0 {
            Status::Differs
        } else {
            status
        })
    }

    /// Every `.bas` file, any other PROGRAM that has a plan or a transcript, and each plan or
    /// transcript that has no PROGRAM.
    fn listings(&self) -> Result<Vec<PathBuf>> {
        if self.folder.is_file() {
            return Ok(vec![self.folder.clone()]);
        }
        let all = Disk::Quiet.list(&self.folder);
        let mut companions = all.map_err(|error| Failure::at(&self.folder, error))?;
        companions.retain(|path| is_companion(path) && path.is_file());
        companions.sort();
        let mut listings = library::programs_in(&Disk::Quiet, &self.folder);
        let tested: HashSet<String> = companions.iter().map(|path| files::stem(path)).collect();
        listings
            .retain(|path| files::extension(path) == "bas" || tested.contains(&files::stem(path)));
        listings.extend(companions);
        let mut seen = HashSet::new();
        listings.retain(|path| seen.insert(files::stem(path)));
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
        if is_companion(listing) {
            let cause = format!(
                "it needs a listing such as {}.bas; give that or its folder",
                files::stem(listing)
            );
            return Err(Failure::at(listing, cause));
        }
        let plan = Plan::beside(listing, &self.reading)?;
        let now = transcript::record(listing, &plan, &self.reading)?;
        let path = listing.with_extension("out");
        let recorded = path
            .exists()
            .then(|| files::read(&Disk::Quiet, &path, MAX_TRANSCRIPT_BYTES))
            .transpose()?;
        // A checkout or an editor may have changed the line ends, or added a byte-order mark.
        let recorded = recorded.map(|bytes| {
            String::from_utf8_lossy(&bytes)
                .replace("\r\n", "\n")
                .replace('\u{FEFF}', "")
        });
        Ok(match recorded {
            Some(recorded) if recorded == now => (true, "ok".to_owned()),
            _ if self.update => {
                disk::write(&path, now.as_bytes())?;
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

/// Whether it is a plan or a transcript.
fn is_companion(path: &Path) -> bool {
    ["test", "out"].contains(&files::extension(path).as_str())
}
