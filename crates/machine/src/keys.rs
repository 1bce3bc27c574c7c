//! What each key does in each state.

use std::mem;

use pc1211_basic::{Dialect, Shown, Start, Text, Token, Value, characters, show};
use pc1211_keypad::Stroke;

use crate::editor::Editor;
use crate::machine::Printer;
use crate::state::{Draft, Purpose, State};
use crate::{Key, Machine, Mode};

/// Keys beyond this many that wait for a busy machine are lost.
pub const MAX_TYPED_AHEAD: usize = 65_536;

/// A key of the machine, or an edit that a host's keyboard has a key for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Input {
    /// A key, as [`Machine::press`] presses it.
    Key(Key),
    /// A key's second meaning, whether or not SHFT has been pressed.
    Shifted(Key),
    /// A sign, as [`Machine::insert`] types it.
    Insert(char),
    /// The same, except that after SHFT it presses the sign's key.
    Sign(char),
    /// As [`Machine::backspace`].
    Backspace,
    /// ◀ up to the start of the line.
    Home,
    /// ▶ up to the end of the line.
    End,
}

impl Input {
    /// The key that a person would press for it, if there is just one.
    pub fn key(self) -> Option<Key> {
        match self {
            Input::Key(key) | Input::Shifted(key) => Some(key),
            Input::Insert(sign) | Input::Sign(sign) => Some(Stroke::for_char(sign)?.key),
            Input::Backspace | Input::Home | Input::End => None,
        }
    }
}

/// Where the cursor goes in what is opened for editing. A program line starts after its number.
enum Side {
    Start,
    End,
}

impl Machine {
    /// Presses and releases a key.
    ///
    /// The real machine ignores keys while it is busy. This one keeps them until it waits again,
    /// so that none is lost; ON and OFF act at once, and drop those kept.
    pub fn press(&mut self, key: Key) {
        if matches!(key, Key::On | Key::Off) {
            self.typed_ahead.clear();
            self.obey(Input::Key(key));
        } else {
            self.queue(Input::Key(key));
        }
    }

    /// Presses the keys for each character, and gives the characters that no key types.
    pub fn type_text(&mut self, text: &str) -> Vec<char> {
        let mut lacking = Vec::new();
        for character in text.chars() {
            match Stroke::for_char(character) {
                Some(stroke) => stroke.keys().for_each(|key| self.press(key)),
                None => lacking.push(character),
            }
        }
        lacking
    }

    /// Deletes to the left of the cursor: ◀ and DEL, except at the start of the line.
    pub fn backspace(&mut self) {
        self.queue(Input::Backspace);
    }

    /// Types a key's sign before the one at the cursor, where a press would type over it.
    pub fn insert(&mut self, sign: char) {
        self.queue(Input::Insert(sign));
    }

    /// Adds to the keys that wait, even if the machine is not busy, and says whether there was
    /// room. [`Machine::take_typed_ahead`] and [`Machine::advance`] take them in order.
    pub fn type_ahead(&mut self, input: Input) -> bool {
        let has_room = self.typed_ahead.len() < MAX_TYPED_AHEAD;
        self.typed_ahead.extend(has_room.then_some(input));
        has_room
    }

    /// How many keys wait.
    pub fn typed_ahead(&self) -> usize {
        self.typed_ahead.len()
    }

    /// The key that has waited longest.
    pub fn next_typed(&self) -> Option<Input> {
        self.typed_ahead.front().copied()
    }

    /// Acts on the key that has waited longest and gives it, unless the machine is busy.
    pub fn take_typed_ahead(&mut self) -> Option<Input> {
        if self.state.is_busy() {
            return None;
        }
        let input = self.typed_ahead.pop_front()?;
        self.obey(input);
        Some(input)
    }

    /// Goes to PRO mode and opens the line with this index for editing, as `LIST` and ▶ would.
    /// Says whether it is open: a line of an earlier part is only shown.
    pub fn edit_line(&mut self, index: usize) -> bool {
        if index >= self.basic.program().lines().len() {
            return false;
        }
        self.set_mode(Mode::Pro);
        self.list(index);
        self.recall(Side::Start)
    }

    fn queue(&mut self, input: Input) {
        if !self.state.is_busy() && self.typed_ahead.is_empty() {
            self.obey(input);
        } else {
            self.type_ahead(input);
        }
    }

    fn obey(&mut self, input: Input) {
        let shifted = mem::take(&mut self.shift);
        let after_on = mem::replace(&mut self.last_key_was_on, input == Input::Key(Key::On));
        match input {
            Input::Key(key) => self.obey_key(key, shifted, after_on),
            Input::Shifted(key) => self.obey_key(key, true, after_on),
            Input::Sign(_) if shifted => {
                (input.key().into_iter()).for_each(|key| self.obey_key(key, true, after_on));
            }
            _ if self.is_off() => {}
            Input::Insert(_) | Input::Sign(_) if self.fault().is_some() => {}
            Input::Insert(sign) | Input::Sign(sign) => {
                self.type_sign(sign.to_ascii_uppercase(), Editor::put_before);
            }
            Input::Backspace => self.recall_and_edit(Editor::backspace),
            Input::Home => self.recall_and_edit(|editor| editor.move_to(0)),
            Input::End => self.recall_and_edit(|editor| editor.move_to(usize::MAX)),
        }
    }

    fn recall_and_edit(&mut self, change: impl FnOnce(&mut Editor)) {
        self.recall(Side::End);
        self.edit(change);
    }

    fn obey_key(&mut self, key: Key, shifted: bool, after_on: bool) {
        match (key, &self.state) {
            (Key::On, _) => self.on(after_on),
            (_, State::Off) => {}
            (Key::Off, _) => {
                self.interrupt();
                self.state = State::Off;
            }
            (Key::Clear, _) => self.clear_entry(),
            (Key::Left | Key::Right, _) => self.cursor_key(key, shifted),
            (_, State::Error(..)) => {}
            (Key::Shift, _) => self.shift = !shifted,
            (Key::Mode, _) => self.set_mode(match self.mode {
                Mode::Def => Mode::Run,
                Mode::Run => Mode::Pro,
                Mode::Pro => Mode::Reserve,
                Mode::Reserve => Mode::Def,
            }),
            (Key::Enter, State::Showing(_) | State::Stepped(_)) => self.state = State::Running,
            (Key::Down, _) if matches!(self.mode, Mode::Run | Mode::Def) => self.step_line(),
            (Key::Enter, _) => self.enter(),
            _ if shifted && key.is_reservable() => self.shifted_reservable(key),
            _ => match key.shifted_sign().filter(|_| shifted).or(key.sign()) {
                Some(sign) => self.type_sign(sign, Editor::put),
                None => self.browse(key),
            },
        }
    }

    fn on(&mut self, twice: bool) {
        if twice && self.printer == Printer::Ready {
            self.printer = Printer::Printing;
        }
        self.interrupt();
    }

    /// CL empties the entry; an `INPUT` then asks again.
    fn clear_entry(&mut self) {
        self.state = match mem::take(&mut self.state) {
            State::Editing(entry) | State::Error(_, Some(entry))
                if matches!(entry.purpose, Purpose::Answer(_)) =>
            {
                State::Editing(self.new_entry(entry.purpose))
            }
            _ => State::Ready,
        };
    }

    fn cursor_key(&mut self, key: Key, shifted: bool) {
        let side = match (key, &self.state) {
            (Key::Right, _) | (_, State::Listed(_)) => Side::Start,
            _ => Side::End,
        };
        if self.recall(side) {
            return;
        }
        self.edit(match (key, shifted) {
            (Key::Left, false) => Editor::left,
            (Key::Left, true) => Editor::delete,
            (_, false) => Editor::right,
            (_, true) => Editor::insert,
        });
    }

    fn edit(&mut self, change: impl FnOnce(&mut Editor)) {
        if let State::Editing(entry) = &mut self.state {
            change(&mut entry.editor);
        }
    }

    /// Opens what is shown for editing, and says whether there was anything to open.
    fn recall(&mut self, side: Side) -> bool {
        let (purpose, tokens, start) = match &self.state {
            State::Error(_, Some(entry)) => {
                self.state = State::Editing(entry.clone());
                return true;
            }
            State::Result(_) => (Purpose::Command, self.last_calculation.clone(), 0),
            State::Shorthand(key) => (Purpose::Shorthand(*key), self.reserve.get(*key).to_vec(), 0),
            // A line of an earlier part, once entered again, would replace one of the last.
            State::Listed(index) if self.basic.program().is_editable(*index) => {
                let line = &self.basic.program().lines()[*index];
                let number = keyed(&format!("{} ", line.number()));
                (
                    Purpose::Command,
                    [&number, line.tokens()].concat(),
                    number.len(),
                )
            }
            _ => return false,
        };
        let cursor = match side {
            Side::Start => start,
            Side::End => tokens.len(),
        };
        self.state = State::Editing(self.entry_holding(purpose, &tokens, cursor));
        true
    }

    /// ↑ and ↓ in PRO mode.
    fn browse(&mut self, key: Key) {
        let Some(last) = self.basic.program().lines().len().checked_sub(1) else {
            return;
        };
        let index = match (&self.state, key) {
            _ if self.mode != Mode::Pro => return,
            (State::Listed(index), Key::Up) => index.saturating_sub(1),
            (State::Listed(index), _) => index + 1,
            _ => self.last_listed,
        };
        self.list(index.min(last));
    }

    pub(crate) fn list(&mut self, index: usize) {
        (self.state, self.last_listed) = (State::Listed(index), index);
    }

    fn shifted_reservable(&mut self, key: Key) {
        match self.mode {
            Mode::Reserve => self.state = State::Shorthand(key),
            Mode::Def => {
                let label = Text::new(key.sign().and_then(Token::from_character).as_slice());
                self.start(Start::Defined(label, self.shown()));
            }
            Mode::Run | Mode::Pro => {
                let shorthand = self.reserve.get(key).to_vec();
                if let Some(&first) = shorthand.first() {
                    self.begin_entry(first);
                    self.edit(|editor| editor.put_all(&shorthand));
                }
            }
        }
    }

    fn shown(&self) -> Shown {
        match &self.state {
            State::Editing(entry) if !entry.editor.is_empty() => {
                Shown::Entry(show(&entry.editor.tokens()))
            }
            State::Result(output) | State::Showing(output) => {
                Shown::Value(output.value().unwrap_or(Value::ZERO))
            }
            _ => Shown::Value(Value::ZERO),
        }
    }

    fn type_sign(&mut self, sign: char, put: fn(&mut Editor, Token)) {
        if let Some(token) = Token::from_character(sign) {
            self.begin_entry(token);
            self.edit(|editor| put(editor, token));
        }
    }

    /// Opens an entry that will start with `first`, unless one is open.
    fn begin_entry(&mut self, first: Token) {
        let (purpose, tokens) = match &self.state {
            State::Editing(_) => return,
            State::Shorthand(key) => (Purpose::Shorthand(*key), Vec::new()),
            State::Result(output) | State::Showing(output) => {
                let dialect = self.basic.model().dialect;
                (
                    Purpose::Command,
                    continuation(output.value(), first, dialect),
                )
            }
            _ => (Purpose::Command, Vec::new()),
        };
        self.state = State::Editing(self.entry_holding(purpose, &tokens, tokens.len()));
    }

    pub(crate) fn new_entry(&self, purpose: Purpose) -> Draft {
        self.entry_holding(purpose, &[], 0)
    }

    pub(crate) fn entry_holding(&self, purpose: Purpose, tokens: &[Token], cursor: usize) -> Draft {
        let prefix = match &purpose {
            Purpose::Answer(prompt) if prompt.stays => format!("{}{}", prompt.lead, prompt.text),
            Purpose::Shorthand(key) => crate::screen::key_heading(*key),
            _ => String::new(),
        };
        Draft {
            editor: Editor::new(prefix, self.basic.model().line_steps).holding(tokens, cursor),
            purpose,
        }
    }
}

/// An operator typed first goes on from the number on the display.
fn continuation(shown: Option<Value>, first: Token, dialect: Dialect) -> Vec<Token> {
    let Some(Value::Number(number)) = shown else {
        return Vec::new();
    };
    let digits = number.to_string().replace('E', "[E]");
    let starts_with = |signs: &str| first.to_string().starts_with(|sign| signs.contains(sign));
    keyed(&match dialect {
        // Just as it is shown, so `-3` and then `^2` is −(3²).
        Dialect::Pocket if starts_with("+-*/^=<>") => digits,
        Dialect::Teletype if starts_with("^") && digits.starts_with('-') => {
            format!("({})", digits.replace(' ', ""))
        }
        Dialect::Teletype if starts_with("+-*/^") => digits.replace(' ', ""),
        _ => String::new(),
    })
}

fn keyed(text: &str) -> Vec<Token> {
    characters(text, Dialect::Pocket).unwrap_or_default()
}
