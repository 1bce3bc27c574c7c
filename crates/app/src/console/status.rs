//! The status line and the labels under it.

use std::time::Duration;

use pc1211_basic::{Dialect, Line, Program, check};
use pc1211_machine::{Activity, Machine, Mode, Pace};

use crate::command::HostKey;
use crate::diagnostic::{Diagnostic, printable};
use crate::document::program_info::ProgramInfo;
use crate::files::kept::is_usual;
use crate::front_end::FrontEnd;

const NOTICE_TIME: Duration = Duration::from_secs(8);

/// Something that the user has been told, and for how much longer it shows.
#[derive(Default)]
pub struct Notice(Option<(String, Duration)>);

impl Notice {
    pub fn set(&mut self, text: impl ToString) {
        self.0 = Some((printable(&text.to_string()).replace('\n', " "), NOTICE_TIME));
    }

    pub fn clear(&mut self) {
        self.0 = None;
    }

    pub fn advance(&mut self, elapsed: Duration) {
        self.0 = self
            .0
            .take()
            .and_then(|(text, left)| Some((text, left.checked_sub(elapsed)?)));
    }

    pub fn text(&self) -> Option<String> {
        self.0.as_ref().map(|(text, _)| text.clone())
    }
}

/// Explains the error that the display shows.
pub fn explanation(machine: &Machine, front_end: FrontEnd) -> Option<String> {
    let (error, model) = (
        Diagnostic::of_fault(machine.fault()?),
        machine.basic().model(),
    );
    let clear = front_end.says("Esc", "CL");
    let is_line = |entry: String| {
        Line::parse(&entry, model).is_ok_and(|line| {
            let faults = check(&Program::from_iter([line]), model);
            faults.iter().all(|fault| fault.code() != 1)
        })
    };
    if machine.mode() != Mode::Pro && machine.failed_entry().is_some_and(is_line) {
        let mode = front_end.mode();
        return Some(format!(
            "A numbered line is stored in PRO mode only. Press {clear}, then {mode} until PRO shows"
        ));
    }
    let clue = match model.dialect {
        Dialect::Teletype if machine.failed_entry().is_some() => {
            format!(
                ". The model is {}: {} leads back",
                model.name,
                front_end.model()
            )
        }
        _ => String::new(),
    };
    let (error, help) = (front_end.advise(&error), front_end.says("F1", "Help"));
    Some(format!(
        "{error}{clue}. {clear} clears it, and {help} tells more"
    ))
}

/// What can be done while a program runs.
pub fn busy_hint(machine: &Machine, is_scrolling: bool, front_end: FrontEnd) -> String {
    let on = front_end.on();
    match (machine.typed_ahead(), is_scrolling) {
        (1.., _) => format!("What you type waits for the program. {on} breaks it"),
        (0, true) => {
            let keys = front_end.says("F9 pauses, Enter skips", "ENTER skips");
            format!("Scrolling: ↑ faster, ↓ slower, {keys}, {on} breaks")
        }
        (0, false) => format!("Running. {on} breaks the program"),
    }
}

/// What can be done while the machine waits for a key.
pub fn hint(machine: &Machine, program: &ProgramInfo, front_end: FrontEnd) -> String {
    let (faults, enter) = (&program.faults, front_end.enter());
    match (machine.activity(), machine.mode()) {
        _ if machine.is_off() => {
            let on = front_end.says("Esc is ON", "ON wakes it");
            format!("The machine is off, and its memory is kept. {on}")
        }
        (Activity::Showing, _) => {
            let scroll = front_end.says("F3", "Scroll mode");
            format!("{enter} goes on. {scroll} presses it for you")
        }
        (Activity::Asking, _) => format!("Type an answer, then {enter}"),
        (_, Mode::Pro) if !faults.is_empty() => {
            let listed = faults
                .iter()
                .find(|it| it.line_index() == Some(machine.listed_line()));
            front_end.advise(&Diagnostic::of_fault(listed.unwrap_or(&faults[0])))
        }
        (_, Mode::Pro) => {
            let run = front_end.run();
            format!(
                "PRO mode: type a line such as 10 PRINT 6*7, then {enter}. ↑ and ↓ list, and {run} starts it"
            )
        }
        (_, Mode::Reserve) => {
            let shift = front_end.shift();
            format!("RESERVE mode: {shift}, a key of the two lower rows, a shorthand, then {enter}")
        }
        _ if machine.basic().can_continue().is_ok() => {
            format!("Stopped. CONT and {enter} goes on, and ↓ runs one line")
        }
        (_, mode) => program.how_to_start(mode, front_end),
    }
}

/// The labels under the message, and the key that each stands for.
pub fn labels(machine: &Machine, scrolls: bool, run: &str) -> Vec<(HostKey, String)> {
    let switch = |on| if on { "on" } else { "off" };
    let speed = match machine.pace() {
        Pace::Full => "full".to_owned(),
        Pace::REAL => "real".to_owned(),
        Pace::Times(factor) => format!("×{factor}"),
    };
    let mut labels = vec![
        (HostKey::F(12), format!("F12 {run}")),
        (HostKey::F(1), "F1 Keys".to_owned()),
        (HostKey::F(2), "F2 Programs".to_owned()),
        (HostKey::F(3), format!("F3 Scroll: {}", switch(scrolls))),
        (HostKey::F(4), format!("F4 Speed: {speed}")),
        (HostKey::F(5), "F5 MODE".to_owned()),
        (HostKey::F(6), "F6 CL".to_owned()),
        (HostKey::F(7), "F7 Tape".to_owned()),
        (
            HostKey::F(8),
            format!("F8 Printer: {}", switch(machine.is_printing())),
        ),
        (HostKey::Ctrl('w'), "Ctrl+W Save".to_owned()),
        (HostKey::Tab, "Tab SHFT".to_owned()),
        (HostKey::Escape, "Esc ON".to_owned()),
        (HostKey::Ctrl('q'), "Ctrl+Q Quit".to_owned()),
    ];
    let model = machine.basic().model();
    if !is_usual(model) {
        labels.insert(
            1,
            (HostKey::Ctrl('k'), format!("Ctrl+K Model: {}", model.name)),
        );
    }
    labels
}
