//! Sound files as tapes: what is on them.

use std::io::Read;
use std::path::Path;
use std::sync::Arc;
use std::time::Duration;

use pc1211_basic::{Token, show};
use pc1211_machine::salvage::damage_report;
use pc1211_tape::{Content, Error, File, Found, Reader, SoundFormat};

use crate::diagnostic::{Diagnostic, Remedy, Result};
use crate::files::storage::{Storage, Stream};
use crate::files::{self, image, library};

/// A file on a tape, or why a stretch of it holds none.
pub(crate) type Item = std::result::Result<Found, Arc<Error>>;

/// All that is on a tape.
#[derive(Clone)]
pub struct Contents(Arc<[Item]>);

impl Contents {
    /// Reads on to the end.
    pub fn of(reader: Reader<impl Read>) -> Contents {
        Contents(items(reader).collect())
    }
}

fn items(reader: Reader<impl Read>) -> impl Iterator<Item = Item> {
    reader.map(|item| item.map_err(Arc::new))
}

/// Whether a plain file is sound, by its first bytes or its name.
pub fn is_recording(storage: &dyn Storage, path: &Path) -> bool {
    let head = || files::read_head(storage.open(path).ok()?, path, SoundFormat::HEAD).ok();
    let is_file = storage.info(path).is_some_and(|info| info.is_file);
    is_sound(&is_file.then(head).flatten().unwrap_or_default(), path)
}

/// The name counts for a file that is nothing else, so that its error speaks of sound.
pub(crate) fn is_sound(head: &[u8], path: &Path) -> bool {
    SoundFormat::of(head).is_some() || library::has_sound_extension(path) && !image::is_image(head)
}

/// What is on a tape, from its start. It is decoded as it is asked for, unless the storage knows.
pub(crate) fn play(
    storage: &dyn Storage,
    sound: Box<dyn Stream>,
    path: &Path,
) -> Result<Box<dyn Iterator<Item = Item>>> {
    Ok(match storage.tape_contents(path) {
        Some(known) => Box::new((0..known.0.len()).map(move |index| known.0[index].clone())),
        None => Box::new(decode(sound, path)?),
    })
}

fn decode(sound: Box<dyn Stream>, path: &Path) -> Result<impl Iterator<Item = Item> + use<>> {
    let reader = pc1211_tape::open(sound).map_err(|error| Diagnostic::in_file(path, error))?;
    Ok(items(reader))
}

/// Every file on a tape. Stretches that hold none become notes, or the error if that is all.
pub fn read_all(
    sound: Box<dyn Stream>,
    path: &Path,
    notes: &mut Vec<Diagnostic>,
) -> Result<Vec<Found>> {
    files_among(decode(sound, path)?, path, notes)
}

/// [`read_all`], for a tape that is being played.
pub(crate) fn files_among(
    items: impl Iterator<Item = Item>,
    path: &Path,
    notes: &mut Vec<Diagnostic>,
) -> Result<Vec<Found>> {
    let (mut files, mut errors) = (Vec::new(), Vec::new());
    for item in items {
        match item {
            Ok(found) => files.push(found),
            Err(error) if matches!(*error, Error::Io(_)) => {
                return Err(Diagnostic::in_file(path, error).into());
            }
            Err(error) => errors.push(error.to_string()),
        }
    }
    if files.is_empty() {
        let cause = errors
            .first()
            .map_or("no PC-1211 signal is heard on it", String::as_str);
        return Err(Diagnostic::in_file(path, cause).into());
    }
    let warning = |error| Diagnostic::warning(format!("{}: {error}", path.display()));
    notes.extend(errors.iter().map(warning));
    Ok(files)
}

/// The tape's only file, or the one with this number.
pub(crate) fn choose(mut files: Vec<Found>, number: Option<usize>, path: &Path) -> Result<Found> {
    match (number, files.len()) {
        (None, 1) => Ok(files.remove(0)),
        (Some(number), count) if (1..=count).contains(&number) => Ok(files.remove(number - 1)),
        (_, count) => {
            let word = if count == 1 { "file" } else { "files" };
            let cause = format!("the tape holds {count} {word}\n{}", contents(&files));
            let remedy = Remedy::Choose(files.iter().map(describe).collect());
            Err(Diagnostic::in_file(path, cause).remedy(remedy).into())
        }
    }
}

/// A row for each file.
pub fn contents(files: &[Found]) -> String {
    let row = |(number, found): (usize, &Found)| {
        format!(
            "{number:>3}  {:>7}  {}",
            clock(found.start),
            describe(found)
        )
    };
    (1..).zip(files).map(row).collect::<Vec<_>>().join("\n")
}

fn describe(found: &Found) -> String {
    let holds = match &found.file.content {
        Content::Data(cells) => format!("data, {} cells", cells.len()),
        Content::Program(bytes) => format!("program, {} steps", bytes.len()),
        _ => "reserve memory".to_owned(),
    };
    let damage = damage_report(found).map(|damage| format!("; DAMAGED: {damage}"));
    format!(
        "{:<7}  {holds}{}",
        name(&found.file),
        damage.unwrap_or_default()
    )
}

fn clock(time: Duration) -> String {
    let (seconds, tenths) = (time.as_secs(), time.subsec_millis() / 100);
    format!("{}:{:02}.{tenths}", seconds / 60, seconds % 60)
}

pub fn name(file: &File) -> String {
    let token = |&byte| Token::from_byte(byte).unwrap_or(Token::QUESTION);
    show(&file.name.tokens().iter().map(token).collect::<Vec<_>>())
}
