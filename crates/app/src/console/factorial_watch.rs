//! Notices that a program has printed a factorial, and gives the native verdict on it.

use pc1211_basic::{Decimal, Program, Stop, tokens};
use pc1211_factorial::{Outcome, Printed, Verdict, factorial, judge};
use pc1211_machine::{Event, Machine};
use pc1211_view::Ink;

/// The largest N whose output is judged.
pub const MAX_N: u64 = 100_000;

/// More lines than this are not an answer.
const MAX_LINES: usize = 100_000;
/// Many a program prints 1, 2 or 6 by chance, so a smaller N! is not remarked on.
const MIN_REMARKED_N: u64 = 4;
/// From this N up, one right answer shows that the program is meant to print factorials. Below it
/// that takes two, since `6*N` too gives 24 for 4.
const MIN_CONVINCING_N: u64 = 10;
/// So many right digits in a row show it too.
const CONVINCING_DIGITS: usize = 8;

/// The line of output in an event, with the exact numbers behind it.
pub fn printed(event: &Event) -> Option<Printed> {
    let (Event::Print(output) | Event::Pause(output) | Event::Typed(output)) = event else {
        return None;
    };
    Some(Printed {
        text: output.to_string(),
        values: output.numbers().map(Decimal::parts).collect(),
    })
}

#[derive(Default)]
pub(crate) struct FactorialWatch {
    /// The last answer to `INPUT`, if it could be an N.
    n: Option<u64>,
    /// What was printed since.
    output: Vec<Printed>,
    /// The program that the next two fields are about.
    program: Program,
    /// The first N that it got right.
    first_right: Option<u64>,
    is_factorial_program: bool,
}

impl FactorialWatch {
    /// Gives the verdict's lines, once the program has finished an answer.
    pub fn observe(
        &mut self,
        event: &Event,
        machine: &Machine,
        prints_factorials: bool,
    ) -> Vec<(Ink, String)> {
        match event {
            Event::Answered { answer, .. } => {
                self.reset();
                self.n = whole_number(answer, machine).filter(|&n| n <= MAX_N);
            }
            Event::Started | Event::Failed(_) => self.reset(),
            // A program that has gone round to its next question has finished too.
            Event::Ended | Event::Break(_) | Event::Asked => {
                return self
                    .conclude(machine, prints_factorials)
                    .unwrap_or_default();
            }
            _ if self.n.is_none() => {}
            _ if self.output.len() == MAX_LINES => self.reset(),
            Event::Paper(text) => self.output.push(Printed {
                text: text.clone(),
                values: Vec::new(),
            }),
            _ => self.output.extend(printed(event)),
        }
        Vec::new()
    }

    pub fn reset(&mut self) {
        (self.n, self.output) = (None, Vec::new());
    }

    fn conclude(
        &mut self,
        machine: &Machine,
        prints_factorials: bool,
    ) -> Option<Vec<(Ink, String)>> {
        let output = std::mem::take(&mut self.output);
        let n = self.n.take().filter(|_| !output.is_empty())?;
        let verdict = judge(n, &output, None).ok()?;
        if self.program != *machine.basic().program() {
            *self = FactorialWatch {
                program: machine.basic().program().clone(),
                ..FactorialWatch::default()
            };
        }
        let is_right = verdict.outcome() != Outcome::Different && n >= MIN_REMARKED_N;
        self.is_factorial_program |= match is_right {
            true => n >= MIN_CONVINCING_N || *self.first_right.get_or_insert(n) != n,
            false => shares_digits(n, &verdict),
        };
        (is_right || self.is_factorial_program || prints_factorials).then(|| lines(n, &verdict))
    }
}

fn lines(n: u64, verdict: &Verdict) -> Vec<(Ink, String)> {
    let (heading, ink) = match verdict.outcome() {
        Outcome::Exact | Outcome::Masked => (format!("{n}! ="), Ink::Pass),
        Outcome::Rounded => ("Printed:".to_owned(), Ink::Note),
        Outcome::Different => ("Printed:".to_owned(), Ink::Fail),
    };
    let groups = verdict.groups();
    let number = (!groups.is_empty()).then(|| format!("{heading} {}", groups.join(" ")));
    let notes = verdict.passed_over().into_iter().chain(number);
    notes
        .map(|note| (Ink::Note, note))
        .chain([(ink, verdict.summary())])
        .collect()
}

/// Whether the output has the digits of either end of N!.
fn shares_digits(n: u64, verdict: &Verdict) -> bool {
    let printed = verdict.groups().concat();
    let right = factorial(n).map(|right| right.to_string());
    let right = right.as_deref().unwrap_or_default().trim_end_matches('0');
    right
        .len()
        .checked_sub(CONVINCING_DIGITS)
        .is_some_and(|last| {
            printed.contains(&right[..CONVINCING_DIGITS]) || printed.contains(&right[last..])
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
