//! The variables as a whole: how many there are, and a copy to save or compare.

use std::collections::BTreeMap;

use crate::fault::Cause;
use crate::syntax::Letter;
use crate::{Array, Decimal, Dialect, Model, Token, Value, show};

/// `A` to `Z`.
pub(crate) const NAMED_CELLS: usize = 26;
const STEPS_PER_CELL: usize = 8;

/// The highest subscript of `A( )` beside a program of this many steps. On the teletype, whose
/// arrays are apart, it is the number of plain variables: `A` to `Z` and `A0` to `Z9`.
pub fn highest_cell(model: &Model, program_steps: usize) -> usize {
    match model.dialect {
        Dialect::Pocket => NAMED_CELLS + model.steps.saturating_sub(program_steps) / STEPS_PER_CELL,
        Dialect::Teletype => NAMED_CELLS * 11,
    }
}

/// The teletype refuses a string that a variable cannot hold, where the pocket computer cuts it.
pub(crate) fn fits_variable(text: &[Token], model: &Model) -> Result<(), Cause> {
    if model.dialect == Dialect::Teletype && text.len() > model.string_length {
        return Err(Cause::StringTooLong(text.len(), model.string_length));
    }
    Ok(())
}

/// A copy of every variable.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Variables {
    /// The cells, from `A` up.
    pub cells: Vec<Value>,
    /// The teletype's string variables that are not empty, by letter.
    pub strings: BTreeMap<char, Vec<Token>>,
    /// The teletype's arrays that exist, by letter.
    pub arrays: BTreeMap<char, Array>,
}

impl Variables {
    /// What differs from an earlier copy, as assignments such as `A(31)=24.`.
    pub fn changes_since(&self, earlier: &Variables, dialect: Dialect) -> Vec<String> {
        let mut changes = Vec::new();
        for (index, value) in self.cells.iter().enumerate() {
            if value != earlier.cells.get(index).unwrap_or(&Value::ZERO) {
                changes.push(match value {
                    Value::Number(number) => format!("{}={number}", cell_name(index, "", dialect)),
                    Value::Text(text) => format!("{}={text:?}", cell_name(index, "$", dialect)),
                });
            }
        }
        for name in 'A'..='Z' {
            let string = self.strings.get(&name);
            if string != earlier.strings.get(&name) {
                changes.push(format!(
                    "{name}$=\"{}\"",
                    show(string.map_or(&[], Vec::as_slice))
                ));
            }
        }
        for (name, array) in &self.arrays {
            let before = earlier
                .arrays
                .get(name)
                .map_or(&[][..], |array| &array.elements);
            for (index, element) in array.elements.iter().enumerate() {
                if element != before.get(index).unwrap_or(&Decimal::ZERO) {
                    changes.push(format!("{}={element}", array.element_name(*name, index)));
                }
            }
        }
        changes
    }
}

impl Array {
    /// The name of the element with this index, such as `M(2,3)`.
    #[doc(hidden)]
    pub fn element_name(&self, letter: char, index: usize) -> String {
        match self.columns {
            Some(columns @ 1..) => format!("{letter}({},{})", index / columns, index % columns),
            _ => format!("{letter}({index})"),
        }
    }
}

/// The name of the cell with this index, with `suffix` after its letter.
#[doc(hidden)]
pub fn cell_name(index: usize, suffix: &str, dialect: Dialect) -> String {
    match (index.checked_sub(NAMED_CELLS), dialect) {
        (None, _) => format!("{}{suffix}", Letter(index as u8).name()),
        (Some(_), Dialect::Pocket) => format!("A{suffix}({})", index + 1),
        (Some(past), Dialect::Teletype) => {
            format!("{}{}", Letter((past / 10 % 26) as u8).name(), past % 10)
        }
    }
}
