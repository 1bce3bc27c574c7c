//! The mark that shows which part of a long list is in view.

use crate::paint::{Canvas, Color, Rect};

/// Draws the bar for so many rows above the view, in it and below it. If all are in view, none.
pub(crate) fn draw(canvas: &mut Canvas, track: Rect, rows: [usize; 3], color: Color) {
    let [above, shown, below] = rows.map(|count| count as f32);
    if above + below == 0.0 {
        return;
    }
    let length = track.height() * (shown / (above + shown + below)).max(0.06);
    let top = track.top + (track.height() - length) * above / (above + below);
    let thumb = Rect::new(track.left, top, track.width(), length)
        .snapped()
        .rounded(track.width() / 2.0);
    canvas.shade(thumb, |x, y| {
        (color, 0.55 * (0.5 - thumb.distance(x, y)).min(1.0))
    });
}
