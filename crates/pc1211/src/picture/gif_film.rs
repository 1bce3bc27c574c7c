//! Draws a filmed key script as a GIF.

use std::path::Path;
use std::time::Duration;

use pc1211_app::Diagnostic;
use pc1211_app::film::{Film, Frame};
use pc1211_app::headless::ScriptEvent;
use pc1211_face::{Face, Ink, Paper, Parts, Scene};
use pc1211_lcd::{Blink, Screen};
use pc1211_machine::Machine;

use super::animation::Animation;
use crate::disk::{self, Disk};
use crate::failure::{Failure, Result};
use crate::report::emit;

const MAX_FRAMES: usize = 3000;
const CLOSING: Duration = Duration::from_secs(4);

pub struct GifFilm {
    film: Film,
    face: Face,
    animation: Animation,
}

impl GifFilm {
    pub fn new(machine: &Machine, scrolls: bool) -> GifFilm {
        let parts = Parts::WithPaper(Film::roll(machine));
        let (width, height) = parts.natural_size();
        let face = Face::new(width, height, parts);
        let mut gif = GifFilm {
            film: Film::new(&Disk::Quiet, machine, scrolls, face.paper_rows()),
            face,
            animation: Animation::new((width, height)),
        };
        gif.reserve_text_colors();
        let opening = gif.film.opening(machine);
        gif.draw(opening);
        gif
    }

    /// The palette has 255 colours, and the case's shades would otherwise take them all.
    fn reserve_text_colors(&mut self) {
        let inks = [Ink::Display, Ink::Printer, Ink::Note, Ink::Pass, Ink::Fail];
        let mut scene = Scene::default();
        scene.dots = Screen::from_text("8").dots(Blink::On);
        scene.paper = Paper::new(inks.into_iter().flat_map(|ink| ink.rows("8")), 0, 0);
        self.face.draw(&scene, Duration::MAX);
        self.animation.expect_colors(self.face.pixels());
    }

    pub fn observe(&mut self, event: &ScriptEvent, machine: &Machine) {
        if !self.is_full() {
            (self.film.frames(event, machine).into_iter()).for_each(|frame| self.draw(frame));
        }
    }

    fn draw(&mut self, (scene, time): Frame) {
        if !self.is_full() {
            self.face.draw(&scene, Duration::MAX);
            self.animation.show(self.face.pixels(), time);
        }
    }

    fn is_full(&self) -> bool {
        self.animation.frames() == MAX_FRAMES
    }

    pub fn write(mut self, path: &Path) -> Result<()> {
        if self.is_full() {
            emit(&Diagnostic::warning(format!(
                "the GIF ends at the limit of {MAX_FRAMES} frames"
            )));
        }
        self.animation.show(self.face.pixels(), CLOSING);
        let bytes = self.animation.encode();
        Ok(disk::write(
            path,
            &bytes.map_err(|error| Failure::at(path, error))?,
        )?)
    }
}
