//! Giving the lines new numbers.

use pc1211_listing::{Renumbered, renumber};

use crate::action::Action;
use crate::console::Console;
use crate::diagnostic::{Diagnostic, Result};
use crate::document::Document;
use crate::document::history::Change;
use crate::document::workspace::Workspace;
use crate::panels::dialog::{Dialog, item};

/// The steps between numbers that are offered, each also the first number.
const STEPS: [u32; 4] = [10, 5, 2, 1];

/// Offers the steps that will do. If none will, gives the reason.
pub fn dialog(document: &Document) -> Result<Dialog> {
    if document.program().lines().is_empty() {
        return Err(Diagnostic::error("there is no program to renumber").into());
    }
    let choice = |step| {
        let summary = renumbered(document, step)?.summary();
        let name = format!("From {step} by {step}");
        Ok(item(&name, &summary, "", Action::Renumber(step)))
    };
    let choices: [Result<_>; 4] = STEPS.map(choice);
    match &choices {
        [Err(_), Err(_), Err(_), Err(refusal)] => Err(refusal.clone()),
        _ => Ok(Dialog::question(
            "Renumber",
            choices.into_iter().flatten().collect(),
        )),
    }
}

pub fn apply(step: u32, workspace: &mut Workspace, console: &mut Console) -> Result<()> {
    let old = workspace.document();
    let new = renumbered(old, step)?;
    let breakpoints = workspace.machine.basic().breakpoints();
    let pairs = old.program().lines().iter().zip(new.program.lines());
    let moved = pairs.filter(|(old, _)| breakpoints.contains(&old.number()));
    let moved = Vec::from_iter(moved.map(|(_, new)| new.number()));
    let warnings = (new.warnings.iter()).map(|it| Diagnostic::of_note(name(old), it));
    let mut notes = Vec::from_iter(warnings);

    notes.extend(workspace.change(Change::Renumber, old.with_text(new.text.clone()))?);
    workspace.machine.set_breakpoints(moved);
    console.program_changed(&notes, &workspace.machine);
    let (summary, undo) = (new.summary(), console.front_end.undo());
    (console.notice).set(format!("Renumbered: {summary}. {undo} takes that back"));
    Ok(())
}

fn renumbered(document: &Document, step: u32) -> Result<Renumbered> {
    renumber(&document.listing(), step, step)
        .map_err(|error| Diagnostic::of_listing_error(name(document), error).into())
}

fn name(document: &Document) -> &str {
    document.name.as_deref().unwrap_or("program")
}
