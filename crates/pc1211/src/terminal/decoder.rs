//! From a terminal's bytes to keys and pastes.
//!
//! crossterm can do this too, but it waits for ever for the end mark of a paste, which ssh and tmux
//! sometimes lose. Here a silence ends whatever has begun.

use std::time::Duration;

use pc1211_app::HostKey;
use pc1211_listing::MAX_BYTES;

use super::event::Event;

const ESC: u8 = 0x1B;
const CTRL_Q: u8 = 0x11;
const PASTE_START: &[u8] = b"\x1b[200~";
const PASTE_END: &[u8] = b"\x1b[201~";

/// An Esc that nothing follows within this time is the key, and not the start of a sequence.
const SEQUENCE_SILENCE: Duration = Duration::from_millis(30);
/// Longer than a slow link's gaps, and shorter than anyone would wait before giving up.
const PASTE_SILENCE: Duration = Duration::from_millis(750);

/// No key has a longer sequence.
const MAX_SEQUENCE: usize = 32;
/// The reader refuses a paste of this size, so the rest of a larger one need not be kept.
const MAX_PASTE: usize = 2 * MAX_BYTES;

#[derive(Default)]
pub struct Decoder {
    /// The start of a character, a sequence or a mark.
    pending: Vec<u8>,
    /// The text so far, while a paste is under way.
    paste: Option<Vec<u8>>,
}

impl Decoder {
    /// How long to wait for more bytes before calling [`Self::flush`], if anything has begun.
    pub fn patience(&self) -> Option<Duration> {
        match self.paste {
            Some(_) => Some(PASTE_SILENCE),
            None => (!self.pending.is_empty()).then_some(SEQUENCE_SILENCE),
        }
    }

    pub fn feed(&mut self, bytes: &[u8]) -> Vec<Event> {
        self.pending.extend(bytes);
        // Pasted bytes come in bulk, so this is a person who wants to quit, and need not wait.
        if self.paste.is_some() && bytes == [CTRL_Q] {
            return self.flush();
        }
        self.decode(false)
    }

    /// Ends whatever has begun.
    pub fn flush(&mut self) -> Vec<Event> {
        let mut events = self.decode(true);
        if let Some(mut text) = self.paste.take() {
            let quits = text.pop_if(|last| *last == CTRL_Q);
            let cut_mark = (1..PASTE_END.len()).find(|&kept| text.ends_with(&PASTE_END[..kept]));
            text.truncate(text.len() - cut_mark.unwrap_or(0));
            events.push(paste(&text));
            events.extend(quits.and_then(control_key));
        }
        events
    }

    fn decode(&mut self, is_final: bool) -> Vec<Event> {
        let pending = std::mem::take(&mut self.pending);
        let (mut rest, mut events) = (&pending[..], Vec::new());
        while !rest.is_empty() {
            let marks = [PASTE_START, PASTE_END];
            let length = if let Some(mark) = marks.into_iter().find(|it| rest.starts_with(it)) {
                events.extend(self.paste.take().as_deref().map(paste));
                self.paste = (mark == PASTE_START).then(Vec::new);
                mark.len()
            } else if let Some(text) = &mut self.paste {
                if !is_final && marks.iter().any(|mark| mark.starts_with(rest)) {
                    break;
                }
                text.extend((text.len() < MAX_PASTE).then_some(rest[0]));
                1
            } else {
                let length = match key_length(rest) {
                    Some(length) => length,
                    None if is_final => 1,
                    None => break,
                };
                events.extend(key(&rest[..length]));
                length
            };
            rest = &rest[length..];
        }
        self.pending = rest.to_vec();
        events
    }
}

fn paste(text: &[u8]) -> Event {
    Event::Paste(String::from_utf8_lossy(text).into_owned())
}

/// How many of the bytes belong to the first key. None if more must come.
fn key_length(bytes: &[u8]) -> Option<usize> {
    let is_parameter = |byte: &&u8| (b'0'..=b'?').contains(byte);
    match bytes {
        [ESC] | [ESC, b'[', b'['] => None,
        // The Linux console's F1 to F5.
        [ESC, b'[', b'[', b'A'..=b'E', ..] => Some(4),
        [ESC, b'[' | b'O', rest @ ..] => {
            let parameters = rest.iter().take(MAX_SEQUENCE).take_while(is_parameter);
            let count = parameters.count();
            // `$` ends a key with Shift in rxvt.
            let is_ended = matches!(rest.get(count)?, b'@'..=b'~' | b'$');
            Some(if is_ended { count + 3 } else { 1 })
        }
        [0xC0..=0xFF, ..] => {
            let length = bytes[0].leading_ones() as usize;
            let is_continuation = |byte: &u8| byte.leading_ones() == 1;
            match bytes.iter().take(length).skip(1).all(is_continuation) {
                true => (bytes.len() >= length).then_some(length),
                false => Some(1),
            }
        }
        _ => Some(1),
    }
}

/// None for a key that the app has no use for.
fn key(bytes: &[u8]) -> Option<Event> {
    match *bytes {
        [byte] if byte.is_ascii_control() => control_key(byte),
        [ESC, b'[', b'[', letter] => Some(Event::key(HostKey::F(letter - b'A' + 1))),
        [ESC, _, ref parameters @ .., last] => sequence_key(str::from_utf8(parameters).ok()?, last),
        _ => str::from_utf8(bytes).ok()?.chars().next().map(Event::Char),
    }
}

fn control_key(byte: u8) -> Option<Event> {
    Some(match byte {
        ESC => Event::key(HostKey::Escape),
        b'\r' | b'\n' => Event::key(HostKey::Enter),
        b'\t' => Event::key(HostKey::Tab),
        0x08 | 0x7F => Event::key(HostKey::Backspace),
        1..=26 => Event::Ctrl {
            letter: char::from(b'a' + byte - 1),
            shift: false,
        },
        _ => return None,
    })
}

/// The sequences of xterm, whose parameters are a number for the key and one for its modifiers.
fn sequence_key(parameters: &str, last: u8) -> Option<Event> {
    const SHIFT: u32 = 1;
    const CTRL: u32 = 4;
    let mut numbers = parameters.split(';').map(|it| it.parse::<u32>().ok());
    let [number, modifiers, code] = [(); 3].map(|()| numbers.next().flatten());
    let held = modifiers.unwrap_or(1).saturating_sub(1);
    let shift = held & SHIFT != 0;
    let key = match (last, number) {
        // The two forms in which a terminal may spell out a character's key.
        (b'u', _) | (b'~', Some(27)) => {
            let sign = char::from_u32(if last == b'u' { number? } else { code? })?;
            return match sign {
                _ if sign.is_control() => control_key(sign as u8),
                letter if held & CTRL != 0 => Some(Event::Ctrl { letter, shift }),
                _ if shift => Some(Event::Char(sign.to_ascii_uppercase())),
                _ => Some(Event::Char(sign)),
            };
        }
        (b'A', _) => HostKey::Up,
        (b'B', _) => HostKey::Down,
        (b'C', _) => HostKey::Right,
        (b'D', _) => HostKey::Left,
        (b'Z', _) => HostKey::Tab,
        (b'H', _) | (b'~', Some(1 | 7)) => HostKey::Home,
        (b'F', _) | (b'~', Some(4 | 8)) => HostKey::End,
        (b'~', Some(2)) => HostKey::Insert,
        (b'~', Some(3)) => HostKey::Delete,
        (b'~', Some(5)) => HostKey::PageUp,
        (b'~', Some(6)) => HostKey::PageDown,
        (b'P'..=b'S', _) => HostKey::F(last - b'P' + 1),
        (b'~', Some(number @ 11..=15)) => HostKey::F(number as u8 - 10),
        (b'~', Some(number @ 17..=21)) => HostKey::F(number as u8 - 11),
        (b'~', Some(number @ 23..=24)) => HostKey::F(number as u8 - 12),
        _ => return None,
    };
    Some(Event::Named { key, shift })
}

#[cfg(test)]
mod tests;
