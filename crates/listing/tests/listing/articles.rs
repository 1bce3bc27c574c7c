//! Listings inside prose.

use super::*;

const ONE: &str = "\
1. Doubling

2 print statements would do, but one is enough. It costs 5 € and knows nothing of π.

```basic
10: \"D\" INPUT N
20: PRINT 2N
```

Start it like this:

```
21 ENTER → 42.
```

64\tENTER\t→\t128.
50 digits would be too many.
";

const TWO: &str = "\
The short way:

10 INPUT N
20 PRINT N+N
Given more time, we would go the long way:

10 INPUT N
20 LET M=N

30 PRINT N+M
40 END

RUN
0 0 4 2
";

#[test]
fn one_listing_is_taken_from_the_prose() {
    check(
        0,
        &[
            (ONE, "10 \"D\" INPUT N|20 PRINT 2N"),
            ("Try it:\n[code]\n10 BEEP 2\n[/code]\nHave fun", "10 BEEP 2"),
            ("Try it:\n\n    10 BEEP 2\n\n20 ENTER\n", "10 BEEP 2"),
        ],
    );
}

#[test]
fn several_are_shown() {
    let error = refusal(TWO);
    let shown = "the text holds 2 listings\n  1: rows 3 to 4, starting `10 INPUT N`\n  2: rows 7 to 11, starting `10 INPUT N`";
    assert_eq!(error.message, shown);
    assert!(error.help.unwrap().contains("--listing"));
    for text in [
        "```\n10 END\n```\n\n```\n100 END\n```",
        "Two:\n\n10 END\n\n10 STOP\n\nThat is all.",
    ] {
        assert!(refusal(text).message.contains("2 listings"));
    }
}

#[test]
fn one_of_several_is_picked() {
    let pick = |number| {
        read(
            TWO.as_bytes(),
            &options(|options| options.listing = Some(number)),
        )
    };
    assert_eq!(lines(&pick(1).unwrap()), "10 INPUT N|20 PRINT N+N");
    assert_eq!(
        lines(&pick(2).unwrap()),
        "10 INPUT N|20 LET M=N|30 PRINT N+M|40 END"
    );
    assert_eq!(pick(2).unwrap().notes, []);
    for missing in [0, 3] {
        assert!(
            pick(missing)
                .unwrap_err()
                .message
                .starts_with(&format!("there is no listing {missing}"))
        );
    }
}

#[test]
fn a_listing_goes_on_past_an_explanation() {
    let text = "10 INPUT N\n\nThat asks for a number.\nThen we show it.\nLike so:\n\n20 PRINT N";
    check(1, &[(text, "10 INPUT N|20 PRINT N")]);
}

#[test]
fn prose_alone_holds_no_listing() {
    for text in [
        "Dear reader,\n1980 was a good year.\n2 print statements follow.",
        "1 2 3",
        "10",
        "' nothing",
        "PRINT 1",
    ] {
        assert_eq!(refusal(text).message, "the text holds no listing");
    }
}
