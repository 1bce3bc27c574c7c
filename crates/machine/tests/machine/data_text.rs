//! Data files as text.

use pc1211_basic::Token;
use pc1211_machine::data_text::{read, write};
use pc1211_tape::Cell;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

fn number(mantissa: i64, power: i32) -> Cell {
    Cell::from_number(mantissa, power).unwrap()
}

#[test]
fn cells_have_their_known_rows() {
    let mut cells = vec![
        number(7, 0),
        Cell::from_text(&[0x58, 0x59]),
        number(-25, -3),
        number(1, 21),
    ];
    cells.extend([
        Cell::from_text(&[0x19, 0x12, 0xA0, 0x11]),
        number(-1_234_567_891, -19),
    ]);
    cells.resize(26, Cell::default());
    cells.extend([number(15, -1), Cell::from_text(&[0x51]), Cell::default()]);
    let text = "' Data file\nA=7\nB$=\"HI\"\nC=-0.025\nD=1E21\nE$=\"[PI][12][A0] \"\n\
        F=-1.234567891E-10\nA(27)=1.5\nA$(28)=\"A\"\nA(29)=0\n";
    assert_eq!(write(&cells), text);
    assert_eq!(read(text), Some(Ok(cells)));
}

#[test]
fn rows_are_read_as_people_write_them() {
    let cells = vec![
        number(-15, 2),
        Cell::from_text(&[0x58, 0x11, 0x59]),
        number(5, -1),
    ];
    for text in [
        "A=-1500\nB$=\"H I\"\nC=.5",
        "’ data file \r\r a ( 3 ) = +0.50 ' a half\rb$ = “h i”\rA(1)=−1.5e+3",
        "'Data file\r\nA=-1.5E 03\r\n\tA$(2)=\"H\u{A0}I\"\r\nC=5[E]-1\r\n",
    ] {
        assert_eq!(read(text), Some(Ok(cells.clone())), "{text}");
    }
}

#[test]
fn a_bad_row_is_refused_with_its_place() {
    for (row, part, cause) in [
        ("B=1,5", "1,5", "expected a number"),
        ("B=1 500", "1 500", "expected a number"),
        ("B=1+2", "1+2", "expected a number"),
        ("B=1:C=2", "1:C=2", "expected a number"),
        ("B=", "", "expected a number"),
        ("B=12345678901", "12345678901", "10 digits"),
        ("B=1E100", "1E100", "-99 to 99"),
        ("B=.1E-99", ".1E-99", "-99 to 99"),
        ("B=\"HI\"", "\"HI\"", "`$`"),
        ("B$=7", "7", "in quotes"),
        ("B$=\"A\",\"B\"", "\"A\",\"B\"", "one string"),
        ("B$=\"IT'S\"", "\"IT", "apostrophe"),
        ("B$=\"12345678\"", "\"12345678\"", "8 characters"),
        ("B$=\"É\"", "\"É\"", "no character"),
        ("A(0)=1", "A(0)", "A(1) to A(8192)"),
        ("A(8193)=1", "A(8193)", "A(1) to A(8192)"),
        ("B(2)=1", "B(2)", "expected a cell"),
        ("A$(1)=\"X\"", "A$(1)=\"X\"", "row 2 has given"),
        ("10 END", "10 END", "expected a cell and its value"),
    ] {
        let bad = read(&format!("' Data file\nA=7\n{row}\n"))
            .unwrap()
            .unwrap_err();
        assert_eq!((bad.row, &bad.text[bad.span.clone()]), (3, part), "{row}");
        assert!(bad.cause.contains(cause), "{row}: {bad}");
    }
}

#[test]
fn listings_and_prose_are_no_data() {
    for text in [
        "",
        "' Data file\n10 A=7",
        "' Data file\nMy title\n10 END",
        "A=7\nPRINT A",
        "A:SIN",
    ] {
        assert_eq!(read(text), None, "{text}");
    }
}

fn any_cell() -> impl Strategy<Value = Cell> {
    let is_token = |&byte: &u8| Token::from_byte(byte).is_some_and(Token::is_pocket);
    let token = prop::sample::select((0..=255).filter(is_token).collect::<Vec<u8>>());
    let digits = (-9_999_999_999..=9_999_999_999_i64, 0..10_u32)
        .prop_map(|(all, cut)| all / 10_i64.pow(cut));
    let power = prop_oneof![-12..12, -108..100];
    prop_oneof![
        Just(Cell::default()),
        (digits, power).prop_filter_map("in range", |(digits, power)| Cell::from_number(
            digits, power
        )),
        prop::collection::vec(token, 0..=7).prop_map(|text| Cell::from_text(&text)),
    ]
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1211), failure_persistence: None, ..Default::default() })]

    #[test]
    fn cells_to_text_to_cells_is_the_identity(cells in prop::collection::vec(any_cell(), 0..40)) {
        prop_assert_eq!(read(&write(&cells)), Some(Ok(cells)));
    }
}
