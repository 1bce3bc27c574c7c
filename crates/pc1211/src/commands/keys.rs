//! `pc1211 keys`.

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use pc1211_keypad::{MAX_SCRIPT_BYTES, parse_script};
use pc1211_machine::Event;

use crate::diagnostic::Diagnostic;
use crate::drive::{self, Ending, Happening, Limits};
use crate::failure::{Failure, Result, Status};
use crate::loading::{self, Loaded};
use crate::memory::{self, MemoryFile};
use crate::picture::Film;
use crate::tape::Recorder;
use crate::{files, picture};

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
    reading: loading::Options,
}

impl Args {
    pub fn execute(self) -> Result<Status> {
        let script = match self.script.as_str() {
            "-" => String::from_utf8_lossy(&files::read(Path::new("-"), MAX_SCRIPT_BYTES)?)
                .into_owned(),
            script => script.to_owned(),
        };
        let script = parse_script(&script).map_err(Failure::new)?;
        let loaded = Loaded::read_aloud(&self.load, &self.reading)?;

        let mut notes = Vec::new();
        let opened = self
            .state
            .as_deref()
            .map(|path| MemoryFile::open(Some(path), &mut notes))
            .transpose()?;
        let (mut memory, restored) = opened.unzip();
        let machine = memory::open_on(
            restored.flatten().as_ref(),
            &loaded,
            &self.reading,
            &mut notes,
        );
        notes.iter().for_each(Diagnostic::emit);
        let mut machine = machine?;
        machine.set_printer(self.printer);

        let limits = Limits {
            prints: self.max_prints,
            statements: self.max_steps,
        };
        let mut film = self.gif.as_ref().map(|_| Film::new(&machine, self.scroll));
        let pressed = drive::press_keys(
            &mut machine,
            &script,
            self.scroll,
            limits,
            &mut Recorder::new(self.tape),
            |happening, machine| {
                if let Some(film) = &mut film {
                    film.watch(&happening, machine);
                }
                match happening {
                    Happening::Show => writeln!(io::stdout(), "|{}|", machine.screen().text())?,
                    Happening::Event(Event::Paper(line)) => {
                        writeln!(io::stdout(), "{}", drive::plain(&line))?
                    }
                    // The display gives only the code, and a tape can fail in many ways.
                    Happening::Event(Event::Failed(fault)) if fault.code() == 5 => {
                        Diagnostic::of_fault(&fault).emit()
                    }
                    _ => {}
                }
                Ok(())
            },
        );
        if let Some(memory) = &mut memory {
            memory.save(&machine)?;
        }
        if let Some(path) = &self.png {
            picture::write_png(path, &machine.screen())?;
        }
        if let Some((film, path)) = film.zip(self.gif) {
            film.write(&path)?;
        }
        match pressed? {
            Ending::End => Ok(Status::Done),
            ending => {
                Diagnostic::note(ending).emit();
                Ok(Status::Stopped)
            }
        }
    }
}
