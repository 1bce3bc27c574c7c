//! What each key does in each state.

use std::mem;

use pc1211_basic::{Dialect, Shown, Start, Text, Token, Value, characters, show};
use pc1211_keypad::Stroke;

use crate::editor::Editor;
use crate::machine::Printer;
use crate::state::{Entry, Purpose, State};
use crate::{Key, Machine, Mode};

/// Keys beyond this many that wait for a busy machine are lost.
const MOST_TYPED_AHEAD: usize = 65_536;

#[derive(Clone, Copy)]
pub(crate) enum Press {
    Key(Key),
    Backspace,
    Insert(char),
}

impl Machine {
    /// Presses and releases a key.
    ///
    /// The real machine ignores keys while it is busy. This one keeps them until it waits again,
    /// so that none is lost; ON and OFF act at once, and drop those kept.
    pub fn press(&mut self, key: Key) {
        if matches!(key, Key::On | Key::Off) {
            self.typed_ahead.clear();
            self.obey(Press::Key(key));
        } else {
            self.queue(Press::Key(key));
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
        self.queue(Press::Backspace);
    }

    /// Types a key's sign before the one at the cursor, where a press would type over it.
    pub fn insert(&mut self, sign: char) {
        self.queue(Press::Insert(sign.to_ascii_uppercase()));
    }

    fn queue(&mut self, press: Press) {
        if !self.state.is_busy() && self.typed_ahead.is_empty() {
            self.obey(press);
        } else if self.typed_ahead.len() < MOST_TYPED_AHEAD {
            self.typed_ahead.push_back(press);
        }
    }

    pub(crate) fn obey(&mut self, press: Press) {
        let shifted = mem::take(&mut self.shift);
        let after_on = mem::replace(
            &mut self.last_key_was_on,
            matches!(press, Press::Key(Key::On)),
        );
        let key = match press {
            Press::Key(key) => key,
            Press::Backspace => {
                self.recall(Key::Left);
                return self.edit(Editor::backspace);
            }
            Press::Insert(_) if matches!(self.state, State::Off | State::Error(..)) => return,
            Press::Insert(sign) => return self.type_sign(sign, Editor::put_before),
        };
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
            (Key::Enter, State::Showing(_)) | (Key::Enter | Key::Down, State::Stepped(_)) => {
                self.state = State::Running
            }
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
        if self.recall(key) {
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
    // Assumed: ▶ puts the cursor at the start and ◀ at the end.
    fn recall(&mut self, key: Key) -> bool {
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
        let cursor = if key == Key::Left {
            tokens.len()
        } else {
            start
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
                (Purpose::Command, continuation(output.value(), first))
            }
            _ => (Purpose::Command, Vec::new()),
        };
        self.state = State::Editing(self.entry_holding(purpose, &tokens, tokens.len()));
    }

    pub(crate) fn new_entry(&self, purpose: Purpose) -> Entry {
        self.entry_holding(purpose, &[], 0)
    }

    pub(crate) fn entry_holding(&self, purpose: Purpose, tokens: &[Token], cursor: usize) -> Entry {
        let prefix = match &purpose {
            Purpose::Answer(prompt) if prompt.stays => format!("{}{}", prompt.lead, prompt.text),
            Purpose::Shorthand(key) => crate::screen::key_heading(*key),
            _ => String::new(),
        };
        Entry {
            editor: Editor::new(prefix, self.basic.model().line_steps).holding(tokens, cursor),
            purpose,
        }
    }
}

/// An operator typed first goes on from the number on the display.
fn continuation(shown: Option<Value>, first: Token) -> Vec<Token> {
    let Some(Value::Number(number)) = shown else {
        return Vec::new();
    };
    let digits = number.to_string().replace(' ', "").replace('E', "[E]");
    match first {
        // A sign binds looser than a power.
        Token::POWER if digits.starts_with('-') => keyed(&format!("({digits})")),
        Token::PLUS | Token::MINUS | Token::TIMES | Token::DIVIDE | Token::POWER => keyed(&digits),
        _ => Vec::new(),
    }
}

fn keyed(text: &str) -> Vec<Token> {
    characters(text, Dialect::Pocket).unwrap_or_default()
}
