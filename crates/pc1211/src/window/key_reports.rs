//! From the keys and characters of Windows and macOS to events. It calls neither system, so it is
//! tested everywhere.

use minifb::Key;
use pc1211_app::HostKey;

use super::event::Event;
use crate::input::{Input, Layout, us_shifted};

#[derive(Clone, Copy, Default)]
pub struct Modifiers {
    pub shift: bool,
    /// Ctrl, or Cmd on a Mac.
    pub ctrl: bool,
    /// Alt or Option. Windows reports AltGr as Ctrl with Alt.
    pub alt: bool,
}

/// On both systems a `Key` is a position, named for what a US keyboard has there.
#[derive(Default)]
pub struct KeyReports {
    /// A key that has gone down on Windows, whose character may follow.
    pending: Option<(Key, Modifiers)>,
    layout: Layout,
    events: Vec<Event>,
}

impl KeyReports {
    #[cfg(any(windows, test))]
    pub fn windows_key(&mut self, key: Key, held: Modifiers) {
        self.key_up();
        match named(key) {
            Some(HostKey::F(4)) if held.alt => self.events.push(Event::Close),
            Some(key) => self.push(Some(Input::named(key, held.shift))),
            None => self.pending = Some((key, held)),
        }
    }

    #[cfg(any(windows, test))]
    pub fn windows_char(&mut self, sign: char, held: Modifiers) {
        match self.pending.take() {
            Some((key, _)) => self.typed(key, held, sign),
            // It belongs to Enter, Tab or the like, which has been acted on.
            None if sign.is_control() => {}
            None => self.typed(Key::Unknown, held, sign),
        }
    }

    #[cfg(any(target_os = "macos", test))]
    pub fn mac_key(&mut self, key: Key, held: Modifiers, text: &str) {
        if let Some(key) = named(key) {
            return self.push(Some(Input::named(key, held.shift)));
        }
        // A dead key has no text, and nothing says which accent it is. The machine has only two.
        if text.is_empty() && !held.ctrl {
            let is_quote = key == Key::Apostrophe && held.shift;
            self.push(Some(Input::Text {
                on_machine: Some(if is_quote { '"' } else { '^' }),
                in_dialog: None,
            }));
        }
        // Function keys have characters too, in a private range.
        for sign in text
            .chars()
            .filter(|it| !('\u{F700}'..='\u{F8FF}').contains(it))
        {
            self.typed(key, held, sign);
        }
    }

    /// Ends the wait for a character. A key of the number pad gives none while NumLock is off.
    pub fn key_up(&mut self) {
        if let Some((key, held)) = self.pending.take().filter(|(_, held)| !held.alt) {
            self.push(pad_function(key).map(|key| Input::named(key, held.shift)));
        }
    }

    /// What has happened since the last call. Windows gives a key and its character in one batch.
    pub fn take(&mut self) -> Vec<Event> {
        self.key_up();
        std::mem::take(&mut self.events)
    }

    fn typed(&mut self, key: Key, held: Modifiers, sign: char) {
        let sign = if key == Key::NumPadDot && sign == ',' {
            '.'
        } else {
            sign
        };
        let mut on_machine = sign;
        if !held.alt && !sign.is_control() {
            self.layout.learn(sign);
            on_machine = self.layout.for_machine(sign, us_sign(key, held.shift));
        }
        self.push(match sign {
            // The control character names the letter, wherever the layout has put it.
            '\x01'..='\x1a' if held.ctrl => {
                Input::ctrl(char::from(b'a' - 1 + sign as u8), held.shift)
            }
            _ if sign.is_control() => None,
            _ if held.ctrl && !held.alt => Input::ctrl(on_machine, held.shift),
            _ => Some(Input::text(on_machine, sign)),
        });
    }

    fn push(&mut self, input: Option<Input>) {
        self.events.extend(input.map(Event::Input));
    }
}

fn us_sign(key: Key, shift: bool) -> Option<char> {
    let sign = match key {
        Key::Apostrophe => '\'',
        Key::Comma => ',',
        Key::Period => '.',
        Key::Semicolon => ';',
        Key::Slash => '/',
        Key::LeftBracket => '[',
        Key::RightBracket => ']',
        // minifb numbers the digits and then the letters from 0.
        _ => char::from_digit(key as u32, 36)?,
    };
    Some(if shift { us_shifted(sign) } else { sign })
}

fn named(key: Key) -> Option<HostKey> {
    Some(match key {
        Key::Enter | Key::NumPadEnter => HostKey::Enter,
        Key::Tab => HostKey::Tab,
        Key::Escape | Key::Pause => HostKey::Escape,
        Key::Backspace => HostKey::Backspace,
        Key::Delete => HostKey::Delete,
        Key::Insert => HostKey::Insert,
        Key::Home => HostKey::Home,
        Key::End => HostKey::End,
        Key::Up => HostKey::Up,
        Key::Down => HostKey::Down,
        Key::Left => HostKey::Left,
        Key::Right => HostKey::Right,
        Key::PageUp => HostKey::PageUp,
        Key::PageDown => HostKey::PageDown,
        _ if (Key::F1..=Key::F12).contains(&key) => HostKey::F(key as u8 - Key::F1 as u8 + 1),
        _ => return None,
    })
}

fn pad_function(key: Key) -> Option<HostKey> {
    Some(match key {
        Key::NumPadDot => HostKey::Delete,
        Key::NumPad0 => HostKey::Insert,
        Key::NumPad1 => HostKey::End,
        Key::NumPad2 => HostKey::Down,
        Key::NumPad3 => HostKey::PageDown,
        Key::NumPad4 => HostKey::Left,
        Key::NumPad6 => HostKey::Right,
        Key::NumPad7 => HostKey::Home,
        Key::NumPad8 => HostKey::Up,
        Key::NumPad9 => HostKey::PageUp,
        _ => return None,
    })
}

#[cfg(test)]
mod tests;
