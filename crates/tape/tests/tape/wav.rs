//! WAV files: faulty ones, limits, and appending.

use std::io::{self, Cursor, Read, Seek, SeekFrom, Write};

use hound::WavReader;
use pc1211_tape::{Content, Error, File, Reader, append_wav, extend_wav, write_wav};

use crate::script::Script;
use crate::support::*;
use crate::track::{FORMATS, Track, wav_in};

// Places in a plain header.
const RIFF_LENGTH: usize = 4;
const FORMAT: usize = 20;
const DATA_START: usize = 36;
const DATA_LENGTH: usize = 40;
const HEADER: usize = 44;

fn small() -> Vec<u8> {
    Track::of(&data(1), 11_025).wav()
}

fn patched(mut wav: Vec<u8>, at: usize, bytes: &[u8]) -> Vec<u8> {
    wav[at..at + bytes.len()].copy_from_slice(bytes);
    wav
}

fn appended(old: &[u8], file: &File) -> Vec<u8> {
    let mut new = Cursor::new(Vec::new());
    append_wav(old, &mut new, file).unwrap();
    new.into_inner()
}

fn refusal(source: impl Read) -> String {
    Reader::new(source).err().expect("a refusal").to_string()
}

#[test]
fn a_new_tape_is_at_full_level() {
    let wav = wav_of(&data(1));
    let mut reader = WavReader::new(wav.as_slice()).unwrap();
    let samples: Vec<i16> = reader.samples().map(Result::unwrap).collect();
    assert_eq!(
        (samples.iter().min(), samples.iter().max()),
        (Some(&-32_767), Some(&32_767))
    );
    assert_eq!(read_sound(&wav), [data(1)]);
}

#[test]
fn a_wrong_length_in_the_header_loses_nothing() {
    for length in [0, 1, 1000, 1001, 0x7FFF_FFFF, u32::MAX] {
        let bytes = length.to_le_bytes();
        let wav = patched(small(), DATA_LENGTH, &bytes);
        assert_eq!(read_sound(&wav), [data(1)]);
        let wav = patched(wav, RIFF_LENGTH, &bytes);
        assert_eq!(read_sound(&appended(&wav, &data(2))), [data(1), data(2)]);
    }
}

#[test]
fn a_wav_cut_in_the_middle_of_a_sample_is_read() {
    let wav = small();
    assert_eq!(read_sound(&wav[..wav.len() - 101]), [data(1)]);
}

#[test]
fn other_chunks_are_not_sound() {
    let (wav, tag) = (small(), b"LIST\x05\0\0\0INFO!\0");
    let tagged = [&wav[..DATA_START], tag, &wav[DATA_START..], tag].concat();
    let length = tagged.len() as u32 - 8;
    let tagged = patched(tagged, RIFF_LENGTH, &length.to_le_bytes());
    assert_eq!(appended(&tagged, &data(2)), appended(&wav, &data(2)));
}

#[test]
fn floats_that_are_no_numbers_do_no_harm() {
    let mut track = Track::of(&data(1), 11_025);
    track.samples[1000..1003].copy_from_slice(&[f32::NAN, f32::INFINITY, f32::MAX]);
    assert_eq!(
        read_sound(&wav_in(&[&track], 32, hound::SampleFormat::Float)),
        [data(1)]
    );
}

#[test]
fn a_bad_header_is_refused_with_its_cause() {
    for (wav, cause) in [
        (Vec::new(), "ends before its samples start"),
        (
            b"10 PRINT \"NO SOUND\"".to_vec(),
            "does not start with RIFF",
        ),
        (small()[..30].to_vec(), "format is cut short"),
        (patched(small(), FORMAT, &[85]), "encoding 85"),
        (patched(small(), FORMAT + 2, &[0, 0]), "0 channels; 1 to 8"),
        (patched(small(), FORMAT + 2, &[255, 255]), "65535 channels"),
        (
            patched(small(), FORMAT + 4, &[0; 4]),
            "0 Hz; 11000 to 384000 Hz",
        ),
        (patched(small(), FORMAT + 4, &[255; 4]), "4294967295 Hz"),
        (patched(small(), FORMAT + 14, &[64]), "64-bit samples"),
        (patched(small(), FORMAT - 4, &[255; 4]), "first 16 MiB"),
    ] {
        let message = refusal(wav.as_slice());
        assert!(message.contains(cause), "{message}");
    }
    assert!(refusal(small()[..12].chain(io::repeat(0))).contains("first 16 MiB"));
}

/// The same bytes for ever.
struct Loop(Cursor<Vec<u8>>);

impl Read for Loop {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.0
            .set_position(self.0.position() % self.0.get_ref().len() as u64);
        self.0.read(buffer)
    }
}

#[test]
fn an_endless_body_is_refused() {
    let body = Script::default()
        .bytes(&[0x11; 100])
        .wav()
        .split_off(HEADER);
    let start = Script::header(0x80).wav();
    let mut reader = Reader::new(start.chain(Loop(Cursor::new(body)))).unwrap();
    let message = reader.next().unwrap().unwrap_err().to_string();
    assert_eq!(
        message,
        "the file at 0:00.5 goes on past the limit of 65536 bytes"
    );
    assert!(reader.next().is_none());
}

#[test]
fn a_body_that_is_mostly_gaps_has_the_same_limit() {
    let scrap = Script::default().bytes(&[0x11; 2]).idle(70).track();
    let scrap = scrap
        .then(Track::silence(16_000, 3.4))
        .then(Script::default().idle(20).track());
    let start = Script::header(0x80)
        .bytes(&[0x11; 90])
        .idle(10)
        .bytes(&[0x11; 90])
        .wav();
    let scraps = Loop(Cursor::new(scrap.wav().split_off(HEADER)));
    let mut reader = Reader::new(start.chain(scraps.take(120_000_000))).unwrap();
    assert!(matches!(reader.next(), Some(Err(Error::Endless { .. }))));
}

struct Broken;

impl Read for Broken {
    fn read(&mut self, _: &mut [u8]) -> io::Result<usize> {
        Err(io::Error::other("broken"))
    }
}

#[test]
fn a_failing_source_or_a_full_destination_is_an_error() {
    let wav = small();
    let items: Vec<_> = Reader::new(wav[..5000].chain(Broken)).unwrap().collect();
    assert!(matches!(items[..], [Err(Error::Io(_))]));
    let result = append_wav(wav[..5000].chain(Broken), Cursor::new(Vec::new()), &data(1));
    assert!(matches!(result, Err(Error::Io(_))));
    assert!(matches!(
        write_wav(Cursor::new([0; 9000]), &data(1)),
        Err(Error::Io(_))
    ));
}

#[test]
fn a_file_is_given_before_the_rest_of_the_tape_is_read() {
    let wav = small();
    let mut reader = Reader::new(wav.chain(io::repeat(0))).unwrap();
    assert_eq!(reader.next().unwrap().unwrap().file, data(1));
}

#[test]
fn what_could_not_be_loaded_is_not_written() {
    for (content, cause) in [
        (Content::Program(vec![0; 65_537]), "the limit is 65536"),
        (Content::Reserve(vec![0; 49]), "the limit is 48"),
        (Content::Program(vec![0, 0xF0]), "byte 1 is F0"),
    ] {
        let mut out = Cursor::new(Vec::new());
        let message = write_wav(&mut out, &file(content)).unwrap_err().to_string();
        assert!(
            message.contains(cause) && out.get_ref().is_empty(),
            "{message}"
        );
    }
}

#[test]
fn appending_keeps_the_format_and_every_sample() {
    let split = |wav: &[u8]| {
        let reader = WavReader::new(wav).unwrap();
        (reader.spec(), reader.into_inner().to_vec())
    };
    let track = Track::of(&data(1), 11_025).gain(9.0).hiss(-10.0, 1);
    for (bits, format) in FORMATS {
        for channels in [&[&track][..], &[&track, &track]] {
            let old = wav_in(channels, bits, format);
            let new = appended(&old, &program(9, 1));
            let ((old_spec, old_samples), (new_spec, new_samples)) = (split(&old), split(&new));
            assert!(new_spec == old_spec && new_samples.starts_with(&old_samples));
            assert_eq!(read_sound(&new), [data(1), program(9, 1)]);
            let mut in_place = Cursor::new(old);
            assert!(extend_wav(&mut in_place, &program(9, 1)).unwrap());
            assert!(*in_place.get_ref() == new, "{new_spec:?}");
        }
    }
}

#[test]
fn only_a_tape_that_ends_where_it_says_is_extended() {
    let tagged = [&small()[..], b"LIST\x04\0\0\0INFO"].concat();
    for old in [
        Vec::new(),
        b"10 END".into(),
        tagged,
        patched(small(), DATA_LENGTH, &[0; 4]),
    ] {
        let mut tape = Cursor::new(old.clone());
        assert!(!extend_wav(&mut tape, &data(2)).unwrap());
        assert!(*tape.get_ref() == old);
    }
}

/// A file whose writer is killed once it has written so many bytes. A length in the header is
/// written whole or not at all.
struct Killed(Cursor<Vec<u8>>, usize);

impl Write for Killed {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let count = bytes.len().min(self.1);
        if count == 0 || count < bytes.len() && self.0.position() < HEADER as u64 {
            return Err(io::Error::other("killed"));
        }
        self.1 -= count;
        self.0.write(&bytes[..count])
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

impl Read for Killed {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.0.read(buffer)
    }
}

impl Seek for Killed {
    fn seek(&mut self, to: SeekFrom) -> io::Result<u64> {
        self.0.seek(to)
    }
}

#[test]
fn a_recording_that_is_killed_is_whole_or_absent_and_the_tape_goes_on() {
    let added = appended(&small(), &data(2)).len() - small().len();
    let in_sound = (1..10).map(|tenth| added - added * tenth / 50);
    for written in [0, 3, 8, 9]
        .into_iter()
        .chain(in_sound)
        .chain((added..=added + 16).step_by(2))
    {
        let mut tape = Killed(Cursor::new(small()), written);
        _ = extend_wav(&mut tape, &data(2));
        let mut expected = vec![data(1)];
        expected.extend((written >= added + 8).then(|| data(2)));
        assert_eq!(
            read_sound(tape.0.get_ref()),
            expected,
            "{written} of {added}"
        );

        if !extend_wav(&mut tape.0, &data(3)).unwrap() {
            tape.0 = Cursor::new(appended(tape.0.get_ref(), &data(3)));
        }
        expected.push(data(3));
        assert_eq!(
            read_sound(tape.0.get_ref()),
            expected,
            "{written} of {added}"
        );
    }
}
