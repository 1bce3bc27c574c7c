//! Running a program in time.

use std::time::Duration;

use pc1211_basic::{Fault, LineNumber, Start, Stop, TapeCommand};

use crate::screen::tail;
use crate::state::{Purpose, State};
use crate::{Activity, Event, Machine};

const PAUSE_LENGTH: Duration = Duration::from_millis(850);

/// From the start of one beep to the start of the next.
// Assumed: no measurement is known.
pub const BEEP_LENGTH: Duration = Duration::from_millis(300);

/// The statements in one call of `advance`: far less than a frame, far more than a call's cost.
const SLICE: u64 = 2000;

/// A host that cannot keep up does not build up time to be spent in a rush.
const MAX_CREDIT: Duration = Duration::from_millis(100);

/// How fast programs run. `PAUSE` and `BEEP` always take their true time.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Pace {
    /// As fast as the host can.
    #[default]
    Full,
    /// This many times as fast as the real machine.
    Times(f64),
}

impl Pace {
    /// As in 1980.
    pub const REAL: Pace = Pace::Times(1.0);
}

impl Machine {
    /// How fast programs run.
    pub fn pace(&self) -> Pace {
        self.pace
    }

    /// Sets how fast programs run.
    pub fn set_pace(&mut self, pace: Pace) {
        self.pace = pace;
    }

    /// Starts the program, as `RUN` or a DEF key does. A missing target shows as an error.
    pub fn start(&mut self, start: Start) {
        if let Err(fault) = self.basic.start(start) {
            return self.fail(fault, None);
        }
        (self.state, self.ahead, self.last_typed, self.debugging) =
            (State::Running, None, None, false);
        self.chained_from = None;
        self.emit(Event::Started);
    }

    /// Lets `time` pass, and works until the next event or for a small slice of the program.
    /// Call it again at once while the activity is [`Activity::Working`].
    pub fn advance(&mut self, time: Duration) {
        self.credit = self.credit.min(MAX_CREDIT).saturating_add(time);
        let deadline = self.basic.meter().statements() + SLICE;
        loop {
            match &mut self.state {
                State::Running => self.work(),
                State::Holding(left, _) if *left <= self.credit => {
                    self.credit -= *left;
                    self.state = State::Running;
                }
                State::Holding(left, _) => return *left -= std::mem::take(&mut self.credit),
                _ => {
                    self.credit = Duration::ZERO;
                    if self.take_typed_ahead().is_none() {
                        return;
                    }
                }
            }
            let is_spent = self.basic.meter().statements() >= deadline || self.basic.is_at_limit();
            if self.has_events() || is_spent {
                return;
            }
        }
    }

    /// [`Machine::advance`] for a host with no clock: any pause is over at once. Says whether
    /// there was anything to do, so a loop on it ends when the machine needs a key or the tape.
    pub fn hurry(&mut self) -> bool {
        match self.activity() {
            Activity::Working => self.advance(Duration::ZERO),
            Activity::Holding(left) => self.advance(left),
            _ => return false,
        }
        true
    }

    /// Goes on from a `PRINT`, as ENTER would but ahead of any keys that wait. Says whether the
    /// program was at one.
    pub fn leave_print(&mut self) -> bool {
        let is_at_print = matches!(self.state, State::Showing(_));
        if is_at_print {
            self.state = State::Running;
        }
        is_at_print
    }

    fn work(&mut self) {
        self.print_waits = false;
        if let Some(stop) = self.ahead.take() {
            return self.act_on(stop);
        }
        if let Some(line) = self.chained_from.take() {
            return self.emit(Event::Stepped(line));
        }
        let before = self.basic.meter().time();
        let budget = if self.pace == Pace::Full { SLICE } else { 1 };
        let stop = if self.debugging || self.tracing {
            self.basic.step(budget)
        } else {
            self.basic.run(budget)
        };
        if let Pace::Times(factor) = self.pace {
            let seconds = (self.basic.meter().time() - before).as_secs_f64() / factor;
            self.state = State::Holding(
                Duration::try_from_secs_f64(seconds).unwrap_or_default(),
                None,
            );
            self.ahead = Some(stop);
        } else {
            self.credit = Duration::ZERO;
            self.act_on(stop);
        }
    }

    fn act_on(&mut self, stop: Stop) {
        let printing = self.is_printing();
        match stop {
            Stop::Print(output) | Stop::Typed(output) if printing => self.print(output.paper()),
            Stop::Print(output) => {
                (self.state, self.print_waits) = (State::Showing(output.clone()), true);
                self.emit(Event::Print(output));
            }
            Stop::Pause(output) => {
                self.state = State::Holding(PAUSE_LENGTH, Some(output.clone()));
                self.emit(Event::Pause(output));
            }
            Stop::Typed(output) => {
                self.last_typed = Some(output.clone())
                    .filter(|line| !tail(line).is_empty())
                    .or(self.last_typed.take());
                self.emit(Event::Typed(output));
            }
            Stop::Beep(count) => {
                self.state = State::Holding(BEEP_LENGTH * count, None);
                self.emit(Event::Beep(count));
            }
            Stop::Input(prompt) => {
                self.state = State::Editing(self.new_entry(Purpose::Answer(prompt)));
                self.emit(Event::Asked);
            }
            Stop::Warning(fault) => self.emit(Event::Warning(fault)),
            Stop::Tape(command) => {
                if self.tracing && matches!(command, TapeCommand::Chain(..)) {
                    self.chained_from = self.current_line_number();
                }
                if let Err(fault) = self.tape_statement(command, true) {
                    self.abort(fault);
                }
            }
            Stop::Stepped(line) => {
                if self.debugging {
                    self.state = State::Stepped(line);
                }
                self.emit(Event::Stepped(line));
            }
            Stop::Break(line) => self.break_at(line),
            Stop::Error(fault) => self.fail(fault, None),
            Stop::End => {
                // The teletype does not wait, so its last line stays to be read.
                let last = self.last_typed.take();
                self.state = last.map_or(State::Ready, |line| State::Message(tail(&line)));
                self.emit(Event::Ended);
            }
            _ => {}
        }
    }

    pub(crate) fn abort(&mut self, fault: Fault) {
        let fault = self.basic.abort(fault);
        self.fail(fault, None);
    }

    /// ON: breaks a program that is running or waiting, and otherwise clears the display.
    pub(crate) fn interrupt(&mut self) {
        self.print_waits = false;
        // At a break or the prompt it resets, as switching on does, so CONT cannot go on.
        if matches!(self.state, State::Break(_) | State::Ready | State::Off) {
            self.basic.end();
            self.ahead = None;
        }
        let in_program = match &self.state {
            State::Tape(job) => job.in_program,
            State::Showing(_) | State::Stepped(_) => true,
            state => state.is_busy() || state.question().is_some(),
        };
        if let State::Tape(job) = std::mem::take(&mut self.state) {
            // CONT takes up the statement again.
            self.ahead = job
                .statement
                .filter(|_| in_program)
                .map(Stop::Tape)
                .or(self.ahead.take());
        }
        if let Some(line) = self.current_line_number().filter(|_| in_program) {
            self.break_at(line);
        }
    }

    fn current_line_number(&self) -> Option<LineNumber> {
        Some(self.basic.program().lines()[self.basic.current_line()?].number())
    }

    fn break_at(&mut self, line: LineNumber) {
        self.last_listed = self.basic.current_line().unwrap_or(self.last_listed);
        self.state = State::Break(line);
        self.emit(Event::Break(line));
    }

    /// ↓ in RUN or DEF mode: runs the rest of a halted line, or else the next.
    // Assumed: an INPUT first takes its answer.
    pub(crate) fn step_line(&mut self) {
        match &self.state {
            State::Editing(_) if self.question().is_some() => self.enter(),
            State::Editing(_) => return,
            _ => _ = self.resume(),
        }
        self.debugging |= matches!(self.state, State::Running);
    }

    /// `CONT`.
    pub(crate) fn resume(&mut self) -> Result<(), Fault> {
        if self.ahead.is_none() {
            self.basic.can_continue()?;
        }
        (self.state, self.debugging) = (State::Running, false);
        Ok(())
    }
}
