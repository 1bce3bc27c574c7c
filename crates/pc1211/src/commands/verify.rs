//! `pc1211 verify`.

use std::num::NonZeroUsize;
use std::ops::RangeInclusive;
use std::path::PathBuf;

use pc1211_app::Diagnostic;
use pc1211_app::factorial_watch::{self, MAX_N};
use pc1211_app::headless::{self, Ending, Limits, Observer};
use pc1211_app::loading::Loaded;
use pc1211_basic::{Prompt, Start};
use pc1211_factorial::{Outcome, Printed, Verdict, judge};
use pc1211_machine::{Event, Machine};

use crate::failure::{Failure, Result, Status, print_line};
use crate::options::{self, Flags};
use crate::report::{self, emit};

const MAX_PRINTS: u64 = 1_000_000;
/// Results are reported in order, this many at a time.
const BATCH: usize = 64;

/// Run a factorial program and compare its digits with the native result
///
/// The program is given N at its first INPUT, and must print blocks or digits from the top.
#[derive(clap::Args)]
#[command(after_help = "Examples:
  pc1211 verify bigfact 123
  pc1211 verify multifa 2..463")]
pub struct Args {
    /// The program; several are appended in order
    #[arg(value_name = "PROGRAM", required = true, num_args = 1..)]
    programs: Vec<PathBuf>,

    /// N, or A..B with both ends included, up to 100000
    #[arg(value_name = "N", value_parser = parse_range, required = true)]
    range: RangeInclusive<u64>,

    /// Start at this label [default: RUN]
    #[arg(long, value_name = "L")]
    label: Option<String>,

    /// The digits in a block [default: worked out from the output]
    #[arg(long, value_name = "DIGITS")]
    width: Option<NonZeroUsize>,

    /// Give up on an N after this many statements
    #[arg(long, value_name = "N", default_value_t = 1_000_000_000)]
    max_steps: u64,

    #[command(flatten)]
    reading: Flags,
}

fn parse_range(text: &str) -> std::result::Result<RangeInclusive<u64>, String> {
    let (first, last) = text.split_once("..").unwrap_or((text, text));
    let parse = |end: &str| {
        end.parse()
            .ok()
            .filter(|&n| n <= MAX_N)
            .ok_or(format!("N is a whole number from 0 to {MAX_N}"))
    };
    Some(parse(first)?..=parse(last)?)
        .filter(|range| !range.is_empty())
        .ok_or("the range ends before it starts".to_owned())
}

impl Args {
    pub fn execute(self) -> Result<Status> {
        let loaded = self.reading.read_and_report(&self.programs)?;
        let machine = loaded.machine()?;
        let start = headless::start_at(self.label.as_deref(), &machine)?;
        let all: Vec<u64> = self.range.clone().collect();
        let (mut status, mut right) = (Status::Done, 0);

        for batch in all.chunks(BATCH) {
            let attempt = |&n: &u64| self.attempt(machine.clone(), start.clone(), n);
            let attempts = map_in_parallel(batch, &attempt);
            for (n, attempt) in batch.iter().zip(attempts) {
                let verdict = match attempt? {
                    Ok(verdict) => verdict,
                    // A larger N would only fail in the same way.
                    Err(ending) => return Ok(report_unfinished(&loaded, *n, &ending, status)),
                };
                let passes = matches!(verdict.outcome(), Outcome::Exact | Outcome::Masked);
                let in_full = all.len() == 1
                    || (verdict.outcome() == Outcome::Different && status == Status::Done);
                if in_full {
                    print_line(&verdict)?;
                } else {
                    print_line(verdict.summary())?;
                }
                for passed_over in verdict.passed_over() {
                    report::note(format!("for N = {n}, {passed_over}"));
                }
                if passes {
                    right += 1
                } else {
                    status = Status::Differs
                }
            }
        }
        if all.len() > 1 {
            print_line(format_args!("{right} of {} are right", all.len()))?;
        }
        Ok(status)
    }

    /// The verdict on one N, or how the program ended before it had answered.
    fn attempt(
        &self,
        mut machine: Machine,
        start: Start,
        n: u64,
    ) -> Result<std::result::Result<Verdict, Ending>> {
        machine.start(start);
        let mut collector = Collector {
            n: Some(n),
            output: Vec::new(),
        };
        let limits = Limits {
            prints: MAX_PRINTS,
            statements: self.max_steps,
        };
        match headless::run(
            &mut machine,
            limits,
            &mut options::recorder(None),
            &mut collector,
        )? {
            Ending::End | Ending::Break(_) => {}
            // It has gone round to ask for the next N.
            Ending::NoInput(_) if !collector.output.is_empty() => {}
            ending => return Ok(Err(ending)),
        }
        judge(n, &collector.output, self.width)
            .map(Ok)
            .map_err(Failure::new)
    }
}

fn report_unfinished(loaded: &Loaded, n: u64, ending: &Ending, so_far: Status) -> Status {
    let status = if let Ending::Failed(fault) = ending {
        emit(&Diagnostic::of_fault(fault).at(loaded.excerpt(fault, &loaded.program)));
        Status::Fault
    } else {
        report::note(ending);
        Status::Stopped
    };
    report::note(format!("the program did not finish for N = {n}"));
    if so_far == Status::Done {
        status
    } else {
        so_far
    }
}

/// Answers with N, and collects what is printed after that.
struct Collector {
    /// None once it has been given.
    n: Option<u64>,
    output: Vec<Printed>,
}

impl Observer for Collector {
    type Error = Failure;

    fn observe(&mut self, event: &Event, _: &Machine) -> Result<()> {
        self.output.extend(factorial_watch::printed(event));
        Ok(())
    }

    fn answer(&mut self, _: &Prompt, _: &Machine) -> Result<Option<String>> {
        // What came before the question is a greeting, not the answer.
        Ok(self
            .n
            .take()
            .inspect(|_| self.output.clear())
            .map(|n| n.to_string()))
    }
}

/// Keeps the order. A single item starts no threads.
fn map_in_parallel<T: Sync, R: Send>(items: &[T], work: &(impl Fn(&T) -> R + Sync)) -> Vec<R> {
    if items.len() <= 1 {
        return items.iter().map(work).collect();
    }
    let (low, high) = items.split_at(items.len() / 2);
    let (mut results, rest) = rayon_core::join(
        || map_in_parallel(low, work),
        || map_in_parallel(high, work),
    );
    results.extend(rest);
    results
}
