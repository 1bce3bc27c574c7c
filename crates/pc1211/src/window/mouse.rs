//! Clicks and the wheel.

use minifb::{MouseButton, MouseMode, Window};
use pc1211_app::Command;
use pc1211_face::{Face, Hit};
use pc1211_machine::Key;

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

    /// What has been done with the mouse since the last call.
    pub fn take(&mut self) -> Vec<Command> {
        let notches = self.wheel as isize;
        self.wheel = self.wheel.fract();
        let wheel = (notches != 0).then_some(Command::Wheel(notches));
        wheel
            .into_iter()
            .chain(self.clicks.drain(..).map(Command::Click))
            .collect()
    }

    pub fn held_key(&self) -> Option<Key> {
        match self.target {
            Some(Hit::Key(key)) if self.is_down => Some(key),
            _ => None,
        }
    }
}
