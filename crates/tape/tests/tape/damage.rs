//! No bad byte passes as good, and the good ones keep their places.

use std::ops::Range;

use pc1211_tape::{Cause, Content, Found, Name};

use crate::script::{HELLO, Script};
use crate::support::*;
use crate::track::Track;

const RATE: u32 = 16_000;
/// When our writer's body starts, and how long a group and a block with its pause take.
const BODY: f64 = 4.79;
const GROUP: f64 = 0.3655;
const BLOCK: f64 = 7.244;

/// `10 PRINT "HELLO WORLD"` with its sums.
const HELLO_WORLD: [u8; 20] = [
    0xE0, 0x10, 0xC1, 0x12, 0x58, 0x55, 0x5C, 0x5C, 0x58, 0x5F, 0x11, 0x67, 0x5F, 0x62, 0x5C, 0x54,
    0x12, 0xB4, 0x00, 0xF0,
];

fn damage(found: &Found) -> Vec<(Cause, Range<usize>)> {
    found
        .damage
        .iter()
        .map(|damage| (damage.cause, damage.bytes.clone()))
        .collect()
}

fn read_body(bytes: &[u8]) -> Found {
    read_one(&Script::header(0x80).bytes(bytes).wav())
}

#[test]
fn a_failed_sum_gives_its_time_and_bytes() {
    let mut bytes = HELLO_WORLD;
    bytes[11] ^= 1;
    let found = read_body(&bytes);
    assert_eq!(damage(&found), [(Cause::Sum, 8..16)]);
    assert_eq!(found.damage[0].to_string(), "a failed sum at 0:01.5");
}

#[test]
fn a_wrong_byte_or_sum_spoils_only_its_own_group() {
    for index in [2, 8] {
        let mut bytes = HELLO_WORLD;
        bytes[index] ^= 0x10;
        assert_eq!(damage(&read_body(&bytes)), [(Cause::Sum, 0..8)]);
    }
}

#[test]
fn a_sum_of_f0_does_not_close_the_file() {
    let group = [[0xFF; 8].as_slice(), &[0xF0]].concat();
    let whole = read_body(&[&group[..], &[0x11, 0xF0]].concat());
    assert_eq!(
        (whole.file.content.body().len(), damage(&whole)),
        (9, vec![])
    );
    assert_eq!(damage(&read_body(&group)), [(Cause::CutOff, 8..8)]);
}

#[test]
fn an_eighth_f0_may_have_a_sum_or_none() {
    let group = [1, 1, 1, 1, 1, 1, 1, 0xF0, 22];
    for bytes in [&group[..8], &group] {
        let found = read_body(bytes);
        assert_eq!(
            (damage(&found), found.file.content),
            (vec![], Content::Program(vec![1; 7]))
        );
    }
    assert_eq!(
        damage(&read_body(&[1, 1, 1, 1, 1, 1, 1, 0xF0, 23])),
        [(Cause::Sum, 0..7)]
    );
}

#[test]
fn a_file_cut_off_anywhere_is_damaged() {
    for original in [program(20, 1), data(2)] {
        let track = Track::of(&original, RATE).cut(3.9..99.0);
        let whole = read_one(&track.wav());
        let (start, end) = (
            whole.start.as_secs_f64() + 0.17,
            whole.end.as_secs_f64() - 0.02,
        );
        for step in 0..=100 {
            let time = start + (end - start) * f64::from(step) / 100.0;
            let found = read_one(&track.clone().cut(0.0..time).wav());
            assert_eq!(
                found.damage.last().map(|last| last.cause),
                Some(Cause::CutOff),
                "{time}"
            );
            assert!(rest_is_right(&found, &original), "{time}");
        }
    }
}

#[test]
fn a_file_cut_off_in_a_pause_does_not_swallow_the_next() {
    let cut = Track::of(&program(100, 1), RATE).cut(0.0..10.0);
    let items = read(&cut.then(Track::of(&data(1), RATE)).wav());
    let found: Vec<Found> = items.into_iter().map(Result::unwrap).collect();
    assert_eq!(damage(&found[0]), [(Cause::CutOff, 80..80)]);
    assert_eq!(
        (&found[1].file, found[1].damage.len(), found.len()),
        (&data(1), 0, 2)
    );
}

#[test]
fn the_rest_keeps_its_place_after_a_dropout() {
    let original = program(250, 2);
    let track = Track::played(&original, RATE, 1.0, &[(0.005, 1.0)]);
    for (start, length, spoiled) in [
        (BODY + 1.3 * GROUP, 0.005, 8..16),
        (BODY + 1.3 * GROUP, 0.1, 8..16),
        (BODY + 1.3 * GROUP, 1.2, 8..40),
        (BODY - 0.1, 0.3, 0..8),
        (BODY + 9.5 * GROUP, 1.0, 72..80),
        (BODY + BLOCK - 1.0, 1.5, 80..96),
        (BODY + 8.5 * GROUP, 4.6, 64..96),
        (BODY + BLOCK - 0.5, 4.6, 80..160),
    ] {
        let found = read_one(
            &track
                .clone()
                .drop_out(start..start + length)
                .hiss(-15.0, 1)
                .wav(),
        );
        assert_eq!(
            damage(&found),
            [(Cause::Dropout, spoiled)],
            "{length} s at {start}"
        );
        assert_eq!(found.file.content.body().len(), 250);
        assert!(rest_is_right(&found, &original));
    }
}

#[test]
fn a_dropout_in_a_lead_or_a_pause_loses_nothing() {
    let original = program(100, 3);
    let track = Track::of(&original, RATE)
        .drop_out(1.0..3.0)
        .drop_out(8.6..11.9);
    assert_eq!(read_sound(&track.wav()), [original]);
}

#[test]
fn a_cell_that_is_lost_whole_is_missed() {
    let found = read_one(&Track::of(&data(4), RATE).drop_out(5.3..5.8).wav());
    assert_eq!(damage(&found), [(Cause::Dropout, 8..16)]);
    assert_eq!(found.file.content.body().len(), 32);
    assert!(rest_is_right(&found, &data(4)));
}

#[test]
fn a_group_that_was_spliced_out_fails_the_next_sum() {
    let track = Track::of(&program(40, 4), RATE);
    let spliced = track
        .clone()
        .cut(0.0..BODY + GROUP)
        .then(track.cut(BODY + 2.0 * GROUP..99.0));
    assert_eq!(read_one(&spliced.wav()).damage[0].bytes.start, 8);
}

#[test]
fn a_dropout_or_click_in_the_group_with_no_sum_never_changes_it_in_silence() {
    let original = program(15 - 1, 5);
    let track = Track::of(&original, RATE).cut(3.9..99.0);
    let mut reported = 0;
    for step in 0..150 {
        let start = BODY - 3.9 + GROUP + f64::from(step) * 0.0019;
        let burst = |time: f64| (start..start + 0.003).contains(&time);
        let mut random = fastrand::Rng::with_seed(step as u64);
        let click = |time, sample| {
            if burst(time) {
                random.f64() * 2.0 - 1.0
            } else {
                sample
            }
        };
        for worn in [
            track.clone().drop_out(start..start + 0.003),
            track.clone().map(click),
        ] {
            let found = read_one(&worn.wav());
            assert!(rest_is_right(&found, &original), "at {start}");
            assert!(
                found.file == original || !found.damage.is_empty(),
                "at {start}"
            );
            reported += found.damage.len();
        }
    }
    assert!(reported > 0);
}

#[test]
fn hiss_too_loud_to_read_through_is_reported() {
    let original = program(30, 6);
    let track = Track::of(&original, RATE).cut(3.5..99.0);
    let mut reported = 0;
    for seed in 0..60 {
        let items = read(&track.clone().hiss(2.0 + seed as f64 / 10.0, seed).wav());
        for found in items.into_iter().flatten() {
            assert!(
                found.file == original || !found.damage.is_empty(),
                "seed {seed}"
            );
            reported += found.damage.len();
        }
    }
    assert!(reported > 0);
}

#[test]
fn a_damaged_name_leaves_the_body() {
    let mut name = HELLO;
    name[3] ^= 0x10;
    let script = Script::default()
        .idle(250)
        .bytes(&[0x80])
        .bytes(&name)
        .idle(150);
    let found = read_one(&script.bytes(&HELLO_WORLD).wav());
    assert_eq!(damage(&found), [(Cause::Name, 0..0)]);
    assert_eq!(found.file.content, read_body(&HELLO_WORLD).file.content);

    for original in [program(30, 7), data(3)] {
        let found = read_one(&Track::of(&original, RATE).drop_out(4.0..4.3).wav());
        assert_eq!(damage(&found), [(Cause::Name, 0..0)]);
        assert_eq!(found.file.content, original.content);
    }
}

#[test]
fn a_file_with_a_damaged_name_is_found_after_a_sound_one() {
    let second = Track::of(&program(30, 7), RATE).drop_out(4.3..4.35);
    let items = read(&Track::of(&data(1), RATE).then(second).wav());
    let found: Vec<Found> = items.into_iter().map(Result::unwrap).collect();
    assert_eq!(
        found.iter().map(damage).collect::<Vec<_>>(),
        [vec![], vec![(Cause::Name, 0..0)]]
    );
    assert_eq!(found[1].file.content, program(30, 7).content);
    assert_eq!(
        found[1].start.as_millis() / 100,
        (data(1).duration().as_millis() + 4110) / 100
    );
}

#[test]
fn a_recording_that_starts_late_is_damaged() {
    let original = program(100, 8);
    let found = read_one(
        &Track::of(&original, RATE)
            .cut(BODY + 2.5 * GROUP..99.0)
            .wav(),
    );
    assert_eq!(
        damage(&found),
        [(Cause::Name, 0..0), (Cause::Dropout, 0..24)]
    );
    assert_eq!(found.file.name, Name::default());
    assert!(rest_is_right(&found, &original));
}
