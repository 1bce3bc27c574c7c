//! What a front end with no flags can say and offer.

use pc1211_listing::Remedy;

use super::*;

#[test]
fn only_help_names_a_flag() {
    let too_large: String = (1..=400).map(|number| format!("{number} END\n")).collect();
    let titles = [
        "rows 1 to 1, starting `10 END`",
        "rows 3 to 3, starting `10 STOP`",
    ];
    for (text, remedy) in [
        (&b"l0 END"[..], Remedy::Repair),
        (
            b"10 END\nOr else try this one:\n10 STOP",
            Remedy::Listing(titles.map(String::from).into()),
        ),
        (too_large.as_bytes(), Remedy::Memory(1600)),
        (b"10 PRINT \"A&B\"", Remedy::Model("dartmouth")),
        (b"10 PRINT \"CAF\xc9\"", Remedy::Encoding),
    ] {
        let error = refusal(text);
        assert!(error.help.unwrap().contains("`--"));
        assert!(!(error.message + &error.advice.unwrap()).contains("--"));
        assert_eq!(error.remedy, Some(remedy));
    }
    for text in ["10 PRNT A", "10 A=PI", "20 END\n10 END", "10 DIM B(2)"] {
        let note = load(text).notes.remove(0);
        assert!(note.help.unwrap().contains("`--"));
        assert!(!(note.message + &note.advice.unwrap_or_default()).contains("--"));
    }
    assert_eq!(
        load("10 PRNT A").notes[0].advice.as_deref(),
        Some("change `PRNT` to `PRINT`")
    );
}

#[test]
fn dartmouth_is_offered_only_if_it_would_take_the_program() {
    for text in ["10 BEEP 1\n20 PRINT \"IT'S\"", "10 A=&10", "10 PRINT \"{\""] {
        assert!(!refusal(text).help.unwrap().contains("dartmouth"), "{text}");
    }
}
