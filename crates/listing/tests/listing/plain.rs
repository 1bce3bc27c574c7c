//! A plain listing reads as it is written.

use pc1211_basic::{Dialect, Model};
use pc1211_listing::{is_listing, read_corrections, read_rows};

use super::programs::{Blanks, Dice, for_seeds};
use super::*;

const BLANKS: [Blanks; 4] = [Blanks::None, Blanks::Usual, Blanks::Wide, Blanks::Any];

fn given(model: Model) -> Options {
    options(|it| it.model = (model.dialect == Dialect::Teletype).then_some(model))
}

#[test]
fn any_valid_program_reads_as_the_keypad_stores_it() {
    for_seeds(1500, |dice: &mut Dice, model| {
        let blanks = dice.pick(&BLANKS);
        let (program, text) = dice.program(&model, blanks);
        let title = dice.pick(&[
            "",
            "",
            "Fish &amp; chips\n",
            "' <br> 10 A=1\n",
            "3D plot\n\n",
        ]);
        let text = title.to_owned() + &text;
        let pasted = read_corrections(&text, &given(model)).unwrap();
        for listing in [
            load_with(&text, &given(model)),
            read_rows(&text, &model),
            pasted,
        ] {
            assert_eq!(
                (&listing.program, &listing.notes),
                (&program, &vec![]),
                "{text}"
            );
            assert_eq!(listing.to_plain_text(), text);
        }
        assert!(program.lines().len() == 1 || is_listing(&text), "{text}");
    });
}

#[test]
fn what_surrounds_valid_lines_does_not_change_them() {
    for_seeds(600, |dice: &mut Dice, model| {
        let blanks = dice.pick(&BLANKS);
        let (program, text) = dice.program(&model, blanks);
        let text = format!("5 CLEAR\n{text}");
        let text = match dice.below(4) {
            _ if program.lines()[0].number() <= 5 => return,
            0 => format!("Here is mine:\n\n{text}\nIt works, as far as I know.\n"),
            1 => format!("```\n{text}```\n"),
            2 => text.lines().map(|row| format!("> {row}\n")).collect(),
            _ => (1..)
                .zip(text.lines())
                .map(|(count, row)| format!("{count:6}\t{row}\n"))
                .collect(),
        };
        let listing = load_with(&text, &given(model));
        assert_eq!(
            (&listing.program.lines()[1..], listing.notes),
            (program.lines(), vec![]),
            "{text}"
        );
    });
}

#[test]
fn what_only_looks_like_layout_is_not() {
    check(
        0,
        &[
            ("10:PRINT 100:END", "10 PRINT 100:END"),
            (
                "10:PRINT    100:END\n20:PAUSE    200:END",
                "10 PRINT 100:END|20 PAUSE 200:END",
            ),
            (
                "10 REM LINE  200 A=HEIGHT\n20 END",
                "10 REM LINE  200 A=HEIGHT|20 END",
            ),
            (
                "10 REM A  200 A=1\n20 REM B  210 B=2\n30 END",
                "10 REM A  200 A=1|20 REM B  210 B=2|30 END",
            ),
            ("10inputn\n20printn", "10 INPUT N|20 PRINT N"),
            (
                "10inputn\n20printn\n\nThat is all.",
                "10 INPUT N|20 PRINT N",
            ),
            ("10 PRINT \"A\"    961;", "10 PRINT \"A\"961;"),
            ("10 A=2     π:B=1     ᴇ5", "10 A=2[PI]:B=1[E]5"),
            ("10 l=1", "10 L=1"),
            ("10 A=B     C", "10 A=BC"),
            ("10 A=1 ' the 'base'", "10 A=1"),
            ("10:B=2:C=3:A=1.2\n345:END", "10 B=2:C=3:A=1.2|345 END"),
        ],
    );
}

#[test]
fn a_numbered_comment_is_an_empty_remark() {
    check(
        0,
        &[
            ("10 ' again\n20 GOTO 10", "10 REM|20 GOTO 10"),
            (
                "10 A=1\n20'again\n30 GOTO 20\n\nIt never ends.",
                "10 A=1|20 REM|30 GOTO 20",
            ),
            ("1980's best\n10 END", "10 END"),
        ],
    );
}

#[test]
fn an_exponent_that_loses_a_digit_is_named() {
    for text in ["10 A=1E100", "10 A=2[E]-123", "10 IF A<[E]+1000 END"] {
        assert!(load(text).notes[0].message.contains("is cut"), "{text}");
    }
    check(0, &[("10 A=1E005:REM 1[E]100", "10 A=1[E]005:REM 1[E]100")]);
    let (_, notes) = pc1211_listing::read_entry("1e123", &Model::default()).unwrap();
    assert_eq!(
        notes[0].message,
        "the exponent `123` is cut to its last digits, `23`"
    );
}
