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
use crate::pcm::Spec;

type Complex = rustfft::num_complex::Complex32;

/// Enough silence, in seconds, to push the last frame through every step.
const FLUSH: f32 = 0.25;

pub struct Demodulator {
    band: Band,
    tuner: Tuner,
    mixer: Mixer,
    framer: Framer,
    spec: Spec,
    /// The time on the tape of its first sample, and how many it has taken.
    start: Duration,
    samples: u64,
}

impl Demodulator {
    pub fn new(spec: Spec, start: Duration) -> Self {
        let band = Band::new(spec.rate, spec.channels);
        Self {
            tuner: Tuner::new(band.rate(), spec.channels),
            mixer: Mixer::new(band.rate()),
            framer: Framer::new(),
            band,
            spec,
            start,
            samples: 0,
        }
    }

    pub fn spec(&self) -> Spec {
        self.spec
    }

    /// The time on the tape at which the samples so far end.
    pub fn end(&self) -> Duration {
        self.start + self.spec.duration(self.samples)
    }

    /// Takes samples, channels interleaved, and gives the frames that they complete.
    pub fn push(&mut self, samples: &[f32]) -> Vec<Frame> {
        self.samples += samples.len() as u64;
        self.band.filter(samples, &mut self.tuner.channels);
        self.tuner
            .tune(|values, pitch| self.mixer.mix(values, pitch, &mut self.framer.tones));
        let mut frames = self.framer.find();
        frames.iter_mut().for_each(|frame| frame.at += self.start);
        frames
    }

    /// Ends the sound.
    pub fn finish(&mut self) -> Vec<Frame> {
        let frames = (FLUSH * self.spec.rate as f32) as usize;
        self.push(&vec![0.0; frames * self.spec.channels])
    }

    /// How far the tape has been searched.
    pub fn time(&self) -> Duration {
        self.start + self.mixer.time()
    }

    /// The signals that gave no frames since the last call, each with its start.
    pub fn take_foreign_signals(&mut self) -> impl Iterator<Item = (Duration, Error)> {
        let start = self.start;
        let pc1500 = self.tuner.pc1500.found.drain(..).map(move |at| start + at);
        let pc1500 = pc1500.map(|at| {
            let machine = "PC-1500 (2500 and 1250 Hz)".into();
            (at, Error::OtherMachine { at, machine })
        });
        let unframed = self
            .framer
            .unframed
            .found
            .drain(..)
            .map(move |at| start + at);
        pc1500.chain(unframed.map(|at| (at, Error::Unreadable { at })))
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
