//! From a pixel to the thing there, and from a thing to its pixels.

use pc1211_keypad::Key;

use crate::machine::keys;
use crate::panel::Panel;
use crate::paper::Strip;
use crate::{Area, Face, Hit, Overlay, Room, Tab, status};

impl Face {
    /// What is at a pixel in the scene last drawn. An overlay blocks all but the status bar.
    pub fn hit(&self, x: usize, y: usize) -> Option<Hit> {
        let layout = &self.layout;
        let (x, y) = (x as f32 + 0.5, y as f32 + 0.5);
        if let Some(bar) = layout.status.filter(|bar| bar.rect.contains(x, y)) {
            let boxes = status::label_boxes(&self.scene.status, bar);
            return boxes
                .iter()
                .position(|place| place.contains(x, y))
                .map(Hit::Label);
        }
        if let Some(overlay) = &self.scene.overlay {
            return self.hit_dialog(overlay, x, y);
        }
        let mode = layout.display.mode_at(x, y).map(Hit::Mode);
        if let Some(hit) = mode.or_else(|| layout.panel?.hit(&self.scene, x, y)) {
            return Some(hit);
        }
        let keys = Key::ALL.map(|key| (keys::reach(layout.case, key), Hit::Key(key)));
        keys.into_iter()
            .chain([(layout.display.glass, Hit::Display)])
            .chain(layout.strip.map(|strip| (strip.sheet, Hit::Paper)))
            .find_map(|(place, hit)| place.contains(x, y).then_some(hit))
    }

    fn hit_dialog(&self, overlay: &Overlay, x: f32, y: f32) -> Option<Hit> {
        let dialog = &self.layout.dialog;
        let mut boxes = overlay
            .picker()
            .into_iter()
            .flat_map(|picker| dialog.choice_boxes(picker));
        let choice =
            boxes.find_map(|(index, place)| place.contains(x, y).then_some(Hit::Choice(index)));
        choice.or(dialog.rect.contains(x, y).then_some(Hit::Card))
    }

    /// Where a key's cap is.
    pub fn key_area(&self, key: Key) -> Area {
        keys::cap(self.layout.case, key).area()
    }

    /// Where a dot of the display is, counted as in [`Dots::is_dark`](pc1211_lcd::Dots::is_dark).
    ///
    /// Below about a fifth of the natural size there is no room for dots, and the area is empty.
    pub fn dot_area(&self, cell: usize, column: usize, row: usize) -> Area {
        self.layout.display.dot(cell, column, row).area()
    }

    /// How many rows of paper are in view. 0 if there is no paper.
    pub fn paper_rows(&self) -> usize {
        self.layout.strip.map_or(0, Strip::rows)
    }

    /// How much of each tab is in view.
    pub fn room(&self) -> Room {
        let mut room = self.layout.panel.map(Panel::room).unwrap_or_default();
        room.paper = self.paper_rows();
        room
    }

    /// The tab whose contents are at a pixel.
    pub fn tab_at(&self, x: usize, y: usize) -> Option<Tab> {
        self.layout
            .panel?
            .tab_at(self.scene.tab, x as f32, y as f32)
    }

    /// How many of a picker's choices are in view: the step for Page Up and Page Down.
    pub fn picker_rows(&self) -> usize {
        self.layout.dialog.rows()
    }
}
