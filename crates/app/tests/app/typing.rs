//! Keys, pasting and the picker.

use pc1211_app::HostKey::{self, *};
use pc1211_app::HostRequest;
use pc1211_machine::{Key, Mode};
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;

use super::Bench;

#[test]
fn every_key_of_the_machine_has_a_host_key() {
    let named = [Enter, Tab, Escape, Up, Down, Left, Right];
    let signs = (' '..='~').flat_map(|sign| [Char(sign), Ctrl(sign)]);
    let all = signs.chain((1..=9).map(F)).chain(named);
    let reached: Vec<Key> = all
        .flat_map(|host| Bench::new("").press(&[host]).scene().pressed)
        .collect();
    for key in Key::ALL {
        assert!(reached.contains(&key), "{key:?}");
    }
    let mut bench = Bench::new("");
    bench.press(&[Ctrl('r'), Char('4'), Ctrl('e'), Char('2'), Ctrl('p'), Enter]);
    assert_eq!(bench.display(), "35.44907702");
}

#[test]
fn a_line_is_edited_like_a_text_field() {
    let mut bench = Bench::new("");
    bench.keys("1345").press(&[Home, Right]).keys("2");
    assert_eq!(bench.display(), "12345");
    bench
        .press(&[Delete, End, Backspace, Left, Insert])
        .keys("9");
    assert_eq!(bench.display(), "1294");
    bench.press(&[Enter, Home]).keys("-");
    assert_eq!(bench.display(), "-1294");
    assert_eq!(bench.keys("\x1b").display(), ">");
}

#[test]
fn a_full_line_loses_nothing_to_an_insertion() {
    let mut bench = Bench::new("");
    bench.keys(&"1".repeat(80)).press(&[Home]).keys("2");
    assert_eq!(bench.display(), "1".repeat(24));
}

#[test]
fn a_dead_circumflex_is_a_power() {
    assert_eq!(Bench::new("").keys("a=3\n2²*2â\n").display(), "32.");
}

#[test]
fn keys_wait_for_a_program_in_order() {
    let mut bench = Bench::new("10 PAUSE 1:INPUT A:BEEP 1:INPUT B:PRINT A-B");
    bench.keys("run\n50\n8\n").wait(0.8);
    assert_eq!(bench.display(), "1.");
    assert!(bench.message().contains("waits"));
    assert_eq!(bench.wait(0.4).display(), "42.");
}

#[test]
fn escape_breaks_at_once_and_a_fault_is_explained() {
    let mut bench = Bench::new("10 GOTO 10");
    assert_eq!(bench.keys("run\n123\x1b").display(), "BREAK AT 10");
    bench.keys("1/0\n5");
    assert!(bench.message().contains("zero"), "{}", bench.message());
}

#[test]
fn a_pasted_line_is_typed_and_the_display_copied() {
    let mut bench = Bench::new("");
    bench.paste("2 × 1e3\r\n");
    let copied = bench.wait(0.01).press(&[Ctrl('c')]).app.take_requests();
    assert_eq!(copied, [HostRequest::Copy("2000.".into())]);
    bench.paste("1 @ 2");
    assert!(bench.message().contains('@'));
    assert_eq!(bench.display(), "2000.");
}

#[test]
fn a_pasted_listing_says_what_was_left_out() {
    let mut bench = Bench::new("");
    bench.paste("10 a=6\r20 print \"@\"\r30 print a*7\r");
    let message = bench.message();
    assert!(
        message.starts_with("2 lines are entered. Row 2"),
        "{message}"
    );
    assert_eq!(bench.keys("run\n").display(), "42.");
}

#[test]
fn a_picked_program_is_ready_and_takes_the_next_keys() {
    let mut bench = Bench::new("");
    bench.press(&[F(2)]).keys("bigf\n");
    assert_eq!(bench.app.machine().mode(), Mode::Def);
    assert!(bench.message().contains("Tab (SHFT) and A"));
    assert_eq!(bench.keys("\ta20\n").wait(0.1).display(), "0.0024329");
}

#[test]
fn the_list_of_keys_swallows_only_escape() {
    let mut bench = Bench::new("");
    bench.press(&[F(1)]).keys("12").press(&[F(1), Escape]);
    assert_eq!(bench.display(), "12");
}

fn any_key() -> impl Strategy<Value = HostKey> {
    let named = vec![
        Enter, Enter, Tab, Escape, Backspace, Delete, Insert, Home, End, Up, Down, Left, Right,
        PageUp, PageDown,
    ];
    prop_oneof![
        select(named),
        select(vec![1, 2, 3, 4, 5, 6, 7, 8, 9]).prop_map(F),
        select(Vec::from_iter("abcegloprqstwy".chars())).prop_map(Ctrl),
        select(Vec::from_iter("aaan 0129.+*\"[]²@".chars())).prop_map(Char),
    ]
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: RngSeed::Fixed(1211),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn after_any_keys_escape_brings_the_prompt_back(
        keys in prop::collection::vec((any_key(), 0..4), 0..80),
    ) {
        let mut bench = Bench::new("10 \"A\" INPUT A:BEEP 1:PRINT A:PAUSE 1/A:GOTO 10");
        bench.keys("\ta");
        for (key, frames) in keys {
            bench.press(&[key]).wait(f64::from(frames) / 20.0);
            _ = bench.scene();
        }
        prop_assert_eq!(bench.keys("\x1b\x1b\x1b").display(), ">");
    }
}

#[test]
fn a_typed_mark_is_answered_with_its_key() {
    assert!(Bench::new("").keys("2[E]3").paper().contains("Ctrl+E"));
}

#[test]
fn a_pasted_number_with_a_comma_gets_a_note() {
    for number in ["1,234.5", "3,14"] {
        let message = Bench::new("").paste(number).message();
        assert!(message.contains(number), "{message}");
    }
}
