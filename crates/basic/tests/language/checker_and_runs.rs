//! Compares the checker with runs of random programs.

use std::collections::HashSet;

use pc1211_basic::{Decimal, Fault, Model, Start, Stop, Value, check};
use pc1211_roms::models::{DARTMOUTH, PC1211};
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::{Config, RngSeed};

use crate::started;

/// `#` stands for a value and `@` for a line. `A(9)` and `A(10)` are the pocket computer's I and J.
const STATEMENTS: &[&str] = &[
    "I=#",
    "J=#",
    "J=#",
    "A(#)=#",
    "A(#)=#",
    "J=A(#)",
    "J=1/(#)",
    "PRINT #",
    "PRINT A(#)",
    "FOR I=# TO #",
    "FOR J=# TO #",
    "FOR I=1 TO 12",
    "FOR I=3 TO 0 STEP -1",
    "NEXT I",
    "NEXT I",
    "NEXT J",
    "GOTO @",
    "GOSUB @",
    "RETURN",
    "END",
    "IF #>0 THEN @",
    "IF J=0 LET I=#",
];
const UNCERTAIN: &[&str] = &["INPUT I", "INPUT J:I=0", "GOTO 3+SGN(J)"];
const VALUES: &[&str] = &[
    "0", "1", "3", "9", "10", "300", "I", "I", "J", "I+1", "J-1", "3^2",
];
const LINES: usize = 7;

fn programs(statements: Vec<&'static str>) -> impl Strategy<Value = String> {
    let line = (
        select(statements),
        select(VALUES),
        select(VALUES),
        1..=LINES,
    );
    [(); LINES].map(|()| line.clone()).prop_map(|lines| {
        let numbered = (1..).zip(lines).map(|(number, (form, a, b, target))| {
            let statement = form.replacen('#', a, 1).replace('#', b);
            format!("{number} {}\n", statement.replace('@', &target.to_string()))
        });
        numbered.collect()
    })
}

/// The indexes of the lines that a run enters and its fault, unless it is endless.
fn outcome(
    model: Model,
    text: &str,
    start: Option<Value>,
    value: i32,
    answer: &str,
) -> Option<(HashSet<usize>, Option<Fault>)> {
    let mut basic = started(model, text);
    basic.start(Start::Run(start)).unwrap();
    if model == PC1211 {
        basic
            .set_cells(1, &[Value::Number(Decimal::from(value)); 26])
            .unwrap();
    }
    let mut entered = HashSet::new();
    for _ in 0..500 {
        entered.extend(basic.current_line());
        match basic.step(100) {
            Stop::End => return Some((entered, None)),
            Stop::Error(fault) => return Some((entered, Some(fault))),
            Stop::Input(_) => basic.answer(answer).unwrap(),
            _ => {}
        }
    }
    None
}

proptest! {
    #![proptest_config(Config {
        cases: 1000,
        rng_seed: RngSeed::Fixed(1211),
        failure_persistence: None,
        ..Config::default()
    })]

    #[test]
    fn no_run_gets_past_a_fault_to_its_end(
        text in programs([STATEMENTS, UNCERTAIN].concat()),
        model in select(&[PC1211, PC1211, DARTMOUTH]),
    ) {
        let faults = check(started(model, &text).program(), &model);
        for (value, answer) in [(0, "9"), (1, ""), (9, "1"), (30, "0")] {
            if let Some((entered, None)) = outcome(model, &text, None, value, answer) {
                let passed = faults.iter().find(|fault| entered.contains(&fault.line_index().unwrap()));
                prop_assert!(passed.is_none(), "{passed:?}");
            }
        }
    }

    #[test]
    fn no_run_from_a_label_gets_past_a_fault(
        text in programs([STATEMENTS, UNCERTAIN].concat()),
        labelled in 2..=LINES,
    ) {
        let text = text.replace(&format!("\n{labelled} "), &format!("\n{labelled} \"A\" "));
        let faults = check(started(PC1211, &text).program(), &PC1211);
        let start = Value::Number(Decimal::from(labelled as i32));
        if let Some((entered, None)) = outcome(PC1211, &text, Some(start), 1, "1") {
            let passed = faults.iter().find(|fault| entered.contains(&fault.line_index().unwrap()));
            prop_assert!(passed.is_none(), "{passed:?}");
        }
    }

    #[test]
    fn the_error_of_a_run_that_depends_on_nothing_is_found(text in programs(STATEMENTS.to_vec())) {
        let text = text.replacen("1 ", "1 CLEAR:", 1);
        if let Some((_, Some(error))) = outcome(PC1211, &text, None, 5, "") {
            let place = |fault: &Fault| (fault.line_number(), fault.code());
            let faults = check(started(PC1211, &text).program(), &PC1211);
            prop_assert!(faults.iter().any(|fault| place(fault) == place(&error)), "{error:?}");
        }
    }
}
