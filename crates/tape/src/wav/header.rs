//! The start of a WAV file. hound's reader will not do here: it refuses or believes the wrong
//! lengths that an interrupted recorder leaves.

use std::io::{self, Read};

use hound::{SampleFormat, WavSpec};

use crate::Error;
use crate::error::CONVERT;
use crate::pcm::Spec;

/// The most that may come before the samples.
const MAX_HEADER_MIB: u64 = 16;

const PCM: u16 = 1;
const FLOAT: u16 = 3;
const EXTENSIBLE: u16 = 0xFFFE;

/// An empty chunk, which stands after a tape's samples while more are added in place. What follows
/// it does not count yet.
pub const UNFINISHED: [u8; 8] = *b"JUNK\0\0\0\0";

pub struct WavHeader {
    /// Its bits are the room that a sample takes, whether it uses them all or not.
    pub spec: WavSpec,
    /// How many bytes of samples the header claims.
    pub data_bytes: u64,
    /// How many bytes it claims to follow them.
    pub trailer_bytes: u64,
}

impl WavHeader {
    /// Reads up to the first sample.
    pub fn read(source: &mut impl Read) -> Result<Self, Error> {
        let (riff, file_bytes) = chunk_start(source)?;
        if &riff != b"RIFF" || &take(source)? != b"WAVE" {
            return Err(refusal("it does not start with RIFF and WAVE"));
        }
        let mut spec = None;
        let mut position = 4;
        loop {
            let (id, length) = chunk_start(source)?;
            let padded = length.next_multiple_of(2);
            position += 8 + padded;
            if &id == b"data" {
                return Ok(Self {
                    spec: spec.ok_or_else(|| refusal("its samples come before their format"))?,
                    data_bytes: length,
                    trailer_bytes: (file_bytes + 1).saturating_sub(position),
                });
            }
            if position > MAX_HEADER_MIB << 20 {
                return Err(refusal(&format!(
                    "no samples in its first {MAX_HEADER_MIB} MiB"
                )));
            }
            let mut chunk = Vec::new();
            source.take(padded).read_to_end(&mut chunk)?;
            if &id == b"fmt " {
                spec = Some(parse_format(&chunk)?);
            }
        }
    }
}

fn parse_format(chunk: &[u8]) -> Result<WavSpec, Error> {
    let word = |at: usize| match chunk.get(at..at + 2) {
        Some(&[low, high]) => Ok(u16::from_le_bytes([low, high])),
        _ => Err(refusal("its format is cut short")),
    };
    let encoding = if word(0)? == EXTENSIBLE {
        word(24)?
    } else {
        word(0)?
    };
    let channels = word(2)?;
    let sample_rate = u32::from(word(4)?) | u32::from(word(6)?) << 16;
    Spec::new(sample_rate, channels.into()).map_err(|reason| refusal(&reason))?;
    let bits = word(14)?;
    let width = bits.div_ceil(8).max(word(12)? / channels);
    let sample_format = match (encoding, width) {
        (PCM, 1..=4) => SampleFormat::Int,
        (FLOAT, 4) => SampleFormat::Float,
        _ => {
            return Err(refusal(&format!(
                "it has {bits}-bit samples in encoding {encoding}; \
                 8, 16, 24 and 32-bit PCM and 32-bit float are read; {CONVERT}"
            )));
        }
    };
    Ok(WavSpec {
        channels,
        sample_rate,
        bits_per_sample: 8 * width,
        sample_format,
    })
}

fn chunk_start(source: &mut impl Read) -> Result<([u8; 4], u64), Error> {
    Ok((take(source)?, u32::from_le_bytes(take(source)?).into()))
}

fn take(source: &mut impl Read) -> Result<[u8; 4], Error> {
    let mut bytes = [0; 4];
    match source.read_exact(&mut bytes) {
        Ok(()) => Ok(bytes),
        Err(error) if error.kind() == io::ErrorKind::UnexpectedEof => {
            Err(refusal("it ends before its samples start"))
        }
        Err(error) => Err(error.into()),
    }
}

fn refusal(reason: &str) -> Error {
    Error::Wav(format!("not a readable WAV file: {reason}"))
}
