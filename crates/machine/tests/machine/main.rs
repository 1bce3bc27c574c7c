//! The machine as a person meets it: keys in, display out.

mod data_text;
mod keyboard;
mod memory;
mod tape;
mod time;

use pc1211_basic::Line;
use pc1211_keypad::{Step, parse_script};
use pc1211_machine::{Event, Machine, Model};

fn loaded(model: Model, text: &str) -> Machine {
    let mut machine = Machine::new(model);
    machine
        .load(
            text.lines()
                .map(|line| Line::parse(line, &model).expect(line))
                .collect(),
        )
        .unwrap();
    machine
}

fn pocket(text: &str) -> Machine {
    loaded(Model::default(), text)
}

/// The display at each `{SHOW}` and at the end, without blanks or an error's dots, with `|` between.
fn keys(machine: &mut Machine, script: &str) -> String {
    let mut shown = Vec::new();
    for step in parse_script(script)
        .unwrap()
        .into_iter()
        .chain([Step::Show])
    {
        match step {
            Step::Press(key) => {
                machine.press(key);
                while machine.hurry() {}
            }
            _ => shown.push(
                machine
                    .screen()
                    .text()
                    .trim()
                    .split("..")
                    .next()
                    .unwrap()
                    .to_owned(),
            ),
        }
    }
    shown.join("|")
}

fn events(machine: &mut Machine) -> Vec<Event> {
    std::iter::from_fn(|| machine.next_event()).collect()
}
