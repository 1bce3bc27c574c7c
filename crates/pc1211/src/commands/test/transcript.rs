//! What a listing does under a plan, as text. Users keep these, so the form must not change.

use std::fmt::Write;
use std::path::Path;
use std::vec;

use pc1211_basic::{Model, Prompt};
use pc1211_keypad::parse_script;
use pc1211_machine::{Event, Machine};

use super::plan::{Input, Plan};
use crate::diagnostic::Diagnostic;
use crate::drive::{self, Audience, Ending, Happening, Limits, plain};
use crate::failure::{Failure, Result};
use crate::loading::{Loaded, Options};
use crate::tape::Recorder;

const DEFAULT_LIMITS: Limits = Limits {
    prints: 10_000,
    statements: 100_000_000,
};

pub fn record(listing: &Path, plan: &Plan, options: &Options) -> Result<String> {
    let mut transcript = Transcript {
        text: String::new(),
        inputs: Vec::new().into_iter(),
    };
    for (number, case) in (1..).zip(plan.cases()) {
        let fail = |cause: String| {
            Failure::at(
                &listing.with_extension("test"),
                format!("case {number}: {cause}"),
            )
        };
        let loaded = load(listing, &case, options, fail)?;
        if number == 1 {
            loaded.notes().for_each(Diagnostic::emit);
        }
        let mut machine = loaded.machine()?;
        let limits = Limits {
            prints: case.max_prints.unwrap_or(DEFAULT_LIMITS.prints),
            statements: case.max_steps.unwrap_or(DEFAULT_LIMITS.statements),
        };
        transcript.line(format_args!(
            "# {}",
            case.name.as_deref().unwrap_or(&format!("case {number}"))
        ));

        let ending = match &case.keys {
            Some(_) if case.inputs.is_some() || case.label.is_some() => {
                return Err(fail("`keys` cannot go with `inputs` or `label`".to_owned()));
            }
            Some(keys) => {
                let script = parse_script(keys).map_err(|error| fail(error.to_string()))?;
                drive::press_keys(
                    &mut machine,
                    &script,
                    false,
                    limits,
                    &mut Recorder::default(),
                    |happening, machine| {
                        match happening {
                            Happening::Show => {
                                transcript.line(format_args!("|{}|", machine.screen().text()))
                            }
                            Happening::Event(event) => transcript.see(&event, machine)?,
                            _ => {}
                        }
                        Ok(())
                    },
                )?
            }
            None => {
                transcript.inputs = case.inputs.unwrap_or_default().into_iter();
                machine.start(drive::start_at(case.label.as_deref(), &machine)?);
                drive::run(
                    &mut machine,
                    limits,
                    &mut Recorder::default(),
                    &mut transcript,
                )?
            }
        };
        match ending {
            Ending::End | Ending::Break(_) | Ending::Failed(_) => {}
            Ending::PrintLimit(_) => transcript.line("[max-prints]"),
            Ending::StatementLimit(_) => transcript.line("[max-steps]"),
            Ending::NoInput(prompt) => transcript.line(format_args!("[waits] {prompt}")),
        }
    }
    Ok(transcript.text)
}

fn load(
    listing: &Path,
    case: &Plan,
    options: &Options,
    fail: impl Fn(String) -> Failure,
) -> Result<Loaded> {
    let named = |name: &String| {
        Model::named(name).ok_or_else(|| fail(format!("there is no model `{name}`")))
    };
    let model = case.model.as_ref().map(named).transpose()?;
    if case.memory.is_some_and(|steps| steps > Model::MOST_STEPS) {
        return Err(fail(format!(
            "the limit for `memory` is {}",
            Model::MOST_STEPS
        )));
    }
    let options = Options {
        model: model.or(options.model),
        memory: case.memory.or(options.memory),
        ..options.clone()
    };
    let others = case
        .with
        .iter()
        .flatten()
        .map(|other| listing.with_file_name("").join(other));
    Loaded::read(
        &[listing.to_owned()]
            .into_iter()
            .chain(others)
            .collect::<Vec<_>>(),
        &options,
    )
}

struct Transcript {
    text: String,
    inputs: vec::IntoIter<Input>,
}

impl Transcript {
    fn line(&mut self, line: impl std::fmt::Display) {
        _ = writeln!(self.text, "{}", line.to_string().trim_end());
    }
}

impl Audience for Transcript {
    fn see(&mut self, event: &Event, _: &Machine) -> Result<()> {
        match event {
            Event::Answered { prompt, answer } => {
                self.line(plain(&format!("[input] {prompt}{answer}")))
            }
            Event::Beep(count) => self.line(format_args!("[beep {count}]")),
            Event::Break(line) => self.line(format_args!("[break at {line}]")),
            Event::Failed(fault) => {
                let line = fault
                    .line_number()
                    .map(|line| format!(" in line {line}"))
                    .unwrap_or_default();
                self.line(format_args!("[error {}{line}]", fault.code()));
            }
            Event::Ended => self.line("[end]"),
            _ => drive::printed(event)
                .into_iter()
                .for_each(|line| self.line(line)),
        }
        Ok(())
    }

    fn answer(&mut self, question: &Prompt, machine: &Machine) -> Result<Option<String>> {
        let mut notes = Vec::new();
        let answer = self
            .inputs
            .next()
            .map(|input| drive::keyed(&input.text(), question, machine, &mut notes));
        notes.iter().for_each(Diagnostic::emit);
        Ok(answer)
    }
}
