//! Writing a file to a new or an existing tape.

use std::io::{BufWriter, Read, Seek, Write};
use std::iter::repeat_n;

use hound::{SampleFormat, WavSpec, WavWriter};

use super::WavInput;
use crate::sound_format::peek;
use crate::{Error, File, SoundFormat, sound};

/// At 48 kHz a cycle of either tone is a whole number of samples.
const NEW_TAPE: WavSpec = WavSpec {
    channels: 1,
    sample_rate: 48_000,
    bits_per_sample: 16,
    sample_format: SampleFormat::Int,
};
/// What a 32-bit length can count, less room for the header.
pub const MAX_DATA_BYTES: u64 = u32::MAX as u64 - 100;

/// Writes a tape that holds `file`: 48 kHz, 16 bits, mono, at full level. `out` must be empty and
/// needs no buffer.
///
/// # Errors
/// If `out` fails, or if the file could not be loaded again: it is too large or holds an `F0`.
pub fn write_wav(out: impl Write + Seek, file: &File) -> Result<(), Error> {
    file.content.check()?;
    WavOutput::new(out, NEW_TAPE)?.finish_with(file)
}

/// Writes to `out` every sample of the tape `old`, unchanged and in its format, then a second of
/// silence, then `file` on all channels. Tags such as a title are not copied.
///
/// # Errors
/// As for [`write_wav`], and if `old` is no readable WAV file or the tape would pass 4 GiB. What
/// is in `out` is then of no use.
pub fn append_wav(old: impl Read, out: impl Write + Seek, file: &File) -> Result<(), Error> {
    file.content.check()?;
    let mut old = match peek(old)? {
        (Some(SoundFormat::Wav) | None, old) => WavInput::new(old)?,
        (Some(format), _) => return Err(Error::ReadOnlyFormat { format }),
    };
    let spec = old.spec();
    let mut output = WavOutput::new(out, spec)?;
    while let Some(words) = old.words()? {
        output.write(words)?;
    }
    output.write(repeat_n(
        0,
        spec.sample_rate as usize * usize::from(spec.channels),
    ))?;
    output.finish_with(file)
}

struct WavOutput<W: Write + Seek>(WavWriter<BufWriter<W>>);

impl<W: Write + Seek> WavOutput<W> {
    fn new(out: W, spec: WavSpec) -> Result<Self, Error> {
        WavWriter::new(BufWriter::new(out), spec)
            .map(Self)
            .map_err(from_hound)
    }

    /// Writes samples given as [`WavInput::words`] gives them.
    fn write(&mut self, words: impl IntoIterator<Item = i32>) -> Result<(), Error> {
        let WavSpec {
            bits_per_sample: bits,
            sample_format,
            ..
        } = self.0.spec();
        let room = MAX_DATA_BYTES / u64::from(bits / 8) - u64::from(self.0.len());
        for (count, word) in (0..).zip(words) {
            if count == room {
                return Err(Error::TapeFull);
            }
            match sample_format {
                SampleFormat::Int => self.0.write_sample(word >> (32 - bits)),
                SampleFormat::Float => self.0.write_sample(f32::from_bits(word as u32)),
            }
            .map_err(from_hound)?;
        }
        Ok(())
    }

    fn finish_with(mut self, file: &File) -> Result<(), Error> {
        self.write(words(file, self.0.spec()))?;
        self.0.finalize().map_err(from_hound)
    }
}

/// The sound of `file` on all channels, as [`WavInput::words`] would give it.
pub fn words(file: &File, spec: WavSpec) -> impl Iterator<Item = i32> {
    let unused_bits = 32 - spec.bits_per_sample;
    let full_level = f64::from(i32::MAX >> unused_bits);
    let words = sound(file, spec.sample_rate).map(move |sample| match spec.sample_format {
        SampleFormat::Int => ((f64::from(sample) * full_level).round() as i32) << unused_bits,
        SampleFormat::Float => sample.to_bits() as i32,
    });
    words.flat_map(move |word| repeat_n(word, spec.channels.into()))
}

fn from_hound(error: hound::Error) -> Error {
    match error {
        hound::Error::IoError(error) => Error::Io(error),
        other => Error::Wav(other.to_string()),
    }
}
