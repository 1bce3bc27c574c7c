//! From a WAV file to the files on it.

mod body;
mod found;
mod header;
mod layout;
mod reading;
mod recording;
mod shape;
mod slots;
mod splitter;

use std::io::Read;

pub use found::{Cause, Damage, Found};
use splitter::Splitter;

use crate::Error;
use crate::signal::Demodulator;
use crate::wav::WavInput;

/// The files on a tape, in order. It reads as it goes, and holds one file at a time.
///
/// An error about a stretch of the tape, such as another machine's signal, is followed by the
/// files after it. Reading stops at [`Error::Io`], and may stop at [`Error::Endless`]. A tape with no
/// signal has no items.
pub struct Reader<R> {
    /// `None` once there is no more to read.
    input: Option<WavInput<R>>,
    demodulator: Demodulator,
    splitter: Splitter,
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
            splitter: Splitter::default(),
        })
    }

    /// Listens to one batch of samples, and says whether there may be more.
    fn listen(&mut self, input: &mut WavInput<R>) -> Result<bool, Error> {
        let samples = input.samples()?;
        let frames = match &samples {
            Some(samples) => self.demodulator.push(samples),
            None => self.demodulator.finish(),
        };
        self.splitter.add_aliens(self.demodulator.take_aliens());
        frames
            .into_iter()
            .try_for_each(|frame| self.splitter.add(frame))?;
        match samples {
            Some(_) => self.splitter.pass_time(self.demodulator.time()),
            None => self.splitter.finish(),
        }
        Ok(samples.is_some())
    }
}

impl<R: Read> Iterator for Reader<R> {
    type Item = Result<Found, Error>;

    fn next(&mut self) -> Option<Self::Item> {
        while self.splitter.ready.is_empty() {
            let mut input = self.input.take()?;
            match self.listen(&mut input) {
                Ok(more) => self.input = more.then_some(input),
                Err(error) => self.splitter.ready.push_back(Err(error)),
            }
        }
        self.splitter.ready.pop_front()
    }
}
