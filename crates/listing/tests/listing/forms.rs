//! Encodings, typography and layout.

use super::*;

const TEXT: &str = "10 A=2€3\n20 PRINT \"¥\";A\n";
const LINES: &str = "10 A=2[E]3|20 PRINT \"¥\";A";

#[test]
fn every_encoding_gives_the_same_program() {
    let utf16 = |mark: &str, unit: fn(u16) -> [u8; 2]| -> Vec<u8> {
        format!("{mark}{TEXT}")
            .encode_utf16()
            .flat_map(unit)
            .collect()
    };
    for bytes in [
        TEXT.into(),
        format!("\u{feff}{TEXT}").into(),
        utf16("\u{feff}", u16::to_le_bytes),
        utf16("\u{feff}", u16::to_be_bytes),
        utf16("", u16::to_le_bytes),
        utf16("", u16::to_be_bytes),
        b"10\xa0A=2\x803\r\n20 PRINT \x93\xa5\x94;A\r\n\x1a\0\0".to_vec(),
    ] {
        let listing = load(bytes);
        assert_eq!((lines(&listing).as_str(), listing.notes.len()), (LINES, 0));
    }
}

#[test]
fn rows_may_end_in_any_way() {
    for end in [
        "\n", "\r", "\r\n", "\r\r\n", "\n\n", "\u{2028}", "\u{85}", " \t\n", "\n\x0c",
    ] {
        check(0, &[(&TEXT.replace('\n', end), LINES)]);
    }
}

#[test]
fn typography_is_undone() {
    check(
        0,
        &[
            ("10 print “Hi”;a−1", "10 PRINT \"HI\";A-1"),
            ("10\u{a0}A=B×C÷D↑2", "10 A=B*C/D^2"),
            ("10 A=(B≤1)+(B≥2)+(B≠3)", "10 A=(B<=1)+(B>=2)+(B<>3)"),
            ("１０　ＰＲＩＮＴ　１", "10 PRINT 1"),
            ("10 PRI\u{ad}NT\u{200b} 1", "10 PRINT 1"),
        ],
    );
}

#[test]
fn layout_and_comments_do_not_count() {
    let expected = "10 A=1|20 PRINT A";
    let texts = [
        "10:A=1\n20: PRINT A",
        "10 : A=1\n20 : PRINT A",
        "10A=1\n20PRINTA",
        "  010 A=1\n\n\t020\tPRINT A\n\n",
        "' one\n10 A=1 ' it's \"set\"\n’ two\n20 PRINT A'shown\n' three",
        "Counting\n========\n10 A=1\n20 PRINT A",
        "119 Practical Programs\n10 A=1\n20 PRINT A",
        "101 SHORT PROGRAMS\n\n10 A=1\n20 PRINT A",
        "100 Remarkable Programs\n10 A=1\n20 PRINT A",
        "3D plot, 1982\n10 A=1\n20 PRINT A",
        "LIST\n10 A=1\n20 PRINT A\nREADY",
    ];
    check(0, &texts.map(|text| (text, expected)));
}

#[test]
fn a_title_that_might_be_a_line_is_named() {
    check(
        1,
        &[
            ("101 PRINTING TRICKS\n10 END", "10 END"),
            ("5 Little Games\n10 END", "10 END"),
            ("7 EASY PIECES\n\n10 END", "10 END"),
        ],
    );
}

#[test]
fn a_comment_that_was_meant_as_a_string_is_named() {
    check(1, &[("10 PRINT 'YES'", "10 PRINT")]);
}

#[test]
fn a_program_row_gives_the_name() {
    let listing = load("program “Sums”\n10 END");
    assert_eq!(
        (listing.name.as_deref(), listing.notes.len()),
        (Some("Sums"), 0)
    );
    assert_eq!(load("Sums\n10 END").name, None);
}

#[test]
fn faulty_lines_are_kept_for_the_checker() {
    check(
        0,
        &[
            ("10 FOO", "10 FOO"),
            ("10 A=", "10 A="),
            ("10 A=2\n20 +4\n30 END", "10 A=2|20 +4|30 END"),
            ("10 WHILE A\n20 PRINT A", "10 WHILEA|20 PRINT A"),
            ("10 A=B+\n20 C=2", "10 A=B+|20 C=2"),
            ("10 A=2\n20 ???\n30 END", "10 A=2|20 ???|30 END"),
            ("10 a=2\n20 while abc\n30 end", "10 A=2|20 WHILEABC|30 END"),
            ("10 print abc", "10 PRINT ABC"),
            (
                "10 fora=1to3\n20 printa\n30 nexta",
                "10 FOR A=1 TO 3|20 PRINT A|30 NEXT A",
            ),
        ],
    );
}

#[test]
fn a_second_whole_program_starts_a_part() {
    check(
        1,
        &[(
            "10 A=1\n20 END\n\n10 B=2\n20 END",
            "10 A=1|20 END|10 B=2|20 END",
        )],
    );
}

#[test]
fn a_bare_number_is_no_line() {
    check(
        1,
        &[
            ("10 A=1\n20\n30 END", "10 A=1|30 END"),
            ("10 END\n20:", "10 END"),
            ("5\n10 END", "10 END"),
        ],
    );
}

#[test]
fn tokens_are_found_again_in_the_source() {
    let listing = load("Title\r\n 10:\tprint “x”;|E3 ' \u{1b}[2J\r\n");
    assert_eq!(listing.place(0, 0..1).text, " 10: print “x”;|E3 ' ␛[2J");
    assert_eq!(pointed(&listing.place(0, 1..4)), (2, "“x”"));
    assert_eq!(pointed(&listing.place(0, 5..6)), (2, "|E"));
    let end = listing.place(0, 7..7);
    assert_eq!(
        (&end.text[..end.span.start], end.span.len()),
        (" 10: print “x”;|E3", 0)
    );

    let wrapped = load("10 A=B+\n   C*D");
    assert_eq!(pointed(&wrapped.place(0, 2..7)), (1, "B+"));
    assert_eq!(pointed(&wrapped.place(0, 6..7)), (2, "D"));
}
