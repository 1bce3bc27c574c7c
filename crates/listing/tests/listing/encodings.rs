//! Code pages, and characters that the machine lacks.

use pc1211_listing::{Encoding, decode, decode_as};

use super::*;

#[test]
fn a_rare_code_page_is_read_and_named() {
    for (bytes, expected, name) in [
        (&b"10 A=\xfb9*\xe3"[..], "10 A=[SQR]9*[PI]", "cp437"),
        (
            b"10 PRINT \"FEE \x9d\";2\xe3",
            "10 PRINT \"FEE ¥\";2[PI]",
            "cp437",
        ),
        (b"10 A=2*\xe3", "10 A=2*[PI]", "cp437"),
        (b"10 IF A\xf2B END", "10 IF A>=B END", "cp437"),
        (b"10 PRINT \"\xbe\";2\x9e3", "10 PRINT \"¥\";2*3", "cp850"),
        (
            b"' Gr\x9a\xa7e\r10 A=\xc39*\xb9\r",
            "10 A=[SQR]9*[PI]",
            "mac-roman",
        ),
        (b"10 A=2/\xc3\xb9", "10 A=2/[SQR][PI]", "mac-roman"),
        (b"10 IF A\xadB END", "10 IF A<>B END", "mac-roman"),
        (b"10 PRINT \xd2HI\xd3", "10 PRINT \"HI\"", "mac-roman"),
    ] {
        let listing = load(bytes);
        assert_eq!(lines(&listing), expected);
        assert!(
            listing.notes[0].message.contains(name),
            "{:?}",
            listing.notes
        );
        let given = load_with(
            bytes,
            &options(|options| options.encoding = Encoding::named(name)),
        );
        assert_eq!((given.program, given.notes), (listing.program, vec![]));
    }
}

/// `' 計算`, and `10 PRINT "¥";√π`.
const JAPANESE: &[u8] = b"' \x8cv\x8eZ\n10 PRINT \"\\\";\x81\xe3\x83\xce\n";

#[test]
#[cfg(feature = "shift-jis")]
fn shift_jis_is_read() {
    let listing = load(JAPANESE);
    assert_eq!(
        (lines(&listing).as_str(), listing.notes.len()),
        ("10 PRINT \"¥\";[SQR][PI]", 0)
    );
    assert_eq!(
        lines(&load(b"\x82\x50\x82\x4f\x81\x40\x82\x64\x82\x6d\x82\x63")),
        "10 END"
    );
}

#[test]
#[cfg(not(feature = "shift-jis"))]
fn shift_jis_is_named() {
    assert!(refusal(JAPANESE).message.contains("Shift-JIS"));
}

#[test]
fn a_western_letter_is_not_taken_for_another_code_pages_sign() {
    for bytes in [
        &b"10 PRINT \"CAF\xc9\""[..],
        b"10 PRINT \"GR\xd6SSE\"",
        b"10 PRINT \"S\xc3O\"",
        b"10 PRINT \"sch\xf6n\"",
    ] {
        assert!(refusal(bytes).message.ends_with("encoding is windows-1252"));
    }
}

#[test]
fn a_stray_byte_leaves_utf8_as_it_is() {
    let bytes = [b"' \xa9 1981\n", "10 A=√π".as_bytes()].concat();
    assert_eq!(lines(&load(bytes)), "10 A=[SQR][PI]");
}

#[test]
fn other_texts_are_decoded_alike() {
    assert_eq!(decode(b"\xfb9*\xe3{ENTER}").unwrap(), "√9*π{ENTER}");
    assert_eq!(decode(b"\xc39*\xb9{ENTER}").unwrap(), "√9*π{ENTER}");
    assert_eq!(
        decode_as(b"\xc3\xb9", Encoding::named("Macintosh")).unwrap(),
        "√π"
    );
    assert_eq!(
        decode_as("\u{feff}π".as_bytes(), Encoding::named("437")).unwrap(),
        "π"
    );
    for name in Encoding::NAMES {
        assert_eq!(Encoding::named(name).unwrap().name(), *name);
    }
}

#[test]
fn yen_has_three_spellings() {
    check(
        0,
        &[
            ("10 PRINT \"[Y]\\¥\"", "10 PRINT \"¥¥¥\""),
            ("10 PRINT \"[Y] OR [E]\";", "10 PRINT \"[Y] OR [E]\";"),
        ],
    );
}

#[test]
fn no_character_in_a_remark_refuses_a_file() {
    check(
        1,
        &[
            ("10 REM DON'T PANIC", "10 REM DONT PANIC"),
            (
                "10 REM Größe [m²] & so\n20 REM é",
                "10 REM GROSE (M?) + SO|20 REM E",
            ),
            ("10 A=2:REM 計算\x1b{}", "10 A=2:REM ???()"),
            ("10 DIM B(2):REM IT'S É", "10 DIM B(2):REM IT'S E"),
        ],
    );
    assert_eq!(lines(&load(b"10 REM GR\xd6SSE")), "10 REM GROSSE");
}
