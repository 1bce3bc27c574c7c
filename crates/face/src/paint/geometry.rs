//! Rectangles: of whole pixels, and of any size with round corners.

/// A rectangle of whole pixels. `right` and `bottom` are just outside it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Area {
    /// The first column.
    pub left: usize,
    /// The first row.
    pub top: usize,
    /// The column after the last.
    pub right: usize,
    /// The row after the last.
    pub bottom: usize,
}

impl Area {
    /// The pixel in the middle, as `(x, y)`.
    pub fn center(self) -> (usize, usize) {
        (
            self.left.midpoint(self.right),
            self.top.midpoint(self.bottom),
        )
    }

    /// The part that is also in `other`, if any.
    pub(crate) fn within(self, other: Area) -> Option<Area> {
        let shared = Area {
            left: self.left.max(other.left),
            top: self.top.max(other.top),
            right: self.right.min(other.right),
            bottom: self.bottom.min(other.bottom),
        };
        (shared.left < shared.right && shared.top < shared.bottom).then_some(shared)
    }
}

/// A box, and the scale at which its contents are drawn.
#[derive(Clone, Copy)]
pub(crate) struct Region {
    pub rect: Rect,
    pub scale: f32,
}

impl Region {
    pub fn new(rect: Rect, scale: f32) -> Region {
        Region { rect, scale }
    }
}

/// A rectangle measured in pixels and parts of them.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Rect {
    pub left: f32,
    pub top: f32,
    pub right: f32,
    pub bottom: f32,
    pub radius: f32,
}

impl Rect {
    pub fn new(left: f32, top: f32, width: f32, height: f32) -> Rect {
        Rect {
            left,
            top,
            right: left + width,
            bottom: top + height,
            radius: 0.0,
        }
    }

    pub fn around((x, y): (f32, f32), width: f32, height: f32) -> Rect {
        Rect::new(x - width / 2.0, y - height / 2.0, width, height)
    }

    pub fn width(self) -> f32 {
        self.right - self.left
    }

    pub fn height(self) -> f32 {
        self.bottom - self.top
    }

    pub fn center(self) -> (f32, f32) {
        (
            self.left.midpoint(self.right),
            self.top.midpoint(self.bottom),
        )
    }

    /// The left part of this width, and what is left of the rest after a gap.
    pub fn split_across(self, width: f32, gap: f32) -> (Rect, Rect) {
        let right = self.left + width;
        (
            Rect { right, ..self },
            Rect {
                left: right + gap,
                ..self
            },
        )
    }

    /// The top part of this height, and what is left of the rest after a gap.
    pub fn split_down(self, height: f32, gap: f32) -> (Rect, Rect) {
        let bottom = self.top + height;
        (
            Rect { bottom, ..self },
            Rect {
                top: bottom + gap,
                ..self
            },
        )
    }

    /// How far down `y` is, from 0 at the top to 1 at the bottom.
    pub fn depth(self, y: f32) -> f32 {
        (y - self.top) / self.height()
    }

    pub fn rounded(self, radius: f32) -> Rect {
        Rect { radius, ..self }
    }

    pub fn moved(self, x: f32, y: f32) -> Rect {
        Rect::new(self.left + x, self.top + y, self.width(), self.height()).rounded(self.radius)
    }

    /// Larger by `margin` on each side, with corners that stay concentric.
    pub fn grown(self, margin: f32) -> Rect {
        Rect::around(
            self.center(),
            self.width() + 2.0 * margin,
            self.height() + 2.0 * margin,
        )
        .rounded((self.radius + margin).max(0.0))
    }

    /// On whole pixels, so that edges are sharp. Equal sizes stay equal.
    pub fn snapped(self) -> Rect {
        let (width, height) = (self.width().round(), self.height().round());
        Rect::new(self.left.round(), self.top.round(), width, height).rounded(self.radius)
    }

    /// The distance from a point to the outline, negative inside.
    #[inline]
    pub fn distance(self, x: f32, y: f32) -> f32 {
        let across = (self.left - x).max(x - self.right) + self.radius;
        let down = (self.top - y).max(y - self.bottom) + self.radius;
        if across > 0.0 && down > 0.0 {
            (across * across + down * down).sqrt() - self.radius
        } else {
            across.max(down) - self.radius
        }
    }

    pub fn contains(self, x: f32, y: f32) -> bool {
        self.distance(x, y) <= 0.0
    }

    /// Every pixel it touches.
    pub fn area(self) -> Area {
        Area {
            left: self.left as usize,
            top: self.top as usize,
            right: self.right.ceil() as usize,
            bottom: self.bottom.ceil() as usize,
        }
    }
}
