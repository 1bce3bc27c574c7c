//! A band-pass filter that brings every sample rate down to about the same.

use std::f32::consts::TAU;

use super::{Complex, hann};

const CENTRE_HZ: f32 = 3000.0;
const HALF_WIDTH_HZ: f32 = 2000.0;
const FILTER_SECONDS: f32 = 0.002;
/// The output is complex, so it needs a rate only a little above the band's width.
const MIN_RATE: u32 = 4800;
/// Sums are kept in this many parts, so that the compiler can use vector instructions.
const LANES: usize = 8;

pub struct Band {
    real_taps: Vec<f32>,
    imaginary_taps: Vec<f32>,
    /// Samples to one value of the output.
    step: usize,
    sample_rate: u32,
    /// For each channel, the samples that the filter has not passed yet.
    waiting: Vec<Vec<f32>>,
}

impl Band {
    pub fn new(sample_rate: u32, channels: usize) -> Self {
        let taps = taps(sample_rate as f32);
        Self {
            real_taps: taps.iter().map(|tap| tap.re).collect(),
            imaginary_taps: taps.iter().map(|tap| tap.im).collect(),
            step: (sample_rate / MIN_RATE) as usize,
            sample_rate,
            waiting: vec![vec![0.0; taps.len() / 2]; channels],
        }
    }

    /// Values of the output a second.
    pub fn rate(&self) -> f64 {
        f64::from(self.sample_rate) / self.step as f64
    }

    pub fn filter(&mut self, samples: &[f32], outputs: &mut [Vec<Complex>]) {
        for (channel, waiting) in self.waiting.iter_mut().enumerate() {
            waiting.extend(samples.chunks_exact(outputs.len()).map(|all| all[channel]));
            let windows = waiting.windows(self.real_taps.len()).step_by(self.step);
            let passed = windows.len() * self.step;
            outputs[channel].extend(windows.map(|window| {
                Complex::new(
                    dot(window, &self.real_taps),
                    dot(window, &self.imaginary_taps),
                )
            }));
            waiting.drain(..passed);
        }
    }
}

/// A windowed sinc, moved up to the band.
fn taps(rate: f32) -> Vec<Complex> {
    let length = ((FILTER_SECONDS * rate) as usize).next_multiple_of(LANES);
    let tap = |(index, weight): (usize, f32)| {
        let time = (index as f32 + 0.5 - length as f32 / 2.0) / rate;
        let sinc = 2.0 * (TAU * HALF_WIDTH_HZ * time).sin() / (TAU * time * rate);
        Complex::from_polar(weight * sinc, -TAU * CENTRE_HZ * time)
    };
    let taps: Vec<_> = hann(length).enumerate().map(tap).collect();
    // Taps that add up to 0 pass no DC offset at all.
    let leak = taps.iter().sum::<Complex>() / hann(length).sum::<f32>();
    taps.iter()
        .zip(hann(length))
        .map(|(tap, weight)| tap - leak * weight)
        .collect()
}

fn dot(samples: &[f32], taps: &[f32]) -> f32 {
    let mut sums = [0.0; LANES];
    for (samples, taps) in samples
        .as_chunks::<LANES>()
        .0
        .iter()
        .zip(taps.as_chunks::<LANES>().0)
    {
        for lane in 0..LANES {
            sums[lane] += samples[lane] * taps[lane];
        }
    }
    sums.iter().sum()
}
