//! Lines out of order, corrections and parts.

use pc1211_listing::Order;

use super::*;

const POST: &str = "10 A=3\n20 PRINT A+2\n30 END\n";
const CORRECTED: &str = "10 A=3|20 PRINT A*2|30 END";

#[test]
fn a_line_takes_its_place_as_if_typed() {
    check(
        1,
        &[
            ("10 A=1\n50 B=2\n20 C=3", "10 A=1|20 C=3|50 B=2"),
            ("10:A=1\n50:B=2\n20:C=3", "10 A=1|20 C=3|50 B=2"),
            (
                "10:INPUT N:B=2:A=3\n30:PRINT A\n20:A=A*2\n40:END",
                "10 INPUT N:B=2:A=3|20 A=A*2|30 PRINT A|40 END",
            ),
            ("10 A=1\n10 A=2", "10 A=2"),
            ("10 A=1\n20 END\n5 CLEAR", "5 CLEAR|10 A=1|20 END"),
            ("10 \"A\" B=1\n20 END\n10 \"A\" B=2", "10 \"A\"B=2|20 END"),
            (
                "10 A=1\n30 END\n20 B=2\n40 \"S\" END",
                "10 A=1|20 B=2|30 END|40 \"S\" END",
            ),
            (
                "100 B=2\n110 END\n10 A=1\n20 C=3",
                "10 A=1|20 C=3|100 B=2|110 END",
            ),
        ],
    );
}

#[test]
fn a_correction_may_follow_prose() {
    for tail in [
        "20 PRINT A*2",
        "\nSorry, that should be\n\n20 PRINT A*2\n\nRegards",
        "\nPS. change line 20 to 20 PRINT A*2",
        "\nI forgot:\n20 PRINT A*2\n-- \nAl",
        "\nEdit: it should be: 20 PRINT A*2",
        "\nLine 20 should read `20 PRINT A*2`, of course.",
        "[quote]20 PRINT A+2[/quote]\nNo, use this:\n[code]20 PRINT A*2[/code]",
    ] {
        check(1, &[(&format!("{POST}{tail}"), CORRECTED)]);
    }
    check(
        2,
        &[(
            &format!("{POST}\nTwo more changes:\n\n10 A=4\n30 STOP"),
            "10 A=4|20 PRINT A+2|30 STOP",
        )],
    );
    check(2, &[(&format!("{POST}EDIT: 20 PRINT A*2"), CORRECTED)]);
    let explained =
        format!("{POST}\nHow it works:\n\n10 A=3 sets the base\n20 PRINT A    shows the sum");
    check(0, &[(&explained, "10 A=3|20 PRINT A+2|30 END")]);
}

#[test]
fn what_a_label_reaches_stays_a_part() {
    for part in [
        "10 \"B\" RETURN",
        "5 REM TWO|15 \"B\" RETURN",
        "10 B=1|20 \"B\" RETURN",
        "25 \"B\"B=1|40 RETURN",
    ] {
        check(
            1,
            &[(
                &(POST.to_owned() + &part.replace('|', "\n")),
                &(POST.replace('\n', "|") + part),
            )],
        );
    }
}

#[test]
fn the_option_forces_either_reading() {
    let with = |order, text: &str| {
        let listing = load_with(text, &options(|options| options.order = order));
        assert_eq!(listing.notes, []);
        lines(&listing)
    };
    assert_eq!(with(Order::Parts, "20 A=1\n10 B=2"), "20 A=1|10 B=2");
    assert_eq!(
        with(Order::Typed, "20 A=1\n10 \"B\" END"),
        "10 \"B\" END|20 A=1"
    );
    let two = format!("{POST}\nOr change the first two:\n\n10 A=4\n20 PRINT A");
    assert!(refusal(&two).message.contains("2 listings"));
    assert_eq!(with(Order::Typed, &two), "10 A=4|20 PRINT A|30 END");
}

#[test]
fn a_listing_that_is_picked_takes_its_corrections() {
    let text = format!("{POST}\nOops:\n\n20 PRINT A*2\n\nAnother one:\n\n10 B=1\n20 B=2\n30 B=3");
    let pick = |number| {
        lines(&load_with(
            &text,
            &options(|options| options.listing = Some(number)),
        ))
    };
    assert_eq!(
        [1, 2, 3].map(pick),
        [CORRECTED, "20 PRINT A*2", "10 B=1|20 B=2|30 B=3"]
    );
}

#[test]
fn a_part_that_is_called_may_follow_prose() {
    let text = "10 GOSUB \"B\"\n20 END\n\nAppend this one:\n\n10 \"B\" BEEP 1\n20 RETURN";
    check(
        1,
        &[(text, "10 GOSUB \"B\"|20 END|10 \"B\" BEEP 1|20 RETURN")],
    );
}

#[test]
fn a_subroutine_belongs_to_the_program_that_calls_it() {
    let join = |listings: &[&str]| listings.join("\n\nAnd now for some more.\n\n");
    let (main, first, second) = (
        "10 \"A\" GOSUB 500\n20 END",
        "490 REM\n500 G.800",
        "800 RETURN",
    );
    let whole = "10 \"A\" GOSUB 500|20 END|490 REM|500 GOTO 800|800 RETURN";
    check(
        0,
        &[
            (&join(&[main, first, second]), whole),
            (&join(&[second, first, main]), whole),
        ],
    );
    let both = join(&["10 ON A GOTO 800, 500", second, "500 END"]);
    check(0, &[(&both, "10 ON A GOTO 800,500|500 END|800 RETURN")]);

    let two = join(&[main, "10 A=1\n20 B=2\n30 END", first, second]);
    assert!(refusal(&two).message.contains("4 listings"));
    assert_eq!(
        lines(&load_with(&two, &options(|it| it.listing = Some(1)))),
        whole
    );
    assert!(
        refusal(join(&[main, second]))
            .message
            .contains("2 listings")
    );
}

#[test]
fn below_the_exact_heading_a_line_is_added_and_a_part_stays() {
    let exact = |rest| format!("' Exact pc1211 listing: the keys are [E] [PI] [SQR]\n{POST}{rest}");
    let old = POST.replace('\n', "|");
    check(
        1,
        &[
            (&exact("20 PRINT A*2"), CORRECTED),
            (&exact("15 A=PI"), "10 A=3|15 A=PI|20 PRINT A+2|30 END"),
            (&exact("10 B=1\n15 B=2"), &format!("{old}10 B=1|15 B=2")),
        ],
    );
    check(
        0,
        &[
            (&exact("10 \"B\" END"), &format!("{old}10 \"B\" END")),
            (&exact("' Appended part\n20 END"), &format!("{old}20 END")),
        ],
    );
}
