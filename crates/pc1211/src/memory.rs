//! The file that memory lasts in, and the rule that nothing typed is ever destroyed.

use std::fs::{self, File, TryLockError};
use std::path::{Path, PathBuf};

use pc1211_basic::{Model, Program, Value};
use pc1211_machine::Machine;

use crate::diagnostic::Diagnostic;
use crate::failure::{Failure, Result};
use crate::loading::{self, Loaded, Options};
use crate::{catalogue, files};

/// Several times what the largest memory takes.
const MOST_BYTES: usize = 64 << 20;
const MOST_MACHINES: usize = 100;

/// A saved-memory file that no other machine writes while this is alive.
pub struct MemoryFile {
    path: PathBuf,
    /// What the file holds.
    saved: Vec<u8>,
    _lock: File,
}

impl MemoryFile {
    /// Opens `path`, or the file in the data folder, and gives the machine in it if there is one.
    ///
    /// While another machine has the file, this one gets `FILE.2`, which starts as a copy.
    /// A file that cannot be restored is moved aside.
    pub fn open(
        path: Option<&Path>,
        notes: &mut Vec<Diagnostic>,
    ) -> Result<(MemoryFile, Option<Machine>)> {
        let first = place(path)?;
        if first.metadata().is_ok_and(|found| !found.is_file()) {
            return Err(Failure::at(
                &first,
                "saved memory must be a plain file, and this is a folder or a device",
            ));
        }
        let mut file = MemoryFile::lock_free_slot(&first)?;
        if file.path != first {
            let (first, own) = (first.display(), file.path.display());
            notes.push(Diagnostic::note(format!(
                "another machine has {first} open, so this one keeps its memory in {own}"
            )));
        }
        if !file.path.exists() {
            return Ok((file, peek(path)));
        }
        let bytes = files::read(&file.path, MOST_BYTES)?;
        match Machine::restore(&bytes) {
            Ok(machine) => {
                file.saved = bytes;
                Ok((file, Some(machine)))
            }
            Err(error) => {
                let aside = file.move_aside()?;
                notes.push(Diagnostic::warning(format!(
                    "{}: {error}. It is kept as {}, and memory starts empty",
                    file.path.display(),
                    aside.display()
                )));
                Ok((file, None))
            }
        }
    }

    fn lock_free_slot(first: &Path) -> Result<MemoryFile> {
        let fail = |error| {
            Failure::new(format!(
                "cannot keep memory in {}: {error}",
                first.display()
            ))
        };
        fs::create_dir_all(first.parent().unwrap_or(first)).map_err(fail)?;
        for slot in 1..=MOST_MACHINES {
            let path = if slot == 1 {
                first.to_owned()
            } else {
                with_suffix(first, &slot.to_string())
            };
            // The file itself is replaced at every save, so the lock is on one beside it.
            let lock = File::options()
                .create(true)
                .append(true)
                .open(with_suffix(&path, "lock"))
                .map_err(fail)?;
            match lock.try_lock() {
                Ok(()) => {
                    return Ok(MemoryFile {
                        path,
                        saved: Vec::new(),
                        _lock: lock,
                    });
                }
                Err(TryLockError::WouldBlock) => {}
                Err(TryLockError::Error(error)) => return Err(fail(error)),
            }
        }
        Err(Failure::at(
            first,
            format!("{MOST_MACHINES} machines have it open already"),
        ))
    }

    fn move_aside(&self) -> Result<PathBuf> {
        let mut names = (1..).map(|number| with_suffix(&self.path, &format!("kept-{number}")));
        let aside = names.find(|name| !name.exists()).unwrap_or_default();
        fs::rename(&self.path, &aside)
            .map_err(|error| Failure::at(&self.path, format!("cannot move it aside: {error}")))?;
        Ok(aside)
    }

    /// Writes the machine's memory, if it differs from the file's.
    pub fn save(&mut self, machine: &Machine) -> Result<()> {
        let bytes = machine.save();
        if bytes != self.saved {
            files::write(&self.path, &bytes)?;
            self.saved = bytes;
        }
        Ok(())
    }
}

fn place(path: Option<&Path>) -> Result<PathBuf> {
    Ok(match path {
        Some(path) => fs::canonicalize(path).unwrap_or_else(|_| path.to_owned()),
        None => catalogue::data_folder()?.join("memory"),
    })
}

/// The machine in `path` or in the data folder, with no claim on the file.
pub fn peek(path: Option<&Path>) -> Option<Machine> {
    Machine::restore(&files::read(&place(path).ok()?, MOST_BYTES).ok()?).ok()
}

fn with_suffix(path: &Path, suffix: &str) -> PathBuf {
    let mut name = path.as_os_str().to_owned();
    name.push(format!(".{suffix}"));
    name.into()
}

/// The machine that results when `loaded` (which may be no program at all) is opened on `old`.
///
/// Variables, reserve keys and modes stay where the model allows. A program that is displaced is
/// first written to the programs folder; if that fails, so does this.
pub fn open_on(
    old: Option<&Machine>,
    loaded: &Loaded,
    options: &Options,
    notes: &mut Vec<Diagnostic>,
) -> Result<Machine> {
    let Some(old) = old else {
        return loaded.machine();
    };
    let (old_model, old_program) = (*old.basic().model(), old.basic().program());
    let (model, program) = if loaded
        .sources
        .iter()
        .any(|source| source.program().is_some())
    {
        (loaded.model, loaded.program.clone())
    } else {
        let model = options.model_or(old_model);
        let suits = model.dialect == old_model.dialect && old_program.steps() <= model.steps;
        (
            model,
            if suits {
                old_program.clone()
            } else {
                Program::default()
            },
        )
    };

    let mut machine = old.with_model(model);
    machine
        .load(program)
        .map_err(|fault| Diagnostic::of_fault(&fault))?;
    if let Some(reserve) = loaded.reserve() {
        machine.set_reserve(reserve.clone());
    }
    if model.dialect != old_model.dialect
        && old.basic().cells().iter().any(|&cell| cell != Value::ZERO)
    {
        let (from, to) = (old_model.name, model.name);
        notes.push(Diagnostic::note(format!(
            "the {from}'s variables mean nothing to the {to}, and are cleared"
        )));
    }
    if machine.basic().program() != old_program {
        notes.extend(keep(old_program, &old_model)?);
    }
    Ok(machine)
}

/// Writes a program to the programs folder, unless it can be had from the catalogue.
/// The name comes from the text, so keeping it twice makes one file.
fn keep(program: &Program, model: &Model) -> Result<Option<Diagnostic>> {
    if program.lines().is_empty() || loading::entry_holding(program, model).is_some() {
        return Ok(None);
    }
    let text = pc1211_listing::write(program, model);
    let folder = catalogue::programs_folder()?;
    let name = format!("kept-{:08x}", crc32fast::hash(text.as_bytes()));
    // The user may have edited the file of that name since.
    let mut paths = (1..).map(|copy| {
        folder.join(if copy == 1 {
            format!("{name}.bas")
        } else {
            format!("{name}-{copy}.bas")
        })
    });
    let path = paths
        .find(|path| fs::read(path).map_or(!path.exists(), |old| old == text.as_bytes()))
        .unwrap_or_default();
    fs::create_dir_all(&folder).map_err(|error| Failure::at(&folder, error))?;
    files::write(&path, text.as_bytes())?;
    Ok(Some(Diagnostic::note(format!(
        "the program that was in memory is kept as {}",
        path.display()
    ))))
}
