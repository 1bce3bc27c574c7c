//! The keys that an owner would press to start the program.

use std::iter;

use pc1211_basic::Dialect;
use pc1211_machine::{Input, Key, Machine, Mode};

use crate::document::program_info::{ProgramInfo, label_key};
use crate::keymap::MODES;

pub fn keys(machine: &Machine, info: &ProgramInfo) -> Vec<Input> {
    let Some(line) = info.first_line() else {
        return Vec::new();
    };
    let has_labels = machine.basic().model().dialect == Dialect::Pocket;
    let label = label_key(line).filter(|_| has_labels);
    let mode = match (label, machine.mode()) {
        (Some(_), _) | (None, Mode::Def) => Mode::Def,
        (None, _) => Mode::Run,
    };
    // ON clears an entry, an error and SHFT, and wakes the machine.
    let mut keys = vec![Input::Key(Key::On)];
    keys.extend(mode_keys(machine.mode(), mode));
    match label {
        Some(key) => keys.extend([Key::Shift, key].map(Input::Key)),
        None if info.program.lines().first() == Some(line) => keys.extend(entry("RUN")),
        None => keys.extend(entry(&format!("RUN{}", line.number()))),
    }
    keys
}

/// A text, and ENTER.
pub fn entry(text: &str) -> impl Iterator<Item = Input> {
    text.chars()
        .map(Input::Sign)
        .chain([Input::Key(Key::Enter)])
}

pub fn mode_keys(from: Mode, to: Mode) -> impl Iterator<Item = Input> {
    let place = |mode| MODES.iter().position(|it| it.0 == mode).unwrap_or_default();
    let presses = (MODES.len() + place(to) - place(from)) % MODES.len();
    iter::repeat_n(Input::Key(Key::Mode), presses)
}
