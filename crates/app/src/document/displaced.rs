//! What a change would lose, and keeping that as files in the programs folder.

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use pc1211_basic::Variables;
use pc1211_machine::{Machine, Reserve};

use super::history::Change;
use super::{Document, lost_rows, program_info};
use crate::diagnostic::{Diagnostic, Result};
use crate::files::kept::keep;
use crate::files::loading::{Loaded, Options};
use crate::files::storage::Storage;
use crate::files::{self, export};

/// The machine that results when `loaded`, which may be no program at all, is opened on `old`.
///
/// Variables, reserve keys and modes stay where the model allows. All that does not stay is first
/// kept, and named in a note; if that fails, so does this.
pub fn open_on(
    storage: &dyn Storage,
    old: &Machine,
    loaded: &Loaded,
    options: &Options,
    notes: &mut Vec<Diagnostic>,
) -> Result<Machine> {
    let (written, program) = (Document::saved_in(old), old.basic().program());
    let current = match written.program == *program {
        true => written.clone(),
        false => Document::empty(written.model).with_program(program.clone()),
    };
    let (document, mut new) = opened(&current, old, loaded, options)?;
    notes.extend(keep_text(storage, Change::Load, &written, &current)?);
    notes.extend(keep_text(storage, Change::Open, &current, &document)?);
    notes.extend(keep_values(storage, old, &new)?);
    new.set_program_text(document.to_saved());
    Ok(new)
}

/// The document and the machine that opening gives. Where `loaded` has no program the old one
/// stays, if the model allows.
pub(super) fn opened(
    old: &Document,
    machine: &Machine,
    loaded: &Loaded,
    options: &Options,
) -> Result<(Document, Machine)> {
    let model = options.model_or(old.model);
    let fits = model.dialect == old.model.dialect && old.program.steps() <= model.steps;
    let document = match (loaded.has_program(), fits) {
        (true, _) => Document::opened(loaded),
        (false, true) => Document {
            model,
            ..old.clone()
        },
        (false, false) => Document::empty(model),
    };
    let loaded = Loaded {
        model: document.model,
        program: document.program.clone(),
        ..loaded.clone()
    };
    Ok((document, loaded.machine_from(machine)?))
}

/// Keeps the old text, if the change takes from it what exists nowhere else.
pub(super) fn keep_text(
    storage: &dyn Storage,
    change: Change,
    old: &Document,
    new: &Document,
) -> Result<Vec<Diagnostic>> {
    if change.is_edit() || lost_rows(&old.text, &new.text) == 0 || is_elsewhere(storage, old, new) {
        return Ok(Vec::new());
    }
    let name = old.name.as_deref().unwrap_or_default();
    let text = keep(storage, name, Some(old.model), "bas", old.text.as_bytes())?;
    let program = "the program that was in memory is";
    let has_odd_bytes = !export::text_warnings(&old.program, &old.model).is_empty();
    Ok(
        match old.program.to_image().ok().filter(|_| has_odd_bytes) {
            Some(image) => {
                let image = keep(storage, name, Some(old.model), "img", &image)?;
                vec![
                    note(storage, program, &image),
                    note(storage, "its text is", &text),
                ]
            }
            None => vec![note(storage, program, &text)],
        },
    )
}

/// Whether its file, a tape or the catalogue has the old text, or its author has changed the file.
fn is_elsewhere(storage: &dyn Storage, old: &Document, new: &Document) -> bool {
    let is_in_file = old.file.as_ref().is_some_and(|file| {
        let is_read_again = new.file.as_ref().is_some_and(|it| it.paths == file.paths);
        file.had(&old.text) && (is_read_again || file.is_unchanged(storage))
    });
    let is_catalogued = || {
        program_info::find_entry(storage, &old.program, &old.model).is_some_and(|entry| {
            old.is_bare() || lost_rows(&old.text, entry.listing.unwrap_or_default()) == 0
        })
    };
    old.is_on_tape || is_in_file || is_catalogued()
}

/// Whether the new machine lacks any of the old one's variables or reserve keys.
pub(super) fn loses_values(old: &Machine, new: &Machine) -> bool {
    loses_reserve(old, new) || !lost_variables(old, new).is_empty()
}

/// Keeps those.
pub(super) fn keep_values(
    storage: &dyn Storage,
    old: &Machine,
    new: &Machine,
) -> Result<Vec<Diagnostic>> {
    let mut notes = Vec::new();
    if loses_reserve(old, new) {
        let (reserve, text) = (old.reserve(), old.reserve().to_text());
        let path = match Reserve::from_text(&text) == Some(Ok(reserve.clone())) {
            true => keep(storage, "reserve", None, "bas", text.as_bytes())?,
            false => keep(storage, "reserve", None, "rsv", &reserve.to_image())?,
        };
        let what = "the reserve keys that were in memory are";
        notes.push(note(storage, what, &path));
    }
    let cleared = match lost_variables(old, new).as_slice() {
        [] => return Ok(notes),
        [only] => format!("{only} is cleared"),
        [first, rest @ ..] => format!("{first} and {} more variables are cleared", rest.len()),
    };
    let what = format!("{cleared}; the memory as it was is");
    notes.push(note(storage, &what, &keep_memory(storage, &old.save())?));
    Ok(notes)
}

fn loses_reserve(old: &Machine, new: &Machine) -> bool {
    let mut keys = old.reserve().entries();
    keys.any(|(key, tokens)| new.reserve().get(key) != tokens)
}

/// Each as its assignment.
fn lost_variables(old: &Machine, new: &Machine) -> Vec<String> {
    let [old, new] = [old, new].map(|it| (it.basic().variables(), it.basic().model().dialect));
    // Most changes leave the variables alone, and an array can be too large to spell at each key.
    if old == new {
        return Vec::new();
    }
    let assignments = |(variables, dialect): (Variables, _)| {
        variables.changes_since(&Variables::default(), dialect)
    };
    let staying: HashSet<String> = assignments(new).into_iter().collect();
    let mut lost = assignments(old);
    lost.retain(|assignment| !staying.contains(assignment));
    lost
}

/// Writes what [`Machine::save`] gave to the programs folder.
pub fn keep_memory(storage: &dyn Storage, memory: &[u8]) -> Result<PathBuf> {
    let machine = Machine::restore(memory).ok();
    let name = (machine.as_ref()).and_then(|it| it.program_text()?.name.as_deref());
    keep(storage, name.unwrap_or("memory"), None, "memory", memory)
}

/// Keeps a file that is about to be written over, unless the new bytes hold all of it.
pub(super) fn keep_file(
    storage: &dyn Storage,
    path: &Path,
    old: &[u8],
    new: &[u8],
) -> Result<Option<Diagnostic>> {
    let texts = str::from_utf8(old).ok().zip(str::from_utf8(new).ok());
    if old == new || texts.is_some_and(|(old, new)| lost_rows(old, new) == 0) {
        return Ok(None);
    }
    let kept = keep(
        storage,
        &files::stem(path),
        None,
        &files::extension(path),
        old,
    )?;
    let what = format!("the old {} is", files::name(path));
    Ok(Some(note(storage, &what, &kept)))
}

fn note(storage: &dyn Storage, what: &str, path: &Path) -> Diagnostic {
    let place = storage.place_of_kept(path);
    match storage.will_last(path) {
        true => Diagnostic::note(format!("{what} kept as {place}")),
        false => Diagnostic::warning(format!(
            "storage is full or refused, so {what} held as {place}, only until this page is closed"
        )),
    }
}
