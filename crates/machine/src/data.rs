//! The cells of a data file, as `PRINT#` writes them and `INPUT#` takes them.

use pc1211_basic::{Decimal, Dialect, Text, Token, Value, cell_name};
use pc1211_tape::Cell;

/// The most cells that a message names.
const MAX_NAMED_CELLS: usize = 6;

/// The cell that holds a value. None for a number of more than 10 digits.
pub(crate) fn to_cell(value: &Value) -> Option<Cell> {
    match *value {
        Value::Text(text) => Some(Cell::from_text(&bytes(text))),
        Value::Number(number) => {
            let (mantissa, power) = number.parts();
            Cell::from_number(mantissa, power)
        }
    }
}

/// A cell's value. None for bytes left over from a program, which a real machine's unused cells
/// can hold.
pub fn value(cell: Cell) -> Option<Value> {
    if let Some(text) = cell.text() {
        let token = |byte| Token::from_byte(byte).filter(|token| token.is_pocket());
        let tokens = text.into_iter().map(token).collect::<Option<Vec<_>>>()?;
        return Some(Value::Text(Text::new(&tokens)));
    }
    let (mantissa, power) = cell.number()?;
    Decimal::new(mantissa, power).ok().map(Value::Number)
}

/// Names the cells that have no [`value`], if there are any, counting from the subscript `first`.
pub fn leftover_note(cells: &[Cell], first: usize) -> Option<String> {
    let leftovers = (first - 1..).zip(cells).filter(|it| value(*it.1).is_none());
    let mut names: Vec<String> = leftovers
        .map(|(index, _)| cell_name(index, "", Dialect::Pocket))
        .collect();
    let (holds, counts) = match names.len() {
        0 => return None,
        1 => ("holds", "counts"),
        _ => ("hold", "count"),
    };
    if names.len() > MAX_NAMED_CELLS {
        names.splice(MAX_NAMED_CELLS - 1..names.len() - 1, ["…".to_owned()]);
    }
    Some(format!(
        "{} {holds} leftover bytes, which are neither number nor text, and {counts} as 0",
        names.join(", ")
    ))
}

pub(crate) fn bytes(text: Text) -> Vec<u8> {
    text.tokens().iter().map(|token| token.byte()).collect()
}
