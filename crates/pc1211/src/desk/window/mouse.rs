//! Clicks and the wheel.

use minifb::{MouseButton, MouseMode, Window};
use pc1211_face::{Face, Hit};
use pc1211_machine::Key;

use crate::desk::Desk;
use crate::desk::host_keys::HostKey;
use crate::desk::typing::Typed;

#[derive(Default)]
pub struct Mouse {
    is_down: bool,
    /// What the button last went down on.
    target: Option<Hit>,
    clicks: Vec<Option<Hit>>,
    wheel: f32,
}

impl Mouse {
    /// Call it each time the window has read its events.
    pub fn watch(&mut self, window: &mut Window, face: &Face) {
        self.wheel += window.get_scroll_wheel().map_or(0.0, |(_, up)| up);
        let is_down = window.get_mouse_down(MouseButton::Left);
        if is_down && !self.is_down {
            // The pointer's place is read before the events, so it can be older than the press.
            window.update();
            let place = window.get_mouse_pos(MouseMode::Discard);
            self.target = place.and_then(|(x, y)| face.hit(x as usize, y as usize));
            self.clicks.push(self.target);
        }
        self.is_down = is_down;
    }

    /// Acts on the desk, and gives the host keys that the clicked labels stand for.
    pub fn deliver(&mut self, desk: &mut Desk) -> Vec<HostKey> {
        if self.wheel.abs() >= 1.0 {
            desk.wheel(self.wheel as isize);
            self.wheel = self.wheel.fract();
        }
        let mut keys = Vec::new();
        for click in self.clicks.drain(..) {
            match click {
                Some(Hit::Key(key)) => desk.take(Typed::Key(key)),
                Some(Hit::Label(index)) => keys.extend(desk.labels().get(index).map(|it| it.0)),
                Some(Hit::Choice(index)) => desk.choose(index),
                Some(_) => {}
                None => desk.card = None,
            }
        }
        keys
    }

    pub fn held_key(&self) -> Option<Key> {
        match self.target {
            Some(Hit::Key(key)) if self.is_down => Some(key),
            _ => None,
        }
    }
}
