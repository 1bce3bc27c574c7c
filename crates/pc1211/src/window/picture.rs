//! Keeps the face up to date with the app and with the window's size.

use std::time::Duration;

use pc1211_app::App;
use pc1211_face::{Face, Parts, Roll, Scene};
use pc1211_machine::Key;

use super::size::Size;

/// A new face takes many frames to draw, so a resize is first left to settle.
const SETTLING: Duration = Duration::from_millis(120);

/// minifb does not say when the window has been uncovered, so it is shown again this often. That
/// takes time for each pixel, so a window of several megapixels waits as many times as long.
const REFRESH: Duration = Duration::from_millis(500);

pub struct Picture {
    pub face: Face,
    /// What the face was made for.
    made_for: (Size, Roll),
    window_size: Size,
    since_resized: Duration,
    since_shown: Duration,
    scene: Scene,
    is_fading: bool,
}

impl Picture {
    pub fn new(size: Size, app: &mut App) -> Picture {
        let roll = app.view(Default::default()).roll;
        Picture {
            face: Face::new(size.0, size.1, Parts::WithPanel(roll)),
            made_for: (size, roll),
            window_size: size,
            since_resized: SETTLING,
            since_shown: Duration::ZERO,
            scene: Scene::default(),
            is_fading: true,
        }
    }

    /// Says whether the pixels should be shown.
    pub fn update(
        &mut self,
        size: Size,
        app: &mut App,
        held: Option<Key>,
        elapsed: Duration,
    ) -> bool {
        let is_resized = size != std::mem::replace(&mut self.window_size, size);
        self.since_resized = if is_resized {
            Duration::ZERO
        } else {
            self.since_resized + elapsed
        };
        let mut scene = app.view(self.face.room());
        if self.made_for != (size, scene.roll) && self.since_resized >= SETTLING {
            *self = Picture::new(size, app);
            scene = app.view(self.face.room());
        }
        scene.pressed.extend(held);

        let mut has_changed = false;
        if self.is_fading || scene != self.scene {
            let drawn = self.face.draw(&scene, elapsed);
            (self.scene, self.is_fading, has_changed) = (scene, drawn.fading, drawn.changed);
        }
        self.since_shown += elapsed;
        let megapixels = (size.0 * size.1 / 1_000_000).max(1) as u32;
        let is_due = has_changed || is_resized || self.since_shown >= REFRESH * megapixels;
        if is_due {
            self.since_shown = Duration::ZERO;
        }
        is_due
    }
}
