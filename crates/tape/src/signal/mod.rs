//! From samples to frames, in four steps:
//!
//! 1. [`band`] keeps the frequencies that matter, at about 5000 values a second.
//! 2. [`tuner`] finds the pitch of the 1 tone, which is the tape's speed, and the best channel.
//! 3. [`mixer`] measures both tones at that pitch, once a cycle. From here on time runs on the
//!    recording machine's clock, whatever the tape did to it.
//! 4. [`framer`] finds the frames, and says of each how well every nibble would fit.

mod band;
mod fit;
mod framer;
mod levels;
mod mixer;
mod pc1500;
mod spectrum;
mod tuner;

use std::time::Duration;

use band::Band;
use framer::Framer;
pub use framer::{Burst, Frame};
use mixer::Mixer;
use tuner::Tuner;

type Complex = rustfft::num_complex::Complex32;

/// Enough silence, in seconds, to push the last frame through every step.
const FLUSH: f32 = 0.25;

pub struct Demodulator {
    band: Band,
    tuner: Tuner,
    mixer: Mixer,
    framer: Framer,
    flush_samples: usize,
}

impl Demodulator {
    pub fn new(sample_rate: u32, channels: usize) -> Self {
        let band = Band::new(sample_rate, channels);
        Self {
            tuner: Tuner::new(band.rate(), channels),
            mixer: Mixer::new(band.rate()),
            framer: Framer::new(),
            band,
            flush_samples: (FLUSH * sample_rate as f32) as usize * channels,
        }
    }

    /// Takes samples, channels interleaved, and adds to `frames` those that they complete.
    pub fn push(&mut self, samples: &[f32], frames: &mut Vec<Frame>) {
        self.band.filter(samples, &mut self.tuner.channels);
        self.tuner
            .tune(|values, pitch| self.mixer.mix(values, pitch, &mut self.framer.tones));
        self.framer.find(frames);
    }

    /// Ends the sound.
    pub fn finish(&mut self, frames: &mut Vec<Frame>) {
        self.push(&vec![0.0; self.flush_samples], frames);
    }

    /// How far the tape has been searched.
    pub fn time(&self) -> Duration {
        self.mixer.time()
    }

    /// Where a PC-1500's signal began, if one was heard since the last call.
    pub fn take_pc1500(&mut self) -> Option<Duration> {
        self.tuner.pc1500.take()
    }
}

/// The value that `rank` others of `values` lie below.
fn ranked(values: &mut [f32], rank: usize) -> f32 {
    *values.select_nth_unstable_by(rank, f32::total_cmp).1
}

fn median(values: &mut [f32]) -> f32 {
    ranked(values, values.len() / 2)
}

/// `Complex::norm` guards against overflow, and is several times slower for it.
fn magnitude(value: Complex) -> f32 {
    value.norm_sqr().sqrt()
}

/// A Hann window.
fn bell(length: usize) -> impl Iterator<Item = f32> {
    (0..length).map(move |i| {
        (std::f32::consts::PI * (i as f32 + 0.5) / length as f32)
            .sin()
            .powi(2)
    })
}
