//! Windows marks no paste: its text comes as keys, faster than anyone types.

use std::io;
use std::time::Duration;

use crossterm::event::{self, Event, KeyCode, KeyModifiers};
use pc1211_listing::{MAX_BYTES, is_listing};

/// Keys that follow each other within this time belong together. A held key repeats more slowly.
const MAX_GAP: Duration = Duration::from_millis(20);

/// Waits for the next events. A listing that comes as keys is made one paste.
pub fn read_events() -> io::Result<Vec<Event>> {
    let mut events = vec![event::read()?];
    if !cfg!(windows) {
        return Ok(events);
    }
    while events.len() <= MAX_BYTES && event::poll(MAX_GAP)? {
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
