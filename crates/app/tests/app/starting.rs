//! Starting a program at one key, the demo, and the way from one model to another.

use pc1211_app::Command;
use pc1211_app::HostKey::*;
use pc1211_machine::{Key, Reserve};

use super::Bench;

/// The keys that are seen going down, over a few seconds.
fn keys_seen(bench: &mut Bench) -> Vec<Key> {
    let mut seen = Vec::new();
    for _ in 0..300 {
        seen.push(bench.scene().pressed.last().copied());
        bench.wait(0.01);
    }
    seen.dedup();
    seen.into_iter().flatten().collect()
}

#[test]
fn run_presses_the_keys_that_an_owner_would() {
    let mut bench = Bench::new("10 \"A\" PRINT 42");
    bench
        .press(&[F(5), F(5)])
        .keys("half typed")
        .wait(0.2)
        .press(&[F(12)]);
    assert_eq!(
        keys_seen(&mut bench),
        [Key::On, Key::Mode, Key::Mode, Key::Shift, Key::A]
    );
    assert_eq!(bench.display(), "42.");
}

#[test]
fn run_starts_any_program_from_any_state() {
    for program in [
        "10 PRINT 42",
        "10 REM TITLE\n20 \"Z\" AREAD X:PRINT 42",
        "10 \"GAME\" PRINT 42",
        "10 A=42:GOTO 30\n20 \"A\" A=0\n30 PRINT A",
        "1 GOSUB 5:RETURN\n5 A=42:RETURN\n20 \"A\" GOSUB 1:PRINT A",
        "5 A=42:RETURN\n20 \"GO\" GOSUB 5:PRINT A",
    ] {
        for modes in 0..4 {
            for keys in [
                &[][..],
                &[Tab],
                &[Ctrl('o')],
                &[Char('*'), Enter],
                &[Char('1')],
            ] {
                let mut bench = Bench::new(program);
                bench
                    .press(&vec![F(5); modes])
                    .press(keys)
                    .command(Command::Run);
                assert_eq!(
                    bench.wait(1.5).display(),
                    "42.",
                    "{program} {modes} {keys:?}"
                );
            }
        }
    }
}

#[test]
fn what_is_typed_after_run_comes_after_its_keys_and_a_second_run_breaks() {
    let mut bench = Bench::new("10 INPUT N\n20 GOTO N");
    assert!(
        bench
            .press(&[F(12)])
            .keys("20\n")
            .wait(0.1)
            .app
            .is_running()
    );
    assert_eq!(bench.press(&[F(12)]).display(), "BREAK AT 20");
}

#[test]
fn run_first_stores_a_line_that_lacks_its_enter() {
    let mut bench = Bench::new("");
    bench.press(&[F(5)]).keys("10 print 42").press(&[F(12)]);
    assert_eq!(bench.wait(1.5).display(), "42.");
}

#[test]
fn an_empty_machine_shows_a_factorial() {
    let mut bench = Bench::new("");
    assert!(bench.app.offers_demo());
    assert!(bench.press(&[F(12)]).wait(3.0).scene().is_scrolling);
    let paper = bench.wait(8.0).paper();
    assert!(bench.message().starts_with("30! is right") && !bench.app.scrolls());
    assert!(
        paper.contains("30! = 26525 2859812 1910586 3630848 0000000 30! is right"),
        "{paper}"
    );
}

#[test]
fn another_model_is_shown_with_the_way_back() {
    let mut bench = Bench::new("ttyfact");
    let message = bench.keys("new\nsin 30\n").message();
    assert!(message.contains("Ctrl+K"), "{message}");
    assert!(
        bench
            .scene()
            .status
            .labels
            .contains(&"Ctrl+K Model: dartmouth".into())
    );
    bench.press(&[Ctrl('k'), Enter]);
    assert_eq!(bench.keys("sin 30\n").display(), "0.5");
}

#[test]
fn a_line_typed_in_run_mode_is_pointed_to_pro_mode() {
    for (entry, is_line) in [
        ("10 print 5\n", true),
        ("20 goto 99\n", true),
        ("1/0\n", false),
    ] {
        assert_eq!(
            Bench::new("").keys(entry).message().contains("PRO mode"),
            is_line,
            "{entry}"
        );
    }
}

#[test]
fn opening_reserve_keys_says_so() {
    let mut bench = Bench::new("");
    bench
        .files
        .insert("keys.bas", format!("{}\nA:SIN\n", Reserve::HEADING));
    assert!(
        bench
            .command(Command::Open("keys.bas".into()))
            .message()
            .contains("reserve keys")
    );
}
