//! Recordings of a real machine, and files from Pocket Tools.

use std::path::Path;

use hound::WavReader;
use pc1211_tape::{Content, File, Name};

use crate::support::*;
use crate::track::Track;

fn recording(name: &str) -> Vec<u8> {
    let tapes = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../../shared/tapes");
    std::fs::read(tapes.join(name)).unwrap()
}

fn named(name: &str, content: Content) -> File {
    File {
        name: Name::new(&letters(name)),
        content,
    }
}

fn hello() -> File {
    let text = [letters("HELLO"), vec![0x11], letters("WORLD")].concat();
    named(
        "HELLO",
        Content::Program([&[0xE0, 0x10, 0xC1, 0x12], &text[..], &[0x12, 0]].concat()),
    )
}

fn reserve() -> File {
    let keys = [
        0xE1, 0xA0, 0xF3, 0xA1, 0xE4, 0xA2, 0xFA, 0xA3, 0xF8, 0xA4, 0xE3, 0xA5,
    ];
    named("RES1", Content::Reserve([&keys[..], &[0; 36]].concat()))
}

#[test]
#[ignore = "needs ../shared"]
fn a_real_machines_program_and_reserve_memory() {
    assert_eq!(read_sound(&recording("hello.wav")), [hello()]);
    assert_eq!(read_sound(&recording("reserve.wav")), [reserve()]);
}

#[test]
#[ignore = "needs ../shared"]
fn a_program_in_three_blocks_from_pocket_tools() {
    // The eight queens benchmark.
    let queens = "\
        E0 10 C2 62 00 E0 20 63 34 40 1D 68 34 43 41 1D 51 30 68 31 34 40 00 E0 \
        30 51 30 68 31 34 51 30 68 31 35 41 1D D0 51 30 68 31 32 48 D7 49 40 00 \
        E0 40 69 34 68 00 E0 50 69 34 69 36 41 1D D0 69 33 43 41 D7 47 40 00 E0 \
        55 64 34 AA 30 51 30 68 31 36 51 30 69 31 31 1D D0 64 34 40 D7 43 40 00 \
        E0 60 D0 64 34 68 36 69 D7 43 40 00 E0 65 D7 45 40 00 E0 70 D0 68 34 43 \
        48 D2 63 34 63 35 41 1D D7 43 40 00 E0 80 68 34 68 35 41 1D 51 30 68 31 \
        34 40 1D D7 43 40 00 E0 90 68 34 68 36 41 1D D0 68 32 43 40 D7 43 40 00 \
        E1 00 62 34 62 36 41 1D D0 62 32 40 D7 42 40 00 E1 10 C1 63 00";
    let bytes = queens
        .split_whitespace()
        .map(|hex| u8::from_str_radix(hex, 16).unwrap());
    let expected = named("QUEENS", Content::Program(bytes.collect()));
    assert_eq!(read_sound(&recording("queens.wav")), [expected]);
}

#[test]
#[ignore = "needs ../shared"]
fn a_pc1251s_program_from_pocket_tools_is_named() {
    let message = read_error(&recording("pc1251.wav"));
    assert!(message.contains("PC-1245, PC-1251"), "{message}");
}

#[test]
#[ignore = "needs ../shared"]
fn data_from_pocket_tools() {
    let numbers = [(123_456_789, -8), (-25, -3), (9_876_543_211, 12)];
    let cells =
        numbers.map(|(digits, power)| pc1211_tape::Cell::from_number(digits, power).unwrap());
    assert_eq!(
        read_sound(&recording("data.wav")),
        [named("DATA", Content::Data(cells.into()))]
    );
}

#[test]
#[ignore = "needs ../shared"]
fn a_real_recording_survives_hiss_as_loud_as_itself() {
    for (name, file) in [("hello.wav", hello()), ("reserve.wav", reserve())] {
        let wav = recording(name);
        let samples = WavReader::new(wav.as_slice()).unwrap().into_samples::<i8>();
        let samples = samples
            .map(|sample| f32::from(sample.unwrap()) / 512.0)
            .collect();
        assert_eq!(
            read_sound(
                &Track {
                    rate: 48_000,
                    samples
                }
                .hiss(0.0, 1)
                .wav()
            ),
            [file]
        );
    }
}

#[test]
#[ignore = "needs ../shared"]
fn our_timing_is_the_real_machines() {
    // The real gap after the name varies: it is 24 ms shorter than ours in one, 56 ms longer in the other.
    for (name, file, gap) in [
        ("hello.wav", hello(), -0.024),
        ("reserve.wav", reserve(), 0.056),
    ] {
        let (real, ours) = (read_one(&recording(name)), read_one(&wav_of(&file)));
        let length = |found: &pc1211_tape::Found| (found.end - found.start).as_secs_f64();
        assert!(real.start.abs_diff(ours.start).as_millis() < 10);
        assert!(
            (length(&real) - length(&ours) - gap).abs() < 0.004,
            "{real:?} {ours:?}"
        );
    }
}
