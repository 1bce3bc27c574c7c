//! What both fronts need to run a desk in real time: the clock, the speaker and signals.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use pc1211_machine::Activity;
use signal_hook::consts;

use super::Desk;
use super::speaker::Speaker;

const FRAME: Duration = Duration::from_micros(16_667);

/// The part of a frame that a program at full speed may take.
const WORK: Duration = Duration::from_millis(12);

pub struct Live {
    pub desk: Desk,
    speaker: Speaker,
    last_frame: Instant,
    ending: Arc<AtomicBool>,
}

impl Live {
    pub fn new(desk: Desk, mute: bool) -> Live {
        let ending = Arc::default();
        #[cfg(unix)]
        let signals = consts::TERM_SIGNALS.iter().chain(&[consts::SIGHUP]);
        #[cfg(not(unix))]
        let signals = consts::TERM_SIGNALS;
        for &signal in signals {
            // Without a handler the signal still ends us, and loses a second at most.
            _ = signal_hook::flag::register(signal, Arc::clone(&ending));
        }
        Live {
            desk,
            speaker: Speaker::new(mute),
            last_frame: Instant::now(),
            ending,
        }
    }

    pub fn end(&self) {
        self.ending.store(true, Ordering::Relaxed);
    }

    pub fn is_ending(&self) -> bool {
        self.ending.load(Ordering::Relaxed)
    }

    /// Lets the time since the last frame pass on the desk, and gives it.
    ///
    /// `deliver` hands over the keys that came meanwhile. That time passed before they did, so it
    /// is not taken off a pause that one of them starts.
    pub fn frame(&mut self, deliver: impl FnOnce(&mut Live)) -> Duration {
        let now = Instant::now();
        let elapsed = now - std::mem::replace(&mut self.last_frame, now);
        self.desk.advance(elapsed, || false);
        deliver(self);
        self.desk.advance(Duration::ZERO, || now.elapsed() < WORK);
        for sound in self.desk.sounds.drain(..) {
            self.speaker.play(sound);
        }
        if self.speaker.has_just_failed() {
            self.desk
                .tell("There is no sound device, so nothing is heard");
        }
        elapsed
    }

    /// How long to wait for the next frame.
    pub fn rest(&self) -> Duration {
        let is_working = self.desk.machine.activity() == Activity::Working;
        match is_working && !self.desk.waits_for_ticker() {
            true => Duration::ZERO,
            false => FRAME.saturating_sub(self.last_frame.elapsed()),
        }
    }
}
