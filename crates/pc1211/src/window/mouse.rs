//! From the button and the wheel to commands.

use pc1211_app::Command;
use pc1211_face::{Face, Hit};
use pc1211_machine::Key;

use super::event::{MouseEvent, Point};

#[derive(Default)]
pub struct Mouse {
    /// What the button is down on.
    held: Option<Hit>,
    /// The part of a notch that the wheel has turned and that is not yet acted on.
    wheel: f32,
}

impl Mouse {
    pub fn command(&mut self, event: MouseEvent, face: &Face) -> Option<Command> {
        match event {
            MouseEvent::Press((x, y)) => {
                self.held = face.hit(x, y);
                Some(Command::Click(self.held))
            }
            MouseEvent::Release => {
                self.held = None;
                None
            }
            MouseEvent::Wheel(point, up) => self.turn_wheel(face, point, up),
        }
    }

    pub fn held_key(&self) -> Option<Key> {
        match self.held {
            Some(Hit::Key(key)) => Some(key),
            _ => None,
        }
    }

    fn turn_wheel(&mut self, face: &Face, (x, y): Point, up: f32) -> Option<Command> {
        let turned = self.wheel + up;
        self.wheel = turned.fract();
        match (turned as isize, face.tab_at(x, y)) {
            (0, _) => None,
            (notches, Some(tab)) => Some(Command::WheelOver(tab, notches)),
            (notches, None) => Some(Command::Wheel(notches)),
        }
    }
}
