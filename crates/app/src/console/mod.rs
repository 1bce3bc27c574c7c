//! The machine in real time: its keys, its output, and the recorder beside it.

pub mod beep;
pub mod factorial_watch;
mod keys;
pub mod paper;
pub mod run_loop;
pub mod start;
pub mod status;
pub mod ticker;
pub mod transcript;

use std::collections::VecDeque;
use std::path::{Path, PathBuf};
use std::time::Duration;

use pc1211_basic::LineNumber;
use pc1211_lcd::Blink;
use pc1211_machine::{Activity, Event, Input, Key, Machine, Pace, TapeRequest};
use pc1211_tape::Content;
use pc1211_view::{Ink, Scene};

use self::run_loop::Step;
use self::status::Notice;
use self::transcript::Transcript;
use crate::cassette::worker::TapeWorker;
use crate::command::{HostRequest, Sound};
use crate::diagnostic::Diagnostic;
use crate::document::history::Change;
use crate::document::workspace::Workspace;
use crate::front_end::FrontEnd;

const BLINK: Duration = Duration::from_millis(500);
const KEY_DOWN: Duration = Duration::from_millis(100);
/// From one key that is pressed for the user to the next.
const KEY_PACE: Duration = Duration::from_millis(140);

pub struct Console {
    pub transcript: Transcript,
    pub notice: Notice,
    pub requests: Vec<HostRequest>,
    pub front_end: FrontEnd,
    tape: TapeWorker,
    /// Whether ENTER is pressed for the user at each `PRINT`.
    scrolls: bool,
    /// Whether that ends with the run.
    scrolls_once: bool,
    /// The keys that are yet to be pressed for the user.
    script: VecDeque<Input>,
    /// The keys that show as down, and since when.
    keys_down: Vec<(Key, Duration)>,
    /// The time since the start.
    now: Duration,
    last_key: Duration,
    /// What `RANDOMIZE` starts from.
    seed: u64,
}

impl Console {
    pub fn new(tape: TapeWorker, scrolls: bool, seed: u64, front_end: FrontEnd) -> Console {
        Console {
            transcript: Transcript::default(),
            notice: Notice::default(),
            requests: Vec::new(),
            front_end,
            tape,
            scrolls,
            scrolls_once: false,
            script: VecDeque::new(),
            keys_down: Vec::new(),
            now: Duration::ZERO,
            last_key: Duration::ZERO,
            seed,
        }
    }

    /// Says something on the paper too, where it stays and has room.
    pub fn report(&mut self, ink: Ink, message: impl ToString) {
        self.transcript.paper.write(ink, &message.to_string());
        self.notice.set(message);
    }

    /// Notes go on the paper, which has room for them, and leave the status line to say how to start.
    pub fn write_notes<'a>(&mut self, notes: impl Iterator<Item = &'a Diagnostic>) {
        notes.for_each(|note| self.transcript.paper.write(Ink::Note, &note.to_string()));
    }

    /// The document has been changed, which may have ended a run.
    pub fn program_changed(&mut self, notes: &[Diagnostic], machine: &Machine) {
        self.script.clear();
        if machine.activity() == Activity::Idle {
            self.interrupt();
        }
        self.write_notes(notes.iter());
    }

    pub fn copy(&mut self, text: String, notice: &str) {
        self.requests.push(HostRequest::Copy(text));
        self.notice.set(notice);
    }

    /// Lets `elapsed` pass, and says whether the machine did anything. A program at full speed
    /// runs on for as long as `has_time` allows.
    pub fn advance(
        &mut self,
        elapsed: Duration,
        workspace: &mut Workspace,
        mut has_time: impl FnMut() -> bool,
    ) -> bool {
        self.now += elapsed;
        self.notice.advance(elapsed);
        self.transcript.ticker.advance(elapsed);
        self.keys_down
            .retain(|&(_, since)| self.now - since < KEY_DOWN);
        if let Some(cause) = self.tape.advance(elapsed) {
            self.report(Ink::Fail, format!("The recording failed: {cause}"));
        }
        let was_busy = self.is_busy(&workspace.machine);
        if self.now - self.last_key >= KEY_PACE {
            self.press_next(workspace);
        }
        let mut unspent = elapsed;
        while self.step(std::mem::take(&mut unspent), workspace) && has_time() {}
        if self.scrolls_once && !self.is_running(&workspace.machine) {
            (self.scrolls, self.scrolls_once) = (false, false);
        }
        was_busy
    }

    /// Says whether more can be done at once.
    fn step(&mut self, time: Duration, workspace: &mut Workspace) -> bool {
        if self.waits_for_ticker() {
            return false;
        }
        let before = before_change(&workspace.machine);
        let work_tape = |machine: &mut Machine| self.tape.work(machine, time, &mut self.requests);
        match run_loop::step(&mut workspace.machine, time, self.scrolls, work_tape) {
            Step::Waiting => return false,
            Step::Typed(input) => self.show_key(input),
            Step::Worked => {}
        }
        self.settle(before, workspace);
        !matches!(workspace.machine.activity(), Activity::Holding(_))
    }

    fn show_key(&mut self, input: Input) {
        self.transcript.ticker.clear();
        if let Some(key) = input.key() {
            self.keys_down.retain(|&(other, _)| other != key);
            self.keys_down.push((key, self.now));
        }
    }

    /// Shows what the machine has done, and lets the document follow any change to the program.
    fn settle(&mut self, before: Option<Machine>, workspace: &mut Workspace) {
        let edited = self.take_events(workspace);
        let Some(before) = before else { return };
        let request = workspace.machine.tape_request();
        let starts_csave = before.tape_request().is_none()
            && matches!(request, Some(TapeRequest::Save(it)) if matches!(it.content, Content::Program(_)));
        if starts_csave && let Some(warning) = workspace.document().left_out_warning() {
            self.report(Ink::Fail, format!("{warning} from the tape"));
        }
        let Some((change, notes)) = workspace.follow(Some(before), edited) else {
            return;
        };
        self.write_notes(notes.iter());
        if change == Change::New {
            let undo = self.front_end.undo();
            (self.notice).set(format!("The program is cleared. {undo} brings it back"));
        }
    }

    /// Gives the line that has been stored or deleted, if any.
    fn take_events(&mut self, workspace: &mut Workspace) -> Option<LineNumber> {
        let mut edited = None;
        while let Some(event) = workspace.machine.next_event() {
            match &event {
                Event::Beep(count) => self.play(Sound::Beeps(*count)),
                Event::Failed(_) => self.notice.clear(),
                Event::Edited(number) => edited = Some(*number),
                Event::Started => {
                    workspace
                        .machine
                        .seed(self.seed ^ self.now.as_nanos() as u64);
                }
                _ => {}
            }
            if let Event::Started
            | Event::Answered { .. }
            | Event::Calculated { .. }
            | Event::Replied(_) = event
            {
                self.transcript.paper.wind_to_end();
            }
            self.transcript.ticker.observe(&event, self.scrolls);
            let (machine, info) = (&workspace.machine, &workspace.info);
            if let Some(verdict) =
                (self.transcript).observe(&event, machine, info.prints_factorials)
            {
                self.notice.set(verdict);
            }
        }
        edited
    }

    pub fn play(&mut self, sound: Sound) {
        // Each sound ends the one before, so only the last can be heard.
        self.requests
            .retain(|request| !matches!(request, HostRequest::Play(_)));
        self.requests.push(HostRequest::Play(sound));
    }

    /// Ends all that goes on by itself.
    pub fn interrupt(&mut self) {
        self.transcript.interrupt();
        self.tape.stop();
        self.play(Sound::Silence);
    }

    /// Makes the recordings that were typed before the end, and gives the cause if one fails.
    pub fn finish_recording(&mut self, workspace: &mut Workspace) -> Option<String> {
        loop {
            let before = before_change(&workspace.machine);
            if workspace.machine.take_typed_ahead().is_some() {
                self.settle(before, workspace);
                continue;
            }
            let machine = &mut workspace.machine;
            let is_recording = matches!(machine.tape_request(), Some(TapeRequest::Save(_)));
            let error = self.tape.finish(machine);
            self.settle(before, workspace);
            if error.is_some() || !is_recording {
                return error;
            }
        }
    }

    pub fn tape(&self) -> Option<&Path> {
        self.tape.tape()
    }

    pub fn insert_tape(&mut self, path: PathBuf) {
        let name = path.display();
        (self.notice).set(format!(
            "{name} is in the recorder, for CSAVE \"NAME\" and CLOAD"
        ));
        self.tape.insert(path);
    }

    pub fn scrolls(&self) -> bool {
        self.scrolls
    }

    pub fn scroll_this_run(&mut self) {
        self.scrolls_once |= !self.scrolls;
        self.scrolls = true;
    }

    pub fn toggle_scrolling(&mut self) {
        (self.scrolls, self.scrolls_once) = (!self.scrolls, false);
        self.transcript.ticker.clear();
        self.notice.clear();
    }

    pub fn toggle_speed(&mut self, machine: &mut Machine) {
        machine.set_pace(match machine.pace() {
            Pace::Full => Pace::REAL,
            _ => Pace::Full,
        });
        if machine.activity() == Activity::Tape {
            self.play(Sound::Silence);
        }
    }

    pub fn toggle_printer(&mut self, machine: &mut Machine) {
        machine.set_printing(!machine.is_printing());
        self.notice.set(match machine.is_printing() {
            true => "The printer is on: PRINT and LIST go to the paper",
            false => "The printer is off",
        });
    }

    pub fn waits_for_ticker(&self) -> bool {
        self.scrolls && self.transcript.ticker.is_moving()
    }

    /// Whether a program or the tape has the machine, so that keys wait.
    pub fn is_busy(&self, machine: &Machine) -> bool {
        match machine.activity() {
            _ if !self.script.is_empty() => true,
            Activity::Idle | Activity::Asking => self.waits_for_ticker(),
            Activity::Showing => self.scrolls,
            _ => true,
        }
    }

    /// Whether ON would break a program.
    pub fn is_running(&self, machine: &Machine) -> bool {
        self.is_busy(machine) || machine.activity() != Activity::Idle
    }

    /// What can be done next.
    pub fn hint(&self, workspace: &Workspace) -> String {
        let machine = &workspace.machine;
        let is_scrolling = self.scrolls && self.transcript.ticker.covers(machine.activity());
        match machine.activity() {
            Activity::Tape => self.tape.progress(machine),
            _ if self.is_busy(machine) => status::busy_hint(machine, is_scrolling, self.front_end),
            _ => status::hint(machine, &workspace.info, self.front_end),
        }
    }

    /// The display, the keys and the paper.
    pub fn scene(&mut self, machine: &Machine, paper_rows: usize) -> Scene {
        let blinks = (self.now - self.last_key).as_millis() / BLINK.as_millis();
        let blink = if blinks.is_multiple_of(2) {
            Blink::On
        } else {
            Blink::Off
        };
        let mut scene = self.transcript.scene(machine, blink, paper_rows);
        scene.pressed = self.keys_down.iter().map(|&(key, _)| key).collect();
        scene
    }
}

/// A copy of the machine, if its next step could change the program: ENTER, or a tape.
fn before_change(machine: &Machine) -> Option<Machine> {
    let enters = machine.next_typed().and_then(Input::key) == Some(Key::Enter);
    let may_change = machine.activity() == Activity::Tape || enters && !machine.is_running();
    may_change.then(|| machine.clone())
}
