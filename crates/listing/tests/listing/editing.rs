//! An editor's text and its program, kept in step.

use pc1211_basic::{Line, Model, Program};
use pc1211_listing::{read_rows, rewrite_rows};

use super::programs::{Blanks, Dice, for_seeds};
use super::*;

const HEADING: &str = "' Exact pc1211 listing: the keys are [E] [PI] [SQR]\n";

/// Lines that a careless writer would not get back.
const AWKWARD: &[&str] = &[
    "A=PI",
    "P=1:I=2",
    "A=2E-3",
    "E=1",
    "A=1E5",
    "\"B\" END",
    "PRINT \"OPEN",
    "REM BLANK ",
    "REM",
    "PRACTICAL PROGRAMS",
    "END",
    "A=+",
    ":",
];
const UNREADABLE: &[&str] = &["7 PRINT \"É\"", "PRINT 1", "0 END", "25", "99999 END"];

fn left_out(listing: &Listing) -> Vec<usize> {
    let places = listing.left_out.iter().map(|it| it.place.as_ref().unwrap());
    places.map(|place| place.row).collect()
}

#[test]
fn a_row_that_cannot_be_read_costs_no_other() {
    let long = "B".repeat(99);
    let text = format!(
        "Sums\n10 A=1\n\n' note\n10 PRINT \"IT'S\"\nB=2\n0 END\n20\n30 A={long}\n40 A=1+2+3+4\n50 END"
    );
    let listing = read_rows(&text, &Model::default().with_steps(12).unwrap());
    assert_eq!(lines(&listing), "10 A=1|50 END");
    assert_eq!(
        (left_out(&listing), listing.notes),
        (vec![5, 6, 7, 8, 9, 10], vec![])
    );
}

#[test]
fn typed_rows_are_not_joined_or_divided_and_keep_their_model() {
    let listing = read_rows("10 A=3     BASE\n20 A=\n3\n30 DIM B(2)", &Model::default());
    assert_eq!(lines(&listing), "10 A=3BASE|20 A=|30 DIMB(2)");
    assert_eq!(
        (listing.model.name, left_out(&listing)),
        ("pc1211", vec![3])
    );
}

#[test]
fn an_edit_touches_only_what_it_must() {
    let model = Model::default();
    for (text, typed, expected) in [
        ("", "10 END", "10 END\n"),
        (
            "Sums\r\n10:a=1 ' one\r\nB=",
            "10 A=2",
            "Sums\r\n10:A=2 ' one\r\nB=",
        ),
        ("10 A=1 ' one\n20 END", "10", "' one\n20 END"),
        ("10 A=1 ' one\n", "10 PRINT \"A", "10 PRINT \"A\n' one\n"),
        ("10 ' again\n", "10 A=1", "10 A=1 ' again\n"),
        ("10 A=1\n20 END\n10 A=2\n", "10", "' 10 A=1\n20 END\n"),
        ("10 A=1\n20 END\n10 A=2\n", "20", "10 A=1\n10 A=2\n"),
        ("2 END\n4*5\n", "2", "4 *5\n"),
        ("10 A=PI\n", "5 INPUT P,I", "5 INPUT P,I\n10 A=[PI]\n"),
        ("119 Small Games\n10 END\n", "10", "' 119 Small Games\n"),
        ("10 END\n", "5 A=PI", &format!("{HEADING}5 A=PI\n10 END\n")),
        (
            "10 A=1\n20 END\n10 \"B\" END\n",
            "10 STOP",
            "10 A=1\n20 END\n' Appended part\n10 STOP\n",
        ),
    ] {
        let mut program = read_rows(text, &model).program;
        program.edit(Line::parse(typed, &model).unwrap());
        assert_eq!(rewrite_rows(text, &program, &model), expected);
    }
}

/// A text of all kinds of row, whose comments are `' c0;`, `' c1;` and so on, and their count.
fn typed_text(dice: &mut Dice) -> (String, usize) {
    let mut text = dice
        .pick(&[
            "",
            "",
            "\u{feff}",
            "My game\n",
            "119 Small Games\n",
            HEADING,
        ])
        .to_owned();
    let (end, mut comments) = (dice.pick(&["\n", "\r\n", "\r"]), 0);
    for _ in 0..dice.below(8) {
        let number = 10 * (1 + dice.below(6));
        text += &match dice.below(6) {
            0 => dice.pick(UNREADABLE).to_owned(),
            1 => String::new(),
            2 => format!("{number} {}", dice.pick(&AWKWARD[..6])),
            _ => format!(
                " {number}:{}",
                dice.pick(&["a=1", "print b", "END", "\"C\" goto 10"])
            ),
        };
        if dice.below(3) == 0 {
            text += &format!(" ' c{comments};");
            comments += 1;
        }
        text += end;
    }
    text.truncate(
        text.len()
            - if text.ends_with(end) && dice.below(3) == 0 {
                end.len()
            } else {
                0
            },
    );
    (text, comments)
}

#[test]
fn any_program_can_be_put_into_any_text_and_no_comment_is_lost() {
    for_seeds(800, |dice, model| {
        let model = model.with_steps(dice.pick(&[30, 1424])).unwrap();
        let (mut text, comments) = typed_text(dice);
        let unreadable = Vec::from_iter(UNREADABLE.iter().map(|it| text.matches(it).count()));
        for _ in 0..3 {
            let old = read_rows(&text, &model).program;
            assert_eq!(rewrite_rows(&text, &old, &model), text);
            let line = |dice: &mut Dice, statements: &str| {
                Line::parse(
                    &format!("{} {statements}", 10 * (1 + dice.below(7))),
                    &model,
                )
                .unwrap()
            };
            let (mut program, awkward) = (old.clone(), dice.pick(AWKWARD));
            match dice.below(6) {
                0 => program = dice.program(&model, Blanks::None).0,
                1 => program.extend([line(dice, awkward)]),
                2 => program = Program::from_iter(old.lines().iter().skip(1).cloned()),
                3 => _ = program.edit(line(dice, "")),
                _ => _ = program.edit(line(dice, awkward)),
            }
            if program.steps() > model.steps {
                continue;
            }
            let new = rewrite_rows(&text, &program, &model);
            assert_eq!(
                read_rows(&new, &model).program,
                program,
                "{text:?} to {new:?}"
            );
            assert!(
                (0..comments).all(|it| new.contains(&format!("' c{it};"))),
                "{text:?} to {new:?}"
            );
            let mut counts = UNREADABLE.iter().zip(&unreadable).take(2);
            assert!(
                counts.all(|(row, &count)| new.matches(row).count() >= count),
                "{new:?}"
            );
            text = new;
        }
    });
}

#[test]
fn plain_text_keeps_the_words_and_drops_the_markup() {
    for (text, expected) in [
        ("Sums\r\n 10:a=PI ' one", "Sums\r\n 10:a=PI ' one"),
        (
            "10 A=3      30 END\n20 B=4      40 END\n",
            "10 A=3\n20 B=4\n30 END\n40 END\n",
        ),
        (
            "PROGRAM \"A\"\n10 a=3   the base\n20 B=\n  4 ' four",
            "PROGRAM \"A\"\n10 a=3   ' the base\n20 B=4 ' four\n",
        ),
        (
            "<p>By Al</p><pre>10 IF A&lt;1 END</pre>",
            "' By Al\n\n10 IF A<1 END\n",
        ),
        (
            "10 A=1\n20 END\n\nOops:\n\n10 A=2",
            "' 10 A=1\n10 A=2\n20 END\n\n' Oops:\n",
        ),
    ] {
        assert_eq!(load(text).to_plain_text(), expected);
    }
}

#[test]
fn plain_text_gives_the_program_to_both_readers() {
    const PIECES: &[&str] = &[
        "\n10 A=PI",
        "\n20 PRINT A",
        "\n30:\"B\" END",
        "\nl5 G0TO 10",
        "\n\nA word;\n\n",
        "     a note;",
        " ' mine;",
        "     40 B=2",
        "\n+1",
        "\n50 REM X",
        "\n60 PRINT \"A",
        "\n> ",
        "<br>",
        "\n```\n",
        "\n70 DIM B(2)",
        "\n5",
    ];
    for_seeds(1500, |dice, _| {
        let text: String = (0..1 + dice.below(8)).map(|_| dice.pick(PIECES)).collect();
        let given = options(|it| (it.repair, it.listing) = (true, Some(1)));
        let typed = read_rows(&text, &Model::default());
        for listing in read(text.as_bytes(), &given).into_iter().chain([typed]) {
            let (plain, model) = (listing.to_plain_text(), listing.model);
            let rows = read_rows(&plain, &model);
            assert_eq!(
                (&rows.program, rows.left_out),
                (&listing.program, vec![]),
                "{text:?} to {plain:?}"
            );
            if !listing.program.lines().is_empty() {
                let again = load_with(&plain, &options(|it| it.model = Some(model)));
                assert_eq!(again.program, listing.program, "{text:?} to {plain:?}");
            }
            let normal = listing.to_normal_text();
            assert_eq!(
                read_rows(&normal, &model).program,
                listing.program,
                "{normal:?}"
            );
            for word in ["WORD;", "NOTE;", "MINE;"] {
                let count = |text: &str| text.to_uppercase().matches(word).count();
                assert_eq!(
                    [count(&plain), count(&normal)],
                    [count(&text); 2],
                    "{text:?} to {plain:?}"
                );
            }
        }
    });
}
