//! The keys Exp, π and √, and the letters that may stand for them.

use pc1211_basic::Model;
use pc1211_listing::Marks;

use super::*;

#[test]
fn every_spelling_is_read() {
    let texts = [
        "10 A=[SQR][PI]*2[E]3",
        "10 a=[sqr][pi]*2[e]3",
        "10 A=\\SQR\\PI*2|E3",
        "10 A=√π*2€3",
        "10 A=√Π*2ᴇ3",
    ];
    check(0, &texts.map(|text| (text, texts[0])));
}

#[test]
fn beside_a_mark_variables_with_values_are_letters() {
    check(
        0,
        &[
            (
                "10 INPUT E,P,I,S,Q,R\n20 A=2E-3+PI+SQR+π",
                "10 INPUT E,P,I,S,Q,R|20 A=2E-3+PI+SQR+[PI]",
            ),
            ("10 A(5)=2:R=√9:T=4E-2", "10 A(5)=2:R=[SQR]9:T=4E-2"),
            ("10 \"A\" AREAD E:T=√4E-2", "10 \"A\" AREAD E:T=[SQR]4E-2"),
            ("10 FOR E=1 TO 2:T=√4E-2", "10 FOR E=1 TO 2:T=[SQR]4E-2"),
            ("10 INPUT A(I):B=E:T=√4E-2", "10 INPUT A(I):B=E:T=[SQR]4E-2"),
            ("10 E=9:IF A<E-6 END", "10 E=9:IF A<E-6 END"),
            ("10 A=E-1", "10 A=E-1"),
            ("' [E] is the Exp key\n10 A=2E-3", "10 A=2E-3"),
        ],
    );
    check(
        1,
        &[
            ("' finds π\n10 A=PI", "10 A=[PI]"),
            ("About π\n\n10 A=PI", "10 A=[PI]"),
        ],
    );
}

#[test]
fn what_reads_one_way_needs_no_warning() {
    check(
        0,
        &[
            ("10 A=1E5+2.5e10+1.E 21", "10 A=1[E]5+2.5[E]10+1.[E]21"),
            ("10 A=100E-F+2E", "10 A=100E-F+2E"),
            ("10 A=2*E-3+P*I+P I", "10 A=2*E-3+P*I+PI"),
            (
                "10 PRINT \"PI 2E-3\":REM SQR 1E5",
                "10 PRINT \"PI 2E-3\":REM SQR 1E5",
            ),
            ("10 IF A=2END", "10 IF A=2 END"),
            ("10 IF PINPUT A", "10 IF P INPUT A"),
        ],
    );
}

#[test]
fn keys_are_likelier_where_the_letters_name_no_variable() {
    check(
        1,
        &[
            ("10 A=2E-3\n20 B=4.5E+6", "10 A=2[E]-3|20 B=4.5[E]+6"),
            ("10 A=2PI", "10 A=2[PI]"),
            (
                "10 A=SQR 2+SQR(B)+SQR.5+SQRX",
                "10 A=[SQR]2+[SQR](B)+[SQR].5+[SQR]X",
            ),
            ("10 A=B/E5", "10 A=B/[E]5"),
        ],
    );
}

#[test]
fn letters_are_likelier_where_they_are_variables() {
    check(
        1,
        &[
            ("10 INPUT E\n20 A=2E-3", "10 INPUT E|20 A=2E-3"),
            (
                "10 INPUT P,I\n20 IF PI LET A=PIR",
                "10 INPUT P,I|20 IF PI LET A=PIR",
            ),
            ("10 INPUT S,Q,R\n20 A=SQR", "10 INPUT S,Q,R|20 A=SQR"),
            ("10 A=SQR:END", "10 A=SQR:END"),
        ],
    );
}

#[test]
fn syntax_and_style_outweigh_variables() {
    check(
        1,
        &[
            (
                "10 INPUT S,Q,R\n20 A=SQR(2)",
                "10 INPUT S,Q,R|20 A=[SQR](2)",
            ),
            ("10 INPUT I\n20 P=2*PI*I", "10 INPUT I|20 P=2*[PI]*I"),
            ("10 INPUT E\n20 A=1E-3", "10 INPUT E|20 A=1[E]-3"),
            ("10 E=3E8\n20 A=2E-3", "10 E=3[E]8|20 A=2[E]-3"),
        ],
    );
}

#[test]
fn the_warning_tells_both_ways() {
    let note = &load("10 A=2e-3\n20 B=5E-1").notes[0];
    assert_eq!(
        note.message,
        "`2E-3` is read as a power of ten, not as `2*E-3` (lines 10, 20)"
    );
    let help = note.help.as_deref().unwrap();
    assert!(
        ["`2[E]-3`", "`2*E-3`", "--marks letters"]
            .iter()
            .all(|way| help.contains(way)),
        "{help}"
    );
    assert_eq!(pointed(note.place.as_ref().unwrap()), (1, "2e-3"));
}

#[test]
fn the_option_decides_in_silence() {
    let text = "10 A=2E-3+PI+SQRB+1E5";
    for (marks, expected) in [
        (Marks::Letters, "10 A=2E-3+PI+SQRB+1[E]5"),
        (Marks::Keys, "10 A=2[E]-3+[PI]+[SQR]B+1[E]5"),
    ] {
        let listing = load_with(text, &options(|options| options.marks = marks));
        assert_eq!(
            (lines(&listing).as_str(), listing.notes.len()),
            (expected, 0)
        );
    }
}

#[test]
fn nothing_is_in_doubt_on_the_teletype() {
    let teletype = options(|options| options.model = Model::named("dartmouth"));
    let listing = load_with("10 LET A=SQR(2E-3)", &teletype);
    assert_eq!(
        (lines(&listing).as_str(), listing.notes.len()),
        ("10 LET A=SQR(2[E]-3)", 0)
    );
}

#[test]
fn blanks_in_an_exponent_do_not_hide_it() {
    let meant = "10 A=6.6[E]-11";
    check(
        1,
        &[
            ("10 A=6.6 E-11", meant),
            ("10 A=6.6E -11", meant),
            ("10 A=6.6E- 11", meant),
        ],
    );
}

#[test]
fn a_sign_in_a_string_or_remark_is_no_mark() {
    check(
        1,
        &[
            ("10 A=2*PI:REM π", "10 A=2*[PI]:REM [PI]"),
            ("10 A=2*PI:B$=\"€\"", "10 A=2*[PI]:B$=\"[E]\""),
        ],
    );
}

#[test]
fn beside_marks_1e5_is_still_a_number() {
    check(0, &[("10 A=π+1E5", "10 A=[PI]+1[E]5")]);
}

#[test]
fn each_key_is_judged_apart() {
    check(
        1,
        &[
            ("10 R=√9:T=4E-2", "10 R=[SQR]9:T=4[E]-2"),
            ("10 R=π:PRINT E:T=4E+2", "10 R=[PI]:PRINT E:T=4[E]+2"),
            ("10 E$=\"A\":R=√9:T=4E-2", "10 E$=\"A\":R=[SQR]9:T=4[E]-2"),
            ("10 I=1[E]3:A=2PI", "10 I=1[E]3:A=2[PI]"),
            ("10 R=π:A=SQR R", "10 R=[PI]:A=[SQR]R"),
            ("' [PI] is π\n10 A=2E-3", "10 A=2[E]-3"),
            ("10 E=1:IF √R<E6 END", "10 E=1:IF [SQR]R<[E]6 END"),
            ("10 E=1[E]3:IF R<E 10 END", "10 E=1[E]3:IF R<[E]10 END"),
            ("10 IF ABS D<E-6 END", "10 IF ABS D<[E]-6 END"),
            (
                "10 INPUT S,Q,R:A=π*SQR(2)",
                "10 INPUT S,Q,R:A=[PI]*[SQR](2)",
            ),
            ("10 E=5:T=√9*4E-2", "10 E=5:T=[SQR]9*4E-2"),
            ("10 A=SQR", "10 A=SQR"),
        ],
    );
}

#[test]
fn sqrt_before_an_operand_is_the_root() {
    check(
        1,
        &[
            ("10 A=SQRT X+sqrt(2)+SQRT 3", "10 A=[SQR]X+[SQR](2)+[SQR]3"),
            ("10 A=SQRT+SQRTX", "10 A=[SQR]T+[SQR]TX"),
        ],
    );
}
