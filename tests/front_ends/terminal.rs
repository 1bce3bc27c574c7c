//! The terminal form.

use std::fs;

use rustix::process::Signal;
use tempfile::tempdir;

#[cfg(target_os = "linux")]
use crate::pc1211;
use crate::pty::Pty;
use crate::{command, recall};

const F2: &str = "\x1bOQ";
const F5: &str = "\x1b[15~";
const SHIFT_F5: &str = "\x1b[15;2~";
const F7: &str = "\x1b[18~";
const F12: &str = "\x1b[24~";
const UNDO: &str = "\x1a";
const QUIT: &str = "\x11";

#[test]
fn a_factorial_scrolls_by_and_is_judged() {
    let home = tempdir().unwrap();
    let mut pty = Pty::open(home.path(), &["bigfact", "--scroll"]);
    pty.shows("DEF").shows("Tab (SHFT) and A").send("\ta20\r");
    pty.shows("0.0024329  0.0200817")
        .shows("20! is right")
        .send(QUIT);
    pty.ends_restored();
}

#[test]
fn thousands_of_keys_at_once_all_arrive() {
    let home = tempdir().unwrap();
    let pty = Pty::open(home.path(), &[]);
    pty.send(&"a=a+1\r".repeat(1000))
        .send("a*7\r")
        .shows("7000.");
}

#[test]
fn every_signal_saves_and_restores() {
    for signal in [Signal::TERM, Signal::HUP, Signal::INT] {
        let home = tempdir().unwrap();
        let mut pty = Pty::open(home.path(), &["--terminal"]);
        pty.send("a=6*7\r").shows("42.").process.signal(signal);
        pty.ends_restored();
        assert_eq!(recall(home.path(), "A{ENTER}"), "42.");
    }
}

#[test]
fn a_pasted_listing_keeps_the_typed_program_for_the_picker() {
    let home = tempdir().unwrap();
    let pty = Pty::open(home.path(), &[]);
    pty.send(F5).send("10 print 6*7\r").shows("10:PRINT 6*7");
    pty.send("\x1b[200~10 A=11\r20 PRINT AA\r\x1b[201~run\r")
        .shows("121.");
    pty.send(F2).send("kept").shows("Kept just now");
    pty.send("\rrun\r").shows("42.");
}

#[test]
fn a_paste_whose_end_mark_is_lost_ends_by_itself() {
    let home = tempdir().unwrap();
    let mut pty = Pty::open(home.path(), &[]);
    pty.send("\x1b[200~6*7").shows("6*7");
    pty.send("\r").shows("42.");
    pty.send("\x1b[200~10 A=6*8\r20 PRINT A\r").send(QUIT);
    pty.ends_restored();
    assert_eq!(recall(home.path(), "RUN{ENTER}"), "48.");
}

#[test]
fn new_is_undone_and_f12_runs_the_program() {
    let home = tempdir().unwrap();
    let pty = Pty::open(home.path(), &[]);
    pty.send(F5).send("10 print 6*7\rnew\r");
    pty.send(UNDO).send(F12).shows("42.");
}

#[test]
fn a_blank_tape_is_picked_recorded_and_played() {
    let home = tempdir().unwrap();
    fs::write(home.path().join("own.bas"), "10 PRINT 6*7").unwrap();
    let pty = Pty::open(home.path(), &["own.bas"]);
    pty.send(F7).shows("New blank tape");
    pty.send("\rcsave \"a\"\rnew\rcload\rrun\r").shows("42.");
    assert!(home.path().join("programs/tape-1.wav").is_file());
}

#[test]
#[cfg(target_os = "linux")]
fn no_sound_device_is_one_notice() {
    let home = tempdir().unwrap();
    fs::write(home.path().join("beep.bas"), "10 BEEP 1:BEEP 1:PRINT 6*7").unwrap();
    let pty = Pty::open(home.path(), &["beep.bas"]);
    pty.send("run\r").shows("42.").shows("nothing is heard");
    assert!(!pty.text().contains("ALSA"));
}

#[test]
fn memory_that_cannot_be_kept_is_a_warning() {
    let home = tempdir().unwrap();
    fs::write(home.path().join("file"), "").unwrap();
    let mut pty = Pty::open(home.path(), &["--state", "file/memory"]);
    pty.shows("not being saved")
        .send("6*7\r")
        .shows("42.")
        .send(QUIT);
    pty.ends_restored();
    pty.shows("memory is kept for now in");
}

#[test]
#[cfg(target_os = "linux")]
fn with_no_display_and_no_terminal_it_acts_as_run() {
    let home = tempdir().unwrap();
    fs::write(home.path().join("own.bas"), "10 PRINT 6*7").unwrap();
    let ran = pc1211(home.path()).arg("own.bas").output().unwrap();
    assert_eq!(String::from_utf8_lossy(&ran.stdout).trim(), "42.");

    let refused = pc1211(home.path()).output().unwrap();
    assert_eq!(refused.status.code(), Some(2));
    assert!(String::from_utf8_lossy(&refused.stderr).contains("no PROGRAM"));
}

#[test]
#[cfg(target_os = "linux")]
fn it_says_why_there_is_no_window() {
    let home = tempdir().unwrap();
    Pty::open(home.path(), &[]).shows("DISPLAY is not set");

    fs::write(home.path().join("own.bas"), "10 PRINT 6*7").unwrap();
    let mut ran = pc1211(home.path());
    let ran = ran.arg("own.bas").env("DISPLAY", "nonsense").output();
    let said = String::from_utf8(ran.unwrap().stderr).unwrap();
    assert!(
        said.contains("display nonsense: ") && said.contains("acts as `pc1211 run`"),
        "{said}"
    );
}

#[test]
fn a_recording_that_fails_just_before_quitting_is_reported() {
    let home = tempdir().unwrap();
    fs::write(home.path().join("own.bas"), "10 PRINT 6*7").unwrap();
    let mut pty = Pty::open(home.path(), &["own.bas", "--tape", "gone/t.wav"]);
    pty.send(&format!("csave \"a\"\r{QUIT}"));
    assert_eq!(pty.process.exit().code(), Some(2));
    pty.is_restored();
    pty.shows("error: ").shows("gone/t.wav");
}

#[test]
fn it_survives_being_stopped_and_continued() {
    for signal in [Signal::TSTP, Signal::STOP] {
        let home = tempdir().unwrap();
        let mut pty = Pty::open(home.path(), &["--terminal"]);
        pty.send("a=6*7\r").shows("42.").process.signal(signal);
        pty.process.waits_until_stopped();
        if signal == Signal::TSTP {
            pty.is_restored();
        }
        pty.act_as_shell();
        pty.process.signal(Signal::CONT);
        // With no Enter after them, these keys would wait in a terminal that is not raw.
        pty.shows("F1 Keys").send("a+1").shows("A+1").send(QUIT);
        pty.ends_restored();
    }
}

#[test]
fn a_hang_up_that_was_ignored_stays_ignored() {
    let home = tempdir().unwrap();
    // As nohup does, but leaving the terminal.
    let script = [
        "-c",
        "trap '' HUP; exec \"$0\" --terminal",
        env!("CARGO_BIN_EXE_pc1211"),
    ];
    let mut pty = Pty::spawn(command("sh", home.path()).args(script));
    pty.shows("F1 Keys").process.signal(Signal::HUP);
    pty.send("6*7\r").shows("42.").send("6*8\r").shows("48.");
    pty.send(QUIT);
    pty.ends_restored();
}

#[test]
fn shift_f5_goes_back_one_mode() {
    let home = tempdir().unwrap();
    let pty = Pty::open(home.path(), &["--terminal"]);
    pty.send(F5).send("10 print 6*7\r").send(SHIFT_F5);
    pty.send("run\r").shows("42.");
}

#[test]
fn cyrillic_and_greek_go_by_position_but_not_in_a_dialog() {
    let home = tempdir().unwrap();
    fs::create_dir(home.path().join("programs")).unwrap();
    fs::write(home.path().join("programs/игра.bas"), "10 PRINT 6*7").unwrap();
    let pty = Pty::open(home.path(), &["--terminal"]);
    pty.send("2*π\r").shows("6.283185307");
    pty.send("εχπ 1\r").shows("2.71828");
    pty.send(F2).send("игра\rкгт\r").shows("42.");
}
