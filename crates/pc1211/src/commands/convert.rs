//! `pc1211 convert`.

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use pc1211_app::loading::{Loaded, Payload};
use pc1211_app::{Diagnostic, export, files, tape};
use pc1211_tape::{Content, File, Name};

use crate::disk::{self, Disk};
use crate::failure::{Failure, Result, Status};
use crate::options::Flags;
use crate::report::{self, emit};

/// Convert a program, reserve memory or a data file between text, bytes and sound
#[derive(clap::Args)]
#[command(after_help = "Examples:
  pc1211 convert game.bas game.wav
  pc1211 convert side-a.wav second.bas --listing 2
  pc1211 convert scores.wav scores.txt
  pc1211 convert worn.wav rescued.bas --salvage")]
pub struct Args {
    /// Any PROGRAM, or a data file
    #[arg(value_name = "IN")]
    input: PathBuf,

    /// A .bas, .txt, .img, .bin or .wav file, or - for bare lines on standard output
    #[arg(value_name = "OUT")]
    output: PathBuf,

    /// The name on tape, up to 7 characters [default: the input's]
    #[arg(long)]
    name: Option<String>,

    /// Overwrite OUT if it exists
    #[arg(long)]
    force: bool,

    /// From a damaged tape, write what is sound and mark the rest
    #[arg(long)]
    salvage: bool,

    #[command(flatten)]
    reading: Flags,
}

impl Args {
    pub fn execute(self) -> Result<Status> {
        let (to_stdout, extension) = (
            self.output == Path::new("-"),
            files::extension(&self.output),
        );
        if !to_stdout && !["bas", "txt", "img", "bin", "wav"].contains(&extension.as_str()) {
            return Err(Failure::at(
                &self.output,
                "the extension must be .bas, .txt, .img, .bin or .wav",
            ));
        }
        if !to_stdout && !self.force && self.output.symlink_metadata().is_ok() {
            let error = Diagnostic::in_file(&self.output, "the file exists");
            return Err(error.help("`--force` overwrites it").into());
        }
        let mut options = self.reading.options();
        (options.salvage, options.takes_data) = (self.salvage, true);
        let loaded = Loaded::read(
            &Disk::WithProgress,
            std::slice::from_ref(&self.input),
            &options,
        )?;
        loaded.notes().for_each(emit);

        let bytes = match extension.as_str() {
            "img" | "bin" => self.content(&loaded)?.body(),
            "wav" => {
                let file = File {
                    name: self.tape_name(&loaded)?,
                    content: self.content(&loaded)?,
                };
                report::note(format!("the name on the tape is \"{}\"", tape::name(&file)));
                export::wav(&file, &self.output)?
            }
            _ => {
                export::text_warnings(&loaded.program, &loaded.model)
                    .iter()
                    .for_each(emit);
                let commented = commented_text(&loaded).filter(|_| !to_stdout);
                let text = commented.unwrap_or_else(|| loaded.to_text());
                export::text_bytes(&text, options.reader.encoding.filter(|_| !to_stdout))
            }
        };
        match (to_stdout, self.force) {
            (true, _) => io::stdout().write_all(&bytes)?,
            (_, true) => disk::write(&self.output, &bytes)?,
            (_, false) => files::create(&Disk::Quiet, &self.output, &bytes)?,
        }
        Ok(Status::Done)
    }

    fn content(&self, loaded: &Loaded) -> Result<Content> {
        Ok(match (loaded.reserve(), loaded.data()) {
            (Some(reserve), _) => Content::Reserve(reserve.to_image()),
            (_, Some(cells)) => Content::Data(cells.to_vec()),
            _ => export::program_content(&loaded.program, &loaded.model, &self.input)?,
        })
    }

    fn tape_name(&self, loaded: &Loaded) -> Result<Name> {
        let name = match (&self.name, &loaded.sources[0].name) {
            (Some(name), _) if !export::is_tape_name(name) => {
                return Err(Failure::new(format!(
                    "`{name}` is no name for a tape: that is up to 7 of the machine's characters"
                )));
            }
            (Some(name), _) | (None, Some(name)) => name.clone(),
            (None, None) if self.input == Path::new("-") => files::stem(&self.output),
            (None, None) => files::stem(&self.input),
        };
        Ok(export::tape_name(&name))
    }
}

/// The text with its comments, if it comes from a listing that is the user's own.
fn commented_text(loaded: &Loaded) -> Option<String> {
    let source = loaded.sources.first().filter(|it| it.info.is_some())?;
    match &source.payload {
        Payload::Listing(listing, _) => Some(listing.to_normal_text()),
        _ => None,
    }
}
