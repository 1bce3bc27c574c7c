//! Runs a machine with no window and no waiting.

pub mod film;

use std::fmt;
use std::time::Duration;

use pc1211_basic::{Dialect, Fault, LineNumber, Prompt, Shown, Start, Text, Value, characters};
use pc1211_keypad::Step;
use pc1211_machine::{Activity, Event, Key, Machine};

use crate::cassette::recorder::Recorder;
use crate::console::run_loop;
use crate::diagnostic::{self, Diagnostic, plain};

/// The statements in which a program may end by itself after the last print that is allowed.
const GRACE: u64 = 1000;

/// Where a run is cut short.
#[derive(Clone, Copy, Debug)]
pub struct Limits {
    pub prints: u64,
    pub statements: u64,
}

/// How a run ended.
#[derive(Clone, Debug, PartialEq)]
pub enum Ending {
    End,
    Break(LineNumber),
    Failed(Fault),
    PrintLimit(u64),
    StatementLimit(u64),
    NoInput(String),
}

impl fmt::Display for Ending {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Ending::End => f.write_str("end"),
            Ending::Break(line) => write!(f, "BREAK AT {line}"),
            Ending::Failed(fault) => Diagnostic::of_fault(fault).fmt(f),
            Ending::PrintLimit(limit) => write!(f, "stopped at the limit of {limit} prints"),
            Ending::StatementLimit(limit) => {
                write!(f, "stopped at the limit of {limit} statements")
            }
            Ending::NoInput(prompt) => write!(f, "stopped: no input is left for `{prompt}`"),
        }
    }
}

/// Whoever watches a run and answers its questions.
pub trait Observer {
    type Error;

    fn observe(&mut self, event: &Event, machine: &Machine) -> Result<(), Self::Error>;

    /// None at the end of input.
    fn answer(
        &mut self,
        question: &Prompt,
        machine: &Machine,
    ) -> Result<Option<String>, Self::Error>;
}

/// The line of output in an event, as plain text.
pub fn printed(event: &Event) -> Option<String> {
    match event {
        Event::Print(output) | Event::Pause(output) | Event::Typed(output) => {
            Some(output.to_string())
        }
        Event::Paper(line) => Some(plain(line)),
        _ => None,
    }
}

/// Whether it is a warning that only this emulator gives. The teletype's are part of its output.
pub fn is_advice(event: &Event, machine: &Machine) -> bool {
    matches!(event, Event::Warning(_)) && machine.basic().model().dialect == Dialect::Pocket
}

/// `RUN`, or a DEF start at a label. Digits that are no label are a line number.
pub fn start_at(label: Option<&str>, machine: &Machine) -> diagnostic::Result<Start> {
    let Some(label) = label else {
        return Ok(Start::Run(None));
    };
    let tokens = characters(label, Dialect::Pocket)
        .map_err(|error| Diagnostic::error(format!("in the label, {error}")))?;
    let text = Text::new(&tokens);
    Ok(match label.parse::<LineNumber>() {
        Ok(line) if machine.basic().program().find_label(text).is_none() => {
            Start::Run(Some(Value::Number(i32::from(line).into())))
        }
        _ => Start::Defined(text, Shown::Value(Value::ZERO)),
    })
}

/// An answer as the keys would type it: `1E5` for a number has the exponent mark in it.
pub fn as_typed(
    answer: &str,
    question: &Prompt,
    machine: &Machine,
    notes: &mut Vec<Diagnostic>,
) -> String {
    match pc1211_listing::read_entry(answer, machine.basic().model()) {
        Ok((text, warnings)) if !question.wants_text => {
            notes.extend(
                warnings
                    .iter()
                    .map(|warning| Diagnostic::of_note("input", warning)),
            );
            text
        }
        _ => answer.to_owned(),
    }
}

/// Runs a machine that has been started, pressing ENTER at each `PRINT`.
pub fn run<O: Observer>(
    machine: &mut Machine,
    limits: Limits,
    recorder: &mut Recorder,
    observer: &mut O,
) -> Result<Ending, O::Error> {
    run_as(Driver::Program, machine, limits, recorder, observer)
}

/// Presses keys, letting the machine run after each until it waits for another. A program that
/// goes on past `limits` ends the script, unless the next key is ON or OFF.
/// If it `scrolls`, ENTER is pressed at each `PRINT`.
pub fn press_keys<E>(
    machine: &mut Machine,
    script: &[Step],
    scrolls: bool,
    limits: Limits,
    recorder: &mut Recorder,
    watch: impl FnMut(ScriptEvent, &Machine) -> Result<(), E>,
) -> Result<Ending, E> {
    let (mut ending, mut watch) = (Ending::End, ScriptObserver(watch));
    for step in script {
        match step {
            Step::Press(key) if ending == Ending::End || matches!(key, Key::On | Key::Off) => {
                machine.press(*key);
                watch.0(ScriptEvent::Key(*key), machine)?;
                ending = match run_as(
                    Driver::Keys { scrolls },
                    machine,
                    limits,
                    recorder,
                    &mut watch,
                )? {
                    limit @ (Ending::PrintLimit(_) | Ending::StatementLimit(_)) => limit,
                    _ => Ending::End,
                };
                watch.0(ScriptEvent::Settled, machine)?;
            }
            Step::Press(_) => break,
            _ => watch.0(ScriptEvent::Show, machine)?,
        }
    }
    watch.0(ScriptEvent::Show, machine)?;
    Ok(ending)
}

/// What a key script does, in order.
#[non_exhaustive]
pub enum ScriptEvent<'a> {
    Machine(&'a Event),
    /// `{SHOW}`, or the script's end.
    Show,
    /// A key has just been pressed.
    Key(Key),
    /// The machine has done all that the key set going.
    Settled,
}

struct ScriptObserver<F>(F);

impl<E, F: FnMut(ScriptEvent, &Machine) -> Result<(), E>> Observer for ScriptObserver<F> {
    type Error = E;

    fn observe(&mut self, event: &Event, machine: &Machine) -> Result<(), E> {
        self.0(ScriptEvent::Machine(event), machine)
    }

    /// The script's next keys are the answer.
    fn answer(&mut self, _: &Prompt, _: &Machine) -> Result<Option<String>, E> {
        Ok(None)
    }
}

/// Who presses ENTER, and how the limit on prints is kept.
#[derive(Clone, Copy, PartialEq)]
enum Driver {
    /// After the last print that is allowed, the program may still end by itself.
    Program,
    /// The run stops at the last print that is allowed, so that it stays on the display.
    Keys { scrolls: bool },
}

fn run_as<O: Observer>(
    driver: Driver,
    machine: &mut Machine,
    limits: Limits,
    recorder: &mut Recorder,
    observer: &mut O,
) -> Result<Ending, O::Error> {
    let statements = |machine: &Machine| machine.basic().meter().statements();
    machine.set_statement_limit(statements(machine).checked_add(limits.statements));
    let scrolls = driver != Driver::Keys { scrolls: false };
    let (mut prints, mut full_at, mut ending) = (0, None, Ending::End);
    let print_limit = Ok(Ending::PrintLimit(limits.prints));
    loop {
        let is_full = prints >= limits.prints;
        if let Some(event) = machine.next_event() {
            let is_quiet = match event {
                Event::Started | Event::Ended | Event::Stepped(_) | Event::Beep(_) => true,
                _ => is_advice(&event, machine),
            };
            if is_full && driver == Driver::Program && !is_quiet {
                return print_limit;
            }
            let waits = !scrolls && matches!(event, Event::Print(_));
            prints += u64::from(is_output(&event) && !waits);
            observer.observe(&event, machine)?;
            match event {
                Event::Break(line) => ending = Ending::Break(line),
                Event::Failed(fault) => ending = Ending::Failed(fault),
                _ => {}
            }
            continue;
        }
        let time = match machine.activity() {
            _ if ending != Ending::End => return Ok(ending),
            Activity::Idle => return Ok(ending),
            Activity::Showing if !scrolls => return Ok(ending),
            Activity::Holding(left) => left,
            _ => Duration::ZERO,
        };
        if let Some(question) = machine.question() {
            match observer.answer(question, machine)? {
                Some(answer) => machine.answer(&answer),
                None => return Ok(Ending::NoInput(plain(&question.text))),
            }
            continue;
        }
        if is_full {
            let since = statements(machine) - *full_at.get_or_insert(statements(machine));
            if driver != Driver::Program || since > GRACE || machine.activity() == Activity::Tape {
                return print_limit;
            }
        }
        if machine.basic().is_at_limit() {
            return Ok(Ending::StatementLimit(limits.statements));
        }
        run_loop::step(machine, time, scrolls, |machine| {
            let reply = machine
                .tape_request()
                .map(|request| recorder.serve(request));
            reply.map(|reply| machine.finish_tape(reply)).is_some()
        });
    }
}

fn is_output(event: &Event) -> bool {
    matches!(
        event,
        Event::Print(_) | Event::Pause(_) | Event::Typed(_) | Event::Paper(_)
    )
}
