//! What the display and the status bar show now.

use std::time::Duration;

use pc1211_lcd::{Annunciators, Blink, Dots, Screen};
use pc1211_machine::{Activity, Mode, Pace};

use super::Desk;
use super::host_keys::HostKey;

const BLINK: Duration = Duration::from_millis(500);
const NOTICE: Duration = Duration::from_secs(8);

impl Desk {
    pub fn shows_ticker(&self) -> bool {
        self.ticker.covers(self.machine.activity())
    }

    /// The display in whole characters.
    pub fn screen(&self) -> Screen {
        let screen = self.machine.screen();
        match self.shows_ticker() {
            true => self.ticker.screen(screen.lit),
            false => screen,
        }
    }

    pub fn dots(&self) -> Dots {
        let screen = self.machine.screen();
        let blinks = (self.now - self.last_key).as_millis() / BLINK.as_millis();
        match (self.shows_ticker(), blinks % 2) {
            (true, _) => self.ticker.dots(screen.lit),
            (false, 0) => screen.dots(Blink::On),
            (false, _) => screen.dots(Blink::Off),
        }
    }

    /// Whether something is under way, so that the next frame may differ with no key.
    pub fn is_animated(&self) -> bool {
        !self.ticker.is_paused && (self.is_busy() || self.shows_ticker())
    }

    /// The one thing that the user most needs to know.
    pub fn message(&self) -> String {
        if self.ticker.is_paused {
            return "Scrolling is paused. F9 goes on, and Esc breaks the program".to_owned();
        }
        let notice = self
            .notice
            .as_ref()
            .filter(|(_, at)| self.now - *at < NOTICE);
        let urgent = notice.map(|(text, _)| text).or(self.fault.as_ref());
        let urgent = urgent.map(String::as_str).or(self.autosave.trouble());
        urgent.map_or_else(|| self.hint(), str::to_owned)
    }

    fn hint(&self) -> String {
        let hint = match (self.machine.activity(), self.machine.mode()) {
            _ if self.machine.screen().lit == Annunciators::empty() => {
                "The machine is off, and its memory is kept. Esc is ON"
            }
            (Activity::Tape, _) => return self.deck.progress(&self.machine),
            _ if self.is_busy() && !self.waiting.is_empty() => {
                "What you type waits for the program. Esc breaks it"
            }
            _ if self.is_busy() && self.scrolls && self.shows_ticker() => {
                "Scrolling: ↑ faster, ↓ slower, F9 pauses, Enter skips, Esc breaks"
            }
            _ if self.is_busy() => "Running. Esc breaks the program",
            (Activity::Showing, _) => "Enter goes on. F3 presses it for you",
            (Activity::Asking, _) => "Type an answer, then Enter",
            (_, Mode::Pro) => {
                "PRO mode: type a line such as 10 PRINT 6*7, then Enter. ↑ and ↓ list. F5 three times leads to RUN"
            }
            (_, Mode::Reserve) => {
                "RESERVE mode: Tab (SHFT), a key of the two lower rows, a shorthand, then Enter"
            }
            (_, mode) => return self.about.how_to_start(mode),
        };
        hint.to_owned()
    }

    /// The labels under the message, and the key that each stands for.
    pub fn labels(&self) -> Vec<(HostKey, String)> {
        let switch = |on| if on { "on" } else { "off" };
        let speed = match self.machine.pace() {
            Pace::Full => "full".to_owned(),
            Pace::REAL => "real".to_owned(),
            Pace::Times(factor) => format!("×{factor}"),
        };
        let meanings = [
            "Keys".to_owned(),
            "Programs".to_owned(),
            format!("Scroll: {}", switch(self.scrolls)),
            format!("Speed: {speed}"),
            "MODE".to_owned(),
            "CL".to_owned(),
            "Tape".to_owned(),
            format!("Printer: {}", switch(self.prints)),
        ];
        let numbered = (1..).zip(meanings);
        let numbered = numbered.map(|(n, meaning)| (HostKey::F(n), format!("F{n} {meaning}")));
        let others = [
            (HostKey::Tab, "Tab SHFT"),
            (HostKey::Escape, "Esc ON"),
            (HostKey::Ctrl('q'), "Ctrl+Q Quit"),
        ];
        let others = others.map(|(key, label)| (key, label.to_owned()));
        numbered.chain(others).collect()
    }
}
