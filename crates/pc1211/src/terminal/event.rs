//! What comes from the terminal, in the same terms on every system.

use pc1211_app::HostKey;

#[derive(Clone, Debug, PartialEq)]
pub enum Event {
    Char(char),
    /// Ctrl with a letter. Few terminals tell whether Shift is down too.
    Ctrl {
        letter: char,
        shift: bool,
    },
    /// A key that edits or commands.
    Named {
        key: HostKey,
        shift: bool,
    },
    Paste(String),
}

#[cfg(unix)]
impl Event {
    pub fn key(key: HostKey) -> Event {
        Event::Named { key, shift: false }
    }
}
