//! From X11's key presses to input.

use pc1211_app::HostKey;
use unicode_normalization::char::compose;
use x11rb::protocol::xproto::{KeyButMask, Keycode};
use xkeysym::Keysym;

use super::keymap::{GROUP_MASK, Keymap};
use crate::input::{Input, Layout, us_shifted};

/// The rows of a US keyboard, each with the code of its first key.
const US_ROWS: [(Keycode, &str); 4] = [
    (10, "1234567890-="),
    (24, "qwertyuiop[]"),
    (38, "asdfghjkl;'`"),
    (51, "\\zxcvbnm,./"),
];

/// The key under the left forefinger, which is a letter in every layout.
const HOME_KEY: Keycode = 41;
/// The number pad's decimal point, which many layouts make a comma.
const PAD_POINT: Keycode = 91;
const ALT_GR: KeyButMask = KeyButMask::MOD5;

#[derive(Default)]
pub struct Keyboard {
    /// The combining mark of a dead key, for the next letter of a dialog.
    accent: Option<char>,
}

impl Keyboard {
    pub fn press(&mut self, map: &Keymap, code: Keycode, state: KeyButMask) -> Option<Input> {
        let symbol = map.symbol(code, state).filter(|it| !it.is_modifier_key())?;
        let shift = state.contains(KeyButMask::SHIFT);
        let accent = self.accent.take();
        if let Some(key) = named(symbol) {
            return Some(Input::named(key, shift));
        }

        let mut layout = Layout::default();
        let home = map.symbol(HOME_KEY, (u16::from(state) & GROUP_MASK).into());
        home.and_then(Keysym::key_char)
            .inspect(|&it| layout.learn(it));
        let us_sign = us_sign(code, shift).filter(|_| !state.contains(ALT_GR));

        if let Some((mark, sign)) = dead_key(symbol) {
            self.accent = Some(mark);
            // The machine has no accents, so the key types at once. Else 2^5 would lose its power.
            let by_position = layout.for_machine(mark, us_sign);
            return Some(Input::Text {
                on_machine: Some(by_position).filter(char::is_ascii).or(sign),
                in_dialog: None,
            });
        }
        let typed = match symbol.key_char().filter(|sign| !sign.is_control())? {
            ',' if code == PAD_POINT => '.',
            sign => sign,
        };
        let on_machine = layout.for_machine(typed, us_sign);
        if state.contains(KeyButMask::CONTROL) {
            return Input::ctrl(on_machine, shift);
        }
        let accented = accent.and_then(|mark| compose(typed, mark));
        Some(Input::text(on_machine, accented.unwrap_or(typed)))
    }
}

fn us_sign(code: Keycode, shift: bool) -> Option<char> {
    let in_row = |(first, row): (Keycode, &str)| row.chars().nth(code.checked_sub(first)?.into());
    let sign = US_ROWS.into_iter().find_map(in_row)?;
    Some(if shift { us_shifted(sign) } else { sign })
}

/// The key's combining mark, and the sign of the machine's that it stands for.
fn dead_key(symbol: Keysym) -> Option<(char, Option<char>)> {
    let mark = match symbol {
        Keysym::dead_circumflex => return Some(('\u{302}', Some('^'))),
        Keysym::dead_diaeresis => return Some(('\u{308}', Some('"'))),
        Keysym::dead_grave => '\u{300}',
        Keysym::dead_acute => '\u{301}',
        Keysym::dead_tilde => '\u{303}',
        Keysym::dead_macron => '\u{304}',
        Keysym::dead_breve => '\u{306}',
        Keysym::dead_abovedot => '\u{307}',
        Keysym::dead_abovering => '\u{30A}',
        Keysym::dead_doubleacute => '\u{30B}',
        Keysym::dead_caron => '\u{30C}',
        Keysym::dead_cedilla => '\u{327}',
        Keysym::dead_ogonek => '\u{328}',
        _ => return None,
    };
    Some((mark, None))
}

fn named(symbol: Keysym) -> Option<HostKey> {
    Some(match symbol {
        // Programs that type for the user end a line with Linefeed.
        Keysym::Return | Keysym::KP_Enter | Keysym::Linefeed => HostKey::Enter,
        Keysym::Tab | Keysym::ISO_Left_Tab => HostKey::Tab,
        Keysym::Escape | Keysym::Pause | Keysym::Break => HostKey::Escape,
        Keysym::BackSpace => HostKey::Backspace,
        Keysym::Delete | Keysym::KP_Delete => HostKey::Delete,
        Keysym::Insert | Keysym::KP_Insert => HostKey::Insert,
        Keysym::Home | Keysym::KP_Home => HostKey::Home,
        Keysym::End | Keysym::KP_End => HostKey::End,
        Keysym::Up | Keysym::KP_Up => HostKey::Up,
        Keysym::Down | Keysym::KP_Down => HostKey::Down,
        Keysym::Left | Keysym::KP_Left => HostKey::Left,
        Keysym::Right | Keysym::KP_Right => HostKey::Right,
        Keysym::Page_Up | Keysym::KP_Page_Up => HostKey::PageUp,
        Keysym::Page_Down | Keysym::KP_Page_Down => HostKey::PageDown,
        _ if symbol.is_function_key() => HostKey::F((symbol.raw() - Keysym::F1.raw()) as u8 + 1),
        _ => return None,
    })
}
