//! Which key of the host does what.

use pc1211_lcd::Annunciators;
use pc1211_machine::{Input, Key, Mode};
use pc1211_roms::tokens::EXPONENT_MARK;

use crate::action::Action;
use crate::command::HostKey;
use crate::document::history::Direction;

/// The rows that Page Up and Page Down move the side panel by.
const PAGE: isize = 10;

/// The modes in the order of the MODE key, each with its name on the display.
pub const MODES: [(Mode, Annunciators); 4] = [
    (Mode::Def, Annunciators::DEF),
    (Mode::Run, Annunciators::RUN),
    (Mode::Pro, Annunciators::PRO),
    (Mode::Reserve, Annunciators::RESERVE),
];

/// What F1 shows. A meaning has at most 25 characters, to fit twice across a terminal.
pub const HELP: [(&str, &str); 34] = [
    ("F12, Ctrl+X", "Run or break the program"),
    ("Tab", "SHFT"),
    ("Esc", "ON, BREAK"),
    ("F5, Shift+F5", "MODE, and back one mode"),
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
    ("Ctrl+V", "Paste a line or a listing"),
    ("Ctrl+C", "Copy the display"),
    ("F2", "Open a program"),
    ("Ctrl+W", "Save the program"),
    ("Ctrl+Z", "Undo a change to it"),
    ("Ctrl+U", "Redo"),
    ("Ctrl+N", "Renumber its lines"),
    ("Ctrl+K", "Choose model and memory"),
    ("Ctrl+T", "Paper, Program, Variables"),
    ("PgUp, PgDn", "Move through that tab"),
    ("Ctrl+A, S", "Copy it, save it"),
    ("Ctrl+G", "Choose a line to edit"),
    ("Ctrl+B", "Breakpoint on or off"),
    ("F3", "Scroll mode on or off"),
    ("↑ ↓, ] [", "Scroll faster, slower"),
    ("F9", "Pause scrolling"),
    ("F4", "Full or real speed"),
    ("F7", "Pick a tape"),
    ("F8", "Printer on or off"),
    ("Ctrl+Q", "Quit"),
];

pub fn action(key: HostKey) -> Option<Action> {
    Some(match key {
        HostKey::F(1) => Action::ShowHelp,
        HostKey::F(2) => Action::PickProgram,
        HostKey::F(3) => Action::ToggleScrolling,
        HostKey::F(4) => Action::ToggleSpeed,
        HostKey::F(7) => Action::PickTape,
        HostKey::F(8) => Action::TogglePrinter,
        HostKey::F(9) => Action::PauseScrolling,
        HostKey::PageUp => Action::Scroll(None, PAGE),
        HostKey::PageDown => Action::Scroll(None, -PAGE),
        HostKey::F(12) | HostKey::Ctrl('x') => Action::Run,
        HostKey::Ctrl('z') => Action::Step(Direction::Undo),
        HostKey::Ctrl('u') => Action::Step(Direction::Redo),
        HostKey::Ctrl('n') => Action::PickNumbering,
        HostKey::Ctrl('k') => Action::PickModel,
        HostKey::Ctrl('a') => Action::CopyTab,
        HostKey::Ctrl('b') => Action::ToggleBreakpoint(None),
        HostKey::Ctrl('g') => Action::ChooseLine,
        HostKey::Ctrl('t') => Action::NextTab,
        HostKey::Ctrl('w') => Action::AskName(None),
        HostKey::ShiftF(5) => Action::PreviousMode,
        HostKey::Ctrl('c') => Action::CopyDisplay,
        HostKey::Ctrl('s') => Action::SaveTab,
        HostKey::Ctrl('v') => Action::Paste,
        HostKey::Ctrl('q' | 'd') => Action::Quit,
        HostKey::ShiftF(number) => return action(HostKey::F(number)),
        _ => Action::Type(input(key)?),
    })
}

fn input(key: HostKey) -> Option<Input> {
    Some(match key {
        HostKey::Char(sign) => Input::Sign(sign),
        HostKey::Ctrl('e') => Input::Sign(EXPONENT_MARK),
        HostKey::Ctrl('p') => Input::Sign('π'),
        HostKey::Ctrl('r') => Input::Sign('√'),
        HostKey::Ctrl('y') => Input::Sign('¥'),
        HostKey::Ctrl('o') => Input::Key(Key::Off),
        HostKey::Ctrl('l') | HostKey::F(6) => Input::Key(Key::Clear),
        HostKey::F(5) => Input::Key(Key::Mode),
        HostKey::Enter => Input::Key(Key::Enter),
        HostKey::Tab => Input::Key(Key::Shift),
        HostKey::Escape => Input::Key(Key::On),
        HostKey::Up => Input::Key(Key::Up),
        HostKey::Down => Input::Key(Key::Down),
        HostKey::Left => Input::Key(Key::Left),
        HostKey::Right => Input::Key(Key::Right),
        HostKey::Delete => Input::Shifted(Key::Left),
        HostKey::Insert => Input::Shifted(Key::Right),
        HostKey::Backspace => Input::Backspace,
        HostKey::Home => Input::Home,
        HostKey::End => Input::End,
        _ => return None,
    })
}

/// What follows the `^` in a character that a dead `^` key has made.
pub fn after_dead_circumflex(character: char) -> Option<char> {
    let pairs = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽·âĉêĝĥîĵôŝûŵŷẑÂĈÊĜĤÎĴÔŜÛŴŶẐ".chars();
    let mut pairs = pairs.zip("0123456789+-(.aceghijosuwyzACEGHIJOSUWYZ".chars());
    pairs.find_map(|(joined, plain)| (joined == character).then_some(plain))
}
