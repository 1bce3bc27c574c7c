//! Pasted text: a listing is entered whole or merged, and anything else is typed.

use std::path::Path;

use pc1211_basic::{Line, Program};
use pc1211_keypad::Stroke;
use pc1211_listing::{Listing, MAX_BYTES, is_listing, read_corrections, read_entry};
use pc1211_machine::{Input, Key, MAX_TYPED_AHEAD, Machine, Mode};
use pc1211_view::Ink;

use crate::action::{Action, PasteAs};
use crate::actions::opening;
use crate::console::Console;
use crate::diagnostic::{Diagnostic, Result};
use crate::document::workspace::Workspace;
use crate::files::loading::{Loaded, Options, Source};
use crate::panels::dialog::{Dialog, item};

/// What messages call the text, in place of a file's name.
const NAME: &str = "pasted";

/// A listing with more unreadable rows than this is refused whole.
const MAX_LEFT_OUT: usize = 10;

/// Takes the text, or gives a question if it could be a correction of the program in memory.
pub fn paste(text: &str, workspace: &mut Workspace, console: &mut Console) -> Option<Dialog> {
    if text.len() > MAX_BYTES {
        console.notice.set(format!(
            "Nothing is pasted: the limit is {} MiB",
            MAX_BYTES >> 20
        ));
        return None;
    } else if text.trim().is_empty() {
        console.notice.set("There is no text to paste");
        return None;
    }
    // A terminal sends a carriage return for each line's end.
    let text = text.replace("\r\n", "\n").replace('\r', "\n");
    let kind = if is_listing(&text) {
        PasteAs::Program
    } else {
        PasteAs::Keys
    };
    let question = offer_merge(kind, &text, workspace);
    if question.is_none() {
        paste_as(kind, &text, workspace, console);
    }
    question
}

pub fn paste_as(kind: PasteAs, text: &str, workspace: &mut Workspace, console: &mut Console) {
    let pasted = match kind {
        PasteAs::Keys => type_keys(text, workspace, console),
        PasteAs::Program => enter_program(text, workspace, console),
        PasteAs::Corrections => enter_corrections(text, workspace, console),
    };
    if let Err(error) = pasted {
        console.report(
            Ink::Fail,
            format!("Nothing is pasted. {}", error.with_advice()),
        );
    }
}

/// None where merging is impossible, or would come to the same as `otherwise`.
fn offer_merge(otherwise: PasteAs, text: &str, workspace: &Workspace) -> Option<Dialog> {
    let machine = &workspace.machine;
    let old = machine.basic().program().lines();
    let is_typed =
        machine.mode() == Mode::Pro || machine.question().is_some() || !is_program_line(text);
    if old.is_empty() || otherwise == PasteAs::Keys && is_typed {
        return None;
    }
    let (corrections, program) = merged(text, workspace).ok()?;
    let choice = |name, description: &str, kind| {
        item(
            name,
            description,
            "",
            Action::PasteAs(kind, text.to_owned()),
        )
    };
    let merge = choice("Merge", &describe(&corrections, old), PasteAs::Corrections);
    let items = if otherwise == PasteAs::Keys {
        vec![
            merge,
            choice("Type it", "Press its keys, as for a calculation", otherwise),
        ]
    } else {
        let whole = read_listing(text, &workspace.options)
            .ok()
            .map(|(loaded, _)| loaded);
        if whole.is_some_and(|it| {
            it.program == program || it.model.dialect != corrections.model.dialect
        }) {
            return None;
        }
        let replace = choice(
            "Replace",
            "Enter them as a new program, and keep the old one as a file",
            otherwise,
        );
        match corrections.program.lines().len() < old.len() {
            true => vec![merge, replace],
            false => vec![replace, merge],
        }
    };
    Some(Dialog::question(
        "Merge the pasted lines into the program?",
        items,
    ))
}

/// The corrections in a text, and the program in memory with them made.
fn merged(text: &str, workspace: &Workspace) -> Result<(Listing, Program)> {
    let basic = workspace.machine.basic();
    let mut reader = workspace.options.reader.clone();
    (reader.model, reader.encoding) = (Some(*basic.model()), None);
    let corrections = read_corrections(text, &reader)
        .map_err(|error| Diagnostic::of_listing_error(NAME, error))?;
    let deletion = |&number| Line::new(number, Vec::new(), basic.model()).ok();
    let mut program = basic.program().clone();
    for line in (corrections.deleted.iter().filter_map(deletion))
        .chain(corrections.program.lines().to_vec())
    {
        program.edit(line);
    }
    Ok((corrections, program))
}

fn describe(corrections: &Listing, old: &[Line]) -> String {
    let exists = |line: &&Line| old.iter().any(|old| old.number() == line.number());
    let lines = corrections.program.lines();
    let changed = lines.iter().filter(exists).count();
    let counts = [
        (changed, "changed"),
        (lines.len() - changed, "added"),
        (corrections.deleted.len(), "deleted"),
    ];
    let counts = counts.iter().filter(|(count, _)| *count > 0);
    let counts: Vec<String> = counts
        .map(|(count, what)| format!("{count} {what}"))
        .collect();
    format!("Lines: {}", counts.join(", "))
}

fn enter_corrections(text: &str, workspace: &mut Workspace, console: &mut Console) -> Result<()> {
    let (corrections, program) = merged(text, workspace)?;
    let basic = workspace.machine.basic();
    let (summary, model) = (
        describe(&corrections, basic.program().lines()),
        *basic.model(),
    );
    let mut notes = workspace.revise(program, model, true)?;
    notes.extend(
        corrections
            .notes
            .iter()
            .map(|note| Diagnostic::of_note(NAME, note)),
    );
    console.interrupt();
    console.write_notes(notes.iter());
    console.report(Ink::Note, format!("Merged. {summary}"));
    Ok(())
}

fn enter_program(text: &str, workspace: &mut Workspace, console: &mut Console) -> Result<()> {
    let mut options = workspace.options.clone();
    options.reader.encoding = None;
    let (loaded, left_out) = read_listing(text, &options)?;
    opening::open(&loaded, &options, workspace, console)?;
    for reason in &left_out {
        console.transcript.paper.write(Ink::Fail, reason);
    }
    let entered = format!("{} lines are entered", loaded.program.lines().len());
    let start = workspace
        .info
        .how_to_start(workspace.machine.mode(), console.front_end);
    console
        .notice
        .set(match (left_out.as_slice(), loaded.notes().count()) {
            ([], 0) => format!("{entered}. {start}"),
            ([], _) => format!("{entered}, with remarks on the paper. {start}"),
            ([reason], _) => format!("{entered}. {reason}"),
            (all, _) => format!("{entered} and {} left out: the paper says why", all.len()),
        });
    Ok(())
}

fn type_keys(text: &str, workspace: &mut Workspace, console: &mut Console) -> Result<()> {
    let (keys, mut notes) = read_keys(text, &workspace.machine)?;
    if is_program_line(text) && workspace.machine.mode() != Mode::Pro {
        let how = console.front_end.says("; F5 is MODE", "");
        notes.push(format!("A numbered line is stored in PRO mode only{how}"));
    }
    console.notice.clear();
    console.type_ahead(keys, &mut workspace.machine);
    notes
        .iter()
        .for_each(|note| console.report(Ink::Note, note));
    console.catch_up(workspace);
    Ok(())
}

/// The listing without the rows that cannot be read, and the reason for each of those.
fn read_listing(text: &str, options: &Options) -> Result<(Loaded, Vec<String>)> {
    let mut rows: Vec<&str> = text.lines().collect();
    let (mut left_out, mut first_error) = (Vec::new(), None);
    let mut reader = options.reader.clone();
    reader.encoding = None;
    loop {
        let error = match pc1211_listing::read(rows.join("\n").as_bytes(), &reader) {
            Ok(listing) => {
                let model = options.model_or(listing.model);
                let source = Source::from_listing(Path::new(NAME), listing, text.into());
                return Ok((Loaded::of(model, vec![source]), left_out));
            }
            Err(error) => error,
        };
        let first = first_error.get_or_insert_with(|| error.clone());
        let row = error.place.map(|place| place.row);
        match row.filter(|row| (1..=rows.len()).contains(row)) {
            Some(row) if left_out.len() < MAX_LEFT_OUT => {
                rows[row - 1] = "";
                left_out.push(format!("Row {row} is left out: {}", error.message));
            }
            _ => return Err(Diagnostic::of_listing_error(NAME, first.clone()).into()),
        }
    }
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
