//! From samples to frames, in four steps:
//!
//! 1. [`band`] keeps the frequencies that matter, at about 5000 values a second.
//! 2. [`tuner`] finds the pitch of the 1 tone, which is the tape's speed, and the best channel.
//! 3. [`mixer`] measures both tones at that pitch, once a cycle. From here on time runs on the
//!    recording machine's clock, whatever the tape did to it.
//! 4. [`framer`] finds the frames, and says of each how well every nibble would fit.

mod band;
mod fit;
mod foreign_signal;
mod frame;
mod framer;
mod levels;
mod mixer;
mod spectrum;
mod tuner;

use std::time::Duration;

use band::Band;
pub use frame::{Burst, Frame};
use framer::Framer;
use mixer::Mixer;
use tuner::Tuner;

use crate::Error;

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

    /// Takes samples, channels interleaved, and gives the frames that they complete.
    pub fn push(&mut self, samples: &[f32]) -> Vec<Frame> {
        self.band.filter(samples, &mut self.tuner.channels);
        self.tuner
            .tune(|values, pitch| self.mixer.mix(values, pitch, &mut self.framer.tones));
        self.framer.find()
    }

    /// Ends the sound.
    pub fn finish(&mut self) -> Vec<Frame> {
        self.push(&vec![0.0; self.flush_samples])
    }

    /// How far the tape has been searched.
    pub fn time(&self) -> Duration {
        self.mixer.time()
    }

    /// The signals that gave no frames since the last call, each with its start.
    pub fn take_foreign_signals(&mut self) -> impl Iterator<Item = (Duration, Error)> {
        let pc1500 = self.tuner.pc1500.found.drain(..).map(|at| {
            let machine = "PC-1500 (2500 and 1250 Hz)".into();
            (at, Error::OtherMachine { at, machine })
        });
        pc1500.chain(
            self.framer
                .unframed
                .found
                .drain(..)
                .map(|at| (at, Error::Unreadable { at })),
        )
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

fn hann(length: usize) -> impl Iterator<Item = f32> {
    (0..length).map(move |i| {
        (std::f32::consts::PI * (i as f32 + 0.5) / length as f32)
            .sin()
            .powi(2)
    })
}
