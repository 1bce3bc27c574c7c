//! Which key of the host does what.

use pc1211_machine::Key;
use pc1211_roms::tokens::EXPONENT_MARK;

use super::controls::Control;
use super::typing::Typed;

/// A key of the host's keyboard, as either front reports it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum HostKey {
    Char(char),
    /// With a small letter.
    Ctrl(char),
    F(u8),
    Enter,
    Tab,
    Escape,
    Backspace,
    Delete,
    Insert,
    Home,
    End,
    Up,
    Down,
    Left,
    Right,
    PageUp,
    PageDown,
}

pub enum Meaning {
    Typed(Typed),
    Control(Control),
}

/// The F1 card. A meaning has at most 26 characters, to fit twice across a terminal.
pub const HELP: [(&str, &str); 26] = [
    ("Tab", "SHFT"),
    ("Esc", "ON, BREAK"),
    ("F5", "MODE"),
    ("F6, Ctrl+L", "CL"),
    ("Ctrl+O", "OFF"),
    ("Ctrl+E", "Exp"),
    ("Ctrl+P", "π"),
    ("Ctrl+R", "√"),
    ("Ctrl+Y", "¥"),
    ("Arrows", "◀ ▶ ↑ ↓"),
    ("Del, Ins", "DEL, INS"),
    ("Home, End", "Either end of the line"),
    ("Backspace", "Delete to the left"),
    ("F2", "Pick a program"),
    ("F3", "Scroll mode on or off"),
    ("↑ ↓, ] [", "Scroll faster, slower"),
    ("F9", "Pause scrolling"),
    ("F4", "Full or real speed"),
    ("F7", "Pick a tape"),
    ("F8", "Printer on or off"),
    ("Ctrl+V", "Paste a line or a listing"),
    ("Ctrl+C", "Copy the display"),
    ("Ctrl+A", "Copy all the paper"),
    ("Ctrl+S", "Save the paper"),
    ("PgUp, PgDn", "Wind the paper"),
    ("Ctrl+Q", "Quit"),
];

impl HostKey {
    pub fn meaning(self) -> Option<Meaning> {
        let control = self.control().map(Meaning::Control);
        control.or_else(|| self.typed().map(Meaning::Typed))
    }

    fn control(self) -> Option<Control> {
        Some(match self {
            HostKey::F(1) => Control::Help,
            HostKey::F(2) => Control::Programs,
            HostKey::F(3) => Control::Scroll,
            HostKey::F(4) => Control::Speed,
            HostKey::F(7) => Control::Tapes,
            HostKey::F(8) => Control::Printer,
            HostKey::F(9) => Control::Pause,
            HostKey::Char(']') => Control::Faster,
            HostKey::Char('[') => Control::Slower,
            HostKey::PageUp => Control::PaperBack,
            HostKey::PageDown => Control::PaperOn,
            HostKey::Ctrl('a') => Control::CopyPaper,
            HostKey::Ctrl('c') => Control::CopyDisplay,
            HostKey::Ctrl('s') => Control::SavePaper,
            HostKey::Ctrl('v') => Control::Paste,
            HostKey::Ctrl('q' | 'd') => Control::Quit,
            _ => return None,
        })
    }

    fn typed(self) -> Option<Typed> {
        Some(match self {
            HostKey::Char(sign) => Typed::Sign(sign),
            HostKey::Ctrl('e') => Typed::Sign(EXPONENT_MARK),
            HostKey::Ctrl('p') => Typed::Sign('π'),
            HostKey::Ctrl('r') => Typed::Sign('√'),
            HostKey::Ctrl('y') => Typed::Sign('¥'),
            HostKey::Ctrl('o') => Typed::Key(Key::Off),
            HostKey::Ctrl('l') | HostKey::F(6) => Typed::Key(Key::Clear),
            HostKey::F(5) => Typed::Key(Key::Mode),
            HostKey::Enter => Typed::Key(Key::Enter),
            HostKey::Tab => Typed::Key(Key::Shift),
            HostKey::Escape => Typed::Key(Key::On),
            HostKey::Up => Typed::Key(Key::Up),
            HostKey::Down => Typed::Key(Key::Down),
            HostKey::Left => Typed::Key(Key::Left),
            HostKey::Right => Typed::Key(Key::Right),
            HostKey::Delete => Typed::Shifted(Key::Left),
            HostKey::Insert => Typed::Shifted(Key::Right),
            HostKey::Backspace => Typed::Backspace,
            HostKey::Home => Typed::Home,
            HostKey::End => Typed::End,
            _ => return None,
        })
    }
}

/// What follows the `^` in a character that a dead `^` key has made.
pub fn after_dead_circumflex(character: char) -> Option<char> {
    let pairs = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽·âĉêĝĥîĵôŝûŵŷẑÂĈÊĜĤÎĴÔŜÛŴŶẐ".chars();
    let mut pairs = pairs.zip("0123456789+-(.aceghijosuwyzACEGHIJOSUWYZ".chars());
    pairs.find_map(|(joined, plain)| (joined == character).then_some(plain))
}
