//! Every kind of wear, alone and together. Each tape must read exactly, with no damage.

use std::f64::consts::TAU;

use hound::SampleFormat;
use pc1211_tape::{Content, File};

use crate::support::*;
use crate::track::{FORMATS, Track, wav_in};

const RATES: [u32; 7] = [11_025, 16_000, 22_050, 32_000, 44_100, 48_000, 96_000];
/// A worn deck: 1% of wow at 1.5 Hz, and 0.2% of flutter at 11 Hz.
const WOW: [(f64, f64); 2] = [(0.01, 1.5), (0.002, 11.0)];

/// Two blocks, so that there is a pause, and a short last group.
fn sample() -> File {
    program(91, 1)
}

fn clean() -> Track {
    Track::of(&sample(), 22_050)
}

#[track_caller]
fn check(track: Track) {
    assert_eq!(read_sound(&track.wav()), [sample()], "at {} Hz", track.rate);
}

#[test]
fn every_sample_size_in_mono_and_stereo() {
    let track = clean();
    for (bits, format) in FORMATS {
        assert_eq!(read_sound(&wav_in(&[&track], bits, format)), [sample()]);
        assert_eq!(
            read_sound(&wav_in(&[&track, &track], bits, format)),
            [sample()]
        );
    }
}

#[test]
fn stereo_with_one_channel_of_no_use_or_in_opposite_phase() {
    let track = clean().gain(-10.0);
    let silent = clean().map(|_, _| 0.0);
    let loud_hiss = silent.clone().hiss_at(0.3, 1);
    let opposite = track.clone().map(|_, sample| -sample);
    for other in [&silent, &loud_hiss, &opposite] {
        for channels in [[&track, other], [other, &track]] {
            assert_eq!(
                read_sound(&wav_in(&channels, 16, SampleFormat::Int)),
                [sample()]
            );
        }
    }
}

#[test]
fn every_sample_rate() {
    for rate in RATES.into_iter().chain([11_000, 14_399, 192_000]) {
        check(Track::of(&sample(), rate));
    }
}

#[test]
fn reversed_polarity() {
    check(clean().map(|_, sample| -sample));
}

#[test]
fn far_too_quiet() {
    check(clean().gain(-48.0));
    let four_steps = clean().gain(-18.0);
    assert_eq!(
        read_sound(&wav_in(&[&four_steps], 8, SampleFormat::Int)),
        [sample()]
    );
}

#[test]
fn far_too_loud() {
    check(clean().dull(3000.0).gain(40.0));
}

#[test]
fn a_dc_offset_and_hum_far_above_the_signal() {
    check(clean().gain(-30.0).map(|_, sample| sample + 0.6));
    check(
        clean()
            .gain(-18.0)
            .map(|time, sample| sample + 0.6 * (TAU * 50.0 * time).sin()),
    );
}

#[test]
fn the_wrong_speed_with_wow() {
    for speed in [0.94, 0.97, 1.0, 1.03, 1.06] {
        check(Track::played(&sample(), 22_050, speed, &WOW));
    }
    check(Track::played(&sample(), 11_025, 1.06, &[(0.02, 4.0)]));
    check(Track::played(&sample(), 11_025, 1.0, &[(0.06, 0.5)]));
}

#[test]
fn a_wavering_level() {
    check(clean().waver(0.8, 0.7));
    check(clean().waver(0.5, 6.0));
}

#[test]
fn dull_treble() {
    check(clean().dull(1000.0));
    check(clean().dull(2000.0).dull(2000.0).dull(2000.0));
}

#[test]
fn hiss_as_loud_as_the_signal() {
    for rate in RATES.into_iter().filter(|&rate| rate >= 16_000) {
        check(Track::of(&sample(), rate).hiss(0.0, 1));
    }
}

/// At 11 kHz all of the hiss lies close to the tones. Even an ideal receiver then mishears one bit
/// in 2000, so the bytes are mostly right but often cannot be vouched for.
#[test]
fn hiss_at_the_lowest_sample_rate() {
    let track = Track::of(&sample(), 11_025);
    let mut right = 0;
    for seed in 0..20 {
        check(track.clone().hiss(-4.0, seed));
        let found = read_one(&track.clone().hiss(0.0, seed).wav());
        assert!(found.file == sample() || !found.damage.is_empty());
        right += usize::from(found.file == sample());
    }
    assert!(right >= 15, "{right}");
}

#[test]
fn silence_or_hiss_before_and_after() {
    let quiet = || Track::silence(22_050, 15.0);
    check(quiet().then(clean()).then(quiet()));
    check(quiet().then(clean()).then(quiet()).hiss_at(0.2, 1));
}

#[test]
fn several_files_each_with_wear_of_its_own() {
    let reserve = file(Content::Reserve(
        [[0xE1, 0xA0].as_slice(), &[0; 46]].concat(),
    ));
    let tape = clean()
        .then(Track::played(&data(3), 22_050, 0.94, &WOW).gain(-30.0))
        .then(Track::silence(22_050, 2.0))
        .then(Track::played(&reserve, 22_050, 1.06, &[]).dull(1000.0));
    assert_eq!(read_sound(&tape.wav()), [sample(), data(3), reserve]);

    let second = read(&tape.wav()).remove(1).unwrap();
    let expected = sample().duration().as_secs_f64() + 4.11 / 0.94;
    assert!(
        (second.start.as_secs_f64() - expected).abs() < 0.02,
        "{:?}",
        second.start
    );
}

#[test]
fn everything_at_once() {
    for (seed, rate, speed) in [(1, 44_100, 0.94), (2, 48_000, 1.06), (3, 96_000, 1.06)] {
        let worn = Track::played(&sample(), rate, speed, &WOW)
            .dull(3000.0)
            .waver(0.3, 1.0);
        let left = worn
            .hiss(0.0, seed)
            .gain(-18.0)
            .map(|_, sample| 0.2 - sample);
        let right = left.clone().map(|_, sample| -sample);
        assert_eq!(
            read_sound(&wav_in(&[&left, &right], 24, SampleFormat::Int)),
            [sample()]
        );
    }
}
