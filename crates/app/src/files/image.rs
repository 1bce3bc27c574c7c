//! The bare bytes of a program, reserve memory or a data file. They have no mark, and tools name
//! them as they like, so their shape decides.

use pc1211_basic::{ImageError, Line, Program};
use pc1211_machine::data_text::MAX_CELLS;
use pc1211_machine::{Reserve, data};
use pc1211_tape::Cell;

/// The size of the largest file on tape.
pub const MAX_BYTES: usize = 8 * MAX_CELLS;
/// `A` to `Z` share no memory with the program, and so never hold its leftover bytes.
const FIXED_CELLS: usize = 26;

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

/// The cells, if they start with a value and leftover bytes are not most of what they hold.
pub fn cells(bytes: &[u8]) -> Option<Vec<Cell>> {
    let (cells, rest) = bytes.as_chunks();
    let cells: Vec<Cell> = cells.iter().copied().map(Cell::from_bytes).collect();
    let is_whole = (1..=MAX_CELLS).contains(&cells.len()) && without_end_mark(rest).is_empty();
    let has_value = |cell: &&Cell| data::value(**cell).is_some();
    let leading = cells.iter().take_while(has_value).count();
    let filled = cells.iter().filter(|&&cell| cell != Cell::default());
    let (values, leftovers): (Vec<Cell>, Vec<Cell>) = filled.partition(has_value);
    let has_fixed_cells = leading >= FIXED_CELLS && !values.is_empty();
    (is_whole && leading > 0 && (has_fixed_cells || values.len() >= leftovers.len()))
        .then_some(cells)
}

/// Whether the bytes start with a line, and so are a SHARP's program of some kind.
pub fn starts_like_program(bytes: &[u8]) -> bool {
    Line::from_image(bytes, 0).is_ok() || has_sharp_lines(without_end_mark(bytes))
}

/// Why the bytes are no program, as far as their shape tells.
pub fn refusal(bytes: &[u8]) -> String {
    let image = without_end_mark(bytes);
    let is_ours = Line::from_image(image, 0).is_ok() || !image.contains(&0);
    let cause = match Program::from_image(image) {
        Err(error @ ImageError::NoToken(..)) if has_sharp_lines(image) => {
            format!("{error}; it is damaged, or for a later SHARP such as the PC-1245 or PC-1251")
        }
        Err(error) if is_ours && starts_line(image) || has_sharp_lines(image) => error.to_string(),
        _ => "its bytes are not laid out as lines, reserve keys or cells, and may be another machine's".into(),
    };
    format!("this is not a PC-1211 program: {cause}")
}

fn starts_line(bytes: &[u8]) -> bool {
    matches!(bytes, [0xE0..=0xE9, low, ..] if low >> 4 < 10 && low & 0xF < 10)
}

/// The PC-1245 and PC-1251 number and end their lines as the PC-1211 does, but have more tokens.
fn has_sharp_lines(mut image: &[u8]) -> bool {
    while starts_line(image) {
        match image[2..].iter().position(|&byte| byte == 0) {
            Some(length) if length + 3 == image.len() => return true,
            Some(length) => image = &image[length + 3..],
            None => break,
        }
    }
    false
}
