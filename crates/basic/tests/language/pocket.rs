use pc1211_basic::Functions;
use pc1211_roms::models::{DARTMOUTH, PC1210, PC1211};

use crate::expect;

#[test]
fn expressions() {
    expect(
        PC1211,
        &[
            (
                "10 A=2,B=3:PRINT 2A^3B/2^9:PRINT 10^.5A:PRINT 2^-A:PRINT 2*-B:PRINT --A",
                &[],
                "2.|10.|0.25|-6.|2.",
            ),
            (
                "10 X=2:PRINT EXP-XX*EXP 4:PRINT ACS -COS 60:PRINT [SQR]2X*3",
                &[],
                "1.|120.|6.",
            ),
            (
                "10 PRINT 1<2<3:PRINT 3>2>1:PRINT (1<>2)+(2>=2)+(3<=2)",
                &[],
                "1.|0.|2.",
            ),
            (
                "10 PRINT 12345678919:PRINT 1[E]102:PRINT 2[E]:PRINT 2[E]+2",
                &[],
                "1.234567891E 10|100.|2.|200.",
            ),
            (
                "10 A$=\"ABCDEFGH\":PRINT A$=\"ABCDEFGX\":PRINT (A$=B$)+2",
                &[],
                "1.|2.",
            ),
            ("10 PRINT (-2)^3:PRINT (-2)^.5", &[], "-8.|error 1 in 10"),
            ("10 PRINT \"OPEN", &[], "OPEN"),
        ],
    );
}

#[test]
fn what_the_grammar_refuses() {
    let lines = [
        "A=2(3)",
        "A=2SIN 3",
        "A=B2",
        "A=1E5",
        "B(1)=2",
        "A=1)",
        "IF A$<\"B\" END",
        "PRINT A;",
        "PRINT A,B,C",
        "PRINT A;B,C",
        "RUN",
        "IF 1 A=2",
        "A$=1",
        "A=B$",
    ];
    for line in lines {
        expect(PC1211, &[(&format!("10 {line}"), &[], "error 1 in 10")]);
    }
}

#[test]
fn stacks_are_as_deep_as_the_real_ones() {
    let nested = |open: &str, depth| format!("10 PRINT {}1", open.repeat(depth));
    expect(
        PC1211,
        &[
            (&nested("(", 15), &[], "1."),
            (&nested("(", 16), &[], "error 1 in 10"),
            (&nested("1+(", 8), &[], "9."),
            (&nested("1+(", 9), &[], "error 1 in 10"),
            (&nested("ABS", 16), &[], "1."),
            (&nested("ABS", 17), &[], "error 1 in 10"),
        ],
    );
}

#[test]
fn a_fault_surfaces_only_when_reached() {
    expect(
        PC1211,
        &[
            (
                "10 GOTO 30\n20 ))\n30 IF 0 GOTO 99\n40 PRINT 1:((:PRINT 2",
                &[],
                "1.|error 1 in 40",
            ),
            ("10 IF 1 GOTO 99", &[], "error 2 in 10"),
            ("10 RETURN", &[], "error 3 in 10"),
            ("10 NEXT I", &[], "error 3 in 10"),
            ("10 FOR I=1 TO 1000", &[], "error 1 in 10"),
            ("10 A(0)=1", &[], "error 4 in 10"),
            ("10 USING \"#X\"", &[], "error 6 in 10"),
        ],
    );
}

#[test]
fn loops() {
    expect(
        PC1211,
        &[
            ("10 FOR I=3 TO 1 STEP -1:PRINT I:NEXT I", &[], "3.|2.|1."),
            ("10 FOR I=.5 TO 2:PRINT I:NEXT I", &[], "0.5|1.5|2.5"),
            ("10 N=2:FOR I=1 TO N:N=9:NEXT I:PRINT I", &[], "2."),
            (
                "10 FOR I=1 TO 2:FOR J=1 TO 9:NEXT I:PRINT I;J:NEXT J",
                &[],
                "2.1.|error 3 in 10",
            ),
            (
                "10 N=N+1:FOR I=1 TO 2:IF N<9 GOTO 10\n20 PRINT N",
                &[],
                "warning in 10|9.",
            ),
            (
                "10 K=30:FOR A(K)=1 TO 2:PRINT A(30):NEXT A(K)",
                &[],
                "1.|2.",
            ),
            ("10 FOR A(9)=1 TO 2:PRINT I:NEXT I", &[], "1.|2."),
        ],
    );
}

#[test]
fn a_for_always_opens_a_loop() {
    let fors = |variables: &str| -> String {
        let heads = variables.chars().map(|name| format!("FOR {name}=1 TO 1:"));
        format!("1 {}", heads.collect::<String>())
    };
    for (opened, closed, shown) in [
        ("II", "NEXT I:NEXT I", "OK"),
        ("II", "NEXT I:NEXT I:NEXT I", "error 3 in 2"),
        ("IJI", "NEXT J:NEXT I", "OK"),
        ("IJKLM", "", "error 3 in 1"),
        // A fifth drops the oldest that was begun again, and those opened up to that new start.
        ("IJKJL", "NEXT L:NEXT J:NEXT I", "warning in 1|OK"),
        ("IJKJL", "NEXT K", "warning in 1|error 3 in 2"),
        ("IJKLI", "NEXT L", "warning in 1|error 3 in 2"),
        ("IIJJK", "NEXT J:NEXT J:NEXT I", "warning in 1|OK"),
        ("IIIIIII", "NEXT I:NEXT I:NEXT I:NEXT I", "warning in 1|OK"),
    ] {
        let text = format!("{}\n2 {closed}:PRINT \"OK\"", fors(opened));
        expect(PC1211, &[(&text, &[], shown)]);
    }
}

#[test]
fn a_minus_after_a_function_takes_in_the_powers() {
    let text = "1 X=3:PRINT EXP -X^2:PRINT INT --1.5^2:PRINT INT +1.5^2:PRINT ABS INT -1.5^2*2";
    expect(PC1211, &[(text, &[], "1.234098041E-04|2.|1.|6.")]);
}

#[test]
fn bounds_targets_beeps_and_assigned_subscripts_are_rounded_first() {
    expect(
        PC1211,
        &[
            ("1 X=3:FOR I=1 TO X^2 STEP 1/X*X:NEXT I:PRINT I", &[], "9."),
            (
                "1 X=3:GOSUB X^2:IF 1 THEN 3^2\n9 PRINT 9:RETURN",
                &[],
                "9.|9.|error 3 in 9",
            ),
            ("1 BEEP 1/3*3:BEEP 3-6[E]-10", &[], "beep 1|beep 2"),
            (
                "1 X=3:A(X^2)=7:A$(1/X*X)=\"T\":PRINT I;A$;A(X^2)",
                &[],
                "7.T0.",
            ),
            ("1 X=3:INPUT A(X^2):PRINT I", &["5"], "5."),
            ("1 X=3:FOR A(X^2)=1 TO 2:NEXT A(X^2):PRINT I", &[], "2."),
        ],
    );
    // The teletype does not round a target.
    let text = "1 GOTO 1/3*9\n2 PRINT 2:END\n3 PRINT 3";
    expect(DARTMOUTH, &[(text, &[], " 2")]);
}

#[test]
fn cells() {
    expect(
        PC1211,
        &[
            (
                "10 A$=\"\":PRINT A+1:B=0:PRINT B$;\"X\":B=1:PRINT B$",
                &[],
                "1.|X|error 1 in 10",
            ),
            (
                "10 A$=\"X\":A=2:PRINT A:A(2.9)=7:PRINT B:CLEAR:PRINT B",
                &[],
                "2.|7.|0.",
            ),
            (
                "10 I=30:INPUT A(I+1),A$(I):PRINT A(31);A$(30)",
                &["2I", "PRINT"],
                "60.PRINT",
            ),
        ],
    );
    expect(
        PC1210,
        &[("10 A(73)=1:PRINT 1:A(74)=1", &[], "1.|error 4 in 10")],
    );
}

#[test]
fn appended_parts_find_their_own_lines_first() {
    let parts = "10 GOTO \"B\"\n20 PRINT \"TOP\":END\n30 PRINT \"ONLY\":GOTO 20\n10 \"B\" GOTO 10+A+10\n20 PRINT \"OWN\":GOTO 30";
    expect(PC1211, &[(parts, &[], "OWN|ONLY|TOP")]);
}

#[test]
fn beeps_and_remarks() {
    expect(
        PC1211,
        &[("10 BEEP 2.9:BEEP .9:BEEP -1:REM :PRINT 1", &[], "beep 2")],
    );
}

#[test]
fn functions_are_sharps_unless_exact_ones_are_chosen() {
    let cases = [
        (
            "10 PRINT ASN ACS ATN TAN COS SIN 9",
            "8.999981534",
            "9.000007164",
        ),
        (
            "10 PRINT 3^2-9:PRINT 15^5",
            "-9.E-11|759374.9999",
            "0.|759375.",
        ),
        ("10 PRINT SIN 30-.5", "1.E-12", "0."),
        ("10 PRINT DMS (1/3)", "1.959999999E-01", "0.196"),
        (
            "10 RADIAN:PRINT TAN (355/226)",
            "-7497484.888",
            "-7497651.171",
        ),
        ("10 PRINT 0^0", "error 1 in 10", "1."),
        // A subscript that is worked out before the run has the same digits.
        (
            "10 H=8,I=9,X=3:PRINT A(3^2),A(X^2)",
            "8.          8.",
            "9.          9.",
        ),
        ("1 GOTO INT (3^2)\n8 PRINT 8:END\n9 PRINT 9", "8.", "9."),
    ];
    for (text, sharp, exact) in cases {
        expect(PC1211, &[(text, &[], sharp)]);
        expect(
            PC1211.with_functions(Functions::Exact),
            &[(text, &[], exact)],
        );
    }
}
