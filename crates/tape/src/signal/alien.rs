//! Notices signals that give no frames, so that they are not taken for an empty tape.

use std::ops::Range;
use std::time::Duration;

use super::spectrum::{Peak, Spectrum};

const PC1500_HIGH_HZ: Range<f32> = 2300.0..2700.0;
const PC1500_LOW_HZ: Range<f32> = 1150.0..1350.0;
/// The windows that must show a lead, and then bits.
const WINDOWS: u32 = 12;
/// The searches that must find bits out of place. A dropout causes a handful.
const STRAYS: u32 = 100;
/// A break longer than this starts another signal.
const BREAK: Duration = Duration::from_millis(300);

/// Counts signs of a signal that come close together.
#[derive(Default)]
struct Run {
    start: Duration,
    last: Duration,
    signs: u32,
}

impl Run {
    /// Notes that the signal is there at `now`, which starts a new count after a break.
    fn go_on(&mut self, now: Duration) {
        if now > self.last + BREAK {
            (self.start, self.signs) = (now, 0);
        }
        self.last = now;
    }

    /// Counts a sign. Gives the run's start when that makes just `enough`.
    fn count(&mut self, enough: u32) -> Option<Duration> {
        self.signs = self.signs.saturating_add(1);
        (self.signs == enough).then_some(self.start)
    }
}

/// Recognises a lead of 2500 Hz, then bits of 2500 and 1250 Hz.
#[derive(Default)]
pub struct Pc1500Detector {
    run: Run,
    /// Where each such signal began.
    pub found: Vec<Duration>,
}

impl Pc1500Detector {
    /// Whether such a signal is going on. Its overtones could pass for our tones.
    pub fn is_playing(&self, now: Duration) -> bool {
        self.run.signs >= 2 * WINDOWS && now < self.run.last + BREAK / 4
    }

    /// Takes one window of one channel, in which `mark` is the PC-1211's 1 tone.
    pub fn listen(&mut self, spectrum: &Spectrum, mark: Peak, now: Duration) {
        let high = spectrum.peak(PC1500_HIGH_HZ);
        if !high.is_tone() || high.power < 4.0 * mark.power {
            return;
        }
        self.run.go_on(now);
        let has_bits = (high.power / 50.0).max(2.0 * mark.power)..high.power * 50.0;
        // The first signs are windows of lead, and the rest windows of bits.
        let wants_bits = self.run.signs >= WINDOWS;
        if has_bits.contains(&spectrum.peak(PC1500_LOW_HZ).power) == wants_bits {
            self.found.extend(self.run.count(2 * WINDOWS));
        }
    }
}

/// Recognises our tones in frames that are not ours, such as ones with other gaps.
#[derive(Default)]
pub struct StrayDetector {
    run: Run,
    /// Where each such signal began.
    pub found: Vec<Duration>,
}

impl StrayDetector {
    /// Notes a 0 that does not continue a burst.
    pub fn hear(&mut self, now: Duration) {
        self.run.go_on(now);
        self.found.extend(self.run.count(STRAYS));
    }
}
