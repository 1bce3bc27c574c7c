//! `run --trace`: each line as it runs, and the cells it changed.

use std::{fmt, mem};

use pc1211_basic::{LineNumber, Variables};
use pc1211_machine::{Event, Machine};
use serde_json::json;

pub struct Tracer {
    before: Variables,
}

pub enum Step {
    /// A line is entered: its number and text.
    Line(LineNumber, String),
    Changes(Vec<String>),
}

impl Tracer {
    pub fn new(machine: &Machine) -> Tracer {
        Tracer {
            before: machine.basic().variables(),
        }
    }

    pub fn follow(&mut self, event: &Event, machine: &Machine) -> Vec<Step> {
        let enters = matches!(event, Event::Started | Event::Stepped(_));
        if !enters && !matches!(event, Event::Ended | Event::Break(_) | Event::Failed(_)) {
            return Vec::new();
        }
        let (basic, dialect) = (machine.basic(), machine.basic().model().dialect);
        let before = mem::replace(&mut self.before, basic.variables());
        let changes =
            Some(self.before.changes_since(&before, dialect)).filter(|changes| !changes.is_empty());
        let line = basic
            .current_line()
            .filter(|_| enters)
            .map(|index| &basic.program().lines()[index]);
        let entered = line.map(|line| Step::Line(line.number(), line.to_text(dialect)));
        changes
            .map(Step::Changes)
            .into_iter()
            .chain(entered)
            .collect()
    }
}

impl Step {
    pub fn json(&self) -> serde_json::Value {
        match self {
            Step::Line(number, text) => json!({ "event": "line", "line": number, "text": text }),
            Step::Changes(changes) => json!({ "event": "changes", "cells": changes }),
        }
    }
}

impl fmt::Display for Step {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Step::Line(_, text) => f.write_str(text),
            Step::Changes(changes) => write!(f, "    {}", changes.join("  ")),
        }
    }
}
