//! The status bar: a message, and under it clickable labels.

use crate::Status;
use crate::paint::{Align, Canvas, Pen, Rect, Region};
use crate::theme::{ACCENT, BAR, QUIET_TEXT, TEXT};

// In pixels at scale 1.
const TEXT_HEIGHT: f32 = 11.0;
const MESSAGE_HEIGHT: f32 = 12.0;
const PADDING: f32 = 11.0;

/// The bar's scale, or less where the labels would not fit.
fn label_scale(status: &Status, Region { rect, scale }: Region) -> f32 {
    let pen = Pen::new(TEXT_HEIGHT, TEXT);
    let widths = status.labels.iter().map(|it| pen.width(it) + 2.0 * PADDING);
    scale.min(rect.width() / (PADDING + widths.sum::<f32>()))
}

/// The box of each label, from left to right.
pub(crate) fn label_boxes(status: &Status, Region { rect, scale }: Region) -> Vec<Rect> {
    let scale = label_scale(status, Region { rect, scale });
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

pub(crate) fn draw(canvas: &mut Canvas, status: &Status, bar: Region) {
    let padding = PADDING * bar.scale;
    canvas.tint(bar.rect, BAR, 1.0);
    let boxes = label_boxes(status, bar);
    let room = Rect {
        left: 2.0 * padding,
        right: bar.rect.right - padding,
        top: bar.rect.top + padding / 2.0,
        bottom: bar.rect.center().1,
        ..bar.rect
    };
    Pen::new(MESSAGE_HEIGHT * bar.scale, TEXT).write(canvas, &status.message, room, Align::Left);
    let scale = label_scale(status, bar);
    let (pen, padding) = (
        |color| Pen::new(TEXT_HEIGHT * scale, color),
        PADDING * scale,
    );
    for (label, place) in status.labels.iter().zip(boxes) {
        let (key, meaning) = label.split_at(label.find(' ').unwrap_or(label.len()));
        pen(ACCENT).write(canvas, key, place.moved(padding, 0.0), Align::Left);
        pen(QUIET_TEXT).write(canvas, meaning, place.moved(-padding, 0.0), Align::Right);
    }
}
