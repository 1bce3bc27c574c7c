//! The liquid crystal display behind its yellow filter.

use pc1211_lcd::{Annunciators, COLUMNS};
use pc1211_roms::font::{HEIGHT, WIDTH};

use super::fade::Segment;
use super::{Case, Fade};
use crate::paint::{Align, BLACK, Canvas, Color, Pen, Rect};

const GLASS: Color = Color(0xc2_c466);
const CRYSTAL: Color = Color(0x1c_2210);
const UNLIT_OPACITY: f32 = 0.06;
const SHADOW_OPACITY: f32 = 0.17;

/// The most the characters may span, in millimetres.
const WIDEST: f32 = 146.0;

/// The cell above which each annunciator starts, in the order they are declared.
const WORD_CELLS: [f32; 8] = [0.0, 5.0, 7.0, 9.0, 15.0, 17.0, 19.0, 21.0];

/// The display's measurements. Dots are whole pixels, so the glass is cut to fit them.
#[derive(Clone, Copy)]
pub(crate) struct Display {
    pub glass: Rect,
    case: Case,
    matrix: Rect,
    cell_pitch: f32,
    dot_pitch: f32,
}

impl Display {
    pub fn new(case: Case) -> Display {
        let room = (case.mm(WIDEST) / COLUMNS as f32).floor();
        let dot_pitch = (room / 5.75).floor();
        let cell_pitch = room.min((dot_pitch * 6.7).round());
        let width = cell_pitch * (COLUMNS - 1) as f32 + dot_pitch * WIDTH as f32;
        let glass_width = (width + case.mm(7.0)).max(case.mm(120.0));
        let glass = Rect::around(case.band().center(), glass_width, case.mm(13.8)).snapped();
        let center = (glass.center().0, glass.center().1 + case.mm(1.5));
        Display {
            glass: glass.rounded(case.mm(0.8)),
            case,
            matrix: Rect::around(center, width, dot_pitch * HEIGHT as f32).snapped(),
            cell_pitch,
            dot_pitch,
        }
    }

    /// The solid part of a dot.
    pub fn dot(self, cell: usize, column: usize, row: usize) -> Rect {
        let side = self.dot_pitch - (self.dot_pitch / 6.0).round();
        let x = cell as f32 * self.cell_pitch + column as f32 * self.dot_pitch;
        Rect::new(
            self.matrix.left + x,
            self.matrix.top + row as f32 * self.dot_pitch,
            side,
            side,
        )
    }

    /// The mode whose name is at a point, or just round it.
    pub fn mode_at(self, x: f32, y: f32) -> Option<Annunciators> {
        let cell = (x - self.matrix.left) / self.cell_pitch + 0.3;
        let words = Annunciators::all().iter().zip(WORD_CELLS);
        let (word, _) = words.take_while(|&(_, start)| start <= cell).last()?;
        let is_mode = word.bits() >= Annunciators::DEF.bits();
        (is_mode && self.glass.contains(x, y) && y < self.matrix.top).then_some(word)
    }

    pub fn draw_glass(self, canvas: &mut Canvas) {
        let Display { glass, case, .. } = self;
        let bezel = glass.grown(case.mm(0.6).round());
        canvas.gradient(
            bezel.grown(case.hairline()),
            Color(0x33_2616),
            Color(0xb0_9264),
        );
        canvas.gradient(bezel, Color(0x0e_0b07), Color(0x2a_2115));
        // The bezel throws a shadow on the glass from above and from the left.
        let lit = glass.moved(case.mm(0.25), case.mm(0.55));
        canvas.fill_with(glass, |x, y| {
            let shade = (1.0 + lit.distance(x, y) / case.mm(1.1)).clamp(0.0, 1.5);
            GLASS
                .lit(0.07 - 0.13 * glass.depth(y))
                .mix(BLACK, 0.16 * shade * shade)
        });
        for segment in Segment::all() {
            self.draw_segment(canvas, segment, 0.0, UNLIT_OPACITY);
        }
    }

    pub fn draw(self, canvas: &mut Canvas, fade: &Fade) {
        // The crystal lies above its reflector, so each dark segment has a shadow there.
        let drop = (self.dot_pitch * 0.35).round();
        for (segment, opacity) in fade.visible() {
            self.draw_segment(canvas, segment, drop, opacity * SHADOW_OPACITY);
        }
        for (segment, opacity) in fade.visible() {
            self.draw_segment(canvas, segment, 0.0, opacity * 0.93);
        }
    }

    fn draw_segment(self, canvas: &mut Canvas, segment: Segment, drop: f32, opacity: f32) {
        match segment {
            Segment::Dot { cell, column, row } => {
                let dot = self.dot(cell, column, row).moved(drop, drop);
                // Some ink in the gaps holds a character together when dots are few pixels wide.
                let with_gaps = Rect::new(dot.left, dot.top, self.dot_pitch, self.dot_pitch);
                canvas.tint(
                    with_gaps,
                    CRYSTAL,
                    opacity * (1.6 / self.dot_pitch).min(0.6),
                );
                canvas.tint(dot, CRYSTAL, opacity);
            }
            Segment::Word(word) => self.draw_word(canvas, word, (drop / 2.0).floor(), opacity),
            Segment::Battery => {
                let (side, drop) = (self.case.mm(1.1), (drop / 2.0).floor());
                let center = (
                    self.matrix.right + self.case.mm(1.4),
                    self.glass.top + self.case.mm(2.6),
                );
                let dot = Rect::around(center, side, side)
                    .rounded(side / 2.0)
                    .moved(drop, drop);
                canvas.shade(dot, |x, y| {
                    (CRYSTAL, opacity * (0.5 - dot.distance(x, y)).min(1.0))
                });
            }
        }
    }

    fn draw_word(self, canvas: &mut Canvas, word: Annunciators, drop: f32, opacity: f32) {
        let height = self.case.mm(1.7);
        let pen = Pen::new(height, CRYSTAL)
            .bold()
            .stretched(1.1)
            .faded(opacity);
        let top = self.glass.top + self.case.mm(1.75);
        let words = Annunciators::all().iter_names().zip(WORD_CELLS);
        for ((name, _), cell) in words.filter(|((_, known), _)| *known == word) {
            let place = Rect::new(
                self.matrix.left + cell * self.cell_pitch,
                top,
                self.glass.width(),
                height,
            );
            pen.write(canvas, name, place.moved(drop, drop), Align::Left);
        }
    }
}
