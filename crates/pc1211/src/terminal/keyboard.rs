//! The terminal's key events as host keys.

use crossterm::event::{KeyCode, KeyEvent, KeyModifiers};
use pc1211_app::HostKey;

pub fn host_keys(event: KeyEvent) -> Vec<HostKey> {
    if event.is_release() {
        return Vec::new();
    }
    let ctrl = event.modifiers.contains(KeyModifiers::CONTROL);
    let alt = event.modifiers.contains(KeyModifiers::ALT);
    // Windows reports AltGr as Ctrl with Alt.
    let ctrl = ctrl && !(alt && cfg!(windows));
    let key = match event.code {
        KeyCode::Char('h') if ctrl => HostKey::Backspace,
        KeyCode::Char('j') if ctrl => HostKey::Enter,
        KeyCode::Char(letter) if ctrl => HostKey::Ctrl(letter.to_ascii_lowercase()),
        KeyCode::Char(sign) => HostKey::Char(sign),
        KeyCode::F(number) => HostKey::F(number),
        KeyCode::Enter => HostKey::Enter,
        KeyCode::Tab => HostKey::Tab,
        KeyCode::Esc => HostKey::Escape,
        KeyCode::Backspace => HostKey::Backspace,
        KeyCode::Delete => HostKey::Delete,
        KeyCode::Insert => HostKey::Insert,
        KeyCode::Home => HostKey::Home,
        KeyCode::End => HostKey::End,
        KeyCode::Up => HostKey::Up,
        KeyCode::Down => HostKey::Down,
        KeyCode::Left => HostKey::Left,
        KeyCode::Right => HostKey::Right,
        KeyCode::PageUp => HostKey::PageUp,
        KeyCode::PageDown => HostKey::PageDown,
        _ => return Vec::new(),
    };
    // Esc with another key hard on its heels arrives as Alt with that key.
    let escape = (alt && cfg!(unix)).then_some(HostKey::Escape);
    escape.into_iter().chain([key]).collect()
}
