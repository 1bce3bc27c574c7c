//! Pasted text.

use pc1211_listing::{is_listing, read_corrections};

use super::*;

#[test]
fn a_listing_is_told_from_what_is_to_be_typed() {
    for text in [
        "10 A=1\n20 END",
        "10 WHILE A\n20 END",
        "> 10 A=1",
        "[code]10 A=1[/code]",
        "<p>10 A=1</p>",
        "```\n10 A=1\n```",
        "Try this:\n\n20 PRINT A",
        "10 A=1    20 END",
        "' one\n10 END",
        "10 A=3    the base",
    ] {
        assert!(is_listing(text), "{text}");
    }
    for text in [
        "",
        "10 PRINT A\n",
        "10 PRINT A\nRUN\n",
        "10\n20\n",
        "2A+3\n5B\n",
        "2 SIN 30\n4*5",
        "A=1\nB=2",
        "10 MAIN ST\n20 HIGH ST",
        "Dear reader,\n2 print statements follow.",
        "> 1+2",
    ] {
        assert!(!is_listing(text), "{text}");
    }
}

#[test]
fn corrections_give_lines_and_deletions() {
    for (text, expected, deleted) in [
        ("30 GOTO 500\n10 A=1", "10 A=1|30 GOTO 500", &[][..]),
        ("20\n30:\n", "", &[20, 30]),
        ("50 A=12\n20\n40 \"B\" END", "40 \"B\" END|50 A=12", &[20]),
        ("20\n20 END\n30 END\n30", "20 END", &[30]),
        ("10 IF A THEN\n20", "10 IF A THEN 20", &[]),
        (
            "> 20 A=1\n\nNo, like this:\n\n20 A=2\n\nand also this:\n\n500 END",
            "20 A=2|500 END",
            &[],
        ),
        ("10 IF A<E-6 END", "10 IF A<E-6 END", &[]),
    ] {
        let read = read_corrections(text, &Options::default()).unwrap();
        assert_eq!(
            (lines(&read).as_str(), &read.deleted[..]),
            (expected, deleted)
        );
    }
    assert!(read_corrections("No lines here.", &Options::default()).is_err());
}
