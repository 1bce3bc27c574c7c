//! Characters turned into ink coverage, each only once.

use std::collections::HashMap;

use pc1211_roms::font::{self, Glyph};
use zeno::{Cap, Command, Fill, Join, Mask, PathBuilder, PathData, Point, Stroke, Style};

use super::strokes::{self, BASELINE, X_TOP};
use super::{Rect, fallback};

/// A length in sixteenths of a pixel, which unlike a float can be part of a key.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Subpixel(u32);

impl Subpixel {
    pub fn new(pixels: f32) -> Subpixel {
        Subpixel((pixels * 16.0).round() as u32)
    }

    fn pixels(self) -> f32 {
        self.0 as f32 / 16.0
    }
}

/// A character at one size. Its origin is the top left corner of a capital.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum GlyphKey {
    Stroked(Stroked),
    /// A character of the fallback font. `unit` is a capital's height as lengths across have it.
    Filled {
        character: char,
        unit: Subpixel,
        height: Subpixel,
    },
    Dotted {
        glyph: Glyph,
        pitch: Subpixel,
    },
}

/// A character of the stroke font. `width` is its centre line's, `height` a capital's ink.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Stroked {
    pub name: char,
    pub width: Subpixel,
    pub height: Subpixel,
    pub weight: Subpixel,
    pub indent: Subpixel,
}

/// How much ink each pixel within `bounds` gets.
pub(super) struct Bitmap {
    pub bounds: Rect,
    ink: Vec<u8>,
}

/// The bitmaps made so far. A face uses few sizes and the fonts are finite, so it stays small.
#[derive(Default)]
pub(super) struct GlyphCache(HashMap<GlyphKey, Bitmap>);

impl GlyphCache {
    pub fn get(&mut self, glyph_key: GlyphKey) -> &Bitmap {
        self.0.entry(glyph_key).or_insert_with(|| match glyph_key {
            GlyphKey::Stroked(stroked) => stroked.render(),
            GlyphKey::Filled {
                character,
                unit,
                height,
            } => filled(character, unit.pixels(), height.pixels()),
            GlyphKey::Dotted { glyph, pitch } => dotted(glyph, pitch.pixels()),
        })
    }
}

impl Bitmap {
    pub fn row(&self, row: usize) -> &[u8] {
        let width = self.bounds.width() as usize;
        &self.ink[row * width..][..width]
    }

    fn new(path: &[Command], style: Style<'_>, width: f32, height: f32) -> Bitmap {
        // Room for descenders, accents and for strokes that reach out of their box.
        let margin = (height * 0.5).ceil() + 1.0;
        let bounds = Rect::new(0.0, 0.0, width.ceil(), height.ceil()).grown(margin);
        let (ink, _) = Mask::new(path)
            .style(style)
            .offset((margin, margin))
            .size(bounds.width() as u32, bounds.height() as u32)
            .render();
        Bitmap { bounds, ink }
    }
}

impl Stroked {
    fn render(self) -> Bitmap {
        let outline = strokes::outline(self.name);
        let (width, weight) = (self.width.pixels(), self.weight.pixels());
        let left = self.indent.pixels() + weight / 2.0;
        let fit =
            |point: Point| Point::new(left + point.x / outline.width * width, self.fit_y(point.y));
        let path = outline.path.commands().map(|command| match command {
            Command::MoveTo(end) => Command::MoveTo(fit(end)),
            Command::LineTo(end) => Command::LineTo(fit(end)),
            Command::QuadTo(a, end) => Command::QuadTo(fit(a), fit(end)),
            Command::CurveTo(a, b, end) => Command::CurveTo(fit(a), fit(b), fit(end)),
            Command::Close => Command::Close,
        });
        let style = if outline.path.ends_with('Z') {
            Fill::NonZero.into()
        } else {
            Style::Stroke(*Stroke::new(weight).cap(Cap::Round).join(Join::Round))
        };
        Bitmap::new(
            &path.collect::<Vec<_>>(),
            style,
            width + weight,
            self.height.pixels(),
        )
    }

    /// Maps the font's y to pixels so that the main level strokes each start on a pixel's edge.
    fn fit_y(self, y: f32) -> f32 {
        let weight = self.weight.pixels();
        let span = (self.height.pixels() - weight).max(0.0);
        let bar = if self.name.is_lowercase() {
            X_TOP
        } else {
            BASELINE / 2.0
        };
        let mut bar_at = span * bar / BASELINE;
        if self.name.is_alphanumeric() {
            bar_at = (bar_at + 0.3).floor();
        }
        let fitted = if y < bar {
            bar_at * y / bar
        } else {
            bar_at + (span - bar_at) * (y - bar) / (BASELINE - bar)
        };
        fitted + weight / 2.0
    }
}

fn filled(character: char, unit: f32, height: f32) -> Bitmap {
    // An accent that combines has no width of its own, and lies left of its origin.
    let path = fallback::path(character, |x, y| {
        Point::new(height + x * unit, (1.0 - y) * height)
    });
    let bitmap = Bitmap::new(&path, Fill::NonZero.into(), 3.0 * height, height);
    Bitmap {
        bounds: bitmap.bounds.moved(-height, 0.0),
        ..bitmap
    }
}

fn dotted(glyph: Glyph, pitch: f32) -> Bitmap {
    let mut path: Vec<Command> = Vec::new();
    let center = |index: usize| (index as f32 + 0.5) * pitch;
    for row in 0..font::HEIGHT {
        for column in (0..font::WIDTH).filter(|&column| glyph.has_dot(column, row)) {
            path.add_circle((center(column), center(row)), pitch * 0.57);
        }
    }
    Bitmap::new(
        &path,
        Fill::NonZero.into(),
        center(font::WIDTH),
        center(font::HEIGHT),
    )
}
