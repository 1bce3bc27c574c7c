//! Finds the frames. The gaps between them vary, so each is looked for anew.

use std::ops::RangeInclusive;
use std::time::Duration;

use super::fit::{Fit, GUARD_BITS, space_amplitude};
use super::foreign_signal::UnframedDetector;
use super::levels::{Level, Levels};
use super::mixer::Tones;
use super::{Frame, magnitude};
use crate::format::{CYCLES_PER_BIT as BIT, FRAME_BITS};

// A search looks at a stretch of cycles: the guard, the possible starts, and a frame after them.
const GUARD: usize = GUARD_BITS * BIT;
const STARTS: usize = 5 * BIT;
const STRETCH: usize = GUARD + STARTS + FRAME_BITS * BIT;
/// From one frame's start to the earliest start of the next.
const MIN_SPACING: usize = 8 * BIT;
/// The spacings of the real machine and of other tools.
const USUAL_SPACING: RangeInclusive<usize> = 9 * BIT - 1..=11 * BIT;
/// The penalty of an unusual spacing, or of a sudden change in the tilt.
const UNUSUAL_PENALTY: f32 = 5.0;
/// The evidence that a frame needs to start a burst, and to continue one.
const MIN_FIRST_EVIDENCE: f32 = 6.0;
const MIN_NEXT_EVIDENCE: f32 = -3.0;
/// Below the first signal-to-noise ratio a tone is not heard; above the second it is certain.
const FAINT_SNR: f32 = 3.0;
const STRONG_SNR: f32 = 12.0;
/// From a weak 0 tone to a 1 tone that is 26 dB down.
const TILTS: RangeInclusive<f32> = 0.2..=20.0;
/// The tilt is a mean over about this many frames.
const TILT_FRAMES: f32 = 8.0;

/// The amplitude of the 0 tone over that of the 1 tone, which dull treble raises.
#[derive(Clone, Copy)]
struct Tilt {
    ratio: f32,
    /// How many frames it was measured on.
    frames: f32,
}

/// The likeliest frame in a stretch.
struct Candidate {
    start: usize,
    nibble: u8,
    evidence: f32,
    /// For each nibble, the evidence at the start that suits it best, so that doubt about the
    /// start shows as doubt about the nibble.
    rivals: [f32; 16],
}

pub struct Framer {
    /// What waits to be searched.
    pub tones: Vec<Tones>,
    pub unframed: UnframedDetector,
    /// The cycles that came before `tones`.
    clock: u64,
    unheard: u64,
    /// The clock after the last frame or unheard bit.
    idle_since: u64,
    levels: Levels,
    tilt: Tilt,
    after_frame: bool,
}

impl Framer {
    pub fn new() -> Self {
        Self {
            tones: Vec::new(),
            unframed: UnframedDetector::default(),
            clock: 0,
            unheard: 0,
            idle_since: 0,
            levels: Levels::default(),
            tilt: Tilt {
                ratio: 1.0,
                frames: 1.0,
            },
            after_frame: false,
        }
    }

    pub fn find(&mut self) -> Vec<Frame> {
        let mut frames = Vec::new();
        let mut tones = std::mem::take(&mut self.tones);
        let mut done = 0;
        while let Some(stretch) = tones.get(done..done + STRETCH) {
            let unheard = self.unheard;
            let frame = self.search(stretch);
            let next = frame.map_or(self.clock + BIT as u64, |frame| {
                frame.clock + (MIN_SPACING - GUARD) as u64
            });
            if frame.is_some() || self.unheard > unheard {
                self.idle_since = next;
            }
            done += (next - self.clock) as usize;
            (self.clock, self.after_frame) = (next, frame.is_some());
            frames.extend(frame);
        }
        tones.drain(..done);
        self.tones = tones;
        frames
    }

    fn search(&mut self, stretch: &[Tones]) -> Option<Frame> {
        self.levels
            .add_idle(stretch[GUARD - 2 * BIT], stretch[GUARD - BIT]);
        let mark = self.levels.mark(stretch);
        let carried = self.after_frame && self.space(mark, self.tilt).snr() > STRONG_SNR;
        if mark.snr() < FAINT_SNR && !carried {
            self.unheard += BIT as u64;
            return None;
        }
        let tilt = if self.after_frame {
            self.tilt
        } else {
            self.opening_tilt(stretch, mark)?
        };
        let fit = Fit::new(
            stretch,
            mark,
            self.space(mark, tilt),
            self.levels.max_residual(),
        );
        let Candidate {
            start,
            nibble,
            evidence,
            rivals,
        } = self.likeliest(&fit);
        let trust = fit.trust(start);
        let at = Duration::from_secs_f64(stretch[start].seconds);

        let needed = match self.after_frame {
            true if mark.snr() > FAINT_SNR => MIN_NEXT_EVIDENCE,
            _ if tilt.frames == 0.0 => MIN_FIRST_EVIDENCE + UNUSUAL_PENALTY,
            _ => MIN_FIRST_EVIDENCE,
        };
        // A first frame that is late in the stretch may really start beyond it.
        let early = start < GUARD + STARTS - 2 * BIT;
        if evidence < needed || !(self.after_frame || early) {
            return None;
        }
        if !self.after_frame {
            self.unframed.add_zero(at);
        }
        let can_begin = fit.ends_idle(start) && evidence * trust > needed;
        if fit.has_dropout(start) || !(self.after_frame || can_begin) {
            self.unheard += BIT as u64;
            return None;
        }

        let heard = space_amplitude(stretch, start, nibble) / mark.amplitude;
        let frames = (tilt.frames + 1.0).min(TILT_FRAMES);
        let ratio = tilt.ratio + (heard - tilt.ratio) * trust / frames;
        self.tilt = Tilt {
            ratio: ratio.clamp(*TILTS.start(), *TILTS.end()),
            frames,
        };
        Some(Frame {
            nibble,
            costs: rivals.map(|rival| evidence - rival),
            trust,
            follows: self.after_frame,
            at,
            clock: self.clock + start as u64,
            unheard: self.unheard,
            idle_before: self.clock - self.idle_since,
        })
    }

    fn space(&self, mark: Level, tilt: Tilt) -> Level {
        self.levels.space(tilt.ratio * mark.amplitude)
    }

    fn likeliest(&self, fit: &Fit) -> Candidate {
        let mut best = Candidate {
            start: GUARD,
            nibble: 0,
            evidence: f32::MIN,
            rivals: [f32::MIN; 16],
        };
        for start in GUARD..GUARD + STARTS {
            let usual = !self.after_frame || USUAL_SPACING.contains(&(start - GUARD + MIN_SPACING));
            let penalty = if usual { 0.0 } else { UNUSUAL_PENALTY };
            for (nibble, evidence) in
                (0..).zip(fit.nibbles(start).map(|evidence| evidence - penalty))
            {
                let rival = &mut best.rivals[usize::from(nibble)];
                *rival = rival.max(evidence);
                if evidence > best.evidence {
                    (best.start, best.nibble, best.evidence) = (start, nibble, evidence);
                }
            }
        }
        best
    }

    /// If the idle tone gives way to a 0 early in `stretch`, the tilt to expect from there on.
    fn opening_tilt(&self, stretch: &[Tones], mark: Level) -> Option<Tilt> {
        let least = self.levels.space(TILTS.start() * mark.amplitude);
        let is_zero = |bit: &Tones| {
            bit.mark.norm_sqr() < 0.6 * mark.amplitude.powi(2)
                && bit.space.norm_sqr() > (FAINT_SNR * least.hiss).max(least.amplitude.powi(2))
        };
        stretch[GUARD + BIT..][..BIT]
            .iter()
            .find(|bit| is_zero(bit))?;
        let loudest = stretch[GUARD..]
            .iter()
            .map(|bit| magnitude(bit.space))
            .fold(0.0, f32::max);
        let ratio = (loudest / mark.amplitude).min(*TILTS.end());
        // One measure is rough, so it counts only where the sound has plainly changed.
        let as_before = (0.7..1.6).contains(&(ratio / self.tilt.ratio));
        Some(if as_before {
            self.tilt
        } else {
            Tilt { ratio, frames: 0.0 }
        })
    }
}
