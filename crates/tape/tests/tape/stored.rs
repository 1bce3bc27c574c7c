//! Tapes that earlier releases wrote stay readable. Never change these files; add new ones.

use pc1211_tape::{Cell, Content, File};

use crate::support::*;

/// The files on `stored/0.1.wav`. To keep it small it was appended to at 11 kHz in 8 bits, and its
/// leads and its pause were shortened.
fn files_of_0_1() -> [File; 3] {
    let line = |number: u8| [0xE0, number, 0xC1, 0x12, 0x58, 0x59, 0x12, 0x1C, 0x51, 0];
    let cells = vec![
        Cell::from_number(-25, -3).unwrap(),
        Cell::from_text(&letters("TEXT")),
    ];
    [
        Content::Program(
            (1..=9)
                .flat_map(line)
                .take(79)
                .chain([0x52, 0x53, 0])
                .collect(),
        ),
        Content::Reserve([[0xE1, 0xA0].as_slice(), &[0; 46]].concat()),
        Content::Data(cells),
    ]
    .map(file)
}

#[test]
fn a_tape_from_release_0_1() {
    assert_eq!(read_sound(include_bytes!("stored/0.1.wav")), files_of_0_1());
}
