//! Memory that lasts.

use std::fs::{self, File};
use std::process::Stdio;
use std::time::Duration;

use crate::support::Sandbox;

fn show(sandbox: &Sandbox, keys: &str) -> String {
    sandbox
        .run(&["keys", keys, "--state", "s"])
        .ok()
        .trim_matches(['|', ' ', '\n'])
        .to_owned()
}

#[test]
fn memory_is_there_at_the_next_start() {
    let sandbox = Sandbox::new();
    show(&sandbox, "A=3{ENTER}{MODE}10 PRINT 2A{ENTER}{MODE}{MODE}");
    assert_eq!(show(&sandbox, "RUN{ENTER}"), "6.");
}

#[test]
fn a_damaged_or_newer_file_is_kept_aside() {
    let sandbox = Sandbox::new();
    for (number, bytes) in (1..).zip(["pc1211 memory 1 00000000\n{}", "pc1211 memory 9 new"]) {
        sandbox.write("s", bytes);
        sandbox
            .sh("keys 1 --state s")
            .exits(0)
            .says(&format!("s.kept-{number}"));
        assert_eq!(sandbox.text(&format!("s.kept-{number}")), bytes);
    }
}

#[test]
fn a_second_machine_keeps_its_own_file() {
    let sandbox = Sandbox::new();
    show(&sandbox, "A=3{ENTER}");
    let first = File::open(sandbox.path("s.lock")).unwrap();
    first.lock().unwrap();
    assert_eq!(show(&sandbox, "A=A+1{ENTER}"), "4.");
    drop(first);
    assert_eq!(show(&sandbox, "A{ENTER}"), "3.");
}

#[test]
fn loading_keeps_the_program_that_was_typed() {
    let sandbox = Sandbox::new();
    show(
        &sandbox,
        "Z=5{ENTER}{MODE}10 PRINT 42{ENTER}{MODE}{MODE}{MODE}",
    );
    sandbox
        .sh("keys Z{ENTER} --state s --load bigfact")
        .exits(0)
        .says("kept as")
        .prints("5.");
    let kept: Vec<_> = fs::read_dir(sandbox.path("programs"))
        .unwrap()
        .map(|file| fs::read_to_string(file.unwrap().path()).unwrap())
        .collect();
    assert_eq!(kept, ["10 PRINT 42\n"]);
}

#[test]
fn a_program_that_cannot_be_kept_is_not_replaced() {
    let sandbox = Sandbox::new();
    show(&sandbox, "{MODE}10 PRINT 42{ENTER}");
    sandbox.write("programs", "a file in the folder's way");
    sandbox.sh("keys 1 --state s --load bigfact").exits(2);
    assert_eq!(show(&sandbox, "LIST{ENTER}"), "10:PRINT 42");
}

#[test]
fn kills_while_saving_leave_memory_that_opens() {
    let sandbox = Sandbox::with("10 DIM M(3000)\n20 FOR I=0 TO 3000:M(I)=RND:NEXT I");
    sandbox
        .sh("keys RUN{ENTER}B=7{ENTER} --state s --load p.bas")
        .exits(0);
    let (mut delay, mut saves) = (Duration::from_millis(4), 0);
    for _ in 0..200 {
        let before = sandbox.read("s");
        let mut child = sandbox
            .command(&["keys", "A=A+1{ENTER}", "--state", "s"])
            .stdout(Stdio::null())
            .spawn()
            .unwrap();
        std::thread::sleep(delay);
        child.kill().unwrap();
        child.wait().unwrap();
        // The delay homes in on the moment of saving, however fast this computer is.
        let saved = sandbox.read("s") != before;
        delay = delay
            .mul_f64(if saved { 0.93 } else { 1.11 })
            .min(Duration::from_millis(500));
        saves += i32::from(saved);
        assert_eq!(
            show(&sandbox, "1000*B+A{ENTER}"),
            format!("{}.", 7000 + saves)
        );
    }
    assert!(saves > 0);
}
