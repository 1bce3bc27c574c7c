//! How well a frame fits the sound. Evidence is a natural logarithm of odds, under Gaussian hiss.
//!
//! Both tones keep their phase through a frame, and using that halves the errors many times over
//! in loud hiss. A bit out of phase still counts, at a price, as flutter and other tools make them.

use super::levels::Level;
use super::mixer::Tones;
use super::{Complex, magnitude};
use crate::format::{CYCLES_PER_BIT, FRAME_BITS};

/// The idle bits that come before every frame.
pub const GUARD_BITS: usize = 4;
/// The price of not knowing a tone's phase.
const UNKNOWN_PHASE: f32 = 2.5;
/// The price of a bit that is out of phase with its neighbours.
const OUT_OF_PHASE: f32 = 7.0;
/// The most that a tone's absence says, since a dropout can cause it too.
const ABSENT: f32 = -12.0;
/// Evidence below this rules out that a bit is as it should be.
const RULED_OUT: f32 = -10.0;
/// Hiss alone moves about one bit in a thousand this far from both tones.
const USUAL_MISFIT: f32 = 8.0;

/// A stretch of sound, weighed against the levels that are expected in it.
pub struct Fit<'a> {
    tones: &'a [Tones],
    mark: Level,
    space: Level,
    /// For the bit at each cycle, the evidence that it has the 1 tone.
    ones: Vec<f32>,
    /// Likewise for the 0 tone, in any phase.
    zeros: Vec<f32>,
}

impl<'a> Fit<'a> {
    pub fn new(tones: &'a [Tones], mark: Level, space: Level) -> Self {
        let total: Complex = tones.iter().map(|bit| bit.mark).sum();
        let phase = total.conj() / magnitude(total).max(f32::MIN_POSITIVE);
        let alone = |level, tone| (evidence(level, magnitude(tone), 1) - OUT_OF_PHASE).max(ABSENT);
        let one = |bit: &Tones| evidence(mark, (bit.mark * phase).re, 1).max(alone(mark, bit.mark));
        Self {
            tones,
            mark,
            space,
            ones: tones.iter().map(one).collect(),
            zeros: tones.iter().map(|bit| alone(space, bit.space)).collect(),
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
            (in_phase - UNKNOWN_PHASE).max(zeros) - ones
        })
    }

    /// Whether idle bits come before `start`, and none of the frame's bits has dropped out.
    pub fn is_whole(&self, start: usize) -> bool {
        let idle = |at: usize| self.ones[at] - self.zeros[at].max(0.0) > RULED_OUT;
        let heard = |at: usize| {
            let zero = evidence(self.space, magnitude(self.tones[at].space), 1);
            self.ones[at].max(zero) > RULED_OUT
        };
        (1..=GUARD_BITS).all(|back| idle(start - back * CYCLES_PER_BIT)) && bits(start).all(heard)
    }

    /// From 0 to 1, how far the evidence holds. A click or a fade is not hiss, and lowers it.
    pub fn trust(&self, start: usize) -> f32 {
        let misfit = |at: usize| {
            let (mark, space) = (
                magnitude(self.tones[at].mark),
                magnitude(self.tones[at].space),
            );
            let distance = |a: f32, b: f32| a * a / self.mark.hiss + b * b / self.space.hiss;
            distance(mark - self.mark.amplitude, space)
                .min(distance(mark, space - self.space.amplitude))
        };
        (USUAL_MISFIT / bits(start).map(misfit).fold(USUAL_MISFIT, f32::max)).powi(2)
    }

    /// The amplitude of the 0 tone over that of the 1 tone, in the frame at `start`.
    pub fn tilt(&self, start: usize, nibble: u8) -> f32 {
        let zeros = bits(start)
            .enumerate()
            .filter(|(bit, _)| (nibble << 1) >> bit & 1 == 0);
        let total: f32 = zeros.map(|(_, at)| magnitude(self.tones[at].space)).sum();
        total / (FRAME_BITS as u32 - nibble.count_ones()) as f32 / self.mark.amplitude
    }
}

fn bits(start: usize) -> impl Iterator<Item = usize> {
    (start..).step_by(CYCLES_PER_BIT).take(FRAME_BITS)
}

/// The evidence that `bits` bits, whose amplitudes add up to `total`, all have a tone.
fn evidence(level: Level, total: f32, bits: u32) -> f32 {
    (2.0 * total - bits as f32 * level.amplitude) * level.amplitude / level.hiss
}
