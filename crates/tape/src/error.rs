//! What can go wrong with a tape.

use std::time::Duration;
use std::{fmt, io};

use crate::SoundFormat;
use crate::format::MAX_BODY_BYTES;

/// The remedy for sound that is not read.
pub(crate) const CONVERT: &str = "convert it to WAV, as with `ffmpeg -i FILE tape.wav`";

/// Why a tape, or a stretch of one, cannot be read or written.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The source or the destination failed.
    #[error(transparent)]
    Io(#[from] io::Error),
    /// The input is no WAV file, or one of a kind that is not supported. The text says which.
    #[error("{0}")]
    Wav(String),
    /// The input is sound of a format that is not read.
    #[error("{format} sound is not read; {CONVERT}")]
    #[non_exhaustive]
    UnsupportedFormat {
        /// What it is.
        format: SoundFormat,
    },
    /// The input is of a format other than WAV, and cannot be decoded, or no further.
    #[error("this {format} file cannot be read: {reason}")]
    #[non_exhaustive]
    Undecodable {
        /// What it is.
        format: SoundFormat,
        /// What is wrong, and where if some sound came before.
        reason: String,
    },
    /// The tape to add to is no WAV file.
    #[error("this tape is {format}, and only WAV can be saved to; use a new tape, or {CONVERT}")]
    #[non_exhaustive]
    ReadOnlyFormat {
        /// What it is.
        format: SoundFormat,
    },
    /// The recording is another computer's.
    #[error("the signal at {} is from a SHARP {machine}, not a PC-1211", TapeTime(*at))]
    OtherMachine {
        /// Where it starts.
        at: Duration,
        /// The model, and what shows it.
        machine: String,
    },
    /// The tones are right, but no file can be made of them.
    #[error(
        "the signal at {} has the PC-1211's tones but holds no readable file: it is badly damaged, \
         or from a later SHARP such as the PC-1251 or PC-1401",
        TapeTime(*at)
    )]
    Unreadable {
        /// Where it starts.
        at: Duration,
    },
    /// A file on the tape does not end.
    #[error("the file at {} goes on past the limit of {MAX_BODY_BYTES} bytes", TapeTime(*at))]
    Endless {
        /// Where it starts.
        at: Duration,
    },
    /// The file to write is too large: 48 bytes for reserve memory, otherwise 65,536.
    #[error("{bytes} bytes are too many for this kind of tape file; the limit is {limit}")]
    TooLarge {
        /// The size of its body.
        bytes: usize,
        /// The most that is allowed.
        limit: usize,
    },
    /// The file to write holds the byte at which a machine would stop loading.
    #[error("byte {offset} is F0, which would end the file on tape")]
    EndByteInBody {
        /// Its place in the body.
        offset: usize,
    },
    /// There is no room for the file.
    #[error("the tape is full: a WAV file holds at most 4 GiB")]
    TapeFull,
}

/// Shows a place on the tape as a player does: `12:03.4`.
pub(crate) struct TapeTime(pub Duration);

impl fmt::Display for TapeTime {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let rounded = self.0.saturating_add(Duration::from_millis(50));
        let (seconds, tenths) = (rounded.as_secs(), rounded.subsec_millis() / 100);
        write!(f, "{}:{:02}.{tenths}", seconds / 60, seconds % 60)
    }
}
