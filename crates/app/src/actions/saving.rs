//! Saving the program under a name.

use std::path::{Path, PathBuf};

use pc1211_listing::{decode_as, read, rewrite};
use pc1211_tape::File;
use pc1211_view::Ink;

use crate::action::{Action, SaveRequest};
use crate::console::Console;
use crate::diagnostic::{Diagnostic, Result};
use crate::document::workspace::Workspace;
use crate::document::{Document, lost_rows};
use crate::files::storage::Storage;
use crate::files::{self, export};
use crate::panels::browser;
use crate::panels::dialog::{Dialog, Item, item};

/// A larger file could not be kept, so it is not written over.
const MAX_REPLACED_BYTES: usize = 512 << 20;

/// Each extension, and what its file holds. The first three are offered unasked.
const FORMATS: [(&str, &str); 5] = [
    ("bas", "A listing, to read, edit and post"),
    ("wav", "A tape, for a real machine or CLOAD"),
    (
        "memory",
        "The whole memory: program, variables and reserve keys",
    ),
    ("txt", "A listing, to read, edit and post"),
    ("img", "The bytes that the machine stores"),
];
const OFFERED: usize = 3;

/// Asks for a name. `start` is the folder and name to suggest, or else the program's own are.
pub fn dialog(start: Option<PathBuf>, workspace: &Workspace) -> Dialog {
    let (storage, folders) = (workspace.storage.clone(), workspace.storage.folders());
    let own = (workspace.document().file.as_ref())
        .and_then(|file| file.path())
        .map(|path| {
            if is_text(path) {
                path.to_owned()
            } else {
                path.with_extension("bas")
            }
        });
    let start = start.or(own).unwrap_or_else(|| {
        let name = workspace.info.name.as_deref().unwrap_or("program");
        folders.programs().unwrap_or(folders.current).join(name)
    });
    let hint = "Type a name or a path. ↑ ↓ choose, Enter saves, Esc closes";
    Dialog::list("Save as", hint, Action::AskName(None), move |typed| {
        items(&*storage, &start, typed)
    })
}

fn items(storage: &dyn Storage, start: &Path, typed: &str) -> Vec<Item> {
    let (folder, name) = browser::split_path(storage, start.parent().unwrap_or(start), typed);
    let suggested = files::name(start);
    let name = Some(name.trim())
        .filter(|it| !it.is_empty())
        .unwrap_or(&suggested);
    let named = FORMATS
        .iter()
        .find(|it| it.0 == files::extension(name.as_ref()));
    let stem = if named.is_some() {
        files::stem(name.as_ref())
    } else {
        name.to_owned()
    };

    let others = FORMATS[..OFFERED].iter().filter(|&it| Some(it) != named);
    let names = (named.map(|(_, holds)| (name.to_owned(), holds)).into_iter())
        .chain(others.map(|(extension, holds)| (format!("{stem}.{extension}"), holds)));
    let files = names.map(|(name, holds)| {
        let path = folder.join(&name);
        let exists = if storage.info(&path).is_some() {
            "Exists in"
        } else {
            "In"
        };
        item(
            &name,
            holds,
            &format!("{exists} {}", folder.display()),
            Action::save(path),
        )
    });
    let copy = item(
        "Copy",
        "The listing as text, on the clipboard",
        "",
        Action::CopyProgram,
    );
    let folders = browser::entries(storage, &folder, false)
        .into_iter()
        .filter(|it| it.is_folder);
    let folders = folders.map(|it| {
        item(
            &it.name,
            "Go to this folder",
            "",
            Action::AskName(Some(it.path.join(name))),
        )
    });
    files.chain([copy]).chain(folders).collect()
}

/// Writes the file, or gives a question if something is yet to be agreed to.
pub fn save(
    request: SaveRequest,
    workspace: &mut Workspace,
    console: &mut Console,
) -> Result<Option<Dialog>> {
    let (path, storage, document) = (&request.path, &*workspace.storage, workspace.document());
    let holds_all = is_text(path) || files::extension(path) == "memory";
    if !holds_all && !request.is_warned {
        let is_warned = true;
        let anyway = Action::Save(SaveRequest {
            is_warned,
            ..request.clone()
        });
        if let Some(warning) = left_out_question(document, anyway) {
            return Ok(Some(warning));
        }
    }
    let read = |_| files::read(storage, path, MAX_REPLACED_BYTES);
    let old = storage.info(path).map(read).transpose()?;
    let own = old.as_ref().and_then(|old| own_text(path, old, document));
    let old_sum = old.as_deref().map(crc32fast::hash);
    if old.is_some() && old_sum != request.replaces {
        let replace = SaveRequest {
            replaces: old_sum,
            ..request
        };
        let is_changed = old.is_some_and(|old| {
            (document.file.iter()).any(|it| it.path() == Some(&replace.path) && !it.held(&old))
        });
        return Ok(Some(ask_to_replace(
            replace,
            own.is_some(),
            is_changed,
            storage,
        )));
    }
    let bytes = match own {
        Some(text) => export::text_bytes(&text, workspace.options.reader.encoding),
        None => bytes(path, workspace)?,
    };
    console.write_notes(workspace.write_file(path, old.as_deref(), &bytes)?.iter());
    if is_text(path) {
        console.write_notes(export::text_warnings(document.program(), document.model()).iter());
        workspace.set_file(path, &bytes);
    }
    console.report(Ink::Note, format!("Saved as {}", path.display()));
    Ok(None)
}

/// Asks before a program goes to a tape or an image without some of its rows.
pub fn left_out_question(document: &Document, anyway: Action) -> Option<Dialog> {
    let items = vec![
        item("Not now", "Mend the listing first", "", Action::Nothing),
        item("Go on", "Take only the lines in memory", "", anyway),
    ];
    Some(Dialog::question(document.left_out_warning()?, items))
}

/// Enter replaces only the document's own file, and only if that loses nothing but old lines.
fn ask_to_replace(
    replace: SaveRequest,
    is_own: bool,
    is_changed: bool,
    storage: &dyn Storage,
) -> Dialog {
    let (path, name) = (&replace.path, files::name(&replace.path));
    let folder = path.parent().unwrap_or(path);
    let beside = SaveRequest {
        path: files::unused_name(storage, folder, &files::stem(path), &files::extension(path)),
        replaces: None,
        ..replace
    };
    let saves = format!("Save as {}", files::name(&beside.path));
    let (writes, keeps) = (format!("Write over {name}"), "What that would lose is kept");
    let mut items = vec![
        item("Keep both", &saves, "", Action::Save(beside)),
        item("Replace", &writes, keeps, Action::Save(replace)),
    ];
    if is_own {
        items.reverse();
    }
    let title = match is_changed {
        true => format!("{name} has changed since it was read"),
        false => format!("{name} exists"),
    };
    Dialog::question(title, items)
}

/// The new text for the document's own file, if that is unchanged and can keep its form.
fn own_text(path: &Path, old: &[u8], document: &Document) -> Option<String> {
    let file = document
        .file
        .as_ref()
        .filter(|it| it.path() == Some(path) && it.held(old))?;
    let old = decode_as(old, file.options.reader.encoding).ok()?;
    if file.had(&old) {
        return Some(document.to_file_text());
    }
    // The reader has made this file plain, as by joining wrapped lines. The file need not be.
    let new = rewrite(&old, document.program(), document.model())?;
    let plain = read(new.as_bytes(), &Default::default())
        .ok()?
        .to_plain_text();
    let comments = Document::empty(*document.model())
        .with_text(plain)
        .comments();
    (lost_rows(&document.comments(), &comments) == 0).then_some(new)
}

/// What a file of this name is to hold.
fn bytes(path: &Path, workspace: &Workspace) -> Result<Vec<u8>> {
    let document = workspace.document();
    let (program, model) = (document.program(), document.model());
    let content = || export::program_content(program, model, path);
    match files::extension(path).as_str() {
        "memory" => Ok(workspace.machine.save()),
        _ if document.is_blank() || program.lines().is_empty() && !is_text(path) => {
            Err(Diagnostic::error("there is no program to save").into())
        }
        "img" => Ok(content()?.body()),
        "wav" => {
            let name = export::tape_name(&files::stem(path));
            export::wav(
                &File {
                    name,
                    content: content()?,
                },
                path,
            )
        }
        _ => Ok(export::text_bytes(
            &document.to_file_text(),
            workspace.options.reader.encoding,
        )),
    }
}

fn is_text(path: &Path) -> bool {
    ["bas", "txt"].contains(&files::extension(path).as_str())
}
