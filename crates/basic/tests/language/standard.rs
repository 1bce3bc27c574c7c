//! Where ECMA-55 asks more of the teletype than the pocket computer does.

use pc1211_basic::{Dialect, Stop, tokens};
use pc1211_roms::models::{DARTMOUTH, PC1211};

use crate::{expect, started, transcript};

#[test]
fn an_if_that_does_not_parse_fails_even_when_false() {
    for text in [
        "10 IF 1<0 OR 2>1 THEN 10",
        "10 IF 1<0 THEN 10 ELSE 20",
        "10 IF 1<0 THEN IF 1<0 THEN PRNT 1",
        "10 IF 1<0 THEM 10",
        "10 IF A$=\"X\" AND 1 THEN 10",
    ] {
        expect(DARTMOUTH, &[(text, &[], "error 1 in 10")]);
    }
    expect(PC1211, &[("10 IF 1<0 PRINT *", &[], "")]);
}

#[test]
fn a_loop_outlives_other_loops_on_its_variable() {
    expect(
        DARTMOUTH,
        &[
            (
                "10 FOR I=1 TO 9:GOSUB 20:PRINT I;:I=I+4*K:K=K+1:NEXT I:END\n20 FOR I=1 TO 2:NEXT I:RETURN",
                &[],
                " 3  3  3",
            ),
            // The subroutine's loop is left open, and is not the one that NEXT means.
            (
                "10 FOR I=1 TO 3:GOSUB 20:PRINT I;:NEXT I:END\n20 FOR I=I TO 99:RETURN:NEXT I",
                &[],
                " 1  2  3",
            ),
            // Nor does a loop that was left by a jump take later ones with it.
            (
                "10 FOR I=1 TO 9:GOTO 20:NEXT I\n20 FOR J=1 TO 2:FOR I=1 TO 2:PRINT J;:NEXT I:NEXT J",
                &[],
                " 1  1  2  2",
            ),
            ("10 FOR I=1 TO 2:PRINT I", &[], "error 3 in 10"),
        ],
    );
}

#[test]
fn overflow_and_division_by_zero_warn_and_give_the_largest_number() {
    let nearly = "(9.999999999E99+6E89)";
    for (expression, sign) in [
        ("1/0", ' '),
        ("-1/0", '-'),
        ("0/0", ' '),
        ("INT(-5/0)", '-'),
        ("9E99+9E99", ' '),
        ("-9E99-9E99", '-'),
        ("1E60*-1E60", '-'),
        ("-1E60/-1E-60", ' '),
        ("0^-1", ' '),
        ("(-10)^101", '-'),
        ("(-10)^102", ' '),
        ("EXP(999)", ' '),
        ("-2E99999999999", '-'),
        (nearly, ' '),
        (&format!("-{nearly}"), '-'),
    ] {
        for form in [
            "PRINT #",
            "A=#:PRINT A",
            "B(1)=#:PRINT B(1)",
            "FOR I=# TO 0 STEP 0:PRINT I:END:NEXT I",
        ] {
            let text = format!("10 {}", form.replace('#', expression));
            let shown = format!("warning in 10|{sign}9.999999999E+99");
            expect(DARTMOUTH, &[(&text, &[], &shown)]);
        }
    }
    expect(
        DARTMOUTH,
        &[
            ("10 PRINT 1;1/(1/0)>=0;2", &[], "warning in 10| 1  1  2"),
            (
                "10 PRINT 1E-99999;1E-60*1E-60;0E999",
                &[],
                "warning in 10| 0  0  0",
            ),
            (
                "10 READ A:PRINT A:DATA -1E99999",
                &[],
                "warning in 10|-9.999999999E+99",
            ),
            (
                "10 FOR I=8E99 TO 9E99 STEP 5E99:NEXT I:PRINT I",
                &[],
                "warning in 10| 9.999999999E+99",
            ),
            (
                "10 PRINT TAB(.4);1\n20 PRINT TAB(.6);2",
                &[],
                "warning in 10| 1| 2",
            ),
            ("10 PRINT LOG(0)", &[], "error 1 in 10"),
            ("10 PRINT (-2)^.5", &[], "error 1 in 10"),
        ],
    );
    expect(PC1211, &[("10 PRINT 1/0", &[], "error 1 in 10")]);
}

#[test]
fn a_calculation_at_the_keyboard_still_fails() {
    let typed = tokens("1/0", Dialect::Teletype).unwrap();
    let stop = started(DARTMOUTH, "10 END").calculate(&typed);
    assert!(matches!(stop, Stop::Error(fault) if fault.to_string() == "division by zero"));
}

#[test]
fn a_reply_is_taken_whole_or_asked_for_again() {
    let mut basic = started(DARTMOUTH, "10 INPUT I,A(I),B$,C$:PRINT I;A(1);A(2);B$;C$");
    let question = basic.run(9);
    let before = basic.variables();
    let long = format!("1,2,A,{}", "X".repeat(73));
    for (reply, cause) in [
        ("1,5,A", "needs 4 items, and this has 3"),
        ("1,5,A,B,C", "more items"),
        ("1,X,A,B", "`X` is not a number"),
        ("1,\"5\",A,B", "`\"5\"` is not a number"),
        ("1,1E100,A,B", "beyond"),
        ("1,5,A,", "quotes"),
        ("1,5,A,B?", "quotes"),
        ("1,5,A,\"B\"C\"", "quotes"),
        (&long, "holds 72"),
    ] {
        let fault = basic.answer(reply).unwrap_err();
        assert!(
            fault.asks_again() && fault.to_string().contains(cause),
            "{fault}"
        );
        assert_eq!(basic.run(9), question);
        assert_eq!(basic.variables(), before);
    }
    let shown = transcript(&mut basic, &["", "2, 7 , A B ,\" C,?\""]);
    assert_eq!(shown, "warning in 10| 2  0  7 A B C,?");
}

#[test]
fn each_prompt_has_its_own_reply() {
    let text = "10 INPUT \"A\";A,B,\"C\";C:PRINT A;B;C";
    expect(
        DARTMOUTH,
        &[(text, &["1,2", "1E-99999"], "warning in 10| 1  2  0")],
    );
}

#[test]
fn the_pocket_computer_does_not_ask_again() {
    let mut basic = started(PC1211, "10 INPUT A");
    basic.run(9);
    assert!(!basic.answer("1+").unwrap_err().asks_again());
}

#[test]
fn the_listed_extensions_are_accepted() {
    for text in [
        "10 a=1,b=2:p.b-a",
        "10 IF 2 PRINT 1",
        "10 A=5:GOTO 4*A\n20 ON 1 THEN 30\n30 PRINT 2>1",
        "10 FOR I=1 TO 2:FOR J=1 TO 2:NEXT I:PRINT J:END:NEXT J",
        "10 PRINT -1*-√(1)+0*π*RND(5)",
        "10 A(12)=1:A=2:DIM A(12):DIM A(12):OPTION BASE 1:PRINT A(12)",
        "10 PRINT FNA:DEF FNA=1:DEF FNA=2",
        "10 READ A$,B$,C:PRINT C:DATA F(?,?),,1",
        "10 PRINT \"\"1\"",
    ] {
        expect(DARTMOUTH, &[(text, &[], " 1")]);
    }
}

#[test]
fn data_must_suit_their_variables() {
    let long = format!("10 A$=\"{}\"", "X".repeat(73));
    expect(
        DARTMOUTH,
        &[
            ("10 READ A$,A:DATA \"1\",\"2\"", &[], "error 1 in 10"),
            ("10 READ A$,A:PRINT A$;A:DATA 1,2", &[], "1 2"),
            (&long, &[], "error 1 in 10"),
        ],
    );
}
