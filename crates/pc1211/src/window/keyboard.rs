//! Keys come by callback, since polling loses those that are down for less than a frame.

use std::cell::RefCell;
use std::rc::Rc;

use minifb::{InputCallback, Key, Window};
use pc1211_app::HostKey;

#[derive(Default)]
struct State {
    keys: Vec<HostKey>,
    modifiers: Vec<Key>,
    /// Whether the last key was taken as Ctrl with a letter, whose control character follows.
    has_chord: bool,
}

impl State {
    /// Ctrl, or Command on a Mac. Windows reports AltGr as Ctrl with the right Alt.
    fn is_chord(&self) -> bool {
        let held = |keys: &[Key]| keys.iter().any(|key| self.modifiers.contains(key));
        held(&[Key::LeftCtrl, Key::RightCtrl]) && !held(&[Key::RightAlt])
            || cfg!(target_os = "macos") && held(&[Key::LeftSuper, Key::RightSuper])
    }
}

#[derive(Clone, Default)]
pub struct Keyboard {
    state: Rc<RefCell<State>>,
    was_active: bool,
}

impl Keyboard {
    pub fn of(window: &mut Window) -> Keyboard {
        let keyboard = Keyboard::default();
        window.set_input_callback(Box::new(keyboard.clone()));
        keyboard
    }

    /// The keys since the last call, in order.
    pub fn take(&mut self, window: &mut Window) -> Vec<HostKey> {
        let is_active = window.is_active();
        let mut state = self.state.borrow_mut();
        // Another window will be told of their release.
        if std::mem::replace(&mut self.was_active, is_active) && !is_active {
            state.modifiers.clear();
        }
        std::mem::take(&mut state.keys)
    }
}

impl InputCallback for Keyboard {
    /// Text is taken from here, where the layout has been applied.
    fn add_char(&mut self, code: u32) {
        let mut state = self.state.borrow_mut();
        match char::from_u32(code) {
            _ if std::mem::take(&mut state.has_chord) => {}
            // Where the layout's letters are not Latin, this is the only sign of Ctrl+V.
            Some('\x01'..='\x1a') if state.is_chord() => {
                state
                    .keys
                    .push(HostKey::Ctrl(char::from(b'a' - 1 + code as u8)));
            }
            _ if state.is_chord() => {}
            // Programs that type for the user end a line with the Linefeed key.
            Some('\n') => state.keys.push(HostKey::Enter),
            Some(sign) if !sign.is_control() && !is_mac_key(sign) => {
                state.keys.push(HostKey::Char(sign));
            }
            _ => {}
        }
    }

    fn set_key_state(&mut self, key: Key, is_down: bool) {
        use Key::{LeftCtrl, LeftSuper, RightAlt, RightCtrl, RightSuper};
        let mut state = self.state.borrow_mut();
        state.has_chord = false;
        if matches!(
            key,
            LeftCtrl | RightCtrl | RightAlt | LeftSuper | RightSuper
        ) {
            state.modifiers.retain(|&held| held != key);
            state.modifiers.extend(is_down.then_some(key));
        } else if is_down {
            let chord = letter(key).filter(|_| state.is_chord()).map(HostKey::Ctrl);
            state.has_chord = chord.is_some();
            state.keys.extend(chord.or(named(key)));
        }
    }
}

/// A Mac gives its arrows and function keys as characters too.
fn is_mac_key(sign: char) -> bool {
    ('\u{F700}'..='\u{F8FF}').contains(&sign)
}

fn letter(key: Key) -> Option<char> {
    let index = (key as u8).checked_sub(Key::A as u8)?;
    ('a'..='z').nth(index.into())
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
