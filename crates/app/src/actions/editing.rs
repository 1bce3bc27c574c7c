//! Changing the program as a whole: in a text editor, by undo and redo, or to another model.

use pc1211_basic::Model;
use pc1211_listing::MAX_BYTES;

use crate::console::Console;
use crate::diagnostic::{Diagnostic, Result};
use crate::document::history::{Change, Direction};
use crate::document::workspace::Workspace;
use crate::document::{Document, lost_rows, rows};

/// The text now stands so in an editor.
pub fn edit(text: String, workspace: &mut Workspace, console: &mut Console) -> Result<()> {
    if text.len() > MAX_BYTES {
        let limit = MAX_BYTES >> 20;
        let cause = format!("the text is over the limit of {limit} MiB, so it is not taken");
        return Err(Diagnostic::error(cause).into());
    }
    let old = workspace.document();
    let is_mostly_gone = lost_rows(old.text(), &text) > 1.max(rows(old.text()).count() / 2);
    let (change, base) = match is_mostly_gone {
        true => (Change::Paste, &Document::empty(*old.model())),
        false => (Change::Typing(row_of_keystroke(old.text(), &text)), old),
    };
    let notes = workspace.change(change, base.with_text(text))?;
    console.notice.clear();
    console.program_changed(&notes, &workspace.machine);
    Ok(())
}

/// The row in which the texts differ, if that is by one character more or less.
fn row_of_keystroke(a: &str, b: &str) -> Option<usize> {
    let (short, long) = if a.len() < b.len() { (a, b) } else { (b, a) };
    let shared = short.chars().zip(long.chars()).take_while(|(a, b)| a == b);
    let (start, rest) = long.split_at(shared.map(|(it, _)| it.len_utf8()).sum());
    let after = rest.strip_prefix(|it| it != '\n')?;
    (after == &short[start.len()..]).then(|| start.matches('\n').count())
}

pub fn step(direction: Direction, workspace: &mut Workspace, console: &mut Console) -> Result<()> {
    let (verb, done, back) = match direction {
        Direction::Undo => ("undo", "Undone", console.front_end.redo()),
        Direction::Redo => ("redo", "Redone", console.front_end.undo()),
    };
    let message = match workspace.step(direction)? {
        Some((change, notes)) => {
            console.program_changed(&notes, &workspace.machine);
            format!("{done}: {change}. {back} reverses that")
        }
        None => format!("There is nothing to {verb}"),
    };
    console.notice.set(message);
    Ok(())
}

/// Reads the text again for this model, which also serves for what is opened from now on.
pub fn use_model(model: Model, workspace: &mut Workspace, console: &mut Console) -> Result<()> {
    let document = (workspace.document()).with_model(workspace.options.with_functions(model));
    let notes = workspace.change(Change::Model, document)?;
    console.program_changed(&notes, &workspace.machine);

    let reader = &mut workspace.options.reader;
    let has_usual_memory = Model::named(model.name) == Some(model);
    (reader.model, reader.memory) = (None, (!has_usual_memory).then_some(model.steps));
    let now = format!("The model is {}, with {} steps", model.name, model.steps);
    let warning = workspace.document().left_out_warning();
    console.notice.set(match warning {
        Some(warning) => format!("{now}. {warning} from memory"),
        None => now,
    });
    Ok(())
}
