//! `pc1211 keys`.

use std::path::{Path, PathBuf};

use pc1211_app::diagnostic::{Diagnostic, plain};
use pc1211_app::headless::{self, Ending, Limits, ScriptEvent};
use pc1211_app::loading::Loaded;
use pc1211_app::{StateStore, displaced};
use pc1211_keypad::{MAX_SCRIPT_BYTES, parse_script};
use pc1211_machine::{Event, Machine};

use crate::disk::Disk;
use crate::failure::{Failure, Result, Status, print_line};
use crate::options::{self, Flags};
use crate::picture::{self, GifFilm};
use crate::report::{self, emit};
use crate::state_file::{StateFile, StatePath};

/// Press keys on a new machine and print its display
///
/// A character presses its key, with SHFT if it needs it. Names go in braces: {ENTER} {SHFT}
/// {MODE} {CL} {ON} {OFF} {UP} {DOWN} {LEFT} {RIGHT} {EXP} {PI} {SQR} {SPC} {DEL} {INS}. {SHOW}
/// prints the display at that point. After each key the machine runs until it waits for another.
#[derive(clap::Args)]
#[command(after_help = "Examples:
  pc1211 keys '12*(3+4){ENTER}'
  pc1211 keys --load bigfact 'RUN{ENTER}20{ENTER}' --png lcd.png
  pc1211 keys --load bigfact 'RUN{ENTER}20{ENTER}' --scroll --gif blocks.gif")]
pub struct Args {
    /// The keys, or - to read them from standard input
    #[arg(allow_hyphen_values = true)]
    script: String,

    /// A program to load first; several are appended in order
    #[arg(long, value_name = "PROGRAM")]
    load: Vec<PathBuf>,

    /// Start from this saved memory, and save to it at the end
    #[arg(long, value_name = "FILE")]
    state: Option<PathBuf>,

    /// The sound file that the tape commands use
    #[arg(long, value_name = "FILE")]
    tape: Option<PathBuf>,

    /// Switch the printer on: after {ON}{ON}, its lines are printed too
    #[arg(long)]
    printer: bool,

    /// Write a picture of the machine as it is at the end
    #[arg(long, value_name = "FILE")]
    png: Option<PathBuf>,

    /// Write a film of the keys being pressed, with the paper beside the machine
    #[arg(long, value_name = "FILE")]
    gif: Option<PathBuf>,

    /// Press ENTER at each PRINT; in the film it slides across the display
    #[arg(long)]
    scroll: bool,

    /// Give up on a program after this many statements with no key, unless {ON} comes next
    #[arg(long, value_name = "N", default_value_t = 100_000_000)]
    max_steps: u64,

    /// The same, for PAUSEs and printed lines
    #[arg(long, value_name = "N", default_value_t = 100_000)]
    max_prints: u64,

    #[command(flatten)]
    reading: Flags,
}

impl Args {
    pub fn execute(self) -> Result<Status> {
        let script = match self.script.as_str() {
            "-" => (self.reading.read_text(Path::new("-"), MAX_SCRIPT_BYTES))
                .inspect(|it| warn_of_unseen_keys(it))?,
            script => script.to_owned(),
        };
        let script = parse_script(&script).map_err(Failure::new)?;
        let loaded = self.reading.read_and_report(&self.load)?;
        let mut notes = Vec::new();
        let opened = self.open(&loaded, &mut notes);
        notes.iter().for_each(emit);
        let (mut machine, state) = opened?;
        machine.set_printer(self.printer);

        let limits = Limits {
            prints: self.max_prints,
            statements: self.max_steps,
        };
        let mut recorder = options::recorder(self.tape);
        let mut film = self
            .gif
            .as_ref()
            .map(|_| GifFilm::new(&machine, self.scroll));
        let watch = |event: ScriptEvent, machine: &Machine| {
            film.iter_mut()
                .for_each(|film| film.observe(&event, machine));
            print(&event, machine)
        };
        let pressed = headless::press_keys(
            &mut machine,
            &script,
            self.scroll,
            limits,
            &mut recorder,
            watch,
        );
        if let Some(mut state) = state {
            state.save(&machine.save())?;
        }
        if let Some(path) = &self.png {
            picture::write_png(path, &machine.screen())?;
        }
        if let Some((film, path)) = film.zip(self.gif) {
            film.write(&path)?;
        }
        let stopped = Some(pressed?).filter(|ending| *ending != Ending::End);
        stopped.iter().for_each(report::note);
        Ok(match stopped {
            _ if recorder.has_failed() => Status::Unusable,
            Some(_) => Status::Stopped,
            None => Status::Done,
        })
    }

    fn open(
        &self,
        loaded: &Loaded,
        notes: &mut Vec<Diagnostic>,
    ) -> Result<(Machine, Option<StateFile>)> {
        let Some(path) = &self.state else {
            return Ok((loaded.machine()?, None));
        };
        let (state, saved) = StatePath::named(path)?.open(notes)?;
        let old = saved.unwrap_or_else(|| Machine::new(loaded.model));
        let options = self.reading.options();
        let machine = displaced::open_on(&Disk::Quiet, &old, loaded, &options, notes)?;
        Ok((machine, Some(state)))
    }
}

fn print(event: &ScriptEvent, machine: &Machine) -> Result<()> {
    match event {
        ScriptEvent::Show => print_line(format_args!("|{}|", machine.screen().text()))?,
        ScriptEvent::Machine(Event::Paper(line)) => print_line(plain(line))?,
        ScriptEvent::Machine(Event::Warning(warning)) => emit(&Diagnostic::of_warning(warning)),
        // The display gives only the code, and a tape can fail in many ways.
        ScriptEvent::Machine(Event::Failed(fault)) if fault.code() == 5 => {
            emit(&Diagnostic::of_fault(fault))
        }
        _ => {}
    }
    Ok(())
}

/// An editor shows neither a blank at the end of a line nor an empty last line, yet each is a key.
fn warn_of_unseen_keys(script: &str) {
    let mut lines = (1..).zip(script.lines());
    if let Some((number, _)) = lines.find(|(_, line)| line.ends_with(' ')) {
        let message = format!("line {number} of the key script ends in a blank, which presses SPC");
        emit(&Diagnostic::warning(message).help("take it out, or write {SPC}"));
    }
    let ending = &script[script.trim_end().len()..];
    let line_ends =
        ending.matches('\n').count() + usize::from(script.trim_end().ends_with("{ENTER}"));
    if line_ends > 1 {
        let message = format!(
            "the key script ends by pressing ENTER {line_ends} times, since each line's end is ENTER"
        );
        emit(
            &Diagnostic::warning(message)
                .help("take the last line ends out, or write each as {ENTER}"),
        );
    }
}
