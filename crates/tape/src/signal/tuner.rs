//! Follows the tape's speed. Half or more of any stretch of a file is the 1 tone, in unbroken
//! phase, so that tone stands out in the spectrum under hiss that hides single bits.

use std::ops::Range;
use std::time::Duration;

use super::foreign_signal::Pc1500Detector;
use super::spectrum::{Peak, Spectrum};
use super::{Complex, median};

/// The 1 tone at up to 10% off speed.
const MARK_RANGE_HZ: Range<f32> = 3600.0..4400.0;
/// The pitch is found anew this often, which is fast enough for wow.
const HOP_SECONDS: f64 = 0.016;
const HOPS_PER_WINDOW: usize = 4;
/// The pitch is the median of this many windows.
const VOTES: usize = 5;
/// Another channel is chosen once the logarithm of its tone's prominence is this much higher.
const SWITCH_MARGIN: f32 = 1.0;

pub struct Tuner {
    /// For each channel, the values that wait to be tuned.
    pub channels: Vec<Vec<Complex>>,
    pub pc1500: Pc1500Detector,
    spectrum: Spectrum,
    rate: f64,
    hop: usize,
    hops_done: u64,
    /// For each channel, a running mean of the logarithm of the tone's prominence.
    prominence: Vec<f32>,
    /// One channel is listened to: a sum would cancel channels in opposite phase.
    chosen: usize,
    votes: [Option<f32>; VOTES],
}

impl Tuner {
    pub fn new(rate: f64, channels: usize) -> Self {
        let hop = (rate * HOP_SECONDS) as usize;
        Self {
            channels: vec![Vec::new(); channels],
            pc1500: Pc1500Detector::default(),
            spectrum: Spectrum::new(rate, hop * HOPS_PER_WINDOW),
            rate,
            hop,
            hops_done: 0,
            prominence: vec![0.0; channels],
            chosen: 0,
            votes: [None; VOTES],
        }
    }

    /// Emits the waiting values hop by hop, with the pitch of the 1 tone if it is there.
    pub fn tune(&mut self, mut emit: impl FnMut(&[Complex], Option<f32>)) {
        // With the window this far ahead, the middle vote is centred on the hop.
        let ahead = self.hop / 2;
        let mut start = 0;
        while start + ahead + self.hop * HOPS_PER_WINDOW <= self.channels[0].len() {
            let now = Duration::from_secs_f64(self.hops_done as f64 * self.hop as f64 / self.rate);
            let peak = self.find_tone(start + ahead, now);
            let is_ours = peak.is_tone() && !self.pc1500.is_playing(now);
            self.votes.rotate_left(1);
            self.votes[VOTES - 1] = is_ours.then_some(peak.hz);
            let mut votes: Vec<f32> = self.votes.iter().flatten().copied().collect();
            let pitch = (votes.len() >= VOTES / 2).then(|| median(&mut votes));
            emit(&self.channels[self.chosen][start..][..self.hop], pitch);
            start += self.hop;
            self.hops_done += 1;
        }
        for values in &mut self.channels {
            values.drain(..start);
        }
    }

    /// Chooses a channel, and gives its 1 tone in the window at `start`.
    fn find_tone(&mut self, start: usize, now: Duration) -> Peak {
        let mut peaks = Vec::with_capacity(self.channels.len());
        for (values, prominence) in self.channels.iter().zip(&mut self.prominence) {
            self.spectrum.analyse(&values[start..]);
            let peak = self.spectrum.peak(MARK_RANGE_HZ);
            self.pc1500.add_window(&self.spectrum, peak, now);
            *prominence += (peak.prominence.ln() - *prominence) / 8.0;
            peaks.push(peak);
        }
        for channel in 0..peaks.len() {
            if self.prominence[channel] > self.prominence[self.chosen] + SWITCH_MARGIN {
                self.chosen = channel;
            }
        }
        peaks[self.chosen]
    }
}
