//! The packets of a file's sound track, decoded by symphonia.

use std::io::ErrorKind;

use symphonia::core::codecs::audio::well_known::{CODEC_ID_AAC, CODEC_ID_OPUS};
use symphonia::core::codecs::audio::{AudioDecoder, AudioDecoderOptions};
use symphonia::core::errors::Error as SymphoniaError;
use symphonia::core::formats::{FormatReader, TrackType};
use symphonia::core::io::MediaSourceStream;
use symphonia::default::{get_codecs, get_probe};

use crate::error::CONVERT;
use crate::pcm::{Spec, sanitize};
use crate::{Error, panics};

/// Why decoding cannot go on.
pub enum DecodeError {
    /// The source failed.
    Source(Error),
    /// The file stops where more should follow.
    CutShort,
    /// The file is at fault, for this reason.
    File(String),
}

impl From<SymphoniaError> for DecodeError {
    fn from(error: SymphoniaError) -> Self {
        match error {
            SymphoniaError::IoError(error) if error.kind() == ErrorKind::UnexpectedEof => {
                Self::CutShort
            }
            SymphoniaError::IoError(error) => match error.downcast() {
                Ok(error) => Self::Source(error),
                Err(error) => Self::File(format!("it is damaged ({error})")),
            },
            SymphoniaError::Unsupported("isomp4: missing moov atom") => Self::CutShort,
            SymphoniaError::Unsupported(what) => Self::File(format!(
                "it is damaged, or of a kind that is not read ({what}); {CONVERT}"
            )),
            SymphoniaError::DecodeError(what) => Self::File(format!("it is damaged ({what})")),
            other => Self::File(format!("it is damaged ({other})")),
        }
    }
}

pub enum Packet {
    Sound(Audio),
    /// Sound that cannot be decoded.
    Damaged,
    /// Something else, such as a picture of a film.
    Other,
}

pub struct Audio {
    pub spec: Spec,
    /// Channels are interleaved.
    pub samples: Vec<f32>,
    /// How far its time stamp lies beyond the end of the packet before it.
    pub gap: u64,
}

pub struct Decoder {
    container: Box<dyn FormatReader>,
    track: u32,
    codec: Box<dyn AudioDecoder>,
    /// The time stamp at which the last sound ended.
    end: Option<i64>,
}

impl Decoder {
    pub fn new(stream: MediaSourceStream<'static>) -> Result<Self, DecodeError> {
        without_panic(|| {
            let (hint, format, tags) = Default::default();
            let container = get_probe().probe(&hint, stream, format, tags)?;
            let (track, codec) = sound_track(&*container)?;
            Ok(Self {
                container,
                track,
                codec,
                end: None,
            })
        })
    }

    /// `None` at the end. It must not be called again after a fault.
    pub fn next_packet(&mut self) -> Result<Option<Packet>, DecodeError> {
        without_panic(|| self.decode())
    }

    fn decode(&mut self) -> Result<Option<Packet>, DecodeError> {
        let packet = match self.container.next_packet() {
            Ok(Some(packet)) if packet.track_id == self.track => packet,
            Ok(Some(_)) => return Ok(Some(Packet::Other)),
            Ok(None) => return Ok(None),
            // Ogg files can be joined end to end.
            Err(SymphoniaError::ResetRequired) => {
                (self.track, self.codec) = sound_track(&*self.container)?;
                self.end = None;
                return Ok(Some(Packet::Other));
            }
            Err(SymphoniaError::DecodeError(_)) => return Ok(Some(Packet::Damaged)),
            Err(error) => return Err(error.into()),
        };
        let start = packet.pts.get();
        let end = start.saturating_add_unsigned(packet.block_dur().get());
        let gap = self
            .end
            .replace(end)
            .map_or(0, |end| start.saturating_sub(end));
        let Ok(sound) = self.codec.decode(&packet) else {
            return Ok(Some(Packet::Damaged));
        };
        let spec = Spec::new(sound.spec().rate(), sound.num_planes()).map_err(DecodeError::File)?;
        let mut samples = Vec::new();
        sound.copy_to_vec_interleaved(&mut samples);
        Ok(Some(Packet::Sound(Audio {
            spec,
            samples: samples.into_iter().map(sanitize).collect(),
            gap: gap.try_into().unwrap_or(0),
        })))
    }
}

fn sound_track(container: &dyn FormatReader) -> Result<(u32, Box<dyn AudioDecoder>), DecodeError> {
    let refusal = |what: &str| DecodeError::File(format!("{what}; {CONVERT}"));
    let track = container.default_track(TrackType::Audio);
    let (id, parameters) = track
        .and_then(|track| Some((track.id, track.codec_params.as_ref()?.audio()?)))
        .ok_or_else(|| refusal("it holds no sound, or a kind that is not read, such as AMR"))?;
    // Trimming to the length that the header claims would drop all but the first of joined MP3s.
    let options = AudioDecoderOptions::default().gapless(false);
    match get_codecs().make_audio_decoder(parameters, &options) {
        Ok(codec) => Ok((id, codec)),
        Err(SymphoniaError::Unsupported(_)) => Err(refusal(match parameters.codec {
            CODEC_ID_AAC => "of AAC only mono and stereo AAC-LC are read, not HE-AAC or surround",
            CODEC_ID_OPUS => "it holds Opus sound, which is not read",
            _ => "it holds a kind of sound that is not read, such as AMR or AC-3",
        })),
        Err(error) => Err(error.into()),
    }
}

fn without_panic<T>(work: impl FnOnce() -> Result<T, DecodeError>) -> Result<T, DecodeError> {
    panics::catch(work).unwrap_or_else(|| Err(DecodeError::File("it is damaged".into())))
}
