//! The picture of one size, and keeping it up to date.

use std::time::Duration;

use pc1211_keypad::Key;

use crate::layout::Layout;
use crate::machine::{Fade, keys};
use crate::paint::{BLACK, Canvas, Rect};
use crate::{Parts, Scene, Tab, status, theme};

/// The most pixels a face has across or down.
pub const MAX_SIDE: usize = 8192;

/// The machine and what goes with it, drawn at one size.
///
/// What never changes is drawn once, in [`Face::new`]; make a new face when the size changes.
pub struct Face {
    pub(crate) layout: Layout,
    /// What the canvas shows.
    pub(crate) scene: Scene,
    /// `None` until the first scene is drawn.
    fade: Option<Fade>,
    canvas: Canvas,
    /// The background and the machine, and the same with the blank paper and panel.
    base: Vec<u32>,
    backdrop: Vec<u32>,
}

/// What a call of [`Face::draw`] did.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Drawn {
    /// Whether anything was painted. If not, the pixels need not be shown again.
    pub changed: bool,
    /// Whether the display is still fading, so that the same scene will look different later.
    pub fading: bool,
}

impl Face {
    /// A face of this many pixels. Each side is brought within 1 to [`MAX_SIDE`].
    ///
    /// The parts keep their proportions and are centred; spare height lengthens the paper.
    pub fn new(width: usize, height: usize, parts: Parts) -> Face {
        let [width, height] = [width, height].map(|side| side.clamp(1, MAX_SIDE));
        let layout = Layout::new(width as f32, height as f32, parts);
        let mut canvas = Canvas::new(width, height);
        canvas.gradient(
            layout.whole,
            theme::BACKGROUND_TOP,
            theme::BACKGROUND_BOTTOM,
        );
        layout.case.draw(&mut canvas);
        layout.display.draw_glass(&mut canvas);
        keys::draw_markings(&mut canvas, layout.case);
        let mut face = Face {
            layout,
            scene: Scene::default(),
            fade: None,
            base: canvas.pixels().to_vec(),
            backdrop: Vec::new(),
            canvas,
        };
        face.draw_backdrop(Tab::default());
        face
    }

    fn draw_backdrop(&mut self, tab: Tab) {
        self.canvas.restore(&self.base);
        if let Some(strip) = self.layout.shown_strip(tab) {
            strip.draw_blank(&mut self.canvas);
        }
        if let Some(panel) = self.layout.panel {
            panel.draw_blank(&mut self.canvas, tab);
        }
        self.backdrop = self.canvas.pixels().to_vec();
    }

    /// Width and height in pixels.
    pub fn size(&self) -> (usize, usize) {
        let whole = self.layout.whole.area();
        (whole.right, whole.bottom)
    }

    /// The picture as last drawn: `0x00RRGGBB`, row by row from the top.
    pub fn pixels(&self) -> &[u32] {
        self.canvas.pixels()
    }

    /// Brings the picture up to date, painting only what differs from the last scene.
    ///
    /// `elapsed` is the time since the last call, and moves the display's fade on. Call this every
    /// frame, since it costs next to nothing when nothing changed. A face's first scene shows
    /// with no fade, and so does any that is given [`Duration::MAX`].
    pub fn draw(&mut self, scene: &Scene, elapsed: Duration) -> Drawn {
        let settled = Fade::settled(&scene.dots);
        let mut fade = self.fade.as_ref().unwrap_or(&settled).clone();
        let elapsed = if scene.is_scrolling {
            Duration::MAX
        } else {
            elapsed
        };
        fade.advance(&scene.dots, elapsed);
        let has_moved = scene
            .overlay
            .as_ref()
            .is_some_and(|it| self.layout.dialog.fit(it));
        if scene.tab != self.scene.tab {
            self.draw_backdrop(scene.tab);
        }
        let stale = match has_moved || scene.tab != self.scene.tab {
            true => vec![self.layout.whole],
            false => self.stale_parts(scene, &fade),
        };
        for &part in &stale {
            self.canvas.clipped(part, |canvas| {
                canvas.restore(&self.backdrop);
                paint(canvas, &self.layout, scene, &fade);
            });
        }
        if self.scene != *scene {
            self.scene.clone_from(scene);
        }
        let drawn = Drawn {
            changed: !stale.is_empty(),
            fading: fade != settled,
        };
        self.fade = Some(fade);
        drawn
    }

    fn stale_parts(&self, new: &Scene, fade: &Fade) -> Vec<Rect> {
        let (layout, old) = (&self.layout, &self.scene);
        if self.fade.is_none() || old.overlay.is_some() != new.overlay.is_some() {
            return vec![layout.whole];
        }
        let moved = |key: &Key| old.pressed.contains(key) != new.pressed.contains(key);
        let moved_keys = Key::ALL
            .into_iter()
            .filter(moved)
            .map(|key| keys::reach(layout.case, key));
        let others = [
            (self.fade.as_ref() != Some(fade)).then_some(layout.display.glass),
            layout
                .panel
                .filter(|_| old.program != new.program)
                .map(|it| it.pane(Tab::Program).rect),
            layout
                .panel
                .filter(|_| old.variables != new.variables)
                .map(|it| it.pane(Tab::Variables).rect),
            layout
                .shown_strip(new.tab)
                .filter(|_| old.paper != new.paper)
                .map(|strip| strip.sheet),
            layout
                .status
                .filter(|_| old.status != new.status)
                .map(|bar| bar.rect),
            (old.overlay != new.overlay).then_some(layout.dialog.rect),
        ];
        moved_keys.chain(others.into_iter().flatten()).collect()
    }
}

/// Paints all that can change, from back to front. Parts outside the canvas's clip cost nothing.
fn paint(canvas: &mut Canvas, layout: &Layout, scene: &Scene, fade: &Fade) {
    canvas.clipped(layout.display.glass, |canvas| {
        layout.display.draw(canvas, fade)
    });
    for key in Key::ALL {
        canvas.clipped(keys::reach(layout.case, key), |canvas| {
            keys::draw(canvas, layout.case, key, scene.pressed.contains(&key));
        });
    }
    if let Some(panel) = layout.panel {
        panel.draw(canvas, scene);
    }
    if let Some(strip) = layout.shown_strip(scene.tab) {
        canvas.clipped(strip.sheet, |canvas| strip.draw(canvas, &scene.paper));
    }
    if let Some(overlay) = &scene.overlay {
        canvas.tint(layout.whole, BLACK, 0.55);
        canvas.clipped(layout.dialog.rect, |canvas| {
            layout.dialog.draw(canvas, overlay)
        });
    }
    if let Some(bar) = layout.status {
        canvas.clipped(bar.rect, |canvas| status::draw(canvas, &scene.status, bar));
    }
}
