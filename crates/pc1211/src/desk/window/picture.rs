//! Keeps the face up to date with the desk and with the window's size.

use std::time::Duration;

use minifb::Window;
use pc1211_face::{Face, Paper, Parts, Roll, Scene};
use pc1211_machine::Key;

use crate::desk::Desk;
use crate::desk::card::Card;

/// A new face takes many frames to draw, so a resize is first left to settle.
const SETTLING: Duration = Duration::from_millis(120);

/// Nothing tells us when the window has been uncovered, so it is shown again this often.
const REFRESH: Duration = Duration::from_millis(500);

/// The display fades this many times as fast under sliding text, which would otherwise smear.
const TICKER_HASTE: u32 = 4;

pub struct Picture {
    pub face: Face,
    /// The size and parts that the face was made for.
    made_for: ((usize, usize), Parts),
    /// The window's size, and for how long it has had it.
    size: ((usize, usize), Duration),
    scene: Scene,
    is_settled: bool,
    since_shown: Duration,
}

impl Picture {
    pub fn new(window: &Window, desk: &Desk) -> Picture {
        let (size, parts) = (window.get_size(), parts(desk));
        Picture {
            face: Face::new(size.0, size.1, parts),
            made_for: (size, parts),
            size: (size, SETTLING),
            scene: Scene::default(),
            is_settled: false,
            since_shown: Duration::ZERO,
        }
    }

    /// Says whether the pixels should be shown.
    pub fn update(
        &mut self,
        window: &Window,
        desk: &mut Desk,
        held: Option<Key>,
        elapsed: Duration,
    ) -> bool {
        let size = window.get_size();
        let is_resized = size != self.size.0;
        self.size = (
            size,
            if is_resized {
                Duration::ZERO
            } else {
                self.size.1 + elapsed
            },
        );
        if self.made_for != (size, parts(desk)) && self.size.1 >= SETTLING {
            *self = Picture::new(window, desk);
        }

        let scene = scene(desk, held, self.face.paper_rows());
        let mut changed = false;
        if !self.is_settled || scene != self.scene {
            let haste = if desk.shows_ticker() { TICKER_HASTE } else { 1 };
            let drawn = self.face.draw(&scene, elapsed * haste);
            (self.scene, self.is_settled, changed) = (scene, !drawn.fading, drawn.changed);
        }
        self.since_shown += elapsed;
        let is_due = changed || is_resized || self.since_shown >= REFRESH;
        if is_due {
            self.since_shown = Duration::ZERO;
        }
        is_due
    }
}

fn parts(desk: &Desk) -> Parts {
    Parts::Window(if desk.is_teletype() {
        Roll::Wide
    } else {
        Roll::Narrow
    })
}

fn scene(desk: &mut Desk, held: Option<Key>, paper_rows: usize) -> Scene {
    let mut scene = Scene::default();
    let (rows, above, below) = desk.transcript.paper.view(paper_rows);
    scene.paper = Paper::new(rows, above, below);
    scene.dots = desk.dots();
    scene.pressed = desk.keys_down().chain(held).collect();
    scene.status.message = desk.message();
    scene.status.labels = desk.labels().into_iter().map(|(_, label)| label).collect();
    scene.overlay = desk.card.as_ref().map(Card::overlay);
    scene
}
