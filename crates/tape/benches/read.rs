//! How many times faster than real time a 45-minute side is read: `cargo bench -p pc1211-tape`.
//!
//! The side is one hissing program over and over, streamed from memory so that no disk is timed.

use std::io::{Cursor, Read};
use std::time::Instant;

use hound::{SampleFormat, WavSpec, WavWriter};
use pc1211_tape::{Content, File, Name, Reader, sound};

const SIDE_SECONDS: f64 = 45.0 * 60.0;

fn main() {
    let mut random = fastrand::Rng::with_seed(1);
    let bytes = (0..200).map(|_| random.u8(0x11..0xDF)).collect();
    let file = File {
        name: Name::default(),
        content: Content::Program(bytes),
    };
    let copies = (SIDE_SECONDS / file.duration().as_secs_f64()).ceil() as usize;

    for (sample_rate, bits_per_sample, channels) in [
        (11_025, 8, 1),
        (44_100, 16, 1),
        (44_100, 16, 2),
        (96_000, 24, 2),
    ] {
        let spec = WavSpec {
            channels,
            sample_rate,
            bits_per_sample,
            sample_format: SampleFormat::Int,
        };
        let mut wav = Cursor::new(Vec::new());
        let mut writer = WavWriter::new(&mut wav, spec).unwrap();
        let level = (1 << (bits_per_sample - 2)) as f32;
        for sample in sound(&file, sample_rate) {
            for _ in 0..channels {
                writer
                    .write_sample((level * (sample + random.f32() - 0.5)) as i32)
                    .unwrap();
            }
        }
        let sample_bytes = writer.len() as usize * usize::from(bits_per_sample / 8);
        writer.finalize().unwrap();

        // The reader goes on past the length in the header, so the samples can simply be repeated.
        let wav = wav.into_inner();
        let samples = &wav[wav.len() - sample_bytes..];
        let side = (1..copies).fold(Box::new(&wav[..]) as Box<dyn Read>, |side, _| {
            Box::new(side.chain(samples))
        });

        let start = Instant::now();
        let found = Reader::new(side).unwrap().map(Result::unwrap);
        let sound_copies = found
            .filter(|found| found.file == file && found.damage.is_empty())
            .count();
        let speed = (file.duration() * copies as u32).div_duration_f64(start.elapsed());
        assert_eq!(sound_copies, copies);
        println!(
            "{sample_rate} Hz, {bits_per_sample} bits, {channels} channels: {speed:.0} times real time"
        );
    }
}
