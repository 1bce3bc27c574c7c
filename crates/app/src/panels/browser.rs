//! Finding a file anywhere on the disk.

use std::path::{self, Path, PathBuf};
use std::sync::Arc;

use crate::action::Action;
use crate::files::library;
use crate::files::storage::Storage;
use crate::panels::dialog::{Dialog, Item, item, matching};

/// Of a larger folder, the first so many that match what is typed are listed.
const MAX_LISTED: usize = 1000;
/// A longer path in a heading loses its start.
const MAX_SHOWN_PATH: usize = 32;

pub fn dialog(storage: Arc<dyn Storage>, folder: PathBuf) -> Dialog {
    let hint = "Type a name or a path. Enter opens, Esc closes";
    Dialog::list(
        format!("Open {}", shorten(&folder)),
        hint,
        Action::PickProgram,
        move |typed| items(&*storage, &folder, typed),
    )
}

/// The folders and files that a name, or a path from `folder`, could be the start of.
pub fn items(storage: &dyn Storage, folder: &Path, typed: &str) -> Vec<Item> {
    let (folder, filter) = split_path(storage, folder, typed);
    let mut entries = entries(storage, &folder, filter.starts_with('.'));
    entries.sort_by_key(|entry| (!entry.is_folder, !library::is_program_name(&entry.path)));
    // Telling an image by its content takes a read, so only what will be listed is looked at.
    let lower = filter.to_lowercase();
    entries.retain(|entry| entry.name.to_lowercase().contains(&lower));
    entries.truncate(MAX_LISTED);
    let row = |entry: DirEntry| match entry.is_folder {
        true => item(&entry.name, "Folder", "", Action::Browse(entry.path)),
        false => item(
            &entry.name,
            kind(storage, &entry.path),
            "",
            Action::open(entry.path),
        ),
    };
    matching(&entries.into_iter().map(row).collect::<Vec<_>>(), filter)
}

fn kind(storage: &dyn Storage, path: &Path) -> &'static str {
    match library::is_program(storage, path) {
        _ if library::has_sound_extension(path) => "Recording",
        true => "Program",
        false => "",
    }
}

pub struct DirEntry {
    /// A folder's ends in a slash.
    pub name: String,
    pub path: PathBuf,
    pub is_folder: bool,
}

/// The folder above, and then what is in this one, by name.
pub fn entries(storage: &dyn Storage, folder: &Path, shows_hidden: bool) -> Vec<DirEntry> {
    let entry = |path: PathBuf| {
        let info = storage
            .info(&path)
            .filter(|it| it.is_file || it.is_folder)?;
        let slash = if info.is_folder { "/" } else { "" };
        let name = format!("{}{slash}", path.file_name()?.to_string_lossy());
        let is_folder = info.is_folder;
        (shows_hidden || !name.starts_with('.')).then_some(DirEntry {
            name,
            path,
            is_folder,
        })
    };
    let paths = storage.list(folder).unwrap_or_default();
    let mut entries: Vec<_> = paths.into_iter().filter_map(entry).collect();
    entries.sort_by_cached_key(|entry| entry.name.to_lowercase());
    let above = folder.parent().map(|path| DirEntry {
        name: "../".to_owned(),
        path: path.to_owned(),
        is_folder: true,
    });
    above.into_iter().chain(entries).collect()
}

/// The folder that typed text leads to from `folder`, and the name after it.
pub fn split_path<'a>(storage: &dyn Storage, folder: &Path, typed: &'a str) -> (PathBuf, &'a str) {
    let (path, name) = typed.split_at(typed.rfind(path::is_separator).map_or(0, |slash| slash + 1));
    let mut folder = folder.to_owned();
    for (index, part) in Path::new(path).iter().enumerate() {
        match (part.to_str(), storage.folders().home) {
            (Some("~"), Some(home)) if index == 0 => folder = home,
            (Some(".."), _) => _ = folder.pop(),
            (Some("."), _) => {}
            _ => folder.push(part),
        }
    }
    (folder, name)
}

pub fn shorten(path: &Path) -> String {
    let path = path.display().to_string();
    match path.char_indices().nth_back(MAX_SHOWN_PATH) {
        Some((start, _)) if start > 0 => format!("…{}", &path[start..]),
        _ => path,
    }
}
