//! `check`.

use crate::support::Sandbox;

#[test]
fn each_kind_of_fault_is_shown_in_its_line() {
    let listing = "' A comment\n10 \"A\" IF X>0 Y=1\n20 GOTO 45\n30 FOR I=1 TO 200: A(I+26)=2(I+1): NEXT I\n40 FOR I=1 TO 200: A(I+26)=0: NEXT I\n50 FOR J=0 TO 1 STEP .1: READ X\n60 PRINT (1+";
    let ran = Sandbox::with(listing)
        .sh("check p.bas --model pc1211")
        .exits(1);
    insta::assert_snapshot!(ran.err + &ran.out);
}

#[test]
fn a_sound_program_gets_its_size_cells_and_labels() {
    let out = Sandbox::with("10 \"A\" PRINT \"HI\"")
        .sh("check p.bas")
        .ok();
    assert_eq!(
        out,
        "11 steps, 1413 free on the pc1211\nhighest free cell: A(202)\nlabels: \"A\" (line 10)\nno faults found\n"
    );
}

#[test]
fn a_line_that_is_a_little_too_long_runs_but_is_a_fault() {
    let sandbox = Sandbox::with(&format!("10 PRINT 1{}", "+1".repeat(38)));
    sandbox
        .sh("run p.bas")
        .exits(0)
        .prints("39.")
        .says("line 10 takes 81 steps");
    sandbox
        .sh("check p.bas")
        .exits(1)
        .says("error 4 in line 10");
    sandbox.sh("convert p.bas p.wav").exits(2);
}

#[test]
fn a_fault_in_an_image_is_shown_in_its_listing() {
    let sandbox = Sandbox::with("10 END\n20 GOTO 99");
    sandbox.sh("convert p.bas p.img").exits(0);
    sandbox
        .sh("check p.img")
        .exits(1)
        .says("20 GOTO 99")
        .says("^^");
}

#[test]
fn the_bundled_programs_are_sound() {
    for entry in pc1211_programs::CATALOGUE
        .iter()
        .filter(|entry| entry.listing.is_some())
    {
        assert_eq!(
            Sandbox::new().run(&["check", entry.name]).exits(0).err,
            "",
            "{}",
            entry.name
        );
    }
}

#[test]
fn only_what_cannot_run_is_a_fault() {
    let sandbox = Sandbox::with("10 J=9:FOR I=0 TO 5:A(J)=30:A(I)=1:NEXT I:PRINT 5");
    sandbox.sh("run p.bas").exits(0).prints("5.");
    sandbox.sh("check p.bas").exits(0).prints("no faults");

    for (listing, error) in [
        ("10 RETURN", "error 3 in line 10: RETURN has no GOSUB"),
        ("10 A=1/0", "error 1 in line 10: division by zero"),
        ("10 PRNT A", "did you mean `PRINT`?"),
        ("10 SOUND 1,2", "use BEEP"),
        ("10 PRINT CHR$(65)", "has no CHR$"),
    ] {
        for command in ["check p.bas", "run p.bas"] {
            Sandbox::with(listing).sh(command).exits(1).says(error);
        }
    }
}

#[test]
fn a_warning_leaves_the_status_alone() {
    let sandbox = Sandbox::with("10 PRINT INT (3^2)");
    sandbox.sh("check p.bas").exits(0).says("8.99999999991");
    let sandbox = Sandbox::with("10 IF A<0 OR A>9 THEN 10");
    sandbox.sh("check p.bas").exits(0).says("has no OR");
}
