//! From commands, keys and clicks to actions.

use pc1211_machine::Input;
use pc1211_view::Hit;

use super::App;
use crate::action::Action;
use crate::command::{Command, HostKey};
use crate::document::history::Direction;
use crate::keymap::{self, MODES};
use crate::panels::dialog::Outcome;
use crate::panels::kept;

/// The rows that a notch of the wheel moves the side panel by.
const WHEEL_ROWS: isize = 3;
const MAX_PATH_BYTES: usize = 4096;

impl App {
    /// Acts on what the user has done.
    pub fn command(&mut self, command: Command) {
        let action = match (command, &mut self.dialog) {
            (Command::Key(HostKey::Delete), Some(dialog)) if dialog.takes_text() => {
                let selected = dialog.overlay().picker().map_or(0, |it| it.selected);
                return self.command(Command::DeleteChoice(selected));
            }
            (Command::DeleteChoice(index), dialog) => {
                let question = dialog
                    .as_ref()
                    .and_then(|it| kept::ask_to_delete(it, index));
                return *dialog = question.or(dialog.take());
            }
            (Command::Key(key), _) => self.key_action(key),
            (Command::Click(hit), _) => self.click_action(hit),
            (Command::Wheel(up) | Command::WheelOver(_, up), Some(dialog)) => {
                return dialog.select(-up);
            }
            (Command::Wheel(up), None) => Some(Action::Scroll(None, WHEEL_ROWS * up)),
            (Command::WheelOver(tab, up), None) => Some(Action::Scroll(Some(tab), WHEEL_ROWS * up)),
            (Command::Open(path), _) => Some(Action::open(path)),
            (Command::Paste(text), Some(dialog)) if dialog.takes_text() && is_path(&text) => {
                return dialog.type_text(text.trim());
            }
            (Command::Paste(text), _) => Some(Action::Pasted(text)),
            (Command::Notify(message), _) => return self.console.notice.set(message),
            (Command::Edit(text), _) => Some(Action::Edit(text)),
            (Command::OpenLink(fragment), _) => Some(Action::OpenLink(fragment)),
            (Command::Export(what), _) => Some(Action::Export(what)),
            (Command::Run, _) => Some(Action::Run),
            (Command::Demo, _) => Some(Action::Demo),
            (Command::Undo, _) => Some(Action::Step(Direction::Undo)),
            (Command::Redo, _) => Some(Action::Step(Direction::Redo)),
            (Command::Renumber, _) => Some(Action::PickNumbering),
            (Command::PickModel, _) => Some(Action::PickModel),
        };
        if let Some(action) = action {
            let outcome = self.perform(action);
            self.conclude(outcome);
        }
    }

    fn key_action(&mut self, key: HostKey) -> Option<Action> {
        match self.dialog.as_mut().map(|dialog| dialog.key(key)) {
            Some(Outcome::Stays) => return None,
            Some(Outcome::Closed) => return Some(Action::Nothing),
            Some(Outcome::Chose(action)) => return Some(action),
            Some(Outcome::Passed) | None => {}
        }
        if let Some(action) = self.panel.key(key, &self.workspace.machine) {
            return Some(action);
        }
        let is_scrolling = self.console.waits_for_ticker();
        // With nothing to scroll, a bracket is likelier the start of a mark such as [E].
        let can_scroll = self.console.scrolls() || self.console.transcript.ticker.is_moving();
        match key {
            HostKey::Up if is_scrolling => Some(Action::ScrollPace(2.0)),
            HostKey::Down if is_scrolling => Some(Action::ScrollPace(0.5)),
            HostKey::Char(']') if can_scroll => Some(Action::ScrollPace(2.0)),
            HostKey::Char('[') if can_scroll => Some(Action::ScrollPace(0.5)),
            _ => keymap::action(key),
        }
    }

    fn click_action(&mut self, hit: Option<Hit>) -> Option<Action> {
        self.panel.drop_cursor();
        match hit {
            Some(Hit::Key(key)) => Some(Action::Type(Input::Key(key))),
            Some(Hit::Label(index)) => self.key_action(self.labels().get(index)?.0),
            Some(Hit::Choice(index)) => self.dialog.as_mut()?.choose(index),
            Some(Hit::Mode(name)) => MODES
                .iter()
                .find(|it| it.1 == name)
                .map(|it| Action::SetMode(it.0)),
            Some(Hit::Tab(tab)) => Some(Action::ShowTab(tab)),
            Some(Hit::Line(index)) => Some(Action::EditLine(index)),
            Some(Hit::LineNumber(index)) => Some(Action::ToggleBreakpoint(Some(index))),
            Some(_) => None,
            None => Some(Action::Nothing),
        }
    }
}

/// Whether pasted text could be a name or a path.
fn is_path(text: &str) -> bool {
    text.len() <= MAX_PATH_BYTES && !text.trim().contains(['\n', '\r'])
}
