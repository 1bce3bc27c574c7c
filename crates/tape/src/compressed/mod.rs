//! The samples of an MP3, M4A, AAC, FLAC, Ogg Vorbis or AIFF file, a packet at a time.
//!
//! Silence takes the place of damaged packets, so that they count as a dropout and the bytes after
//! them keep their places.

mod adts;
mod decoder;
mod mp4;
mod source;

use std::io::{Read, Seek};
use std::time::Duration;

use decoder::{Audio, DecodeError, Decoder, Packet};

use crate::error::TapeTime;
use crate::pcm::Spec;
use crate::sound_format::Peeked;
use crate::{Error, SoundFormat};

/// The most packets in a row that may give no sound. A damaged index can list billions of empty ones.
const MAX_SILENT_PACKETS: usize = 10_000;
/// A file that is cut short ends with a damaged packet or two. More than this are reported.
const MAX_DAMAGED_AT_END: usize = 8;
/// The most silence that stands for one damaged stretch, since its length may be damaged too.
const MAX_GAP_SECONDS: usize = 5;
/// Damage can make a packet or two seem to have another rate. This many in a row are believed.
const PACKETS_TO_CHANGE: usize = 4;

pub struct CompressedInput {
    format: SoundFormat,
    decoder: Decoder,
    spec: Spec,
    /// The first samples, which had to be decoded to learn the `spec`.
    first: Option<Vec<f32>>,
    /// When the sound took its present `spec`.
    start: Duration,
    /// The samples decoded since then, and those of silence that were added.
    decoded: u64,
    added: u64,
}

impl CompressedInput {
    pub fn new<R>(mut source: Peeked<R>, format: SoundFormat) -> Result<Self, Error>
    where
        R: Read + Seek + Send + Sync + 'static,
    {
        let refusal = |fault| match fault {
            DecodeError::Source(error) => error,
            DecodeError::CutShort => Error::Undecodable {
                format,
                reason: "it is cut short, or its recording was never finished".into(),
            },
            DecodeError::File(reason) => Error::Undecodable { format, reason },
        };
        let tracks = match format {
            SoundFormat::M4a => mp4::tracks(source.get_mut().1),
            _ => Vec::new(),
        };
        let stream = source::stream(source, format)?;
        let mut decoder = Decoder::new(stream, format, &tracks).map_err(refusal)?;
        let first = next_audio(&mut decoder, None).and_then(|it| it.ok_or(DecodeError::CutShort));
        let (Audio { spec, samples, .. }, _) = first.map_err(refusal)?;
        Ok(Self {
            format,
            decoder,
            spec,
            start: Duration::ZERO,
            decoded: samples.len() as u64,
            added: 0,
            first: Some(samples),
        })
    }

    /// That of the last samples, or of the first. It changes where files have been joined.
    pub fn spec(&self) -> Spec {
        self.spec
    }

    /// The next samples, channels interleaved, with full level at 1. `None` at the end.
    pub fn samples(&mut self) -> Result<Option<Vec<f32>>, Error> {
        if let Some(first) = self.first.take() {
            return Ok(Some(first));
        }
        match next_audio(&mut self.decoder, Some(self.spec)) {
            Ok(Some((audio, damaged))) => {
                if audio.spec != self.spec {
                    (self.start, self.spec) = (self.time(), audio.spec);
                    (self.decoded, self.added) = (0, 0);
                }
                let mut samples = vec![0.0; self.lost_before(&audio, damaged)];
                self.added += samples.len() as u64;
                self.decoded += audio.samples.len() as u64;
                samples.extend(audio.samples);
                Ok(Some(samples))
            }
            Ok(None) | Err(DecodeError::CutShort) => Ok(None),
            Err(DecodeError::File(reason)) => Err(self.stop(&reason)),
            Err(DecodeError::Source(error)) => Err(error),
        }
    }

    /// How many samples are missing before `audio`, which follows `damaged` packets.
    fn lost_before(&self, audio: &Audio, damaged: usize) -> usize {
        let channels = self.spec.channels as u64;
        let mut lost = damaged as u64 * audio.samples.len() as u64;
        // These two drop what fails its checksum, but their time stamps count every sample. An M4A
        // file's follow the phone's clock, and have gaps where nothing is lost.
        if matches!(self.format, SoundFormat::Flac | SoundFormat::OggVorbis) {
            lost = lost.saturating_add(audio.gap.saturating_mul(channels));
        }
        let max_gap = (MAX_GAP_SECONDS * self.spec.channels) as u64 * u64::from(self.spec.rate);
        // Silence never outgrows the sound by much, or a small file could take hours to read.
        lost.min(max_gap).min(max_gap + self.decoded - self.added) as usize
    }

    fn time(&self) -> Duration {
        self.start + self.spec.duration(self.decoded + self.added)
    }

    fn stop(&self, reason: &str) -> Error {
        let at = TapeTime(self.time());
        Error::Undecodable {
            format: self.format,
            reason: format!("at {at} {reason}"),
        }
    }
}

/// The next sound, and how many damaged packets came before it. `None` at the end.
fn next_audio(
    decoder: &mut Decoder,
    spec: Option<Spec>,
) -> Result<Option<(Audio, usize)>, DecodeError> {
    let (mut damaged, mut others) = (0, Vec::new());
    for _ in 0..MAX_SILENT_PACKETS {
        match decoder.next_packet() {
            Ok(Some(Packet::Sound(audio))) if !audio.samples.is_empty() => {
                others.retain(|&other| other == audio.spec);
                others.push(audio.spec);
                if spec.is_none_or(|it| it == audio.spec) || others.len() == PACKETS_TO_CHANGE {
                    Spec::new(audio.spec.rate, audio.spec.channels).map_err(DecodeError::File)?;
                    return Ok(Some((audio, damaged)));
                }
                damaged += 1;
            }
            Ok(Some(Packet::Damaged)) => damaged += 1,
            Ok(Some(_)) => {}
            Ok(None) | Err(DecodeError::CutShort) if damaged > MAX_DAMAGED_AT_END => break,
            Ok(None) => return Ok(None),
            Err(fault) => return Err(fault),
        }
    }
    Err(DecodeError::File(
        "it is damaged, and no more sound can be decoded".into(),
    ))
}
