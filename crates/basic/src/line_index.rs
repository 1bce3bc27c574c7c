//! Finds the line that a jump means.

use std::collections::HashMap;
use std::ops::Range;

use crate::fault::Cause;
use crate::{LineNumber, Program, Text, Value};

/// A program's line numbers and labels, indexed.
#[derive(Clone, Default)]
pub(crate) struct LineIndex {
    parts: Vec<Range<usize>>,
    numbers: HashMap<LineNumber, usize>,
    labels: HashMap<Text, usize>,
}

impl LineIndex {
    pub fn new(program: &Program) -> LineIndex {
        // From the bottom, so that the topmost of two alike stays.
        let lines = || program.lines().iter().enumerate().rev();
        LineIndex {
            parts: program.parts().collect(),
            numbers: lines()
                .map(|(index, line)| (line.number(), index))
                .collect(),
            labels: lines()
                .filter_map(|(index, line)| Some((line.label()?, index)))
                .collect(),
        }
    }

    /// The index of the line that `target` names when the line at index `from` jumps to it.
    pub fn find(&self, program: &Program, target: Value, from: usize) -> Result<usize, Cause> {
        match target {
            Value::Text(label) => self
                .labels
                .get(&label)
                .copied()
                .ok_or(Cause::NoLabel(label)),
            Value::Number(number) => number
                .to_integer()
                .and_then(|number| self.find_number(program, number.try_into().ok()?, from))
                .ok_or(Cause::NoLine(number)),
        }
    }

    // Assumed: a line number is looked for in the running part first, then from the top.
    fn find_number(&self, program: &Program, number: LineNumber, from: usize) -> Option<usize> {
        let running = self
            .parts
            .get(self.parts.partition_point(|part| part.end <= from));
        let near = running.and_then(|part| program.search(part.clone(), number).ok());
        near.or_else(|| self.numbers.get(&number).copied())
    }
}
