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
