//! The machine's parts, and what a host can do to it besides pressing keys.

use std::collections::VecDeque;
use std::sync::Arc;
use std::time::Duration;

use pc1211_basic::{Fault, Interpreter, LineNumber, Model, Output, Program, Prompt, Stop, Token};

use crate::state::{Draft, State};
use crate::{Activity, Event, Input, Pace, ProgramText, Reserve};

/// Events beyond this many that the host has not taken are dropped, oldest first.
const MAX_EVENTS: usize = 100_000;

/// What the MODE key cycles through.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Mode {
    /// Like RUN, and SHFT with a key starts the line with that label.
    Def,
    /// Calculating and running programs.
    #[default]
    Run,
    /// Writing programs.
    Pro,
    /// Writing shorthands.
    Reserve,
}

#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) enum Printer {
    #[default]
    Off,
    /// Switched on, and waiting for ON to be pressed twice.
    Ready,
    Printing,
}

/// A pocket computer.
#[derive(Clone)]
pub struct Machine {
    pub(crate) basic: Interpreter,
    pub(crate) text: Option<Arc<ProgramText>>,
    pub(crate) reserve: Reserve,
    pub(crate) mode: Mode,
    pub(crate) state: State,
    pub(crate) printer: Printer,

    pub(crate) shift: bool,
    pub(crate) last_key_was_on: bool,
    pub(crate) typed_ahead: VecDeque<Input>,
    pub(crate) last_calculation: Vec<Token>,
    /// The index of the line that ↑ and ↓ start from.
    pub(crate) last_listed: usize,

    pub(crate) pace: Pace,
    /// Time that has passed and is not yet spent.
    pub(crate) credit: Duration,
    /// Where the interpreter has got to, while the real machine would still be on its way there.
    pub(crate) ahead: Option<Stop>,
    /// Whether a `PRINT` still waits for ENTER, though a calculation may have taken the display.
    pub(crate) print_waits: bool,
    pub(crate) debugging: bool,
    pub(crate) tracing: bool,
    /// The line that `CHAIN` is leaving, which the interpreter forgets with its program.
    pub(crate) chained_from: Option<LineNumber>,
    /// The teletype's last line in this run.
    pub(crate) last_typed: Option<Output>,

    events: VecDeque<Event>,
}

impl Machine {
    /// A new machine, switched on, in RUN mode.
    pub fn new(model: Model) -> Machine {
        Machine {
            basic: Interpreter::new(model),
            text: None,
            reserve: Reserve::default(),
            mode: Mode::default(),
            state: State::default(),
            printer: Printer::default(),
            shift: false,
            last_key_was_on: false,
            typed_ahead: VecDeque::new(),
            last_calculation: Vec::new(),
            last_listed: 0,
            pace: Pace::default(),
            credit: Duration::ZERO,
            ahead: None,
            print_waits: false,
            debugging: false,
            tracing: false,
            chained_from: None,
            last_typed: None,
            events: VecDeque::new(),
        }
    }

    /// A machine of the given model with no program, but with this one's reserve keys and
    /// settings, and with as many of its variables as the model has room for.
    pub fn with_model(&self, model: Model) -> Machine {
        let mut machine = Machine {
            reserve: self.reserve.clone(),
            mode: self.mode,
            printer: self.printer,
            pace: self.pace,
            ..Machine::new(model)
        };
        if model.dialect == self.basic.model().dialect {
            let mut variables = self.basic.variables();
            variables.cells.truncate(machine.basic.cells().len());
            machine
                .basic
                .set_variables(variables)
                .expect("stored values fit the cells they were cut to");
            machine.basic.set_angle(self.basic.angle());
            machine.basic.set_mask(self.basic.mask());
        }
        machine
    }

    /// Replaces the breakpoints. They stop a program as a `STOP` at the start of the line would.
    pub fn set_breakpoints(&mut self, lines: impl IntoIterator<Item = LineNumber>) {
        self.basic.set_breakpoints(lines);
    }

    /// See [`Interpreter::set_statement_limit`].
    pub fn set_statement_limit(&mut self, limit: Option<u64>) {
        self.basic.set_statement_limit(limit);
    }

    /// Its model, program, variables and meter.
    pub fn basic(&self) -> &Interpreter {
        &self.basic
    }

    /// Replaces the program and shows the prompt. If the program does not fit, nothing changes.
    pub fn load(&mut self, program: Program) -> Result<(), Fault> {
        self.basic.load(program)?;
        (self.state, self.ahead, self.last_listed) = (State::Ready, None, 0);
        self.print_waits = false;
        Ok(())
    }

    /// Its reserve memory.
    pub fn reserve(&self) -> &Reserve {
        &self.reserve
    }

    /// Replaces reserve memory.
    pub fn set_reserve(&mut self, reserve: Reserve) {
        self.reserve = reserve;
    }

    /// The mode it is in.
    pub fn mode(&self) -> Mode {
        self.mode
    }

    /// Goes to a mode and shows the prompt, as the MODE key does.
    pub fn set_mode(&mut self, mode: Mode) {
        (self.mode, self.state, self.print_waits) = (mode, State::Ready, false);
    }

    /// Moves the printer's power switch. With it on, pressing ON twice sends `PRINT` and `LIST`
    /// to paper.
    pub fn set_printer(&mut self, on: bool) {
        self.printer = if on { Printer::Ready } else { Printer::Off };
    }

    /// Sends `PRINT` and `LIST` to paper, or back to the display, with no need for ON, which would
    /// break a running program.
    pub fn set_printing(&mut self, on: bool) {
        self.printer = if on { Printer::Printing } else { Printer::Off };
    }

    /// Asks for an [`Event::Stepped`] after every line.
    pub fn set_trace(&mut self, on: bool) {
        self.tracing = on;
    }

    /// Gives `RANDOMIZE` something unpredictable, such as the time.
    pub fn seed(&mut self, entropy: u64) {
        self.basic.seed(entropy);
    }

    /// What it needs next.
    pub fn activity(&self) -> Activity {
        match &self.state {
            State::Running => Activity::Working,
            State::Holding(left, _) if *left <= self.credit => Activity::Working,
            State::Holding(left, _) => Activity::Holding(*left - self.credit),
            State::Tape(_) => Activity::Tape,
            _ if !self.typed_ahead.is_empty() => Activity::Working,
            State::Showing(_) => Activity::Showing,
            state if state.question().is_some() => Activity::Asking,
            _ => Activity::Idle,
        }
    }

    /// What a waiting `INPUT` asks.
    pub fn question(&self) -> Option<&Prompt> {
        self.state.question()
    }

    /// Whether a program is running, and waits for no key.
    pub fn is_running(&self) -> bool {
        matches!(self.state, State::Running | State::Holding(..))
    }

    /// Whether it is switched off.
    pub fn is_off(&self) -> bool {
        matches!(self.state, State::Off)
    }

    /// Whether `PRINT` and `LIST` go to paper.
    pub fn is_printing(&self) -> bool {
        self.printer == Printer::Printing
    }

    /// The error that the display shows.
    pub fn fault(&self) -> Option<&Fault> {
        match &self.state {
            State::Error(fault, _) => Some(fault),
            _ => None,
        }
    }

    /// The command, calculation or program line that is being typed.
    pub fn entry(&self) -> Option<String> {
        match &self.state {
            State::Editing(entry) => entry.command(),
            _ => None,
        }
    }

    /// What was typed, if the display shows an error in a command or a calculation.
    pub fn failed_entry(&self) -> Option<String> {
        match &self.state {
            State::Error(_, Some(entry)) => entry.command(),
            _ => None,
        }
    }

    /// Takes over the command, line or shorthand that is half typed on another machine.
    pub fn keep_entry_of(&mut self, other: &Machine) {
        if matches!(other.state, State::Editing(_)) && other.question().is_none() {
            self.state = other.state.clone();
        }
    }

    /// The index of the line that was last listed, stored or stopped in: where ↑ and ↓ start.
    pub fn listed_line(&self) -> usize {
        self.last_listed
    }

    /// The oldest event not yet taken.
    pub fn next_event(&mut self) -> Option<Event> {
        self.events.pop_front()
    }

    pub(crate) fn has_events(&self) -> bool {
        !self.events.is_empty()
    }

    pub(crate) fn emit(&mut self, event: Event) {
        if self.events.len() == MAX_EVENTS {
            self.events.pop_front();
        }
        self.events.push_back(event);
    }

    pub(crate) fn print(&mut self, lines: Vec<String>) {
        lines
            .into_iter()
            .for_each(|line| self.emit(Event::Paper(line.trim_end().to_owned())));
    }

    /// Shows an error. ◀ and ▶ then bring back the entry.
    pub(crate) fn fail(&mut self, fault: Fault, entry: Option<Draft>) {
        self.last_listed = fault.line_index().unwrap_or(self.last_listed);
        self.emit(Event::Failed(fault.clone()));
        self.state = State::Error(fault, entry);
    }
}
