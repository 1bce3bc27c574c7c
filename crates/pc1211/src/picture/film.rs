//! Films a key script as a person would see it played.

use std::path::Path;
use std::time::Duration;

use pc1211_basic::Dialect;
use pc1211_face::{Face, Ink, Paper, Parts, Roll, Scene};
use pc1211_lcd::{Blink, Screen};
use pc1211_machine::{Activity, Event, Key, Machine};

use super::animation::Animation;
use crate::desk::{Ticker, Transcript};
use crate::diagnostic::Diagnostic;
use crate::drive::Happening;
use crate::failure::{Failure, Result};
use crate::files;

const MOST_FRAMES: usize = 3000;

const OPENING: Duration = Duration::from_millis(700);
const KEY_DOWN: Duration = Duration::from_millis(120);
const KEY_UP: Duration = Duration::from_millis(130);
const READING: Duration = Duration::from_millis(850);
/// Two dots at the usual pace, shown a little slower since a GIF counts in hundredths.
const SLIDE_STEP: Duration = Duration::from_micros(33_334);
const SLIDE: Duration = Duration::from_millis(40);
const CLOSING: Duration = Duration::from_secs(4);

pub struct Film {
    face: Face,
    animation: Animation,
    transcript: Transcript,
    ticker: Ticker,
    scrolls: bool,
}

impl Film {
    pub fn new(machine: &Machine, scrolls: bool) -> Film {
        let parts = Parts::WithPaper(match machine.basic().model().dialect {
            Dialect::Pocket => Roll::Narrow,
            Dialect::Teletype => Roll::Wide,
        });
        let (width, height) = parts.natural_size();
        let mut film = Film {
            face: Face::new(width, height, parts),
            animation: Animation::new((width, height)),
            transcript: Transcript::default(),
            ticker: Ticker::default(),
            scrolls,
        };
        film.rehearse();
        film.shoot(machine, None, OPENING);
        film
    }

    /// Shows the palette every ink before the case has filled it.
    fn rehearse(&mut self) {
        let inks = [Ink::Display, Ink::Printer, Ink::Note, Ink::Pass, Ink::Fail];
        let mut scene = Scene::default();
        scene.dots = Screen::from_text("8").dots(Blink::On);
        scene.paper = Paper::new(inks.into_iter().flat_map(|ink| ink.rows("8")), 0, 0);
        self.face.draw(&scene, Duration::MAX);
        self.animation.expect_colors(self.face.pixels());
    }

    pub fn watch(&mut self, happening: &Happening, machine: &Machine) {
        match happening {
            _ if self.animation.frames() == MOST_FRAMES => {}
            Happening::Key(key) => {
                self.ticker.clear();
                self.shoot(machine, Some(*key), KEY_DOWN);
            }
            Happening::Event(event) => self.see(event, machine),
            Happening::Settled => {
                self.transcript.look(machine);
                let is_typing = machine.screen().cursor.is_some() && machine.question().is_none();
                let is_read = !is_typing && machine.activity() != Activity::Idle;
                self.shoot(machine, None, if is_read { 3 * KEY_UP } else { KEY_UP });
            }
            Happening::Show => self.shoot(machine, None, READING),
        }
    }

    fn see(&mut self, event: &Event, machine: &Machine) {
        if self.scrolls {
            self.ticker.see(event, true);
        }
        self.transcript.see(event, machine);
        if let Event::Pause(_) | Event::Print(_) | Event::Calculated { .. } = event
            && !self.ticker.is_moving()
        {
            self.shoot(machine, None, READING);
        }
        while self.ticker.is_moving() {
            self.ticker.advance(SLIDE_STEP);
            self.shoot(machine, None, SLIDE);
        }
    }

    fn shoot(&mut self, machine: &Machine, key: Option<Key>, time: Duration) {
        if self.animation.frames() == MOST_FRAMES {
            return;
        }
        let (mut scene, screen) = (Scene::default(), machine.screen());
        scene.dots = match self.ticker.covers(machine.activity()) && machine.question().is_none() {
            true => self.ticker.dots(screen.lit),
            false => screen.dots(Blink::On),
        };
        scene.pressed.extend(key);
        let (rows, above, below) = self.transcript.paper.view(self.face.paper_rows());
        scene.paper = Paper::new(rows, above, below);
        self.face.draw(&scene, Duration::MAX);
        self.animation.show(self.face.pixels(), time);
    }

    pub fn write(mut self, path: &Path) -> Result<()> {
        if self.animation.frames() == MOST_FRAMES {
            Diagnostic::warning(format!("the GIF ends at the limit of {MOST_FRAMES} frames"))
                .emit();
        }
        self.animation.show(self.face.pixels(), CLOSING);
        let bytes = self.animation.encode();
        files::write(path, &bytes.map_err(|error| Failure::at(path, error))?)
    }
}
