//! Lasting memory, saved paper and the tape.

use std::sync::atomic::Ordering;

use pc1211_app::HostKey::*;
use pc1211_app::{Settings, Sound};
use pc1211_machine::Activity;

use super::Bench;

fn is_saved(bench: &Bench) -> bool {
    *bench.saved.memory.lock().unwrap() == bench.app.machine().save()
}

fn with_tape(tape: &str) -> Bench {
    let mut settings = Settings::default();
    settings.tape = Some(tape.into());
    Bench::with("10 PRINT 42", settings)
}

#[test]
fn a_failed_save_is_reported_and_tried_again() {
    let mut bench = Bench::new("");
    assert!(is_saved(bench.keys("a=1\n").wait(0.2)));
    bench.saved.is_full.store(true, Ordering::Relaxed);
    assert!(
        bench
            .keys("a=2\n")
            .wait(0.2)
            .message()
            .contains("not being saved")
    );
    bench.saved.is_full.store(false, Ordering::Relaxed);
    assert!(is_saved(bench.wait(1.1)));
    assert!(!bench.message().contains("not being saved"));
}

#[test]
fn saving_the_paper_overwrites_nothing() {
    let mut bench = Bench::new("");
    bench
        .keys("1\n")
        .press(&[Ctrl('s')])
        .keys("2\n")
        .press(&[Ctrl('s')]);
    let lines = ["paper-1.txt", "paper-2.txt"].map(|file| bench.file(file).lines().count());
    assert_eq!(lines, [2, 4]);
}

#[test]
fn the_tape_is_heard_and_takes_its_time_at_real_speed() {
    let is_done = |bench: &Bench| bench.app.machine().activity() != Activity::Tape;
    let mut bench = Bench::new("10 PRINT 42");
    assert!(bench.keys("csave \"a\"\n").message().contains("F7"));
    assert!(is_done(
        bench.press(&[F(7), Enter]).keys("\x1bcsave \"a\"\n")
    ));

    bench.press(&[F(4)]).keys("new\ncload\n");
    assert!(matches!(bench.sounds().last(), Some(Sound::Tape(_))));
    assert!(!is_done(bench.wait(3.0)));
    assert!(is_done(bench.keys("\x1b")));
    assert_eq!(bench.app.machine().basic().program().steps(), 0);

    bench.keys("cload\nrun\n").wait(20.0);
    assert_eq!(bench.display(), "42.");
}

#[test]
fn recordings_that_wait_are_made_on_the_way_out() {
    let mut bench = with_tape("t.wav");
    bench.press(&[F(4)]).keys("csave \"a\"\ncsave \"b\"\n");
    let one = bench.files.get("t.wav").unwrap().len();
    bench.app.finish_recording().unwrap();
    assert!(bench.files.get("t.wav").unwrap().len() > one * 3 / 2);
}

#[test]
fn wav_bytes_never_go_under_another_format_s_name() {
    let mut bench = with_tape("t.mp3");
    assert!(bench.keys("csave \"a\"\n").message().contains("only WAV"));
    assert_eq!(bench.files.get("t.mp3"), None);
}
