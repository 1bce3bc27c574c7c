//! Sound that is no PC-1211 file.

use std::f64::consts::TAU;

use crate::script::{HELLO, Script};
use crate::support::*;
use crate::track::Track;

fn some_bytes() -> Vec<u8> {
    program(60, 1).content.body()
}

/// Our tones at five eighths of their pitch are the PC-1500's.
fn pc1500() -> Track {
    let slow = Script::default()
        .idle(400)
        .bytes(&some_bytes())
        .track_at(10_000);
    Track {
        rate: 20_000,
        samples: slow
            .samples
            .iter()
            .flat_map(|&sample| [sample; 2])
            .collect(),
    }
}

#[test]
fn the_pc1500_is_named() {
    for track in [pc1500(), pc1500().hiss(0.0, 1)] {
        assert_eq!(
            read_error(&track.wav()),
            "the signal at 0:00.0 is from a SHARP PC-1500 (2500 and 1250 Hz), not a PC-1211"
        );
    }
}

#[test]
fn files_round_another_machines_are_still_read() {
    let ours = || Track::of(&data(1), 20_000);
    let items = read(&ours().then(pc1500()).then(ours()).wav());
    let files: Vec<_> = items
        .into_iter()
        .map(|item| item.ok().map(|found| found.file))
        .collect();
    assert_eq!(files, [Some(data(1)), None, Some(data(1))]);
}

#[test]
fn a_sister_machine_is_named_by_its_kind_byte() {
    for (kind, model) in [(0x20, "PC-1251"), (0x70, "PC-1401"), (0x55, "kind byte 55")] {
        let message = read_error(&Script::header(kind).bytes(&some_bytes()).wav());
        assert!(message.contains(model), "{message}");
    }
}

/// A PC-1251's program: our groups and sums straight after the header, and with no pauses.
fn pc1251(size: usize) -> Track {
    let mut body = program(size, 1).content.body();
    body.push(0xF0);
    let mut script = Script::default().idle(250).bytes(&[0x20]).bytes(&HELLO);
    for block in body.chunks(80) {
        let mut sum = 0_u8;
        for group in block.chunks(8) {
            for byte in group {
                let (high, carry) = sum.overflowing_add(byte >> 4);
                sum = high.wrapping_add(u8::from(carry) + (byte & 0xF));
            }
            script = script.bytes(group).bytes(&[sum][..group.len() / 8]);
        }
    }
    script.idle(20).track()
}

#[test]
fn the_pc1251_is_named_though_its_header_runs_on() {
    for size in [5, 20, 79, 400] {
        let clean = || pc1251(size);
        for track in [
            clean(),
            clean().gain(-12.0).hiss(-3.0, 1),
            clean().drop_out(0.6..0.7),
            clean().drop_out(0.6..0.9),
            clean().drop_out(1.0..1.05),
        ] {
            assert_eq!(
                read_error(&track.wav()),
                "the signal at 0:00.5 is from a SHARP PC-1245, PC-1251 or a relative \
                 (kind byte 20), not a PC-1211"
            );
        }
    }
}

#[test]
fn a_pc1251_program_without_its_header_is_not_taken_for_ours() {
    let message = read_error(&pc1251(400).drop_out(0.0..1.0).wav());
    assert!(message.contains("PC-1251"), "{message}");
}

#[test]
fn files_round_a_pc1251s_are_still_read() {
    let ours = || Track::of(&program(20, 2), 16_000);
    let cut_off = ours().cut(0.0..5.3);
    let items = read(&cut_off.then(pc1251(100)).then(ours()).wav());
    let [Ok(first), Err(other), Ok(last)] = &items[..] else {
        panic!("{items:?}");
    };
    assert!(!first.damage.is_empty() && rest_is_right(first, &program(20, 2)));
    assert!(other.to_string().contains("PC-1245, PC-1251"), "{other}");
    assert_eq!((&last.file, last.damage.len()), (&program(20, 2), 0));
}

#[test]
fn our_tones_in_another_format_are_an_error() {
    let lead = Script::default().idle(250);
    for stops in [[4, 5], [1, 5], [1, 2], [12, 12]] {
        let script = lead.clone().bytes_with_stops(&some_bytes(), stops).idle(20);
        assert!(
            read_error(&script.wav()).contains("later SHARP"),
            "{stops:?}"
        );
    }
}

#[test]
fn no_signal_is_no_file() {
    let silence = || Track::silence(16_000, 20.0);
    let tone = |hz: f64| silence().map(move |time, _| 0.5 * (TAU * hz * time).sin());
    let sweep = silence().map(|time, _| 0.5 * (TAU * 150.0 * time * time).sin());
    let hiss = silence().hiss_at(0.3, 1);
    let lead = tone(4000.0).hiss(3.0, 1);
    for track in [
        Track::silence(16_000, 0.0),
        silence(),
        hiss,
        lead,
        tone(2500.0),
        sweep,
    ] {
        let items = read(&track.wav());
        assert!(items.is_empty(), "{items:?}");
    }
}
