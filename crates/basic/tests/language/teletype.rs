use pc1211_roms::models::DARTMOUTH;

use crate::{expect, started, transcript};

#[test]
fn printing() {
    expect(
        DARTMOUTH,
        &[
            (
                "10 PRINT 1;-2;.5;1E5\n20 PRINT\n30 PRINT \"IT'S\";",
                &[],
                " 1 -2  .5  100000||IT'S",
            ),
            (
                "10 PRINT 1,\"A\",,2",
                &[],
                " 1             A                              2",
            ),
            (
                "10 PRINT 1,2,3,4,5,6",
                &[],
                " 1              2              3              4              5| 6",
            ),
            ("10 PRINT TAB(5);\"X\";TAB(2);\"Y\"", &[], "    X| Y"),
            ("10 PRINT \"N=\"3\"[E]\"", &[], "N= 3 [E]"),
            ("10 PRINT 1;\n20 PRINT SQR(-1)", &[], " 1|error 1 in 20"),
        ],
    );
    let rows = transcript(
        &mut started(DARTMOUTH, "10 FOR I=1 TO 50:PRINT 7;:NEXT I"),
        &[],
    );
    assert_eq!(
        rows.split('|')
            .map(|row| row.matches('7').count())
            .collect::<Vec<_>>(),
        [24, 24, 2]
    );
}

#[test]
fn expressions() {
    expect(
        DARTMOUTH,
        &[
            (
                "10 PRINT 2^3^2;-2^2;SQR(9)^2;LOG(EXP(2));ATN(1)*4;2E-1",
                &[],
                " 64 -4  9  2  3.141592654  .2",
            ),
            (
                "9999 A=1:A1=2:A(1)=3:A$=\"A LONGER STRING\":PRINT A;A1;A(1);A$",
                &[],
                " 1  2  3 A LONGER STRING",
            ),
            (
                "10 IF \"A\"<>\"B\" THEN 30\n20 STOP\n30 IF 1=1 THEN PRINT 1",
                &[],
                " 1",
            ),
            ("10 PRINT 2A", &[], "error 1 in 10"),
            ("10 BEEP 1", &[], "error 1 in 10"),
        ],
    );
}

#[test]
fn loops_test_first_and_take_any_step() {
    expect(
        DARTMOUTH,
        &[
            (
                "10 FOR I=2 TO 1\n20 PRINT 0\n30 NEXT I\n40 PRINT I",
                &[],
                " 2",
            ),
            (
                "10 FOR I=1 TO 0 STEP -.5:PRINT I;:NEXT I:PRINT I",
                &[],
                " 1  .5  0 -.5",
            ),
            (
                "10 I=2:FOR I=1 TO I:NEXT I:PRINT I:FOR J=1 TO 5000:NEXT J:PRINT J",
                &[],
                " 3| 5001",
            ),
            ("10 FOR I=2 TO 1", &[], "error 3 in 10"),
        ],
    );
}

#[test]
fn arrays() {
    expect(
        DARTMOUTH,
        &[
            (
                "10 DIM M(2,3):M(2,3)=5:M(0,0)=1:PRINT M(1.6,3);M(0,0);M(1,1):PRINT M(3,0)",
                &[],
                " 5  1  0|error 4 in 10",
            ),
            ("10 B(10)=1:B(11)=1", &[], "error 4 in 10"),
            (
                "10 GO TO 30\n20 DIM B(20)\n30 B(20)=4:PRINT B(20):PRINT B(1,1)",
                &[],
                " 4|error 1 in 30",
            ),
            ("10 N=30:DIM B(N):B(30)=1:PRINT B(N)", &[], " 1"),
            ("10 OPTION BASE 1:B(0)=1", &[], "error 4 in 10"),
            ("10 DIM A(999999,999999)", &[], "error 4 in 10"),
        ],
    );
}

#[test]
fn data_functions_and_choices() {
    expect(
        DARTMOUTH,
        &[
            (
                "10 READ A,B$,C$:RESTORE:READ D:PRINT A;B$;C$;D\n20 DATA -1.5E1, TO GO ,\"A,B\"\n30 READ B$,C$,X",
                &[],
                "-15 TO GOA,B-15|error 1 in 30",
            ),
            (
                "10 X=7:PRINT FNA(FNA(2))+FNA(1);FNB;X\n20 DEF FNA(X)=X*X\n30 DEF FNB=X+1",
                &[],
                " 17  8  7",
            ),
            (
                "10 DEF FNA(X)=FNA(X)\n20 PRINT FNA(1)",
                &[],
                "error 3 in 10",
            ),
            (
                "10 I=I+1:ON I GO TO 20,30\n20 PRINT 2:GOTO 10\n30 PRINT 3:GOTO 10",
                &[],
                " 2| 3|error 2 in 10",
            ),
            (
                "10 INPUT A,B$,C:INPUT D:PRINT A;B$;C;D",
                &["1, X,3", "4"],
                " 1 X 3  4",
            ),
        ],
    );
}

#[test]
fn random_numbers_are_even_and_repeat_unless_randomized() {
    let mean = "10 FOR I=1 TO 4000:R=RND:IF R<0 THEN 99\n20 S=S+INT(RND(1)*2):NEXT I:PRINT ABS(S-2000)<100";
    expect(DARTMOUTH, &[(mean, &[], " 1")]);
    let drawn = |text, entropy| {
        let mut basic = started(DARTMOUTH, text);
        basic.seed(entropy);
        transcript(&mut basic, &[])
    };
    assert_eq!(drawn("10 PRINT RND", 1), drawn("10 PRINT RND", 2));
    assert_ne!(
        drawn("10 RANDOMIZE:PRINT RND", 1),
        drawn("10 RANDOMIZE:PRINT RND", 2)
    );
}

#[test]
fn exponents_are_read_whole() {
    expect(
        DARTMOUTH,
        &[
            (
                "10 PRINT 1.5E-105;.01E100:PRINT 1E100",
                &[],
                "warning in 10| 0  1.E+98|warning in 10| 9.999999999E+99",
            ),
            ("10 READ A\n20 DATA 1E100", &[], "warning in 10"),
        ],
    );
}

#[test]
fn a_bad_answer_is_refused_and_can_be_given_again() {
    let mut basic = started(DARTMOUTH, "10 INPUT A:PRINT A");
    basic.run(9);
    for (answer, cause) in [
        ("1,000", "more items"),
        ("Y", "`Y` is not a number"),
        ("E5", "not a number"),
    ] {
        assert!(
            basic
                .answer(answer)
                .unwrap_err()
                .to_string()
                .contains(cause),
            "{answer}"
        );
    }
    assert_eq!(transcript(&mut basic, &["-1E3"]), "-1000");
}
