//! Finds a program by name: bundled, or in the user's folders.

use std::env;
use std::fs;
use std::path::{Path, PathBuf};

use etcetera::base_strategy::{BaseStrategy, choose_native_strategy};
use pc1211_programs::Entry;

use crate::failure::{Failure, Result};
use crate::files;

/// What a PROGRAM may end in.
pub const EXTENSIONS: [&str; 5] = ["bas", "txt", "md", "img", "wav"];

/// Where a PROGRAM argument leads.
pub enum Location {
    Bundled(&'static str),
    File(PathBuf),
}

/// Where saved memory and the user's programs are kept.
pub fn data_folder() -> Result<PathBuf> {
    let chosen = env::var_os("PC1211_HOME")
        .filter(|home| !home.is_empty())
        .map(PathBuf::from);
    let folder = chosen.or_else(|| Some(choose_native_strategy().ok()?.data_dir().join("pc1211")));
    folder.ok_or_else(|| Failure::new("this system names no data folder").help("set PC1211_HOME"))
}

pub fn programs_folder() -> Result<PathBuf> {
    Ok(data_folder()?.join("programs"))
}

/// The programs in the user's folder and then along `PC1211_PATH`, each folder's by name.
pub fn user_programs() -> Vec<PathBuf> {
    let path = env::var_os("PC1211_PATH").unwrap_or_default();
    programs_folder()
        .into_iter()
        .chain(env::split_paths(&path))
        .flat_map(|folder| programs_in(&folder))
        .collect()
}

pub fn programs_in(folder: &Path) -> Vec<PathBuf> {
    let paths = fs::read_dir(folder)
        .into_iter()
        .flatten()
        .flatten()
        .map(|entry| entry.path());
    let rank = |path: &Path| {
        EXTENSIONS
            .iter()
            .position(|&known| known == files::extension(path))
    };
    let mut programs: Vec<PathBuf> = paths
        .filter(|path| rank(path).is_some() && path.is_file())
        .collect();
    programs.sort_by_cached_key(|path| (name_of(path).to_lowercase(), rank(path)));
    programs
}

pub fn name_of(path: &Path) -> String {
    path.file_stem()
        .unwrap_or_default()
        .to_string_lossy()
        .into_owned()
}

/// The user's own file of this name.
pub fn user_copy(name: &str) -> Option<PathBuf> {
    let named = |path: &PathBuf| {
        name_of(path).eq_ignore_ascii_case(name)
            || path
                .file_name()
                .is_some_and(|file| file.eq_ignore_ascii_case(name))
    };
    user_programs().into_iter().find(named)
}

/// A file if there is one, otherwise a name from the catalogue or the user's folders.
pub fn locate(argument: &Path) -> Result<(Location, Option<&'static Entry>)> {
    let name = argument.to_string_lossy();
    let is_file = name == "-" || argument.exists() && !argument.is_dir();
    if is_file || argument.components().count() > 1 {
        return Ok((Location::File(argument.to_owned()), None));
    }
    let entry = pc1211_programs::find(&name);
    let bundled = entry.and_then(|entry| entry.listing).map(Location::Bundled);
    match (
        bundled.or_else(|| user_copy(&name).map(Location::File)),
        entry,
    ) {
        (Some(location), _) => Ok((location, entry)),
        (None, Some(entry)) => Err(not_shipped(entry)),
        (None, None) if argument.is_dir() => Ok((Location::File(argument.to_owned()), None)),
        (None, None) => Err(Failure::at(
            argument,
            "there is no such file, and no program of that name",
        )
        .help("`pc1211 list` shows the catalogue")),
    }
}

fn not_shipped(entry: &Entry) -> Failure {
    let (name, credit) = (entry.name, entry.credit.unwrap_or_default());
    let file = programs_folder()
        .unwrap_or_default()
        .join(format!("{name}.bas"));
    Failure::new(format!(
        "{name} is its author's work and does not come with pc1211 ({credit})"
    ))
    .help(format!(
        "save your own copy as {}, or name its folder in PC1211_PATH",
        file.display()
    ))
}
