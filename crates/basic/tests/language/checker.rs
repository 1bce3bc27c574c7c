use pc1211_basic::{Model, check, spell};
use pc1211_roms::models::{DARTMOUTH, PC1211};

use crate::program;

/// Each fault as its code and the text that it points at.
fn faults(model: Model, text: &str) -> Vec<String> {
    let program = program(&model, text);
    let described = check(&program, &model).into_iter().map(|fault| {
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
