//! Input on Windows, where it comes as the console's key events.

use std::io;
use std::time::Duration;

use crossterm::event::{self, KeyCode, KeyEvent, KeyModifiers};
use pc1211_app::HostKey;
use pc1211_listing::{MAX_BYTES, is_listing};

use super::event::Event;

/// Keys that follow each other within this time were not typed. A held key repeats more slowly.
const MAX_GAP: Duration = Duration::from_millis(20);

/// So many keys at that pace are a paste, which a busy console may then hold up for longer.
const PASTE_KEYS: usize = 4;
const MAX_GAP_IN_PASTE: Duration = Duration::from_millis(500);

#[derive(Default)]
pub struct Reader(());

impl Reader {
    /// Waits for input. Windows marks no paste, so a listing that comes as quick keys is made one.
    pub fn read(&mut self) -> io::Result<Vec<Event>> {
        let max_gap = |count| match count < PASTE_KEYS {
            true => MAX_GAP,
            false => MAX_GAP_IN_PASTE,
        };
        let mut keys = Vec::from_iter(next_key()?);
        while keys.len() <= MAX_BYTES && event::poll(max_gap(keys.len()))? {
            keys.extend(next_key()?);
        }
        Ok(listing(&keys).map_or(keys, |text| vec![Event::Paste(text)]))
    }
}

/// None for any other event.
fn next_key() -> io::Result<Option<Event>> {
    let pressed = event::read()?.as_key_event().filter(|it| !it.is_release());
    Ok(pressed.and_then(key))
}

fn key(event: KeyEvent) -> Option<Event> {
    let is_held = |modifier| event.modifiers.contains(modifier);
    // AltGr is reported as Ctrl with Alt.
    let ctrl = is_held(KeyModifiers::CONTROL) && !is_held(KeyModifiers::ALT);
    let shift = is_held(KeyModifiers::SHIFT);
    let key = match event.code {
        KeyCode::Char('h') if ctrl => HostKey::Backspace,
        // A pasted line feed.
        KeyCode::Char('j') if ctrl => HostKey::Enter,
        KeyCode::Char(letter) if ctrl => return Some(Event::Ctrl { letter, shift }),
        KeyCode::Char(sign) => return Some(Event::Char(sign)),
        KeyCode::F(number) => HostKey::F(number),
        KeyCode::Enter => HostKey::Enter,
        KeyCode::Tab | KeyCode::BackTab => HostKey::Tab,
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
        _ => return None,
    };
    Some(Event::Named { key, shift })
}

fn listing(keys: &[Event]) -> Option<String> {
    let signs = keys.iter().map(|event| match *event {
        Event::Char(sign) => Some(sign),
        Event::Named { key, .. } if key == HostKey::Enter => Some('\n'),
        Event::Named { key, .. } if key == HostKey::Tab => Some('\t'),
        _ => None,
    });
    let text = signs.collect::<Option<String>>();
    text.filter(|it| is_listing(it))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn burst(text: &str) -> Vec<Event> {
        let codes = text.chars().map(|sign| match sign {
            '\r' => KeyCode::Enter,
            '\x1b' => KeyCode::Esc,
            _ => KeyCode::Char(sign),
        });
        codes.filter_map(|code| key(code.into())).collect()
    }

    #[test]
    fn only_a_listing_becomes_a_paste() {
        let pasted = listing(&burst("10 A=11\r20 PRINT AA\r"));
        assert_eq!(pasted.as_deref(), Some("10 A=11\n20 PRINT AA\n"));
        assert_eq!(listing(&burst("6*7\r")), None);
        assert_eq!(listing(&burst("10 A=11\r\x1b20 PRINT AA\r")), None);
    }
}
