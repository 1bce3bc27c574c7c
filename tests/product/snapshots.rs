//! `pc1211 test`.

use crate::support::{Sandbox, repository};

#[test]
fn the_bundled_programs_match_their_transcripts() {
    Sandbox::new()
        .run(&["test", &repository().join("programs").display().to_string()])
        .exits(0)
        .prints(" 0 failed");
}

#[test]
fn record_compare_and_differ() {
    let sandbox = Sandbox::with("10 \"A\" INPUT \"X=\";X:BEEP 1:PRINT 1/X");
    sandbox.write("p.test", "[[case]]\ninputs = [0.25]\n[[case]]\nname = \"zero\"\nkeys = \"RUN{ENTER}0{ENTER}\"\n[[case]]\nlabel = \"A\"");
    sandbox.sh("test .").exits(3).prints("NO TRANSCRIPT");
    sandbox.sh("test . --update").exits(0);
    let recorded = "\
# case 1
[input] X=0.25
[beep 1]
                      4.
[end]
# zero
[input] X=0
[beep 1]
[error 1 in line 10]
|10: 1...................|
# case 3
[waits] X=
";
    assert_eq!(sandbox.text("p.out"), recorded);
    sandbox.sh("test .").exits(0).prints("1 passed, 0 failed");

    sandbox.write("p.bas", "10 \"A\" INPUT \"X=\";X:BEEP 1:PRINT 2/X");
    sandbox
        .sh("test .")
        .exits(3)
        .prints("-                      4.\n+                      8.\n");
    assert_eq!(sandbox.text("p.out"), recorded);
}

#[test]
fn a_bad_plan_is_named_and_the_rest_still_run() {
    let sandbox = Sandbox::with("10 END");
    sandbox.write("p.test", "label = \"A\"\nimputs = [1]");
    sandbox.write("q.bas", "10 END");
    sandbox
        .sh("test . --update")
        .exits(2)
        .says("p.test:2")
        .says("imputs")
        .prints("1 passed, 1 failed");
}

#[test]
fn a_plan_is_read_however_it_was_saved() {
    let utf16 = "\u{FEFF}inputs = [7]\r\n"
        .encode_utf16()
        .flat_map(u16::to_le_bytes);
    for plan in [
        utf16.collect(),
        "name\u{A0}= \"\"\rinputs = [7]\r".as_bytes().to_vec(),
    ] {
        let sandbox = Sandbox::with("10 INPUT A:PRINT 6A");
        sandbox.write("p.test", plan);
        sandbox.sh("test . --update").exits(0);
        assert!(sandbox.text("p.out").contains("42."));
    }
}
