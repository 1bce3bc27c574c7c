//! The one place that decides what the machine does next, with a window or without.

use std::time::Duration;

use pc1211_machine::{Activity, Input, Machine};

#[derive(Clone, Copy, PartialEq)]
pub enum Step {
    /// Nothing can be done until a key comes, or the tape is ready.
    Waiting,
    Worked,
    /// A key that waited has had its turn.
    Typed(Input),
}

/// Does the next thing that needs no new key, and lets `time` pass if a program is running.
/// If it `scrolls`, ENTER is pressed at each `PRINT`. `work_tape` says whether the tape is done.
pub fn step(
    machine: &mut Machine,
    time: Duration,
    scrolls: bool,
    work_tape: impl FnOnce(&mut Machine) -> bool,
) -> Step {
    if scrolls && machine.leave_print() {
        return Step::Worked;
    }
    if let Some(input) = machine.take_typed_ahead() {
        return Step::Typed(input);
    }
    match machine.activity() {
        Activity::Working | Activity::Holding(_) => machine.advance(time),
        Activity::Tape if work_tape(machine) => {}
        _ => return Step::Waiting,
    }
    Step::Worked
}
