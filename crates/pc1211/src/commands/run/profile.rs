//! `run --profile`: where the real machine's time would go.

use std::collections::BTreeMap;
use std::fmt;
use std::time::Duration;

use pc1211_basic::{Interpreter, LineNumber, Meter};
use pc1211_machine::Event;
use serde_json::json;

/// The columns of a bar for all of the time.
const BAR: f64 = 40.0;

pub const CAVEAT: &str =
    "the times are estimates for a real PC-1211, and leave out pauses, beeps, tape and keys";

/// A line's index comes first, since appended programs may share numbers.
type Line = (usize, LineNumber);

#[derive(Default)]
pub struct Profile {
    /// How often the run came into each line, and the time it spent there.
    lines: BTreeMap<Line, (u64, Duration)>,
    current: Option<Line>,
    /// The meter on coming into the current line.
    entered: Meter,
}

impl Profile {
    pub fn follow(&mut self, event: &Event, basic: &Interpreter) {
        if let Event::Started | Event::Stepped(_) = event {
            self.leave_line(basic);
            let numbered = |index: usize| (index, basic.program().lines()[index].number());
            (self.current, self.entered) = (basic.current_line().map(numbered), basic.meter());
        }
    }

    /// Counts the last line, unless a limit stopped the run at its very start.
    pub fn finish(mut self, basic: &Interpreter) -> Profile {
        if basic.meter() != self.entered {
            self.leave_line(basic);
        }
        self
    }

    fn leave_line(&mut self, basic: &Interpreter) {
        if let Some(line) = self.current.take() {
            let (count, time) = self.lines.entry(line).or_default();
            *count += 1;
            *time += basic.meter().time() - self.entered.time();
        }
    }

    fn rows(&self) -> impl Iterator<Item = (LineNumber, u64, f64)> {
        let lines = self.lines.iter();
        lines.map(|(&(_, line), &(count, time))| (line, count, time.as_secs_f64()))
    }

    pub fn json(&self) -> impl Iterator<Item = serde_json::Value> {
        self.rows().map(|(line, count, seconds)| {
            json!({ "event": "profile", "line": line, "count": count, "seconds": seconds })
        })
    }
}

impl fmt::Display for Profile {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let total = self
            .rows()
            .fold(0.0, |total, (.., seconds)| total + seconds);
        writeln!(f, " line       count       seconds  share")?;
        for (line, count, seconds) in self.rows() {
            let share = seconds / total.max(f64::MIN_POSITIVE);
            let (percent, bar) = (100.0 * share, "█".repeat((BAR * share).round() as usize));
            let row = format!("{line:5} {count:11} {seconds:13.2} {percent:5.1}% {bar}");
            writeln!(f, "{}", row.trim_end())?;
        }
        let whole = total.round() as u64;
        let (hours, minutes, seconds) = (whole / 3600, whole / 60 % 60, whole % 60);
        writeln!(f, "total {total:25.2}  {hours}:{minutes:02}:{seconds:02}")
    }
}
