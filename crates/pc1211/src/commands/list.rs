//! `pc1211 list`.

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use pc1211_programs::CATALOGUE;

use crate::catalogue::Location;
use crate::diagnostic::{Diagnostic, printable};
use crate::failure::{Result, Status};
use crate::loading::{self, Loaded};
use crate::{catalogue, files, tape};

/// Show the catalogue, the files on a tape, or a program's text
#[derive(clap::Args)]
#[command(after_help = "Examples:
  pc1211 list
  pc1211 list side-a.wav
  pc1211 list bigfact")]
pub struct Args {
    /// A .wav file whose files to list, or any other PROGRAM to print
    #[arg(value_name = "PROGRAM")]
    program: Option<PathBuf>,

    #[command(flatten)]
    reading: loading::Options,
}

impl Args {
    pub fn execute(self) -> Result<Status> {
        let text = match self.program {
            None => catalogue_text(),
            Some(path) if files::extension(&path) == "wav" && self.reading.listing.is_none() => {
                tape_text(&path)?
            }
            Some(path) => match catalogue::locate(&path)?.0 {
                Location::Bundled(listing) => listing.to_owned(),
                Location::File(_) => Loaded::read_aloud(&[path], &self.reading)?.to_text(),
            },
        };
        io::stdout().write_all(printable(&text).as_bytes())?;
        Ok(Status::Done)
    }
}

fn tape_text(path: &Path) -> Result<String> {
    let mut notes = Vec::new();
    let files = tape::read_all(path, &mut notes)?;
    notes.iter().for_each(Diagnostic::emit);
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
                &match catalogue::user_copy(entry.name) {
                    Some(copy) => format!("Your copy: {}", copy.display()),
                    None => format!(
                        "Not included: put your own {}.bas in the programs folder",
                        entry.name
                    ),
                },
            );
        }
    }
    for path in catalogue::user_programs() {
        let name = catalogue::name_of(&path);
        if pc1211_programs::find(&name).is_none() {
            row(&name, &path.display().to_string());
        }
    }
    if let Ok(folder) = catalogue::programs_folder() {
        text += &format!(
            "\nYour programs folder is {}; PC1211_PATH adds others.\n",
            folder.display()
        );
    }
    text
}
