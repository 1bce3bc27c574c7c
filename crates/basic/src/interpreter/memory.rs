//! Changing the program and the variables from outside.

use super::{Interpreter, Run};
use crate::fault::Cause;
use crate::{Fault, Line, Program, Value, Variables, highest_cell};

impl Interpreter {
    /// The program in memory.
    pub fn program(&self) -> &Program {
        &self.program
    }

    /// Replaces the program, unless the new one does not fit. Variables stay, but for the cells
    /// that it covers.
    pub fn load(&mut self, program: Program) -> Result<(), Fault> {
        let steps = program.steps();
        if steps > self.model.steps {
            return Err(Cause::ProgramTooLarge(steps, self.model.steps).into());
        }
        let processor = &mut self.processor;
        processor.registers.truncate(processor.highest_cell + 1);
        processor.highest_cell = highest_cell(&self.model, steps);
        processor
            .registers
            .resize(processor.highest_cell + 1, Value::ZERO);
        (self.program, self.code, self.run) = (program, None, Run::default());
        Ok(())
    }

    /// Stores or deletes a line as [`Program::edit`] does, unless it does not fit.
    pub fn edit(&mut self, line: Line) -> Result<usize, Fault> {
        let mut program = self.program.clone();
        let index = program.edit(line);
        self.load(program).map(|()| index)
    }

    /// `CLEAR`: zeroes every variable.
    pub fn clear(&mut self) {
        self.processor.registers[..=self.processor.highest_cell].fill(Value::ZERO);
        self.processor.arrays.by_letter = Default::default();
        self.strings = Default::default();
    }

    /// The cells that exist beside this program, from `A` up.
    pub fn cells(&self) -> &[Value] {
        &self.processor.registers[1..=self.processor.highest_cell]
    }

    /// Fills cells from the subscript `first` up. Nothing changes if a value other than zero
    /// would find no cell.
    pub fn set_cells(&mut self, first: usize, values: &[Value]) -> Result<(), Fault> {
        let highest = self.processor.highest_cell;
        let stored = values.iter().map(|value| match *value {
            Value::Number(number) => number.round().map(Value::Number).map_err(Cause::from),
            text => Ok(text.stored()),
        });
        let values = stored.collect::<Result<Vec<_>, _>>()?;
        let cells = self
            .processor
            .registers
            .get_mut(first.max(1)..=highest)
            .unwrap_or_default();
        let needed = values
            .iter()
            .rposition(|&value| value != Value::ZERO)
            .map_or(0, |last| last + 1);
        if needed > cells.len() {
            let reason = format!(
                "the data needs {needed} cells from A({first}), and the last cell is A({highest})"
            );
            return Err(Fault::no_room(reason));
        }
        cells
            .iter_mut()
            .zip(values)
            .for_each(|(cell, value)| *cell = value);
        Ok(())
    }

    /// A copy of every variable.
    pub fn variables(&self) -> Variables {
        let strings = ('A'..)
            .zip(self.strings.clone())
            .filter(|(_, string)| !string.is_empty());
        let arrays = ('A'..).zip(&self.processor.arrays.by_letter);
        Variables {
            cells: self.cells().to_vec(),
            strings: strings.collect(),
            arrays: arrays
                .filter_map(|(name, array)| Some((name, array.clone()?)))
                .collect(),
        }
    }

    /// Puts back a copy of the variables.
    pub fn set_variables(&mut self, mut variables: Variables) -> Result<(), Fault> {
        variables
            .cells
            .resize(variables.cells.len().max(self.cells().len()), Value::ZERO);
        self.set_cells(1, &variables.cells)?;
        for (index, name) in ('A'..='Z').enumerate() {
            self.strings[index] = variables.strings.remove(&name).unwrap_or_default();
            self.processor.arrays.by_letter[index] = variables.arrays.remove(&name);
        }
        Ok(())
    }
}
