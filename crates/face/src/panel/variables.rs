//! Drawing the variables, in as many columns as fit.

use pc1211_view::VariablesView;

use crate::paint::{Align, Canvas, Pen, Rect, Region};
use crate::scroll_bar;
use crate::theme::{ACCENT, QUIET_TEXT, TEXT};

// In pixels at scale 1.
const ROW_HEIGHT: f32 = 19.0;
const MIN_COLUMN: f32 = 185.0;
const PADDING: f32 = 10.0;

/// Rows and columns.
fn grid(Region { rect, scale }: Region) -> (usize, usize) {
    let body = rect.grown(-PADDING * scale);
    let rows = body.height() / (ROW_HEIGHT * scale).round().max(1.0);
    (
        rows as usize,
        ((body.width() / (MIN_COLUMN * scale)) as usize).clamp(1, 8),
    )
}

pub fn capacity(pane: Region) -> usize {
    let (rows, columns) = grid(pane);
    rows * columns
}

pub fn draw(canvas: &mut Canvas, pane: Region, view: &VariablesView) {
    let ((rows, columns), scale) = (grid(pane), pane.scale);
    let body = pane.rect.grown(-PADDING * scale);
    let (width, height) = (body.width() / columns as f32, (ROW_HEIGHT * scale).round());
    for (index, variable) in view.variables.iter().take(rows * columns).enumerate() {
        let place = Rect::new(body.left, body.top, width, height);
        let place = place
            .moved(
                (index / rows) as f32 * width,
                (index % rows) as f32 * height,
            )
            .snapped();
        let (name_color, value_color) = if variable.is_changed {
            (ACCENT, ACCENT)
        } else {
            (QUIET_TEXT, TEXT)
        };
        if variable.is_changed {
            canvas.tint(place, ACCENT, 0.13);
        }
        let (name, value) = place
            .moved(6.0 * scale, 0.0)
            .split_across(56.0 * scale, 0.0);
        let value = Rect {
            right: value.right - 12.0 * scale,
            ..value
        };
        Pen::new(10.0 * scale, name_color).write(canvas, &variable.name, name, Align::Left);
        Pen::new(11.0 * scale, value_color).write(canvas, &variable.value, value, Align::Left);
    }
    if view.variables.is_empty() {
        Pen::new(10.0 * scale, QUIET_TEXT).write(
            canvas,
            "Every variable is zero",
            body,
            Align::Center,
        );
    }
    let track = Rect::new(
        body.right + 3.0 * scale,
        body.top,
        4.0 * scale,
        body.height(),
    );
    scroll_bar::draw(
        canvas,
        track,
        [view.above, view.variables.len(), view.below],
        QUIET_TEXT,
    );
}
