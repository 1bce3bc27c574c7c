//! Syntax trees to instructions, once for each change of the program.

pub(crate) mod cost;
mod expression;
mod fuse;
mod input_output;
mod link;
pub(crate) mod op;
mod statement;

use std::collections::BTreeSet;
use std::mem;
use std::sync::Arc;

use link::{Destination, Link};
use op::{Address, Effect, Instruction, Op, Register};

use crate::arrays::Declarations;
use crate::fault::Span;
use crate::line_index::LineIndex;
use crate::syntax::{self, Datum, LoopEnds, Statement};
use crate::{Decimal, LineNumber, Model, Program, Value, highest_cell};

/// The index of [`Effect::Breakpoint`] among the effects.
const BREAKPOINT: u32 = 0;

/// Where an instruction came from.
#[derive(Clone, Debug)]
pub(crate) struct Origin {
    /// The line's index; past the last for what is not part of a line.
    pub line: usize,
    pub span: Span,
}

/// A `DEF FN`, which is compiled as a subroutine.
#[derive(Clone, Copy)]
struct UserFunction {
    parameter: Option<Register>,
    result: Register,
    entry: Option<Address>,
}

/// A compiled program.
#[derive(Clone, Default)]
pub(crate) struct Code {
    pub instructions: Vec<Instruction>,
    /// A copy of them in which each breakpoint hands over. None while there is no breakpoint.
    pub with_breakpoints: Option<Vec<Instruction>>,
    /// How many statements the program has, and so the most that can run between two jumps.
    pub statements: u64,
    pub origins: Vec<Origin>,
    /// Shared, since `AREAD` compiles what was typed onto this list while it is being performed.
    pub effects: Vec<Arc<Effect>>,
    /// Where each line starts, and last where the program ends.
    pub line_starts: Vec<Address>,
    pub line_index: LineIndex,
    /// Every `DATA` item.
    pub data: Vec<Datum>,
    pub declarations: Declarations,
    functions: [Option<UserFunction>; 26],
}

impl Code {
    /// Compiles a program. Its constants and intermediate results are added to `registers`.
    pub fn compile(program: &Program, model: &Model, registers: &mut Vec<Value>) -> Code {
        let mut code = Code {
            effects: vec![Effect::Breakpoint.into()],
            line_index: LineIndex::new(program),
            ..Code::default()
        };
        let mut compiler = Compiler::new(&mut code, program, model, registers);
        let lines = syntax::parse_program(program, model);
        compiler.loop_ends = LoopEnds::new(&lines);
        for statement in lines.iter().flatten().flatten() {
            compiler.declare(&statement.node);
        }
        for (index, statements) in lines.into_iter().enumerate() {
            compiler.origin.line = index;
            let start = compiler.here();
            compiler.code.line_starts.push(start);
            compiler.line(statements);
            if compiler.here() == start {
                compiler.emit(Op::Nothing);
            }
        }
        compiler.origin.line = program.lines().len();
        compiler.code.line_starts.push(compiler.here());
        compiler.finish();
        let counts = code.instructions.iter().map(|each| each.statements);
        code.statements = counts.map(u64::from).sum();
        code
    }

    /// Puts a breakpoint on every line that has one of these numbers, and on no other.
    pub fn set_breakpoints(&mut self, program: &Program, numbers: &BTreeSet<LineNumber>) {
        self.with_breakpoints = None;
        for (line, &start) in program.lines().iter().zip(&self.line_starts) {
            if numbers.contains(&line.number()) {
                let copy = || self.instructions.clone();
                self.with_breakpoints.get_or_insert_with(copy)[start as usize] = Instruction {
                    op: Op::Effect(BREAKPOINT),
                    millis: 0,
                    statements: 0,
                };
            }
        }
    }

    /// Compiles statements from the keyboard after the program, until [`Code::truncate`].
    pub fn append(
        &mut self,
        statements: &[Statement],
        program: &Program,
        model: &Model,
        registers: &mut Vec<Value>,
    ) {
        let mut compiler = Compiler::new(self, program, model, registers);
        statements
            .iter()
            .for_each(|statement| compiler.statement(statement));
        compiler.finish();
    }

    pub fn truncate(&mut self, instructions: usize, effects: usize) {
        self.instructions.truncate(instructions);
        self.origins.truncate(instructions);
        self.effects.truncate(effects);
    }
}

struct Compiler<'a> {
    code: &'a mut Code,
    program: &'a Program,
    model: &'a Model,
    registers: &'a mut Vec<Value>,
    highest_cell: usize,
    /// Where a fault in the next instruction is placed.
    origin: Origin,
    at_statement_start: bool,
    links: Vec<Link>,
    /// The teletype's `FOR`s that still look for their `NEXT`: each one's cell and link.
    open_loops: Vec<(Register, usize)>,
    loop_ends: LoopEnds,
    /// Inside a `DEF FN`: the cell that names its parameter, and where the argument is.
    parameter: Option<(usize, Register)>,
}

impl<'a> Compiler<'a> {
    fn new(
        code: &'a mut Code,
        program: &'a Program,
        model: &'a Model,
        registers: &'a mut Vec<Value>,
    ) -> Self {
        Compiler {
            code,
            program,
            model,
            registers,
            highest_cell: highest_cell(model, program.steps()),
            origin: Origin {
                line: program.lines().len(),
                span: 0..0,
            },
            at_statement_start: false,
            links: Vec::new(),
            open_loops: Vec::new(),
            loop_ends: LoopEnds::default(),
            parameter: None,
        }
    }

    fn here(&self) -> Address {
        self.code.instructions.len() as Address
    }

    fn blame(&mut self, span: &Span) -> &mut Self {
        self.origin.span = span.clone();
        self
    }

    fn emit(&mut self, op: Op) {
        let millis = cost::of_op(&op);
        if let Some(last) = self.code.instructions.last_mut()
            && let Some(fused) = fuse::fuse(last.op, op)
        {
            (last.op, last.millis) = (fused, last.millis + millis);
        } else {
            self.emit_costing(op, millis);
        }
    }

    fn emit_costing(&mut self, op: Op, millis: u16) {
        let statements = u8::from(mem::take(&mut self.at_statement_start));
        let millis = millis + u16::from(statements) * cost::STATEMENT;
        self.code.instructions.push(Instruction {
            op,
            millis,
            statements,
        });
        self.code.origins.push(self.origin.clone());
    }

    fn effect(&mut self, effect: Effect) {
        self.emit_costing(
            Op::Effect(self.code.effects.len() as u32),
            cost::of_effect(&effect),
        );
        self.code.effects.push(effect.into());
    }

    /// Emits a jump whose address is filled in when all lines are known.
    fn emit_linked(&mut self, op: Op, destination: Destination) {
        self.links.push(Link {
            from: self.here(),
            destination,
        });
        self.emit(op);
    }

    fn constant(&mut self, number: Decimal) -> Register {
        self.registers.push(Value::Number(number));
        (self.registers.len() - 1) as Register
    }

    /// Every intermediate result has a register of its own, so none is ever overwritten too soon.
    fn temporary(&mut self) -> Register {
        self.constant(Decimal::ZERO)
    }
}
