//! The dialog that explains a word of BASIC.

use pc1211_view::CardRow;

use crate::paint::{Align, Canvas, Pen, Rect, Region};
use crate::theme::{ACCENT, TEXT};

// In pixels at scale 1.
const ROW_HEIGHT: f32 = 22.0;
const FIELD_GAP: f32 = 8.0;
const LABEL_WIDTH: f32 = 120.0;

/// The most characters in a row.
const COLUMNS: usize = 67;

pub(super) fn draw(canvas: &mut Canvas, Region { rect, scale }: Region, rows: &[CardRow]) {
    let gap = |row: &CardRow| if row.label.is_empty() { 0.0 } else { FIELD_GAP };
    let height: f32 = rows.iter().map(|row| gap(row) + ROW_HEIGHT).sum();
    // A long card is set closer, and then smaller.
    let spacing = scale.min(rect.height() / height);
    let pen = |color| Pen::new((12.0 * scale).min(15.0 * spacing).floor(), color);
    let mut top = rect.top;
    for row in rows {
        top += gap(row) * spacing;
        let place = Rect::new(rect.left, top, rect.width(), ROW_HEIGHT * spacing);
        pen(ACCENT).write(canvas, &row.label, place, Align::Left);
        let beside = Rect {
            left: rect.left + LABEL_WIDTH * scale,
            ..place
        };
        match row.is_code {
            true => pen(TEXT).type_out(canvas, &row.text, beside, COLUMNS),
            false => pen(TEXT).write(canvas, &row.text, beside, Align::Left),
        }
        top = place.bottom;
    }
}
