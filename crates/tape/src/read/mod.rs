//! From a WAV file to the files on it.

mod body;
mod found;
mod header;
mod layout;
mod reading;
mod recording;
mod shape;
mod slots;

use std::collections::VecDeque;
use std::io::Read;
use std::time::Duration;

pub use found::{Cause, Damage, Found};
use header::Header;

use crate::Error;
use crate::format::MAX_BODY_BYTES;
use crate::signal::{Burst, Demodulator, Frame};
use crate::wav::WavInput;

/// No file is without frames for this long.
const LONGEST_GAP: Duration = Duration::from_secs(12);
/// The frames of the longest body with its sums, and some to spare for its header.
const MAX_FRAMES: usize = MAX_BODY_BYTES / 8 * 18 + 1000;

/// The files on a tape, in order. It reads as it goes, and holds one file at a time.
///
/// An error about a stretch of the tape, such as another machine's signal, is followed by the
/// files after it. [`Error::Io`] and [`Error::Endless`] are the last item. A tape with no signal
/// has no items.
pub struct Reader<R> {
    /// `None` once there is no more to read.
    input: Option<WavInput<R>>,
    demodulator: Demodulator,
    /// The burst that is being heard.
    burst: Burst,
    /// The bursts since the last header or long gap, and how many frames they have.
    recording: Vec<Burst>,
    frames: usize,
    ready: VecDeque<Result<Found, Error>>,
}

impl<R: Read> Reader<R> {
    /// Reads the WAV header. `source` needs no buffer.
    ///
    /// # Errors
    /// Unless it is a WAV file of 8, 16, 24 or 32-bit PCM or 32-bit float, with 1 to 8 channels,
    /// at 11 to 384 kHz, whose samples start within 16 MiB.
    pub fn new(source: R) -> Result<Self, Error> {
        let input = WavInput::new(source)?;
        Ok(Self {
            demodulator: Demodulator::new(input.spec().sample_rate, input.spec().channels.into()),
            input: Some(input),
            burst: Vec::new(),
            recording: Vec::new(),
            frames: 0,
            ready: VecDeque::new(),
        })
    }

    /// Listens to one batch of samples, and says whether there may be more.
    fn listen(&mut self, input: &mut WavInput<R>) -> Result<bool, Error> {
        let samples = input.samples()?;
        let mut frames = Vec::new();
        match &samples {
            Some(samples) => self.demodulator.push(samples, &mut frames),
            None => self.demodulator.finish(&mut frames),
        }
        for frame in frames {
            self.add(frame)?;
        }
        let pc1500 = self.demodulator.take_pc1500();
        if samples.is_none() || pc1500.is_some() || self.is_over(self.demodulator.time()) {
            self.end_burst();
            self.end_recording();
        }
        self.ready.extend(pc1500.map(|at| {
            Err(Error::OtherMachine {
                at,
                machine: "PC-1500 (2500 and 1250 Hz)".into(),
            })
        }));
        Ok(samples.is_some())
    }

    fn add(&mut self, frame: Frame) -> Result<(), Error> {
        if !frame.follows {
            self.end_burst();
        }
        self.burst.push(frame);
        if self.frames + self.burst.len() > MAX_FRAMES {
            let at = self.recording.first().unwrap_or(&self.burst)[0].at;
            return Err(Error::Endless { at });
        }
        Ok(())
    }

    fn is_over(&self, now: Duration) -> bool {
        let last = self
            .burst
            .last()
            .or(self.recording.last().and_then(|burst| burst.last()));
        last.is_some_and(|frame| now > frame.at + LONGEST_GAP)
    }

    fn end_burst(&mut self) {
        let burst = std::mem::take(&mut self.burst);
        // Nothing on tape is shorter than a byte: a lone frame is noise, or of no use.
        if burst.len() < 2 {
            return;
        }
        if Header::read(&burst).is_some() {
            self.end_recording();
        }
        self.frames += burst.len();
        self.recording.push(burst);
    }

    fn end_recording(&mut self) {
        let mut bursts = &self.recording[..];
        while !bursts.is_empty() {
            self.ready.extend(recording::take_file(&mut bursts));
        }
        self.recording.clear();
        self.frames = 0;
    }
}

impl<R: Read> Iterator for Reader<R> {
    type Item = Result<Found, Error>;

    fn next(&mut self) -> Option<Self::Item> {
        while self.ready.is_empty() {
            let mut input = self.input.take()?;
            match self.listen(&mut input) {
                Ok(more) => self.input = more.then_some(input),
                Err(error) => self.ready.push_back(Err(error)),
            }
        }
        self.ready.pop_front()
    }
}
