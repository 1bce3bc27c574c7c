//! `pc1211` with no command: opens the pocket computer in a window or the terminal.

use std::io::{self, IsTerminal, Write};
use std::path::PathBuf;
use std::sync::Arc;
use std::thread;

use pc1211_app::loading::Loaded;
use pc1211_app::{App, Diagnostic, Host, Settings, StateStore};
use pc1211_machine::{Machine, Pace};

use super::run;
use crate::disk::Disk;
use crate::failure::{Failure, Result, Status};
use crate::frame_loop::FrameLoop;
use crate::options::Flags;
use crate::report::{self, emit};
use crate::state_file::StatePath;
use crate::terminal;
use crate::window::Window;

#[derive(Default, clap::Args)]
pub struct Args {
    /// Programs to load, appended in order
    #[arg(value_name = "PROGRAM")]
    programs: Vec<PathBuf>,

    /// The file that memory lasts in [default: one in the data folder]
    #[arg(long, value_name = "FILE")]
    state: Option<PathBuf>,

    /// The size of the window, from 0.5 to 6 [default: the size it last had]
    #[arg(long, value_name = "FACTOR", value_parser = parse_scale)]
    scale: Option<f64>,

    /// Press ENTER at each PRINT, and slide it across the display
    #[arg(long)]
    scroll: bool,

    /// full, real (as in 1980), or a multiple of real from 0.01 to 1000000 [default: full]
    #[arg(long, value_name = "full|real|MULTIPLIER", value_parser = parse_speed)]
    speed: Option<Pace>,

    /// Make no sound
    #[arg(long)]
    mute: bool,

    /// Use the terminal even where a window could be opened
    #[arg(long)]
    terminal: bool,

    /// The sound file that the tape commands use
    #[arg(long, value_name = "FILE")]
    tape: Option<PathBuf>,

    /// Send PRINT and LIST to the printer
    #[arg(long)]
    printer: bool,

    #[command(flatten)]
    reading: Flags,
}

fn parse_scale(text: &str) -> std::result::Result<f64, &'static str> {
    let scale = text.parse().ok().filter(|s| (0.5..=6.0).contains(s));
    scale.ok_or("the scale is a number from 0.5 to 6")
}

fn parse_speed(text: &str) -> std::result::Result<Pace, &'static str> {
    match (text, text.trim_end_matches('x').parse()) {
        ("full", _) => Ok(Pace::Full),
        ("real", _) => Ok(Pace::REAL),
        (_, Ok(factor @ 0.01..=1e6)) => Ok(Pace::Times(factor)),
        _ => Err("the speed is full, real, or a number from 0.01 to 1000000"),
    }
}

impl Args {
    pub fn execute(self) -> Result<Status> {
        let has_terminal = io::stdin().is_terminal() && io::stdout().is_terminal();
        if self.terminal && !has_terminal {
            return Err(Failure::new(
                "--terminal needs a terminal on standard input and output",
            ));
        }
        let window = (!self.terminal).then(|| Window::open(self.scale));
        if let Some(Err(reason)) = window.as_ref().filter(|_| !has_terminal) {
            return self.run_instead(reason);
        }

        let programs = self.reading.read_and_report(&self.programs)?;
        let mut notes = Vec::new();
        if let Some(Err(reason)) = &window {
            notes.push(Diagnostic::note(format!(
                "no window can be opened: {reason}"
            )));
        }
        let started = self.start_app(programs, &mut notes);
        notes.iter().for_each(emit);
        let (app, is_saving) = started?;
        let mut frames = FrameLoop::new(app, self.mute);
        let shown = match window {
            Some(Ok(window)) => window.show(&mut frames),
            _ => terminal::show(&mut frames),
        };
        let closed = close(&mut frames.app, is_saving);
        shown.map(|()| closed)
    }

    /// Also says whether memory has a file. A folder that cannot be written is only a warning.
    fn start_app(&self, programs: Loaded, notes: &mut Vec<Diagnostic>) -> Result<(App, bool)> {
        let path = match &self.state {
            Some(path) => Ok(StatePath::named(path)?),
            None => StatePath::in_data_folder(),
        };
        let mut settings = Settings::default();
        let state = path.and_then(|path| {
            // With nothing being saved, the old program is safe where it is, and need not be kept.
            settings.machine = path.peek().filter(|_| programs.sources.is_empty());
            let (file, machine) = path.open(notes)?;
            settings.machine = machine;
            Ok(Box::new(file) as Box<dyn StateStore>)
        });
        let is_saving = state.is_ok();
        let mut host = Host::new(Arc::new(Disk::Quiet));
        (host.state, host.spawn) = (Some(state), |work| _ = thread::spawn(work));

        (settings.programs, settings.options) = (programs, self.reading.options());
        (settings.scrolls, settings.prints) = (self.scroll, self.printer);
        (settings.pace, settings.tape) = (self.speed.unwrap_or_default(), self.tape.clone());
        settings.seed = run::entropy();
        Ok((App::new(host, settings, notes)?, is_saving))
    }

    fn run_instead(self, no_window: &str) -> Result<Status> {
        if self.programs.is_empty() {
            let cause =
                format!("there is no display ({no_window}), no terminal, and no PROGRAM to run");
            let help = "try `pc1211 run bigfact --input 20`, or `pc1211 --help`";
            return Err(Diagnostic::error(cause).help(help).into());
        }
        report::note(format!(
            "there is no display ({no_window}) and no terminal, so this acts as `pc1211 run`"
        ));
        run::Args {
            programs: self.programs,
            reading: self.reading,
            tape: self.tape,
            printer: self.printer,
            ..Default::default()
        }
        .execute()
    }
}

/// Finishes any recording and saves memory. What its own file cannot take goes to a temporary one.
fn close(app: &mut App, is_saving: bool) -> Status {
    let (recorded, saved) = (app.finish_recording(), app.save_memory());
    let needs_rescue = saved.is_err() || !is_saving;
    let errors = [recorded.err(), saved.err()];
    errors.iter().flatten().for_each(|error| emit(error));
    if needs_rescue {
        report::note(match rescue(app.machine()) {
            Ok(path) => format!(
                "memory is kept for now in {}; open it with --state",
                path.display()
            ),
            Err(error) => format!("a temporary file for memory failed too: {error}"),
        });
    }
    match errors {
        [None, None] => Status::Done,
        _ => Status::Unusable,
    }
}

fn rescue(machine: &Machine) -> io::Result<PathBuf> {
    let mut file = tempfile::NamedTempFile::with_prefix("pc1211-memory-")?;
    file.write_all(&machine.save())?;
    Ok(file.keep()?.1)
}
