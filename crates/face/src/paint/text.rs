//! Setting a line of text.

use pc1211_roms::font;

use super::glyph_cache::{GlyphKey, Stroked, Subpixel};
use super::strokes::{self, BASELINE, Outline};
use super::{Canvas, Color, Rect, fallback};

/// Where text sits across its box. It is always centred from top to bottom.
#[derive(Clone, Copy)]
pub(crate) enum Align {
    Left,
    Center,
    Right,
}

/// A size, weight and colour of lettering.
#[derive(Clone, Copy)]
pub(crate) struct Pen {
    /// Of a capital, in whole pixels.
    height: f32,
    weight: f32,
    /// Pixels across for each unit of the font.
    unit: f32,
    /// Between one character's ink and the next's.
    gap: f32,
    color: Color,
    opacity: f32,
}

impl Pen {
    /// Lettering whose capitals are `height` pixels high.
    pub fn new(height: f32, color: Color) -> Pen {
        Pen {
            height: height.round(),
            weight: height * 0.118,
            unit: height * 0.88 / BASELINE,
            gap: height * 0.15,
            color,
            opacity: 1.0,
        }
    }

    pub fn bold(self) -> Pen {
        Pen {
            weight: self.weight * 1.3,
            ..self
        }
    }

    pub fn heavy(self) -> Pen {
        self.bold().bold()
    }

    pub fn stretched(self, factor: f32) -> Pen {
        Pen {
            unit: self.unit * factor,
            ..self
        }
    }

    pub fn spaced(self, factor: f32) -> Pen {
        Pen {
            gap: self.gap * factor,
            ..self
        }
    }

    pub fn faded(self, opacity: f32) -> Pen {
        Pen { opacity, ..self }
    }

    pub fn width(self, text: &str) -> f32 {
        text.chars().map(|c| self.advance(c)).sum::<f32>() - self.gap
    }

    /// Writes text in a box. What is too long for it ends in an ellipsis.
    pub fn write(self, canvas: &mut Canvas, text: &str, place: Rect, align: Align) {
        let text = self.shortened(text, place.width());
        let mut x = match align {
            Align::Left => place.left,
            Align::Center => place.center().0 - self.width(&text) / 2.0,
            Align::Right => place.right - self.width(&text),
        };
        for character in text.chars() {
            let outline = strokes::outline(character);
            match self.fallback_advance(character) {
                Some(_) => self.put_fallback(canvas, character, 1.0, x - self.gap / 2.0, place),
                None => self.put(canvas, outline, outline.width * self.unit, x, place),
            }
            x += self.advance(character);
        }
    }

    /// Writes text one character to a column, as a typewriter would.
    pub fn type_out(self, canvas: &mut Canvas, text: &str, place: Rect, columns: usize) {
        let pitch = place.width() / columns as f32;
        let widest = (pitch - self.gap - self.weight).max(0.0);
        for (character, x) in cells(text, place, columns) {
            if let Some(width) = self.fallback_advance(character) {
                let squeeze = (pitch / width).min(1.0);
                let indent = if width > 0.0 {
                    (pitch - width * squeeze) / 2.0
                } else {
                    0.0
                };
                self.put_fallback(canvas, character, squeeze, x + indent, place);
                continue;
            }
            let outline = strokes::outline(match character {
                'I' => 'Ｉ',
                'i' => 'ｉ',
                'l' => 'ｌ',
                other => other,
            });
            let width = (outline.width * self.unit).min(widest);
            self.put(
                canvas,
                outline,
                width,
                x + (pitch - width - self.weight) / 2.0,
                place,
            );
        }
    }

    /// Writes text one character to a column, in the printer's dots.
    pub fn print_dots(self, canvas: &mut Canvas, text: &str, place: Rect, columns: usize) {
        let pitch = Subpixel::new(self.height / font::HEIGHT as f32);
        for (character, x) in cells(text, place, columns) {
            let glyph = font::printer(character);
            let glyph_key = GlyphKey::Dotted { glyph, pitch };
            canvas.draw_glyph(
                glyph_key,
                (x.round(), self.top(place)),
                self.color,
                self.opacity,
            );
        }
    }

    fn advance(self, character: char) -> f32 {
        let own = || strokes::outline(character).width * self.unit + self.weight + self.gap;
        self.fallback_advance(character).unwrap_or_else(own)
    }

    /// None for a character that the stroke font draws.
    fn fallback_advance(self, character: char) -> Option<f32> {
        if character.is_ascii()
            || character.is_whitespace()
            || strokes::outline(character).name == character
        {
            return None;
        }
        Some(fallback::advance(character)? * self.height)
    }

    fn put_fallback(self, canvas: &mut Canvas, character: char, squeeze: f32, x: f32, place: Rect) {
        let key = GlyphKey::Filled {
            character,
            unit: Subpixel::new(self.height * squeeze),
            height: Subpixel::new(self.height),
        };
        canvas.draw_glyph(key, (x.round(), self.top(place)), self.color, self.opacity);
    }

    fn top(self, place: Rect) -> f32 {
        (place.center().1 - self.height / 2.0).round()
    }

    fn shortened(self, text: &str, room: f32) -> String {
        let fitting = |room: f32| {
            let mut left = room + self.gap;
            text.chars().take_while(move |&character| {
                left -= self.advance(character);
                left >= 0.0
            })
        };
        let whole: String = fitting(room).collect();
        if whole.len() == text.len() {
            return whole;
        }
        fitting(room - self.advance('…')).chain(['…']).collect()
    }

    fn put(self, canvas: &mut Canvas, outline: Outline, width: f32, x: f32, place: Rect) {
        if outline.path.is_empty() {
            return;
        }
        // Quarter pixels keep the spacing even at the cost of four bitmaps a character.
        let x = (x * 4.0).round() / 4.0;
        let glyph_key = GlyphKey::Stroked(Stroked {
            name: outline.name,
            width: Subpixel::new(width),
            height: Subpixel::new(self.height),
            weight: Subpixel::new(self.weight),
            indent: Subpixel::new(x - x.floor()),
        });
        canvas.draw_glyph(
            glyph_key,
            (x.floor(), self.top(place)),
            self.color,
            self.opacity,
        );
    }
}

/// Each character that fits, with the left edge of its column.
fn cells(text: &str, place: Rect, columns: usize) -> impl Iterator<Item = (char, f32)> {
    let pitch = place.width() / columns as f32;
    text.chars()
        .zip((0..columns).map(move |column| place.left + column as f32 * pitch))
}
