//! The keys, and what is printed on the case round them.

use pc1211_keypad::{Block, Key};

use super::Case;
use super::case::PRINT;
use crate::paint::{Align, BLACK, Canvas, Color, Pen, Rect, WHITE};

const LIGHT: Color = Color(0xe2_e0d8);
const DARK: Color = Color(0x38_3533);
const GREY: Color = Color(0x6c_6964);
const ORANGE: Color = Color(0xf0_9a2c);
const RED: Color = Color(0xc4_3228);
const SHIFTED_PRINT: Color = Color(0x80_3604);

/// How far round a key its shadow reaches and a click counts, in millimetres.
const REACH: f32 = 1.05;

/// The cap in millimetres.
fn footprint(key: Key) -> Rect {
    let place = key.place();
    let (left, pitch, width, height) = match (place.block, key) {
        (Block::Letters, _) => (7.2, 10.5, 8.0, 5.0),
        (_, Key::Clear | Key::Mode | Key::Left | Key::Right) => (117.4, 10.5, 8.4, 5.0),
        (Block::Numbers, _) => (116.4, 10.5, 8.4, 6.6),
    };
    let left = left + pitch * f32::from(place.column);
    let width = width + pitch * f32::from(place.width - 1);
    let bottom = 38.0 + 9.2 * f32::from(place.row);
    Rect::new(left, bottom - height, width, height).rounded(0.8)
}

pub(crate) fn cap(case: Case, key: Key) -> Rect {
    // Caps differ in height, and after rounding a row should still stand on one line.
    let footprint = footprint(key);
    let cap = case.place(footprint);
    let foot = case.place(Rect {
        top: footprint.bottom,
        ..footprint
    });
    cap.moved(0.0, foot.top - cap.bottom)
}

/// The cap and the room round it that belongs to no other key.
pub(crate) fn reach(case: Case, key: Key) -> Rect {
    cap(case, key).grown(case.mm(REACH).floor())
}

/// Prints the shifted signs, and the frame round the reservable keys.
pub(crate) fn draw_markings(canvas: &mut Canvas, case: Case) {
    let span = |first: Key, last: Key| {
        let Rect { right, bottom, .. } = cap(case, last);
        Rect {
            right,
            bottom,
            ..cap(case, first)
        }
        .grown(case.mm(1.3).round())
    };
    let (upper, left) = (span(Key::A, Key::Equals), span(Key::A, Key::Space));
    let bounds = Rect {
        bottom: left.bottom,
        ..upper
    }
    .grown(case.hairline());
    let distance = |x, y| upper.distance(x, y).min(left.distance(x, y));
    canvas.shade(bounds, |x, y| {
        let inside = (0.5 - distance(x, y)).clamp(0.0, 1.0);
        let past_line = (0.5 - distance(x, y) - case.hairline()).clamp(0.0, 1.0);
        (Color(0x4a_3a28), 0.85 * inside - 0.72 * past_line)
    });
    for key in Key::ALL {
        let Some(legend) = key.shifted_legend() else {
            continue;
        };
        let height = if key.shifted_sign().is_some() {
            2.05
        } else {
            1.6
        };
        let center = (
            footprint(key).center().0,
            footprint(key).top - 1.0 - height / 2.0,
        );
        let pen = Pen::new(case.mm(height), SHIFTED_PRINT);
        let is_punctuation = matches!(legend, "," | ":" | ";" | "!" | "\"");
        let pen = if is_punctuation {
            pen.heavy()
        } else {
            pen.bold()
        };
        pen.write(
            canvas,
            legend,
            case.place(Rect::around(center, 20.0, height)),
            Align::Center,
        );
    }
}

pub(crate) fn draw(canvas: &mut Canvas, case: Case, key: Key, is_down: bool) {
    let (plastic, ink) = colors(key);
    let (line, rest) = (case.hairline(), cap(case, key));
    let hole = rest.grown(line);
    // A key that is up shows its front wall under its top; one that is down sinks over it.
    let travel = case.mm(0.42).round().max(1.0);
    let (top, plastic) = if is_down {
        (
            Rect {
                top: rest.top + travel,
                ..rest
            },
            plastic.lit(-0.16),
        )
    } else {
        canvas.shadow(hole.moved(case.mm(0.1), case.mm(0.35)), case.mm(0.5), 0.42);
        (
            Rect {
                bottom: rest.bottom - travel,
                ..rest
            },
            plastic,
        )
    };
    canvas.fill(hole, PRINT.mix(BLACK, 0.2));
    if !is_down {
        canvas.fill(rest, plastic.lit(-0.4));
    }
    canvas.gradient(top, plastic.lit(0.42), plastic.lit(-0.08));
    let dish = Rect {
        top: top.top + line,
        ..top.grown(-line / 2.0)
    };
    canvas.gradient(dish, plastic.lit(0.1), plastic.lit(-0.09));
    // In running text a hyphen and a full stop are small and low; a key wants them plain to see.
    let legend = match key {
        Key::Minus => "−",
        Key::Point => "•",
        _ => key.legend(),
    };
    pen(case, key, ink).write(canvas, legend, top.grown(line), Align::Center);
}

/// The plastic, and the ink on it.
fn colors(key: Key) -> (Color, Color) {
    match (key, key.place().block) {
        (Key::Shift, _) => (ORANGE, PRINT),
        (Key::Clear, _) => (RED, WHITE),
        (Key::Off | Key::On | Key::Mode | Key::Left | Key::Right, _) => (GREY, WHITE),
        (_, Block::Numbers) => (DARK, WHITE),
        (_, Block::Letters) => (LIGHT, PRINT),
    }
}

fn pen(case: Case, key: Key, ink: Color) -> Pen {
    let sized = |height| Pen::new(case.mm(height), ink);
    match key.legend().chars().count() {
        1 if colors(key).0 == DARK => sized(3.0).bold().stretched(1.1),
        1 => sized(2.3).bold(),
        _ if matches!(key, Key::Exp | Key::Clear) => sized(2.2).bold(),
        4 => sized(1.75).bold().stretched(0.86),
        _ => sized(1.9).bold(),
    }
}
