//! The means of drawing. Nothing here knows about the machine.

mod canvas;
mod color;
mod fallback;
mod geometry;
mod glyph_cache;
mod strokes;
mod text;

pub(crate) use canvas::Canvas;
pub(crate) use color::{BLACK, Color, WHITE};
pub use geometry::Area;
pub(crate) use geometry::{Rect, Region};
pub(crate) use text::{Align, Pen};
