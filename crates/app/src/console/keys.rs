//! Keys on their way to the machine: the user's, and those that are pressed for the user.

use std::time::Duration;

use pc1211_keypad::Stroke;
use pc1211_machine::{Input, Key, MAX_TYPED_AHEAD, Machine, Mode};
use pc1211_view::Ink;

use super::{Console, start};
use crate::document::workspace::Workspace;
use crate::keymap::after_dead_circumflex;

/// After a key the machine gets this many steps at once, so that a short program has had its keys
/// before an Esc typed in the same frame drops them.
const STEPS_AFTER_A_KEY: usize = 8;

impl Console {
    /// Presses MODE until this mode shows, after CL if an error would hold it up.
    pub fn go_to_mode(&mut self, mode: Mode, workspace: &mut Workspace) {
        if workspace.machine.fault().is_some() {
            self.type_input(Input::Key(Key::Clear), workspace);
        }
        for input in start::mode_keys(workspace.machine.mode(), mode) {
            self.type_input(input, workspace);
        }
    }

    /// Presses keys one after another, slowly enough to be seen.
    pub fn play_keys(&mut self, keys: Vec<Input>, workspace: &mut Workspace) {
        self.script = keys.into();
        self.press_next(workspace);
    }

    pub(super) fn press_next(&mut self, workspace: &mut Workspace) {
        if let Some(input) = self.script.pop_front() {
            self.press(input, workspace);
        }
    }

    pub fn edit_line(&mut self, index: usize, machine: &mut Machine) {
        self.notice.clear();
        if self.is_busy(machine) {
            self.notice
                .set("A running program cannot be edited. Esc breaks it");
        } else if !machine.edit_line(index) {
            self.notice
                .set("Of a program in several parts, only the last can be edited");
        }
        self.transcript.ticker.clear();
    }

    /// Takes a key. It waits for a running program, unless it is ON or OFF.
    pub fn type_input(&mut self, input: Input, workspace: &mut Workspace) {
        match input {
            Input::Key(Key::On | Key::Off) => self.script.clear(),
            _ => self.hurry_script(workspace),
        }
        self.press(input, workspace);
    }

    /// Presses at once the keys that are still to be pressed, so that the user's come after them.
    pub fn hurry_script(&mut self, workspace: &mut Workspace) {
        while !self.script.is_empty() {
            self.press_next(workspace);
        }
    }

    fn press(&mut self, input: Input, workspace: &mut Workspace) {
        let machine = &mut workspace.machine;
        self.last_key = self.now;
        self.notice.clear();
        match input {
            Input::Key(key @ (Key::On | Key::Off)) => {
                self.interrupt();
                machine.press(key);
                self.show_key(input);
                self.take_events(workspace);
            }
            Input::Key(Key::Enter) if self.waits_for_ticker() && machine.typed_ahead() == 0 => {
                self.transcript.ticker.skip();
            }
            Input::Sign(sign) if Stroke::for_char(sign).is_none() => {
                match after_dead_circumflex(sign) {
                    Some(plain) => self.type_ahead(['^', plain].map(Input::Sign), machine),
                    None if sign == '[' => self.report(
                        Ink::Note,
                        self.front_end.says("[ is not typed. For [E], [PI] and [SQR], press Ctrl+E, Ctrl+P and Ctrl+R", "[ is not typed. For [E], [PI] and [SQR], press Exp, SHFT ↑ and √"),
                    ),
                    None => self
                        .notice
                        .set(format!("The machine has no key for {sign}")),
                }
            }
            _ => self.type_ahead([input], machine),
        }
        self.catch_up(workspace);
    }

    pub fn type_ahead(&mut self, inputs: impl IntoIterator<Item = Input>, machine: &mut Machine) {
        if !inputs.into_iter().all(|input| machine.type_ahead(input)) {
            self.notice
                .set(format!("At most {MAX_TYPED_AHEAD} keys can wait"));
        }
    }

    /// Acts on the keys that wait, and runs a little of any program that they start.
    pub fn catch_up(&mut self, workspace: &mut Workspace) {
        let steps = STEPS_AFTER_A_KEY + workspace.machine.typed_ahead().min(80);
        _ = (0..steps).all(|_| self.step(Duration::ZERO, workspace));
    }
}
