//! How the window is shared out.

use crate::Roll;
use crate::machine::{Case, Display};
use crate::overlay::Card;
use crate::paint::Rect;
use crate::paper::{self, Strip};

// In pixels at scale 1.
const MARGIN: f32 = 22.0;
const FULL_WIDTH: f32 = 1280.0;
const ALONE_WIDTH: f32 = 980.0;
const DESK_HEIGHT: f32 = 430.0;
const STATUS_HEIGHT: f32 = 58.0;

/// Which things a face shows with the machine.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Parts {
    /// The machine alone.
    Machine,
    /// The machine and the paper strip.
    WithPaper(Roll),
    /// The machine, the paper strip and the status bar.
    Window(Roll),
}

impl Parts {
    /// Width and height in pixels at scale 1. Either roll gives the same.
    pub fn natural_size(self) -> (usize, usize) {
        let (width, height) = match self {
            Parts::Machine => (ALONE_WIDTH, DESK_HEIGHT),
            Parts::WithPaper(_) => (FULL_WIDTH, DESK_HEIGHT),
            Parts::Window(_) => (FULL_WIDTH, DESK_HEIGHT + STATUS_HEIGHT),
        };
        (width as usize, height as usize)
    }
}

/// A box, and the scale at which its contents are drawn.
#[derive(Clone, Copy)]
pub(crate) struct Panel {
    pub rect: Rect,
    pub scale: f32,
}

/// The place of each part in a picture of one size.
pub(crate) struct Layout {
    pub whole: Rect,
    pub case: Case,
    pub display: Display,
    pub strip: Option<Strip>,
    pub card: Card,
    pub status: Option<Panel>,
}

impl Layout {
    pub fn new(width: f32, height: f32, parts: Parts) -> Layout {
        let (natural_width, natural_height) = parts.natural_size();
        let scale = (width / natural_width as f32).min(height / natural_height as f32);
        let panel = |rect| Panel { rect, scale };
        let (roll, status_height) = match parts {
            Parts::Machine => (None, None),
            Parts::WithPaper(roll) => (Some(roll), None),
            Parts::Window(roll) => (Some(roll), Some((STATUS_HEIGHT * scale).round())),
        };
        let desk = Rect::new(0.0, 0.0, width, height - status_height.unwrap_or(0.0));
        let margin = MARGIN * scale;
        let mut room =
            Rect::around(desk.center(), natural_width as f32 * scale, desk.height()).grown(-margin);
        let strip = roll.map(|roll| {
            let strip = Rect {
                left: room.right - paper::width(roll) * scale,
                ..room
            };
            room.right = strip.left - margin;
            Strip::new(panel(strip.snapped()))
        });
        let case = Case::across(room);
        Layout {
            whole: Rect::new(0.0, 0.0, width, height),
            case,
            display: Display::new(case),
            strip,
            card: Card::new(panel(desk)),
            status: status_height.map(|bar| panel(Rect::new(0.0, desk.bottom, width, bar))),
        }
    }
}
