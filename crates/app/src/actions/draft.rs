//! The listing as text that is edited freely, and goes into memory whenever it can be read.

use std::collections::HashSet;
use std::ops::Range;
use std::path::Path;

use pc1211_basic::{Dialect, Line, Model, Program, check, warnings};
use pc1211_listing::{Listing, Place};

use crate::actions::saving;
use crate::console::Console;
use crate::diagnostic::{Diagnostic, Result, Severity};
use crate::document::origin::Origin;
use crate::document::workspace::Workspace;
use crate::files::loading::{Loaded, Source};

/// More remarks than this are not given.
const MAX_REMARKS: usize = 100;

/// The program as text for an editor, and what is wrong with it.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Draft {
    /// What was last typed, or else the program's listing. Its lines end in `\n`.
    pub text: String,
    /// In the order of their places.
    pub remarks: Vec<Remark>,
    /// Whether memory lacks this text, since it cannot be read.
    pub is_refused: bool,
}

/// A fault in a [`Draft`], or a warning.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Remark {
    /// Whether it stops the program from being read or from running.
    pub is_error: bool,
    /// The cause, and what to try.
    pub message: String,
    /// The bytes of the text that are meant. An empty range points at one position.
    pub span: Option<Range<usize>>,
}

impl Draft {
    /// For the program in memory.
    pub(crate) fn of(workspace: &Workspace) -> Draft {
        if workspace.machine.basic().program().lines().is_empty() {
            return Draft::default();
        }
        let text = saving::text(workspace)
            .replace("\r\n", "\n")
            .replace('\r', "\n");
        let listing = read(&text, workspace).ok().flatten();
        Draft {
            remarks: listing.map_or_else(Vec::new, |it| remarks(&text, &it)),
            text,
            is_refused: false,
        }
    }
}

/// Makes the text the program in memory. If it cannot be read, memory stays as it is.
pub fn edit(text: String, workspace: &mut Workspace, console: &mut Console) {
    let entered = match read(&text, workspace) {
        Ok(listing) => {
            let remarks = listing
                .as_ref()
                .map_or_else(Vec::new, |it| remarks(&text, it));
            let entered = enter(listing, &text, workspace, console);
            entered
                .map(|()| remarks)
                .map_err(|error| remark(&text, &error, None))
        }
        Err(error) => {
            let mut diagnostic = Diagnostic::error(&error.message);
            diagnostic.help = error.advice;
            Err(remark(&text, &diagnostic, error.place))
        }
    };
    workspace.draft = Some(Draft {
        is_refused: entered.is_err(),
        remarks: entered.unwrap_or_else(|refusal| vec![refusal]),
        text,
    });
}

/// None for blank text. The text chooses the dialect, as a file's does.
#[allow(clippy::result_large_err)]
fn read(
    text: &str,
    workspace: &Workspace,
) -> std::result::Result<Option<Listing>, pc1211_listing::Error> {
    if text.trim().is_empty() {
        return Ok(None);
    }
    let model = *workspace.machine.basic().model();
    let mut reader = workspace.options.reader.clone();
    let was_chosen = model.dialect == Dialect::Pocket && model != Model::default();
    (reader.model, reader.encoding) = (reader.model.or(was_chosen.then_some(model)), None);
    pc1211_listing::read(text.as_bytes(), &reader).map(Some)
}

fn enter(
    listing: Option<Listing>,
    text: &str,
    workspace: &mut Workspace,
    console: &mut Console,
) -> Result<()> {
    let basic = workspace.machine.basic();
    let model = listing.as_ref().map(|it| it.model);
    let model = model.filter(|it| it.dialect != basic.model().dialect);
    let source = listing.map(|it| Source::from_listing(Path::new(""), it, text.into()));
    let loaded = Loaded::of(
        model.unwrap_or(*basic.model()),
        source.into_iter().collect(),
    );
    if loaded.program != *basic.program() || model.is_some() {
        let is_another = is_mostly_gone(basic.program(), &loaded.program);
        if is_another {
            workspace.origin = None;
        }
        let notes = workspace.revise(loaded.program.clone(), loaded.model, is_another)?;
        console.interrupt();
        console.write_notes(notes.iter());
    }
    workspace.origin = Some(Origin::of(&*workspace.storage, &loaded, &workspace.options));
    Ok(())
}

/// Whether one edit takes away most of a program, as pasting another over it does.
fn is_mostly_gone(old: &Program, new: &Program) -> bool {
    let key = |line: &Line| (line.number(), line.tokens().to_vec());
    let staying: HashSet<_> = new.lines().iter().map(key).collect();
    let gone = old.lines().iter().filter(|it| !staying.contains(&key(it)));
    gone.count() > 1.max(old.lines().len() / 2)
}

fn remarks(text: &str, listing: &Listing) -> Vec<Remark> {
    let (program, model) = (&listing.program, &listing.model);
    let faults = check(program, model).into_iter();
    let faults = faults.map(|it| (Diagnostic::of_fault(&it), it));
    let warnings = warnings(program, model).into_iter();
    let warnings = warnings.map(|it| (Diagnostic::of_warning(&it), it));
    let checked = faults.chain(warnings).map(|(diagnostic, fault)| {
        let place = fault.line_index().map(|it| listing.place(it, fault.span()));
        (diagnostic, place)
    });
    let notes = listing.notes.iter().map(|note| {
        let mut diagnostic = Diagnostic::warning(&note.message);
        diagnostic.help.clone_from(&note.advice);
        (diagnostic, note.place.clone())
    });
    let all = checked.chain(notes).take(MAX_REMARKS);
    let mut remarks = Vec::from_iter(all.map(|(it, place)| remark(text, &it, place)));
    remarks.sort_by_key(|it| it.span.as_ref().map(|span| span.start));
    remarks
}

fn remark(text: &str, diagnostic: &Diagnostic, place: Option<Place>) -> Remark {
    Remark {
        is_error: diagnostic.severity == Severity::Error,
        message: diagnostic.with_advice(),
        span: place.and_then(|place| span(text, &place)),
    }
}

/// The whole row is meant where the reader has had to change it, as it does to remove markup.
fn span(text: &str, place: &Place) -> Option<Range<usize>> {
    let mut rows = text.split_inclusive('\n');
    let start: usize = rows
        .by_ref()
        .take(place.row.checked_sub(1)?)
        .map(str::len)
        .sum();
    let row = rows.next()?.trim_end_matches('\n');
    let within = match row.replace('\t', " ").find(&place.text) {
        Some(at) => at + place.span.start..at + place.span.end,
        None => 0..row.len(),
    };
    row.get(within.clone())?;
    Some(start + within.start..start + within.end)
}
