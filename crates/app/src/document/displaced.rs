//! Keeps whatever opening a program pushes out of memory, as files in the programs folder.

use std::collections::HashSet;
use std::path::PathBuf;

use pc1211_basic::{Program, Variables};
use pc1211_machine::{Machine, Reserve};

use crate::diagnostic::{Diagnostic, Result};
use crate::document::program_info;
use crate::files::loading::{Loaded, Options};
use crate::files::storage::Storage;
use crate::files::{self, export, library};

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
    let new = if loaded.has_program() {
        loaded.machine_from(old)?
    } else {
        let (old_model, program) = (*old.basic().model(), old.basic().program());
        let model = options.model_or(old_model);
        let fits = model.dialect == old_model.dialect && program.steps() <= model.steps;
        let same = Loaded {
            model,
            program: if fits {
                program.clone()
            } else {
                Program::default()
            },
            ..loaded.clone()
        };
        same.machine_from(old)?
    };
    if new.basic().program() != old.basic().program() {
        notes.extend(keep_program(storage, old)?);
    }
    notes.extend(keep_reserve(storage, old, &new)?);
    notes.extend(keep_variables(storage, old, &new)?);
    Ok(new)
}

/// A program that the catalogue has is not kept.
pub(crate) fn keep_program(storage: &dyn Storage, old: &Machine) -> Result<Option<Diagnostic>> {
    let (program, model) = (old.basic().program(), old.basic().model());
    if program.lines().is_empty() || program_info::find_entry(storage, program, model).is_some() {
        return Ok(None);
    }
    let path = if export::text_warnings(program, model).is_empty() {
        keep(
            storage,
            pc1211_listing::write(program, model).as_bytes(),
            "bas",
        )
    } else if let Ok(image) = program.to_image() {
        keep(storage, &image, "img")
    } else {
        keep_memory(storage, &old.save())
    };
    note("the program that was in memory is", path)
}

fn keep_reserve(storage: &dyn Storage, old: &Machine, new: &Machine) -> Result<Option<Diagnostic>> {
    let reserve = old.reserve();
    if reserve
        .entries()
        .all(|(key, tokens)| new.reserve().get(key) == tokens)
    {
        return Ok(None);
    }
    let text = reserve.to_text();
    let path = match Reserve::from_text(&text) == Some(Ok(reserve.clone())) {
        true => keep(storage, text.as_bytes(), "bas"),
        false => keep(storage, &reserve.to_image(), "rsv"),
    };
    note("the reserve keys that were in memory are", path)
}

pub(crate) fn keep_variables(
    storage: &dyn Storage,
    old: &Machine,
    new: &Machine,
) -> Result<Option<Diagnostic>> {
    let assignments = |machine: &Machine| {
        let basic = machine.basic();
        basic
            .variables()
            .changes_since(&Variables::default(), basic.model().dialect)
    };
    let staying: HashSet<String> = assignments(new).into_iter().collect();
    let mut lost = assignments(old);
    lost.retain(|assignment| !staying.contains(assignment));
    let what = match lost.as_slice() {
        [] => return Ok(None),
        [only] => format!("{only} is cleared"),
        [first, rest @ ..] => format!("{first} and {} more variables are cleared", rest.len()),
    };
    note(
        &format!("{what}; the memory as it was is"),
        keep_memory(storage, &old.save()),
    )
}

/// Writes what [`Machine::save`] gave to the programs folder.
pub fn keep_memory(storage: &dyn Storage, memory: &[u8]) -> Result<PathBuf> {
    keep(storage, memory, "memory")
}

fn note(what: &str, path: Result<PathBuf>) -> Result<Option<Diagnostic>> {
    Ok(Some(Diagnostic::note(format!(
        "{what} kept as {}",
        path?.display()
    ))))
}

/// The name comes from the bytes, so keeping them twice makes one file.
fn keep(storage: &dyn Storage, bytes: &[u8], extension: &str) -> Result<PathBuf> {
    let folder = library::programs_folder(storage)?;
    let stem = format!("kept-{:08x}", crc32fast::hash(bytes));
    let mut path = folder.join(format!("{stem}.{extension}"));
    if files::read(storage, &path, bytes.len()).is_ok_and(|old| old == bytes) {
        return Ok(path);
    }
    // The user may have edited the file of that name since.
    if storage.info(&path).is_some() {
        path = files::unused_name(storage, &folder, &stem, extension);
    }
    files::write(storage, &path, bytes).map(|()| path)
}
