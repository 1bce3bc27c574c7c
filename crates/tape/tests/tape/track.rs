//! Sound, and what tapes and recorders do to it.

use std::f64::consts::TAU;
use std::io::Cursor;
use std::ops::Range;

use hound::{SampleFormat, WavSpec, WavWriter};
use pc1211_tape::{File, sound};

#[derive(Clone)]
pub struct Track {
    pub rate: u32,
    pub samples: Vec<f32>,
}

impl Track {
    /// At a quarter of full level, which leaves room for wear.
    pub fn of(file: &File, rate: u32) -> Self {
        Self {
            rate,
            samples: sound(file, rate).collect(),
        }
        .gain(-12.0)
    }

    /// As played at `speed`, which wow and flutter change by `depth` at `hz`.
    pub fn played(file: &File, rate: u32, speed: f64, wobbles: &[(f64, f64)]) -> Self {
        // The master is the writer's sound for this rate, made smooth enough to interpolate.
        const FINER: u32 = 4;
        let master = Self::of(file, rate * FINER)
            .dull(f64::from(rate) / 2.0)
            .samples;
        let (mut samples, mut place) = (Vec::new(), 0.0_f64);
        while let Some(&[before, after]) = master.get(place as usize..place as usize + 2) {
            samples.push(before + (after - before) * place.fract() as f32);
            let time = samples.len() as f64 / f64::from(rate);
            let wobble: f64 = wobbles
                .iter()
                .map(|(depth, hz)| depth * (TAU * hz * time).sin())
                .sum();
            place += f64::from(FINER) * (speed + wobble);
        }
        Self { rate, samples }
    }

    pub fn silence(rate: u32, seconds: f64) -> Self {
        Self {
            rate,
            samples: vec![0.0; (seconds * f64::from(rate)) as usize],
        }
    }

    pub fn then(mut self, next: Self) -> Self {
        self.samples.extend(next.samples);
        self
    }

    /// Changes each sample, given its time in seconds.
    pub fn map(mut self, mut change: impl FnMut(f64, f64) -> f64) -> Self {
        for (index, sample) in self.samples.iter_mut().enumerate() {
            *sample = change(index as f64 / f64::from(self.rate), f64::from(*sample)) as f32;
        }
        self
    }

    pub fn gain(self, decibels: f64) -> Self {
        let factor = 10_f64.powf(decibels / 20.0);
        self.map(|_, sample| sample * factor)
    }

    /// Lets the level swing by `depth` of itself, `hz` times a second.
    pub fn waver(self, depth: f64, hz: f64) -> Self {
        self.map(|time, sample| sample * (1.0 + depth * (TAU * hz * time).sin()))
    }

    /// Takes 12 dB an octave off what lies above `hz`.
    pub fn dull(self, hz: f64) -> Self {
        let pull = 1.0 - (-TAU * hz / f64::from(self.rate)).exp();
        let (mut once, mut twice) = (0.0, 0.0);
        self.map(|_, sample| {
            once += pull * (sample - once);
            twice += pull * (once - twice);
            twice
        })
    }

    /// Adds white Gaussian hiss whose power is `decibels` over the track's.
    pub fn hiss(self, decibels: f64, seed: u64) -> Self {
        let energy: f64 = self
            .samples
            .iter()
            .map(|&sample| f64::from(sample).powi(2))
            .sum();
        let level = (energy / self.samples.len() as f64).sqrt() * 10_f64.powf(decibels / 20.0);
        self.hiss_at(level, seed)
    }

    pub fn hiss_at(self, level: f64, seed: u64) -> Self {
        let mut random = fastrand::Rng::with_seed(seed);
        self.map(|_, sample| {
            let radius = (-2.0 * (1.0 - random.f64()).ln()).sqrt();
            sample + level * radius * (TAU * random.f64()).cos()
        })
    }

    pub fn drop_out(self, seconds: Range<f64>) -> Self {
        self.map(|time, sample| if seconds.contains(&time) { 0.0 } else { sample })
    }

    /// Leaves only what lies within `seconds`.
    pub fn cut(mut self, seconds: Range<f64>) -> Self {
        let index = |time: f64| ((time * f64::from(self.rate)) as usize).min(self.samples.len());
        self.samples = self.samples[index(seconds.start)..index(seconds.end)].to_vec();
        self
    }

    /// As a 16-bit mono WAV file.
    pub fn wav(&self) -> Vec<u8> {
        wav_in(&[self], 16, SampleFormat::Int)
    }
}

/// The sample sizes that are read and appended to.
pub const FORMATS: [(u16, SampleFormat); 5] = [
    (8, SampleFormat::Int),
    (16, SampleFormat::Int),
    (24, SampleFormat::Int),
    (32, SampleFormat::Int),
    (32, SampleFormat::Float),
];

pub fn wav_in(channels: &[&Track], bits_per_sample: u16, sample_format: SampleFormat) -> Vec<u8> {
    let sample_rate = channels[0].rate;
    let spec = WavSpec {
        channels: channels.len() as u16,
        sample_rate,
        bits_per_sample,
        sample_format,
    };
    let full_level = f64::from(i32::MAX >> (32 - bits_per_sample));
    let mut wav = Cursor::new(Vec::new());
    let mut writer = WavWriter::new(&mut wav, spec).unwrap();
    for index in 0..channels[0].samples.len() {
        for sample in channels.iter().map(|channel| channel.samples[index]) {
            let whole = (f64::from(sample.clamp(-1.0, 1.0)) * full_level).round() as i32;
            match sample_format {
                SampleFormat::Int => writer.write_sample(whole).unwrap(),
                SampleFormat::Float => writer.write_sample(sample).unwrap(),
            }
        }
    }
    writer.finalize().unwrap();
    wav.into_inner()
}
