//! Words that are no keywords: those of other BASICs, and misspelt ones.

use pc1211_basic::{Fault, Model, Stop, check, spell, syntax_faults, tokens};
use pc1211_roms::models::{DARTMOUTH, PC1211};

use crate::{program, started};

fn first_fault(model: Model, text: &str) -> Fault {
    let faults = check(&program(&model, text), &model);
    faults.into_iter().next().expect(text)
}

#[test]
fn a_later_word_is_named_as_lacking() {
    for (text, word) in [
        ("PRINT CHR$(65)", "CHR$"),
        ("A$=MID$(B$,1,2)", "MID$"),
        ("A$=LEFT$(B$,1)", "LEFT$"),
        ("A$=INKEY$", "INKEY$"),
        ("X=LEN(A$)", "LEN"),
        ("X=VAL A$", "VAL"),
        ("X=ASC(A$)", "ASC"),
        ("X=A MOD 2", "MOD"),
        ("IF (A>0) AND (A<9) THEN 10", "AND"),
        ("IF A$=\"Y\" OR A$=\"N\" THEN 10", "OR"),
        ("IF NOT (A=1) THEN 10", "NOT"),
        ("IF A=1 THEN 10 ELSE 20", "ELSE"),
        ("IF A=1 PRINT \"A\" ELSE PRINT \"B\"", "ELSE"),
        ("IF A=1 CLS", "CLS"),
        ("WHILE A=1", "WHILE"),
        ("WEND", "WEND"),
        ("WAIT 0", "WAIT"),
        ("LPRINT A", "LPRINT"),
        ("POKE 1,2", "POKE"),
        ("PRINT FACT (4)", "FACT"),
        ("X=1+SQU(A)", "SQU"),
        ("X=CUR 27", "CUR"),
        ("X=RCP 4", "RCP"),
        ("X=SQRT(2)", "SQRT"),
        ("X=SINH(2)", "SINH"),
        ("X=NCR(5,2)", "NCR"),
    ] {
        for model in [PC1211, DARTMOUTH] {
            let fault = first_fault(model, &format!("10 {text}"));
            assert!(
                fault.to_string().ends_with(&format!("has no {word}")),
                "{text}: {fault}"
            );
            assert!(!fault.help().unwrap().contains("--model"), "{text}");
        }
    }
}

#[test]
fn a_later_word_is_not_multiplied_in_silence() {
    let named = |text: &str| {
        let text = format!("10 INPUT A,C,E,I,M,P,Q,R,S,U,X\n20 {text}");
        let found = pc1211_basic::warnings(&program(&PC1211, &text), &PC1211);
        Vec::from_iter(found.iter().map(Fault::to_string)).concat()
    };
    for word in ["SQU X", "CUR X", "RCP [PI]", "TIME", "SINH X", "HSN X"] {
        let name = word.split(' ').next().unwrap();
        assert!(
            named(&format!("A=1+{word}")).contains(&format!("no {name}:")),
            "{word}"
        );
    }
    assert_eq!(named("A=SQU+CUR+SIN H"), "");
}

#[test]
fn other_things_of_later_basics_are_named() {
    for (model, text, cause) in [
        (PC1211, "10 B$(1)=\"X\"", "no string array B$()"),
        (DARTMOUTH, "10 PRINT A$(1)", "no arrays of strings"),
        (DARTMOUTH, "10 DIM A$(5)", "no arrays of strings"),
        (
            PC1211,
            "10 X=2*ERF(1)",
            "no ERF(), and a product is written `ERF*(`",
        ),
        (PC1211, "10 RESTORE", "no RESTORE"),
        (PC1211, "10 IF A READ B", "no READ"),
        (PC1211, "10 DEF FNA=1", "no DEF"),
        (PC1211, "10 ON A GOTO 10", "no ON"),
        (PC1211, "10 VALUE=1", "`VALUE` is too long"),
        (PC1211, "10 TOTAL=1", "`TOTAL` is too long"),
        (DARTMOUTH, "10 WORD$=\"X\"", "`WORD` is too long"),
        (DARTMOUTH, "10 BETA=1", "`BETA` is too long"),
        (PC1211, "10 GO TO 10", "cannot have a blank"),
    ] {
        let fault = first_fault(model, text);
        assert!(fault.to_string().contains(cause), "{text}: {fault}");
    }
    let typed = tokens("5 MOD 2", PC1211.dialect).unwrap();
    let stop = started(PC1211, "").calculate(&typed);
    assert!(matches!(stop, Stop::Error(fault) if fault.to_string().ends_with("no MOD")));
}

#[test]
fn a_misspelt_keyword_gets_its_suggestion() {
    for (text, written, keyword) in [
        ("PRNT A", "PRNT", "PRINT"),
        ("PIRNT \"A\"", "PIRNT", "PRINT"),
        ("ENDD", "END D", "END"),
        ("PR1NT A", "PR1NT", "PRINT"),
        ("A=1:INPT B", "INPT", "INPUT"),
        ("IF A=1 PRNT \"A\"", "PRNT", "PRINT"),
        ("IF A>0 PRNT A", "PRNT", "PRINT"),
        ("IF A=1 THN 10", "THN", "THEN"),
        ("GORO 10", "GORO", "GOTO"),
        ("GOSBU 10", "GOSBU", "GOSUB"),
        ("RETRUN", "RET RUN", "RETURN"),
        ("FPR I=1 TO 5", "FPR", "FOR"),
        ("OR I=1 TO 5", "OR", "FOR"),
        ("FOR I=1 T0 5", "T0", "TO"),
        ("NFXT I", "NFXT", "NEXT"),
        ("EMD", "EMD", "END"),
        ("LWT A=1", "LWT", "LET"),
        ("RME HELLO", "RME", "REM"),
        ("X=SNI(A)", "SNI", "SIN"),
    ] {
        for model in [PC1211, DARTMOUTH] {
            let tokens = tokens(text, model.dialect).unwrap();
            let fault = first_fault(model, &format!("10 {text}"));
            let question = format!("did you mean `{keyword}`?");
            let in_line = &syntax_faults(&tokens, &model)[0];
            assert_eq!(in_line.to_string(), fault.to_string());
            assert_eq!(in_line.help(), fault.help());
            assert_eq!(fault.help(), Some(question.as_str()), "{text}");
            assert_eq!(fault.advice(), Some(question), "{text}");
            assert_eq!(spell(&tokens[fault.span()], model.dialect).0, written);
        }
    }
    let stop = started(PC1211, "10 PRNT A").run(9);
    assert!(matches!(stop, Stop::Error(fault) if fault.help() == Some("did you mean `PRINT`?")));
}

#[test]
fn other_faults_get_no_suggestion() {
    for text in [
        "10 RETURN A",
        "10 RED=1",
        "10 READ A",
        "10 IF X>0 A=1",
        "10 X=AB(2)",
        "10 A=2(B)",
    ] {
        let fault = first_fault(PC1211, text);
        assert!(!fault.help().unwrap().contains("did you mean"), "{text}");
    }
}

#[test]
fn the_other_model_is_offered_only_where_the_whole_program_parses_there() {
    for (model, text, is_offered) in [
        (
            PC1211,
            "10 DIM B(5)\n20 FOR I=S TO P:NEXT I\n30 RESTORE",
            true,
        ),
        (PC1211, "10 PRINT 1;", true),
        (PC1211, "10 B(1)=RND(1)", true),
        (PC1211, "10 PAUSE 1;", false),
        (PC1211, "10 DIM B$(5)", false),
        (PC1211, "10 READ A\n20 BEEP 1", false),
        (PC1211, "10 X=2B(A+1)", false),
        (PC1211, "10 DIM B(5)\n20 PRINT CHR$(65)", false),
        (DARTMOUTH, "10 BEEP 1", true),
        (DARTMOUTH, "10 BEEP 1\n20 READ A", false),
        (DARTMOUTH, "10 BEEP RND", false),
        (DARTMOUTH, "10 IF A<0 OR A>9 THEN 10", false),
        (DARTMOUTH, "1000 BEEP 1", false),
    ] {
        let Stop::Error(at_run) = started(model, text).run(9) else {
            panic!("{text} ran")
        };
        for fault in [at_run, first_fault(model, text)] {
            assert_eq!(
                fault.help().unwrap().contains("--model"),
                is_offered,
                "{text}"
            );
            assert_eq!(
                fault.advice().unwrap().contains(" model"),
                is_offered,
                "{text}"
            );
        }
    }
}
