//! From commands to actions, and from all the parts to a scene.

use std::path::PathBuf;
use std::time::Duration;

use pc1211_listing::MAX_BYTES;
use pc1211_machine::{Activity, Input, Machine, Pace};
use pc1211_view::{Hit, Ink, Scene};

use crate::action::Action;
use crate::autosave::Autosave;
use crate::command::{Command, HostKey, HostRequest};
use crate::console::Console;
use crate::diagnostic::{Diagnostic, Result, plain};
use crate::dialog::{Dialog, Outcome};
use crate::host::Host;
use crate::loading::{Loaded, Options};
use crate::recorder::Recorder;
use crate::tape_worker::TapeWorker;
use crate::workspace::Workspace;
use crate::{keymap, paste, pickers, status};

/// The rows that a notch of the wheel winds the paper by.
const WHEEL_ROWS: isize = 3;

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
}

/// The pocket computer with all that stands beside it.
pub struct App {
    workspace: Workspace,
    console: Console,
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
        let recorder = Recorder::new(host.storage.clone(), settings.tape, "F7 picks one");
        let tape = TapeWorker::new(recorder, host.spawn);
        let mut app = App {
            workspace: Workspace::new(machine, host.storage, settings.options),
            console: Console::new(tape, settings.scrolls, settings.seed),
            autosave: Autosave::new(host.state, host.spawn),
            dialog: None,
        };
        notes.extend(app.autosave.problem().map(Diagnostic::warning));
        app.workspace.open(&settings.programs, notes)?;
        app.write_notes(settings.programs.notes().chain(&*notes));
        // The choice among an article's listings was meant for those files alone.
        app.workspace.options.reader.listing = None;
        Ok(app)
    }

    /// The computer itself.
    pub fn machine(&self) -> &Machine {
        &self.workspace.machine
    }

    /// Acts on what the user has done.
    pub fn command(&mut self, command: Command) {
        let action = match command {
            Command::Key(key) => self.key_action(key),
            Command::Click(hit) => self.click_action(hit),
            Command::Wheel(up) => match &mut self.dialog {
                Some(dialog) => return dialog.select(-up),
                None => Some(Action::Wind(WHEEL_ROWS * up)),
            },
            Command::Paste(text) => Some(Action::EnterText(text)),
            Command::Notify(message) => return self.console.notice.set(message),
        };
        if let Some(action) = action {
            self.dialog = None;
            if let Err(error) = self.perform(action) {
                self.console.report(Ink::Fail, error.with_advice());
            }
            self.after_change();
        }
    }

    /// Lets `elapsed` pass. A program at full speed runs on for as long as `has_time` allows.
    pub fn advance(&mut self, elapsed: Duration, has_time: impl FnMut() -> bool) {
        if self.console.advance(elapsed, &mut self.workspace, has_time) {
            self.after_change();
        }
        let machine = &self.workspace.machine;
        if let Some(problem) =
            (self.autosave).advance(elapsed, machine, self.console.is_busy(machine))
        {
            self.console.transcript.paper.write(Ink::Fail, &problem);
        }
    }

    /// What the front end is to do, since the last call.
    pub fn take_requests(&mut self) -> Vec<HostRequest> {
        std::mem::take(&mut self.console.requests)
    }

    /// What to show, with so many rows of paper.
    pub fn view(&mut self, paper_rows: usize) -> Scene {
        let machine = &self.workspace.machine;
        let mut scene = self.console.scene(machine, paper_rows);
        let labels = status::labels(machine, self.console.scrolls());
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
        let cause = self.console.finish_recording(&mut self.workspace.machine);
        cause.map_or(Ok(()), |cause| Err(Diagnostic::error(cause).into()))
    }

    /// Saves memory now.
    pub fn save_memory(&mut self) -> Result<()> {
        self.autosave.flush(&self.workspace.machine)
    }

    fn after_change(&mut self) {
        self.autosave.mark_changed();
        if !self.console.is_busy(&self.workspace.machine) {
            self.workspace.refresh();
        }
    }

    /// The one thing that the user most needs to know.
    fn message(&self) -> String {
        if self.console.transcript.ticker.is_paused {
            return "Scrolling is paused. F9 goes on, and Esc breaks the program".to_owned();
        }
        (self.console.notice.text())
            .or_else(|| status::explanation(self.machine()))
            .or_else(|| self.autosave.problem())
            .unwrap_or_else(|| self.console.hint(&self.workspace))
    }

    fn key_action(&mut self, key: HostKey) -> Option<Action> {
        match self.dialog.as_mut().map(|dialog| dialog.key(key)) {
            Some(Outcome::Stays) => return None,
            Some(Outcome::Closed) => return Some(Action::Nothing),
            Some(Outcome::Chose(action)) => return Some(action),
            Some(Outcome::Passed) | None => {}
        }
        let is_scrolling = self.console.waits_for_ticker();
        // With nothing to scroll, a bracket is likelier the start of a mark such as [E].
        let can_scroll = self.console.scrolls() || self.console.transcript.ticker.is_moving();
        match key {
            HostKey::Up if is_scrolling => Some(Action::ScrollPace(2.0)),
            HostKey::Down if is_scrolling => Some(Action::ScrollPace(0.5)),
            HostKey::Char(']') if can_scroll => Some(Action::ScrollPace(2.0)),
            HostKey::Char('[') if can_scroll => Some(Action::ScrollPace(0.5)),
            _ => keymap::action(key),
        }
    }

    fn click_action(&mut self, hit: Option<Hit>) -> Option<Action> {
        match hit {
            Some(Hit::Key(key)) => Some(Action::Type(Input::Key(key))),
            Some(Hit::Label(index)) => {
                let labels = status::labels(self.machine(), self.console.scrolls());
                self.key_action(labels.get(index)?.0)
            }
            Some(Hit::Choice(index)) => self.dialog.as_ref()?.action(index),
            Some(_) => None,
            None => Some(Action::Nothing),
        }
    }

    fn perform(&mut self, action: Action) -> Result<()> {
        let (workspace, console) = (&mut self.workspace, &mut self.console);
        let (storage, ticker) = (&*workspace.storage, &mut console.transcript.ticker);
        match action {
            Action::Nothing => {}
            Action::Type(input) => console.type_input(input, workspace),
            Action::EnterText(text) => self.paste(&text),
            Action::ShowHelp => self.dialog = Some(Dialog::help()),
            Action::PickProgram => self.dialog = Some(pickers::programs(storage)),
            Action::PickTape => self.dialog = Some(pickers::tapes(storage, console.tape())),
            Action::Open(path) => {
                let loaded = Loaded::read(storage, &[path], &workspace.options)?;
                self.open(&loaded)?;
            }
            Action::InsertTape(path) => console.insert_tape(path),
            Action::ToggleScrolling => console.toggle_scrolling(),
            Action::PauseScrolling => ticker.is_paused = !ticker.is_paused && ticker.is_moving(),
            Action::ScrollPace(factor) => {
                let pace = ticker.change_pace(factor);
                console
                    .notice
                    .set(format!("Scrolling at {pace} characters a second"));
            }
            Action::ToggleSpeed => console.toggle_speed(&mut workspace.machine),
            Action::TogglePrinter => {
                let machine = &mut workspace.machine;
                machine.set_printing(!machine.is_printing());
                console.notice.set(match machine.is_printing() {
                    true => "The printer is on: PRINT and LIST go to the paper",
                    false => "The printer is off",
                });
            }
            Action::Wind(rows) => console.transcript.paper.wind(rows),
            Action::SavePaper => {
                let path = console.transcript.paper.save(storage)?;
                console
                    .notice
                    .set(format!("The paper is saved as {}", path.display()));
            }
            Action::CopyPaper => {
                let text = console.transcript.paper.text();
                self.copy(text, "The paper is copied");
            }
            Action::CopyDisplay => {
                let text = plain(console.scene(&workspace.machine, 0).screen.text().trim());
                self.copy(
                    text,
                    "The display is copied. Esc breaks a program, and Ctrl+Q quits",
                );
            }
            Action::Paste => console.requests.push(HostRequest::Paste),
            Action::Quit => console.requests.push(HostRequest::Quit),
        }
        Ok(())
    }

    fn copy(&mut self, text: String, notice: &str) {
        self.console.requests.push(HostRequest::Copy(text));
        self.console.notice.set(notice);
    }

    fn open(&mut self, loaded: &Loaded) -> Result<()> {
        let mut notes = Vec::new();
        self.workspace.open(loaded, &mut notes)?;
        self.console.interrupt();
        self.console.notice.clear();
        self.write_notes(loaded.notes().chain(&notes));
        Ok(())
    }

    /// Notes go on the paper, which has room for them, and leave the status line to say how to start.
    fn write_notes<'a>(&mut self, notes: impl Iterator<Item = &'a Diagnostic>) {
        for note in notes {
            self.console
                .transcript
                .paper
                .write(Ink::Note, &note.to_string());
        }
    }

    fn paste(&mut self, text: &str) {
        if text.len() > MAX_BYTES {
            let limit = MAX_BYTES >> 20;
            return (self.console.notice)
                .set(format!("Nothing is pasted: the limit is {limit} MiB"));
        }
        // A terminal sends a carriage return for each line's end.
        let text = text.replace("\r\n", "\n").replace('\r', "\n");
        let pasted = match text.trim() {
            "" => return self.console.notice.set("There is no text to paste"),
            _ if pc1211_listing::is_listing(&text) => self.paste_listing(&text),
            _ => self.paste_keys(&text),
        };
        if let Err(error) = pasted {
            self.console
                .report(Ink::Fail, format!("Nothing is pasted. {error}"));
        }
    }

    fn paste_keys(&mut self, text: &str) -> Result<()> {
        let (keys, notes) = paste::read_keys(text, self.machine())?;
        self.console.notice.clear();
        self.console.type_ahead(keys, &mut self.workspace.machine);
        notes
            .iter()
            .for_each(|note| self.console.report(Ink::Note, note));
        self.console.catch_up(&mut self.workspace);
        Ok(())
    }

    fn paste_listing(&mut self, text: &str) -> Result<()> {
        let (loaded, left_out) = paste::read_listing(text, &self.workspace.options)?;
        self.open(&loaded)?;
        for reason in &left_out {
            self.console.transcript.paper.write(Ink::Fail, reason);
        }
        let entered = format!("{} lines are entered", loaded.program.lines().len());
        let start = self.workspace.info.how_to_start(self.machine().mode());
        self.console
            .notice
            .set(match (left_out.as_slice(), loaded.notes().count()) {
                ([], 0) => format!("{entered}. {start}"),
                ([], _) => format!("{entered}, with remarks on the paper. {start}"),
                ([reason], _) => format!("{entered}. {reason}"),
                (all, _) => format!("{entered} and {} left out: the paper says why", all.len()),
            });
        Ok(())
    }
}
