//! A font with Latin, Greek and Cyrillic letters, for those that the stroke font lacks.

#[cfg(feature = "fallback-font")]
pub(super) use font::{advance, path};

#[cfg(not(feature = "fallback-font"))]
pub(super) fn advance(_: char) -> Option<f32> {
    None
}

#[cfg(not(feature = "fallback-font"))]
pub(super) fn path(_: char, _: impl Fn(f32, f32) -> zeno::Point) -> Vec<zeno::Command> {
    Vec::new()
}

#[cfg(feature = "fallback-font")]
mod font {
    use std::sync::LazyLock;

    use ttf_parser::{Face, OutlineBuilder};
    use zeno::{Command, PathBuilder, Point};

    /// The height of a capital, in the font's units. Lengths here are in such heights.
    const CAPITAL: f32 = 1493.0;

    static FONT: LazyLock<Face<'static>> = LazyLock::new(|| {
        Face::parse(dejavu::sans_condensed::regular(), 0).expect("the bundled font is valid")
    });

    /// From one character's origin to the next's. None if the font lacks it too.
    pub fn advance(character: char) -> Option<f32> {
        let advance = FONT.glyph_hor_advance(FONT.glyph_index(character)?)?;
        Some(f32::from(advance) / CAPITAL)
    }

    /// The outline, with each point placed from its distance right of the origin and up from it.
    pub fn path(character: char, place: impl Fn(f32, f32) -> Point) -> Vec<Command> {
        let mut builder = Builder(Vec::new(), |x, y| place(x / CAPITAL, y / CAPITAL));
        if let Some(glyph) = FONT.glyph_index(character) {
            FONT.outline_glyph(glyph, &mut builder);
        }
        builder.0
    }

    struct Builder<F>(Vec<Command>, F);

    impl<F: Fn(f32, f32) -> Point> OutlineBuilder for Builder<F> {
        fn move_to(&mut self, x: f32, y: f32) {
            self.0.move_to(self.1(x, y));
        }

        fn line_to(&mut self, x: f32, y: f32) {
            self.0.line_to(self.1(x, y));
        }

        fn quad_to(&mut self, x1: f32, y1: f32, x: f32, y: f32) {
            self.0.quad_to(self.1(x1, y1), self.1(x, y));
        }

        fn curve_to(&mut self, x1: f32, y1: f32, x2: f32, y2: f32, x: f32, y: f32) {
            self.0
                .curve_to(self.1(x1, y1), self.1(x2, y2), self.1(x, y));
        }

        fn close(&mut self) {
            self.0.close();
        }
    }
}
