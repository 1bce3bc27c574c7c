//! Interrupting, stepping and calculating beside a run.

use pc1211_basic::{
    Decimal, Dialect, Interpreter, Line, Shown, Start, Stop, Text, Value, characters, tokens,
};
use pc1211_roms::models::{DARTMOUTH, PC1211};

use crate::{started, transcript};

fn calculate(basic: &mut Interpreter, text: &str) -> String {
    match basic.calculate(&tokens(text, Dialect::Pocket).unwrap()) {
        Stop::Print(output) => output.to_string().trim().to_owned(),
        Stop::Error(fault) => format!("error {}", fault.code()),
        other => format!("{other:?}"),
    }
}

#[test]
fn every_endless_program_can_be_interrupted() {
    for text in [
        "10 GOTO 10",
        "10 \"A\"\n20 GOTO \"A\"",
        "10 GOTO 10+A",
        "10 FOR I=1 TO 9:I=1:NEXT I",
    ] {
        assert_eq!(started(PC1211, text).run(1000), Stop::OutOfTime, "{text}");
    }
    let doubling = ('A'..='Y')
        .zip('B'..)
        .zip(10..)
        .map(|((f, g), line)| format!("{line} DEF FN{f}=FN{g}+FN{g}+FN{g}\n"));
    let text = doubling.collect::<String>() + "90 DEF FNZ=1\n99 PRINT FNA";
    assert_eq!(started(DARTMOUTH, &text).run(1000), Stop::OutOfTime);
}

#[test]
fn the_budget_does_not_change_the_result() {
    let mut basic = started(PC1211, "10 FOR I=1 TO 99:S=S+I:NEXT I:PRINT \"S=\";S;I");
    let stop = std::iter::repeat_with(|| basic.run(1)).find(|stop| *stop != Stop::OutOfTime);
    assert!(matches!(stop, Some(Stop::Print(output)) if output.to_string() == "S=4950.99."));
    assert_eq!(basic.meter().statements(), 200);
}

#[test]
fn stepping_reports_each_line_left() {
    let mut basic = started(
        PC1211,
        "10 GOSUB 30:A=2\n20 IF A=2 LET A=3:GOTO 20\n25 END\n30 RETURN",
    );
    let lines = std::iter::from_fn(|| match basic.step(100) {
        Stop::Stepped(line) => Some(line),
        _ => None,
    });
    assert_eq!(lines.collect::<Vec<_>>(), [10, 30, 10, 20, 20]);
}

#[test]
fn calculations_leave_a_stopped_program_alone() {
    let mut basic = started(
        PC1211,
        "10 USING \"###\":FOR I=1 TO 2:STOP:NEXT I:PRINT A+I",
    );
    assert_eq!(basic.run(100), Stop::Break(10));
    assert_eq!(calculate(&mut basic, "A=5,A/2"), "2.5");
    assert_eq!(calculate(&mut basic, "1/0"), "error 1");
    assert_eq!(calculate(&mut basic, "GOTO 10"), "error 1");
    assert_eq!(calculate(&mut basic, "B$=\"HI\""), "HI");
    assert_eq!(basic.run(100), Stop::Break(10));
    assert_eq!(transcript(&mut basic, &[]), "7");
}

#[test]
fn an_assignment_shows_what_it_stored_though_it_changes_its_own_subscript() {
    for (typed, shown) in [
        ("A=1,A(A)=5", "5."),
        ("B=2,A(B)=1/3", "3.333333333E-01"),
        ("A=1,A(A)=300", "300."),
        ("A=1,A$(A)=\"ABCDEFGHI\"", "ABCDEFG"),
        ("A(3^2)=7", "7."),
    ] {
        assert_eq!(calculate(&mut started(PC1211, "10 END"), typed), shown);
    }
}

#[test]
fn a_bad_answer_leaves_the_question_open() {
    let mut basic = started(PC1211, "10 INPUT A:PRINT A");
    assert!(matches!(basic.run(9), Stop::Input(_)));
    assert_eq!(basic.answer("1+").unwrap_err().line_number(), Some(10));
    assert_eq!(transcript(&mut basic, &["SIN 30"]), "0.5");
}

#[test]
fn aread_works_only_first_in_a_defined_start() {
    let label = |name| Text::new(&characters(name, Dialect::Pocket).unwrap());
    let mut basic = started(
        PC1211,
        "10 \"A\" AREAD X:PRINT X:END\n20 \"B\" X=1:AREAD X:PRINT X",
    );
    assert_eq!(transcript(&mut basic, &[]), "0.");
    basic
        .start(Start::Defined(label("A"), Shown::Entry("2*3".into())))
        .unwrap();
    assert_eq!(transcript(&mut basic, &[]), "6.");
    basic
        .start(Start::Defined(
            label("B"),
            Shown::Value(Value::Number(Decimal::PI)),
        ))
        .unwrap();
    assert_eq!(transcript(&mut basic, &[]), "1.");
}

#[test]
fn a_growing_program_takes_the_top_cells() {
    let mut basic = Interpreter::new(PC1211);
    assert_eq!(calculate(&mut basic, "A(203)=3,A(204)=4"), "4.");
    basic.edit(Line::parse("10 END", &PC1211).unwrap()).unwrap();
    assert_eq!(calculate(&mut basic, "A(204)"), "error 4");
    basic.edit(Line::parse("10", &PC1211).unwrap()).unwrap();
    assert_eq!(calculate(&mut basic, "A(203)+A(204)"), "3.");
}

const NESTED: &str =
    "10 FOR I=1 TO 30:GOSUB 40:IF I>9 LET B=B+1\n20 NEXT I\n30 END\n40 A=A+1:RETURN";

#[test]
fn the_statement_limit_is_exact() {
    let mut basic = started(PC1211, "10 A=A+1:GOTO 10");
    for (limit, count) in [(0, "0."), (10, "5."), (11, "6."), (100_000, "50000.")] {
        basic.set_statement_limit(Some(limit));
        assert!(!basic.is_at_limit());
        assert_eq!(basic.run(u64::MAX), Stop::OutOfTime);
        assert!(basic.is_at_limit());
        assert_eq!(calculate(&mut basic, "A"), count);
    }
    basic.set_statement_limit(None);
    assert_eq!(basic.run(10), Stop::OutOfTime);
    assert!(!basic.is_at_limit());
}

#[test]
fn every_limit_holds_whether_running_or_stepping() {
    let mut unlimited = started(PC1211, NESTED);
    assert_eq!(unlimited.run(1000), Stop::End);
    let total = unlimited.meter().statements();
    for go in [Interpreter::run, Interpreter::step] {
        for limit in 0..=total {
            let mut basic = started(PC1211, NESTED);
            basic.set_statement_limit(Some(limit));
            while go(&mut basic, 50) != Stop::End && !basic.is_at_limit() {}
            assert_eq!(basic.meter().statements(), limit);
            assert_eq!(basic.is_at_limit(), limit < total);
            basic.set_statement_limit(None);
            basic.run(1000);
            assert_eq!(basic.variables(), unlimited.variables());
        }
    }
}

#[test]
fn a_program_that_ends_at_the_limit_ends() {
    let mut basic = started(PC1211, "10 A=1:PRINT A+1\n20 \"A\"");
    basic.set_statement_limit(Some(2));
    assert_eq!(transcript(&mut basic, &[]), "2.");
}

#[test]
fn a_breakpoint_stops_before_its_line_each_time() {
    let mut basic = started(PC1211, NESTED);
    basic.set_breakpoints([40, 10, 999]);
    assert_eq!(basic.run(1000), Stop::Break(10));
    for count in ["0.", "1.", "2."] {
        assert_eq!(basic.run(1000), Stop::Break(40));
        assert_eq!(basic.current_line(), Some(3));
        assert_eq!(calculate(&mut basic, "A"), count);
    }
    assert_eq!(basic.step(1000), Stop::Stepped(40));
    basic.set_breakpoints([20]);
    assert_eq!(basic.step(1000), Stop::Stepped(10));
    assert_eq!(basic.step(1000), Stop::Break(20));
    assert_eq!(basic.step(1000), Stop::Stepped(20));
    basic.set_breakpoints([]);
    assert_eq!(basic.run(1000), Stop::End);

    let mut plain = started(PC1211, NESTED);
    plain.run(1000);
    assert_eq!(basic.meter(), plain.meter());
    assert_eq!(basic.variables(), plain.variables());
}

#[test]
fn breakpoints_outlast_an_edit() {
    let mut basic = started(PC1211, "10 A=1");
    basic.set_breakpoints([20]);
    let line = Line::parse("20 GOTO 20", &PC1211).unwrap();
    basic.edit(line).unwrap();
    basic.start(Start::Run(None)).unwrap();
    assert_eq!([basic.run(9), basic.run(9)], [20, 20].map(Stop::Break));
    assert!(basic.breakpoints().contains(&20));
}
