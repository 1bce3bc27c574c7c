//! Notices that a program has printed a factorial, and gives the native verdict on it.

use pc1211_basic::{Program, Stop, tokens};
use pc1211_face::Ink;
use pc1211_factorial::{Outcome, Printed, Verdict, factorial, judge};
use pc1211_machine::{Event, Machine};

use super::paper::Paper;
use crate::loading;
use crate::verdict::{self, LARGEST_N};

/// More lines than this are not an answer.
const MOST_LINES: usize = 100_000;
/// Many a program prints 1, 2 or 6 by chance.
const SMALLEST_TELLING_N: u64 = 4;
/// So many right digits in a row are no chance.
const TELLING_DIGITS: usize = 8;

#[derive(Default)]
pub struct Examiner {
    /// The last answer to `INPUT`, if it could be an N.
    n: Option<u64>,
    /// What was printed since.
    output: Vec<Printed>,
    /// The last program that was seen to print a factorial.
    proven: Option<Program>,
}

impl Examiner {
    pub fn see(&mut self, event: &Event, machine: &Machine, paper: &mut Paper) {
        match event {
            Event::Answered { answer, .. } => {
                self.abandon();
                self.n = whole_number(answer, machine).filter(|&n| n <= LARGEST_N);
            }
            Event::Started | Event::Failed(_) => self.abandon(),
            Event::Ended | Event::Break(_) => self.conclude(machine, paper),
            _ if self.n.is_none() => {}
            _ if self.output.len() == MOST_LINES => self.abandon(),
            Event::Paper(text) => self.output.push(Printed {
                text: text.clone(),
                values: Vec::new(),
            }),
            _ => self.output.extend(verdict::printed(event)),
        }
    }

    pub fn abandon(&mut self) {
        (self.n, self.output) = (None, Vec::new());
    }

    pub fn conclude(&mut self, machine: &Machine, paper: &mut Paper) {
        let output = std::mem::take(&mut self.output);
        let Some(n) = self.n.take().filter(|_| !output.is_empty()) else {
            return;
        };
        let Ok(verdict) = judge(n, &output, None) else {
            return;
        };
        let (program, model) = (machine.basic().program(), machine.basic().model());
        if betrays_a_factorial(n, &verdict) {
            self.proven = Some(program.clone());
        } else if self.proven.as_ref() != Some(program)
            && loading::entry_holding(program, model).is_none_or(|entry| entry.factorials.is_none())
        {
            return;
        }
        let groups = verdict.groups();
        if !groups.is_empty() {
            let heading = match verdict.outcome() {
                Outcome::Exact | Outcome::Masked => format!("{n}! ="),
                _ => "Printed:".to_owned(),
            };
            paper.write(Ink::Note, &format!("{heading} {}", groups.join(" ")));
        }
        let ink = match verdict.outcome() {
            Outcome::Exact | Outcome::Masked => Ink::Pass,
            Outcome::Rounded => Ink::Note,
            Outcome::Different => Ink::Fail,
        };
        paper.write(ink, &verdict.summary());
    }
}

/// Whether the output is N!, or so like it that the program must have meant it.
fn betrays_a_factorial(n: u64, verdict: &Verdict) -> bool {
    if verdict.outcome() != Outcome::Different {
        return n >= SMALLEST_TELLING_N;
    }
    let printed = verdict.groups().concat();
    let right = factorial(n).map(|right| right.to_string());
    let right = right.as_deref().unwrap_or_default().trim_end_matches('0');
    right.len().checked_sub(TELLING_DIGITS).is_some_and(|last| {
        printed.contains(&right[..TELLING_DIGITS]) || printed.contains(&right[last..])
    })
}

/// An answer may be any expression, which a copy of the interpreter works out.
fn whole_number(answer: &str, machine: &Machine) -> Option<u64> {
    answer.trim().parse().ok().or_else(|| {
        let tokens = tokens(answer, machine.basic().model().dialect).ok()?;
        let Stop::Print(result) = machine.basic().clone().calculate(&tokens) else {
            return None;
        };
        let number = result.numbers().next()?.to_string();
        number.trim().trim_end_matches('.').parse().ok()
    })
}
