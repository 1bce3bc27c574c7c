//! The status bar: a message, and under it clickable labels.

use crate::Status;
use crate::layout::Panel;
use crate::paint::{Align, Canvas, Pen, Rect};
use crate::theme::{ACCENT, BAR, QUIET_TEXT, TEXT};

// In pixels at scale 1.
const TEXT_HEIGHT: f32 = 11.0;
const MESSAGE_HEIGHT: f32 = 12.0;
const PADDING: f32 = 11.0;

/// The box of each label, from left to right.
pub(crate) fn label_boxes(status: &Status, Panel { rect, scale }: Panel) -> Vec<Rect> {
    let pen = Pen::new(TEXT_HEIGHT * scale, TEXT);
    let widths = status
        .labels
        .iter()
        .map(|label| pen.width(label) + 2.0 * PADDING * scale);
    let mut left = rect.left + PADDING * scale;
    let next_box = |width| {
        left += width;
        Rect::new(left - width, rect.center().1, width, rect.height() / 2.0)
    };
    widths.map(next_box).collect()
}

pub(crate) fn draw(canvas: &mut Canvas, status: &Status, panel: Panel) {
    let pen = |color| Pen::new(TEXT_HEIGHT * panel.scale, color);
    let padding = PADDING * panel.scale;
    canvas.tint(panel.rect, BAR, 1.0);
    let boxes = label_boxes(status, panel);
    let room = Rect {
        left: 2.0 * padding,
        right: panel.rect.right - padding,
        top: panel.rect.top + padding / 2.0,
        bottom: panel.rect.center().1,
        ..panel.rect
    };
    Pen::new(MESSAGE_HEIGHT * panel.scale, TEXT).write(canvas, &status.message, room, Align::Left);
    for (label, place) in status.labels.iter().zip(boxes) {
        let (key, meaning) = label.split_at(label.find(' ').unwrap_or(label.len()));
        pen(ACCENT).write(canvas, key, place.moved(padding, 0.0), Align::Left);
        pen(QUIET_TEXT).write(canvas, meaning, place.moved(-padding, 0.0), Align::Right);
    }
}
