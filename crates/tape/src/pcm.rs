//! What the demodulator needs of decoded sound, whatever file it comes from.

use std::ops::RangeInclusive;
use std::time::Duration;

const RATES: RangeInclusive<u32> = 11_000..=384_000;
const CHANNELS: RangeInclusive<usize> = 1..=8;
/// A float sample beyond this is a fault of the file. Some tools scale floats like 16-bit samples.
const MAX_LEVEL: f32 = 65_536.0;

/// The rate and the channels of a sound.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Spec {
    pub rate: u32,
    pub channels: usize,
}

impl Spec {
    /// Checks the limits. The error is the reason for refusing the file.
    pub fn new(rate: u32, channels: usize) -> Result<Self, String> {
        if !CHANNELS.contains(&channels) {
            let (min, max) = CHANNELS.into_inner();
            return Err(format!(
                "it has {channels} channels; {min} to {max} are read"
            ));
        }
        if !RATES.contains(&rate) {
            let (min, max) = RATES.into_inner();
            return Err(format!(
                "its sample rate is {rate} Hz; {min} to {max} Hz are read"
            ));
        }
        Ok(Self { rate, channels })
    }

    /// How long so many samples last, counting those of every channel.
    pub fn duration(self, samples: u64) -> Duration {
        Duration::from_secs(samples / self.channels as u64) / self.rate
    }
}

/// Silence in place of a float sample that is absurdly large or not a number.
pub fn sanitize(sample: f32) -> f32 {
    if sample.abs() <= MAX_LEVEL {
        sample
    } else {
        0.0
    }
}
