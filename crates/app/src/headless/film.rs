//! A key script as a person would see it played: scenes, and how long each shows.

use std::time::Duration;

use pc1211_lcd::Blink;
use pc1211_machine::{Activity, Event, Key, Machine};
use pc1211_view::{Roll, Scene};

use crate::console::ticker::USUAL_PACE;
use crate::console::transcript::{self, Transcript};
use crate::document::program_info::ProgramInfo;
use crate::files::storage::Storage;
use crate::headless::ScriptEvent;

const OPENING: Duration = Duration::from_millis(700);
const KEY_DOWN: Duration = Duration::from_millis(120);
const KEY_UP: Duration = Duration::from_millis(130);
const READING: Duration = Duration::from_millis(850);
const ONE_CELL: Duration = Duration::from_millis((1000.0 / USUAL_PACE) as u64);

pub type Frame = (Scene, Duration);

pub struct Film {
    transcript: Transcript,
    prints_factorials: bool,
    scrolls: bool,
    paper_rows: usize,
}

impl Film {
    pub fn roll(machine: &Machine) -> Roll {
        transcript::roll(machine)
    }

    pub fn new(storage: &dyn Storage, machine: &Machine, scrolls: bool, paper_rows: usize) -> Film {
        Film {
            transcript: Transcript::default(),
            prints_factorials: ProgramInfo::of(storage, machine).prints_factorials,
            scrolls,
            paper_rows,
        }
    }

    pub fn opening(&mut self, machine: &Machine) -> Frame {
        (self.scene(machine), OPENING)
    }

    pub fn frames(&mut self, event: &ScriptEvent, machine: &Machine) -> Vec<Frame> {
        let time = match event {
            ScriptEvent::Machine(event) => return self.output_frames(event, machine),
            ScriptEvent::Key(key) => return vec![self.key_frame(*key, machine)],
            ScriptEvent::Show => READING,
            // A question or a PRINT is left a little longer, to be read.
            ScriptEvent::Settled => match machine.activity() {
                Activity::Idle => KEY_UP,
                _ => 3 * KEY_UP,
            },
        };
        vec![(self.scene(machine), time)]
    }

    fn key_frame(&mut self, key: Key, machine: &Machine) -> Frame {
        self.transcript.ticker.clear();
        let mut scene = self.scene(machine);
        scene.pressed.push(key);
        (scene, KEY_DOWN)
    }

    fn output_frames(&mut self, event: &Event, machine: &Machine) -> Vec<Frame> {
        match event {
            Event::Asked => self.transcript.ticker.clear(),
            _ if self.scrolls => self.transcript.ticker.observe(event, true),
            _ => {}
        }
        self.transcript
            .observe(event, machine, self.prints_factorials);
        let mut frames = Vec::new();
        while self.transcript.ticker.is_moving() {
            self.transcript.ticker.advance(ONE_CELL);
            frames.push((self.scene(machine), ONE_CELL));
        }
        let is_output = matches!(
            event,
            Event::Pause(_) | Event::Print(_) | Event::Calculated { .. }
        );
        if is_output && frames.is_empty() {
            frames.push((self.scene(machine), READING));
        }
        frames
    }

    fn scene(&mut self, machine: &Machine) -> Scene {
        self.transcript.scene(machine, Blink::On, self.paper_rows)
    }
}
