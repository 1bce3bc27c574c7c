//! How loud the two tones are, and the hiss about each.

use super::mixer::Tones;
use super::{magnitude, median, ranked};
use crate::format::CYCLES_PER_BIT;

/// However clean the sound, a tone is trusted only as if its power were this many times the
/// hiss's: beyond that, distortion matters more than hiss.
const MAX_SNR: f32 = 30.0;
/// The most by which a single bit is turned up or down to match its neighbours.
const MAX_GAIN: f32 = 5.0;
const HISS_SAMPLES: usize = 96;
const FRESH_SAMPLES: usize = 12;

/// What to expect of one tone in a bit that has it.
#[derive(Clone, Copy)]
pub struct Level {
    pub amplitude: f32,
    /// The power of the hiss, or of the distortion to be expected if that is more.
    pub hiss: f32,
    /// By what factor the tone could fade and be trusted as much.
    pub max_gain: f32,
}

impl Level {
    fn new(amplitude: f32, heard_hiss: f32) -> Self {
        let hiss = heard_hiss
            .max(amplitude * amplitude / MAX_SNR)
            .max(f32::MIN_POSITIVE);
        Self {
            amplitude,
            hiss,
            max_gain: (hiss / heard_hiss).sqrt().clamp(1.0, MAX_GAIN),
        }
    }

    /// The tone's power over the hiss's.
    pub fn snr(self) -> f32 {
        self.amplitude * self.amplitude / self.hiss
    }
}

#[derive(Default)]
pub struct Levels {
    mark_hiss: NoiseFloor,
    space_hiss: NoiseFloor,
    residual: NoiseFloor,
}

impl Levels {
    /// Learns from two idle bits in a row: they differ only by hiss, and have no 0 tone.
    pub fn add_idle(&mut self, first: Tones, second: Tones) {
        if first.power == 0.0 || second.power == 0.0 {
            return;
        }
        // White hiss at one tone is a sixth of the residual. An estimate far below that would let
        // leakage from other sounds pass for a tone, and one far above it is a change of level.
        let residual = second.residual().max(0.0);
        let plausible = |hiss: f32| hiss.clamp(residual / 100.0, residual / 2.0);
        self.mark_hiss
            .add(plausible((first.mark - second.mark).norm_sqr() / 2.0));
        self.space_hiss
            .add(second.space.norm_sqr().max(residual / 100.0));
        self.residual.add(residual);
    }

    /// The most power outside the tones that the hiss accounts for.
    pub fn max_residual(&self) -> f32 {
        2.2 * self.residual.power
    }

    /// The 1 tone in a stretch of at most 16 bits, of which more than half are 1s in any file.
    pub fn mark(&self, stretch: &[Tones]) -> Level {
        let mut amplitudes = [0.0; 16];
        for (amplitude, bit) in amplitudes
            .iter_mut()
            .zip(stretch.iter().step_by(CYCLES_PER_BIT))
        {
            *amplitude = magnitude(bit.mark);
        }
        let loudest = ranked(&mut amplitudes, 15);
        let typical = ranked(&mut amplitudes, 11);
        let ones = amplitudes
            .iter()
            .filter(|&&one| (0.55 * typical..=1.8 * typical).contains(&one));
        let mean = ones.clone().sum::<f32>() / ones.count() as f32;
        // At the edge of a dropout, the silence must not be taken for the tone.
        Level::new(mean.max(loudest / MAX_GAIN), self.mark_hiss.power)
    }

    pub fn space(&self, amplitude: f32) -> Level {
        Level::new(amplitude, self.space_hiss.power)
    }
}

/// A running median, which clicks do not move.
#[derive(Default)]
struct NoiseFloor {
    recent: Vec<f32>,
    power: f32,
}

impl NoiseFloor {
    fn add(&mut self, power: f32) {
        self.recent.push(power);
        if self.recent.len().is_multiple_of(FRESH_SAMPLES) {
            self.recent
                .drain(..self.recent.len().saturating_sub(HISS_SAMPLES));
            let mut recent = self.recent.clone();
            // Hiss that is underrated is read as frames, so a steep rise counts at once.
            let fresh = median(&mut recent[self.recent.len() - FRESH_SAMPLES..]) / 3.0;
            // The median power of Gaussian hiss is ln 2 of its mean.
            self.power = median(&mut recent).max(fresh) / std::f32::consts::LN_2;
        }
    }
}
