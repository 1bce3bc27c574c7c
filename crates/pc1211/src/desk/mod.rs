//! The pocket computer as a person uses it.
//!
//! A [`Desk`] is the machine with all that lies round it. It is fed keys and elapsed time, and
//! knows neither of its two fronts, `window` and `terminal`.

mod about;
mod autosave;
mod card;
mod controls;
mod deck;
mod examiner;
mod host_keys;
mod live;
mod paper;
mod parts;
mod paste;
mod shelf;
mod speaker;
mod status;
mod terminal;
#[cfg(test)]
mod tests;
mod ticker;
mod transcript;
mod typing;
mod window;

use std::io::{self, IsTerminal};
use std::path::PathBuf;

use pc1211_machine::Pace;

use crate::commands::run;
use crate::diagnostic::Diagnostic;
use crate::failure::{Failure, Result, Status};
use crate::loading::{self, Loaded};
use live::Live;
use parts::Desk;
pub use ticker::Ticker;
pub use transcript::Transcript;

#[derive(Default, clap::Args)]
pub struct Args {
    /// Programs to load, appended in order
    #[arg(value_name = "PROGRAM")]
    programs: Vec<PathBuf>,

    /// The file that memory lasts in [default: one in the data folder]
    #[arg(long, value_name = "FILE")]
    state: Option<PathBuf>,

    /// The size of the window, from 0.5 to 6 [default: 1]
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
    reading: loading::Options,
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
        let window = (!self.terminal).then(|| window::open(self.scale.unwrap_or(1.0)));
        if let Some(Err(reason)) = window.as_ref().filter(|_| !has_terminal) {
            return self.run_instead(reason);
        }

        let loaded = Loaded::read_aloud(&self.programs, &self.reading)?;
        let mut notes = Vec::new();
        let desk = Desk::open(&self, &loaded, &mut notes);
        notes.iter().for_each(Diagnostic::emit);
        let mut live = Live::new(desk?, self.mute);
        let shown = match window {
            Some(Ok(window)) => window::show(window, &mut live),
            _ => terminal::show(&mut live),
        };
        live.desk.close().and(shown).map(|()| Status::Done)
    }

    fn run_instead(self, no_window: &str) -> Result<Status> {
        if self.programs.is_empty() {
            return Err(Failure::new(format!(
                "there is no display ({no_window}), no terminal, and no PROGRAM to run"
            ))
            .help("try `pc1211 run bigfact --input 20`, or `pc1211 --help`"));
        }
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
