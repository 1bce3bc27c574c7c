//! Drawing the paper strip, which rises out of a slot with its newest row lowest.

use crate::paint::{BLACK, Canvas, Color, Pen, Rect, Region};
use crate::{Ink, Paper, Roll, Row, theme};

const PAPER: Color = Color(0xf4_f0e4);
const TYPE: Color = Color(0x24_2220);
const RIBBON: Color = Color(0x3a_2a78);
const BLUE: Color = Color(0x1c_4a8c);
const GREEN: Color = Color(0x14_6230);
const RED: Color = Color(0xac_1e18);

// In pixels at scale 1.
const ROW_HEIGHT: f32 = 21.0;
const SLOT_HEIGHT: f32 = 14.0;
const MARGIN: f32 = 12.0;
const TOOTH: f32 = 9.0;

/// In pixels at scale 1.
pub(crate) fn width(roll: Roll) -> f32 {
    match roll {
        Roll::Wide => 500.0,
        _ => 288.0,
    }
}

/// The strip's measurements.
#[derive(Clone, Copy)]
pub(crate) struct Strip {
    pub sheet: Rect,
    scale: f32,
}

impl Strip {
    pub fn new(Region { rect, scale }: Region) -> Strip {
        let sheet = Rect {
            bottom: rect.bottom - (SLOT_HEIGHT * scale / 2.0).round(),
            ..rect
        };
        Strip { sheet, scale }
    }

    /// How many rows fit.
    pub fn rows(self) -> usize {
        (self.writable().height() / self.row_height()) as usize
    }

    pub fn draw_blank(self, canvas: &mut Canvas) {
        let Strip { sheet, scale } = self;
        let slot = Rect::around(
            (sheet.center().0, sheet.bottom),
            sheet.width() + 16.0 * scale,
            SLOT_HEIGHT * scale,
        );
        let slot = slot.snapped().rounded(4.0 * scale);
        canvas.shadow(sheet.moved(0.0, 8.0 * scale), 9.0 * scale, 0.5);
        canvas.gradient(slot, Color(0x9a_9c9c), Color(0x55_5758));
        canvas.fill(
            slot.grown(-(4.0 * scale).round()).rounded(2.0 * scale),
            BLACK,
        );
        let tooth = TOOTH * scale;
        let sheet = Rect {
            bottom: sheet.bottom + scale,
            ..sheet
        };
        canvas.shade(sheet, |x, y| {
            let torn = sheet.top + ((x - sheet.left) % tooth - tooth / 2.0).abs() * 0.8;
            let curl = (1.0 - (sheet.bottom - y) / (20.0 * scale)).max(0.0);
            let light = -0.05 * (1.0 - sheet.depth(y)) - 0.42 * curl.powi(3);
            (PAPER.lit(light), y - torn + 0.5)
        });
    }

    pub fn draw(self, canvas: &mut Canvas, paper: &Paper) {
        let (writable, height) = (self.writable(), self.row_height());
        let mut place = Rect {
            top: writable.bottom - height,
            ..writable
        };
        for row in paper.rows().iter().rev().take(self.rows()) {
            self.draw_row(canvas, row, place);
            place = place.moved(0.0, -height);
        }
        let gutter = Rect::new(
            writable.right + 5.0 * self.scale,
            writable.top,
            4.0 * self.scale,
            writable.height(),
        );
        let counts = [paper.above(), paper.rows().len(), paper.below()];
        crate::scroll_bar::draw(canvas, gutter, counts, theme::RULE);
    }

    fn writable(self) -> Rect {
        self.sheet.grown(-(MARGIN * self.scale).round())
    }

    fn row_height(self) -> f32 {
        (ROW_HEIGHT * self.scale).floor().max(1.0)
    }

    fn draw_row(self, canvas: &mut Canvas, Row { ink, text }: &Row, full: Rect) {
        // Only the teletype uses the whole of a wide roll.
        let narrow = (width(Roll::Narrow) - 2.0 * MARGIN) * self.scale;
        let place = Rect {
            right: full.left + narrow,
            ..full
        };
        let pen = |height: f32, color| Pen::new(height * self.scale, color);
        let columns = ink.columns();
        let color = match ink {
            Ink::Display => {
                return pen(12.0, TYPE)
                    .stretched(1.05)
                    .type_out(canvas, text, place, columns);
            }
            Ink::Printer => return pen(15.75, RIBBON).print_dots(canvas, text, place, columns),
            Ink::Teletype => {
                let roomy = (full.width() / (6.55 * self.scale)) as usize;
                let columns = text.chars().take(columns).count().max(roomy);
                let squeeze = (roomy as f32 / columns as f32).max(0.7);
                return pen(10.0 * squeeze, TYPE)
                    .spaced(0.8)
                    .type_out(canvas, text, full, columns);
            }
            Ink::Pass => GREEN,
            Ink::Fail => RED,
            _ => BLUE,
        };
        if *ink != Ink::Note {
            let bleed = 3.0 * self.scale;
            canvas.tint(
                Rect {
                    left: full.left - bleed,
                    right: full.right + bleed,
                    ..full
                },
                color,
                0.14,
            );
        }
        pen(10.0, color).type_out(canvas, text, place, columns);
    }
}
