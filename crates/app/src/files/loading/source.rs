//! One file, read: a listing, an image, a tape, reserve keys, data or saved memory.

use std::io::{Cursor, Read, Seek};
use std::path::{Path, PathBuf};

use pc1211_basic::{Model, Program};
use pc1211_listing::{Listing, MAX_BYTES};
use pc1211_machine::{Machine, Reserve, data, data_text};
use pc1211_programs::Entry;
use pc1211_tape::{Cell, SoundFormat};

use super::options::Options;
use crate::diagnostic::{Diagnostic, Excerpt, Remedy, Result};
use crate::files::kept::Kept;
use crate::files::library::{self, Location};
use crate::files::storage::{FileInfo, Storage};
use crate::files::{self, image, tape};

/// Several times what the largest memory takes.
pub const MAX_MEMORY_BYTES: usize = 64 << 20;
/// A recording that comes through a pipe is held in memory, since its reader has to seek.
const MAX_PIPED_SOUND_BYTES: usize = 512 << 20;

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
    /// The cells of a data file, as they are on tape.
    Data(Vec<Cell>),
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
        let written_for = match (entry, &location) {
            (None, Location::File(path)) => kept_model(path),
            _ => entry.and_then(|entry| Model::named(entry.model)),
        };
        let written_for = written_for.filter(|model| *model != Model::default());
        options.reader.model = options.reader.model.or(written_for);
        let mut info = None;
        let source = match location {
            Location::Bundled(text) => Source::from_text(argument, text.into(), &options),
            Location::File(path) => {
                info = storage.info(&path);
                Source::from_file(storage, &path, &options)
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
            Payload::Reserve(_) | Payload::Data(_) => None,
        }
    }

    /// A file is known by its content. Its name settles only what that leaves open.
    fn from_file(storage: &dyn Storage, path: &Path, options: &Options) -> Result<Source> {
        let mut stream = files::open(storage, path)?;
        let head = files::read_head(&mut stream, path, SoundFormat::HEAD)?;
        let is_sound = tape::is_sound(&head, path);
        if is_sound && stream.rewind().is_ok() {
            return Source::from_sound(storage, stream, path, options);
        }
        let read = |limit| files::read_all(head.as_slice().chain(stream), path, limit);
        if is_sound {
            let sound = Cursor::new(read(MAX_PIPED_SOUND_BYTES)?);
            Source::from_sound(storage, Box::new(sound), path, options)
        } else if Machine::is_saved_memory(&head) {
            let machine = Machine::restore(&read(MAX_MEMORY_BYTES)?);
            let machine = machine.map_err(|error| Diagnostic::in_file(path, error))?;
            Ok(Source::new(path, Payload::Memory(machine.into())))
        } else {
            Source::from_bytes(path, &read(MAX_BYTES)?, options)
        }
    }

    /// An image or a text.
    fn from_bytes(path: &Path, bytes: &[u8], options: &Options) -> Result<Source> {
        let extension = files::extension(path);
        let is_named_image = ["img", "bin"].contains(&extension.as_str());
        let is_image = image::is_image(bytes) || is_named_image && image::cells(bytes).is_some();
        let reserve = Reserve::from_image(image::without_end_mark(bytes));
        match (extension.as_str(), reserve) {
            ("rsv", Ok(reserve)) => Ok(Source::new(path, Payload::Reserve(reserve))),
            _ if is_image => Source::from_image(path, bytes, options),
            ("rsv", Err(error)) => Err(Diagnostic::in_file(path, error).into()),
            ("tap" | "shc", _) => Err(not_read(path, &extension).into()),
            // Text comes first, since a few characters of UTF-16 can pass for a cell.
            _ => Source::from_text(path, bytes.to_vec(), options).or_else(|error| {
                let is_binary = bytes.contains(&0) || str::from_utf8(bytes).is_err();
                match is_named_image && is_binary || image::is_likely_image(bytes) {
                    true => Source::from_image(path, bytes, options),
                    false => Err(error),
                }
            }),
        }
    }

    pub(super) fn from_image(path: &Path, bytes: &[u8], options: &Options) -> Result<Source> {
        match (
            image::program(bytes),
            image::reserve(bytes),
            image::cells(bytes),
        ) {
            (Some(program), ..) => Ok(Source::new(path, Payload::Program(program))),
            (_, Some(reserve), _) => Ok(Source::new(path, Payload::Reserve(reserve))),
            (.., Some(cells)) => Source::from_cells(path, cells, options),
            _ => Err(Diagnostic::in_file(path, image::refusal(bytes)).into()),
        }
    }

    pub(super) fn from_cells(path: &Path, cells: Vec<Cell>, options: &Options) -> Result<Source> {
        if !options.takes_data {
            let error = Diagnostic::in_file(path, "this file holds data, not a program");
            return Err(error.remedy(Remedy::InsertTape).into());
        }
        let note = data::leftover_note(&cells, 1);
        let mut source = Source::new(path, Payload::Data(cells));
        source.notes.extend(note.map(|note| source.warning(note)));
        Ok(source)
    }

    pub(crate) fn from_text(path: &Path, bytes: Vec<u8>, options: &Options) -> Result<Source> {
        let text = pc1211_listing::decode_as(&bytes, options.reader.encoding).unwrap_or_default();
        let file = path.display().to_string();
        let is_headed_data = data_text::has_heading(&text);
        // Statements that lack their numbers look like data too, and get the listing's error.
        let cells = (is_headed_data || options.takes_data).then(|| data_text::read(&text));
        if let Some(cells) = cells.flatten() {
            let cells = cells.map_err(|bad| {
                let (row, text, span) = (bad.row, bad.text, bad.span);
                Diagnostic::error(bad.cause).at(Some(Excerpt {
                    file,
                    row,
                    text,
                    span,
                }))
            })?;
            let source = Source::from_cells(path, cells, options)?;
            return Ok(source.warn_unless(is_headed_data, "a data file", data_text::HEADING));
        }
        if let Some(reserve) = Reserve::from_text(&text) {
            let reserve = reserve.map_err(|error| Diagnostic::in_file(path, error))?;
            let source = Source::new(path, Payload::Reserve(reserve));
            return Ok(source.warn_unless(
                Reserve::has_heading(&text),
                "reserve keys",
                Reserve::HEADING,
            ));
        }
        let listing = pc1211_listing::read(&bytes, &options.reader)
            .map_err(|error| Diagnostic::of_listing_error(&file, error))?;
        Ok(Source::from_listing(path, listing, bytes))
    }

    fn warn_unless(mut self, has_heading: bool, kind: &str, heading: &str) -> Source {
        if !has_heading {
            let warning = self.warning(format!("it has no numbered line, and is read as {kind}"));
            let help = format!("if that is meant, start the file with `{heading}`");
            self.notes.push(warning.help(help));
        }
        self
    }

    pub(super) fn warning(&self, message: String) -> Diagnostic {
        Diagnostic::warning(format!("{}: {message}", self.path.display()))
    }
}

/// The model and memory that a kept file's name gives, unless they are the PC-1211's.
pub(super) fn kept_model(path: &Path) -> Option<Model> {
    Kept::at(path)?.model.filter(|it| *it != Model::default())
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
