//! Finds the frames. The gaps between them vary, so each is looked for anew.

use std::ops::RangeInclusive;
use std::time::Duration;

use super::fit::{Fit, GUARD_BITS};
use super::levels::{Level, Levels};
use super::magnitude;
use super::mixer::Tones;
use crate::format::{CYCLES_PER_BIT as BIT, FRAME_BITS};

// A search looks at a stretch of cycles: the guard, the possible starts, and a frame after them.
const GUARD: usize = GUARD_BITS * BIT;
const STARTS: usize = 5 * BIT;
const STRETCH: usize = GUARD + STARTS + FRAME_BITS * BIT;
/// From one frame's start to the earliest start of the next.
const LEAST_SPACING: usize = 8 * BIT;
/// The spacings of the real machine and of other tools; others have a price.
const USUAL_SPACING: RangeInclusive<usize> = 9 * BIT - 1..=11 * BIT;
const UNUSUAL_SPACING: f32 = 5.0;
/// The evidence that a frame needs out of the blue, and straight after another.
const TO_BEGIN: f32 = 6.0;
const TO_GO_ON: f32 = -3.0;
/// From a machine's thin 0 tone to a 1 tone 26 dB down.
const TILTS: RangeInclusive<f32> = 0.2..=20.0;

/// One nibble, as it was heard.
#[derive(Clone, Copy)]
pub struct Frame {
    /// The best guess.
    pub nibble: u8,
    /// For each value, the logarithm of the odds against it, which is 0 for the best guess.
    pub costs: [f32; 16],
    /// Whether it came straight after another frame.
    pub follows: bool,
    pub at: Duration,
    /// Cycles since the tape's start.
    pub clock: u64,
    /// How many of those were neither idle tone nor frames.
    pub unheard: u64,
}

/// Frames that came straight after one another.
pub type Burst = Vec<Frame>;

pub struct Framer {
    /// What waits to be searched.
    pub tones: Vec<Tones>,
    /// The cycles that came before `tones`.
    clock: u64,
    unheard: u64,
    levels: Levels,
    /// The amplitude of the 0 tone over that of the 1 tone.
    tilt: f32,
    after_frame: bool,
}

impl Framer {
    pub fn new() -> Self {
        Self {
            tones: Vec::new(),
            clock: 0,
            unheard: 0,
            levels: Levels::default(),
            tilt: 1.0,
            after_frame: false,
        }
    }

    pub fn find(&mut self, frames: &mut Vec<Frame>) {
        let mut tones = std::mem::take(&mut self.tones);
        let mut done = 0;
        while let Some(stretch) = tones.get(done..done + STRETCH) {
            let found = self.search(stretch);
            self.after_frame = found.is_some();
            let step = found.map_or(BIT, |(start, _)| start + LEAST_SPACING - GUARD);
            frames.extend(found.map(|(_, frame)| frame));
            done += step;
            self.clock += step as u64;
        }
        tones.drain(..done);
        self.tones = tones;
    }

    /// The frame in `stretch`, and its start.
    fn search(&mut self, stretch: &[Tones]) -> Option<(usize, Frame)> {
        self.levels
            .hear_idle(stretch[GUARD - 2 * BIT], stretch[GUARD - BIT]);
        let Some(mark) = self.levels.mark(stretch) else {
            self.unheard += BIT as u64;
            return None;
        };
        let tilt = if self.after_frame {
            self.tilt
        } else {
            self.opening_tilt(stretch, mark)?
        };
        let fit = Fit::new(stretch, mark, self.levels.space(tilt * mark.amplitude));

        // Each nibble is tried at every start, so that doubt about the start shows in the costs.
        let mut evidence = [f32::MIN; 16];
        let (mut best, mut start, mut nibble) = (f32::MIN, GUARD, 0);
        for at in GUARD..GUARD + STARTS {
            let usual = !self.after_frame || USUAL_SPACING.contains(&(at - GUARD + LEAST_SPACING));
            let price = if usual { 0.0 } else { UNUSUAL_SPACING };
            for (value, found) in fit.nibbles(at).into_iter().enumerate() {
                evidence[value] = evidence[value].max(found - price);
                if found - price > best {
                    (best, start, nibble) = (found - price, at, value as u8);
                }
            }
        }
        // A frame late in the stretch may really start beyond it; a later search will see.
        let plain = best > TO_BEGIN && start < GUARD + STARTS - 2 * BIT;
        if !(plain || self.after_frame && best > TO_GO_ON) || !fit.is_whole(start) {
            self.unheard += if best > TO_BEGIN { BIT as u64 } else { 0 };
            return None;
        }
        let trust = fit.trust(start);
        let heard_tilt = fit.tilt(start, nibble).clamp(*TILTS.start(), *TILTS.end());
        self.tilt = tilt + (heard_tilt - tilt) * trust / 8.0;
        let frame = Frame {
            nibble,
            costs: evidence.map(|found| (best - found) * trust),
            follows: self.after_frame,
            at: Duration::from_secs_f64(stretch[start].seconds),
            clock: self.clock + start as u64,
            unheard: self.unheard,
        };
        Some((start, frame))
    }

    /// If the idle tone gives way to a 0 early in `stretch`, the tilt to expect from there on.
    fn opening_tilt(&self, stretch: &[Tones], mark: Level) -> Option<f32> {
        let least = self.levels.space(TILTS.start() * mark.amplitude);
        let is_zero = |bit: &Tones| {
            bit.mark.norm_sqr() < 0.6 * mark.amplitude.powi(2)
                && bit.space.norm_sqr() > (3.0 * least.hiss).max(least.amplitude.powi(2))
        };
        stretch[GUARD + BIT..][..BIT]
            .iter()
            .find(|bit| is_zero(bit))?;
        let loudest = stretch[GUARD..]
            .iter()
            .map(|bit| magnitude(bit.space))
            .fold(0.0, f32::max);
        let tilt = loudest / mark.amplitude;
        // One measure is rough, so it counts only where the sound has plainly changed.
        let as_before = (0.75..1.6).contains(&(tilt / self.tilt));
        Some(if as_before {
            self.tilt
        } else {
            tilt.min(*TILTS.end())
        })
    }
}
