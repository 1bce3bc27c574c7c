//! `pc1211 list`.

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use pc1211_app::diagnostic::printable;
use pc1211_app::library::{self, Location};
use pc1211_app::loading::{Loaded, Options, Payload, Source};
use pc1211_app::{Storage, files, tape};
use pc1211_machine::data_text;
use pc1211_programs::CATALOGUE;

use crate::disk::Disk;
use crate::failure::{Result, Status};
use crate::options::Flags;
use crate::report::emit;

/// Show the catalogue, the files on a tape, a program's text, or a data file's cells
#[derive(clap::Args)]
#[command(after_help = "Examples:
  pc1211 list
  pc1211 list side-a.wav
  pc1211 list bigfact")]
pub struct Args {
    /// A recording whose files to list, or any other PROGRAM or data file to print
    #[arg(value_name = "PROGRAM")]
    program: Option<PathBuf>,

    #[command(flatten)]
    reading: Flags,
}

impl Args {
    pub fn execute(self) -> Result<Status> {
        let mut options = self.reading.options();
        options.takes_data = true;
        let text = match self.program {
            None => catalogue_text(),
            Some(path)
                if tape::is_recording(&Disk::Quiet, &path) && self.reading.listing.is_none() =>
            {
                tape_text(&path, &options)?
            }
            Some(path) => match library::locate(&Disk::Quiet, &path)?.0 {
                Location::Bundled(listing) => listing.to_owned(),
                Location::File(_) => {
                    let loaded = Loaded::read(&Disk::WithProgress, &[path], &options)?;
                    loaded.notes().for_each(emit);
                    loaded.to_text()
                }
            },
        };
        io::stdout().write_all(printable(&text).as_bytes())?;
        Ok(Status::Done)
    }
}

/// A row for each file, and then the cells if a data file is the only one.
fn tape_text(path: &Path, options: &Options) -> Result<String> {
    let mut notes = Vec::new();
    let files = tape::read_all(files::open(&Disk::WithProgress, path)?, path, &mut notes)?;
    let mut text = tape::contents(&files) + "\n";
    if let [only] = &files[..]
        && let Ok(source) = Source::from_tape(only, path, options)
        && let Payload::Data(cells) = &source.payload
    {
        text += &data_text::write(cells);
        notes.extend(source.notes);
    }
    notes.iter().for_each(emit);
    Ok(text)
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
