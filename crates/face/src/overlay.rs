//! Cards that lie in front of the machine.

mod help;
mod picker;

use crate::layout::Panel;
use crate::paint::{Align, Canvas, Pen, Rect};
use crate::theme::{CARD, QUIET_TEXT, RULE, TEXT};
use crate::{Content, Overlay};

// In pixels at scale 1.
const CARD_WIDTH: f32 = 920.0;
const TALLEST_CARD: f32 = 560.0;
const HEADING_HEIGHT: f32 = 44.0;
const PADDING: f32 = 24.0;

/// The card's measurements, and how far its list is scrolled.
pub(crate) struct Card {
    pub rect: Rect,
    body: Panel,
    first_choice: usize,
}

impl Card {
    pub fn new(Panel { rect: desk, scale }: Panel) -> Card {
        let height = (desk.height() - PADDING * scale).min(TALLEST_CARD * scale);
        let rect = Rect::around(desk.center(), CARD_WIDTH * scale, height).snapped();
        let body = Rect {
            top: rect.top + (HEADING_HEIGHT + 8.0) * scale,
            bottom: rect.bottom - 8.0 * scale,
            ..rect.grown(-PADDING * scale)
        };
        Card {
            rect: rect.rounded(9.0 * scale),
            body: Panel { rect: body, scale },
            first_choice: 0,
        }
    }

    pub fn draw(&self, canvas: &mut Canvas, overlay: &Overlay) {
        let (Panel { rect: body, scale }, card) = (self.body, self.rect);
        let line = scale.round().max(1.0);
        canvas.fill(card, RULE);
        canvas.fill(card.grown(-line), CARD);

        let heading =
            Rect::new(body.left, card.top, body.width(), HEADING_HEIGHT * scale).snapped();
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
            Content::Picker(picker) => self.draw_picker(canvas, picker),
            _ => {}
        }
    }
}
