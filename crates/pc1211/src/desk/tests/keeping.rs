//! Lasting memory, saved paper and the tape.

use std::fs;

use pc1211_machine::Activity;

use super::Bench;
use super::HostKey::*;
use crate::desk::speaker::Sound;
use crate::memory;

fn is_saved(bench: &Bench) -> bool {
    let saved = memory::peek(Some(&bench.folder.path().join("state/memory")));
    saved.is_some_and(|saved| saved.save() == bench.desk.machine.save())
}

#[test]
fn a_failed_save_is_reported_and_tried_again() {
    let mut bench = Bench::new("");
    bench.keys("a=1\n").wait_until(is_saved);
    let folder = bench.folder.path().join("state");
    fs::remove_dir_all(&folder).unwrap();
    let complains = |bench: &Bench| bench.desk.message().contains("not being saved");
    bench.keys("a=2\n").wait_until(complains);
    fs::create_dir(&folder).unwrap();
    bench.wait_until(|bench| is_saved(bench) && !complains(bench));
}

#[test]
fn saving_the_paper_overwrites_nothing() {
    let mut bench = Bench::new("");
    let mut save = |keys| {
        let bench = bench.keys(keys);
        bench
            .desk
            .transcript
            .paper
            .save_in(bench.folder.path())
            .unwrap()
    };
    let files = [save("1\n"), save("2\n")];
    let lines = files.map(|file| fs::read_to_string(file).unwrap().lines().count());
    assert_eq!(lines, [2, 4]);
}

#[test]
fn the_tape_is_heard_and_takes_its_time_at_real_speed() {
    let is_done = |bench: &Bench| bench.desk.machine.activity() != Activity::Tape;
    let mut bench = Bench::new("10 PRINT 42");
    assert!(bench.keys("csave \"a\"\n").desk.message().contains("F7"));
    bench.desk.deck.insert(bench.folder.path().join("tape.wav"));
    bench.keys("\x1bcsave \"a\"\n").wait_until(is_done);

    let is_heard = |bench: &Bench| matches!(bench.desk.sounds.last(), Some(Sound::Tape(_)));
    bench
        .press(&[F(4)])
        .keys("new\ncload\n")
        .wait_until(is_heard);
    assert!(!is_done(bench.wait(3.0)));
    assert!(is_done(bench.keys("\x1b")));
    assert_eq!(bench.desk.machine.basic().program().steps(), 0);

    bench.keys("cload\nrun\n").wait_until(is_heard).wait(20.0);
    assert_eq!(bench.display(), "42.");
}
