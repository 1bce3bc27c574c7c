//! Columns and margins.

use super::*;

const SUM: &str = "10 A=3|20 B=4|30 C=A+B|40 PRINT C";

#[test]
fn columns_are_read_in_turn() {
    let texts = [
        "10 A=3        30 C=A+B\n20 B=4        40 PRINT C",
        "10 A=3        20 B=4\n30 C=A+B      40 PRINT C",
        "10:A=3\t30:C=A+B\n\n20:B=4\t40:PRINT C",
        "10 A=3  |  30 C=A+B\n20 B=4  |  40 PRINT C",
        "| 10 A=3 | 30 C=A+B |\n| 20 B=4 | 40 PRINT C |",
        "10 A=3 30 C=A+B\n20 B=4 40 PRINT C",
        "10 A=3 20 B=4 30 C=A+B 40 PRINT C",
        "10 A=3      30 C=A+B      40 PRINT C\n20 B=4",
        "10 A=3        40 PRINT C\n20 B=4\n30 C=A+B\n\nThat is all there is.",
        "10 A=3        20 B=4\n              30 C=A+B\n              40 PRINT C",
        "```\n10 A=3        40 PRINT C\n20 B=4\n30 C=A+B\n```",
        "10 A=3 ' one    30 C=A+B\n20 B=4 ' two    40 PRINT C",
        "10 a=3        30 c=a+b\n20 b=4        40 print c",
        "This program adds     10 A=3\ntwo numbers, and      20 B=4\nshows what they       30 C=A+B\ncome to.              40 PRINT C",
    ];
    check(1, &texts.map(|text| (text, SUM)));
    check(
        1,
        &[
            (
                "10 REM SUM 30 B=4\n20 A=3 40 END",
                "10 REM SUM|20 A=3|30 B=4|40 END",
            ),
            (
                "10 REM SUM    30 B=4\n20 REM OF    40 END",
                "10 REM SUM|20 REM OF|30 B=4|40 END",
            ),
            (
                "10 REM        30 B=4\n20 A=3        40 END",
                "10 REM|20 A=3|30 B=4|40 END",
            ),
            (
                "10 A=3        30 B=4\n20 REM A LONG 40 END",
                "10 A=3|20 REM A LONG|30 B=4|40 END",
            ),
            (
                "10 PRINT \"A  B\"   90 B=4\n20 GOTO 100      100 END",
                "10 PRINT \"A  B\"|20 GOTO 100|90 B=4|100 END",
            ),
            (
                "10 A=1    30 C=3\n20 B=2    40 D=4\n\n50 E=5    70 G=7\n60 F=6    80 END",
                "10 A=1|20 B=2|30 C=3|40 D=4|50 E=5|60 F=6|70 G=7|80 END",
            ),
        ],
    );
}

#[test]
fn a_line_may_be_wrapped_in_its_column() {
    let texts = [
        "10 A=3        30 C=A+\n20 B=4           B\n              40 PRINT C",
        "10 A=         30 C=A+B\n   3          40 PRINT C\n20 B=4",
        "10 A=3           4\n20 B=         30 C=A+B\n              40 PRINT C",
    ];
    check(2, &texts.map(|text| (text, SUM)));
    check(
        2,
        &[(
            "10 PRINT \"GOOD     20 A=1\n   DAY\":B=2        30 END",
            "10 PRINT \"GOOD DAY\":B=2|20 A=1|30 END",
        )],
    );
}

#[test]
fn a_note_in_the_margin_is_left_out() {
    for note in [
        "       set the base",
        "  radius",
        "\tSET THE BASE",
        "     BASE",
        "     cm",
        "   (the base)",
        "   (RADIUS)",
        "     -base",
        "    *** MAIN ***",
        "    INPUT RADIUS",
        "   (cm)",
        "   ; base",
        " // base",
        "   <- here",
        "   - THE BASE",
        " set the base",
        " SET THE BASE",
        "     A=number of items",
        "    print it",
        "     TOTAL",
        "      12",
        "    2 times the base",
        "   Größe",
        "   計算",
        "    and then go on to the next one, if there is any",
    ] {
        check(
            1,
            &[(&format!("10 A=3{note}\n20 PRINT A"), "10 A=3|20 PRINT A")],
        );
    }
    check(
        1,
        &[
            ("10 A=3\n20 PRINT A      show it", "10 A=3|20 PRINT A"),
            (
                "10 A=3\n20 PRINT \"A\" shows the letter",
                "10 A=3|20 PRINT \"A\"",
            ),
            ("10 A=3\n20 PRINT A    ; RESULT", "10 A=3|20 PRINT A"),
            ("10 a=3\n20 end        all done", "10 A=3|20 END"),
            ("10 IF A  THEN 10    wait for ever", "10 IF A THEN 10"),
        ],
    );
    check(
        2,
        &[
            (
                "10 A=3     set the base\n           of the sum\n20 END",
                "10 A=3|20 END",
            ),
            (
                "10 A=3   base    30 END\n20 B=4           40 END",
                "10 A=3|20 B=4|30 END|40 END",
            ),
        ],
    );
}

#[test]
fn wide_blanks_in_a_line_divide_nothing() {
    check(
        0,
        &[
            ("10     IF A>1      PRINT ABC", "10 IF A>1 PRINT ABC"),
            ("10 \"A\"      INPUT X", "10 \"A\" INPUT X"),
            ("10 PRINT      ABC", "10 PRINT ABC"),
            ("10 A=B     +CDE     :F=1", "10 A=B+CDE:F=1"),
            ("10 FOR I=1     TO 9     STEP 2", "10 FOR I=1 TO 9 STEP 2"),
            ("10 FOR I=1 TO 9     step n", "10 FOR I=1 TO 9 STEP N"),
            ("10 IF A>  20 PRINT B", "10 IF A>20 PRINT B"),
            ("10 IF A=1 THEN     20", "10 IF A=1 THEN 20"),
            ("10 PRINT \"A     20 END\"", "10 PRINT \"A     20 END\""),
            ("10 REM SEE    20 FOR MORE", "10 REM SEE    20 FOR MORE"),
            (
                "10 A=1\n'      20 B=2\n30 END ' was:    40 END",
                "10 A=1|30 END",
            ),
            ("10 IF A<0     OR A>9 THEN 10", "10 IF A<0ORA>9 THEN 10"),
            ("10 A=B  C", "10 A=BC"),
            ("10 GOSUB     100:A=1", "10 GOSUB 100:A=1"),
        ],
    );
}

#[test]
fn one_bad_line_among_lost_row_ends_stays_one_line() {
    for (bad, stored) in [
        ("B=A*/3", "B=A*/3"),
        ("B=A*", "B=A*"),
        ("B=(1))", "B=(1))"),
        ("WHILE A", "WHILEA"),
        ("GOTO", "GOTO"),
        ("PRINT \"HI", "PRINT \"HI"),
        ("REM A NOTE", "REM A NOTE"),
    ] {
        let rest = "30 C=7 40 PRINT \"C\";C";
        let lines = format!("25 {stored}|30 C=7|40 PRINT \"C\";C");
        check(
            1,
            &[
                (
                    &format!("20 GOTO 30 25 {bad} {rest}"),
                    &format!("20 GOTO 30|{lines}"),
                ),
                (&format!("25 {bad} {rest}"), &lines),
            ],
        );
    }
}

#[test]
fn a_column_may_start_beside_a_wrapped_line() {
    let text = "10:A=B+       20:PRINT A\n   C";
    check(2, &[(text, "10 A=B+C|20 PRINT A")]);
}
