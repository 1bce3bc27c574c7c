//! Output that slides across the display dot by dot, each line pushing out the last.

use std::time::Duration;

use pc1211_lcd::{Annunciators, CELL_PITCH, COLUMNS, Dots, Screen};
use pc1211_machine::{Activity, Event};

/// In dots a second.
const USUAL_PACE: u32 = 60;
const SLOWEST: u32 = 15;
const FASTEST: u32 = 1920;

/// A line rests for as long as this many dots take to pass.
const REST: f64 = 18.0;
/// The last line stays longer, since nothing follows it.
const LAST_REST: f64 = 78.0;

/// Where the machine does not wait, lines beyond this many characters go to the paper alone.
const LONGEST_BACKLOG: usize = 240;

pub struct Ticker {
    /// What is on the display, and what is still to come.
    ribbon: String,
    /// The dots that the ribbon's end has yet to travel. Below 0 it is at rest.
    to_go: f64,
    pace: u32,
    pub is_paused: bool,
}

impl Default for Ticker {
    fn default() -> Ticker {
        Ticker {
            ribbon: String::new(),
            to_go: 0.0,
            pace: USUAL_PACE,
            is_paused: false,
        }
    }
}

impl Ticker {
    /// A teletype's lines always slide, since they are wider than the display.
    pub fn see(&mut self, event: &Event, scrolls: bool) {
        match event {
            Event::Print(output) if scrolls => self.feed(&output.glyphs()),
            Event::Typed(output) => self.feed(&output.glyphs()),
            Event::Started | Event::Pause(_) | Event::Failed(_) => self.clear(),
            _ => {}
        }
    }

    fn feed(&mut self, line: &str) {
        let line = line.trim();
        let backlog = self.to_go.max(0.0);
        let unseen = (backlog / CELL_PITCH as f64).ceil() as usize;
        if line.is_empty() || unseen > LONGEST_BACKLOG {
            return;
        }
        let gone = self.length().saturating_sub(unseen + COLUMNS);
        let gap = if self.ribbon.is_empty() { "" } else { "  " };
        self.ribbon = self.ribbon.chars().skip(gone).collect::<String>() + gap + line;
        self.to_go = backlog + ((gap.len() + line.chars().count()) * CELL_PITCH) as f64;
    }

    pub fn advance(&mut self, elapsed: Duration) {
        if !self.is_paused {
            let dots = elapsed.as_secs_f64() * f64::from(self.pace);
            self.to_go = (self.to_go - dots).max(-LAST_REST);
        }
    }

    /// Doubles or halves the pace, and gives it.
    pub fn change_pace(&mut self, faster: bool) -> u32 {
        let pace = if faster { self.pace * 2 } else { self.pace / 2 };
        self.pace = pace.clamp(SLOWEST, FASTEST);
        self.pace
    }

    /// Brings the newest line in at once.
    pub fn skip(&mut self) {
        (self.to_go, self.is_paused) = (-REST, false);
    }

    pub fn clear(&mut self) {
        self.ribbon.clear();
        self.is_paused = false;
    }

    /// Whether the newest line has still to come in, or to have its rest.
    pub fn is_moving(&self) -> bool {
        !self.ribbon.is_empty() && self.to_go > -REST
    }

    /// Whether it stands in place of the machine's own display.
    pub fn covers(&self, activity: Activity) -> bool {
        let has_stopped = matches!(activity, Activity::Idle | Activity::Asking);
        !self.ribbon.is_empty() && (self.to_go > -LAST_REST || !has_stopped)
    }

    pub fn dots(&self, lit: Annunciators) -> Dots {
        Dots::slid(&self.ribbon, self.left(), lit)
    }

    /// The same to the nearest character.
    pub fn screen(&self, lit: Annunciators) -> Screen {
        let left = self.left().div_euclid(CELL_PITCH as isize);
        let blanks = std::iter::repeat_n(' ', left.max(0) as usize);
        let shown = self.ribbon.chars().skip((-left).max(0) as usize);
        Screen {
            lit,
            ..Screen::from_text(&blanks.chain(shown).collect::<String>())
        }
    }

    fn left(&self) -> isize {
        (COLUMNS as isize - self.length() as isize) * CELL_PITCH as isize
            + self.to_go.max(0.0).round() as isize
    }

    fn length(&self) -> usize {
        self.ribbon.chars().count()
    }
}
