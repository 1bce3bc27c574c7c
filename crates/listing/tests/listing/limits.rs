//! What is refused, and how.

use pc1211_listing::MAX_BYTES;

use super::*;

#[test]
fn a_file_that_is_no_text_is_refused_with_the_reason() {
    assert_eq!(refusal("").message, "the file is empty");
    assert_eq!(refusal("\u{feff} \r\n\x1a").message, "the file is empty");
    assert!(
        refusal(b"\x7fELF\x02\x01\0\0\0\x01")
            .message
            .contains("binary")
    );
    assert!(
        refusal("Text\n".repeat(50_001))
            .message
            .contains("50000 rows")
    );
    assert!(refusal(vec![b' '; MAX_BYTES + 1]).message.contains("4 MiB"));
}

#[test]
fn a_missing_character_is_named() {
    let error = refusal("10 END\n20 PRINT \"CAFÉ\"");
    assert_eq!(
        error.message,
        "line 20 has `É` (U+00C9), a character that the pc1211 lacks"
    );
    assert_eq!(pointed(&error.place.unwrap()), (2, "É"));
    assert!(
        refusal("10 PRINT \"DON'T\"")
            .help
            .unwrap()
            .contains("dartmouth")
    );
    assert!(
        refusal("10 PRINT \"\x1b\"")
            .message
            .contains("`␛` (U+001B)")
    );
}

#[test]
fn a_line_has_80_steps() {
    let line = |letters| format!("10 A={}", "B".repeat(letters));
    assert_eq!(load(line(75)).program.steps(), 80);
    assert_eq!(
        load(line(77)).notes[0].message,
        "line 10 takes 82 steps, and the limit is 80"
    );
    let error = refusal(line(92));
    assert_eq!(error.message, "line 10 takes 97 steps, and the limit is 80");
    assert_eq!(pointed(&error.place.unwrap()), (1, &*"B".repeat(17)));

    let error = refusal(format!("10 A={}", "(".repeat(200_000)));
    assert!(
        error.message.starts_with("line 10") && error.message.ends_with("the limit is 80 steps")
    );
    assert!(error.place.unwrap().text.len() < 1000);
}

#[test]
fn a_line_number_has_its_range() {
    for (text, number) in [
        ("0 END", "0"),
        ("10 END\n1000 BEEP 1", "1000"),
        ("10 END\n99999999999 END", "99999999999"),
    ] {
        assert_eq!(
            refusal(text).message,
            format!("there can be no line {number}: the pc1211 has lines 1 to 999")
        );
    }
}

#[test]
fn a_program_must_fit_the_memory() {
    let text: String = (1..=400).map(|number| format!("{number} END\n")).collect();
    let error = refusal(&text);
    assert_eq!(
        error.message,
        "the program takes 1600 steps, and memory holds 1424: line 357 is the first that does not fit"
    );
    assert_eq!(
        load_with(&text, &options(|options| options.memory = Some(1600)))
            .program
            .steps(),
        1600
    );
    assert_eq!(
        refusal(text.repeat(100)).message,
        "the text holds over 131072 steps of program, and memory holds 1424"
    );

    let error = read(
        b"10 END",
        &options(|options| options.memory = Some(usize::MAX)),
    )
    .unwrap_err();
    assert!(error.message.ends_with("the limit of 1000000 steps"));
}

#[test]
fn warnings_do_not_flood() {
    let notes = load("10 END\n".repeat(151)).notes;
    assert_eq!(notes[100].message, "50 more warnings are not shown");
}
