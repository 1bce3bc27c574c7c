//! Notices signals that give no frames, so that they are not taken for an empty tape.

use std::ops::Range;
use std::time::Duration;

use super::spectrum::{Peak, Spectrum};

const PC1500_HIGH_HZ: Range<f32> = 2300.0..2700.0;
const PC1500_LOW_HZ: Range<f32> = 1150.0..1350.0;
/// The windows that must show a lead, and then bits.
const WINDOWS: u32 = 12;
/// The searches that must find bits out of place. A dropout causes a handful.
const MIN_UNFRAMED_BITS: u32 = 100;
/// A break longer than this starts another signal.
const BREAK: Duration = Duration::from_millis(300);

/// Counts detections of a signal that come close together.
#[derive(Default)]
struct Streak {
    start: Duration,
    last: Duration,
    hits: u32,
}

impl Streak {
    /// Notes that the signal is there at `now`, which starts a new count after a break.
    fn extend_to(&mut self, now: Duration) {
        if now > self.last + BREAK {
            (self.start, self.hits) = (now, 0);
        }
        self.last = now;
    }

    /// Counts a hit. Gives the streak's start when that makes just `enough`.
    fn count(&mut self, enough: u32) -> Option<Duration> {
        self.hits = self.hits.saturating_add(1);
        (self.hits == enough).then_some(self.start)
    }
}

/// Recognises a lead of 2500 Hz, then bits of 2500 and 1250 Hz.
#[derive(Default)]
pub struct Pc1500Detector {
    streak: Streak,
    /// Where each such signal began.
    pub found: Vec<Duration>,
}

impl Pc1500Detector {
    /// Whether such a signal is going on. Its overtones could pass for our tones.
    pub fn is_playing(&self, now: Duration) -> bool {
        self.streak.hits >= 2 * WINDOWS && now < self.streak.last + BREAK / 4
    }

    /// Takes one window of one channel, in which `mark` is the PC-1211's 1 tone.
    pub fn add_window(&mut self, spectrum: &Spectrum, mark: Peak, now: Duration) {
        let high = spectrum.peak(PC1500_HIGH_HZ);
        if !high.is_tone() || high.power < 4.0 * mark.power {
            return;
        }
        self.streak.extend_to(now);
        let has_bits = (high.power / 50.0).max(2.0 * mark.power)..high.power * 50.0;
        // The first hits are windows of lead, and the rest windows of bits.
        let wants_bits = self.streak.hits >= WINDOWS;
        if has_bits.contains(&spectrum.peak(PC1500_LOW_HZ).power) == wants_bits {
            self.found.extend(self.streak.count(2 * WINDOWS));
        }
    }
}

/// Recognises our tones in frames that are not ours, such as ones with other gaps.
#[derive(Default)]
pub struct UnframedDetector {
    streak: Streak,
    /// Where each such signal began.
    pub found: Vec<Duration>,
}

impl UnframedDetector {
    /// Notes a 0 that does not continue a burst.
    pub fn add_zero(&mut self, now: Duration) {
        self.streak.extend_to(now);
        self.found.extend(self.streak.count(MIN_UNFRAMED_BITS));
    }
}
