//! Windows marks no paste: its text comes as keys, faster than anyone types.

use std::io;
use std::time::Duration;

use crossterm::event::{self, Event, KeyCode, KeyModifiers};
use pc1211_listing::{MAX_BYTES, is_listing};

/// Keys that follow each other within this time were not typed. A held key repeats more slowly.
const MAX_GAP: Duration = Duration::from_millis(20);

/// So many keys at that pace are a paste, which a busy console may then hold up for longer.
const PASTE_KEYS: usize = 4;
const MAX_GAP_IN_PASTE: Duration = Duration::from_millis(500);

/// Waits for the next events. A listing that comes as keys is made one paste.
pub fn read_events() -> io::Result<Vec<Event>> {
    let mut events = vec![event::read()?];
    if !cfg!(windows) {
        return Ok(events);
    }
    let max_gap = |count| match count < PASTE_KEYS {
        true => MAX_GAP,
        false => MAX_GAP_IN_PASTE,
    };
    while events.len() <= MAX_BYTES && event::poll(max_gap(events.len()))? {
        events.extend(Some(event::read()?).filter(|it| !it.is_key_release()));
    }
    Ok(listing(&events).map_or(events, |text| vec![Event::Paste(text)]))
}

fn listing(events: &[Event]) -> Option<String> {
    let keys = events.iter().filter_map(Event::as_key_press_event);
    let signs = keys.map(|key| match key.code {
        KeyCode::Enter => Some('\n'),
        KeyCode::Tab => Some('\t'),
        // A line feed comes as Ctrl+J or Ctrl+Enter.
        KeyCode::Char('j') if key.modifiers == KeyModifiers::CONTROL => Some('\n'),
        KeyCode::Char(sign) if key.modifiers != KeyModifiers::CONTROL => Some(sign),
        _ => None,
    });
    signs
        .collect::<Option<String>>()
        .filter(|it| is_listing(it))
}

#[cfg(test)]
mod tests {
    use crossterm::event::{KeyEvent, KeyEventKind};

    use super::*;

    /// As the console gives text: each key down, and up again.
    fn burst(text: &str) -> Vec<Event> {
        let codes = text.chars().map(|sign| match sign {
            '\r' => KeyCode::Enter,
            '\x1b' => KeyCode::Esc,
            _ => KeyCode::Char(sign),
        });
        let event =
            |code, kind| Event::Key(KeyEvent::new_with_kind(code, KeyModifiers::NONE, kind));
        let kinds = [KeyEventKind::Press, KeyEventKind::Release];
        codes
            .flat_map(|code| kinds.map(|kind| event(code, kind)))
            .collect()
    }

    #[test]
    fn only_a_listing_becomes_a_paste() {
        let pasted = listing(&burst("10 A=11\r20 PRINT AA\r"));
        assert_eq!(pasted.as_deref(), Some("10 A=11\n20 PRINT AA\n"));
        assert_eq!(listing(&burst("6*7\r")), None);
        assert_eq!(listing(&burst("10 A=11\r\x1b20 PRINT AA\r")), None);
    }
}
