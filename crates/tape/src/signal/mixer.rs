//! Measures the two tones against an oscillator that follows the tape's speed.

use std::f32::consts::TAU;
use std::time::Duration;

use super::{Complex, magnitude};
use crate::format::{CYCLES_PER_BIT, MARK_HZ};

/// The strength and phase of both tones over the length of one bit. There is one for every cycle,
/// since a bit can start at any. Both are 0 where the tape has no signal.
#[derive(Clone, Copy, Default)]
pub struct Tones {
    /// The tone of a 1.
    pub mark: Complex,
    /// The tone of a 0.
    pub space: Complex,
    /// The power of all that is in the band, on the scale of a tone's.
    pub power: f32,
    /// The time on the tape.
    pub seconds: f64,
}

impl Tones {
    /// The power that neither tone explains.
    pub fn residual(self) -> f32 {
        self.power - self.mark.norm_sqr() - self.space.norm_sqr()
    }

    pub fn amplified(self, gain: f32) -> Self {
        Self {
            mark: self.mark * gain,
            space: self.space * gain,
            power: self.power * gain * gain,
            ..self
        }
    }
}

pub struct Mixer {
    rate: f64,
    values_done: u64,
    pitch: f32,
    /// Turns at the 0 tone's pitch; its square turns at the 1 tone's.
    oscillator: Complex,
    /// The sums over each of the last cycles; the last is still being filled.
    cycles: [Tones; CYCLES_PER_BIT],
    filled: f32,
}

impl Mixer {
    pub fn new(rate: f64) -> Self {
        Self {
            rate,
            values_done: 0,
            pitch: MARK_HZ as f32,
            oscillator: Complex::ONE,
            cycles: Default::default(),
            filled: 0.0,
        }
    }

    pub fn time(&self) -> Duration {
        Duration::from_secs_f64(self.seconds())
    }

    /// With no `pitch`, the values count as silence and the clock runs on as it was.
    pub fn mix(&mut self, values: &[Complex], pitch: Option<f32>, out: &mut Vec<Tones>) {
        self.pitch = pitch.unwrap_or(self.pitch);
        let gain = if pitch.is_some() { 1.0 } else { 0.0 };
        let cycles_per_value = self.pitch / self.rate as f32;
        let turn = Complex::cis(-TAU * cycles_per_value / 2.0);
        self.oscillator /= magnitude(self.oscillator);
        for value in values {
            self.oscillator *= turn;
            let space = value * self.oscillator * gain;
            let mark = space * self.oscillator;
            // A value that straddles two cycles is shared between them.
            let share = cycles_per_value.min(1.0 - self.filled);
            self.add(mark, space, share);
            if share < cycles_per_value {
                out.push(self.next_cycle());
                self.add(mark, space, cycles_per_value - share);
            }
            self.values_done += 1;
        }
    }

    fn add(&mut self, mark: Complex, space: Complex, share: f32) {
        let cycle = &mut self.cycles[CYCLES_PER_BIT - 1];
        cycle.mark += mark * share;
        cycle.space += space * share;
        cycle.power += mark.norm_sqr() * share * CYCLES_PER_BIT as f32;
        self.filled += share;
    }

    /// Gives the bit that the finished cycle completes.
    fn next_cycle(&mut self) -> Tones {
        let bit = Tones {
            mark: self.cycles.iter().map(|cycle| cycle.mark).sum(),
            space: self.cycles.iter().map(|cycle| cycle.space).sum(),
            power: self.cycles.iter().map(|cycle| cycle.power).sum(),
            seconds: self.cycles[0].seconds,
        };
        self.cycles.copy_within(1.., 0);
        self.cycles[CYCLES_PER_BIT - 1] = Tones {
            seconds: self.seconds(),
            ..Tones::default()
        };
        self.filled = 0.0;
        bit
    }

    fn seconds(&self) -> f64 {
        self.values_done as f64 / self.rate
    }
}
