//! The side panel: three tabs that share a place, or that each have their own.

mod program;
mod variables;

use crate::paint::{Align, Canvas, Pen, Rect, Region};
use crate::paper::Strip;
use crate::theme::{ACCENT, PANE, QUIET_TEXT, RULE, TEXT};
use crate::{Hit, Room, Scene, Tab};

// In pixels at scale 1.
const TITLE_HEIGHT: f32 = 28.0;
const TITLE_GAP: f32 = 18.0;

#[derive(Clone, Copy)]
pub(crate) struct Panel {
    /// For each tab in order, its title and what is under it.
    titles: [Rect; 3],
    panes: [Rect; 3],
    scale: f32,
    is_tabbed: bool,
}

impl Panel {
    pub fn tabbed(Region { rect, scale }: Region) -> Panel {
        let mut panel = Panel::spread([rect; 3], scale);
        for index in 1..3 {
            let shift = panel.titles[index - 1].right + TITLE_GAP * scale - rect.left;
            panel.titles[index] = panel.titles[index].moved(shift.round(), 0.0);
        }
        Panel {
            is_tabbed: true,
            ..panel
        }
    }

    pub fn spread(places: [Rect; 3], scale: f32) -> Panel {
        let parts = places.map(|place| {
            place
                .snapped()
                .split_down((TITLE_HEIGHT * scale).round(), 0.0)
        });
        let title = |index: usize| {
            let width = title_pen(scale).width(Tab::ALL[index].title()).ceil();
            parts[index]
                .0
                .split_across(width + 2.0, 0.0)
                .0
                .moved(0.0, -(6.0 * scale).round())
        };
        Panel {
            titles: std::array::from_fn(title),
            panes: parts.map(|(_, pane)| pane),
            scale,
            is_tabbed: false,
        }
    }

    pub fn strip(self) -> Strip {
        Strip::new(self.pane(Tab::Paper))
    }

    pub fn pane(self, tab: Tab) -> Region {
        let index = Tab::ALL
            .iter()
            .position(|&it| it == tab)
            .unwrap_or_default();
        Region::new(self.panes[index], self.scale)
    }

    /// Whether a tab's contents show while `chosen` is the chosen one.
    pub fn shows(self, tab: Tab, chosen: Tab) -> bool {
        !self.is_tabbed || tab == chosen
    }

    pub fn room(self) -> Room {
        let mut room = Room::default();
        (room.paper, room.shows_all) = (self.strip().rows(), !self.is_tabbed);
        room.program = program::grid(self.pane(Tab::Program));
        room.variables = variables::capacity(self.pane(Tab::Variables));
        room
    }

    /// What changes only with the chosen tab, but for the paper.
    pub fn draw_blank(self, canvas: &mut Canvas, chosen: Tab) {
        let line = self.scale.round().max(1.0);
        for (&tab, title) in Tab::ALL.iter().zip(self.titles) {
            let color = if tab == chosen { TEXT } else { QUIET_TEXT };
            Pen::new(11.0 * self.scale, color).bold().write(
                canvas,
                tab.title(),
                title,
                Align::Left,
            );
            if tab == chosen {
                canvas.tint(
                    title.split_down(title.height() - 2.0 * line, 0.0).1,
                    ACCENT,
                    1.0,
                );
            }
            if tab != Tab::Paper && self.shows(tab, chosen) {
                let pane = self.pane(tab).rect.rounded(6.0 * self.scale);
                canvas.fill(pane, RULE);
                canvas.fill(pane.grown(-line), PANE);
            }
        }
        let last = if self.is_tabbed {
            self.titles[2]
        } else {
            self.titles[1]
        };
        let beside = Rect {
            left: last.right + self.scale * 4.0,
            right: self.panes[1].right,
            ..last
        };
        Pen::new(9.0 * self.scale, QUIET_TEXT).faded(0.7).write(
            canvas,
            "Ctrl+T",
            beside,
            Align::Right,
        );
    }

    pub fn draw(self, canvas: &mut Canvas, scene: &Scene) {
        if self.shows(Tab::Program, scene.tab) {
            let pane = self.pane(Tab::Program);
            canvas.clipped(pane.rect, |canvas| {
                program::draw(canvas, pane, &scene.program)
            });
        }
        if self.shows(Tab::Variables, scene.tab) {
            let pane = self.pane(Tab::Variables);
            canvas.clipped(pane.rect, |canvas| {
                variables::draw(canvas, pane, &scene.variables)
            });
        }
    }

    pub fn hit(self, scene: &Scene, x: f32, y: f32) -> Option<Hit> {
        let is_on = |title: &Rect| title.grown(TITLE_GAP * self.scale / 3.0).contains(x, y);
        if let Some(index) = self.titles.iter().position(is_on) {
            return Some(Hit::Tab(Tab::ALL[index]));
        }
        let tab = self.tab_at(scene.tab, x, y)?;
        let line =
            program::hit(self.pane(tab), &scene.program, x, y).filter(|_| tab == Tab::Program);
        line.or(Some(Hit::Tab(tab)))
    }

    pub fn tab_at(self, chosen: Tab, x: f32, y: f32) -> Option<Tab> {
        let mut tabs = Tab::ALL.iter().copied();
        tabs.find(|&tab| self.shows(tab, chosen) && self.pane(tab).rect.contains(x, y))
    }
}

fn title_pen(scale: f32) -> Pen {
    Pen::new(11.0 * scale, TEXT).bold()
}
