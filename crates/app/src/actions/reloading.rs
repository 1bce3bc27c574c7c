//! Loading the program's file again when it changes.

use std::collections::HashSet;

use pc1211_basic::{Fault, check};
use pc1211_view::Ink;

use crate::action::Action;
use crate::console::Console;
use crate::diagnostic::{Diagnostic, Result};
use crate::document::Document;
use crate::document::file::File;
use crate::document::history::Change;
use crate::document::workspace::Workspace;
use crate::files;
use crate::files::loading::Loaded;
use crate::panels::dialog::{Dialog, item};

/// Loads the file. Unless the user `has_agreed`, gives a question if that would end some work.
pub fn reload(
    has_agreed: bool,
    workspace: &mut Workspace,
    console: &mut Console,
) -> Option<Dialog> {
    let file = workspace.document().file.clone()?;
    let name = files::name(file.paths.first()?);
    let outcome = read_again(&file, workspace).and_then(|(loaded, document)| {
        let (old, machine) = (workspace.document(), &workspace.machine);
        let is_same_program = document.program() == old.program();
        let is_running = machine.basic().can_continue().is_ok() || console.is_busy(machine);
        if !has_agreed && old.is_edited() && old.text() != document.text() {
            return Ok(Some(
                "What was typed here is kept as a file in the programs folder",
            ));
        } else if !has_agreed && is_running && !is_same_program {
            return Ok(Some("This ends the run, and keeps the variables"));
        }
        let notes = workspace.change(Change::Reload, document)?;
        console.program_changed(&notes, &workspace.machine);
        if !is_same_program {
            console.write_notes(loaded.notes());
            console.report(
                Ink::Note,
                format!("{name} has changed, and is loaded again"),
            );
        }
        Ok(None)
    });
    let cost = outcome.unwrap_or_else(|error| {
        let why = console.front_end.advise(&error);
        console.report(Ink::Fail, format!("{name} is not loaded again: {why}"));
        None
    })?;
    let items = vec![
        item(
            "Load it",
            "Take the file's new version",
            cost,
            Action::Reload,
        ),
        item(
            "Not now",
            "Leave the program in memory as it is",
            "",
            Action::Nothing,
        ),
    ];
    Some(Dialog::question(format!("{name} has changed"), items))
}

/// Fails if the file cannot be read, or has a fault that the program in memory lacks.
fn read_again(file: &File, workspace: &Workspace) -> Result<(Loaded, Document)> {
    let storage = &*workspace.storage;
    let loaded = Loaded::read(storage, &file.paths, &file.options)?;
    let known = HashSet::<_>::from_iter(workspace.info.faults.iter().map(Fault::to_string));
    let faults = check(&loaded.program, &loaded.model);
    if let Some(new) = faults.iter().find(|it| !known.contains(&it.to_string())) {
        return Err(Diagnostic::of_fault(new).into());
    }
    let mut document = Document::opened(&loaded);
    document.file = File::read(storage, &loaded, &file.options, document.text());
    Ok((loaded, document))
}
