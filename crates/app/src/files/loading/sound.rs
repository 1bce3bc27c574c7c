//! One file of a recording, as a source.

use std::path::Path;

use pc1211_basic::Program;
use pc1211_machine::salvage;
use pc1211_tape::{Content, Found};

use super::options::Options;
use super::source::{Payload, Source};
use crate::diagnostic::{Diagnostic, Remedy, Result};
use crate::files::storage::{Storage, Stream};
use crate::files::tape;

impl Source {
    pub(super) fn from_sound(
        storage: &dyn Storage,
        sound: Box<dyn Stream>,
        path: &Path,
        options: &Options,
    ) -> Result<Source> {
        let mut notes = Vec::new();
        let files = tape::files_among(tape::play(storage, sound, path)?, path, &mut notes)?;
        let found = tape::choose(files, options.reader.listing, path)?;
        let mut source = Source::from_tape(&found, path, options)?;
        source.notes.splice(..0, notes);
        Ok(source)
    }

    /// One file of the tape at `path`.
    pub fn from_tape(found: &Found, path: &Path, options: &Options) -> Result<Source> {
        let mut source = match (salvage::damage_report(found), &found.file.content) {
            (_, Content::Data(cells)) if found.damage.is_empty() || !options.takes_data => {
                Source::from_cells(path, cells.clone(), options)?
            }
            (Some(damage), _) if options.salvage => Source::salvaged(found, damage, path),
            (Some(damage), _) => {
                return Err(Diagnostic::in_file(path, damage)
                    .remedy(Remedy::Salvage)
                    .into());
            }
            (None, Content::Program(body)) if body.is_empty() => {
                Source::new(path, Payload::Program(Program::default()))
            }
            (None, content) => Source::from_image(path, &content.body(), options)?,
        };
        source.name = Some(tape::name(&found.file));
        Ok(source)
    }

    fn salvaged(found: &Found, damage: String, path: &Path) -> Source {
        let (payload, outcome) = match found.file.content {
            Content::Program(_) => (
                Payload::Program(salvage::program(found)),
                "each line that cannot be trusted is written as STOP:REM DAMAGED and what was heard",
            ),
            Content::Reserve(_) => (
                Payload::Reserve(salvage::reserve(found)),
                "the keys that cannot be trusted are left out",
            ),
            Content::Data(_) => (
                Payload::Data(salvage::cells(found)),
                "the cells that cannot be trusted are 0",
            ),
        };
        let mut source = Source::new(path, payload);
        source.notes.push(source.warning(damage).help(outcome));
        source
    }
}
