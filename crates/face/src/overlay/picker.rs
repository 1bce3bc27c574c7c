//! The dialog that offers a list.

use super::DialogBox;
use crate::paint::{Align, Canvas, Pen, Rect};
use crate::theme::{ACCENT, DIALOG, QUIET_TEXT, TEXT};
use crate::{Choice, Picker, scroll_bar};

// In pixels at scale 1.
pub(super) const ROW_HEIGHT: f32 = 43.0;
const NAME_WIDTHS: (f32, f32) = (170.0, 520.0);
const INSET: f32 = 10.0;

impl DialogBox {
    /// How many choices are in view at once.
    pub fn rows(&self) -> usize {
        ((self.body.rect.height() / (ROW_HEIGHT * self.body.scale)) as usize).max(1)
    }

    /// Scrolls as little as brings the selection into view.
    pub(super) fn follow(&mut self, picker: &Picker) {
        let earliest = picker.selected.saturating_sub(self.rows() - 1);
        let last_page = picker.choices.len().saturating_sub(self.rows());
        self.first_choice = self
            .first_choice
            .clamp(earliest, picker.selected)
            .min(last_page);
    }

    /// The index and the box of each choice in view.
    pub fn choice_boxes(&self, picker: &Picker) -> impl Iterator<Item = (usize, Rect)> {
        let (body, inset) = (self.body.rect, INSET * self.body.scale);
        let height = body.height() / self.rows() as f32;
        let first = Rect::new(
            body.left - inset,
            body.top,
            body.width() + 2.0 * inset,
            height,
        );
        let boxes =
            (0..self.rows()).map(move |row| first.moved(0.0, row as f32 * height).snapped());
        (self.first_choice..picker.choices.len()).zip(boxes)
    }

    pub(super) fn draw_picker(&self, canvas: &mut Canvas, picker: &Picker) {
        let (body, scale) = (self.body.rect, self.body.scale);
        let name_pen = Pen::new(12.0 * scale, TEXT).bold();
        let names = self
            .choice_boxes(picker)
            .map(|(index, _)| name_pen.width(&picker.choices[index].name));
        let widest = names.fold(0.0, f32::max) / scale + 2.5 * INSET;
        let name_width = widest.max(NAME_WIDTHS.0).min(NAME_WIDTHS.1);
        for (index, place) in self.choice_boxes(picker) {
            let is_selected = index == picker.selected;
            if is_selected {
                canvas.fill(place.rounded(5.0 * scale), DIALOG.mix(ACCENT, 0.17));
            }
            let place = Rect {
                left: body.left,
                right: body.right,
                ..place
            };
            self.draw_choice(
                canvas,
                &picker.choices[index],
                place,
                name_width,
                is_selected,
            );
        }
        let track = Rect::new(
            body.right + 15.0 * scale,
            body.top,
            4.0 * scale,
            body.height(),
        );
        let below = picker
            .choices
            .len()
            .saturating_sub(self.first_choice + self.rows());
        scroll_bar::draw(
            canvas,
            track,
            [self.first_choice, self.rows(), below],
            QUIET_TEXT,
        );
    }

    fn draw_choice(
        &self,
        canvas: &mut Canvas,
        choice: &Choice,
        place: Rect,
        name_width: f32,
        is_selected: bool,
    ) {
        let scale = self.body.scale;
        let pen = |height: f32, color| Pen::new(height * scale, color);
        let split = place.left + name_width * scale;
        let name_color = if is_selected { ACCENT } else { TEXT };
        let name = Rect {
            right: split - INSET * scale,
            ..place
        };
        pen(12.0, name_color)
            .bold()
            .write(canvas, &choice.name, name, Align::Left);
        let lines = Rect {
            left: split,
            ..place
        };
        let apart = if choice.start.is_empty() {
            0.0
        } else {
            9.0 * scale
        };
        pen(11.0, TEXT).write(
            canvas,
            &choice.description,
            lines.moved(0.0, -apart),
            Align::Left,
        );
        pen(10.0, QUIET_TEXT).write(canvas, &choice.start, lines.moved(0.0, apart), Align::Left);
    }
}
