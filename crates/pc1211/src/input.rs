//! What a front end hands to the frame loop, and typing under a layout that has no Latin letters.

use pc1211_app::{Command, HostKey};

/// Something the user has done.
#[derive(Clone, Debug, PartialEq)]
pub enum Input {
    Command(Command),
    /// A key that types. The machine has only Latin letters, while a dialog takes any.
    Text {
        on_machine: Option<char>,
        in_dialog: Option<char>,
    },
}

impl Input {
    pub fn key(key: HostKey) -> Input {
        Input::Command(Command::Key(key))
    }

    /// A key that edits or commands, with what Shift makes of it.
    pub fn named(key: HostKey, shift: bool) -> Input {
        Input::key(match key {
            HostKey::F(number) if shift => HostKey::ShiftF(number),
            HostKey::Insert if shift => HostKey::Ctrl('v'),
            _ => key,
        })
    }

    pub fn text(on_machine: char, in_dialog: char) -> Input {
        Input::Text {
            on_machine: Some(on_machine),
            in_dialog: Some(in_dialog),
        }
    }

    /// Ctrl with this character, if it is a Latin letter. Ctrl+Shift+Z redoes, as Ctrl+U does.
    pub fn ctrl(letter: char, shift: bool) -> Option<Input> {
        match letter.to_ascii_lowercase() {
            'z' if shift => Some(Input::key(HostKey::Ctrl('u'))),
            letter @ 'a'..='z' => Some(Input::key(HostKey::Ctrl(letter))),
            _ => None,
        }
    }

    /// An earlier key of the same frame may open a dialog, so this is settled key by key.
    pub fn into_command(self, takes_any_text: bool) -> Option<Command> {
        let sign = match self {
            Input::Command(command) => return Some(command),
            Input::Text { in_dialog, .. } if takes_any_text => in_dialog,
            Input::Text { on_machine, .. } => on_machine,
        };
        Some(Command::Key(HostKey::Char(sign?)))
    }
}

/// The keyboard's layout, as far as its letters tell.
#[derive(Clone, Copy, Default)]
pub struct Layout {
    is_non_latin: bool,
}

impl Layout {
    /// Takes note of a character that the layout has, without AltGr.
    pub fn learn(&mut self, sign: char) {
        if sign.is_alphabetic() {
            self.is_non_latin = !matches!(sign, ..'\u{370}' | '\u{1E00}'..='\u{1EFF}');
        }
    }

    /// What a key means to the machine, given what it types and what a US keyboard has there.
    ///
    /// A non-Latin layout keeps its own signs, except where they take a letter's place.
    pub fn for_machine(self, typed: char, us_sign: Option<char>) -> char {
        match us_sign {
            Some(us) if self.is_non_latin && (us.is_ascii_alphabetic() || !typed.is_ascii()) => us,
            _ => typed,
        }
    }
}

/// What Shift makes of a key of a US keyboard.
pub fn us_shifted(sign: char) -> char {
    let mut pairs = ("1234567890-=[];'`\\,./".chars()).zip("!@#$%^&*()_+{}:\"~|<>?".chars());
    let shifted = pairs.find_map(|(plain, shifted)| (plain == sign).then_some(shifted));
    shifted.unwrap_or(sign.to_ascii_uppercase())
}
