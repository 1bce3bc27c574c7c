//! The case: a brushed plate in a dark shell, with a bronze band.

use crate::paint::{Align, BLACK, Canvas, Color, Pen, Rect, WHITE};

const WIDTH: f32 = 175.0;
const HEIGHT: f32 = 70.0;

const SHELL: Color = Color(0x1b_1a19);
const SILVER: Color = Color(0xbf_bfbb);
const BRONZE: Color = Color(0x5c_452c);
pub(super) const PRINT: Color = Color(0x26_2422);

/// Where the machine lies in the picture, and how large it is.
#[derive(Clone, Copy)]
pub(crate) struct Case {
    body: Rect,
    pixels_per_mm: f32,
}

impl Case {
    /// As wide as `room`, and in its middle.
    pub fn across(room: Rect) -> Case {
        let pixels_per_mm = room.width() / WIDTH;
        let body = Rect::around(room.center(), room.width(), HEIGHT * pixels_per_mm);
        Case {
            body: body.snapped().rounded(2.8 * pixels_per_mm),
            pixels_per_mm,
        }
    }

    pub fn height_for(width: f32) -> f32 {
        width * HEIGHT / WIDTH
    }

    pub(super) fn mm(self, length: f32) -> f32 {
        length * self.pixels_per_mm
    }

    /// The width of a fine line: whole pixels, and never none.
    pub(super) fn hairline(self) -> f32 {
        self.mm(0.17).round().max(1.0)
    }

    /// From millimetres on the case to pixels in the picture.
    pub(super) fn place(self, rect: Rect) -> Rect {
        let [left, top, width, height] =
            [rect.left, rect.top, rect.width(), rect.height()].map(|length| self.mm(length));
        Rect::new(self.body.left + left, self.body.top + top, width, height)
            .rounded(self.mm(rect.radius))
            .snapped()
    }

    pub(super) fn band(self) -> Rect {
        self.place(Rect::new(4.5, 8.4, WIDTH - 9.0, 19.4).rounded(1.3))
    }

    pub fn draw(self, canvas: &mut Canvas) {
        canvas.shadow(self.body.moved(0.0, self.mm(1.3)), self.mm(2.8), 0.7);
        self.draw_plate(canvas);
        self.draw_band(canvas);
        self.draw_name(canvas);
    }

    fn draw_plate(self, canvas: &mut Canvas) {
        canvas.gradient(self.body, SHELL.lit(0.24), SHELL);
        canvas.fill(self.body.grown(-self.hairline()), SHELL);
        let bevel = self.body.grown(-self.mm(0.7).round());
        canvas.gradient(bevel, SILVER.lit(0.85), SILVER.lit(-0.35));
        let plate = bevel.grown(-self.mm(0.4).round());
        canvas.fill_with(plate, |x, y| {
            SILVER
                .lit(0.30 * self.sheen(x, y) + 0.10 - 0.16 * plate.depth(y))
                .lit(0.05 * self.grain(x, y))
        });
    }

    fn draw_band(self, canvas: &mut Canvas) {
        let (band, line) = (self.band(), self.hairline());
        canvas.gradient(band.grown(line), SILVER.lit(-0.3), WHITE);
        canvas.fill(band, BRONZE.mix(BLACK, 0.65));
        canvas.fill_with(band.grown(-line), |x, y| {
            let glow = 0.5 * self.sheen(x, y) + 0.16 * (1.0 - band.depth(y));
            BRONZE
                .mix(Color(0xa8_8554), glow)
                .lit(0.022 * self.grain(x, y) - 0.2 * band.depth(y))
        });
    }

    fn draw_name(self, canvas: &mut Canvas) {
        let line = self.place(Rect::new(6.4, 2.7, WIDTH - 12.8, 4.0));
        let model = Pen::new(self.mm(3.1), PRINT)
            .heavy()
            .stretched(1.45)
            .spaced(1.2);
        let kind = Pen::new(self.mm(2.1), PRINT)
            .bold()
            .stretched(1.25)
            .spaced(1.9);
        model.write(canvas, "PC-1211", line, Align::Left);
        kind.write(canvas, "POCKET COMPUTER", line, Align::Right);
    }

    /// From 0 to 1: the two soft bars of light that brushed metal throws across its grain.
    fn sheen(self, x: f32, y: f32) -> f32 {
        let along = (x - self.body.left + 0.22 * (y - self.body.top)) / self.body.width();
        let bar =
            |center: f32, width: f32| (1.0 - ((along - center) / width).powi(2)).max(0.0).powi(2);
        bar(0.32, 0.34) + 0.55 * bar(0.86, 0.17)
    }

    /// From -1 to 1: level scratches, long and short.
    fn grain(self, x: f32, y: f32) -> f32 {
        let (x, row) = (x - self.body.left, (y - self.body.top) as u32);
        0.6 * streak(x / self.mm(34.0), row) + 0.4 * streak(x / self.mm(4.0), !row)
    }
}

/// Noise that is smooth along a row and unrelated from row to row.
fn streak(along: f32, row: u32) -> f32 {
    let along = along + 2.0 + noise(0, row);
    let step = along as u32;
    let part = along - step as f32;
    noise(step, row) * (1.0 - part) + noise(step.wrapping_add(1), row) * part
}

fn noise(step: u32, row: u32) -> f32 {
    let mixed = step.wrapping_mul(0x9e37_79b1) ^ row.wrapping_mul(0x85eb_ca6b);
    let mixed = (mixed ^ (mixed >> 15)).wrapping_mul(0x2c1b_3c6d);
    mixed as i32 as f32 / i32::MAX as f32
}
