//! From the terminal's key events to input.

use crossterm::event::{KeyCode, KeyEvent, KeyModifiers};
use pc1211_app::HostKey;

use crate::input::{Input, Layout, us_shifted};

/// A terminal does not say where a key is, so here are some layouts' letters, and
/// what a US keyboard has in those places.
const LAYOUTS: [(&str, &str); 3] = [
    // Russian, and the letters that Ukrainian and Belarusian have instead.
    (
        "йцукенгшщзхъфывапролджэячсмитьбю",
        "qwertyuiop[]asdfghjkl;'zxcvbnm,.",
    ),
    ("їієў", "]s'o"),
    // Greek.
    ("ςερτυθιοπασδφγηξκλζχψωβνμ", "wertyuiopasdfghjklzxcvbnm"),
];

#[derive(Default)]
pub struct Keyboard {
    layout: Layout,
}

impl Keyboard {
    pub fn press(&mut self, event: KeyEvent) -> Vec<Input> {
        if event.is_release() {
            return Vec::new();
        }
        let is_held = |modifier| event.modifiers.contains(modifier);
        let alt = is_held(KeyModifiers::ALT);
        // Windows reports AltGr as Ctrl with Alt.
        let alt_gr = cfg!(windows) && alt;
        let ctrl = is_held(KeyModifiers::CONTROL) && !alt_gr;
        let input = match event.code {
            KeyCode::Char('h') if ctrl => Some(Input::key(HostKey::Backspace)),
            KeyCode::Char('j') if ctrl => Some(Input::key(HostKey::Enter)),
            KeyCode::Char(letter) if ctrl => Input::chord(us_sign(letter).unwrap_or(letter)),
            KeyCode::Char(sign) => {
                // π is also a sign of the machine's, so it is P only after another Greek letter.
                if sign != 'π' {
                    self.layout.learn(sign);
                }
                Some(Input::text(
                    self.layout.for_machine(sign, us_sign(sign)),
                    sign,
                ))
            }
            code => named(code).map(|key| Input::named(key, is_held(KeyModifiers::SHIFT))),
        };
        // Esc with another key hard on its heels arrives as Alt with that key.
        let escape = (alt && cfg!(unix) && input.is_some()).then(|| Input::key(HostKey::Escape));
        escape.into_iter().chain(input).collect()
    }
}

fn us_sign(letter: char) -> Option<char> {
    let small = letter.to_lowercase().next()?;
    let mut pairs = (LAYOUTS.iter()).flat_map(|(own, us)| own.chars().zip(us.chars()));
    let (_, us) = pairs.find(|&(own, _)| own == small)?;
    Some(if small == letter { us } else { us_shifted(us) })
}

fn named(code: KeyCode) -> Option<HostKey> {
    Some(match code {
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
    })
}
