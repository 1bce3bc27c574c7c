//! What the display shows in each state.

use pc1211_basic::{Angle, Fault, Line, Output, show};
use pc1211_lcd::{Annunciators, COLUMNS, Screen};

use crate::state::{Draft, Purpose, State};
use crate::{Key, Machine, Mode};

impl Machine {
    /// What the display shows now.
    pub fn screen(&self) -> Screen {
        let text = match &self.state {
            State::Off => return Screen::default(),
            State::Editing(Draft {
                editor,
                purpose: Purpose::Answer(prompt),
            }) if editor.is_empty() && !prompt.stays => prompt.text.clone(),
            State::Editing(entry) => {
                return Screen {
                    lit: self.annunciators(),
                    ..entry.editor.screen()
                };
            }
            State::Ready => ">".to_owned(),
            State::Result(output) | State::Showing(output) | State::Holding(_, Some(output)) => {
                output.glyphs()
            }
            State::Message(text) => text.clone(),
            State::Break(line) => format!("BREAK AT {line}"),
            State::Listed(index) => listed(&self.basic.program().lines()[*index]),
            State::Shorthand(key) => self.shorthand(*key),
            State::Error(fault, _) => error(fault),
            State::Stepped(line) => format!("{line}:"),
            // The real machine's display is dark while it works.
            State::Running | State::Holding(_, None) | State::Tape(_) => {
                self.last_typed.as_ref().map(tail).unwrap_or_default()
            }
        };
        Screen {
            lit: self.annunciators(),
            ..Screen::from_text(&text)
        }
    }

    pub(crate) fn shorthand(&self, key: Key) -> String {
        key_heading(key) + &show(self.reserve.get(key))
    }

    fn annunciators(&self) -> Annunciators {
        let angle = match self.basic.angle() {
            Angle::Degree => Annunciators::DEG,
            Angle::Radian => Annunciators::RAD,
            Angle::Grad => Annunciators::GRAD,
        };
        let mode = match self.mode {
            Mode::Def => Annunciators::DEF,
            Mode::Run => Annunciators::RUN,
            Mode::Pro => Annunciators::PRO,
            Mode::Reserve => Annunciators::RESERVE,
        };
        angle
            | mode
            | if self.shift {
                Annunciators::SHFT
            } else {
                Annunciators::empty()
            }
    }
}

pub(crate) fn listed(line: &Line) -> String {
    format!("{}:{}", line.number(), show(line.tokens()))
}

pub(crate) fn key_heading(key: Key) -> String {
    format!("{}:", key.sign().unwrap_or(' '))
}

/// The end of a teletype line, as a ticker leaves it.
pub(crate) fn tail(line: &Output) -> String {
    let glyphs: Vec<char> = line.glyphs().trim_end().chars().collect();
    glyphs[glyphs.len().saturating_sub(COLUMNS)..]
        .iter()
        .collect()
}

// Assumed: the code is followed by dots to the last column.
fn error(fault: &Fault) -> String {
    let line = fault
        .line_number()
        .filter(|_| !fault.is_in_reply())
        .map(|line| format!("{line}: "))
        .unwrap_or_default();
    format!("{:.<COLUMNS$}", format!("{line}{}", fault.code()))
}
