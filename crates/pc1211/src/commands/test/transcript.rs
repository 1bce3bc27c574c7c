//! What a listing does under a plan, as text. Users keep these, so the form must not change.

use std::fmt::Write;
use std::path::Path;
use std::vec;

use pc1211_app::diagnostic::{Diagnostic, plain};
use pc1211_app::headless::{self, Ending, Limits, Observer, ScriptEvent};
use pc1211_app::loading::Loaded;
use pc1211_basic::{Model, Prompt};
use pc1211_keypad::parse_script;
use pc1211_machine::{Event, Machine};

use super::plan::{Input, Plan};
use crate::disk::Disk;
use crate::failure::{Failure, Result};
use crate::options::{self, Flags};
use crate::report::emit;

const DEFAULT_LIMITS: Limits = Limits {
    prints: 10_000,
    statements: 100_000_000,
};

pub fn record(listing: &Path, plan: &Plan, flags: &Flags) -> Result<String> {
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
        let loaded = load(listing, &case, flags, fail)?;
        if number == 1 {
            loaded.notes().for_each(emit);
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
                headless::press_keys(
                    &mut machine,
                    &script,
                    false,
                    limits,
                    &mut options::recorder(None),
                    |event, machine| {
                        match event {
                            ScriptEvent::Show => {
                                transcript.line(format_args!("|{}|", machine.screen().text()))
                            }
                            ScriptEvent::Machine(event) => transcript.observe(event, machine)?,
                            _ => {}
                        }
                        Ok::<_, Failure>(())
                    },
                )?
            }
            None => {
                transcript.inputs = case.inputs.unwrap_or_default().into_iter();
                machine.start(headless::start_at(case.label.as_deref(), &machine)?);
                headless::run(
                    &mut machine,
                    limits,
                    &mut options::recorder(None),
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
    flags: &Flags,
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
    let named = |name: &String| {
        options::functions_named(name)
            .ok_or_else(|| fail(format!("`functions` is sharp or exact, not `{name}`")))
    };
    let flags = Flags {
        model: model.or(flags.model),
        memory: case.memory.or(flags.memory),
        functions: case
            .functions
            .as_ref()
            .map(named)
            .transpose()?
            .or(flags.functions),
        ..flags.clone()
    };
    let others = case
        .with
        .iter()
        .flatten()
        .map(|other| listing.with_file_name("").join(other));
    let programs: Vec<_> = [listing.to_owned()].into_iter().chain(others).collect();
    Ok(Loaded::read(&Disk::Quiet, &programs, &flags.options())?)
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

impl Observer for Transcript {
    type Error = Failure;

    fn observe(&mut self, event: &Event, machine: &Machine) -> Result<()> {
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
            Event::Warning(warning) if headless::is_advice(event, machine) => {
                emit(&Diagnostic::of_warning(warning))
            }
            Event::Warning(warning) => {
                let line = warning.line_number().unwrap_or_default();
                self.line(format_args!("[warning in line {line}]"));
            }
            Event::Ended => self.line("[end]"),
            _ => headless::printed(event)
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
            .map(|input| headless::as_typed(&input.text(), question, machine, &mut notes));
        notes.iter().for_each(emit);
        Ok(answer)
    }
}
