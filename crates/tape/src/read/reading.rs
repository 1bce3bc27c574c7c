//! Decides what a few frames say.
//!
//! The sum is weak: two wrong bits often cancel. So a matching sum is not enough; every other
//! reading that matches must be far less likely. In return, the sum may settle a faint bit.

use super::Cause;
use crate::signal::Frame;

/// A reading that costs more than this contradicts what was plainly heard.
const MOST_COST: f32 = 10.0;
/// How much more every rival must cost: odds of a thousand to one.
const MARGIN: f32 = 7.0;
/// The most readings that are followed at once.
const BEAM: usize = 512;

/// The bytes of the best guess for each frame.
pub fn guess(frames: &[Frame]) -> Vec<u8> {
    frames
        .chunks_exact(2)
        .map(|pair| pair[0].nibble << 4 | pair[1].nibble)
        .collect()
}

/// The one reading of `frames`, at most 16 bytes, that is likely and `valid`.
pub fn sure_reading(frames: &[Frame], valid: impl Fn(&[u8]) -> bool) -> Result<Vec<u8>, Cause> {
    // Every reading that costs less than `horizon` is among `readings`.
    let mut horizon = MOST_COST + MARGIN;
    let mut readings = vec![(0.0, 0_u128)];
    for frame in frames {
        let extend = |&(cost, nibbles): &(f32, u128)| {
            (0..)
                .zip(frame.costs)
                .map(move |(nibble, more)| (cost + more, nibbles << 4 | nibble))
        };
        readings = readings
            .iter()
            .flat_map(extend)
            .filter(|(cost, _)| *cost < horizon)
            .collect();
        readings.sort_by(|a, b| a.0.total_cmp(&b.0));
        horizon = readings
            .get(BEAM)
            .map_or(horizon, |first_dropped| first_dropped.0);
        readings.truncate(BEAM);
    }
    let bytes = |nibbles: u128| nibbles.to_be_bytes()[16 - frames.len() / 2..].to_vec();
    let mut valid = readings
        .into_iter()
        .map(|(cost, nibbles)| (cost, bytes(nibbles)))
        .filter(|(_, bytes)| valid(bytes));
    let (cost, best) = valid
        .next()
        .filter(|(cost, _)| *cost <= MOST_COST)
        .ok_or(Cause::Sum)?;
    let rival_cost = valid.next().map_or(horizon, |(cost, _)| cost);
    if rival_cost >= cost + MARGIN {
        Ok(best)
    } else {
        Err(Cause::Unclear)
    }
}
