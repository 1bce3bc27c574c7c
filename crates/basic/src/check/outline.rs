//! What holds for a program as a whole, however it runs.

use std::collections::HashMap;

use crate::arrays::Declarations;
use crate::fault::{Cause, Span};
use crate::line_index::LineIndex;
use crate::syntax::*;
use crate::{Dialect, Fault, Model, Program, Value, highest_cell};

/// A statement, or its fault, and the index of its line.
pub(super) struct Located {
    pub line: usize,
    pub parsed: Result<Spanned<Statement>, Fault>,
}

pub(super) struct Outline<'a> {
    pub program: &'a Program,
    pub model: &'a Model,
    pub highest_cell: usize,
    pub statements: Vec<Located>,
    /// The index of each line's first statement, and last the number of statements.
    pub line_starts: Vec<usize>,
    /// For each statement, whether a run can come to it other than from the one before.
    pub joins: Vec<bool>,
    pub loop_ends: LoopEnds,
    pub arrays: Declarations,
    /// Arrays whose bounds are known only when the program runs.
    pub computed_arrays: [bool; 26],
    /// For each `DEF FN`, whether it has a parameter.
    pub functions: [Option<bool>; 26],
    pub data: Vec<Datum>,
    pub has_gosub: bool,
    /// The first statement of each line with a label. A run can start there, and a program that
    /// is loaded beside this one can call it.
    pub labels: Vec<usize>,
    /// A statement that does not parse may have been meant as a `GOSUB` or as `DATA`.
    pub has_syntax_fault: bool,
    line_index: LineIndex,
}

impl<'a> Outline<'a> {
    pub fn new(program: &'a Program, model: &'a Model) -> Self {
        let lines = parse_program(program, model);
        let mut outline = Outline {
            program,
            model,
            highest_cell: highest_cell(model, program.steps()),
            statements: Vec::new(),
            line_starts: vec![0],
            joins: Vec::new(),
            loop_ends: LoopEnds::new(&lines),
            arrays: Declarations::default(),
            computed_arrays: [false; 26],
            functions: [None; 26],
            data: Vec::new(),
            has_gosub: false,
            labels: Vec::new(),
            has_syntax_fault: lines.iter().flatten().any(Result::is_err),
            line_index: LineIndex::new(program),
        };
        for (line, statements) in lines.into_iter().enumerate() {
            if program.lines()[line].label().is_some() {
                outline.labels.push(outline.statements.len());
            }
            statements
                .iter()
                .flatten()
                .for_each(|statement| outline.declare(&statement.node));
            let located = statements
                .into_iter()
                .map(|parsed| Located { line, parsed });
            outline.statements.extend(located);
            outline.line_starts.push(outline.statements.len());
        }
        outline.joins = outline.find_joins();
        outline
    }

    /// Each statement that parses, with the index of its line.
    pub fn sound_statements(&self) -> impl Iterator<Item = (usize, &Spanned<Statement>)> {
        (self.statements.iter()).filter_map(|it| Some((it.line, it.parsed.as_ref().ok()?)))
    }

    /// The statement that the line at index `from` reaches by a jump to `target`.
    pub fn find(&self, target: Value, from: usize) -> Result<usize, Cause> {
        Ok(self.line_starts[self.line_index.find(self.program, target, from)?])
    }

    pub fn fault(&self, line: usize, span: Span, cause: Cause) -> Fault {
        let line = Some((line, self.program.lines()[line].number()));
        Fault { cause, line, span }
    }

    fn declare(&mut self, statement: &Statement) {
        self.arrays.note(statement);
        match statement {
            Statement::Gosub(_) => self.has_gosub = true,
            Statement::Data(items) => self.data.extend_from_slice(items),
            Statement::Define(name, parameter, _) => {
                self.functions[name.index()].get_or_insert(parameter.is_some());
            }
            Statement::Dim(arrays) => {
                for Spanned { node, .. } in arrays {
                    let fixed = self.arrays.bounds[node.array.index()];
                    self.computed_arrays[node.array.index()] |=
                        node.constant().is_none_or(|bounds| Some(bounds) != fixed);
                }
            }
            _ => {}
        }
    }

    fn find_joins(&self) -> Vec<bool> {
        let is_pocket = self.model.dialect == Dialect::Pocket;
        let mut joins = vec![false; self.statements.len() + 1];
        let mut has_computed_jump = false;
        // On the teletype, how many `FOR`s on each cell would skip to the end of its next `NEXT`.
        let mut open_loops = HashMap::new();
        for (index, Located { line, parsed }) in self.statements.iter().enumerate() {
            let mut jump_to = |target| {
                if let Ok(statement) = self.find(target, *line) {
                    joins[statement] = true;
                }
            };
            let Ok(Spanned { node, .. }) = parsed else {
                continue;
            };
            match node {
                Statement::Goto(target) | Statement::Gosub(target) => match target.constant() {
                    Some(target) => jump_to(target),
                    None => has_computed_jump = true,
                },
                Statement::On(_, lines) => lines
                    .iter()
                    .for_each(|line| jump_to(Value::Number(line.node))),
                Statement::If(_) => joins[self.line_starts[line + 1]] = true,
                Statement::Input(_) if is_pocket => joins[self.line_starts[line + 1]] = true,
                Statement::For(head) if !is_pocket => {
                    *open_loops.entry(head.counter.node.variable()).or_insert(0) += 1
                }
                Statement::Next(counter) => {
                    joins[index + 1] |= open_loops.remove(&counter.node.variable()) > Some(1)
                }
                _ => {}
            }
        }
        for (line, &start) in self.program.lines().iter().zip(&self.line_starts) {
            joins[start] |= has_computed_jump || line.label().is_some();
        }
        joins
    }
}
