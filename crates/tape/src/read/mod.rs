//! From a sound file to the files on it.

mod body;
mod classify;
mod found;
mod header;
mod layout;
mod reading;
mod recording;
mod slots;
mod splitter;

use std::io::{Read, Seek};
use std::time::Duration;

pub use found::{Cause, Damage, Found};
use splitter::Splitter;

use crate::Error;
use crate::input::Input;
use crate::signal::Demodulator;

/// The files on a tape, in order. It reads as it goes, and holds one file at a time.
///
/// An error about a stretch of the tape, such as another machine's signal, is followed by the
/// files after it. Reading stops at [`Error::Io`] and [`Error::Undecodable`], and may stop at
/// [`Error::Endless`]. A tape with no signal has no items.
pub struct Reader<R> {
    /// `None` once there is no more to read.
    input: Option<Input<R>>,
    demodulator: Demodulator,
    splitter: Splitter,
}

/// Starts to read a sound file, whose format is told by its content. `source` must stand at its
/// start and needs no buffer. For WAV it is never asked to seek.
///
/// The feature `compressed` adds MP3, M4A (AAC-LC and ALAC), AAC, FLAC, Ogg Vorbis and AIFF to what
/// [`Reader::new`] reads.
///
/// # Errors
/// As for [`Reader::new`]; [`Error::UnsupportedFormat`] for any other [format](crate::SoundFormat),
/// and [`Error::Undecodable`] for a file that yields no sound.
///
/// symphonia panics on a few damaged files. That is caught and becomes [`Error::Undecodable`], but
/// the program's panic hook still runs.
pub fn open<R: Read + Seek + Send + Sync + 'static>(source: R) -> Result<Reader<R>, Error> {
    Input::open(source).map(Reader::of)
}

impl<R: Read> Reader<R> {
    /// Reads the WAV header. `source` needs no buffer.
    ///
    /// # Errors
    /// Unless it is a WAV file of 8, 16, 24 or 32-bit PCM or 32-bit float, with 1 to 8 channels,
    /// at 11 to 384 kHz, whose samples start within 16 MiB.
    pub fn new(source: R) -> Result<Self, Error> {
        Input::wav(source).map(Self::of)
    }

    fn of(input: Input<R>) -> Self {
        Self {
            demodulator: Demodulator::new(input.spec(), Duration::ZERO),
            input: Some(input),
            splitter: Splitter::default(),
        }
    }

    /// Reads a fraction of a second more, and says whether any sound is left. What it finds waits
    /// for [`next`](Iterator::next). This lets a caller with no threads read a long tape in slices.
    pub fn read_ahead(&mut self) -> bool {
        if let Some(mut input) = self.input.take() {
            match self.read_batch(&mut input) {
                Ok(more) => self.input = more.then_some(input),
                Err(error) => self.splitter.ready.push_back(Err(error)),
            }
        }
        self.input.is_some()
    }

    /// Reads one batch of samples, and says whether there may be more.
    fn read_batch(&mut self, input: &mut Input<R>) -> Result<bool, Error> {
        let samples = input.samples();
        if let Err(Error::Undecodable { .. }) = samples {
            // The files before the damage are still good.
            self.demodulate(None)?;
        }
        let samples = samples?;
        if input.spec() != self.demodulator.spec() {
            let next = Demodulator::new(input.spec(), self.demodulator.end());
            self.demodulate(None)?;
            self.demodulator = next;
        }
        self.demodulate(samples.as_deref())?;
        Ok(samples.is_some())
    }

    /// Takes the next samples, or `None` at the end of the sound.
    fn demodulate(&mut self, samples: Option<&[f32]>) -> Result<(), Error> {
        let frames = match samples {
            Some(samples) => self.demodulator.push(samples),
            None => self.demodulator.finish(),
        };
        self.splitter
            .add_foreign_signals(self.demodulator.take_foreign_signals());
        frames
            .into_iter()
            .try_for_each(|frame| self.splitter.add(frame))?;
        match samples {
            Some(_) => self.splitter.advance_to(self.demodulator.time()),
            None => self.splitter.finish(),
        }
        Ok(())
    }
}

impl<R: Read> Iterator for Reader<R> {
    type Item = Result<Found, Error>;

    fn next(&mut self) -> Option<Self::Item> {
        while self.splitter.ready.is_empty() && self.read_ahead() {}
        self.splitter.ready.pop_front()
    }
}
