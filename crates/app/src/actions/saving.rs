//! Saving the program under a name.

use std::path::{Path, PathBuf};

use pc1211_listing::MAX_BYTES;
use pc1211_tape::File;
use pc1211_view::Ink;

use crate::action::Action;
use crate::console::Console;
use crate::diagnostic::{Diagnostic, Result};
use crate::document::origin::Origin;
use crate::document::workspace::Workspace;
use crate::files::loading::Loaded;
use crate::files::storage::Storage;
use crate::files::{self, export};
use crate::panels::browser;
use crate::panels::dialog::{Dialog, Item, item};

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
    let own = workspace
        .origin
        .as_ref()
        .and_then(Origin::path)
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
            Action::Save(path),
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

/// Writes a new file, or gives a question if there is one of that name.
pub fn save(
    path: &Path,
    workspace: &mut Workspace,
    console: &mut Console,
) -> Result<Option<Dialog>> {
    if workspace.storage.info(path).is_none() {
        let bytes = bytes(path, workspace)?;
        files::create(&*workspace.storage, path, &bytes)?;
        saved(path, workspace, console, "");
        return Ok(None);
    }
    let (name, beside) = (files::name(path), beside(path, workspace));
    let mut items = vec![
        item(
            "Keep both",
            &format!("Save as {}", files::name(&beside)),
            "",
            Action::Save(beside),
        ),
        item(
            "Replace",
            &format!("Write over {name}"),
            "",
            Action::Replace(path.to_owned()),
        ),
    ];
    if is_origin(path, workspace) {
        items.reverse();
    }
    Ok(Some(Dialog::question(format!("{name} exists"), items)))
}

/// Writes over a file. A listing keeps its comments, and if it cannot, stays as it is.
pub fn replace(path: &Path, workspace: &mut Workspace, console: &mut Console) -> Result<()> {
    let storage = workspace.storage.clone();
    let (mut bytes, basic) = (bytes(path, workspace)?, workspace.machine.basic());
    // With no origin this may be the file that the program came from before the last start.
    if is_text(path) && (is_origin(path, workspace) || workspace.origin.is_none()) {
        let old = files::read(&*storage, path, MAX_BYTES)?;
        let old =
            pc1211_listing::decode_as(&old, workspace.options.reader.encoding).unwrap_or_default();
        match pc1211_listing::rewrite(&old, basic.program(), basic.model()) {
            Some(text) => bytes = text.into_bytes(),
            None if is_origin(path, workspace) => {
                let beside = beside(path, workspace);
                files::create(&*storage, &beside, &bytes)?;
                let why = format!(", since {} has text that would be lost", files::name(path));
                saved(&beside, workspace, console, &why);
                return Ok(());
            }
            None => {}
        }
    }
    files::write(&*storage, path, &bytes)?;
    saved(path, workspace, console, "");
    Ok(())
}

/// The listing, with the comments of the text that it came from where they can be kept.
pub fn text(workspace: &Workspace) -> String {
    let (program, model) = (
        workspace.machine.basic().program(),
        workspace.machine.basic().model(),
    );
    let old = workspace
        .origin
        .as_ref()
        .and_then(|origin| origin.text.as_ref());
    old.and_then(|old| pc1211_listing::rewrite(old, program, model))
        .unwrap_or_else(|| pc1211_listing::write(program, model))
}

/// What a file of this name is to hold.
pub fn bytes(path: &Path, workspace: &Workspace) -> Result<Vec<u8>> {
    let (program, model) = (
        workspace.machine.basic().program(),
        workspace.machine.basic().model(),
    );
    let content = || export::program_content(program, model, path);
    match files::extension(path).as_str() {
        "memory" => Ok(workspace.machine.save()),
        _ if program.lines().is_empty() => {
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
        _ => Ok(text(workspace).into_bytes()),
    }
}

/// From now on a saved listing is the program's file.
fn saved(path: &Path, workspace: &mut Workspace, console: &mut Console, why: &str) {
    if is_text(path) {
        let (storage, basic) = (&*workspace.storage, workspace.machine.basic());
        console.write_notes(export::text_warnings(basic.program(), basic.model()).iter());
        let mut options = workspace.options.clone();
        (options.reader.model, options.reader.encoding) = (Some(*basic.model()), None);
        if let Ok(loaded) = Loaded::read(storage, &[path.to_owned()], &options) {
            workspace.origin = Some(Origin::of(storage, &loaded, &options));
            workspace.info.name = Some(files::stem(path));
        }
    }
    console.report(Ink::Note, format!("Saved as {}{why}", path.display()));
}

fn is_text(path: &Path) -> bool {
    ["bas", "txt"].contains(&files::extension(path).as_str())
}

fn is_origin(path: &Path, workspace: &Workspace) -> bool {
    (workspace.origin.iter()).any(|origin| origin.paths.iter().any(|own| own == path))
}

fn beside(path: &Path, workspace: &Workspace) -> PathBuf {
    let folder = path.parent().unwrap_or(path);
    files::unused_name(
        &*workspace.storage,
        folder,
        &files::stem(path),
        &files::extension(path),
    )
}
