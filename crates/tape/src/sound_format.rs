//! Tells sound files apart by their first bytes.

use std::fmt;
use std::io::{self, Chain, Cursor, Read};

/// A kind of sound file. [`open`](crate::open) reads some, and names the rest. It displays as its
/// usual name.
///
/// ```
/// use pc1211_tape::SoundFormat;
///
/// assert_eq!(SoundFormat::of(b"RIFF\x24\0\0\0WAVEfmt "), Some(SoundFormat::Wav));
/// assert_eq!(SoundFormat::of(b"10 PRINT 1"), None);
/// assert_eq!(SoundFormat::for_extension("ogg").unwrap().to_string(), "Ogg Vorbis");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum SoundFormat {
    /// The only format that is written.
    Wav,
    /// MPEG layer 3.
    Mp3,
    /// MP4 and its relatives, such as 3GP and MOV.
    M4a,
    /// AAC frames with no container.
    Aac,
    /// FLAC, bare or in Ogg.
    Flac,
    /// Vorbis in Ogg.
    OggVorbis,
    /// AIFF and AIFF-C.
    Aiff,
    /// A format that is never read, by its name.
    #[non_exhaustive]
    Other(&'static str),
}

use SoundFormat::*;

/// How files start; `?` stands for any byte. The first match counts.
const SIGNATURES: &[(&[u8], SoundFormat)] = &[
    (b"RIFF????WAVE", Wav),
    (b"\0\0??ftyp", M4a),
    (b"fLaC?\0\0\x22", Flac),
    (b"FORM????AIFF", Aiff),
    (b"FORM????AIFC", Aiff),
    (b"OggS\0???????????????????????\x7FFLAC", Flac),
    (b"OggS\0???????????????????????OpusHead", Other("Opus")),
    (b"OggS\0???????????????????????Speex", Other("Speex")),
    (b"OggS\0", OggVorbis),
    (b"#!AMR\n", Other("AMR")),
    (b"#!AMR-WB\n", Other("AMR")),
    (b"\x02#!SILK", Other("SILK")),
    (b"\x30\x26\xB2\x75\x8E\x66\xCF\x11", Other("WMA")),
    (b"caff\0\x01", Other("CAF")),
    (b"\x1A\x45\xDF\xA3", Other("WebM or Matroska")),
    (b".snd\0", Other("AU")),
    (b"RF64????WAVE", Other("RF64")),
    (b"BW64????WAVE", Other("RF64")),
    (b"RIFX????WAVE", Other("RIFX")),
    (b"riff\x2E\x91\xCF\x11", Other("Wave64")),
    (b"RIFF????AVI ", Other("AVI")),
    (b"FORM????8SVX", Other("8SVX")),
    (b"wvpk???\0", Other("WavPack")),
    (b"MAC ?\x0F", Other("Monkey's Audio")),
    (b"TTA1?\0", Other("True Audio")),
    (b"Creative Voice File\x1A", Other("VOC")),
    (b".RMF\0", Other("RealAudio")),
    (b"\x0B\x77???\x40", Other("AC-3")),
];

/// Pictures that share MP4's container.
const PICTURES: [&[u8]; 3] = [b"????ftyphei", b"????ftypmif1", b"????ftypavif"];

const EXTENSIONS: &[(&str, SoundFormat)] = &[
    ("wav wave", Wav),
    ("mp3", Mp3),
    ("m4a m4b m4r mp4 mov 3gp 3gpp 3ga alac", M4a),
    ("aac", Aac),
    ("flac", Flac),
    ("ogg oga", OggVorbis),
    ("aif aiff aifc", Aiff),
    ("opus", Other("Opus")),
    ("spx", Other("Speex")),
    ("amr awb", Other("AMR")),
    ("silk", Other("SILK")),
    ("wma asf", Other("WMA")),
    ("caf", Other("CAF")),
    ("webm weba mka mkv", Other("WebM or Matroska")),
    ("au snd", Other("AU")),
    ("rf64", Other("RF64")),
    ("w64", Other("Wave64")),
    ("avi", Other("AVI")),
    ("8svx", Other("8SVX")),
    ("wv", Other("WavPack")),
    ("ape", Other("Monkey's Audio")),
    ("tta", Other("True Audio")),
    ("voc", Other("VOC")),
    ("ra rm", Other("RealAudio")),
    ("ac3", Other("AC-3")),
    ("mp2", Other("MP2")),
];

impl SoundFormat {
    /// How many bytes [`of`](Self::of) needs. MP3 has no signature, and is known by two frames.
    pub const HEAD: usize = 4096;

    /// The format of the file whose first [`HEAD`](Self::HEAD) bytes, or all if it is shorter, are
    /// `head`. Text and program images have none.
    pub fn of(head: &[u8]) -> Option<Self> {
        let head = &head[..head.len().min(Self::HEAD)];
        // Some signatures are letters, with which a text could start.
        let is_binary = head.iter().any(|&byte| byte < b'\t');
        if !is_binary || PICTURES.iter().any(|start| matches(head, start)) {
            return None;
        }
        if let Some(length) = id3_length(head) {
            return head.get(length..).and_then(Self::of).or(Some(Mp3));
        }
        let signed = SIGNATURES.iter().find(|(start, _)| matches(head, start));
        signed.map(|&(_, format)| format).or_else(|| {
            let frames = &head[head.iter().position(|&byte| byte != 0)?..];
            let (format, length) = frame(frames)?;
            (frame(frames.get(length..)?)?.0 == format).then_some(format)
        })
    }

    /// The format that a file name's extension, without its dot and in any case, stands for.
    pub fn for_extension(extension: &str) -> Option<Self> {
        let is_it = |known: &str| known.eq_ignore_ascii_case(extension);
        let found = EXTENSIONS.iter().find(|(all, _)| all.split(' ').any(is_it));
        found.map(|&(_, format)| format)
    }
}

impl fmt::Display for SoundFormat {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Wav => "WAV",
            Mp3 => "MP3",
            M4a => "M4A",
            Aac => "AAC",
            Flac => "FLAC",
            OggVorbis => "Ogg Vorbis",
            Aiff => "AIFF",
            Other(name) => name,
        })
    }
}

fn matches(head: &[u8], pattern: &[u8]) -> bool {
    let agree = |(&byte, &wanted)| wanted == b'?' || byte == wanted;
    head.len() >= pattern.len() && head.iter().zip(pattern).all(agree)
}

/// The length of the ID3v2 tag that `head` starts with, if it does.
pub(crate) fn id3_length(head: &[u8]) -> Option<usize> {
    const HEADER: usize = 10;
    const HAS_FOOTER: u8 = 0x10;
    let [b'I', b'D', b'3', 2..=4, 0, flags, size @ ..] = *head.first_chunk::<HEADER>()? else {
        return None;
    };
    let append = |size: usize, &byte: &u8| size << 7 | usize::from(byte & 0x7F);
    let footer = if flags & HAS_FOOTER == 0 { 0 } else { HEADER };
    Some(HEADER + size.iter().fold(0, append) + footer)
}

/// The format and the length of the MPEG or AAC frame that `bytes` starts with.
fn frame(bytes: &[u8]) -> Option<(SoundFormat, usize)> {
    // Bit rates in units of 8 kbit/s.
    const MPEG1_LAYER2: [usize; 14] = [4, 6, 7, 8, 10, 12, 14, 16, 20, 24, 28, 32, 40, 48];
    const MPEG1_LAYER3: [usize; 14] = [4, 5, 6, 7, 8, 10, 12, 14, 16, 20, 24, 28, 32, 40];
    const MPEG2: [usize; 14] = [1, 2, 3, 4, 5, 6, 7, 8, 10, 12, 14, 16, 18, 20];

    let [0xFF, kind @ 0xE0..=0xFF, rates, a, b, c] = bytes.first_chunk()?.map(usize::from) else {
        return None;
    };
    let (version, layer) = (kind >> 3 & 3, 4 - (kind >> 1 & 3));
    let (format, bit_rates, samples) = match (version, layer) {
        (2 | 3, 4) => return Some((Aac, ((a & 3) << 11 | b << 3 | c >> 5).max(7))),
        (3, 2) => (Other("MP2"), MPEG1_LAYER2, 1152),
        (2, 2) => (Other("MP2"), MPEG2, 1152),
        (3, 3) => (Mp3, MPEG1_LAYER3, 1152),
        (0 | 2, 3) => (Mp3, MPEG2, 576),
        _ => return None,
    };
    let bytes_per_second = 1000 * bit_rates.get((rates >> 4).checked_sub(1)?)?;
    let sample_rate = [44_100, 48_000, 32_000].get(rates >> 2 & 3)? >> (3 - version).min(2);
    let padding = rates >> 1 & 1;
    Some((format, samples * bytes_per_second / sample_rate + padding))
}

/// A source whose head has been read, and is read again before the rest.
pub(crate) type Peeked<R> = Chain<Cursor<Vec<u8>>, R>;

/// Finds the format of `source` without seeking, so that a pipe will do.
pub(crate) fn peek<R: Read>(mut source: R) -> io::Result<(Option<SoundFormat>, Peeked<R>)> {
    let mut head = Vec::new();
    let mut start = source.by_ref().take(SoundFormat::HEAD as u64);
    start.read_to_end(&mut head)?;
    Ok((SoundFormat::of(&head), Cursor::new(head).chain(source)))
}
