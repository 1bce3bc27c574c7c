//! Saving into the text that a program came from.

use pc1211_basic::{Line, Model, Program};
use pc1211_listing::rewrite;

use super::*;

/// The text after these lines are typed into its program.
fn edited(text: &str, typed: &[&str]) -> Option<String> {
    let (mut program, model) = (load(text).program, Model::default());
    for line in typed {
        program.edit(Line::parse(line, &model).unwrap());
    }
    rewrite(text, &program, &model)
}

#[test]
fn all_but_the_changed_lines_is_kept() {
    let text = "\u{feff}Sums\r\n\r\n' start\r\n 10: a = 1   ' one\r\n 20: b=a+\r\n     2 ' two\r\n' show\r\n 30: p.b";
    for (typed, old, new) in [
        (&[][..], "", ""),
        (&["10 A=5"], "a = 1", "A=5"),
        (&["20 B=A"], "b=a+\r\n     2 ", "B=A\r\n     "),
        (
            &["5 CLEAR", "6 BEEP 1"],
            " 10:",
            " 5: CLEAR\r\n 6: BEEP 1\r\n 10:",
        ),
        (&["25 BEEP 1"], "two", "two\r\n 25: BEEP 1"),
        (&["40 END"], "p.b", "p.b\r\n 40: END"),
        (&["10"], "10: a = 1   ", ""),
        (&["30"], "\r\n 30: p.b", ""),
    ] {
        assert_eq!(
            edited(text, typed).unwrap(),
            text.replacen(old, new, 1),
            "{typed:?}"
        );
    }
}

#[test]
fn other_forms_are_kept_too() {
    for (text, typed, expected) in [
        (
            "10 A=1\n20 B=2\n30 END\n",
            &["20", "15 C=3"][..],
            "10 A=1\n15 C=3\n30 END\n",
        ),
        (
            "10 A=1    the base\n20 END\n",
            &["10"],
            "' the base\n20 END\n",
        ),
        (
            "10 A=1\n20 END\n10 \"B\" END\n",
            &["10 \"B\" STOP"],
            "10 A=1\n20 END\n10 \"B\" STOP\n",
        ),
        (
            "10 A=1\n20 END\n10 A=2\n",
            &["10 A=3"],
            "10 A=1\n20 END\n10 A=3\n",
        ),
        (
            "10 END ' one\n",
            &["5 A=PI"],
            "' Exact pc1211 listing: the keys are [E] [PI] [SQR]\n5 A=PI\n10 END ' one\n",
        ),
    ] {
        assert_eq!(edited(text, typed).as_deref(), Some(expected));
    }
}

#[test]
fn what_would_not_read_back_is_not_written() {
    assert_eq!(edited("<pre>10 A=1</pre>", &["10 A=2"]), None);
    assert_eq!(edited("10 A=1\n20 END\n10 A=2\n", &["10"]), None);
}

#[test]
fn the_old_text_is_not_decoded_again() {
    let model = Model::default();
    let program = Program::from_iter([Line::parse("10 A=2", &model).unwrap()]);
    assert_eq!(
        rewrite("' ù\n10 A=1", &program, &model).unwrap(),
        "' ù\n10 A=2"
    );
}
