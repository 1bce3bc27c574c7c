//! Which tape is in the recorder, remembered from one start to the next.

use std::path::{Path, PathBuf};

use pc1211_app::{PageStorage, Storage, TextStore};

use crate::store::BrowserStore;

const KEY: &str = "pc1211-recorder";
/// A tab goes by its own choice, and a new tab by the last that any has made.
const STORES: [BrowserStore; 2] = [BrowserStore::Session, BrowserStore::Local];

pub fn recall(storage: &PageStorage) -> PathBuf {
    let chosen = STORES.iter().find_map(|store| store.get(KEY).ok()?);
    let chosen = chosen.map(PathBuf::from).filter(|it| lasts(it, storage));
    chosen.unwrap_or_else(|| storage.blank_tape())
}

/// A tape that the user has opened as a file is gone at the next start, and so is not noted.
pub fn remember(tape: Option<&Path>, storage: &PageStorage) {
    if let Some(tape) = tape.filter(|it| lasts(it, storage)) {
        for store in STORES {
            _ = store.with(|items| items.set_item(KEY, &tape.to_string_lossy()));
        }
    }
}

/// Says so if something has been recorded on a tape that the browser does not keep.
pub fn warning(tape: Option<&Path>, storage: &PageStorage) -> Option<String> {
    // Its contents are known from when it was opened until it changes.
    let tape = tape.filter(|it| !lasts(it, storage) && storage.tape_contents(it).is_none())?;
    let name = tape.file_name()?.display();
    Some(format!(
        "The browser does not keep {name}. Download recording saves what is on it."
    ))
}

fn lasts(tape: &Path, storage: &PageStorage) -> bool {
    tape.parent() == storage.folders().programs().as_deref()
}
