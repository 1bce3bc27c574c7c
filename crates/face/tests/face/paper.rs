use pc1211_face::{Hit, Ink, Paper, Parts, Roll, Scene};

use crate::{FRAME, differences, drawn, window};

fn texts(ink: Ink, line: &str) -> Vec<String> {
    ink.rows(line).into_iter().map(|row| row.text).collect()
}

#[test]
fn notes_break_at_blanks_and_other_lines_at_the_last_column() {
    assert_eq!(texts(Ink::Display, ""), [""]);
    assert_eq!(
        texts(Ink::Printer, "10:PRINT \"π IS ROUND\"  "),
        ["10:PRINT \"π IS R", "OUND\""]
    );
    assert_eq!(
        texts(Ink::Note, "21! = 51 090 942 171 709 440 000 has 20 digits"),
        ["21! = 51 090 942 171 709 440 000", "has 20 digits"]
    );
    assert_eq!(
        texts(Ink::Fail, &"9".repeat(33)),
        ["9".repeat(32), "9".into()]
    );
}

#[test]
fn the_last_column_of_every_ink_is_on_the_paper() {
    for roll in [Roll::Narrow, Roll::Wide] {
        let parts = Parts::WithPaper(roll);
        let mut scene = Scene::default();
        let [mut seven, mut eight] = [(); 2].map(|()| drawn(&scene, parts.natural_size(), parts));
        for (ink, columns) in [
            (Ink::Display, 24),
            (Ink::Teletype, 72),
            (Ink::Printer, 16),
            (Ink::Pass, 32),
        ] {
            for (face, digit) in [(&mut seven, 7), (&mut eight, 8)] {
                scene.paper = Paper::new(ink.rows(&format!("{digit:columns$}")), 0, 0);
                face.draw(&scene, FRAME);
            }
            let digit = differences(&seven, &eight);
            assert!(digit.len() > 10, "{ink:?}");
            assert!(
                digit
                    .iter()
                    .all(|&(x, y)| seven.hit(x, y) == Some(Hit::Paper))
            );
        }
    }
}

#[test]
fn exactly_the_stated_number_of_rows_show() {
    let with_rows = |count| {
        let mut scene = Scene::default();
        scene.paper = Paper::new(Ink::Display.rows(&"8".repeat(24 * count)), 0, 0);
        window(&scene)
    };
    let rows = with_rows(0).paper_rows();
    assert!(!differences(&with_rows(rows), &with_rows(rows - 1)).is_empty());
    assert!(differences(&with_rows(rows), &with_rows(rows + 1)).is_empty());
}
