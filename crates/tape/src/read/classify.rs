//! Tells a program from reserve memory, which have the same kind byte.

use super::body::Body;
use super::layout::Layout;
use crate::format::RESERVE_BYTES;
use crate::{Cell, Content};

/// Tokens lie below this. Line numbers start here, and the codes of reserve keys just above.
const FIRST_LINE_START: u8 = 0xE0;

pub fn content(body: &Body, layout: Layout) -> Content {
    match layout {
        Layout::Data => {
            let cells = body
                .bytes
                .as_chunks()
                .0
                .iter()
                .copied()
                .map(Cell::from_bytes);
            Content::Data(cells.collect())
        }
        Layout::Program if is_reserve(body) => Content::Reserve(body.bytes.clone()),
        Layout::Program => Content::Program(body.bytes.clone()),
    }
}

/// Reserve memory starts with a key, and has `00` only as filling at its end.
fn is_reserve(body: &Body) -> bool {
    let is_intact = |index: &usize| {
        !body
            .damage
            .iter()
            .any(|damage| damage.bytes.contains(index))
    };
    if body.bytes.len() != RESERVE_BYTES || is_one_line(&body.bytes) {
        return false;
    }
    let starts_well = !is_intact(&0) || body.bytes[0] == 0 || body.bytes[0] > FIRST_LINE_START;
    let intact = (0..RESERVE_BYTES)
        .filter(is_intact)
        .map(|index| body.bytes[index]);
    starts_well && intact.skip_while(|&byte| byte != 0).all(|byte| byte == 0)
}

fn is_one_line(bytes: &[u8]) -> bool {
    let [FIRST_LINE_START..=0xE9, number, tokens @ .., 0] = bytes else {
        return false;
    };
    number >> 4 < 10
        && number & 0xF < 10
        && tokens
            .iter()
            .all(|token| (1..FIRST_LINE_START).contains(token))
}
