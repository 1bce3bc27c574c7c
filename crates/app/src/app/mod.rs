//! The app's parts, the passing of time, and the scene that they make.

mod input;
mod perform;

use std::path::{Path, PathBuf};
use std::time::Duration;

use pc1211_machine::{Activity, Machine, Pace};
use pc1211_view::{Ink, Room, Scene};

use crate::actions::opening::Opener;
use crate::actions::reloading;
use crate::cassette::recorder::Recorder;
use crate::cassette::worker::TapeWorker;
use crate::command::{HostKey, HostRequest};
use crate::console::{Console, status};
use crate::diagnostic::{Diagnostic, Result};
use crate::document::autosave::Autosave;
use crate::document::draft::Draft;
use crate::document::file::Watch;
use crate::document::history::Direction;
use crate::document::workspace::Workspace;
use crate::files::loading::{Loaded, Options};
use crate::front_end::FrontEnd;
use crate::host::Host;
use crate::panels::dialog::Dialog;
use crate::panels::kept;
use crate::panels::side_panel::{CURSOR_HINT, Panel};

/// How an [`App`] starts.
#[derive(Default)]
#[non_exhaustive]
pub struct Settings {
    /// The machine as it was saved.
    pub machine: Option<Machine>,
    /// The programs to open on it.
    pub programs: Loaded,
    /// How programs are read.
    pub options: Options,
    /// Whether scroll mode is on.
    pub scrolls: bool,
    /// Whether the printer is on.
    pub prints: bool,
    /// How fast programs run.
    pub pace: Pace,
    /// The tape in the recorder.
    pub tape: Option<PathBuf>,
    /// Something unpredictable, for `RANDOMIZE`.
    pub seed: u64,
    /// Where it is shown.
    pub front_end: FrontEnd,
}

/// The pocket computer with all that stands beside it.
pub struct App {
    workspace: Workspace,
    console: Console,
    panel: Panel,
    opener: Opener,
    watch: Watch,
    autosave: Autosave,
    dialog: Option<Dialog>,
}

impl App {
    /// Starts the app. `notes` go on the paper, with any that starting adds to them.
    pub fn new(host: Host, settings: Settings, notes: &mut Vec<Diagnostic>) -> Result<App> {
        let mut machine =
            (settings.machine).unwrap_or_else(|| Machine::new(settings.programs.model));
        machine.set_pace(settings.pace);
        machine.set_printing(settings.prints);
        let advice = settings
            .front_end
            .says("F7 picks one", "Recorder picks one");
        let recorder = Recorder::new(host.storage.clone(), settings.tape, advice);
        let tape = TapeWorker::new(recorder, host.spawn, settings.front_end);
        let mut app = App {
            workspace: Workspace::new(
                machine,
                host.storage,
                settings.options.clone(),
                settings.front_end,
            ),
            console: Console::new(tape, settings.scrolls, settings.seed, settings.front_end),
            autosave: Autosave::new(host.state, host.spawn),
            panel: Panel::default(),
            opener: Opener::new(host.spawn),
            watch: Watch::default(),
            dialog: None,
        };
        notes.extend(app.autosave.problem().map(Diagnostic::warning));
        let workspace = &mut app.workspace;
        // `pc1211 keys` may have changed the program since its text was saved.
        notes.extend(workspace.follow(None, None).into_iter().flat_map(|it| it.1));
        notes.extend(workspace.open(&settings.programs, &settings.options)?);
        if settings.programs.has_program() {
            workspace.machine.set_mode(workspace.info.mode);
        }
        app.console
            .write_notes(settings.programs.notes().chain(&*notes));
        // The choice among an article's listings was meant for those files alone.
        app.workspace.options.reader.listing = None;
        Ok(app)
    }

    /// The computer itself.
    pub fn machine(&self) -> &Machine {
        &self.workspace.machine
    }

    /// Whether scroll mode is on.
    pub fn scrolls(&self) -> bool {
        self.console.scrolls()
    }

    /// The tape in the recorder.
    pub fn tape(&self) -> Option<&Path> {
        self.console.tape()
    }

    /// Why memory is not being saved, while that is so.
    pub fn saving_problem(&self) -> Option<String> {
        self.autosave.problem()
    }

    /// The listing for a text editor, which [`Command::Edit`](crate::Command::Edit) changes.
    pub fn draft(&mut self) -> &Draft {
        self.workspace.draft()
    }

    /// Whether [`Command::Run`](crate::Command::Run) would break a program.
    pub fn is_running(&self) -> bool {
        self.console.is_running(self.machine())
    }

    /// Whether there is no program, so that [`Command::Demo`](crate::Command::Demo) would displace nothing.
    pub fn offers_demo(&self) -> bool {
        self.workspace.document().is_blank()
    }

    /// Whether [`Command::Undo`](crate::Command::Undo) has a change to take back.
    pub fn can_undo(&self) -> bool {
        self.workspace.can_step(Direction::Undo)
    }

    /// Whether [`Command::Redo`](crate::Command::Redo) has one to make again.
    pub fn can_redo(&self) -> bool {
        self.workspace.can_step(Direction::Redo)
    }

    /// Whether the open dialog's choice with this index is a kept version.
    pub fn can_delete_choice(&self, index: usize) -> bool {
        (self.dialog.as_ref()).is_some_and(|it| kept::ask_to_delete(it, index).is_some())
    }

    /// Lets `elapsed` pass. A program at full speed runs on for as long as `has_time` allows.
    pub fn advance(&mut self, elapsed: Duration, has_time: impl FnMut() -> bool) {
        self.panel.advance(elapsed);
        if self.console.advance(elapsed, &mut self.workspace, has_time) {
            self.after_change(false);
        }
        if self.dialog.is_none() {
            self.follow_files(elapsed);
        }
        let is_busy = self.console.is_busy(&self.workspace.machine);
        if let Some(problem) = (self.autosave).advance(elapsed, &mut self.workspace, is_busy) {
            self.console.transcript.paper.write(Ink::Fail, &problem);
        }
        if let Some(note) = self.autosave.take_note() {
            self.console.report(Ink::Note, note);
        }
    }

    /// Opens a file that has been read, or loads the program's own again if it has changed.
    fn follow_files(&mut self, elapsed: Duration) {
        let (workspace, console) = (&mut self.workspace, &mut self.console);
        if let Some(outcome) = self.opener.finish(workspace, console) {
            self.conclude(outcome);
        } else if let Some(file) = &workspace.document().file
            && self.watch.has_changed(file, elapsed, &*workspace.storage)
        {
            let question = reloading::reload(false, workspace, console);
            self.conclude(Ok(question));
        }
    }

    /// Whether a dialog is taking a name, which may have letters that the machine lacks.
    pub fn takes_any_text(&self) -> bool {
        self.dialog.as_ref().is_some_and(Dialog::takes_text)
    }

    /// What the front end is to do, since the last call.
    pub fn take_requests(&mut self) -> Vec<HostRequest> {
        std::mem::take(&mut self.console.requests)
    }

    /// What to show, where the side panel has this much room.
    pub fn view(&mut self, room: Room) -> Scene {
        let machine = &self.workspace.machine;
        let mut scene = self.console.scene(machine, room.paper);
        self.panel.fill(&mut scene, &self.workspace, room);
        let labels = self.labels();
        scene.status.labels = labels.into_iter().map(|(_, label)| label).collect();
        scene.status.message = self.message();
        scene.overlay = self.dialog.as_ref().map(Dialog::overlay);
        scene
    }

    /// Whether a program could use more time at once, so that the front end should not sleep.
    pub fn is_working(&self) -> bool {
        self.machine().activity() == Activity::Working && !self.console.waits_for_ticker()
    }

    /// Whether something is under way, so that the next frame may differ with no key.
    pub fn is_animated(&self) -> bool {
        let (machine, ticker) = (self.machine(), &self.console.transcript.ticker);
        !ticker.is_paused && (self.console.is_busy(machine) || ticker.covers(machine.activity()))
    }

    /// Completes any recording that has been asked for.
    pub fn finish_recording(&mut self) -> Result<()> {
        let cause = self.console.finish_recording(&mut self.workspace);
        cause.map_or(Ok(()), |cause| Err(Diagnostic::error(cause).into()))
    }

    /// Saves memory now.
    pub fn save_memory(&mut self) -> Result<()> {
        self.autosave.flush(&mut self.workspace)
    }

    fn after_change(&mut self, is_command: bool) {
        self.autosave.mark_changed();
        self.panel.mark_stale(is_command);
    }

    fn labels(&self) -> Vec<(HostKey, String)> {
        let run = match (self.is_running(), self.offers_demo()) {
            (true, _) => "Stop",
            (false, true) => "Demo",
            (false, false) => "Run",
        };
        status::labels(self.machine(), self.console.scrolls(), run)
    }

    /// The one thing that the user most needs to know.
    fn message(&self) -> String {
        if self.console.transcript.ticker.is_paused {
            return "Scrolling is paused. F9 goes on, and Esc breaks the program".to_owned();
        }
        // A page has a place of its own for it.
        let is_desktop = self.console.front_end == FrontEnd::Desktop;
        (self.console.notice.text())
            .or_else(|| self.opener.progress())
            .or_else(|| self.panel.has_cursor().then(|| CURSOR_HINT.to_owned()))
            .or_else(|| status::explanation(self.machine(), self.console.front_end))
            .or_else(|| self.autosave.problem().filter(|_| is_desktop))
            .unwrap_or_else(|| self.console.hint(&self.workspace))
    }

    fn conclude(&mut self, outcome: Result<Option<Dialog>>) {
        self.dialog = outcome.unwrap_or_else(|error| {
            let advice = self.console.front_end.advise(&error);
            self.console.report(Ink::Fail, advice);
            None
        });
        self.after_change(true);
    }
}
