//! Decides what a few frames say.
//!
//! The sum is weak: two wrong bits often cancel. So a matching sum is not enough; every other
//! reading that matches must be far less likely. The sum may also settle a faint bit.
//! A cost is the logarithm of the odds against a reading.

use super::Cause;
use crate::signal::Frame;

/// A reading that costs more than this contradicts what was plainly heard.
const MAX_COST: f32 = 15.0;
/// How much more every rival must cost: odds of a thousand to one.
const MARGIN: f32 = 7.0;
/// The most readings that are followed at once.
const BEAM_WIDTH: usize = 512;

pub struct Reading {
    /// The best guess.
    pub bytes: Vec<u8>,
    /// Why the guess cannot be trusted, if it cannot.
    pub fault: Option<Cause>,
}

impl Reading {
    /// The likeliest reading of `frames`, at most 16 bytes, that is `valid`.
    pub fn of(frames: &[Frame], valid: impl Fn(&[u8]) -> bool) -> Self {
        let (readings, cutoff) = likely_readings(frames);
        let bytes = |nibbles: u128| nibbles.to_be_bytes()[16 - frames.len() / 2..].to_vec();
        let readings = readings
            .into_iter()
            .map(|(cost, nibbles)| (cost, bytes(nibbles)));
        let mut readings = readings.filter(|(_, bytes)| valid(bytes));
        match readings.next() {
            Some((cost, bytes)) if cost <= MAX_COST => {
                let rival_cost = readings.next().map_or(cutoff, |(cost, _)| cost);
                // A sum that was used to restore a destroyed frame cannot also check the rest.
                let is_clear = rival_cost >= cost + MARGIN && full_cost(frames, &bytes) <= MAX_COST;
                Self {
                    bytes,
                    fault: (!is_clear).then_some(Cause::Unclear),
                }
            }
            _ => Self {
                bytes: guess(frames),
                fault: Some(Cause::Sum),
            },
        }
    }

    pub fn sure(self) -> Option<Vec<u8>> {
        self.fault.is_none().then_some(self.bytes)
    }
}

/// The bytes of the best guess for each frame.
pub fn guess(frames: &[Frame]) -> Vec<u8> {
    frames
        .chunks_exact(2)
        .map(|pair| pair[0].nibble << 4 | pair[1].nibble)
        .collect()
}

/// The cost of reading `frames` as `bytes`, if every frame is trusted.
pub fn full_cost(frames: &[Frame], bytes: &[u8]) -> f32 {
    let nibbles = bytes.iter().flat_map(|byte| [byte >> 4, byte & 0xF]);
    frames
        .iter()
        .zip(nibbles)
        .map(|(frame, nibble)| frame.costs[usize::from(nibble)])
        .sum()
}

/// A beam search. Gives costs and nibbles, the cheapest first, and the cost below which the list
/// is complete.
fn likely_readings(frames: &[Frame]) -> (Vec<(f32, u128)>, f32) {
    let mut cutoff = MAX_COST + MARGIN;
    let mut readings = vec![(0.0, 0)];
    for frame in frames {
        let extend = |&(cost, nibbles): &(f32, u128)| {
            (0..)
                .zip(frame.costs)
                .map(move |(nibble, more)| (cost + more * frame.trust, nibbles << 4 | nibble))
        };
        readings = readings
            .iter()
            .flat_map(extend)
            .filter(|(cost, _)| *cost < cutoff)
            .collect();
        readings.sort_by(|a, b| a.0.total_cmp(&b.0));
        cutoff = readings
            .get(BEAM_WIDTH)
            .map_or(cutoff, |first_dropped| first_dropped.0);
        readings.truncate(BEAM_WIDTH);
    }
    (readings, cutoff)
}
