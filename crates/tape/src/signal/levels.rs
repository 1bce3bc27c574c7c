//! How loud the two tones are, and the hiss about each.

use super::mixer::Tones;
use super::{median, ranked};
use crate::format::CYCLES_PER_BIT;

/// However clean the sound, a tone is trusted only as if its power were this many times the
/// hiss's: beyond that, distortion matters more than hiss.
const BEST_CLARITY: f32 = 30.0;
/// Below this the 1 tone counts as absent.
const LEAST_CLARITY: f32 = 3.0;
const HISS_SAMPLES: usize = 96;

/// What to expect of one tone in a bit that has it.
#[derive(Clone, Copy)]
pub struct Level {
    pub amplitude: f32,
    /// The power of the hiss.
    pub hiss: f32,
}

impl Level {
    fn new(amplitude: f32, hiss: f32) -> Self {
        Self {
            amplitude,
            hiss: hiss.max(amplitude * amplitude / BEST_CLARITY),
        }
    }

    /// The tone's power over the hiss's.
    pub fn clarity(self) -> f32 {
        self.amplitude * self.amplitude / self.hiss
    }
}

#[derive(Default)]
pub struct Levels {
    mark_hiss: RunningHiss,
    space_hiss: RunningHiss,
}

impl Levels {
    /// Learns from two idle bits in a row: they differ only by hiss, and have no 0 tone.
    pub fn hear_idle(&mut self, first: Tones, second: Tones) {
        if first.mark.norm_sqr() > 0.0 && second.mark.norm_sqr() > 0.0 {
            self.mark_hiss
                .add((first.mark - second.mark).norm_sqr() / 2.0);
            self.space_hiss.add(second.space.norm_sqr());
        }
    }

    /// The 1 tone in a stretch of at most 16 bits, of which more than half are 1s in any file.
    pub fn mark(&self, stretch: &[Tones]) -> Option<Level> {
        let mut powers = [0.0; 16];
        for (power, bit) in powers
            .iter_mut()
            .zip(stretch.iter().step_by(CYCLES_PER_BIT))
        {
            *power = bit.mark.norm_sqr();
        }
        let level = Level::new(ranked(&mut powers, 11).sqrt(), self.mark_hiss.power);
        (level.amplitude > 1e-9 && level.clarity() > LEAST_CLARITY).then_some(level)
    }

    pub fn space(&self, amplitude: f32) -> Level {
        Level::new(amplitude, self.space_hiss.power)
    }
}

/// A running median, which clicks do not move.
#[derive(Default)]
struct RunningHiss {
    recent: Vec<f32>,
    power: f32,
}

impl RunningHiss {
    fn add(&mut self, power: f32) {
        self.recent.push(power);
        if self.recent.len().is_multiple_of(16) {
            self.recent
                .drain(..self.recent.len().saturating_sub(HISS_SAMPLES));
            // The median power of Gaussian hiss is ln 2 of its mean.
            self.power = median(&mut self.recent.clone()) / std::f32::consts::LN_2;
        }
    }
}
