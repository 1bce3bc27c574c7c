//! Numbers and text in data cells.

use pc1211_tape::Cell;

#[test]
fn numbers_have_their_known_bytes() {
    for (number, bytes) in [
        ((123_456_789, -8), 0x0009_8765_4321_0000_u64),
        ((-25, -3), 0x0000_0000_0052_8899),
        ((9_876_543_211, 12), 0x0011_2345_6789_0120),
        ((0, 0), 0),
    ] {
        let cell = Cell::from_bytes(bytes.to_be_bytes());
        assert_eq!(Cell::from_number(number.0, number.1), Some(cell));
        assert_eq!(cell.number(), Some(number));
    }
}

#[test]
fn trailing_zeros_are_not_digits() {
    assert_eq!(
        Cell::from_number(5_000_000_000_000_000, 0)
            .unwrap()
            .number(),
        Some((5, 15))
    );
    assert_eq!(Cell::from_number(0, i32::MAX), Some(Cell::default()));
}

#[test]
fn a_number_that_the_machine_cannot_hold_is_refused() {
    for (mantissa, power) in [
        (12_345_678_901, 0),
        (10, 99),
        (1, -100),
        (i64::MIN, 0),
        (10, i32::MAX),
        (1, i32::MIN),
    ] {
        assert_eq!(Cell::from_number(mantissa, power), None);
    }
}

#[test]
fn text_is_no_number() {
    for tokens in [&[][..], &[0x51], &[0x40; 7]] {
        let cell = Cell::from_text(tokens);
        assert_eq!(
            (cell.text().as_deref(), cell.number()),
            (Some(tokens), None)
        );
    }
}

#[test]
fn other_bytes_are_neither() {
    for bytes in [
        u64::MAX,
        0x00A0_0000_0001_0000,
        0x0000_0000_0001_3000,
        0x0000_0000_0001_0005,
        // Scraps of programs: `NEXT I`, `A=1234`, and `PRINT A` with a line that starts with O.
        0xD559_0000_0000_0000,
        0x5134_4142_4344_0000,
        0x0031_0000_0000_0000,
        0xC151_00E0_2051_345F,
    ] {
        let cell = Cell::from_bytes(bytes.to_be_bytes());
        assert_eq!((cell.text(), cell.number()), (None, None));
    }
}
