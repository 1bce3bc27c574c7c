//! How the window is shared out.

use crate::machine::{Case, Display};
use crate::overlay::DialogBox;
use crate::paint::{Rect, Region};
use crate::panel::Panel;
use crate::paper::{self, Strip};
use crate::{Roll, Tab};

// In pixels at scale 1.
const MARGIN: f32 = 22.0;
const FULL_WIDTH: f32 = 1280.0;
const ALONE_WIDTH: f32 = 980.0;
const BODY_HEIGHT: f32 = 430.0;
const STATUS_HEIGHT: f32 = 58.0;

/// A window this many times as high as its width calls for shows all three tabs at once.
const TALL: f32 = 1.35;
/// In such a window the machine gives up this much of its size to the listing.
const TALL_MACHINE: f32 = 0.8;
/// A window with less width than this for its height has the panel under the machine.
const UPRIGHT: f32 = 1.15;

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
    /// The machine, the status bar, and a panel for paper, program and variables that takes all
    /// the spare room.
    WithPanel(Roll),
}

impl Parts {
    /// Width and height in pixels at scale 1. Either roll gives the same.
    pub fn natural_size(self) -> (usize, usize) {
        let (width, height) = match self {
            Parts::Machine => (ALONE_WIDTH, BODY_HEIGHT),
            Parts::WithPaper(_) => (FULL_WIDTH, BODY_HEIGHT),
            Parts::Window(_) | Parts::WithPanel(_) => (FULL_WIDTH, BODY_HEIGHT + STATUS_HEIGHT),
        };
        (width as usize, height as usize)
    }
}

/// The place of each part in a picture of one size.
pub(crate) struct Layout {
    pub whole: Rect,
    pub case: Case,
    pub display: Display,
    pub strip: Option<Strip>,
    pub panel: Option<Panel>,
    pub dialog: DialogBox,
    pub status: Option<Region>,
}

impl Layout {
    pub fn new(width: f32, height: f32, parts: Parts) -> Layout {
        let (natural_width, natural_height) = parts.natural_size();
        let fit = (width / natural_width as f32).min(height / natural_height as f32);
        let is_tall = height >= TALL * natural_height as f32 * fit;
        // Where the panel has room to spare, text need not grow with the window.
        let scale = match parts {
            Parts::WithPanel(_) if is_tall => (TALL_MACHINE * fit).max(fit.min(1.0)),
            _ => fit,
        };
        let has_status = matches!(parts, Parts::Window(_) | Parts::WithPanel(_));
        let status_height = has_status.then(|| (STATUS_HEIGHT * scale).round());
        let body = Rect::new(0.0, 0.0, width, height - status_height.unwrap_or(0.0));
        let margin = MARGIN * scale;
        let mut room =
            Rect::around(body.center(), natural_width as f32 * fit, body.height()).grown(-margin);

        let (mut strip, mut panel) = (None, None);
        match parts {
            Parts::Machine => {}
            Parts::WithPaper(roll) | Parts::Window(roll) => {
                let paper;
                (room, paper) =
                    room.split_across(room.width() - paper::width(roll) * scale - margin, margin);
                strip = Some(Strip::new(Region::new(paper.snapped(), scale)));
            }
            Parts::WithPanel(roll) => {
                let shared = share(body.grown(-margin), roll, fit, scale, is_tall);
                (room, strip, panel) = (shared.0, Some(shared.1.strip()), Some(shared.1));
            }
        }
        let case = Case::across(room);
        Layout {
            whole: Rect::new(0.0, 0.0, width, height),
            case,
            display: Display::new(case),
            strip,
            panel,
            dialog: DialogBox::new(Region::new(body, scale)),
            status: status_height
                .map(|bar| Region::new(Rect::new(0.0, body.bottom, width, bar), scale)),
        }
    }

    /// The paper, unless another tab covers it.
    pub fn shown_strip(&self, chosen: Tab) -> Option<Strip> {
        self.strip.filter(|_| {
            self.panel
                .is_none_or(|panel| panel.shows(Tab::Paper, chosen))
        })
    }
}

/// The machine's room, and the panel.
fn share(room: Rect, roll: Roll, fit: f32, scale: f32, is_tall: bool) -> (Rect, Panel) {
    let margin = MARGIN * scale;
    let machine_width = |roll| (FULL_WIDTH - paper::width(roll) - 3.0 * MARGIN) * fit;
    if room.width() < UPRIGHT * room.height() {
        let (machine, panel) = room.split_down(Case::height_for(room.width()), margin);
        let scale = (room.width() / ALONE_WIDTH).max(scale.max(1.0).min(room.width() / 500.0));
        (machine, Panel::tabbed(Region::new(panel, scale)))
    } else if is_tall {
        let (left, program) = room.split_across(TALL_MACHINE * machine_width(Roll::Narrow), margin);
        let (machine, below) = left.split_down(Case::height_for(left.width()), margin);
        let (paper, variables) = below.split_across(paper::width(roll) * scale, margin);
        (machine, Panel::spread([paper, program, variables], scale))
    } else {
        let (machine, panel) = room.split_across(machine_width(roll), margin);
        (machine, Panel::tabbed(Region::new(panel, scale)))
    }
}
