//! The desk's parts, and how time passes on it.

use std::collections::VecDeque;
use std::time::Duration;

use pc1211_basic::Dialect;
use pc1211_face::Ink;
use pc1211_machine::{Activity, Event, Key, Machine};

use super::about::About;
use super::autosave::Autosave;
use super::card::Card;
use super::deck::Deck;
use super::speaker::Sound;
use super::typing::Typed;
use super::{Args, Ticker, Transcript};
use crate::commands::run;
use crate::diagnostic::{Diagnostic, printable};
use crate::failure::Result;
use crate::loading::{self, Loaded};
use crate::memory;

/// The machine with its paper, recorder and lasting memory.
pub struct Desk {
    pub machine: Machine,
    pub transcript: Transcript,
    pub ticker: Ticker,
    pub deck: Deck,
    pub autosave: Autosave,
    pub about: About,
    pub reading: loading::Options,
    pub card: Option<Card>,

    /// Whether ENTER is pressed for the user at each `PRINT`.
    pub scrolls: bool,
    pub prints: bool,

    /// What was typed and waits for the machine.
    pub waiting: VecDeque<Typed>,
    /// The keys that show as down, and when each was pressed.
    pub down: Vec<(Key, Duration)>,
    /// What the status bar has been told, and when. A key that changes the display ends it.
    pub notice: Option<(String, Duration)>,
    /// Explains the error that the display shows.
    pub fault: Option<String>,
    /// For the front to play.
    pub sounds: Vec<Sound>,
    /// The time since the desk was opened.
    pub now: Duration,
    pub last_key: Duration,
}

impl Desk {
    pub fn open(args: &Args, loaded: &Loaded, notes: &mut Vec<Diagnostic>) -> Result<Desk> {
        let (autosave, mut old) = Autosave::open(args.state.as_deref(), notes)?;
        // With nothing being saved, the old program is safe where it is.
        if !autosave.is_saving() && !loaded.sources.is_empty() {
            old = None;
        }
        let machine = memory::open_on(old.as_ref(), loaded, &args.reading, notes)?;
        let mut desk = Desk {
            about: About::of(&machine),
            machine,
            transcript: Transcript::default(),
            ticker: Ticker::default(),
            deck: Deck::holding(args.tape.clone()),
            autosave,
            // `--listing` is meant for the files on the command line alone.
            reading: loading::Options {
                listing: None,
                ..args.reading.clone()
            },
            card: None,
            scrolls: args.scroll,
            prints: false,
            waiting: VecDeque::new(),
            down: Vec::new(),
            notice: None,
            fault: None,
            sounds: Vec::new(),
            now: Duration::ZERO,
            last_key: Duration::ZERO,
        };
        desk.machine.set_pace(args.speed.unwrap_or_default());
        desk.switch_printer(args.printer);
        desk.make_ready(loaded);
        desk.report(loaded.notes().chain(&*notes));
        Ok(desk)
    }

    /// Puts a program in the machine. The one that it displaces is kept as a file.
    pub fn load(&mut self, loaded: &Loaded) -> Result<()> {
        let mut notes = Vec::new();
        self.machine = memory::open_on(Some(&self.machine), loaded, &self.reading, &mut notes)?;
        self.stop_playing();
        (self.notice, self.fault) = (None, None);
        self.make_ready(loaded);
        self.report(loaded.notes().chain(&notes));
        Ok(())
    }

    fn make_ready(&mut self, loaded: &Loaded) {
        self.machine.seed(run::entropy());
        self.autosave.touch();
        if !loaded.program.lines().is_empty() {
            self.about = About::loaded(loaded);
            self.machine.set_mode(self.about.mode);
        }
    }

    /// Notes go on the paper, which has room for them and leaves the status bar to say how to start.
    fn report<'a>(&mut self, notes: impl Iterator<Item = &'a Diagnostic>) {
        for note in notes {
            self.transcript.paper.write(Ink::Note, &note.to_string());
        }
    }

    pub fn tell(&mut self, message: impl ToString) {
        let message = printable(&message.to_string()).replace('\n', " ");
        self.notice = Some((message, self.now));
    }

    /// For what is too important or too long for the status bar alone.
    pub fn tell_on_paper(&mut self, ink: Ink, message: impl ToString) {
        self.transcript.paper.write(ink, &message.to_string());
        self.tell(message);
    }

    /// Lets `elapsed` pass. A program at full speed runs on for as long as `has_time` allows.
    pub fn advance(&mut self, elapsed: Duration, mut has_time: impl FnMut() -> bool) {
        self.now += elapsed;
        self.ticker.advance(elapsed);
        let mut unspent = elapsed;
        while self.step(std::mem::take(&mut unspent)) && has_time() {}
        if let Some(trouble) = self
            .autosave
            .advance(elapsed, &self.machine, self.is_busy())
        {
            self.transcript.paper.write(Ink::Fail, &trouble);
        }
    }

    /// Does the next thing that needs no new key, and says whether more can be done at once.
    pub fn step(&mut self, time: Duration) -> bool {
        if self.waits_for_ticker() {
            return false;
        }
        match self.machine.activity() {
            Activity::Working | Activity::Holding(_) => self.machine.advance(time),
            Activity::Showing if self.scrolls => self.machine.press(Key::Enter),
            Activity::Tape => {
                if !self.deck.work(&mut self.machine, time, &mut self.sounds) {
                    return false;
                }
            }
            _ => match self.waiting.pop_front() {
                Some(typed) => self.type_now(typed),
                None => return false,
            },
        }
        self.take_events();
        !matches!(self.machine.activity(), Activity::Holding(_))
    }

    pub fn waits_for_ticker(&self) -> bool {
        self.scrolls && self.ticker.is_moving()
    }

    /// Whether a program or the tape has the machine, so that keys wait.
    pub fn is_busy(&self) -> bool {
        match self.machine.activity() {
            Activity::Idle | Activity::Asking => self.waits_for_ticker(),
            Activity::Showing => self.scrolls,
            _ => true,
        }
    }

    pub fn is_teletype(&self) -> bool {
        self.machine.basic().model().dialect == Dialect::Teletype
    }

    pub fn take_events(&mut self) {
        self.autosave.touch();
        while let Some(event) = self.machine.next_event() {
            self.ticker.see(&event, self.scrolls);
            self.transcript.see(&event, &self.machine);
            match event {
                Event::Beep(count) => self.sounds.push(Sound::Beeps(count)),
                Event::Break(_) => self.tell("Stopped. CONT and Enter goes on"),
                Event::Failed(fault) => {
                    let help = fault.help().map(|help| format!("; {help}"));
                    let (fault, help) = (Diagnostic::of_fault(&fault), help.unwrap_or_default());
                    self.fault = Some(format!("{fault}{help}. Esc clears it"));
                    self.notice = None;
                }
                _ => {}
            }
        }
        self.transcript.look(&self.machine);
        if !self.is_busy() && !self.about.is_of(&self.machine) {
            self.about = About::of(&self.machine);
        }
    }

    /// Ends all that goes on by itself, and drops the keys that waited for it.
    pub fn stop_playing(&mut self) {
        self.waiting.clear();
        self.ticker.clear();
        self.transcript.abandon();
        self.deck.stop();
        self.sounds = vec![Sound::Silence];
    }

    /// Finishes a recording, and saves memory.
    pub fn close(&mut self) -> Result<()> {
        self.deck.finish_recording();
        self.autosave.close(&self.machine)
    }
}
