//! The packets of a file's sound track, decoded by symphonia.

use std::io::ErrorKind;

use symphonia::core::audio::GenericAudioBufferRef;
use symphonia::core::codecs::audio::well_known::{
    CODEC_ID_AAC, CODEC_ID_ALAC, CODEC_ID_MP3, CODEC_ID_OPUS,
};
use symphonia::core::codecs::audio::{AudioCodecParameters, AudioDecoder, AudioDecoderOptions};
use symphonia::core::errors::Error as SymphoniaError;
use symphonia::core::formats::{FormatReader, Track};
use symphonia::core::io::MediaSourceStream;
use symphonia::core::packet::Packet as Encoded;
use symphonia::default::{get_codecs, get_probe};

use super::adts;
use super::mp4::Mp4Track;
use crate::error::CONVERT;
use crate::pcm::{Spec, sanitize};
use crate::{Error, SoundFormat, panics};

type Codec = Box<dyn AudioDecoder>;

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
    /// It may be beyond the limits.
    pub spec: Spec,
    /// Channels are interleaved.
    pub samples: Vec<f32>,
    /// How far its time stamp lies beyond the end of the packet before it.
    pub gap: u64,
}

pub enum Decoder {
    Container(TrackDecoder),
    /// Bare AAC, with the decoder for the last frame's settings.
    Adts(MediaSourceStream<'static>, Option<([u8; 2], Codec)>),
}

impl Decoder {
    pub fn new(
        stream: MediaSourceStream<'static>,
        format: SoundFormat,
        mp4: &[Mp4Track],
    ) -> Result<Self, DecodeError> {
        if format == SoundFormat::Aac {
            return Ok(Self::Adts(stream, None));
        }
        without_panic(|| {
            let (hint, format, tags) = Default::default();
            let container = get_probe().probe(&hint, stream, format, tags)?;
            let (track, codec) = sound_track(container.tracks(), mp4)?;
            Ok(Self::Container(TrackDecoder {
                container,
                track,
                codec,
                end: None,
            }))
        })
    }

    /// `None` at the end. It must not be called again after a fault.
    pub fn next_packet(&mut self) -> Result<Option<Packet>, DecodeError> {
        without_panic(|| match self {
            Self::Container(track) => track.next_packet(),
            Self::Adts(stream, last) => next_adts_packet(stream, last).map(Some),
        })
    }
}

fn next_adts_packet(
    stream: &mut MediaSourceStream,
    last: &mut Option<([u8; 2], Codec)>,
) -> Result<Packet, DecodeError> {
    let frame = adts::next_frame(stream).map_err(SymphoniaError::from)?;
    if last.as_ref().is_none_or(|it| it.0 != frame.settings) {
        let mut parameters = AudioCodecParameters::new();
        parameters
            .for_codec(CODEC_ID_AAC)
            .with_extra_data(frame.settings.into());
        match codec(&parameters) {
            Ok(codec) => *last = Some((frame.settings, codec)),
            Err(refusal) if last.is_none() => return Err(refusal),
            Err(_) => return Ok(Packet::Damaged),
        }
    }
    let packet = Encoded::new(0, Default::default(), Default::default(), frame.data);
    let audio = last.as_mut().and_then(|it| decode(&mut it.1, &packet, 0));
    Ok(audio.map_or(Packet::Damaged, Packet::Sound))
}

pub struct TrackDecoder {
    container: Box<dyn FormatReader>,
    track: u32,
    codec: Codec,
    /// The time stamp at which the last sound ended.
    end: Option<i64>,
}

impl TrackDecoder {
    fn next_packet(&mut self) -> Result<Option<Packet>, DecodeError> {
        let packet = match self.container.next_packet() {
            Ok(Some(packet)) if packet.track_id == self.track => packet,
            Ok(Some(_)) => return Ok(Some(Packet::Other)),
            Ok(None) => return Ok(None),
            // Ogg files can be joined end to end.
            Err(SymphoniaError::ResetRequired) => {
                (self.track, self.codec) = sound_track(self.container.tracks(), &[])?;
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
        let audio = decode(&mut self.codec, &packet, gap).or_else(|| self.decode_anew(&packet));
        Ok(Some(audio.map_or(Packet::Damaged, Packet::Sound)))
    }

    /// An MP3 decoder keeps to the first rate and channels that it meets, so a change needs another.
    fn decode_anew(&mut self, packet: &Encoded) -> Option<Audio> {
        let parameters = Some(self.codec.codec_params()).filter(|it| it.codec == CODEC_ID_MP3)?;
        let mut new = codec(parameters).ok()?;
        let old = self.codec.last_decoded();
        let audio = decode(&mut new, packet, 0).filter(|it| it.spec != spec_of(&old))?;
        self.codec = new;
        Some(audio)
    }
}

fn decode(codec: &mut Codec, packet: &Encoded, gap: i64) -> Option<Audio> {
    let sound = codec.decode(packet).ok()?;
    let mut samples = Vec::new();
    sound.copy_to_vec_interleaved(&mut samples);
    Some(Audio {
        spec: spec_of(&sound),
        samples: samples.into_iter().map(sanitize).collect(),
        gap: gap.try_into().unwrap_or(0),
    })
}

fn spec_of(sound: &GenericAudioBufferRef) -> Spec {
    Spec {
        rate: sound.spec().rate(),
        channels: sound.num_planes(),
    }
}

/// The default sound track, or else the first that can be read.
fn sound_track(tracks: &[Track], mp4: &[Mp4Track]) -> Result<(u32, Codec), DecodeError> {
    let details = |track: &Track| mp4.iter().find(|it| it.id == track.id);
    let mut tracks = Vec::from_iter(tracks);
    tracks.sort_by_key(|track| details(track).is_some_and(|it| !it.is_enabled));
    let mut first_refusal = None;
    for track in tracks {
        let Some(mut parameters) = track
            .codec_params
            .as_ref()
            .and_then(|it| it.audio())
            .cloned()
        else {
            continue;
        };
        if let Some(cookie) = details(track).and_then(|it| it.alac_cookie.clone()) {
            parameters.for_codec(CODEC_ID_ALAC).with_extra_data(cookie);
        }
        match codec(&parameters) {
            Ok(codec) => return Ok((track.id, codec)),
            Err(refusal) => first_refusal = first_refusal.or(Some(refusal)),
        }
    }
    Err(first_refusal
        .unwrap_or_else(|| refusal("it holds no sound, or a kind that is not read, such as AMR")))
}

fn codec(parameters: &AudioCodecParameters) -> Result<Codec, DecodeError> {
    // Trimming to the length that the header claims would drop all but the first of joined MP3s.
    let options = AudioDecoderOptions::default().gapless(false);
    match get_codecs().make_audio_decoder(parameters, &options) {
        Err(SymphoniaError::Unsupported(_)) => Err(refusal(match parameters.codec {
            CODEC_ID_AAC => "of AAC only mono and stereo AAC-LC are read, not HE-AAC or surround",
            CODEC_ID_OPUS => "it holds Opus sound, which is not read",
            _ => "it holds a kind of sound that is not read, such as AMR or AC-3",
        })),
        made => Ok(made?),
    }
}

fn refusal(what: &str) -> DecodeError {
    DecodeError::File(format!("{what}; {CONVERT}"))
}

fn without_panic<T>(work: impl FnOnce() -> Result<T, DecodeError>) -> Result<T, DecodeError> {
    panics::catch(work).unwrap_or_else(|| Err(DecodeError::File("it is damaged".into())))
}
