//! Sound files other than WAV.
//!
//! Those in `encoded` are ffmpeg's, made from our own tape of [`saved`] with its lead cut to 0.3 s.
//! To keep them small they have low rates, and the lossless ones a low level.

use std::io::{self, Cursor, Read, Seek, SeekFrom};

use pc1211_tape::{Content, Error, File, Found, Reader, SoundFormat, append_wav, open};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::support::*;

const MP3: &[u8] = include_bytes!("encoded/tape.mp3");
/// Its index is at the end.
const M4A: &[u8] = include_bytes!("encoded/aac.m4a");
/// Its index is at the start.
const ALAC: &[u8] = include_bytes!("encoded/alac.m4a");
const AAC: &[u8] = include_bytes!("encoded/tape.aac");
const FLAC: &[u8] = include_bytes!("encoded/tape.flac");
const OGG: &[u8] = include_bytes!("encoded/tape.ogg");
const AIFF: &[u8] = include_bytes!("encoded/tape.aiff");
/// Three tracks: silent AC-3, which is the default, the tape in ALAC, and silent ALAC.
const MOV: &[u8] = include_bytes!("encoded/tracks.mov");

const ALL: [(&[u8], &str); 8] = [
    (MOV, "M4A"),
    (MP3, "MP3"),
    (M4A, "M4A"),
    (ALAC, "M4A"),
    (AAC, "AAC"),
    (FLAC, "FLAC"),
    (OGG, "Ogg Vorbis"),
    (AIFF, "AIFF"),
];

/// Three lines of `PRINT "HI"`.
fn saved() -> File {
    let line = |number| [0xE0, number, 0xC1, 0x12, 0x58, 0x59, 0x12, 0];
    file(Content::Program([0x10, 0x20, 0x30].map(line).concat()))
}

fn items(bytes: &[u8]) -> Vec<Result<Found, Error>> {
    open(Cursor::new(bytes.to_vec())).unwrap().collect()
}

#[track_caller]
fn only_file(bytes: &[u8]) -> Found {
    let [found] = items(bytes).try_into().expect("one item");
    found.unwrap()
}

#[track_caller]
fn assert_intact(bytes: &[u8]) {
    let found = only_file(bytes);
    assert_eq!((found.file, found.damage), (saved(), Vec::new()));
}

#[track_caller]
fn refusal(bytes: &[u8]) -> String {
    open(Cursor::new(bytes.to_vec()))
        .err()
        .expect("a refusal")
        .to_string()
}

fn name_of(head: &[u8]) -> Option<String> {
    SoundFormat::of(head).map(|format| format.to_string())
}

fn after(bytes: &[u8], id: &[u8]) -> usize {
    bytes.windows(id.len()).position(|at| at == id).unwrap() + id.len()
}

#[test]
fn every_format_is_told_and_read() {
    for (bytes, name) in ALL.into_iter().chain([(&*wav_of(&saved()), "WAV")]) {
        assert_eq!(name_of(bytes).unwrap(), name);
        assert_intact(bytes);
    }
}

#[test]
fn tags_and_padding_are_skipped() {
    let bare = &MP3[after(MP3, &[0xFF, 0xF3]) - 2..];
    assert_intact(bare);
    assert_intact(&[&[0; 300], bare].concat());
    for sound in [bare, AAC, FLAC] {
        // The tag is 2 MiB long, and what it holds looks like sound.
        let mut tagged = [b"ID3\x03\0\0\x01\0\0\0", OGG].concat();
        tagged.resize(10 + (2 << 20), 0);
        assert_intact(&[&tagged, sound].concat());
    }
}

#[test]
fn files_that_are_joined_are_read_on() {
    for sound in [OGG, MP3, AAC] {
        let files: Vec<_> = items(&sound.repeat(2))
            .into_iter()
            .map(|item| item.unwrap().file)
            .collect();
        assert_eq!(files, [saved(), saved()], "{:?}", name_of(sound));
    }
}

#[test]
fn joined_files_may_differ_in_rate_and_channels() {
    // A quarter of a second at 44.1 kHz, in stereo.
    let silences: [&[u8]; 2] = [
        include_bytes!("encoded/silence.mp3"),
        include_bytes!("encoded/silence.aac"),
    ];
    for (sound, silence) in [MP3, AAC].into_iter().zip(silences) {
        let joined = items(&[silence, sound, silence, sound].concat());
        let [first, second] = joined
            .try_into()
            .map(|both: [_; 2]| both.map(Result::unwrap))
            .unwrap();
        let alone = items(&sound.repeat(2)).pop().unwrap().unwrap();
        let later = (second.start - alone.start).as_secs_f64();
        assert!((0.5..0.7).contains(&later), "{later}");
        for found in [first, second] {
            assert_eq!((found.file, found.damage), (saved(), Vec::new()));
        }
    }
}

#[test]
fn the_default_track_is_read_or_else_the_first_that_can_be() {
    let headers = (0..MOV.len()).filter(|&at| MOV[at..].starts_with(b"tkhd"));
    let flags = Vec::from_iter(headers.map(|at| at + 7));
    for (default, files) in [(0, 1), (1, 1), (2, 0)] {
        let mut film = MOV.to_vec();
        for (track, &at) in flags.iter().enumerate() {
            film[at] = film[at] & !1 | u8::from(track == default);
        }
        assert_eq!(items(&film).len(), files, "{default}");
    }
}

#[test]
fn other_sound_is_named_with_the_remedy() {
    for (head, name) in [
        (&include_bytes!("encoded/tape.opus")[..], "Opus"),
        (include_bytes!("encoded/opus.mp4"), "Opus"),
        (b"#!AMR\n\x3C\0\0", "AMR"),
        (b"\x30\x26\xB2\x75\x8E\x66\xCF\x11\xA6\xD9\0", "WMA"),
        (b"caff\0\x01\0\0", "CAF"),
        (b"\x1A\x45\xDF\xA3\x01", "WebM"),
        (b".snd\0\0\0\x18", "AU"),
    ] {
        let message = refusal(head);
        assert!(
            message.contains(name) && message.contains("convert it to WAV"),
            "{message}"
        );
    }
}

#[test]
fn text_and_images_are_no_sound() {
    let utf16 = |text: &str| text.encode_utf16().flat_map(u16::to_le_bytes).collect();
    let others: [Vec<u8>; 10] = [
        Vec::new(),
        b"FORMULA AIFF\n10 PRINT 1".into(),
        b"ID3 TAGS\n10 PRINT 1\0".into(),
        b"RIFF ON WAVES\n10 PRINT 1".into(),
        b"10 \"ftyp\"\0".into(),
        b"#!AMR\n10 PRINT 1".into(),
        [b"\xFF\xFB\x90 10 PRINT 1\0", &[b' '; 5000][..]].concat(),
        utf16(&format!("\u{FEFF}{}", "10 PRINT 1\n".repeat(400))),
        vec![0; 48],
        b"\0\0\0\x18ftypheic".into(),
    ];
    let images = (0..200).map(|seed| {
        [
            program(3 + 7 * seed, seed as u64).content.body(),
            vec![0xFF],
        ]
        .concat()
    });
    for bytes in others.into_iter().chain(images) {
        assert_eq!(name_of(&bytes), None, "{bytes:02X?}");
    }
}

#[test]
fn extensions_stand_for_formats() {
    assert_eq!(SoundFormat::for_extension("WaV"), Some(SoundFormat::Wav));
    assert_eq!(SoundFormat::for_extension("m4a"), SoundFormat::of(M4A));
    assert_eq!(SoundFormat::for_extension("au"), SoundFormat::of(b".snd\0"));
    for extension in ["", "bas", "img", "rsv", "tap", "txt", "wav wave"] {
        assert_eq!(SoundFormat::for_extension(extension), None);
    }
}

#[test]
fn what_takes_only_wav_names_the_format() {
    for (bytes, name) in ALL {
        let mut out = Cursor::new(Vec::new());
        let message = append_wav(bytes, &mut out, &saved())
            .unwrap_err()
            .to_string();
        assert!(
            message.starts_with(&format!("this tape is {name}, and only WAV")),
            "{message}"
        );
        assert!(out.get_ref().is_empty());
        let message = Reader::new(bytes).err().unwrap().to_string();
        assert!(message.contains(name), "{message}");
    }
}

#[test]
fn a_file_that_is_cut_short_gives_what_it_has() {
    for sound in [MP3, AAC, FLAC, OGG, AIFF] {
        let found = only_file(&sound[..sound.len() * 5 / 6]);
        assert!(!found.damage.is_empty() && rest_is_right(&found, &saved()));
    }
    assert!(refusal(&M4A[..M4A.len() / 2]).contains("M4A file cannot be read: it is cut short"));
}

#[test]
fn a_damaged_packet_is_a_dropout_that_keeps_the_time() {
    for sound in [M4A, ALAC, FLAC, OGG] {
        let mut damaged = sound.to_vec();
        damaged[sound.len() * 7 / 10..][..200].fill(0x55);
        let (found, whole) = (only_file(&damaged), only_file(sound));
        assert!(
            !found.damage.is_empty() && rest_is_right(&found, &saved()),
            "{found:?}"
        );
        assert!(
            found.end.abs_diff(whole.end).as_millis() < 40,
            "{:?} {found:?}",
            name_of(sound)
        );
    }
}

#[test]
fn files_before_sound_that_cannot_be_decoded_are_kept() {
    // ADTS frames of 16 kHz mono that hold nothing valid.
    let junk = b"\xFF\xF1\x60\x40\x01\x7F\xFC\x40\x40\x40\x40".repeat(50);
    // The search for more sound gives up after 10,000 packets.
    let too_much = [AAC, &junk.repeat(201), AAC].concat();
    for bytes in [[AAC, &junk].concat(), too_much] {
        let [found, error] = items(&bytes).try_into().unwrap();
        assert_eq!(found.unwrap().file, saved());
        assert_eq!(
            error.unwrap_err().to_string(),
            "this AAC file cannot be read: at 0:02.3 it is damaged, and no more sound can be decoded"
        );
    }
}

#[test]
fn a_rate_too_low_for_the_tones_is_refused() {
    let mut aiff = AIFF.to_vec();
    // One less in the exponent halves the rate.
    aiff[after(AIFF, b"COMM") + 13] -= 1;
    assert!(refusal(&aiff).contains("5512 Hz; 11000 to 384000 Hz are read"));
}

/// A pipe, or a disk that fails at the end of the bytes.
struct Failing {
    bytes: Cursor<Vec<u8>>,
    can_seek: bool,
}

impl Read for Failing {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        match self.bytes.read(buffer)? {
            0 if self.can_seek => Err(io::Error::other("unplugged")),
            count => Ok(count),
        }
    }
}

impl Seek for Failing {
    fn seek(&mut self, to: SeekFrom) -> io::Result<u64> {
        assert!(self.can_seek);
        self.bytes.seek(to)
    }
}

#[test]
fn wav_needs_no_seeking_and_a_failing_source_is_no_damage() {
    let source = |bytes: &[u8], can_seek| Failing {
        bytes: Cursor::new(bytes.to_vec()),
        can_seek,
    };
    let mut piped = open(source(&wav_of(&saved()), false)).unwrap();
    assert_eq!(piped.next().unwrap().unwrap().file, saved());
    let last = open(source(&AIFF[..20_000], true)).unwrap().last();
    assert!(
        matches!(&last, Some(Err(Error::Io(error))) if error.to_string() == "unplugged"),
        "{last:?}"
    );
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 200,
        rng_seed: RngSeed::Fixed(1211),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn damage_never_passes_for_an_intact_file(
        sound in 0..ALL.len(),
        changes in prop::collection::vec(any::<(prop::sample::Index, u8)>(), 1..8),
    ) {
        let mut bytes = ALL[sound].0.to_vec();
        for (place, byte) in changes {
            *place.get_mut(&mut bytes) = byte;
        }
        for found in open(Cursor::new(bytes)).into_iter().flatten().flatten() {
            prop_assert!(!found.damage.is_empty() || found.file == saved());
        }
    }
}
