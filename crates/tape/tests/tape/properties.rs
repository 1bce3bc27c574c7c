//! What holds for any input.

use pc1211_tape::{Cell, Content, File, Name, Reader, sound};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::script::Script;
use crate::support::*;
use crate::track::Track;

fn seeded(cases: u32) -> ProptestConfig {
    let rng_seed = RngSeed::Fixed(1211);
    ProptestConfig {
        cases,
        rng_seed,
        failure_persistence: None,
        ..ProptestConfig::default()
    }
}

fn any_file() -> impl Strategy<Value = File> {
    let byte = || any::<u8>().prop_filter("F0 closes a body", |&byte| byte != 0xF0);
    let content = prop_oneof![
        3 => vec(byte(), 0..170).prop_map(Content::Program),
        1 => vec(any::<[u8; 8]>().prop_map(Cell::from_bytes), 0..6).prop_map(Content::Data),
    ];
    (vec(any::<u8>(), 0..8), content).prop_map(|(name, content)| File {
        name: Name::new(&name),
        content,
    })
}

/// Reads to the end, and checks that damage lies within its file.
fn read_anything(wav: &[u8]) {
    for found in Reader::new(wav).into_iter().flatten().flatten() {
        let size = found.file.content.body().len();
        assert!(
            found
                .damage
                .iter()
                .all(|d| d.bytes.start <= d.bytes.end && d.bytes.end <= size)
        );
    }
}

proptest! {
    #![proptest_config(seeded(48))]

    #[test]
    fn bytes_come_back_from_sound(file in any_file(), rate in 11_000..24_000_u32) {
        prop_assert_eq!(read_sound(&Track::of(&file, rate).wav()), [file]);
    }

    #[test]
    fn sound_lasts_as_long_as_is_said(file in any_file(), rate in 0..9000_u32) {
        let expected = file.duration().as_secs_f64() * f64::from(rate);
        prop_assert!((sound(&file, rate).count() as f64 - expected).abs() <= 1.0);
    }

    #[test]
    fn reserve_memory_is_told_from_a_program(
        entries in vec((0xE1..=0xFA_u8, vec(0x11..0xDF_u8, 1..7)), 0..7),
    ) {
        let keys = entries.into_iter().filter(|(key, _)| *key != 0xF0);
        let mut bytes: Vec<u8> = keys.flat_map(|(key, text)| [vec![key], text].concat()).collect();
        bytes.resize(48, 0);
        let reserve = file(Content::Reserve(bytes));
        prop_assert_eq!(read_sound(&Track::of(&reserve, 11_025).wav()), [reserve]);
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn numbers_come_back_from_cells(mantissa in -9_999_999_999..=9_999_999_999_i64, power in -99..=90) {
        let (back, back_power) = Cell::from_number(mantissa, power).unwrap().number().unwrap();
        prop_assert_eq!(back * 10_i64.pow((back_power - power) as u32), mantissa);
    }

    #[test]
    fn a_spoiled_wav_header_never_panics(
        changes in vec((0..48_usize, any::<u8>()), 0..5),
        samples in vec(any::<u8>(), 0..9000),
        float in any::<bool>(),
    ) {
        let mut wav = [Track::silence(11_025, 0.0).wav(), samples].concat();
        if float {
            (wav[20], wav[32], wav[34]) = (3, 4, 32);
        }
        for (index, byte) in changes {
            let index = index % wav.len();
            wav[index] = byte;
        }
        read_anything(&wav);
    }

    #[test]
    fn any_bytes_in_any_rhythm_never_panic(
        kind in prop::option::of(prop_oneof![Just(0x80), Just(0x8F)]),
        bursts in vec((vec(prop_oneof![any::<u8>(), Just(0xF0), Just(0)], 0..12), 0..130_usize), 0..6),
        dropout in (0.0..3.0, 0.0..0.5),
    ) {
        let start = kind.map_or(Script::default().idle(50), Script::header);
        let script = bursts.iter().fold(start, |script, (bytes, gap)| script.bytes(bytes).idle(*gap));
        read_anything(&script.track().drop_out(dropout.0..dropout.0 + dropout.1).wav());
    }
}

#[test]
fn every_length_round_a_group_or_a_block_comes_back() {
    for size in (3..=17).chain(46..=49).chain(78..=81).chain(159..=160) {
        let file = program(size, size as u64);
        assert_eq!(read_sound(&Track::of(&file, 11_025).wav()), [file]);
    }
}

#[test]
fn a_program_of_48_bytes_is_no_reserve_memory() {
    let line = |number: [u8; 2], tokens| [&number[..], &vec![0x51; tokens], &[0]].concat();
    for bytes in [
        line([0xE1, 0x41], 45),
        [line([0xE1, 0], 20), line([0xE3, 0], 22)].concat(),
    ] {
        let program = file(Content::Program(bytes));
        assert_eq!(read_sound(&wav_of(&program)), [program]);
    }
}
