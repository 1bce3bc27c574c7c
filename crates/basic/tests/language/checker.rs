use pc1211_basic::{Fault, Functions, Model, Program, check, spell, warnings};
use pc1211_roms::models::{DARTMOUTH, PC1211};

use crate::program;

/// Each fault as its code and the text that it points at.
fn faults(model: Model, text: &str) -> Vec<String> {
    found(check, model, text)
}

fn found(find: fn(&Program, &Model) -> Vec<Fault>, model: Model, text: &str) -> Vec<String> {
    let program = program(&model, text);
    let described = find(&program, &model).into_iter().map(|fault| {
        let tokens = program.lines()[fault.line_index().unwrap()].tokens();
        format!(
            "{} {}",
            fault.code(),
            spell(&tokens[fault.span()], model.dialect).0
        )
    });
    described.collect()
}

#[test]
fn faults_are_found_and_placed() {
    let cases: &[(Model, &str, &[&str])] = &[
        (
            PC1211,
            "10 END:A=*2:GOTO 5:GOSUB \"X\"",
            &["1 *", "2 5", "2 \"X\""],
        ),
        (
            PC1211,
            "10 IF X>0 A=1\n20 IF X THEN A=1\n30 IF X THEN PRINT",
            &["1 X>0A=1", "1 THEN A=1", "1 PRINT"],
        ),
        (
            PC1211,
            "10 DIM F(5):X=RND(1):F(1)=2",
            &["1 DIM", "1 RND", "1 F("],
        ),
        (
            PC1211,
            "10 A(0)=A(300):FOR I=1 TO 1000 STEP .5:NEXT J",
            &["4 0", "4 300", "1 1000", "1 .5", "3 J"],
        ),
        (
            PC1211,
            "10 FOR I=1 TO 190:A(I+26)=0:NEXT I:USING \"X\"",
            &["4 I+26", "6 \"X\""],
        ),
        (
            DARTMOUTH,
            "10 DIM F(5):FOR I=1 TO 6:F(I)=FNA(1):PAUSE",
            &["4 F(I)", "2 FNA(1)", "1 PAUSE"],
        ),
        (
            DARTMOUTH,
            "10 DIM A(9999,9999):FOR I=1 TO 2:ON I GOTO 10,20",
            &["4 A(9999,9999)", "3 I", "2 20"],
        ),
    ];
    for (model, text, expected) in cases {
        assert_eq!(faults(*model, text), *expected, "{text}");
    }
}

#[test]
fn what_may_work_is_left_alone() {
    let cases = [
        (
            PC1211,
            "10 FOR I=1 TO 999:IF I<100 LET A(I+26)=0\n20 NEXT I:GOTO 10*I",
        ),
        (PC1211, "10 FOR I=0 TO 5:I=I+1:A(I)=0:NEXT I"),
        (DARTMOUTH, "10 INPUT N:DIM F(N):F(99)=1"),
    ];
    for (model, text) in cases {
        assert!(faults(model, text).is_empty(), "{text}");
    }
}

#[test]
fn advice_is_the_help_without_flags() {
    let text = "10 DIM F(5):READ X:A(999)=1:A(0)=1:GOTO 5";
    let faults = check(&program(&PC1211, text), &PC1211);
    assert_eq!(faults.len(), 5);
    for fault in faults {
        let (help, advice) = (fault.help().unwrap(), fault.advice().unwrap());
        assert!(!advice.contains("--"), "{advice}");
        assert_eq!(help == advice, !help.contains("--"));
    }
}

#[test]
fn what_the_values_or_the_way_from_the_top_make_sure_is_found() {
    let cases = [
        (PC1211, "10 RETURN", "3 RETURN"),
        (PC1211, "10 IF A RETURN", "3 RETURN"),
        (PC1211, "10 GOSUB 20:PRINT A\n20 A=1:RETURN", "3 RETURN"),
        (PC1211, "10 GOSUB 10", "3 10"),
        (PC1211, "10 NEXT I:FOR I=1 TO 2", "3 I"),
        (
            PC1211,
            "1 FOR A=1 TO 2:FOR B=1 TO 2:FOR C=1 TO 2:FOR D=1 TO 2:FOR E=1 TO 2",
            "3 FOR E=1 TO 2",
        ),
        (PC1211, "10 A=1/0", "1 1/0"),
        (PC1211, "10 IF B PRINT B/0", "1 B/0"),
        (PC1211, "10 A=LN 0", "1 LN 0"),
        (PC1211, "10 A=ASN 2", "1 ASN 2"),
        (PC1211, "10 A=0^0", "1 0^0"),
        (PC1211, "10 A=[E]60*[E]60", "1 [E]60*[E]60"),
        (
            PC1211,
            "10 \"A\" INPUT N\n20 B=-1\n30 PRINT [SQR]B",
            "1 [SQR]B",
        ),
        (PC1211, "10 A$=\"X\":B=A+1", "1 A"),
        (PC1211, "10 A=1:PRINT A$", "1 A$"),
        (PC1211, "10 A=45:GOTO A", "2 A"),
        (PC1211, "10 N=1000:FOR I=1 TO N", "1 N"),
        (PC1211, "10 USING \"##\":PRINT 123", "6 123"),
        (PC1211, "10 FOR I=0 TO N:A(I)=1:NEXT I", "4 I"),
        (
            PC1211,
            "10 FOR I=3 TO 20:FOR J=0 TO 9:A(10I+J)=1:NEXT J:NEXT I",
            "4 10I+J",
        ),
        (DARTMOUTH, "10 READ A", "1 A"),
        (DARTMOUTH, "10 READ A,B:DATA 1,X", "1 B"),
        (DARTMOUTH, "10 ON 2 GOTO 10", "2 2"),
        (DARTMOUTH, "10 PRINT SQR(-1)", "1 SQR(-1)"),
    ];
    for (model, text, expected) in cases {
        assert_eq!(faults(model, text), [expected], "{text}");
    }
}

#[test]
fn nothing_is_sure_that_another_statement_can_prevent() {
    let pocket = [
        "10 J=9:FOR I=0 TO 5:A(J)=30:A(I)=1:NEXT I:PRINT 5",
        "10 FOR I=0 TO 5:A(J)=30:A(I)=1:NEXT I",
        "10 FOR I=0 TO 5:A(9)=30:A(I)=1:NEXT I",
        "10 FOR I=1 TO 300:A(I)=300:NEXT I",
        "10 FOR I=27 TO 300:A(I)=0:I=300:NEXT I",
        "10 FOR I=27 TO 300:A(I)=0:IF I=40 END\n20 NEXT I",
        "10 FOR I=27 TO 300:A(I)=0:GOSUB 20:NEXT I:END\n20 I=300:RETURN",
        "10 FOR I=27 TO 300:A(I)=0:INPUT I:NEXT I",
        "10 FOR I=27 TO 300:A(I)=0",
        "10 I=1:GOTO 30\n20 FOR I=0 TO 5\n30 A(I)=1",
        "10 A=0:IF A LET B=1/A",
        "10 IF B LET A=0\n20 PRINT 1/A",
        "10 A=1:INPUT B:A=0\n20 PRINT 1/A",
        "10 A=0:STOP:PRINT 1/A",
        "10 A=0:INPUT#\"D\":PRINT 1/A",
        "10 GOTO B\n20 A=0\n30 PRINT 1/A",
        "10 PRINT TAN 90",
        "10 \"SUB\" A=1:RETURN",
        "10 GOSUB 20:END\n20 RETURN",
    ];
    let teletype = [
        "10 PRINT 1/0",
        "10 FOR I=1 TO 0:A(99)=A(I+20):NEXT I:DIM A(99)",
    ];
    let cases = pocket.map(|text| (PC1211, text)).into_iter();
    for (model, text) in cases.chain(teletype.map(|text| (DARTMOUTH, text))) {
        assert_eq!(faults(model, text), [""; 0], "{text}");
    }
}

#[test]
fn a_power_draws_a_warning_where_its_last_digit_matters() {
    let text = "10 A=INT (3^2):IF B=X^2 IF (X^3)<>B PRINT A(2^N)";
    let expected = ["1 (3^2)", "1 X^2", "1 (X^3)", "1 2^N"];
    assert_eq!(found(warnings, PC1211, text), expected);
    assert!(faults(PC1211, text).is_empty());
    assert!(
        warnings(&program(&PC1211, text), &PC1211)
            .iter()
            .all(|each| !each.warns_on_load())
    );

    assert!(found(warnings, PC1211.with_functions(Functions::Exact), text).is_empty());
    let harmless = "10 A=3^2:B=INT (10^N):C=INT (X^2+.5):IF A<X^2 PRINT INT X^2";
    assert!(found(warnings, PC1211, harmless).is_empty());
    let rounded = "10 FOR I=1 TO 2^N:A(2^N)=1:A$(2^N)=\"X\":INPUT A(2^N)";
    assert!(found(warnings, PC1211, rounded).is_empty());
}

#[test]
fn what_runs_with_a_surprise_draws_a_warning() {
    let cases: &[(Model, &str, &[&str])] = &[
        (PC1211, "10 IF A<0 OR A>9 THEN 10", &["1 OR"]),
        (PC1211, "10 O=1,R=1:IF A<0 OR A>9 THEN 10", &["1 OR"]),
        (
            PC1211,
            "10 IF A AND B IF NOT C LET X=A MOD B,Y=RND",
            &["1 AND", "1 NOT", "1 MOD", "1 RND"],
        ),
        (
            PC1211,
            "10 INPUT O,R,V,A,L:X=2ORA+VAL:PRINT \"A OR B\":REM A OR B",
            &[],
        ),
        (PC1211, "1 IF X THEN A=1", &["1 THEN A=1"]),
        (
            DARTMOUTH,
            "10 PRINT 1/0;TAB(0);1E100",
            &["1 1/0", "1 0", "1 1[E]100"],
        ),
    ];
    for (model, text, expected) in cases {
        assert_eq!(found(warnings, *model, text), *expected, "{text}");
        assert!(faults(*model, text).is_empty(), "{text}");
        let mut on_load = warnings(&program(model, text), model);
        on_load.retain(|it| it.warns_on_load());
        assert_eq!(
            pc1211_basic::load_warnings(&program(model, text), model),
            on_load
        );
    }
    let product = &warnings(&program(&PC1211, cases[0].1), &PC1211)[0];
    assert!(product.warns_on_load() && product.to_string().contains("no OR"));
}

#[test]
fn what_the_sisters_refuse_draws_a_warning() {
    let cases: &[(Model, &str, &[&str])] = &[
        (
            PC1211,
            "1 GOSUB 2:END:A=1\n2 RETURN:REM",
            &["1 A=1", "1 REM"],
        ),
        (
            PC1211,
            "1 IF A THEN 2:A=1\n2 GOTO 1:B=1:C=1",
            &["1 A=1", "1 B=1:C=1"],
        ),
        (PC1211, "1 GOSUB 2:STOP:END:\n2 RETURN", &[]),
        (DARTMOUTH, "1 END:A=1", &[]),
        (
            PC1211,
            "1 USING \"#.##\":PRINT USING \"############\";A",
            &["1 \"#.##\"", "1 \"############\""],
        ),
        (PC1211, "1 M$=\"#.#\":USING M$", &["1 M$"]),
        (
            PC1211,
            "1 USING \"##\":USING \"###########.#\":USING \".#^\"",
            &[],
        ),
        (
            PC1211,
            "1 A=(1+B)π+A(2)π^2+(B)*π+(π):PRINT \")π\"",
            &["1 [PI]", "1 [PI]"],
        ),
        (PC1211, "1 FOR I=1 TO 2:GOTO 1", &["1 FOR I=1 TO 2"]),
    ];
    for (model, text, expected) in cases {
        assert_eq!(found(warnings, *model, text), *expected, "{text}");
        assert!(faults(*model, text).is_empty(), "{text}");
    }
}

#[test]
fn what_a_start_at_a_label_avoids_is_only_a_warning() {
    for (text, place) in [
        (
            "1 GOSUB 5:RETURN\n5 RETURN\n20 \"A\" GOSUB 1:END",
            "3 RETURN",
        ),
        (
            "1 \"S\" GOSUB 5:RETURN\n5 RETURN\n20 \"A\" GOSUB \"S\":END",
            "3 RETURN",
        ),
        ("1 NEXT I:END\n2 \"A\" FOR I=1 TO 1:GOTO 1", "3 I"),
    ] {
        assert_eq!(faults(PC1211, text), [""; 0], "{text}");
        assert_eq!(found(warnings, PC1211, text), [place], "{text}");
    }
    for (text, place) in [
        ("1 \"A\" GOSUB 2\n2 RETURN", "3 RETURN"),
        ("1 A=1/0\n2 \"A\" END", "1 1/0"),
    ] {
        assert_eq!(faults(PC1211, text), [place], "{text}");
        assert_eq!(found(warnings, PC1211, text), [""; 0], "{text}");
    }
}
