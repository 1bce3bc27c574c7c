//! Kept versions in the list of programs.

use std::path::Path;
use std::time::Duration;

use pc1211_listing::decode;

use super::dialog::{Dialog, Item, item};
use crate::action::Action;
use crate::diagnostic::{Diagnostic, Result};
use crate::document::rows;
use crate::files::kept::{self, Kept};
use crate::files::storage::Storage;
use crate::files::{self};
use crate::front_end::FrontEnd;

/// The first line is looked for in so much of a file.
const HEAD_BYTES: usize = 4096;

/// Newest first.
pub fn items(storage: &dyn Storage, front_end: FrontEnd) -> Vec<Item> {
    let row = |kept: Kept| {
        let when = kept.age(storage).map(ago).unwrap_or_default();
        let description = format!("Kept{when}: {}", contents(storage, &kept.path));
        let keys = front_end.says("Enter opens it, and Delete deletes it", "");
        let name = kept.name.unwrap_or_else(|| files::stem(&kept.path));
        item(&name, &description, keys, Action::open(kept.path))
    };
    kept::all(storage).into_iter().map(row).collect()
}

/// A listing's first line, or else what kind of file it is.
fn contents(storage: &dyn Storage, path: &Path) -> String {
    let head = files::open(storage, path).and_then(|it| files::read_head(it, path, HEAD_BYTES));
    let text = head
        .ok()
        .and_then(|it| decode(&it).ok())
        .unwrap_or_default();
    let line = rows(&text).find(|row| row.starts_with(|it: char| it.is_ascii_digit()));
    match (files::extension(path).as_str(), line.or(rows(&text).next())) {
        ("memory", _) => "the whole memory, with its variables".to_owned(),
        ("bas" | "txt", Some(row)) => row.to_owned(),
        (extension, _) => format!("a .{extension} file"),
    }
}

fn ago(age: Duration) -> String {
    match age.as_secs() / 60 {
        0 => " just now".to_owned(),
        minutes @ ..120 => format!(" {minutes} min ago"),
        minutes @ ..2880 => format!(" {} hours ago", minutes / 60),
        minutes => format!(" {} days ago", minutes / 1440),
    }
}

/// None unless the dialog's choice with this index is a kept version.
pub fn ask_to_delete(dialog: &Dialog, index: usize) -> Option<Dialog> {
    let Action::Open(request) = dialog.action(index).filter(|_| dialog.takes_text())? else {
        return None;
    };
    let path = Kept::at(&request.path)?.path;
    let title = format!("Delete {}?", files::name(&path));
    let items = vec![
        item("Delete", "This cannot be undone", "", Action::Delete(path)),
        item(
            "Keep it",
            "Go back to the programs",
            "",
            Action::PickProgram,
        ),
    ];
    Some(Dialog::question(title, items))
}

/// Gives what to tell the user.
pub fn delete(storage: &dyn Storage, path: &Path) -> Result<String> {
    let removed = storage.remove(path);
    removed.map_err(|error| Diagnostic::in_file(path, format!("cannot delete it: {error}")))?;
    Ok(format!("{} is deleted", files::name(path)))
}
