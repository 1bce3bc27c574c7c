//! Opening a file or a pasted listing, and offering a remedy where it cannot be read.

use std::path::Path;
use std::slice;

use pc1211_listing::{Listing, MAX_BYTES, decode_as};
use pc1211_view::Ink;

use crate::action::{Action, OpenRequest};
use crate::console::Console;
use crate::diagnostic::{Diagnostic, Remedy, Result};
use crate::document::history::Change;
use crate::document::workspace::Workspace;
use crate::document::{Document, lenient};
use crate::files::kept::Kept;
use crate::files::loading::{Loaded, Options, Source};
use crate::files::storage::Storage;
use crate::files::{self, tape};
use crate::host::{AT_ONCE, Spawn, Task};
use crate::panels::dialog::{Dialog, Item, item};

pub struct Opener {
    spawn: Spawn,
    /// A recording being read, which can take many seconds.
    reading: Option<Task<(OpenRequest, Result<Read>)>>,
}

enum Read {
    Files(Box<Loaded>),
    /// A text that is no file to work in, and what to say of it.
    Text(Box<Document>, Vec<Diagnostic>),
}

impl Opener {
    pub fn new(spawn: Spawn) -> Opener {
        Opener {
            spawn,
            reading: None,
        }
    }

    /// Gives a question if the user can help with an error.
    pub fn start(
        &mut self,
        request: OpenRequest,
        workspace: &mut Workspace,
        console: &mut Console,
    ) -> Result<Option<Dialog>> {
        console.notice.clear();
        let (storage, options) = (workspace.storage.clone(), options(&request, workspace));
        let is_slow = request.pasted.is_none() && tape::is_recording(&*storage, &request.path);
        let spawn = if is_slow { self.spawn } else { AT_ONCE };
        self.reading = Some(Task::start(spawn, move || {
            let read = read(&*storage, &request, &options);
            (request, read)
        }));
        self.finish(workspace, console).unwrap_or(Ok(None))
    }

    /// None unless something has been read.
    pub fn finish(
        &mut self,
        workspace: &mut Workspace,
        console: &mut Console,
    ) -> Option<Result<Option<Dialog>>> {
        let (request, read) = Task::poll(&mut self.reading)?;
        let opened = match read {
            Ok(Read::Files(it)) => open(&it, &options(&request, workspace), workspace, console),
            Ok(Read::Text(document, notes)) => {
                let change = match request.pasted {
                    Some(_) => Change::Paste,
                    None => Change::Open,
                };
                open_text(change, *document, &notes, workspace, console)
            }
            Err(error) => return Some(offer_remedy(&request, error, &*workspace.storage)),
        };
        Some(opened.map(|()| None))
    }

    pub fn progress(&self) -> Option<String> {
        self.reading
            .as_ref()
            .map(|_| "Reading the recording".to_owned())
    }
}

fn options(request: &OpenRequest, workspace: &Workspace) -> Options {
    let mut options = workspace.options.clone();
    options.reader.listing = request.listing;
    options.reader.repair |= request.repair;
    options.reader.memory = request.memory.or(options.reader.memory);
    options.salvage = request.salvage;
    options
}

fn read(storage: &dyn Storage, request: &OpenRequest, options: &Options) -> Result<Read> {
    let path = &request.path;
    let text = |encoding| -> Result<String> {
        let bytes = files::read(storage, path, MAX_BYTES)?;
        Ok(decode_as(&bytes, encoding).map_err(|error| Diagnostic::in_file(path, error))?)
    };
    if let Some(pasted) = &request.pasted {
        return read_leniently(path, pasted, options);
    } else if request.leaves_out {
        return read_leniently(path, &text(options.reader.encoding)?, options);
    }
    // A kept listing is a document's own text, so it is read as it was then.
    let kept = Kept::at(path).filter(|_| files::extension(path) == "bas");
    if let Some((name, model)) = kept.and_then(|it| Some((it.name, it.model?))) {
        let model = options.with_functions(model);
        let mut document = Document::empty(model).with_text(text(None)?);
        document.name = name;
        return Ok(Read::Text(document.into(), Vec::new()));
    }
    let loaded = Loaded::read(storage, slice::from_ref(path), options)?;
    Ok(Read::Files(loaded.into()))
}

/// Rows that cannot be read stay in the text, and out of memory.
fn read_leniently(path: &Path, text: &str, options: &Options) -> Result<Read> {
    let mut reader = options.reader.clone();
    reader.encoding = None;
    let read = |text: &str| pc1211_listing::read(text.as_bytes(), &reader).map_err(Box::new);
    let listing: Listing = lenient::read(text, read)
        .map_err(|error| Diagnostic::of_listing_error(&path.display().to_string(), *error))?;
    let model = options.model_or(listing.model);
    let loaded = Loaded::of(
        model,
        vec![Source::from_listing(path, listing, text.into())],
    );
    let document = lenient::restore(Document::opened(&loaded));
    Ok(Read::Text(
        document.into(),
        loaded.notes().cloned().collect(),
    ))
}

fn offer_remedy(
    request: &OpenRequest,
    error: Box<Diagnostic>,
    storage: &dyn Storage,
) -> Result<Option<Dialog>> {
    let cause = error.cause();
    let again = |name: &str, description: &str, change: &dyn Fn(&mut OpenRequest)| {
        let mut request = request.clone();
        change(&mut request);
        item(name, description, &cause, Action::Open(request))
    };
    let mut items: Vec<Item> = match &error.remedy {
        Some(Remedy::Repair) if !request.repair => {
            let mends = "Mend a scanner's slips, and list each change";
            vec![again("Repair", mends, &|it| it.repair = true)]
        }
        Some(Remedy::Salvage) => {
            let takes = "Take the intact lines, and mark the rest";
            vec![again("Salvage", takes, &|it| it.salvage = true)]
        }
        &Some(Remedy::Memory(steps)) if request.memory < Some(steps) => {
            let gives = format!("Give the machine {steps} steps, which a real one lacks");
            vec![again("More memory", &gives, &|it| it.memory = Some(steps))]
        }
        Some(Remedy::Choose(titles)) => Vec::from_iter((1..).zip(titles).map(|(number, title)| {
            let (mut choice, action) = again(&format!("Number {number}"), title, &|it| {
                it.listing = Some(number)
            });
            choice.start.clear();
            (choice, action)
        })),
        _ => Vec::new(),
    };
    let is_file = request.pasted.is_none();
    if is_file && !request.leaves_out && error.excerpt.is_some() {
        let leaves = "Leave out of memory the rows that cannot be read";
        items.push(again("Open the rest", leaves, &|it| it.leaves_out = true));
    }
    let is_tape = is_file && !items.is_empty() && tape::is_recording(storage, &request.path);
    if is_tape || error.remedy == Some(Remedy::InsertTape) {
        let puts = "Put it in the recorder, for CLOAD and INPUT#";
        let insert = Action::InsertTape(request.path.clone());
        items.push(item("The whole tape", puts, "", insert));
    }
    if items.is_empty() {
        return Err(error);
    }
    let title = match is_file {
        true => format!("How is {} to be opened?", files::name(&request.path)),
        false => "How is the pasted text to be entered?".to_owned(),
    };
    Ok(Some(Dialog::question(title, items)))
}

pub fn open(
    loaded: &Loaded,
    options: &Options,
    workspace: &mut Workspace,
    console: &mut Console,
) -> Result<()> {
    let notes = workspace.open(loaded, options)?;
    console.write_notes(loaded.notes());
    console.program_changed(&notes, &workspace.machine);
    if loaded.has_program() {
        workspace.machine.set_mode(workspace.info.mode);
    } else if loaded.reserve().is_some() {
        let shift = console.front_end.shift();
        let message =
            format!("The reserve keys are loaded. In RUN or PRO mode, {shift} and a key types one");
        console.report(Ink::Note, message);
    }
    Ok(())
}

/// Puts a text in the machine, ready to start, and says what has been left out.
pub fn open_text(
    change: Change,
    document: Document,
    notes: &[Diagnostic],
    workspace: &mut Workspace,
    console: &mut Console,
) -> Result<()> {
    let kept = workspace.change(change, document)?;
    console.write_notes(notes.iter());
    workspace.machine.set_mode(workspace.info.mode);
    console.program_changed(&kept, &workspace.machine);

    let listing = workspace.document().listing();
    let reasons = Vec::from_iter(
        listing
            .left_out
            .iter()
            .take(lenient::MAX_LEFT_OUT)
            .map(lenient::reason),
    );
    for reason in &reasons {
        console.transcript.paper.write(Ink::Fail, reason);
    }
    let entered = format!("{} lines are entered", listing.program.lines().len());
    let start = (workspace.info).how_to_start(workspace.machine.mode(), console.front_end);
    console.notice.set(match (listing.left_out.len(), notes) {
        (0, _) if change != Change::Paste => start,
        (0, []) => format!("{entered}. {start}"),
        (0, _) => format!("{entered}, with remarks on the paper. {start}"),
        (1, _) => format!("{entered}. {}", reasons[0]),
        (count, _) => format!("{entered} and {count} left out: the paper says why"),
    });
    Ok(())
}
