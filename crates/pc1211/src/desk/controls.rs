//! The keys that work the desk, not the machine.

use pc1211_face::Ink;
use pc1211_machine::{Activity, Pace};

use super::Desk;
use super::card::Card;
use super::host_keys::{HostKey, Meaning};
use super::speaker::Sound;
use super::typing::Typed;
use crate::drive::plain;

#[derive(Clone, Copy, PartialEq)]
pub enum Control {
    Help,
    Programs,
    Tapes,
    Scroll,
    Pause,
    Faster,
    Slower,
    Speed,
    Printer,
    PaperBack,
    PaperOn,
    CopyPaper,
    SavePaper,
    CopyDisplay,
    Paste,
    Quit,
}

/// What only a front can do.
#[derive(Debug, PartialEq)]
pub enum Errand {
    Copy(String),
    Paste,
    Quit,
}

/// The rows that Page Up and Page Down wind the paper by.
const PAGE: isize = 10;

impl Desk {
    pub fn key(&mut self, key: HostKey) -> Option<Errand> {
        if self.card_takes(key) {
            return None;
        }
        match (key, key.meaning()?) {
            (HostKey::Up, _) if self.waits_for_ticker() => self.control(Control::Faster),
            (HostKey::Down, _) if self.waits_for_ticker() => self.control(Control::Slower),
            // With nothing to scroll, a bracket is likelier the start of a mark such as [E].
            (HostKey::Char(sign @ ('[' | ']')), _) if !self.scrolls && !self.ticker.is_moving() => {
                self.take(Typed::Sign(sign));
                None
            }
            (_, Meaning::Control(control)) => self.control(control),
            (_, Meaning::Typed(typed)) => {
                self.take(typed);
                None
            }
        }
    }

    fn control(&mut self, control: Control) -> Option<Errand> {
        match control {
            Control::Help => self.card = Some(Card::help()),
            Control::Programs => self.card = Some(Card::programs()),
            Control::Tapes => self.card = Some(Card::tapes(self.deck.tape())),
            Control::Scroll => self.switch_scrolling(),
            Control::Pause => {
                self.ticker.is_paused = !self.ticker.is_paused && self.ticker.is_moving();
            }
            Control::Faster | Control::Slower => {
                let pace = self.ticker.change_pace(control == Control::Faster);
                self.tell(format!("Scrolling at {pace} dots a second"));
            }
            Control::Speed => self.switch_speed(),
            Control::Printer => {
                self.switch_printer(!self.prints);
                self.tell(match self.prints {
                    true => "The printer is on: PRINT and LIST go to the paper",
                    false => "The printer is off",
                });
            }
            Control::PaperBack => self.transcript.paper.wind(PAGE),
            Control::PaperOn => self.transcript.paper.wind(-PAGE),
            Control::SavePaper => match self.transcript.paper.save() {
                Ok(path) => self.tell(format!("The paper is saved as {}", path.display())),
                Err(failure) => self.tell_on_paper(Ink::Fail, failure),
            },
            Control::CopyPaper => {
                self.tell("The paper is copied");
                return Some(Errand::Copy(self.transcript.paper.text()));
            }
            Control::CopyDisplay => {
                self.tell("The display is copied. Esc breaks a program, and Ctrl+Q quits");
                return Some(Errand::Copy(plain(self.screen().text().trim())));
            }
            Control::Paste => return Some(Errand::Paste),
            Control::Quit => return Some(Errand::Quit),
        }
        None
    }

    fn switch_scrolling(&mut self) {
        self.scrolls = !self.scrolls;
        self.ticker.clear();
        self.notice = None;
    }

    fn switch_speed(&mut self) {
        self.machine.set_pace(match self.machine.pace() {
            Pace::Full => Pace::REAL,
            _ => Pace::Full,
        });
        if self.machine.activity() == Activity::Tape {
            self.sounds.push(Sound::Silence);
        }
    }

    pub fn switch_printer(&mut self, on: bool) {
        self.prints = on;
        self.machine.set_printing(on);
    }
}
