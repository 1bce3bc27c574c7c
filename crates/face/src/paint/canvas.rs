//! A pixel buffer, and the shapes that can be painted on it.

use super::glyph_cache::{GlyphCache, GlyphKey};
use super::{Area, BLACK, Color, Rect};

/// Pixels row by row. Painting changes only those inside the clip.
pub(crate) struct Canvas {
    pixels: Vec<u32>,
    width: usize,
    clip: Area,
    glyphs: GlyphCache,
}

impl Canvas {
    pub fn new(width: usize, height: usize) -> Canvas {
        Canvas {
            pixels: vec![0; width * height],
            width,
            clip: Rect::new(0.0, 0.0, width as f32, height as f32).area(),
            glyphs: GlyphCache::default(),
        }
    }

    pub fn pixels(&self) -> &[u32] {
        &self.pixels
    }

    /// Runs `paint` with the clip narrowed to `rect`, unless that leaves nothing.
    pub fn clipped(&mut self, rect: Rect, paint: impl FnOnce(&mut Canvas)) {
        if let Some(narrowed) = rect.area().within(self.clip) {
            let wider = std::mem::replace(&mut self.clip, narrowed);
            paint(self);
            self.clip = wider;
        }
    }

    /// Takes the pixels inside the clip from a picture of the same size.
    pub fn restore(&mut self, picture: &[u32]) {
        for y in self.clip.top..self.clip.bottom {
            let row = y * self.width + self.clip.left..y * self.width + self.clip.right;
            self.pixels[row.clone()].copy_from_slice(&picture[row]);
        }
    }

    /// Lays on each pixel the colour and opacity that `shader` gives for its centre.
    pub fn shade(&mut self, bounds: Rect, shader: impl Fn(f32, f32) -> (Color, f32)) {
        let Some(area) = bounds.area().within(self.clip) else {
            return;
        };
        for y in area.top..area.bottom {
            let row = &mut self.pixels[y * self.width..][area.left..area.right];
            for (pixel, x) in row.iter_mut().zip(area.left as i32..) {
                let (color, opacity) = shader(x as f32 + 0.5, y as f32 + 0.5);
                *pixel = Color(*pixel).mix(color, opacity).0;
            }
        }
    }

    /// Lays a colour evenly on every pixel that `rect` touches.
    pub fn tint(&mut self, rect: Rect, color: Color, opacity: f32) {
        self.shade(rect, |_, _| (color, opacity));
    }

    pub fn fill(&mut self, shape: Rect, color: Color) {
        self.fill_with(shape, |_, _| color);
    }

    pub fn fill_with(&mut self, shape: Rect, color: impl Fn(f32, f32) -> Color) {
        self.shade(shape, |x, y| (color(x, y), 0.5 - shape.distance(x, y)));
    }

    /// Fills with a colour that changes from top to bottom.
    pub fn gradient(&mut self, shape: Rect, top: Color, bottom: Color) {
        self.fill_with(shape, |_, y| top.mix(bottom, shape.depth(y)));
    }

    /// Darkens a shape whose edge fades out over `blur` on either side.
    pub fn shadow(&mut self, shape: Rect, blur: f32, opacity: f32) {
        self.shade(shape.grown(blur), |x, y| {
            let inside = (0.5 - shape.distance(x, y) / (2.0 * blur)).clamp(0.0, 1.0);
            (BLACK, opacity * inside * inside * (3.0 - 2.0 * inside))
        });
    }

    /// Prints a character with its origin at the top left corner of pixel (`x`, `y`).
    pub(super) fn draw_glyph(
        &mut self,
        glyph_key: GlyphKey,
        (x, y): (f32, f32),
        color: Color,
        opacity: f32,
    ) {
        let bitmap = self.glyphs.get(glyph_key);
        let bounds = bitmap.bounds.moved(x, y);
        let Some(area) = bounds.area().within(self.clip) else {
            return;
        };
        let hidden = (area.left as f32 - bounds.left) as usize;
        for y in area.top..area.bottom {
            let ink = &bitmap.row((y as f32 - bounds.top) as usize)[hidden..];
            let row = &mut self.pixels[y * self.width..][area.left..area.right];
            for (pixel, &ink) in row.iter_mut().zip(ink).filter(|(_, ink)| **ink > 0) {
                *pixel = Color(*pixel)
                    .mix(color, f32::from(ink) * (opacity / 255.0))
                    .0;
            }
        }
    }
}
