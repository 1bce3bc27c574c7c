//! Drawing the listing.

use pc1211_view::{Grid, ProgramRow, ProgramView, RowKind};

use crate::paint::{Align, Canvas, Pen, Rect, Region};
use crate::theme::{ACCENT, FAULT, QUIET_TEXT, RULE, TEXT};
use crate::{Hit, scroll_bar};

// In pixels at scale 1.
const ROW_HEIGHT: f32 = 18.0;
const COLUMN: f32 = 8.2;
const PADDING: f32 = 8.0;
const FOOT_HEIGHT: f32 = 42.0;
/// The marks and the line numbers.
const GUTTER: f32 = 50.0;

/// Its name in the stroke font.
const STROKED_ZERO: &str = "０";

fn body(Region { rect, scale }: Region) -> Rect {
    Rect {
        left: rect.left + scale.round().max(1.0),
        top: rect.top + (PADDING * scale).round(),
        right: rect.right - PADDING * scale,
        bottom: rect.bottom - FOOT_HEIGHT * scale,
        ..rect
    }
}

fn row_height(scale: f32) -> f32 {
    (ROW_HEIGHT * scale).round().max(1.0)
}

pub fn grid(pane: Region) -> Grid {
    let body = body(pane);
    let columns = (body.width() / pane.scale - GUTTER) / COLUMN;
    (
        (body.height() / row_height(pane.scale)) as usize,
        columns as usize,
    )
}

pub fn hit(pane: Region, view: &ProgramView, x: f32, y: f32) -> Option<Hit> {
    let body = Some(body(pane)).filter(|body| body.contains(x, y))?;
    let row = view
        .rows
        .get(((y - body.top) / row_height(pane.scale)) as usize)?;
    Some(match x < body.left + GUTTER * pane.scale {
        true => Hit::LineNumber(row.line),
        false => Hit::Line(row.line),
    })
}

pub fn draw(canvas: &mut Canvas, pane: Region, view: &ProgramView) {
    let (body, scale) = (body(pane), pane.scale);
    let height = row_height(scale);
    for (index, row) in view.rows.iter().take(grid(pane).0).enumerate() {
        let place = Rect::new(
            body.left,
            body.top + index as f32 * height,
            body.width(),
            height,
        );
        draw_row(canvas, Region::new(place, scale), row);
    }
    let quiet = Pen::new(10.0 * scale, QUIET_TEXT);
    if view.rows.is_empty() {
        quiet.write(canvas, "No program yet", body, Align::Center);
    }
    let track = Rect::new(body.right + scale, body.top, 4.0 * scale, body.height());
    scroll_bar::draw(
        canvas,
        track,
        [view.above, view.rows.len(), view.below],
        QUIET_TEXT,
    );

    let foot = Rect {
        top: body.bottom,
        ..pane.rect.grown(-PADDING * scale * 1.2)
    };
    canvas.tint(
        Rect {
            bottom: foot.top + 1.0,
            ..foot
        }
        .snapped(),
        RULE,
        1.0,
    );
    let (first, second) = foot
        .moved(0.0, 4.0 * scale)
        .split_down(foot.height() / 2.0, 0.0);
    quiet.write(canvas, &view.summary, first, Align::Left);
    let labels = match view.labels.as_str() {
        "" if view.rows.is_empty() => "Type lines in PRO mode, or paste them".to_owned(),
        "" => "Click a number for a breakpoint".to_owned(),
        labels => format!("Labels: {labels}"),
    };
    quiet.write(canvas, &labels, second, Align::Left);
}

fn draw_row(canvas: &mut Canvas, Region { rect, scale }: Region, row: &ProgramRow) {
    if row.is_current {
        canvas.tint(rect, ACCENT, 0.2);
    } else if row.is_selected {
        canvas.tint(rect, TEXT, 0.09);
    }
    let (gutter, text) = rect.split_across(GUTTER * scale, 0.0);
    let (mark, number) = gutter.split_across(15.0 * scale, 0.0);
    let center = (mark.center().0 + scale, mark.center().1);
    if row.has_breakpoint {
        canvas.fill(
            Rect::around(center, 10.0 * scale, 10.0 * scale).rounded(5.0 * scale),
            FAULT,
        );
    } else if row.is_current && row.number.is_some() {
        Pen::new(7.0 * scale, ACCENT).write(canvas, "▶", mark.moved(scale, 0.0), Align::Center);
    }
    if let Some(digits) = row.number {
        let color = if row.is_current { ACCENT } else { QUIET_TEXT };
        let place = Rect {
            right: number.right - 6.0 * scale,
            ..number
        };
        Pen::new(10.0 * scale, color).type_out(canvas, &format!("{digits:>4}"), place, 4);
    }
    let pitch = COLUMN * scale;
    let columns = row.text.chars().count();
    let place = Rect {
        right: text.left + columns as f32 * pitch,
        ..text
    };
    match row.kind {
        RowKind::Code => Pen::new(10.0 * scale, TEXT).spaced(0.8).type_out(
            canvas,
            &row.text.replace('0', STROKED_ZERO),
            place,
            columns,
        ),
        RowKind::Fault => Pen::new(10.0 * scale, FAULT).write(canvas, &row.text, text, Align::Left),
        _ => Pen::new(10.0 * scale, ACCENT).write(canvas, &row.text, text, Align::Left),
    }
    if !row.fault.is_empty() {
        let (left, width) = (
            row.fault.start as f32 * pitch,
            row.fault.len() as f32 * pitch,
        );
        let line = Rect::new(
            text.left + left,
            text.bottom - 2.0 * scale,
            width,
            1.5 * scale,
        );
        canvas.tint(line.snapped(), FAULT, 1.0);
    }
}
