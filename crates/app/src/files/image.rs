//! The bare bytes of a program, reserve memory or a data file. They have no mark, and tools name
//! them as they like, so their shape decides.

use pc1211_basic::{ImageError, Line, Program};
use pc1211_machine::data_text::MAX_CELLS;
use pc1211_machine::{Reserve, data};
use pc1211_tape::Cell;

/// The size of the largest file on tape.
pub const MAX_BYTES: usize = 8 * MAX_CELLS;

/// Pocket Tools can end an image with `FF`, and a tape's body ends with `F0`.
pub fn without_end_mark(mut image: &[u8]) -> &[u8] {
    while let [rest @ .., 0xFF | 0xF0] = image {
        image = rest;
    }
    image
}

/// Whether the bytes are surely a program or reserve memory. No text has their shape.
pub fn is_image(bytes: &[u8]) -> bool {
    program(bytes).is_some() || reserve(bytes).is_some_and(|it| it.entries().next().is_some())
}

pub fn program(bytes: &[u8]) -> Option<Program> {
    let program = Program::from_image(without_end_mark(bytes)).ok();
    program.filter(|program| !program.lines().is_empty())
}

pub fn reserve(bytes: &[u8]) -> Option<Reserve> {
    let image = without_end_mark(bytes);
    let reserve = Reserve::from_image(image).ok();
    reserve.filter(|reserve| reserve.to_image() == image)
}

/// The cells, if the first that is not 0 has a value, or if half of all such have.
pub fn cells(bytes: &[u8]) -> Option<Vec<Cell>> {
    let (cells, rest) = bytes.as_chunks();
    let is_whole = (1..=MAX_CELLS).contains(&cells.len()) && without_end_mark(rest).is_empty();
    let cells = Vec::from_iter(cells.iter().copied().map(Cell::from_bytes));
    let filled = cells.iter().filter(|&&cell| cell != Cell::default());
    let has_value = Vec::from_iter(filled.map(|&cell| data::value(cell).is_some()));
    let values = has_value.iter().filter(|&&has| has).count();
    let is_plausible = has_value.first() == Some(&true) || 2 * values >= has_value.len();
    (is_whole && is_plausible).then_some(cells)
}

/// Whether the bytes are data, or a SHARP's program of some kind, unless they prove to be text.
pub fn is_likely_image(bytes: &[u8]) -> bool {
    let is_blank = bytes.iter().all(|&byte| byte == 0);
    let has_lines = Line::from_image(bytes, 0).is_ok() || has_sharp_lines(without_end_mark(bytes));
    has_lines || !is_blank && cells(bytes).is_some()
}

/// Why the bytes are no program, as far as their shape tells.
pub fn refusal(bytes: &[u8]) -> String {
    let image = without_end_mark(bytes);
    let first_line = Line::from_image(image, 0);
    let is_foreign = matches!(
        first_line,
        Err(ImageError::NoLine(_) | ImageError::NoToken(..))
    );
    let cause = match Program::from_image(image) {
        Err(error @ ImageError::NoToken(..)) if has_sharp_lines(image) => {
            format!("{error}; it is damaged, or for a later SHARP such as the PC-1245 or PC-1251")
        }
        Err(error) if !is_foreign => error.to_string(),
        _ => "its bytes are neither lines, reserve keys nor cells, and may be another machine's"
            .into(),
    };
    format!("this is not a PC-1211 program: {cause}")
}

/// The PC-1245 and PC-1251 number and end their lines as the PC-1211 does, but have more tokens.
fn has_sharp_lines(mut image: &[u8]) -> bool {
    while let [0xE0..=0xE9, _, rest @ ..] = image {
        match rest.iter().position(|&byte| byte == 0) {
            Some(end) if end + 1 == rest.len() => return true,
            Some(end) => image = &rest[end + 1..],
            None => break,
        }
    }
    false
}
