//! Runs a program. It never blocks: it returns why it stopped.

mod effects;
mod exceptions;
mod input;
mod kernel;
mod keyboard;
mod loops;
mod memory;
mod run;

use std::collections::{BTreeSet, VecDeque};
use std::time::Duration;

use input::OpenQuestion;
use kernel::Processor;
pub(crate) use kernel::cell;
pub(crate) use loops::{Loop, Loops, pocket_bound, pocket_step};

use crate::compile::Code;
use crate::compile::op::Address;
use crate::output::Field;
use crate::teletype::Teletype;
use crate::{Angle, Dialect, LineNumber, Mask, Model, Program, Stop, Token, Value, highest_cell};

/// How a program is started.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Start {
    /// `RUN`, from the top or from a line number or label. It cancels the mask.
    Run(Option<Value>),
    /// A key in DEF mode: from a label, keeping the mask, and offering the display to `AREAD`.
    Defined(crate::Text, Shown),
}

/// What is on the display at a DEF start.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Shown {
    /// Something typed and not entered.
    Entry(String),
    /// A result, or [`Value::ZERO`] for nothing.
    Value(Value),
}

/// The work that programs have done on an interpreter.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Meter {
    statements: u64,
    millis: u64,
}

impl Meter {
    /// Statements begun. `IF` is one and what it guards is another, except that an `IF … GOTO` to
    /// a fixed line, with nothing after it, is one in all. Each call of a `DEF FN` counts as one.
    pub fn statements(&self) -> u64 {
        self.statements
    }

    /// What the real machine would have taken, apart from the length of pauses and beeps.
    pub fn time(&self) -> Duration {
        Duration::from_millis(self.millis)
    }
}

/// Program memory, variables, and the state of a run.
#[derive(Clone)]
pub struct Interpreter {
    model: Model,
    program: Program,
    /// None since the program last changed.
    code: Option<Box<Code>>,
    processor: Processor,
    strings: [Vec<Token>; 26],
    mask: Option<Mask>,
    /// What `RANDOMIZE` mixes into the seed.
    entropy: u64,
    statement_limit: Option<u64>,
    breakpoints: BTreeSet<LineNumber>,
    run: Run,
}

/// The state that lasts for one run.
#[derive(Clone, Default)]
struct Run {
    /// Whether there is something to go on with.
    alive: bool,
    /// The instruction that faults and `current_line` refer to.
    at: Address,
    /// While stepping, the line that has been entered and not yet reported.
    stepping: Option<usize>,
    /// Whether the statement limit caused the last stop.
    at_limit: bool,
    /// Whether the breakpoint on the next instruction has been reported.
    past_breakpoint: bool,
    /// A stop that waits behind the teletype's last lines.
    deferred: Option<Stop>,
    question: Option<OpenQuestion>,
    /// What `AREAD` may take, and the count of statements at which it is the first.
    offer: Option<(Shown, u64)>,
    /// Strings from `INPUT`, `AREAD` or `READ` that wait to be assigned.
    received: VecDeque<Vec<Token>>,
    next_datum: usize,
    random: u64,
    fields: Vec<Field>,
    teletype: Teletype,
}

impl Interpreter {
    /// An interpreter with empty memory.
    pub fn new(model: Model) -> Interpreter {
        let highest_cell = highest_cell(&model, 0);
        let processor = Processor {
            registers: vec![Value::ZERO; highest_cell + 1],
            highest_cell,
            arrays: Default::default(),
            angle: if model.dialect == Dialect::Pocket {
                Angle::Degree
            } else {
                Angle::Radian
            },
            next: 0,
            loops: Default::default(),
            calls: Vec::new(),
            meter: Meter::default(),
        };
        Interpreter {
            model,
            program: Program::default(),
            code: None,
            processor,
            strings: Default::default(),
            mask: None,
            entropy: 0,
            statement_limit: None,
            breakpoints: BTreeSet::new(),
            run: Run::default(),
        }
    }

    /// The machine it behaves as.
    pub fn model(&self) -> &Model {
        &self.model
    }

    /// The work done so far.
    pub fn meter(&self) -> Meter {
        self.processor.meter
    }

    /// The angle mode.
    pub fn angle(&self) -> Angle {
        self.processor.angle
    }

    /// Sets the angle mode.
    pub fn set_angle(&mut self, angle: Angle) {
        self.processor.angle = angle;
    }

    /// The `USING` mask in force.
    pub fn mask(&self) -> Option<Mask> {
        self.mask
    }

    /// Sets or cancels the `USING` mask.
    pub fn set_mask(&mut self, mask: Option<Mask>) {
        self.mask = mask;
    }

    /// Gives `RANDOMIZE` something unpredictable, such as the time. Without it, runs repeat.
    pub fn seed(&mut self, entropy: u64) {
        self.entropy = entropy;
    }
}
