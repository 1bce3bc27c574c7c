//! Nothing that a user made is lost, and no status is untrue.

use std::fs::{self, File};
use std::process::Stdio;

use crate::support::Sandbox;

/// The file that a note on standard error says something is kept as.
fn kept_as(err: &str, what: &str) -> String {
    let note = err.lines().find(|line| line.contains(what)).expect(err);
    note.split_once("kept as ").expect(note).1.to_owned()
}

#[test]
fn recordings_made_at_once_all_reach_the_tape() {
    let sandbox = Sandbox::with("10 PRINT 1");
    let start = |name| {
        let script = format!("CSAVE\"{name}\"{{ENTER}}");
        let mut command = sandbox.command(&["keys", "--load", "p.bas", "--tape", "t.wav", &script]);
        command.stdout(Stdio::null()).spawn().unwrap()
    };
    for mut child in ["A", "B", "C", "D", "E", "F"].map(start) {
        assert!(child.wait().unwrap().success());
    }
    assert_eq!(sandbox.sh("list t.wav").ok().lines().count(), 6);
    assert_eq!(fs::read_dir(sandbox.path("")).unwrap().count(), 2);
}

#[test]
fn notes_are_not_taken_for_reserve_keys() {
    let sandbox = Sandbox::new();
    sandbox.write("notes.txt", "B: call home\n");
    sandbox.sh("check notes.txt").exits(2).says("row 1");
    sandbox.sh("keys 1 --state m --load notes.txt").exits(2);
}

#[test]
fn displaced_reserve_keys_are_kept() {
    let sandbox = Sandbox::new();
    sandbox.write("old.txt", "' Reserve memory\nA:SIN\n");
    sandbox.write("new.txt", "B:COS\n");
    sandbox.sh("keys 1 --state m --load old.txt").exits(0);
    let ran = sandbox
        .sh("keys 1 --state m --load new.txt")
        .says("read as reserve keys");
    assert_eq!(
        sandbox.text(&kept_as(&ran.err, "that were in memory")),
        sandbox.text("old.txt")
    );
}

#[test]
fn displaced_variables_are_named_and_kept() {
    for flag in ["--load e", "--model pc1210", "--load ttyfact"] {
        let sandbox = Sandbox::new();
        sandbox
            .sh("keys --state m --memory 5000 A(500)=42{ENTER}")
            .exits(0);
        let ran = sandbox.sh(&format!("keys 1 --state m {flag}")).exits(0);
        let kept = kept_as(&ran.err, "A(500)=42.");
        sandbox
            .run(&["keys", "A(500){ENTER}", "--load", &kept])
            .prints(" 42.|");
    }
}

#[test]
fn a_program_that_text_cannot_hold_is_kept_as_an_image() {
    let (sandbox, image) = (Sandbox::new(), [0xE0, 0x10, 0xC1, 0x12, 0xC1, 0x12, 0x00]);
    sandbox.write("p.img", image);
    sandbox.sh("keys 1 --state m --load p.img").exits(0);
    let ran = sandbox.sh("keys 1 --state m --load bigfact");
    assert_eq!(sandbox.read(&kept_as(&ran.err, "the program")), image);
}

#[test]
fn a_file_that_is_no_saved_memory_is_refused_and_left_alone() {
    let sandbox = Sandbox::with("10 END");
    sandbox
        .sh("keys 1 --state p.bas")
        .exits(2)
        .says("not saved pc1211 memory");
    assert_eq!(sandbox.text("p.bas"), "10 END");
    assert_eq!(fs::read_dir(sandbox.path("")).unwrap().count(), 1);
}

#[test]
#[cfg(unix)]
fn a_dangling_link_is_written_through() {
    use std::os::unix::fs::{PermissionsExt, symlink};
    let sandbox = Sandbox::with("10 END");
    for name in ["m", "t.wav"] {
        symlink(format!("real-{name}"), sandbox.path(name)).unwrap();
    }
    sandbox
        .sh("keys CSAVE\"A\"{ENTER} --load p.bas --state m --tape t.wav")
        .exits(0);
    for name in ["m", "t.wav"] {
        assert!(sandbox.path(name).is_symlink());
        let mode = sandbox.path(name).metadata().unwrap().permissions().mode();
        assert_eq!(mode & 0o111, 0);
    }
}

#[test]
fn a_second_machine_starts_from_a_copy_and_its_work_is_named() {
    let sandbox = Sandbox::new();
    sandbox.sh("keys A=3{ENTER} --state m").exits(0);
    let first = File::open(sandbox.path("m.lock")).unwrap();
    first.lock().unwrap();
    sandbox.sh("keys A=7{ENTER} --state m").exits(0);
    let again = sandbox.sh("keys A=A+1{ENTER} --state m").prints(" 4.|");
    drop(first);
    let alone = sandbox.sh("keys A{ENTER} --state m").prints(" 3.|");
    for (ran, value) in [(again, " 7.|"), (alone, " 4.|")] {
        let kept = kept_as(&ran.err, "second machine left");
        sandbox
            .run(&["keys", "A{ENTER}", "--load", &kept])
            .prints(value);
    }
    assert_eq!(sandbox.sh("keys A{ENTER} --state m").err, "");
}

#[test]
#[cfg(unix)]
fn a_signal_during_a_recording_leaves_no_part_file() {
    use rustix::process::{Pid, Signal, kill_process};
    let sandbox = Sandbox::with("10 END");
    sandbox.sh("convert p.bas t.wav").exits(0);
    let script = "CSAVE\"A\"{ENTER}".repeat(200);
    let mut command = sandbox.command(&["keys", &script, "--load", "p.bas", "--tape", "t.wav"]);
    let mut child = command.stdout(Stdio::null()).spawn().unwrap();
    let count = || fs::read_dir(sandbox.path("")).unwrap().count();
    while count() < 3 && child.try_wait().unwrap().is_none() {}
    kill_process(Pid::from_child(&child), Signal::TERM).unwrap();
    assert_eq!(child.wait().unwrap().code(), None);
    assert_eq!(count(), 2);
}

#[test]
fn a_recording_that_cannot_be_written_is_status_2() {
    let sandbox = Sandbox::with("10 END");
    for tape in [" --tape missing/t.wav", ""] {
        let ran = sandbox.sh(&format!(
            "keys CSAVE\"A\"{{ENTER}}{{CL}} --load p.bas{tape}"
        ));
        ran.exits(2).says("error 5");
    }
}

#[test]
fn a_closed_pipe_is_quiet_and_no_pass() {
    let sandbox = Sandbox::with("10 INPUT N:PRINT 7:GOTO 5");
    sandbox.write("q.bas", "10 INPUT N:PRINT 7");
    for (args, status) in [("test .", 3), ("verify q.bas 3..9", 3), ("check p.bas", 1)] {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let mut command = sandbox.command(&args.split(' ').collect::<Vec<_>>());
        let output = command.stdout(writer).output().unwrap();
        assert_eq!(output.status.code(), Some(status), "{args}");
        assert!(!String::from_utf8_lossy(&output.stderr).contains("output"));
    }
}

#[test]
fn verify_names_what_it_passes_over() {
    let program = |prints| {
        Sandbox::with(&format!(
            "10 INPUT N:F=1:FOR I=1 TO N:F=FI:NEXT I\n20 {prints}"
        ))
    };
    program("PRINT \"-\";F").sh("verify p.bas 5").exits(3);
    let ran = program("G=F+1:PRINT \"ANSWER \";G:PRINT F").sh("verify p.bas 5");
    ran.says("121");
}

#[test]
fn test_ignores_no_file_and_no_case() {
    for orphan in ["lost.test", "lost.out"] {
        let sandbox = Sandbox::with("10 END");
        sandbox.write(orphan, "");
        sandbox
            .sh("test . --update")
            .exits(2)
            .says(orphan)
            .prints("1 passed, 1 failed");
    }
    let sandbox = Sandbox::with("10 END");
    sandbox.write("p.test", "[[case]]\n[[case.case]]\ninputs = [1]");
    sandbox
        .sh("test . --update")
        .exits(2)
        .says("case 1 has a case inside");
}

#[test]
fn the_limit_on_statements_is_exact() {
    let sandbox = Sandbox::with("10 A=A+1:GOTO 10");
    sandbox
        .sh("run p.bas --max-steps 10 --json")
        .exits(4)
        .prints("\"statements\":10}");
    sandbox
        .sh("keys --load p.bas --max-steps 10 RUN{ENTER}{ON}A{ENTER}")
        .prints(" 5.|");
}

#[test]
fn saved_memory_is_a_program() {
    let sandbox = Sandbox::new();
    sandbox
        .sh("keys A=21{ENTER}{MODE}10PRINT2A{ENTER} --state m")
        .exits(0);
    assert_eq!(sandbox.sh("run m").ok().trim(), "42.");
    assert_eq!(sandbox.sh("list m").ok(), "10 PRINT 2A\n");
    sandbox.sh("check m").exits(0).prints("6 steps");
    sandbox.sh("convert m p.wav").exits(0);
    assert_eq!(sandbox.sh("convert p.wav -").ok(), "10 PRINT 2A\n");
}
