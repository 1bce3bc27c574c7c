//! How well a frame fits the sound. Evidence is a natural logarithm of odds, under Gaussian hiss.
//!
//! Both tones keep their phase through a frame, and using that spares most errors in loud hiss.
//! A bit out of phase still counts, at a penalty, since flutter and other tools make such bits.

use super::levels::Level;
use super::mixer::Tones;
use super::{Complex, magnitude};
use crate::format::{CYCLES_PER_BIT, FRAME_BITS, frame_bit};

/// The idle bits that come before every frame.
pub const GUARD_BITS: usize = 4;
/// The penalty of not knowing a tone's phase.
const UNKNOWN_PHASE_PENALTY: f32 = 2.5;
/// The penalty of a bit that is out of phase with its neighbours.
const OUT_OF_PHASE_PENALTY: f32 = 7.0;
/// A dropout takes both tones, so the evidence against one exceeds that against the other by at
/// most this.
const MAX_IMBALANCE: f32 = 8.0;
/// Evidence below this rules a thing out.
const RULED_OUT: f32 = -14.0;
/// Hiss alone moves about one bit in a thousand this far from both tones.
const USUAL_MISFIT: f32 = 8.0;

/// At a bit's edges some of the 0 tone leaks into the measure of the 1 tone. That matters where
/// the treble is dull.
const USUAL_LEAK: f32 = 0.07;
/// The share of a clean bit's power that its edges and overtones put outside the tones.
const USUAL_RESIDUAL: f32 = 0.2;

/// A stretch of sound, weighed against the levels that are expected in it.
pub struct Fit {
    /// Evened out in level, and with only the residual that hiss does not account for.
    tones: Vec<Tones>,
    mark: Level,
    space: Level,
    /// For the bit at each cycle, the evidence that it has the 1 tone.
    ones: Vec<f32>,
    /// Likewise for the 0 tone, in any phase.
    zeros: Vec<f32>,
}

impl Fit {
    pub fn new(tones: &[Tones], mark: Level, space: Level, max_residual: f32) -> Self {
        // Where the hiss and the leak allow it, quick fades are evened out bit by bit.
        let leak = USUAL_LEAK * space.amplitude;
        let max_gain = mark
            .max_gain
            .min(space.max_gain)
            .min(0.4 * mark.amplitude / leak)
            .max(1.0);
        let even = |bit: &Tones| {
            let level =
                magnitude(bit.mark) / mark.amplitude + magnitude(bit.space) / space.amplitude;
            let power = bit.power * (1.0 - USUAL_RESIDUAL) - max_residual;
            Tones { power, ..*bit }.amplified(level.recip().clamp(max_gain.recip(), max_gain))
        };
        let mark = Level {
            hiss: mark.hiss.max(leak * leak),
            ..mark
        };
        let tones: Vec<Tones> = tones.iter().map(even).collect();

        let total: Complex = tones.iter().map(|bit| bit.mark).sum();
        let phase = total.conj() / magnitude(total).max(f32::MIN_POSITIVE);
        let alone = |level: Level, other: Level, tone| {
            (evidence(level, magnitude(tone), 1) - OUT_OF_PHASE_PENALTY)
                .max(-other.snr() - MAX_IMBALANCE)
        };
        let one = |bit: &Tones| {
            evidence(mark, (bit.mark * phase).re, 1).max(alone(mark, space, bit.mark))
        };
        Self {
            ones: tones.iter().map(one).collect(),
            zeros: tones
                .iter()
                .map(|bit| alone(space, mark, bit.space))
                .collect(),
            tones,
            mark,
            space,
        }
    }

    /// For each nibble, the evidence that its frame begins at cycle `start`, against idle tape.
    pub fn nibbles(&self, start: usize) -> [f32; 16] {
        // For each set of data bits that are 0: the summed 0 tone, and evidence for 0s and for 1s.
        let bit = |at: usize| (self.tones[at].space, self.zeros[at], self.ones[at]);
        let mut sums = [bit(start); 16];
        for set in 1..16_usize {
            let (tone, zero, one) =
                bit(start + (set.trailing_zeros() as usize + 1) * CYCLES_PER_BIT);
            let rest = sums[set & (set - 1)];
            sums[set] = (rest.0 + tone, rest.1 + zero, rest.2 + one);
        }
        std::array::from_fn(|nibble| {
            let set = nibble ^ 0xF;
            let (tone, zeros, ones) = sums[set];
            let in_phase = evidence(self.space, magnitude(tone), set.count_ones() + 1);
            (in_phase - UNKNOWN_PHASE_PENALTY).max(zeros) - ones
        })
    }

    /// Whether `start` can be where idle tape ends: 1s come before it, and a 0 at it.
    pub fn ends_idle(&self, start: usize) -> bool {
        let idle = |at: usize| self.ones[at] - self.zeros[at].max(0.0) > RULED_OUT;
        let zero = evidence(self.space, magnitude(self.tones[start].space), 1) - self.ones[start];
        zero > -UNKNOWN_PHASE_PENALTY && guard_and_frame(start).take(GUARD_BITS).all(idle)
    }

    /// Whether a bit in or before the frame has neither tone. The real start may have been there.
    pub fn has_dropout(&self, start: usize) -> bool {
        let lacks = |level, tone| evidence(level, magnitude(tone), 1) < RULED_OUT;
        let mut bits = guard_and_frame(start).map(|at| self.tones[at]);
        bits.any(|bit| lacks(self.mark, bit.mark) && lacks(self.space, bit.space))
    }

    /// From 0 to 1, how far the evidence holds. A click or a fade is not hiss, and lowers it.
    pub fn trust(&self, start: usize) -> f32 {
        let distance =
            |mark: f32, space: f32| mark * mark / self.mark.hiss + space * space / self.space.hiss;
        let misfit = |at: usize| {
            let bit = self.tones[at];
            let (mark, space) = (magnitude(bit.mark), magnitude(bit.space));
            let as_one = distance(mark - self.mark.amplitude, space);
            let as_zero = distance(mark, space - self.space.amplitude);
            let click = bit.residual().max(0.0) / self.mark.hiss.max(self.space.hiss);
            click
                + if at < start {
                    as_one
                } else {
                    as_one.min(as_zero)
                }
        };
        (USUAL_MISFIT
            / guard_and_frame(start)
                .map(misfit)
                .fold(USUAL_MISFIT, f32::max))
        .powi(2)
    }
}

/// The mean amplitude of the 0 tone in the frame of `nibble` at `start`.
pub fn space_amplitude(tones: &[Tones], start: usize, nibble: u8) -> f32 {
    let zeros = (0..FRAME_BITS).filter(|&bit| !frame_bit(nibble, bit));
    let amplitudes = zeros.map(|bit| magnitude(tones[start + bit * CYCLES_PER_BIT].space));
    amplitudes.clone().sum::<f32>() / amplitudes.count() as f32
}

fn guard_and_frame(start: usize) -> impl Iterator<Item = usize> {
    (start - GUARD_BITS * CYCLES_PER_BIT..)
        .step_by(CYCLES_PER_BIT)
        .take(GUARD_BITS + FRAME_BITS)
}

/// The evidence that `bits` bits, whose amplitudes add up to `total`, all have a tone.
fn evidence(level: Level, total: f32, bits: u32) -> f32 {
    (2.0 * total - bits as f32 * level.amplitude) * level.amplitude / level.hiss
}
