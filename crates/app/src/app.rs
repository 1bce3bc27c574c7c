//! From commands to actions, and from all the parts to a scene.

use std::path::{Path, PathBuf};
use std::time::Duration;

use pc1211_machine::{Activity, Input, Key, Machine, Pace};
use pc1211_view::{Hit, Ink, Room, Scene, Tab};

use crate::action::Action;
use crate::actions::opening::Opener;
use crate::actions::{editing, paste, reloading, running, saving, sharing};
use crate::cassette::recorder::Recorder;
use crate::cassette::worker::TapeWorker;
use crate::command::{Command, HostKey, HostRequest};
use crate::console::{Console, status};
use crate::diagnostic::{Diagnostic, Result, plain};
use crate::document::autosave::Autosave;
use crate::document::draft::Draft;
use crate::document::file::Watch;
use crate::document::history::Direction;
use crate::document::workspace::Workspace;
use crate::files::loading::{Loaded, Options};
use crate::front_end::FrontEnd;
use crate::host::Host;
use crate::keymap::{self, MODES};
use crate::panels::dialog::{Dialog, Outcome};
use crate::panels::side_panel::{CURSOR_HINT, Panel};
use crate::panels::{browser, kept, models, pickers};

/// The rows that a notch of the wheel moves the side panel by.
const WHEEL_ROWS: isize = 3;
const MAX_PATH_BYTES: usize = 4096;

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

    /// The listing for a text editor, which [`Command::Edit`] changes.
    pub fn draft(&mut self) -> &Draft {
        self.workspace.draft()
    }

    /// Whether [`Command::Run`] would break a program.
    pub fn is_running(&self) -> bool {
        self.console.is_running(self.machine())
    }

    /// Whether there is no program, so that [`Command::Demo`] would displace nothing.
    pub fn offers_demo(&self) -> bool {
        self.workspace.document().is_blank()
    }

    /// Whether [`Command::Undo`] has a change to take back.
    pub fn can_undo(&self) -> bool {
        self.workspace.can_step(Direction::Undo)
    }

    /// Whether [`Command::Redo`] has one to make again.
    pub fn can_redo(&self) -> bool {
        self.workspace.can_step(Direction::Redo)
    }

    /// Whether the open dialog's choice with this index is a kept version.
    pub fn can_delete_choice(&self, index: usize) -> bool {
        (self.dialog.as_ref()).is_some_and(|it| kept::ask_to_delete(it, index).is_some())
    }

    /// Acts on what the user has done.
    pub fn command(&mut self, command: Command) {
        let action = match (command, &mut self.dialog) {
            (Command::Key(HostKey::Delete), Some(dialog)) if dialog.takes_text() => {
                let selected = dialog.overlay().picker().map_or(0, |it| it.selected);
                return self.command(Command::DeleteChoice(selected));
            }
            (Command::DeleteChoice(index), dialog) => {
                let question = dialog
                    .as_ref()
                    .and_then(|it| kept::ask_to_delete(it, index));
                return *dialog = question.or(dialog.take());
            }
            (Command::Key(key), _) => self.key_action(key),
            (Command::Click(hit), _) => self.click_action(hit),
            (Command::Wheel(up) | Command::WheelOver(_, up), Some(dialog)) => {
                return dialog.select(-up);
            }
            (Command::Wheel(up), None) => Some(Action::Scroll(None, WHEEL_ROWS * up)),
            (Command::WheelOver(tab, up), None) => Some(Action::Scroll(Some(tab), WHEEL_ROWS * up)),
            (Command::Open(path), _) => Some(Action::open(path)),
            (Command::Paste(text), Some(dialog)) if dialog.takes_text() && is_path(&text) => {
                return dialog.type_text(text.trim());
            }
            (Command::Paste(text), _) => Some(Action::Pasted(text)),
            (Command::Notify(message), _) => return self.console.notice.set(message),
            (Command::Edit(text), _) => Some(Action::Edit(text)),
            (Command::OpenLink(fragment), _) => Some(Action::OpenLink(fragment)),
            (Command::Export(what), _) => Some(Action::Export(what)),
            (Command::Run, _) => Some(Action::Run),
            (Command::Demo, _) => Some(Action::Demo),
            (Command::Undo, _) => Some(Action::Step(Direction::Undo)),
            (Command::Redo, _) => Some(Action::Step(Direction::Redo)),
            (Command::PickModel, _) => Some(Action::PickModel),
        };
        if let Some(action) = action {
            let outcome = self.perform(action);
            self.conclude(outcome);
        }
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

    fn key_action(&mut self, key: HostKey) -> Option<Action> {
        match self.dialog.as_mut().map(|dialog| dialog.key(key)) {
            Some(Outcome::Stays) => return None,
            Some(Outcome::Closed) => return Some(Action::Nothing),
            Some(Outcome::Chose(action)) => return Some(action),
            Some(Outcome::Passed) | None => {}
        }
        if let Some(action) = self.panel.key(key, &self.workspace.machine) {
            return Some(action);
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
        self.panel.drop_cursor();
        match hit {
            Some(Hit::Key(key)) => Some(Action::Type(Input::Key(key))),
            Some(Hit::Label(index)) => self.key_action(self.labels().get(index)?.0),
            Some(Hit::Choice(index)) => self.dialog.as_mut()?.choose(index),
            Some(Hit::Mode(name)) => MODES
                .iter()
                .find(|it| it.1 == name)
                .map(|it| Action::SetMode(it.0)),
            Some(Hit::Tab(tab)) => Some(Action::ShowTab(tab)),
            Some(Hit::Line(index)) => Some(Action::EditLine(index)),
            Some(Hit::LineNumber(index)) => Some(Action::ToggleBreakpoint(Some(index))),
            Some(_) => None,
            None => Some(Action::Nothing),
        }
    }

    /// Gives the dialog that is to open next, if any.
    fn perform(&mut self, action: Action) -> Result<Option<Dialog>> {
        let (workspace, console, panel) = (&mut self.workspace, &mut self.console, &mut self.panel);
        let (machine, ticker) = (&mut workspace.machine, &mut console.transcript.ticker);
        let shows_paper = panel.tab(machine) == Tab::Paper;
        match action {
            Action::Nothing => {}
            Action::ShowHelp => return Ok(Some(Dialog::help_for(machine.fault()))),
            Action::Quit => console.requests.push(HostRequest::Quit),

            Action::Type(input) => console.type_input(input, workspace),
            Action::Run => running::run(workspace, console)?,
            Action::Demo => running::demo(workspace, console)?,
            Action::SetMode(mode) => console.go_to_mode(mode, workspace),
            Action::PreviousMode => {
                (1..MODES.len()).for_each(|_| console.type_input(Input::Key(Key::Mode), workspace));
            }
            Action::ToggleScrolling => console.toggle_scrolling(),
            Action::PauseScrolling => ticker.is_paused = !ticker.is_paused && ticker.is_moving(),
            Action::ScrollPace(factor) => {
                let pace = ticker.change_pace(factor);
                console
                    .notice
                    .set(format!("Scrolling at {pace} characters a second"));
            }
            Action::ToggleSpeed => console.toggle_speed(machine),
            Action::TogglePrinter => console.toggle_printer(machine),

            Action::Step(direction) => editing::step(direction, workspace, console)?,
            Action::PickModel => return Ok(Some(models::dialog(workspace.document()))),
            Action::UseModel(model) => editing::use_model(model, workspace, console)?,

            Action::ShowTab(tab) => panel.show(tab),
            Action::NextTab => panel.show_next(machine),
            Action::Scroll(tab, back) => match tab.unwrap_or(panel.tab(machine)) {
                Tab::Paper => console.transcript.paper.wind(back),
                tab => panel.scroll(tab, back),
            },
            Action::ChooseLine => {
                panel.choose_line(machine);
                console.notice.clear();
            }
            Action::EditLine(index) => console.edit_line(index, machine),
            Action::ToggleBreakpoint(line) => {
                console.notice.set(panel.toggle_breakpoint(line, machine))
            }

            Action::CopyDisplay => {
                let text = plain(console.scene(machine, 0).screen.text().trim());
                console.copy(
                    text,
                    "The display is copied. Esc breaks a program, and Ctrl+Q quits",
                );
            }
            Action::CopyTab if shows_paper => {
                console.copy(console.transcript.paper.text(), "The paper is copied")
            }
            Action::CopyTab | Action::CopyProgram => {
                console.copy(workspace.document().to_file_text(), "The program is copied")
            }
            Action::Paste => {
                console.requests.push(HostRequest::Paste);
                // The text is still to come, and may be for the dialog.
                return Ok(self.dialog.take());
            }
            Action::Pasted(text) => {
                return match paste::paste(&text, workspace).map_err(paste::refusal)? {
                    (action, None) => self.perform(action).map_err(paste::refusal),
                    (_, question) => Ok(question),
                };
            }
            Action::TypeText(text) => paste::type_keys(&text, workspace, console)?,
            Action::Merge(text, part) => paste::merge(&text, part, workspace, console)?,

            Action::PickProgram => {
                return Ok(Some(pickers::programs(
                    &workspace.storage,
                    console.front_end,
                )));
            }
            Action::PickTape => {
                return Ok(Some(pickers::tapes(&*workspace.storage, console.tape())));
            }
            Action::Browse(folder) => {
                return Ok(Some(browser::dialog(workspace.storage.clone(), folder)));
            }
            Action::Open(request) => return self.opener.start(request, workspace, console),
            Action::InsertTape(path) => console.insert_tape(path),
            Action::Reload => return Ok(reloading::reload(true, workspace, console)),
            Action::SaveTab if shows_paper => {
                let path = console.transcript.paper.save(&*workspace.storage)?;
                let path = path.display();
                console.notice.set(format!(
                    "The paper is saved as {path}. Ctrl+W saves the program"
                ));
            }
            Action::SaveTab => return Ok(Some(saving::dialog(None, workspace))),
            Action::AskName(start) => return Ok(Some(saving::dialog(start, workspace))),
            Action::Save(request) => return saving::save(request, workspace, console),
            Action::Delete(path) => {
                console
                    .notice
                    .set(kept::delete(&*workspace.storage, &path)?);
                return self.perform(Action::PickProgram);
            }

            Action::Edit(text) => editing::edit(text, workspace, console)?,
            Action::OpenLink(fragment) => sharing::open_link(&fragment, workspace, console)?,
            Action::Export(what) => match sharing::warning(what, workspace) {
                None => sharing::export(what, workspace, console)?,
                warning => return Ok(warning),
            },
            Action::ExportAnyway(what) => sharing::export(what, workspace, console)?,
        }
        Ok(None)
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

/// Whether pasted text could be a name or a path.
fn is_path(text: &str) -> bool {
    text.len() <= MAX_PATH_BYTES && !text.trim().contains(['\n', '\r'])
}
