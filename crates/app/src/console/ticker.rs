//! Output that moves across the display a character at a time, each line pushing out the last.

use std::time::Duration;

use pc1211_lcd::{Annunciators, COLUMNS, Screen};
use pc1211_machine::{Activity, Event};

/// In characters a second.
pub const USUAL_PACE: f64 = 10.0;
const SLOWEST: f64 = USUAL_PACE / 4.0;
const FASTEST: f64 = USUAL_PACE * 32.0;

/// A line rests for as long as this many characters take to pass.
const REST: f64 = 3.0;
/// The last line stays longer, since nothing follows it.
const LAST_REST: f64 = 13.0;

/// Where the machine does not wait, lines beyond this many characters go to the paper alone.
const MAX_BACKLOG: usize = 240;

pub struct Ticker {
    /// What is on the display, and what is still to come.
    text: Vec<char>,
    /// The cells that the text has yet to move. Below 0 it is at rest.
    to_go: f64,
    pace: f64,
    pub is_paused: bool,
}

impl Default for Ticker {
    fn default() -> Ticker {
        Ticker {
            text: Vec::new(),
            to_go: 0.0,
            pace: USUAL_PACE,
            is_paused: false,
        }
    }
}

impl Ticker {
    /// A teletype's lines always scroll, since they are wider than the display.
    pub fn observe(&mut self, event: &Event, scrolls: bool) {
        match event {
            Event::Print(output) if scrolls => self.feed(&output.glyphs()),
            Event::Typed(output) => self.feed(&output.glyphs()),
            Event::Started | Event::Pause(_) | Event::Failed(_) => self.clear(),
            _ => {}
        }
    }

    fn feed(&mut self, line: &str) {
        let (line, backlog) = (line.trim(), self.to_go.max(0.0));
        let unseen = backlog.ceil() as usize;
        if line.is_empty() || unseen > MAX_BACKLOG {
            return;
        }
        let gap = if self.text.is_empty() { "" } else { "  " };
        self.text
            .drain(..self.text.len().saturating_sub(unseen + COLUMNS));
        self.text.extend(gap.chars().chain(line.chars()));
        self.to_go = backlog + (gap.len() + line.chars().count()) as f64;
    }

    pub fn advance(&mut self, elapsed: Duration) {
        if !self.is_paused {
            self.to_go = (self.to_go - elapsed.as_secs_f64() * self.pace).max(-LAST_REST);
        }
    }

    /// Multiplies the pace, and gives it.
    pub fn change_pace(&mut self, factor: f64) -> f64 {
        self.pace = (self.pace * factor).clamp(SLOWEST, FASTEST);
        self.pace
    }

    /// Brings the newest line in at once.
    pub fn skip(&mut self) {
        (self.to_go, self.is_paused) = (-REST, false);
    }

    pub fn clear(&mut self) {
        self.text.clear();
        self.is_paused = false;
    }

    /// Whether the newest line has still to come in, or to have its rest.
    pub fn is_moving(&self) -> bool {
        !self.text.is_empty() && self.to_go > -REST
    }

    /// Whether it stands in place of the machine's own display.
    pub fn covers(&self, activity: Activity) -> bool {
        let has_stopped = matches!(activity, Activity::Idle | Activity::Asking);
        !self.text.is_empty() && (self.to_go > -LAST_REST || !has_stopped)
    }

    pub fn screen(&self, lit: Annunciators) -> Screen {
        let arrived = self
            .text
            .len()
            .saturating_sub(self.to_go.round().max(0.0) as usize);
        let shown = String::from_iter(&self.text[arrived.saturating_sub(COLUMNS)..arrived]);
        Screen {
            lit,
            ..Screen::from_text(&format!("{shown:>COLUMNS$}"))
        }
    }
}
