//! One PROGRAM argument: a listing, an image, a tape or reserve memory.

use std::path::{Path, PathBuf};

use pc1211_basic::{Model, Program};
use pc1211_listing::Listing;
use pc1211_machine::Reserve;
use pc1211_programs::Entry;

use super::Options;
use crate::catalogue::{self, Location};
use crate::diagnostic::Diagnostic;
use crate::failure::{Failure, Result};
use crate::{files, reserve_text, tape};

/// What one file holds.
pub enum Content {
    Listing(Box<Listing>),
    /// A program from an image or a tape, which has no text.
    Program(Program),
    Reserve(Reserve),
}

/// One PROGRAM argument, read.
pub struct Source {
    pub file: String,
    pub content: Content,
    /// The name it has on tape or in its heading.
    pub name: Option<String>,
    pub entry: Option<&'static Entry>,
    pub notes: Vec<Diagnostic>,
}

impl Source {
    pub fn program(&self) -> Option<&Program> {
        match &self.content {
            Content::Listing(listing) => Some(&listing.program),
            Content::Program(program) => Some(program),
            Content::Reserve(_) => None,
        }
    }

    pub(super) fn parse(raw: &Raw, options: &Options) -> Result<Source> {
        let Raw { path, bytes, entry } = raw;
        let file = path.display().to_string();
        let (mut name, mut notes) = (None, Vec::new());
        let content = match files::extension(path).as_str() {
            "wav" => {
                let chosen = tape::choose(path, options.listing, &mut notes)?;
                name = Some(tape::name(&chosen.file));
                tape::sound_content(path, chosen)?
            }
            "img" => image_content(path, bytes)?,
            _ if reserve_text::is_reserve(bytes) => {
                Content::Reserve(reserve_text::read(path, bytes)?)
            }
            _ => {
                let mut reading = options.for_listing();
                let written_for = entry.filter(|entry| entry.model != Model::default().name);
                reading.model = options
                    .model
                    .or(written_for.and_then(|entry| Model::named(entry.model)));
                let listing = pc1211_listing::read(bytes, &reading)
                    .map_err(|error| Diagnostic::of_listing_error(&file, error))?;
                notes.extend(
                    listing
                        .notes
                        .iter()
                        .map(|note| Diagnostic::of_note(&file, note)),
                );
                name = listing.name.clone();
                Content::Listing(Box::new(listing))
            }
        };
        Ok(Source {
            file,
            content,
            name,
            entry: *entry,
            notes,
        })
    }

    pub(super) fn model(&self) -> Option<Model> {
        match &self.content {
            Content::Listing(listing) => Some(listing.model),
            _ => None,
        }
    }
}

/// A PROGRAM's bytes, kept because standard input can be read only once. A tape is not held.
pub(super) struct Raw {
    path: PathBuf,
    bytes: Vec<u8>,
    entry: Option<&'static Entry>,
}

impl Raw {
    pub fn read(argument: &Path) -> Result<Raw> {
        let (location, entry) = catalogue::locate(argument)?;
        let (path, bytes) = match location {
            Location::Bundled(listing) => (argument.to_owned(), listing.into()),
            Location::File(path) if files::extension(&path) == "wav" => (path, Vec::new()),
            Location::File(path) => {
                let bytes = files::read(&path, pc1211_listing::MAX_BYTES)?;
                (path, bytes)
            }
        };
        Ok(Raw { path, bytes, entry })
    }
}

/// An image has no mark of its kind, so its shape decides.
pub fn image_content(path: &Path, image: &[u8]) -> Result<Content> {
    match Program::from_image(image) {
        _ if image.is_empty() => Err(Failure::at(path, "it is empty")),
        Ok(program) => Ok(Content::Program(program)),
        Err(error) => {
            let reserve = Reserve::from_image(image)
                .ok()
                .filter(|reserve| reserve.to_image() == image);
            reserve
                .map(Content::Reserve)
                .ok_or_else(|| Failure::at(path, format!("this is not a PC-1211 program: {error}")))
        }
    }
}
