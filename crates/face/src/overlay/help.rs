//! The dialog that lists the host's keys.

use super::PADDING;
use crate::paint::{Align, Canvas, Pen, Rect, Region};
use crate::theme::{ACCENT, TEXT};

pub(super) fn draw(canvas: &mut Canvas, Region { rect, scale }: Region, rows: &[(String, String)]) {
    let per_column = rows.len().div_ceil(2).max(1);
    let row_height = (rect.height() / per_column as f32).min(28.0 * scale);
    let pen = |color| Pen::new((11.0 * scale).min(row_height * 0.64).floor(), color);
    let gap = PADDING * scale;
    let width = (rect.width() - gap) / 2.0;
    for (column, rows) in rows.chunks(per_column).enumerate() {
        let key_widths = rows.iter().map(|(key, _)| pen(ACCENT).width(key));
        let key_width = (key_widths.fold(0.0, f32::max) + 1.0).min(width * 0.45);
        let mut place = Rect::new(
            rect.left + column as f32 * (width + gap),
            rect.top,
            width,
            row_height,
        );
        for (key, meaning) in rows {
            let split = place.left + key_width;
            pen(ACCENT).write(
                canvas,
                key,
                Rect {
                    right: split,
                    ..place
                },
                Align::Left,
            );
            pen(TEXT).write(
                canvas,
                meaning,
                Rect {
                    left: split + gap * 0.75,
                    ..place
                },
                Align::Left,
            );
            place = place.moved(0.0, row_height);
        }
    }
}
