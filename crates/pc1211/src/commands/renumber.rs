//! `pc1211 renumber`.

use std::io::{self, Write};
use std::path::PathBuf;

use clap::value_parser;
use pc1211_app::diagnostic::printable;
use pc1211_app::loading::Payload;
use pc1211_app::{Diagnostic, export};
use pc1211_listing::{read_rows, renumber, rewrite_rows};

use crate::failure::{Failure, Result, Status};
use crate::options::Flags;
use crate::report::{self, emit};

/// Print a listing with new line numbers, and its jumps changed to match
///
/// Comments and spelling are kept. Whatever would change the program's meaning is refused.
#[derive(clap::Args)]
#[command(after_help = "Examples:
  pc1211 renumber game.bas > new.bas
  pc1211 renumber game.bas --start 1 --step 1    short numbers save steps")]
pub struct Args {
    /// Any PROGRAM; the file itself is not changed
    #[arg(value_name = "PROGRAM")]
    program: PathBuf,

    /// The first line's number
    #[arg(long, value_name = "N", default_value_t = 10, value_parser = value_parser!(u32).range(1..))]
    start: u32,

    /// What each next number adds
    #[arg(long, value_name = "N", default_value_t = 10, value_parser = value_parser!(u32).range(1..))]
    step: u32,

    #[command(flatten)]
    reading: Flags,
}

impl Args {
    pub fn execute(self) -> Result<Status> {
        let loaded = self
            .reading
            .read_and_report(std::slice::from_ref(&self.program))?;
        if loaded.program.lines().is_empty() {
            return Err(Failure::at(&self.program, "it holds no program"));
        }
        loaded.machine()?;
        let (source, model) = (&loaded.sources[0], &loaded.model);
        let listing = match &source.payload {
            Payload::Listing(listing, _) => listing,
            _ => {
                export::text_warnings(&loaded.program, model)
                    .iter()
                    .for_each(emit);
                // Saved memory has the program's comments.
                let saved = loaded.memory().and_then(|it| it.program_text());
                let text = match saved {
                    Some(saved) => rewrite_rows(&saved.text, &loaded.program, model),
                    None => loaded.to_text(),
                };
                &read_rows(&text, model)
            }
        };
        let file = source.path.display().to_string();
        let new = match renumber(listing, self.start, self.step) {
            Ok(new) => new,
            Err(refusal) => {
                emit(&Diagnostic::of_listing_error(&file, refusal));
                return Ok(Status::Fault);
            }
        };
        for warning in &new.warnings {
            emit(&Diagnostic::of_note(&file, warning));
        }
        io::stdout().write_all(for_terminal(&new.text).as_bytes())?;
        report::note(new.summary());
        Ok(Status::Done)
    }
}

/// The text with its tabs and row ends, and nothing else that a terminal would obey. The rest is
/// dropped, since a stand-in for a form feed would spoil the row that it starts.
fn for_terminal(text: &str) -> String {
    let clean = |piece: &str| {
        let piece = printable(&piece.replace(['\r', '\u{85}'], "\n"));
        piece.replace(char::REPLACEMENT_CHARACTER, "")
    };
    let row = |row: &str| Vec::from_iter(row.split('\t').map(clean)).join("\t");
    Vec::from_iter(text.split("\r\n").map(row)).join("\r\n")
}
