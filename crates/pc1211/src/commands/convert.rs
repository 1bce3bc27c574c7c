//! `pc1211 convert`.

use std::io::{self, Cursor, Write};
use std::path::{Path, PathBuf};

use pc1211_basic::{Dialect, Line, Token};
use pc1211_tape::{File, Name, write_wav};

use crate::diagnostic::Diagnostic;
use crate::failure::{Failure, Result, Status};
use crate::loading::{self, Content, Loaded, Source};
use crate::tape::{self, salvage};
use crate::{catalogue, files};

/// Convert a program or reserve memory between .bas, .img and .wav
#[derive(clap::Args)]
#[command(after_help = "Examples:
  pc1211 convert game.bas game.wav
  pc1211 convert side-a.wav second.bas --listing 2
  pc1211 convert worn.wav rescued.bas --salvage")]
pub struct Args {
    /// Any PROGRAM
    #[arg(value_name = "IN")]
    input: PathBuf,

    /// A .bas, .txt, .img or .wav file, or - for text on standard output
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
    reading: loading::Options,
}

impl Args {
    pub fn execute(self) -> Result<Status> {
        let (to_stdout, extension) = (
            self.output == Path::new("-"),
            files::extension(&self.output),
        );
        if !to_stdout && !["bas", "txt", "img", "wav"].contains(&extension.as_str()) {
            return Err(Failure::at(
                &self.output,
                "the extension must be .bas, .txt, .img or .wav",
            ));
        }
        if !to_stdout && !self.force && self.output.symlink_metadata().is_ok() {
            return Err(
                Failure::at(&self.output, "the file exists").help("`--force` overwrites it")
            );
        }
        let loaded = match files::extension(&self.input).as_str() {
            "wav" if self.salvage => self.salvaged()?,
            _ => Loaded::read(std::slice::from_ref(&self.input), &self.reading)?,
        };
        loaded.notes().for_each(Diagnostic::emit);

        let bytes = match extension.as_str() {
            "img" => self.content(&loaded)?.body(),
            "wav" => self.sound(&loaded)?,
            _ => {
                warn_of_untypable_lines(&loaded);
                loaded.to_text().into_bytes()
            }
        };
        if to_stdout {
            io::stdout().write_all(&bytes)?
        } else {
            files::write(&self.output, &bytes)?
        }
        Ok(Status::Done)
    }

    fn salvaged(&self) -> Result<Loaded> {
        let (path, mut notes) = (&self.input, Vec::new());
        let found = tape::choose(path, self.reading.listing, &mut notes)?;
        let mut warn = |damage: &str, outcome: &str| {
            notes.push(Diagnostic::warning(format!("{}: {damage}", path.display())).help(outcome))
        };
        let name = Some(tape::name(&found.file));
        let content = match (salvage::complaint(&found), &found.file.content) {
            (Some(damage), pc1211_tape::Content::Program(_)) => {
                warn(
                    &damage,
                    "each line that cannot be trusted is written as STOP:REM DAMAGED and what was heard",
                );
                Content::Program(salvage::program(&found))
            }
            (Some(damage), pc1211_tape::Content::Reserve(_)) => {
                warn(&damage, "the keys that cannot be trusted are left out");
                Content::Reserve(salvage::reserve(&found))
            }
            _ => tape::sound_content(path, found)?,
        };
        let source = Source {
            file: path.display().to_string(),
            content,
            name,
            entry: None,
            notes,
        };
        Ok(Loaded::of(
            self.reading.model_or(Default::default()),
            vec![source],
        ))
    }

    fn content(&self, loaded: &Loaded) -> Result<pc1211_tape::Content> {
        if let Some(reserve) = loaded.reserve() {
            return Ok(pc1211_tape::Content::Reserve(reserve.to_image()));
        }
        if loaded.model.dialect != Dialect::Pocket {
            return Err(Failure::at(
                &self.input,
                "this is a dartmouth program, and only the pocket computer has images and tapes",
            ));
        }
        loaded
            .program
            .to_image()
            .map(pc1211_tape::Content::Program)
            .map_err(|error| Failure::at(&self.input, error))
    }

    fn sound(&self, loaded: &Loaded) -> Result<Vec<u8>> {
        let byte = |character| {
            Token::from_character(character)
                .filter(|&token| token.is_pocket() && token != Token::QUOTE)
                .map(Token::byte)
        };
        let name: Vec<u8> = match (&self.name, &loaded.sources[0].name) {
            (Some(name), _) => {
                let bytes = name
                    .chars()
                    .map(byte)
                    .collect::<Option<Vec<_>>>()
                    .filter(|bytes| bytes.len() <= 7);
                bytes.ok_or_else(|| Failure::new(format!("`{name}` is no name for a tape: that is up to 7 of the machine's characters")))?
            }
            (None, Some(own)) => own.chars().filter_map(byte).collect(),
            (None, None) if self.input == Path::new("-") => catalogue::name_of(&self.output)
                .chars()
                .filter_map(byte)
                .collect(),
            (None, None) => catalogue::name_of(&self.input)
                .chars()
                .filter_map(byte)
                .collect(),
        };
        let file = File {
            name: Name::new(&name),
            content: self.content(loaded)?,
        };
        let mut wav = Cursor::new(Vec::new());
        write_wav(&mut wav, &file).map_err(|error| Failure::at(&self.output, error))?;
        Diagnostic::note(format!("the name on the tape is \"{}\"", tape::name(&file))).emit();
        Ok(wav.into_inner())
    }
}

/// An image can hold bytes that no typing gives, such as a keyword inside a string.
fn warn_of_untypable_lines(loaded: &Loaded) {
    let typed = |line: &Line| Line::parse(&line.to_text(loaded.model.dialect), &loaded.model);
    for line in loaded.program.lines() {
        if line.fits(&loaded.model).is_ok() && typed(line).as_ref() != Ok(line) {
            let message = format!(
                "line {} has bytes that text cannot keep, so it will read back changed",
                line.number()
            );
            Diagnostic::warning(message)
                .help("a .img file keeps every byte")
                .emit();
        }
    }
}
