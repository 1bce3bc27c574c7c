//! Liquid crystal takes a moment to darken, and longer to clear.

use std::time::Duration;

use pc1211_lcd::{Annunciators, COLUMNS, Dots};
use pc1211_roms::font::{HEIGHT, WIDTH};

const DARKENING: Duration = Duration::from_millis(25);
const CLEARING: Duration = Duration::from_millis(90);

/// One thing on the display that is dark or clear.
#[derive(Clone, Copy)]
pub(super) enum Segment {
    Dot {
        cell: usize,
        column: usize,
        row: usize,
    },
    Word(Annunciators),
    /// The dot that says the batteries are good.
    Battery,
}

impl Segment {
    pub fn all() -> impl Iterator<Item = Segment> {
        let dots = (0..COLUMNS * WIDTH * HEIGHT).map(|index| Segment::Dot {
            cell: index / (WIDTH * HEIGHT),
            column: index % WIDTH,
            row: index / WIDTH % HEIGHT,
        });
        dots.chain(Annunciators::all().iter().map(Segment::Word))
            .chain([Segment::Battery])
    }

    fn is_dark(self, dots: &Dots) -> bool {
        match self {
            Segment::Dot { cell, column, row } => dots.is_dark(cell, column, row),
            Segment::Word(word) => dots.lit().contains(word),
            Segment::Battery => dots.lit().has_battery_dot(),
        }
    }
}

/// How far each segment has gone from clear (0) to dark (1).
#[derive(Clone, PartialEq)]
pub(crate) struct Fade(Vec<f32>);

impl Fade {
    /// A display that has shown these dots for a long time.
    pub fn settled(dots: &Dots) -> Fade {
        Fade(
            Segment::all()
                .map(|segment| segment.is_dark(dots).into())
                .collect(),
        )
    }

    pub fn advance(&mut self, dots: &Dots, elapsed: Duration) {
        let darker = elapsed.div_duration_f32(DARKENING);
        let clearer = elapsed.div_duration_f32(CLEARING);
        for (segment, level) in Segment::all().zip(&mut self.0) {
            let change = if segment.is_dark(dots) {
                darker
            } else {
                -clearer
            };
            *level = (*level + change).clamp(0.0, 1.0);
        }
    }

    /// Each segment that shows at all, with its opacity.
    pub(super) fn visible(&self) -> impl Iterator<Item = (Segment, f32)> {
        // Squared, so that what has just been cleared is soon faint.
        let opacities = self.0.iter().map(|level| level * level);
        Segment::all()
            .zip(opacities)
            .filter(|&(_, opacity)| opacity > 0.0)
    }
}
