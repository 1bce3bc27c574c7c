//! The language, rule by rule: a program, what is typed, and what it shows.

mod checker;
mod checker_and_runs;
mod control;
mod pocket;
mod standard;
mod teletype;
mod text;
mod words;

use pc1211_basic::{Interpreter, Line, Model, Program, Start, Stop};

fn program(model: &Model, text: &str) -> Program {
    text.lines()
        .map(|line| Line::parse(line, model).expect(line))
        .collect()
}

fn started(model: Model, text: &str) -> Interpreter {
    let mut basic = Interpreter::new(model);
    basic.load(program(&model, text)).unwrap();
    basic.start(Start::Run(None)).unwrap();
    basic
}

/// Everything shown until the program ends, with `|` between.
fn transcript(basic: &mut Interpreter, inputs: &[&str]) -> String {
    let mut inputs = inputs.iter();
    let mut shown = Vec::new();
    loop {
        match basic.run(1_000_000) {
            Stop::Print(output) | Stop::Pause(output) => {
                shown.push(output.to_string().trim().to_owned())
            }
            Stop::Typed(output) => shown.push(output.to_string()),
            Stop::Input(_) => basic
                .answer(inputs.next().expect("one more input"))
                .unwrap(),
            Stop::Beep(count) => shown.push(format!("beep {count}")),
            Stop::Error(fault) => shown.push(format!(
                "error {} in {}",
                fault.code(),
                fault.line_number().unwrap()
            )),
            Stop::Warning(fault) => {
                shown.push(format!("warning in {}", fault.line_number().unwrap()))
            }
            Stop::End => return shown.join("|"),
            other => panic!("unexpected {other:?}"),
        }
    }
}

#[track_caller]
fn expect(model: Model, cases: &[(&str, &[&str], &str)]) {
    for (text, inputs, shown) in cases {
        assert_eq!(
            transcript(&mut started(model, text), inputs),
            *shown,
            "{text}"
        );
    }
}
