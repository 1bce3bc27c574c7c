//! Dialogs that lie in front of the machine.

mod card;
mod help;
mod picker;

use crate::paint::{Align, Canvas, Pen, Rect, Region};
use crate::theme::{DIALOG, QUIET_TEXT, RULE, TEXT};
use crate::{Content, Overlay};

// In pixels at scale 1.
const DIALOG_WIDTH: f32 = 920.0;
const TALLEST_DIALOG: f32 = 560.0;
const HEADING_HEIGHT: f32 = 44.0;
const PADDING: f32 = 24.0;
const INSET: f32 = 8.0;

/// The dialog's measurements, and how far its list is scrolled.
pub(crate) struct DialogBox {
    /// What it lies in the middle of.
    room: Rect,
    pub rect: Rect,
    body: Region,
    first_choice: usize,
}

impl DialogBox {
    pub fn new(room: Region) -> DialogBox {
        DialogBox::of_height(room, TALLEST_DIALOG)
    }

    /// `tallest` is in pixels at scale 1.
    fn of_height(Region { rect: room, scale }: Region, tallest: f32) -> DialogBox {
        let height = (room.height() - PADDING * scale).min(tallest * scale);
        let rect = Rect::around(room.center(), DIALOG_WIDTH * scale, height).snapped();
        let body = Rect {
            top: rect.top + (HEADING_HEIGHT + INSET) * scale,
            bottom: rect.bottom - INSET * scale,
            ..rect.grown(-PADDING * scale)
        };
        DialogBox {
            room,
            rect: rect.rounded(9.0 * scale),
            body: Region { rect: body, scale },
            first_choice: 0,
        }
    }

    /// Takes the size for an overlay and brings its selection into view. Says whether it has moved.
    pub fn fit(&mut self, overlay: &Overlay) -> bool {
        let tallest = match &overlay.content {
            Content::Question(answers) => {
                let rows = answers.choices.len() as f32 * (picker::ROW_HEIGHT + 2.0);
                (HEADING_HEIGHT + 2.0 * INSET + rows).min(TALLEST_DIALOG)
            }
            _ => TALLEST_DIALOG,
        };
        let fitted = DialogBox::of_height(Region::new(self.room, self.body.scale), tallest);
        let has_moved = fitted.rect.area() != self.rect.area();
        if has_moved {
            *self = fitted;
        }
        overlay.picker().inspect(|picker| self.follow(picker));
        has_moved
    }

    pub fn draw(&self, canvas: &mut Canvas, overlay: &Overlay) {
        let (Region { rect: body, scale }, dialog) = (self.body, self.rect);
        let line = scale.round().max(1.0);
        canvas.fill(dialog, RULE);
        canvas.fill(dialog.grown(-line), DIALOG);

        let heading =
            Rect::new(body.left, dialog.top, body.width(), HEADING_HEIGHT * scale).snapped();
        let title = Pen::new(14.0 * scale, TEXT).bold();
        title.write(canvas, &overlay.title, heading, Align::Left);
        let beside = Rect {
            left: heading.left + title.width(&overlay.title) + PADDING * scale,
            ..heading
        };
        Pen::new(11.0 * scale, QUIET_TEXT).write(canvas, &overlay.hint, beside, Align::Right);
        canvas.tint(
            Rect {
                top: heading.bottom - line,
                ..heading
            },
            RULE,
            1.0,
        );

        match &overlay.content {
            Content::Help(rows) => help::draw(canvas, self.body, rows),
            Content::Card(rows) => card::draw(canvas, self.body, rows),
            Content::Picker(picker) | Content::Question(picker) => self.draw_picker(canvas, picker),
            _ => {}
        }
    }
}
