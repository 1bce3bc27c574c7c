//! Opening a file, offering a remedy where it cannot be read, and loading it again when it changes.

use std::time::Duration;

use pc1211_basic::{Fault, check};
use pc1211_view::Ink;

use crate::action::{Action, OpenRequest};
use crate::console::Console;
use crate::diagnostic::{Diagnostic, Remedy, Result};
use crate::document::origin::Origin;
use crate::document::workspace::Workspace;
use crate::files::loading::{Loaded, Options};
use crate::files::{self, tape};
use crate::host::{AT_ONCE, Spawn, Task};
use crate::panels::dialog::{Dialog, item};

/// Opens files, and watches the one that is open.
pub struct Opener {
    spawn: Spawn,
    /// A recording being read, which can take many seconds.
    reading: Option<Task<(OpenRequest, Result<Loaded>)>>,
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
        let is_slow = tape::is_recording(&*storage, &request.path);
        let spawn = if is_slow { self.spawn } else { AT_ONCE };
        self.reading = Some(Task::start(spawn, move || {
            let read = Loaded::read(&*storage, std::slice::from_ref(&request.path), &options);
            (request, read)
        }));
        self.advance(Duration::ZERO, workspace, console)
            .unwrap_or(Ok(None))
    }

    /// None unless a file has been read or has changed.
    pub fn advance(
        &mut self,
        elapsed: Duration,
        workspace: &mut Workspace,
        console: &mut Console,
    ) -> Option<Result<Option<Dialog>>> {
        if let Some((request, read)) = Task::poll(&mut self.reading) {
            return Some(finish(&request, read, workspace, console));
        }
        let has_changed = workspace
            .origin
            .as_mut()?
            .has_changed(elapsed, &*workspace.storage);
        has_changed.then(|| Ok(file_changed(workspace, console)))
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
    options.salvage = request.salvage;
    options
}

fn finish(
    request: &OpenRequest,
    read: Result<Loaded>,
    workspace: &mut Workspace,
    console: &mut Console,
) -> Result<Option<Dialog>> {
    let error = match read {
        Ok(loaded) => {
            return open(&loaded, &options(request, workspace), workspace, console).map(|()| None);
        }
        Err(error) => error,
    };
    let again = |change: &dyn Fn(&mut OpenRequest)| {
        let mut request = request.clone();
        change(&mut request);
        Action::Open(request)
    };
    let cause = error.cause();
    let mut items = match &error.remedy {
        Some(Remedy::Repair) if !request.repair => {
            vec![item(
                "Repair",
                "Mend a scanner's slips, and list each change",
                &cause,
                again(&|it| it.repair = true),
            )]
        }
        Some(Remedy::Salvage) => {
            vec![item(
                "Salvage",
                "Take the intact lines, and mark the rest",
                &cause,
                again(&|it| it.salvage = true),
            )]
        }
        Some(Remedy::Choose(titles)) => (1..)
            .zip(titles)
            .map(|(number, title)| {
                item(
                    &format!("Number {number}"),
                    title,
                    "",
                    again(&|it| it.listing = Some(number)),
                )
            })
            .collect(),
        Some(Remedy::InsertTape) => Vec::new(),
        _ => return Err(error),
    };
    if tape::is_recording(&*workspace.storage, &request.path) {
        let insert = Action::InsertTape(request.path.clone());
        items.push(item(
            "The whole tape",
            "Put it in the recorder, for CLOAD and INPUT#",
            "",
            insert,
        ));
    }
    let name = files::name(&request.path);
    Ok(Some(Dialog::question(
        format!("How is {name} to be opened?"),
        items,
    )))
}

pub fn open(
    loaded: &Loaded,
    options: &Options,
    workspace: &mut Workspace,
    console: &mut Console,
) -> Result<()> {
    let mut notes = Vec::new();
    workspace.open(loaded, options, &mut notes)?;
    console.interrupt();
    console.notice.clear();
    console.write_notes(loaded.notes().chain(&notes));
    Ok(())
}

/// The program's file has changed. Loads it, or gives a question if that would end some work.
fn file_changed(workspace: &mut Workspace, console: &mut Console) -> Option<Dialog> {
    let (loaded, name) = read_again(workspace, console)?;
    let is_running =
        workspace.machine.basic().can_continue().is_ok() || console.is_busy(&workspace.machine);
    let loses = match (workspace.is_edited(), is_running) {
        // Only a comment has changed, so there is nothing to load.
        _ if loaded.program == workspace.origin.as_ref()?.program => {
            set_origin(&loaded, workspace);
            return None;
        }
        (true, _) => "What was typed here is kept as a file in the programs folder",
        (false, true) => "This ends the run, and keeps the variables",
        (false, false) => {
            load(&loaded, &name, workspace, console);
            return None;
        }
    };
    let items = vec![
        item(
            "Load it",
            "Take the file's new version",
            loses,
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

pub fn reload(workspace: &mut Workspace, console: &mut Console) {
    if let Some((loaded, name)) = read_again(workspace, console) {
        load(&loaded, &name, workspace, console);
    }
}

/// The files' program and name, unless it cannot be read or has a fault that memory's lacks.
fn read_again(workspace: &Workspace, console: &mut Console) -> Option<(Loaded, String)> {
    let origin = workspace.origin.as_ref()?;
    let name = files::name(origin.paths.first()?);
    let is_new = |fault: &&Fault| {
        !workspace
            .info
            .faults
            .iter()
            .any(|old| old.to_string() == fault.to_string())
    };
    let read =
        Loaded::read(&*workspace.storage, &origin.paths, &origin.options).and_then(|loaded| {
            match check(&loaded.program, &loaded.model).iter().find(is_new) {
                Some(fault) => Err(Diagnostic::of_fault(fault).into()),
                None => Ok(loaded),
            }
        });
    let loaded = read
        .inspect_err(|error| refuse(&name, error, console))
        .ok()?;
    Some((loaded, name))
}

fn load(loaded: &Loaded, name: &str, workspace: &mut Workspace, console: &mut Console) {
    match workspace.revise(loaded.program.clone(), loaded.model, workspace.is_edited()) {
        Ok(notes) => {
            set_origin(loaded, workspace);
            console.interrupt();
            console.write_notes(loaded.notes().chain(&notes));
            console.report(
                Ink::Note,
                format!("{name} has changed, and is loaded again"),
            );
        }
        Err(error) => refuse(name, &error, console),
    }
}

fn set_origin(loaded: &Loaded, workspace: &mut Workspace) {
    let storage = &*workspace.storage;
    workspace.origin = workspace
        .origin
        .take()
        .map(|old| Origin::of(storage, loaded, &old.options));
}

fn refuse(name: &str, error: &Diagnostic, console: &mut Console) {
    console.report(
        Ink::Fail,
        format!("{name} is not loaded again: {}", error.with_advice()),
    );
}
