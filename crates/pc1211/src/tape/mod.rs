//! Sound files as tapes.

mod recorder;
pub mod salvage;

use std::io::Read;
use std::path::Path;
use std::time::Duration;

use indicatif::ProgressBar;
use pc1211_basic::{Token, show};
use pc1211_tape::{Content, File, Found, Reader};

pub use recorder::Recorder;

use crate::diagnostic::Diagnostic;
use crate::failure::{Failure, Result};
use crate::progress::progress_bar;
use crate::{files, loading};

/// Below this size a tape is read before a bar could be seen.
const LONG_TAPE_BYTES: u64 = 8 << 20;

fn reader(path: &Path, bar: ProgressBar) -> Result<Reader<impl Read>> {
    Reader::new(bar.wrap_read(files::open(path)?)).map_err(|error| Failure::at(path, error))
}

/// Every file on a tape. Stretches that hold none become notes, or the failure if that is all.
pub fn read_all(path: &Path, notes: &mut Vec<Diagnostic>) -> Result<Vec<Found>> {
    let bar = match path.metadata().map_or(0, |file| file.len()) {
        length if length < LONG_TAPE_BYTES => ProgressBar::hidden(),
        length => progress_bar("reading the tape", length),
    };
    let (mut files, mut errors) = (Vec::new(), Vec::new());
    for item in reader(path, bar)? {
        match item {
            Ok(found) => files.push(found),
            Err(error @ pc1211_tape::Error::Io(_)) => return Err(Failure::at(path, error)),
            Err(error) => errors.push(error.to_string()),
        }
    }
    if files.is_empty() {
        return Err(Failure::at(
            path,
            errors
                .first()
                .map_or("no PC-1211 signal is heard on it", String::as_str),
        ));
    }
    notes.extend(
        errors
            .iter()
            .map(|error| Diagnostic::warning(format!("{}: {error}", path.display()))),
    );
    Ok(files)
}

/// The tape's only file, or the one with this number.
pub fn choose(path: &Path, number: Option<usize>, notes: &mut Vec<Diagnostic>) -> Result<Found> {
    let mut files = read_all(path, notes)?;
    match (number, files.len()) {
        (None, 1) => Ok(files.remove(0)),
        (Some(number), count) if (1..=count).contains(&number) => Ok(files.remove(number - 1)),
        (_, count) => {
            let files_word = if count == 1 { "file" } else { "files" };
            Err(Failure::at(
                path,
                format!("the tape holds {count} {files_word}\n{}", contents(&files)),
            )
            .help("pick one with `--listing K`"))
        }
    }
}

/// A row for each file.
pub fn contents(files: &[Found]) -> String {
    let row = |(number, found): (usize, &Found)| {
        let holds = match &found.file.content {
            Content::Data(cells) => format!("data, {} cells", cells.len()),
            Content::Program(bytes) => format!("program, {} steps", bytes.len()),
            _ => "reserve memory".to_owned(),
        };
        let state = salvage::complaint(found)
            .map(|damage| format!("; DAMAGED: {damage}"))
            .unwrap_or_default();
        format!(
            "{number:>3}  {:>7}  {:<7}  {holds}{state}",
            clock(found.start),
            name(&found.file)
        )
    };
    (1..).zip(files).map(row).collect::<Vec<_>>().join("\n")
}

fn clock(time: Duration) -> String {
    format!(
        "{}:{:02}.{}",
        time.as_secs() / 60,
        time.as_secs() % 60,
        time.subsec_millis() / 100
    )
}

pub fn name(file: &File) -> String {
    let tokens = file
        .name
        .tokens()
        .iter()
        .map(|&byte| Token::from_byte(byte).unwrap_or(Token::QUESTION));
    show(&tokens.collect::<Vec<_>>())
}

/// What an undamaged file puts into the machine.
pub fn sound_content(path: &Path, found: Found) -> Result<loading::Content> {
    if let Some(damage) = salvage::complaint(&found) {
        return Err(Failure::at(path, damage)
            .help("`pc1211 convert --salvage` writes the rest and marks the damage"));
    }
    match found.file.content {
        Content::Data(_) => Err(Failure::at(path, "this file holds data, not a program")
            .help("a program reads it with INPUT# and `--tape FILE`")),
        Content::Program(body) if body.is_empty() => {
            Ok(loading::Content::Program(Default::default()))
        }
        content => loading::image_content(path, &content.body()),
    }
}
