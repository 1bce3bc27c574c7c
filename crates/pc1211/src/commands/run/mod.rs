//! `pc1211 run`.

mod profile;

use std::io::{self, BufRead, IsTerminal, Read, Write};
use std::path::PathBuf;
use std::time::SystemTime;
use std::vec;

use pc1211_app::diagnostic::{Diagnostic, plain};
use pc1211_app::headless::{self, Ending, Limits, Observer};
use pc1211_app::loading::Loaded;
use pc1211_basic::Prompt;
use pc1211_machine::{Event, Machine};
use serde_json::json;

use self::profile::Profile;
use super::trace::Tracer;
use crate::failure::{Failure, Result, Status, print_line};
use crate::options::{self, Flags};
use crate::report::{self, emit, to_stderr};

/// The longest line of standard input that is taken as an answer, in bytes.
const MAX_ANSWER_BYTES: u64 = 4096;

/// Run a program with no window and no waiting
///
/// Standard output gets a line for each PRINT or PAUSE. Prompts and notes go to standard error.
#[derive(Default, clap::Args)]
#[command(after_help = "Examples:
  pc1211 run bigfact --input 20
  pc1211 run driver.bas dates.bas --label 2DATES < answers.txt
  pc1211 run game.bas --trace --max-steps 100
  pc1211 run bigfact --input 69 --profile")]
pub struct Args {
    /// Programs to load, appended in order
    #[arg(value_name = "PROGRAM", required = true)]
    pub programs: Vec<PathBuf>,

    /// Start at this label, as a DEF key does [default: RUN]
    #[arg(long, value_name = "L", allow_hyphen_values = true)]
    pub label: Option<String>,

    /// An answer for INPUT, which may be empty; after these, lines of standard input are used
    #[arg(long = "input", value_name = "V", allow_hyphen_values = true)]
    pub inputs: Vec<String>,

    /// Stop after this many lines of output
    #[arg(long, value_name = "N")]
    pub max_prints: Option<u64>,

    /// Stop after this many statements
    #[arg(long, value_name = "N")]
    pub max_steps: Option<u64>,

    /// Print on the CE-122's 16-column paper
    #[arg(long)]
    pub printer: bool,

    /// The sound file that CHAIN, PRINT# and INPUT# use
    #[arg(long, value_name = "FILE")]
    pub tape: Option<PathBuf>,

    /// Show each line as it runs, and the cells it changed, on standard error
    #[arg(long)]
    pub trace: bool,

    /// End with the time that the real machine would spend in each line, on standard error
    #[arg(long)]
    pub profile: bool,

    /// Write every event as a line of JSON
    #[arg(long)]
    pub json: bool,

    #[command(flatten)]
    pub reading: Flags,
}

impl Args {
    pub fn execute(self) -> Result<Status> {
        let loaded = self.reading.read_and_report(&self.programs)?;
        let mut machine = loaded.machine()?;
        machine.seed(entropy());
        machine.set_trace(self.trace || self.profile);
        machine.set_printing(self.printer);
        machine.start(headless::start_at(self.label.as_deref(), &machine)?);

        let limits = Limits {
            prints: self.max_prints.unwrap_or(u64::MAX),
            statements: self.max_steps.unwrap_or(u64::MAX),
        };
        let mut console = Console {
            loaded: &loaded,
            inputs: self.inputs.into_iter(),
            json: self.json,
            paper_only: self.printer,
            tracer: self.trace.then(|| Tracer::new(&machine)),
            profile: self.profile.then(Profile::default),
        };
        let ending = headless::run(
            &mut machine,
            limits,
            &mut options::recorder(self.tape),
            &mut console,
        )?;
        let profile = console.profile.map(|it| it.finish(machine.basic()));
        if self.json {
            (profile.iter().flat_map(Profile::json)).try_for_each(write_json)?;
            print_line(ending_json(&ending, &machine))?;
        }
        match &ending {
            Ending::End => {}
            Ending::Failed(fault) => emit(
                &Diagnostic::of_fault(fault).at(loaded.excerpt(fault, machine.basic().program())),
            ),
            other => report::note(other),
        }
        if let Some(profile) = profile {
            if !self.json {
                to_stderr(profile);
            }
            report::note(profile::CAVEAT);
        }
        Ok(match ending {
            Ending::End | Ending::Break(_) => Status::Done,
            Ending::Failed(_) => Status::Fault,
            _ => Status::Stopped,
        })
    }
}

pub fn entropy() -> u64 {
    SystemTime::UNIX_EPOCH
        .elapsed()
        .unwrap_or_default()
        .as_nanos() as u64
}

struct Console<'a> {
    loaded: &'a Loaded,
    inputs: vec::IntoIter<String>,
    json: bool,
    /// With the printer on, `PAUSE` stays on the display, which is then standard error.
    paper_only: bool,
    tracer: Option<Tracer>,
    profile: Option<Profile>,
}

impl Observer for Console<'_> {
    type Error = Failure;

    fn observe(&mut self, event: &Event, machine: &Machine) -> Result<()> {
        if let Some(profile) = &mut self.profile {
            profile.follow(event, machine.basic());
        }
        for step in self
            .tracer
            .iter_mut()
            .flat_map(|tracer| tracer.follow(event, machine))
        {
            if self.json {
                write_json(step.json())?
            } else {
                to_stderr(format_args!("{step}\n"))
            }
        }
        if let Event::Warning(warning) = event {
            let excerpt = self.loaded.excerpt(warning, machine.basic().program());
            emit(&Diagnostic::of_warning(warning).at(excerpt));
        }
        match headless::printed(event) {
            _ if self.json => event_json(event).map_or(Ok(()), write_json)?,
            Some(line) if self.paper_only && !matches!(event, Event::Paper(_)) => {
                to_stderr(format_args!("{line}\n"))
            }
            Some(line) => writeln!(io::stdout(), "{line}")?,
            None => {}
        }
        Ok(())
    }

    fn answer(&mut self, question: &Prompt, machine: &Machine) -> Result<Option<String>> {
        to_stderr(plain(&question.text));
        let given = self.inputs.next();
        let is_echoed = given.is_none() && io::stdin().is_terminal();
        let answer = given.map_or_else(read_answer, |given| Ok(Some(given)))?;
        if !is_echoed || answer.is_none() {
            to_stderr(format_args!("{}\n", answer.as_deref().unwrap_or_default()));
        }
        let mut notes = Vec::new();
        let keyed = answer.map(|answer| headless::as_typed(&answer, question, machine, &mut notes));
        notes.iter().for_each(emit);
        Ok(keyed)
    }
}

fn read_answer() -> Result<Option<String>> {
    let mut line = Vec::new();
    let read = io::stdin()
        .lock()
        .take(MAX_ANSWER_BYTES + 1)
        .read_until(b'\n', &mut line);
    match read.map_err(|error| Failure::new(format!("cannot read standard input: {error}")))? as u64
    {
        0 => Ok(None),
        1..=MAX_ANSWER_BYTES => Ok(Some(
            String::from_utf8_lossy(&line)
                .trim_matches(['\u{FEFF}', '\r', '\n'])
                .to_owned(),
        )),
        _ => Err(Failure::new(format!(
            "a line of standard input is longer than the limit of {MAX_ANSWER_BYTES} bytes"
        ))),
    }
}

fn write_json(value: serde_json::Value) -> Result<()> {
    Ok(writeln!(io::stdout(), "{value}")?)
}

fn event_json(event: &Event) -> Option<serde_json::Value> {
    let (name, output) = match event {
        Event::Print(output) | Event::Typed(output) => ("print", output),
        Event::Pause(output) => ("pause", output),
        Event::Paper(line) => return Some(json!({ "event": "paper", "text": plain(line) })),
        Event::Beep(count) => return Some(json!({ "event": "beep", "count": count })),
        Event::Warning(warning) => {
            let (line, message) = (warning.line_number(), warning.to_string());
            return Some(json!({ "event": "warning", "line": line, "message": message }));
        }
        Event::Answered { prompt, answer } => {
            return Some(
                json!({ "event": "input", "prompt": plain(prompt), "answer": plain(answer) }),
            );
        }
        _ => return None,
    };
    // Ten digits survive the trip through a binary double unchanged.
    let numbers = output.numbers().map(|number| {
        let (mantissa, power) = number.parts();
        format!("{mantissa}e{power}").parse::<f64>().ok()
    });
    Some(
        json!({ "event": name, "text": output.to_string(), "numbers": numbers.collect::<Vec<_>>() }),
    )
}

fn ending_json(ending: &Ending, machine: &Machine) -> serde_json::Value {
    let mut value = match ending {
        Ending::End => json!({ "event": "end" }),
        Ending::Break(line) => json!({ "event": "break", "line": line }),
        Ending::Failed(fault) => {
            json!({ "event": "error", "code": fault.code(), "line": fault.line_number(), "message": fault.to_string() })
        }
        Ending::PrintLimit(_) => json!({ "event": "stopped", "reason": "max-prints" }),
        Ending::StatementLimit(_) => json!({ "event": "stopped", "reason": "max-steps" }),
        Ending::NoInput(_) => json!({ "event": "stopped", "reason": "end-of-input" }),
    };
    let meter = machine.basic().meter();
    value["statements"] = meter.statements().into();
    value["seconds"] = meter.time().as_secs_f64().into();
    value
}
