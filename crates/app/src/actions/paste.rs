//! Pasted text: a listing is entered whole or merged, and anything else is typed.

use pc1211_basic::{Dialect, Line, Model};
use pc1211_keypad::Stroke;
use pc1211_listing::{MAX_BYTES, is_listing, read_corrections, read_entry};
use pc1211_machine::{Input, Key, MAX_TYPED_AHEAD, Machine, Mode};
use pc1211_view::Ink;

use crate::action::{Action, OpenRequest};
use crate::console::Console;
use crate::diagnostic::{Diagnostic, Result};
use crate::document::history::Change;
use crate::document::lenient;
use crate::document::merge::Corrections;
use crate::document::workspace::Workspace;
use crate::panels::dialog::{Dialog, item};

/// What messages call the text, in place of a file's name.
const NAME: &str = "pasted";

/// Of a program in more parts, the likeliest so many are offered.
const MAX_PARTS: usize = 20;

/// What to do with the text, and a question to ask first if it could be a correction.
pub fn paste(text: &str, workspace: &Workspace) -> Result<(Action, Option<Dialog>)> {
    if text.len() > MAX_BYTES {
        return Err(Diagnostic::error(format!("the limit is {} MiB", MAX_BYTES >> 20)).into());
    } else if text.trim().is_empty() {
        return Err(Diagnostic::error("there is no text to paste").into());
    }
    // A terminal sends a carriage return for each line's end.
    let text = text.replace("\r\n", "\n").replace('\r', "\n");
    let action = match is_listing(&text) {
        true => Action::Open(OpenRequest {
            path: NAME.into(),
            pasted: Some(text.clone()),
            ..OpenRequest::default()
        }),
        false => Action::TypeText(text.clone()),
    };
    let question = offer_merge(&action, &text, workspace);
    Ok((action, question))
}

/// None where merging is impossible, or would come to the same as `otherwise`.
fn offer_merge(otherwise: &Action, text: &str, workspace: &Workspace) -> Option<Dialog> {
    let (machine, document) = (&workspace.machine, workspace.document());
    let (old, is_keys) = (document.program(), matches!(otherwise, Action::TypeText(_)));
    let is_typed =
        machine.mode() == Mode::Pro || machine.question().is_some() || !is_program_line(text);
    if old.lines().is_empty() || is_keys && is_typed {
        return None;
    }
    let corrections = corrections(text, workspace).ok()?;
    let merges = corrections.merges(old);
    let mut items = Vec::from_iter(merges.iter().take(MAX_PARTS).map(|merge| {
        let lines = &old.lines()[merge.lines.clone()];
        let label = lines.iter().find_map(Line::label);
        let (name, detail) = match merges.len() {
            1 => ("Merge".to_owned(), None),
            _ => (format!("Into part {}", merge.part + 1), label),
        };
        let detail = detail.map(|label| format!("The part with the label {label:?}"));
        let action = Action::Merge(text.to_owned(), merge.part);
        item(&name, &merge.summary, &detail.unwrap_or_default(), action)
    }));
    if is_keys {
        let presses = "Press its keys, as for a calculation";
        items.push(item("Type it", presses, "", otherwise.clone()));
    } else {
        let mut reader = workspace.options.reader.clone();
        reader.encoding = None;
        let whole = pc1211_listing::read(text.as_bytes(), &reader);
        // Lines that both dialects have read as the pocket computer's, so only the reverse tells.
        let needs_teletype = whole.is_ok_and(|it| it.model.dialect == Dialect::Teletype);
        let merged = corrections.apply(document, &merges[0]);
        let covers_all = *merged.program() == corrections.listing.program;
        if covers_all || needs_teletype && document.model().dialect == Dialect::Pocket {
            return None;
        }
        let is_shorter = corrections.listing.program.lines().len() < old.lines().len();
        let enters = "Enter them as a new program, and keep the old one as a file";
        let replace = item("Replace", enters, "", otherwise.clone());
        items.insert(if is_shorter { items.len() } else { 0 }, replace);
    }
    let title = "Merge the pasted lines into the program?";
    Some(Dialog::question(title, items))
}

fn corrections(text: &str, workspace: &Workspace) -> Result<Corrections> {
    let mut reader = workspace.options.reader.clone();
    reader.model = Some(*workspace.document().model());
    (reader.memory, reader.encoding) = (Some(Model::MOST_STEPS), None);
    let listing = lenient::read(text, |it| read_corrections(it, &reader).map_err(Box::new))
        .map_err(|error| Diagnostic::of_listing_error(NAME, *error))?;
    Ok(Corrections {
        listing,
        text: text.to_owned(),
    })
}

pub fn merge(
    text: &str,
    part: usize,
    workspace: &mut Workspace,
    console: &mut Console,
) -> Result<()> {
    let (corrections, old) = (corrections(text, workspace)?, workspace.document());
    let mut merges = corrections.merges(old.program()).into_iter();
    let merge = merges.find(|it| it.part == part);
    let merge = merge.ok_or_else(|| Diagnostic::error("the program has just changed"))?;
    let document = corrections.apply(old, &merge);
    let warning = document.left_out_warning();
    let mut notes = workspace.change(Change::Merge, document)?;
    notes.extend((corrections.listing.notes.iter()).map(|note| Diagnostic::of_note(NAME, note)));
    console.program_changed(&notes, &workspace.machine);
    console.report(Ink::Note, format!("Merged. {}", merge.summary));
    warning.inspect(|it| console.report(Ink::Fail, format!("{it} from memory")));
    Ok(())
}

pub fn type_keys(text: &str, workspace: &mut Workspace, console: &mut Console) -> Result<()> {
    let (keys, mut notes) = read_keys(text, &workspace.machine)?;
    if is_program_line(text) && workspace.machine.mode() != Mode::Pro {
        let how = console.front_end.says("; F5 is MODE", "");
        notes.push(format!("A numbered line is stored in PRO mode only{how}"));
    }
    console.hurry_script(workspace);
    console.notice.clear();
    console.type_ahead(keys, &mut workspace.machine);
    notes
        .iter()
        .for_each(|note| console.report(Ink::Note, note));
    console.catch_up(workspace);
    Ok(())
}

/// The keys that type the text, with ENTER for each line's end, and what to say about it.
fn read_keys(text: &str, machine: &Machine) -> Result<(Vec<Input>, Vec<String>)> {
    if text.chars().count() + machine.typed_ahead() > MAX_TYPED_AHEAD {
        let cause = format!("this is no listing, and at most {MAX_TYPED_AHEAD} keys can be typed");
        return Err(Diagnostic::error(cause).into());
    }
    let wants_text = machine.question().is_some_and(|it| it.wants_text);
    let (mut keys, mut notes) = (Vec::new(), Vec::new());
    for line in text.split_inclusive('\n') {
        let mut signs = line.trim_end_matches('\n').to_owned();
        if !wants_text && !signs.trim().is_empty() {
            let (read, remarks) = read_entry(&signs, machine.basic().model())
                .map_err(|error| Diagnostic::error(error.message))?;
            notes.extend(remarks.into_iter().map(|note| note.message));
            signs = read;
        }
        if let Some(sign) = signs.chars().find(|&sign| Stroke::for_char(sign).is_none()) {
            return Err(Diagnostic::error(format!("the machine has no key for {sign:?}")).into());
        }
        keys.extend(signs.chars().map(Input::Sign));
        keys.extend(line.ends_with('\n').then_some(Input::Key(Key::Enter)));
    }
    Ok((keys, notes))
}

/// Whether it has a number, a blank somewhere, and after the number a letter or a label.
fn is_program_line(line: &str) -> bool {
    let line = line.trim_start_matches(|c: char| c.is_whitespace() || c == '\u{FEFF}');
    let rest = line.trim_start_matches(|c: char| c.is_ascii_digit());
    let statement = rest.trim_start_matches(|c: char| c.is_whitespace() || c == ':');
    rest.len() < line.len()
        && rest.contains(' ')
        && statement.starts_with(|c: char| c.is_alphabetic() || "\"“".contains(c))
}

/// Says that a paste has failed, and why.
pub fn refusal(error: Box<Diagnostic>) -> Box<Diagnostic> {
    let mut error = error;
    error.heading = format!("Nothing is pasted. {}", error.heading);
    error
}
