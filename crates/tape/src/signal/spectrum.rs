//! The tones in a short stretch of sound.

use std::ops::Range;
use std::sync::Arc;

use rustfft::algorithm::Radix4;
use rustfft::{Fft, FftDirection};

use super::{Complex, hann, median};

const BINS: usize = 512;
/// Below any real signal; it keeps digital silence from looking like a tone.
const MIN_POWER: f32 = 1e-10;

pub struct Spectrum {
    fft: Arc<dyn Fft<f32>>,
    window: Vec<f32>,
    bin_hz: f32,
    bins: Vec<Complex>,
    scratch: Vec<Complex>,
}

/// The strongest tone in a range of frequencies.
#[derive(Clone, Copy)]
pub struct Peak {
    pub hz: f32,
    pub power: f32,
    /// Its power over that of the range's median.
    pub prominence: f32,
}

impl Peak {
    /// Hiss alone passes for a tone in about one window of a hundred.
    pub fn is_tone(self) -> bool {
        self.prominence > 12.0
    }
}

impl Spectrum {
    /// For stretches of `length` values, at most 512, at `rate` a second.
    pub fn new(rate: f64, length: usize) -> Self {
        let fft = Radix4::new(BINS, FftDirection::Forward);
        Self {
            scratch: vec![Complex::ZERO; fft.get_inplace_scratch_len()],
            fft: Arc::new(fft),
            window: hann(length).collect(),
            bin_hz: rate as f32 / BINS as f32,
            bins: Vec::new(),
        }
    }

    /// Takes the spectrum of the start of `values`.
    pub fn analyse(&mut self, values: &[Complex]) {
        self.bins.clear();
        self.bins.extend(
            values
                .iter()
                .zip(&self.window)
                .map(|(value, weight)| value * weight),
        );
        self.bins.resize(BINS, Complex::ZERO);
        self.fft
            .process_with_scratch(&mut self.bins, &mut self.scratch);
    }

    pub fn peak(&self, hz: Range<f32>) -> Peak {
        let power = |bin: usize| self.bins[bin].norm_sqr() + MIN_POWER;
        let range = (hz.start / self.bin_hz) as usize..(hz.end / self.bin_hz) as usize;
        let mut powers: Vec<f32> = range.clone().map(power).collect();
        let top = range
            .max_by(|&a, &b| power(a).total_cmp(&power(b)))
            .unwrap_or(1);
        // The top of a parabola through three bins is far more exact than the middle one.
        let [below, at, above] = [top - 1, top, top + 1].map(|bin| power(bin).ln());
        let offset = 0.5 * (above - below) / (2.0 * at - above - below).max(f32::EPSILON);
        Peak {
            hz: (top as f32 + offset.clamp(-0.5, 0.5)) * self.bin_hz,
            power: power(top),
            prominence: power(top) / median(&mut powers),
        }
    }
}
