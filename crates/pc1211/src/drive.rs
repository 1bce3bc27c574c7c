//! Runs a machine with no window and no waiting.

use std::fmt;

use pc1211_basic::{Dialect, Fault, LineNumber, Prompt, Shown, Start, Text, Value, characters};
use pc1211_keypad::Step;
use pc1211_machine::{Activity, Event, Key, Machine};

use crate::diagnostic::Diagnostic;
use crate::failure::{Failure, Result};
use crate::tape::Recorder;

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
pub trait Audience {
    fn see(&mut self, event: &Event, machine: &Machine) -> Result<()>;

    /// None at the end of input.
    fn answer(&mut self, question: &Prompt, machine: &Machine) -> Result<Option<String>>;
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

/// Display characters as text, in which the exponent mark is an E.
pub fn plain(glyphs: &str) -> String {
    glyphs.replace(pc1211_roms::tokens::EXPONENT_MARK, "E")
}

/// `RUN`, or a DEF start at a label. Digits that are no label are a line number.
pub fn start_at(label: Option<&str>, machine: &Machine) -> Result<Start> {
    let Some(label) = label else {
        return Ok(Start::Run(None));
    };
    let tokens = characters(label, Dialect::Pocket)
        .map_err(|error| Failure::new(format!("in the label, {error}")))?;
    let text = Text::new(&tokens);
    Ok(match label.parse::<LineNumber>() {
        Ok(line) if machine.basic().program().find_label(text).is_none() => {
            Start::Run(Some(Value::Number(i32::from(line).into())))
        }
        _ => Start::Defined(text, Shown::Value(Value::ZERO)),
    })
}

/// An answer as the keys would type it: `1E5` for a number has the exponent mark in it.
pub fn keyed(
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
pub fn run(
    machine: &mut Machine,
    limits: Limits,
    recorder: &mut Recorder,
    audience: &mut impl Audience,
) -> Result<Ending> {
    let mut prints = 0;
    let statements_before = machine.basic().meter().statements();
    let mut statements_when_full = None;
    loop {
        let statements = machine.basic().meter().statements() - statements_before;
        if statements > limits.statements {
            return Ok(Ending::StatementLimit(limits.statements));
        }
        // After the last print that is allowed, the program gets a moment in which to end by itself.
        let full = prints >= limits.prints;
        let cut = Ok(Ending::PrintLimit(limits.prints));
        if full && statements > *statements_when_full.get_or_insert(statements) + 1000 {
            return cut;
        }
        if let Some(event) = machine.next_event() {
            if full
                && !matches!(
                    event,
                    Event::Started | Event::Ended | Event::Stepped(_) | Event::Beep(_)
                )
            {
                return cut;
            }
            prints += u64::from(matches!(
                event,
                Event::Print(_) | Event::Pause(_) | Event::Typed(_) | Event::Paper(_)
            ));
            audience.see(&event, machine)?;
            match event {
                Event::Ended => return Ok(Ending::End),
                Event::Break(line) => return Ok(Ending::Break(line)),
                Event::Failed(fault) => return Ok(Ending::Failed(fault)),
                _ => continue,
            }
        }
        match (machine.activity(), machine.question()) {
            (Activity::Asking | Activity::Tape, _) if full => return cut,
            (_, Some(question)) => match audience.answer(question, machine)? {
                Some(answer) => machine.answer(&answer),
                None => return Ok(Ending::NoInput(plain(&question.text))),
            },
            (Activity::Showing, _) => machine.press(Key::Enter),
            (Activity::Idle, _) => return Ok(Ending::End),
            _ => _ = work(machine, recorder),
        }
    }
}

/// Does a little of whatever needs no key, and says whether there was any.
pub fn work(machine: &mut Machine, recorder: &mut Recorder) -> bool {
    let Some(request) = machine.tape_request() else {
        return machine.hurry();
    };
    machine.finish_tape(recorder.serve(request));
    true
}

/// What a key script does, in order.
pub enum Happening {
    Event(Event),
    /// `{SHOW}`, or the script's end.
    Show,
    /// A key has just been pressed.
    Key(Key),
    /// The machine has done all that the key set going.
    Settled,
}

/// Presses keys, letting the machine run after each until it waits for another. A program that
/// goes on past `limits` ends the script, unless the next key is ON or OFF.
/// If it `scrolls`, ENTER is pressed at each `PRINT`.
pub fn press_keys(
    machine: &mut Machine,
    script: &[Step],
    scrolls: bool,
    limits: Limits,
    recorder: &mut Recorder,
    mut watch: impl FnMut(Happening, &Machine) -> Result<()>,
) -> Result<Ending> {
    let mut ending = Ending::End;
    for step in script {
        match step {
            Step::Press(key) if ending == Ending::End || matches!(key, Key::On | Key::Off) => {
                machine.press(*key);
                watch(Happening::Key(*key), machine)?;
                ending = settle(machine, scrolls, limits, recorder, &mut watch)?;
                watch(Happening::Settled, machine)?;
            }
            Step::Press(_) => break,
            _ => watch(Happening::Show, machine)?,
        }
    }
    watch(Happening::Show, machine)?;
    Ok(ending)
}

fn settle(
    machine: &mut Machine,
    scrolls: bool,
    limits: Limits,
    recorder: &mut Recorder,
    watch: &mut impl FnMut(Happening, &Machine) -> Result<()>,
) -> Result<Ending> {
    let (mut prints, before) = (0, machine.basic().meter().statements());
    loop {
        while let Some(event) = machine.next_event() {
            prints += u64::from(matches!(
                event,
                Event::Pause(_) | Event::Typed(_) | Event::Paper(_)
            ));
            watch(Happening::Event(event), machine)?;
        }
        if scrolls && machine.activity() == Activity::Showing {
            machine.press(Key::Enter);
            prints += 1;
        }
        let busy = matches!(
            machine.activity(),
            Activity::Working | Activity::Holding(_) | Activity::Tape
        );
        if busy && prints >= limits.prints {
            return Ok(Ending::PrintLimit(limits.prints));
        } else if busy && machine.basic().meter().statements() - before > limits.statements {
            return Ok(Ending::StatementLimit(limits.statements));
        } else if !work(machine, recorder) {
            return Ok(Ending::End);
        }
    }
}
