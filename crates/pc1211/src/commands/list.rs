//! `pc1211 list`.

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use pc1211_app::diagnostic::printable;
use pc1211_app::library::{self, Location};
use pc1211_app::{Storage, files, tape};
use pc1211_programs::CATALOGUE;

use crate::disk::Disk;
use crate::failure::{Result, Status};
use crate::options::Flags;
use crate::report::emit;

/// Show the catalogue, the files on a tape, or a program's text
#[derive(clap::Args)]
#[command(after_help = "Examples:
  pc1211 list
  pc1211 list side-a.wav
  pc1211 list bigfact")]
pub struct Args {
    /// A recording whose files to list, or any other PROGRAM to print
    #[arg(value_name = "PROGRAM")]
    program: Option<PathBuf>,

    #[command(flatten)]
    reading: Flags,
}

impl Args {
    pub fn execute(self) -> Result<Status> {
        let text = match self.program {
            None => catalogue_text(),
            Some(path)
                if tape::is_recording(&Disk::Quiet, &path) && self.reading.listing.is_none() =>
            {
                tape_text(&path)?
            }
            Some(path) => match library::locate(&Disk::Quiet, &path)?.0 {
                Location::Bundled(listing) => listing.to_owned(),
                Location::File(_) => self.reading.read_and_report(&[path])?.to_text(),
            },
        };
        io::stdout().write_all(printable(&text).as_bytes())?;
        Ok(Status::Done)
    }
}

fn tape_text(path: &Path) -> Result<String> {
    let mut notes = Vec::new();
    let files = tape::read_all(files::open(&Disk::WithProgress, path)?, path, &mut notes)?;
    notes.iter().for_each(emit);
    Ok(tape::contents(&files) + "\n")
}

fn catalogue_text() -> String {
    let mut text = String::new();
    let mut row = |name: &str, line: &str| text += &format!("{name:<13} {line}\n");
    for entry in CATALOGUE {
        let range = entry
            .factorials
            .map(|(lowest, highest)| format!(", for {lowest} to {highest}"));
        row(
            entry.name,
            &format!("{}{}", entry.description, range.unwrap_or_default()),
        );
        row("", &format!("Start: {}", entry.start));
        if let Some(credit) = entry.credit {
            row("", &format!("By {credit}"));
            row(
                "",
                &match library::user_copy(&Disk::Quiet, entry.name) {
                    Some(copy) => format!("Your copy: {}", copy.display()),
                    None => format!(
                        "Not included: put your own {}.bas in the programs folder",
                        entry.name
                    ),
                },
            );
        }
    }
    for path in library::user_programs(&Disk::Quiet) {
        let name = files::stem(&path);
        if pc1211_programs::find(&name).is_none() {
            row(&name, &path.display().to_string());
        }
    }
    if let Some(folder) = Disk::Quiet.folders().programs() {
        text += &format!(
            "\nYour programs folder is {}; PC1211_PATH adds others.\n",
            folder.display()
        );
    }
    text
}
