//! Copies of what would otherwise be lost, as files in the programs folder.

use std::cmp::Reverse;
use std::path::{Path, PathBuf};
use std::time::Duration;

use pc1211_basic::Model;

use crate::diagnostic::Result;
use crate::files::storage::Storage;
use crate::files::{self, library};

const MAX_NAME_CHARS: usize = 40;

/// A kept file. It is called `NAME-kept-NUMBER`, and then `-MODEL-STEPS` unless that is the
/// PC-1211's, or `-file` for a listing that was no document's own text. Release 0.1.0 called it `kept-CHECKSUM`.
#[derive(Clone, Debug)]
pub struct Kept {
    pub path: PathBuf,
    /// The program's.
    pub name: Option<String>,
    /// None where the name does not say.
    pub model: Option<Model>,
    number: u64,
}

impl Kept {
    /// None for any other file.
    pub fn at(path: &Path) -> Option<Kept> {
        let stem = files::stem(path);
        let kept = |name, model, number| Kept {
            path: path.to_owned(),
            name,
            model,
            number,
        };
        let Some((name, rest)) = stem.rsplit_once("-kept-") else {
            let checksum = stem.strip_prefix("kept-")?.get(..8)?;
            return u32::from_str_radix(checksum, 16)
                .ok()
                .map(|_| kept(None, None, 0));
        };
        let (number, model) = match *Vec::from_iter(rest.split('-')) {
            [number] => (number, Some(Model::default())),
            [number, "file"] => (number, None),
            [number, model, steps] => {
                (number, Model::named(model)?.with_steps(steps.parse().ok()?))
            }
            _ => return None,
        };
        let number = number.parse::<u32>().ok()?.into();
        Some(kept(Some(name.to_owned()), model, number))
    }

    /// None where there is no clock.
    pub fn age(&self, storage: &dyn Storage) -> Option<Duration> {
        let written = Some(storage.info(&self.path)?.modified).filter(|it| !it.is_zero())?;
        Some(storage.now()?.saturating_sub(written))
    }
}

/// Newest first.
pub fn all(storage: &dyn Storage) -> Vec<Kept> {
    let folder = storage.folders().programs();
    let paths = folder.and_then(|it| storage.list(&it).ok());
    let mut all = Vec::from_iter(paths.iter().flatten().filter_map(|path| Kept::at(path)));
    let written = |it: &Kept| storage.info(&it.path).map(|info| info.modified);
    all.sort_by_cached_key(|it| Reverse((written(it), it.number)));
    all
}

/// Keeping the same again makes no second file, and only makes the first the newest.
pub fn keep(
    storage: &dyn Storage,
    name: &str,
    model: Option<Model>,
    extension: &str,
    bytes: &[u8],
) -> Result<PathBuf> {
    let (folder, name) = (library::programs_folder(storage)?, file_name(name));
    let suffix = |model: Option<Model>| match model {
        None if extension == "bas" => "-file".to_owned(),
        Some(it) if !is_usual(&it) => {
            format!("-{}-{}", it.name, it.steps)
        }
        _ => String::new(),
    };
    let all = all(storage);
    let same = all.iter().find(|it| {
        it.name.as_ref() == Some(&name)
            && suffix(it.model) == suffix(model)
            && files::read(storage, &it.path, bytes.len()).is_ok_and(|old| old == bytes)
    });
    if let Some(same) = same {
        // It is safe already, so a failure only leaves it looking older.
        _ = files::write(storage, &same.path, bytes);
        return Ok(same.path.clone());
    }
    let number = all.iter().map(|it| it.number).max().unwrap_or_default() + 1;
    let path = folder.join(format!("{name}-kept-{number}{}.{extension}", suffix(model)));
    files::create(storage, &path, bytes).map(|()| path)
}

/// Whether it is the PC-1211 with its own memory, which goes without saying.
pub fn is_usual(model: &Model) -> bool {
    let usual = Model::default();
    (model.name, model.steps) == (usual.name, usual.steps)
}

/// As much of a program's name as every system takes in a file's.
pub fn file_name(name: &str) -> String {
    let is_safe = |it: &char| it.is_alphanumeric() || " -_".contains(*it);
    let safe = String::from_iter(name.chars().filter(is_safe).take(MAX_NAME_CHARS));
    match safe.trim() {
        "" => "program".to_owned(),
        safe => safe.to_owned(),
    }
}
