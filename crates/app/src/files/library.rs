//! Finds a program by name: bundled, or in the user's folders.

use std::path::{Path, PathBuf};

use pc1211_programs::Entry;
use pc1211_tape::SoundFormat;

use crate::diagnostic::{Diagnostic, Remedy, Result};
use crate::files::storage::Storage;
use crate::files::{self, image};

/// What a program's file may end in, beside the sound formats. Of two files with one name, the
/// earlier extension is taken.
const EXTENSIONS: [&str; 6] = ["bas", "txt", "md", "img", "rsv", "memory"];

/// Where the name of a program leads.
pub enum Location {
    Bundled(&'static str),
    File(PathBuf),
}

pub fn data_folder(storage: &dyn Storage) -> Result<PathBuf> {
    let error =
        || Diagnostic::error("this system names no data folder").remedy(Remedy::NameDataFolder);
    Ok(storage.folders().data.ok_or_else(error)?)
}

pub fn programs_folder(storage: &dyn Storage) -> Result<PathBuf> {
    data_folder(storage).map(|_| storage.folders().programs().unwrap_or_default())
}

/// The programs in the user's folder and then along the search path, each folder's by name.
pub fn user_programs(storage: &dyn Storage) -> Vec<PathBuf> {
    let folders = storage.folders();
    let folders = folders.programs().into_iter().chain(folders.search_path);
    folders
        .flat_map(|folder| programs_in(storage, &folder))
        .collect()
}

pub fn programs_in(storage: &dyn Storage, folder: &Path) -> Vec<PathBuf> {
    let mut programs = storage.list(folder).unwrap_or_default();
    programs.retain(|path| is_program(storage, path));
    programs.sort_by_cached_key(|path| {
        (
            files::stem(path).to_lowercase(),
            rank(path).unwrap_or(usize::MAX),
        )
    });
    programs
}

/// Whether it is a plain file with a program's extension, or an image of any name.
pub(crate) fn is_program(storage: &dyn Storage, path: &Path) -> bool {
    let Some(info) = storage.info(path).filter(|info| info.is_file) else {
        return false;
    };
    let is_image =
        || files::read(storage, path, image::MAX_BYTES).is_ok_and(|it| image::is_image(&it));
    is_program_name(path) || (1..=image::MAX_BYTES as u64).contains(&info.size) && is_image()
}

pub(crate) fn is_program_name(path: &Path) -> bool {
    rank(path).is_some()
}

fn rank(path: &Path) -> Option<usize> {
    let known = EXTENSIONS
        .iter()
        .position(|&known| known == files::extension(path));
    known.or(has_sound_extension(path).then_some(EXTENSIONS.len()))
}

pub(crate) fn has_sound_extension(path: &Path) -> bool {
    SoundFormat::for_extension(&files::extension(path)).is_some()
}

/// The user's own file of this name.
pub fn user_copy(storage: &dyn Storage, name: &str) -> Option<PathBuf> {
    let is_named = |path: &PathBuf| {
        files::stem(path).eq_ignore_ascii_case(name)
            || path
                .file_name()
                .is_some_and(|file| file.eq_ignore_ascii_case(name))
    };
    user_programs(storage).into_iter().find(is_named)
}

/// A file if there is one, otherwise a name from the catalogue or the user's folders.
pub fn locate(
    storage: &dyn Storage,
    argument: &Path,
) -> Result<(Location, Option<&'static Entry>)> {
    let (name, info) = (argument.to_string_lossy(), storage.info(argument));
    let file = Ok((Location::File(argument.to_owned()), None));
    if info.is_some_and(|info| !info.is_folder) || argument.components().count() > 1 {
        return file;
    }
    let entry = pc1211_programs::find(&name);
    let bundled = entry.and_then(|entry| entry.listing).map(Location::Bundled);
    match (
        bundled.or_else(|| user_copy(storage, &name).map(Location::File)),
        entry,
    ) {
        (Some(location), _) => Ok((location, entry)),
        (None, Some(entry)) => Err(not_bundled(storage, entry).into()),
        (None, None) if info.is_some() => file,
        (None, None) => {
            let cause = "there is no such file, and no program of that name";
            Err(Diagnostic::in_file(argument, cause)
                .remedy(Remedy::SeeCatalogue)
                .into())
        }
    }
}

fn not_bundled(storage: &dyn Storage, entry: &Entry) -> Diagnostic {
    let (name, credit) = (entry.name, entry.credit.unwrap_or_default());
    let file = storage
        .folders()
        .programs()
        .unwrap_or_default()
        .join(format!("{name}.bas"));
    let keep = format!(
        "to open it by name, save your own copy as {}, or name its folder in PC1211_PATH",
        file.display()
    );
    let command = [&["pc1211 run article.txt"], entry.flags_for_article]
        .concat()
        .join(" ");
    let source = entry.published.map(|published| {
        format!("it was published in {published}, whose saved text runs as it is: `{command}`; ")
    });
    Diagnostic::error(format!(
        "{name} is its author's work and does not come with pc1211 ({credit})"
    ))
    .help(source.unwrap_or_default() + &keep)
}
