//! One file, read: a listing, an image, a tape, reserve keys or saved memory.

use std::io::{Cursor, Read, Seek};
use std::path::{Path, PathBuf};

use pc1211_basic::{Model, Program};
use pc1211_listing::{Listing, MAX_BYTES};
use pc1211_machine::{Machine, Reserve, salvage};
use pc1211_programs::Entry;
use pc1211_tape::{Found, SoundFormat};

use super::options::Options;
use crate::diagnostic::{Diagnostic, Remedy, Result};
use crate::files::library::{self, Location};
use crate::files::storage::{FileInfo, Storage, Stream};
use crate::files::{self, tape};

/// Several times what the largest memory takes.
pub const MAX_MEMORY_BYTES: usize = 64 << 20;
/// A recording that comes through a pipe is held in memory, since its reader has to seek.
const MAX_PIPED_SOUND_BYTES: usize = 512 << 20;
/// Pocket Tools can end an image with this byte.
const END_MARK: u8 = 0xFF;

/// What one file holds.
#[derive(Clone)]
#[non_exhaustive]
pub enum Payload {
    /// A listing, and the bytes that it was read from.
    Listing(Box<Listing>, Vec<u8>),
    /// A program from an image or a tape, which has no text.
    Program(Program),
    Reserve(Reserve),
    Memory(Box<Machine>),
}

#[derive(Clone)]
pub struct Source {
    pub path: PathBuf,
    /// The file as it was just before it was read. None for a catalogue's program or pasted text.
    pub info: Option<FileInfo>,
    pub payload: Payload,
    /// The name it has on tape or in its heading.
    pub name: Option<String>,
    pub entry: Option<&'static Entry>,
    pub notes: Vec<Diagnostic>,
}

impl Source {
    /// Reads a file, or the program of this name.
    pub fn read(storage: &dyn Storage, argument: &Path, options: &Options) -> Result<Source> {
        let (location, entry) = library::locate(storage, argument)?;
        let mut options = options.clone();
        let written_for = entry.and_then(|entry| Model::named(entry.model));
        let written_for = written_for.filter(|model| *model != Model::default());
        options.reader.model = options.reader.model.or(written_for);
        let mut info = None;
        let source = match location {
            Location::Bundled(text) => Source::from_text(argument, text.into(), &options),
            Location::File(path) => {
                info = storage.info(&path);
                Source::from_file(files::open(storage, &path)?, &path, &options)
            }
        };
        Ok(Source {
            info,
            entry,
            ..source?
        })
    }

    pub(crate) fn new(path: &Path, payload: Payload) -> Source {
        Source {
            path: path.to_owned(),
            info: None,
            payload,
            name: None,
            entry: None,
            notes: Vec::new(),
        }
    }

    pub(crate) fn from_listing(path: &Path, listing: Listing, bytes: Vec<u8>) -> Source {
        let file = path.display().to_string();
        let note = |note| Diagnostic::of_note(&file, note);
        Source {
            name: listing.name.clone(),
            notes: listing.notes.iter().map(note).collect(),
            ..Source::new(path, Payload::Listing(Box::new(listing), bytes))
        }
    }

    pub fn program(&self) -> Option<&Program> {
        match &self.payload {
            Payload::Listing(listing, _) => Some(&listing.program),
            Payload::Program(program) => Some(program),
            Payload::Memory(machine) => Some(machine.basic().program()),
            Payload::Reserve(_) => None,
        }
    }

    /// The first bytes tell sound and saved memory. The extension tells an image, which has no mark.
    fn from_file(mut stream: Box<dyn Stream>, path: &Path, options: &Options) -> Result<Source> {
        let head = files::read_head(&mut stream, path, SoundFormat::HEAD)?;
        let is_sound = SoundFormat::of(&head).is_some() || library::has_sound_extension(path);
        if is_sound && stream.rewind().is_ok() {
            return Source::from_sound(stream, path, options);
        }
        let read = |limit| files::read_all(head.as_slice().chain(stream), path, limit);
        let payload = match files::extension(path).as_str() {
            _ if is_sound => {
                let sound = Cursor::new(read(MAX_PIPED_SOUND_BYTES)?);
                return Source::from_sound(Box::new(sound), path, options);
            }
            _ if Machine::is_saved_memory(&head) => {
                let machine = Machine::restore(&read(MAX_MEMORY_BYTES)?);
                Payload::Memory(
                    machine
                        .map_err(|error| Diagnostic::in_file(path, error))?
                        .into(),
                )
            }
            "img" => from_image(without_end_mark(&read(MAX_BYTES)?), path)?,
            "rsv" => {
                let reserve = Reserve::from_image(without_end_mark(&read(MAX_BYTES)?));
                Payload::Reserve(reserve.map_err(|error| Diagnostic::in_file(path, error))?)
            }
            extension @ ("tap" | "shc") => return Err(not_read(path, extension).into()),
            _ => return Source::from_text(path, read(MAX_BYTES)?, options),
        };
        Ok(Source::new(path, payload))
    }

    pub(crate) fn from_text(path: &Path, bytes: Vec<u8>, options: &Options) -> Result<Source> {
        let text = pc1211_listing::decode_as(&bytes, options.reader.encoding).unwrap_or_default();
        let file = path.display().to_string();
        let Some(reserve) = Reserve::from_text(&text) else {
            let listing = pc1211_listing::read(&bytes, &options.reader)
                .map_err(|error| Diagnostic::of_listing_error(&file, error))?;
            return Ok(Source::from_listing(path, listing, bytes));
        };
        let reserve = reserve.map_err(|error| Diagnostic::in_file(path, error))?;
        let mut source = Source::new(path, Payload::Reserve(reserve));
        if !Reserve::has_heading(&text) {
            let message = format!("{file}: it has no numbered line, and is read as reserve keys");
            let help = format!(
                "if that is meant, start the file with `{}`",
                Reserve::HEADING
            );
            source.notes.push(Diagnostic::warning(message).help(help));
        }
        Ok(source)
    }

    fn from_sound(sound: Box<dyn Stream>, path: &Path, options: &Options) -> Result<Source> {
        let mut notes = Vec::new();
        let files = tape::read_all(sound, path, &mut notes)?;
        let found = tape::choose(files, options.reader.listing, path)?;
        let payload = from_tape_file(&found, path, options.salvage, &mut notes)?;
        Ok(Source {
            name: Some(tape::name(&found.file)),
            notes,
            ..Source::new(path, payload)
        })
    }
}

fn from_tape_file(
    found: &Found,
    path: &Path,
    salvages: bool,
    notes: &mut Vec<Diagnostic>,
) -> Result<Payload> {
    use pc1211_tape::Content::{Data, Program, Reserve};
    let mut warn = |damage, outcome| {
        notes.push(Diagnostic::warning(format!("{}: {damage}", path.display())).help(outcome));
    };
    match (salvage::damage_report(found), &found.file.content) {
        (Some(damage), Program(_)) if salvages => {
            warn(
                damage,
                "each line that cannot be trusted is written as STOP:REM DAMAGED and what was heard",
            );
            Ok(Payload::Program(salvage::program(found)))
        }
        (Some(damage), Reserve(_)) if salvages => {
            warn(damage, "the keys that cannot be trusted are left out");
            Ok(Payload::Reserve(salvage::reserve(found)))
        }
        (_, Data(_)) => {
            let error = Diagnostic::in_file(path, "this file holds data, not a program");
            Err(error.remedy(Remedy::InsertTape).into())
        }
        (Some(damage), _) => Err(Diagnostic::in_file(path, damage)
            .remedy(Remedy::Salvage)
            .into()),
        (None, Program(body)) if body.is_empty() => Ok(Payload::Program(Default::default())),
        (None, content) => from_image(&content.body(), path),
    }
}

/// An image has no mark of its kind, so its shape decides.
fn from_image(image: &[u8], path: &Path) -> Result<Payload> {
    let error = match Program::from_image(image) {
        _ if image.is_empty() => return Err(Diagnostic::in_file(path, "it is empty").into()),
        Ok(program) => return Ok(Payload::Program(program)),
        Err(error) => Diagnostic::in_file(path, format!("this is not a PC-1211 program: {error}")),
    };
    let reserve = Reserve::from_image(image).ok();
    let reserve = reserve.filter(|reserve| reserve.to_image() == image);
    Ok(Payload::Reserve(reserve.ok_or(error)?))
}

fn without_end_mark(mut image: &[u8]) -> &[u8] {
    while let [rest @ .., END_MARK] = image {
        image = rest;
    }
    image
}

fn not_read(path: &Path, extension: &str) -> Diagnostic {
    let (what, command) = match extension {
        "tap" => ("a tape file for emulators", "wav2bin --tap --type=img"),
        _ => ("a Transfile PC plus file", "bin2wav --type=shc"),
    };
    Diagnostic::in_file(
        path,
        format!("a .{extension} file is {what}, which is not read"),
    )
    .help(format!(
        "convert it with Pocket Tools: `{command} FILE.{extension}`"
    ))
}
