//! Samples from a sound file of any format that is read.

use std::io::{Read, Seek};

#[cfg(feature = "compressed")]
use crate::compressed::CompressedInput;
use crate::error::CONVERT;
use crate::pcm::Spec;
use crate::sound_format::peek;
use crate::wav::WavInput;
use crate::{Error, SoundFormat};

pub enum Input<R> {
    Wav(WavInput<R>),
    #[cfg(feature = "compressed")]
    Compressed(CompressedInput),
}

impl<R: Read + Seek + Send + Sync + 'static> Input<R> {
    pub fn open(source: R) -> Result<Self, Error> {
        match peek(source)? {
            (Some(SoundFormat::Wav) | None, source) => WavInput::new(source).map(Self::Wav),
            #[cfg(feature = "compressed")]
            (Some(format), source) if !matches!(format, SoundFormat::Other(_)) => {
                CompressedInput::new(source, format).map(Self::Compressed)
            }
            (Some(format), _) => Err(Error::UnsupportedFormat { format }),
        }
    }
}

impl<R: Read> Input<R> {
    pub fn wav(source: R) -> Result<Self, Error> {
        match peek(source)? {
            (Some(SoundFormat::Wav) | None, source) => WavInput::new(source).map(Self::Wav),
            (Some(format), _) => Err(Error::Wav(format!(
                "not a WAV file but {format}; {CONVERT}"
            ))),
        }
    }

    pub fn spec(&self) -> Spec {
        match self {
            Self::Wav(input) => Spec {
                rate: input.spec().sample_rate,
                channels: input.spec().channels.into(),
            },
            #[cfg(feature = "compressed")]
            Self::Compressed(input) => input.spec(),
        }
    }

    /// The next samples, channels interleaved, with full level at 1. `None` at the end.
    pub fn samples(&mut self) -> Result<Option<Vec<f32>>, Error> {
        match self {
            Self::Wav(input) => Ok(input.samples()?),
            #[cfg(feature = "compressed")]
            Self::Compressed(input) => input.samples(),
        }
    }
}
