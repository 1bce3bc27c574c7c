//! Recognises the PC-1500's signal: a lead of 2500 Hz, then bits of 2500 and 1250 Hz.

use std::ops::Range;
use std::time::Duration;

use super::spectrum::{Peak, Spectrum};

const HIGH_HZ: Range<f32> = 2300.0..2700.0;
const LOW_HZ: Range<f32> = 1150.0..1350.0;
/// A break longer than this starts another recording.
const BREAK: Duration = Duration::from_millis(300);
/// The windows that must show a lead, and then bits.
const WINDOWS: u32 = 12;

#[derive(Default)]
pub struct Pc1500Detector {
    start: Duration,
    last_heard: Duration,
    lead_windows: u32,
    bit_windows: u32,
    found: Option<Duration>,
}

impl Pc1500Detector {
    /// Takes one window of one channel, in which `mark` is the PC-1211's 1 tone.
    pub fn listen(&mut self, spectrum: &Spectrum, mark: Peak, now: Duration) {
        let high = spectrum.peak(HIGH_HZ);
        if high.prominence < 12.0 || high.power < 4.0 * mark.power {
            return;
        }
        if now > self.last_heard + BREAK {
            (self.start, self.lead_windows, self.bit_windows) = (now, 0, 0);
        }
        self.last_heard = now;
        let low = spectrum.peak(LOW_HZ);
        if low.power < high.power / 50.0 {
            self.lead_windows = self.lead_windows.saturating_add(1);
        } else if self.lead_windows >= WINDOWS && self.bit_windows < WINDOWS {
            self.bit_windows += 1;
            if self.bit_windows == WINDOWS {
                self.found.get_or_insert(self.start);
            }
        }
    }

    /// Where such a recording began, if one was heard since the last call.
    pub fn take(&mut self) -> Option<Duration> {
        self.found.take()
    }
}
