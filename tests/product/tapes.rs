//! `convert`, and the tape commands against sound files.

mod data;
mod recorder;

use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::support::{Sandbox, repository, shared};

const LISTING: &str = "10 \"A\" PRINT [SQR]2[PI]*[E]3\n20 PRINT \"THE SECOND LINE\"\n30 PRINT \"THE THIRD LINE\"\n40 PRINT \"THE LAST LINE\"\n";

#[test]
fn a_program_goes_through_every_form() {
    let sandbox = Sandbox::with(LISTING);
    for step in ["p.bas p.wav", "p.wav p.img", "p.img q.wav", "q.wav q.bas"] {
        sandbox.sh(&format!("convert {step}")).exits(0);
    }
    assert_eq!(sandbox.text("q.bas"), LISTING);
    assert_eq!(sandbox.sh("run p.wav").ok(), sandbox.sh("run p.bas").ok());
    sandbox.sh("convert bigfact q.bas").exits(2).says("--force");
    assert_eq!(sandbox.text("q.bas"), LISTING);
    sandbox.sh("convert bigfact q.bas --force").exits(0);
    assert_eq!(sandbox.text("q.bas"), sandbox.sh("convert bigfact -").ok());
}

#[test]
fn a_listing_keeps_its_comments_and_gets_the_normal_spelling() {
    let sandbox = Sandbox::with(
        "Counting\r\n\r\n' up to 3\r\n10:for i=1 T0 3 ' loop\r\n\r\n20 p.i:n.i\r\n' the end\r\n",
    );
    let lines = "10 FOR I=1 TO 3\n20 PRINT I:NEXT I\n";
    assert_eq!(sandbox.sh("convert p.bas - --repair").ok(), lines);
    for _ in 0..2 {
        sandbox.sh("convert p.bas p.bas --force --repair").exits(0);
        let kept =
            "' Counting\n\n' up to 3\n10 FOR I=1 TO 3 ' loop\n20 PRINT I:NEXT I\n' the end\n";
        assert_eq!(sandbox.text("p.bas"), kept);
    }
}

#[test]
fn comments_in_shift_jis_outlast_a_second_conversion() {
    let sandbox = Sandbox::new();
    sandbox.write("p.bas", b"' \x93\xFA\x96\x7B\n10 END\n");
    for _ in 0..2 {
        sandbox
            .sh("convert p.bas p.bas --force --encoding shift-jis")
            .exits(0);
        assert_eq!(sandbox.text("p.bas"), "\u{FEFF}' 日本\n10 END\n");
    }
}

#[test]
fn an_image_is_known_by_its_content() {
    let sandbox = Sandbox::with("10 PRINT 7");
    sandbox.sh("convert p.bas p.bin").exits(0);
    for name in [
        "GAME.BIN",
        "game",
        "game.bas",
        "game.wav",
        "programs/mine.dat",
    ] {
        sandbox.write(name, sandbox.read("p.bin"));
        assert_eq!(sandbox.run(&["list", name]).ok(), "10 PRINT 7\n", "{name}");
    }
    sandbox.write("programs/other.bin", [0xD6, 0x21, 0, 0xFF]);
    let catalogue = sandbox.sh("list").ok();
    assert!(catalogue.contains("mine.dat") && !catalogue.contains("other.bin"));
    assert_eq!(sandbox.sh("run mine").ok().trim(), "7.");
    sandbox.write("text.img", "10 PRINT 8");
    assert_eq!(sandbox.sh("run text.img").ok().trim(), "8.");
}

#[test]
fn bytes_that_are_no_program_are_told_truly() {
    let sandbox = Sandbox::new();
    for (name, bytes, cause) in [
        (
            "later.bin",
            &b"\xE0\x10\x9F\x41\0\xE1\x00\xD4\0"[..],
            "PC-1245",
        ),
        ("cut", b"\xE0\x10\xD4\0\xE0\x20\xC1", "line 20 is cut off"),
        ("cut.img", b"\xE0\x10\xC1\x47", "line 10 is cut off"),
        (
            "casio.bin",
            b"\xE6\x41\x40\x4D\x01\0\x1A\xF0",
            "another machine's",
        ),
        ("empty.img", b"", "empty"),
        ("picture.bas", b"\x89PNG\0\0\0\x0D", "binary"),
    ] {
        sandbox.write(name, bytes);
        sandbox.run(&["list", name]).exits(2).says(cause);
    }
}

#[test]
fn a_kept_listing_opens_with_the_memory_that_its_name_gives() {
    let sandbox = Sandbox::new();
    sandbox.write("p-kept-3-pc1211-5000.bas", "10 A(600)=7:PRINT A(600)");
    assert_eq!(sandbox.sh("run p-kept-3-pc1211-5000.bas").ok().trim(), "7.");
    sandbox
        .sh("run p-kept-3-pc1211-5000.bas --memory 1424")
        .exits(1);
}

#[test]
fn a_blank_tape_is_called_blank() {
    let sandbox = Sandbox::with("10 INPUT# \"D\"");
    sandbox.write("empty.wav", "");
    sandbox.sh("convert p.bas silent.wav").exits(0);
    let mut silent = sandbox.read("silent.wav");
    silent[44..].fill(0);
    sandbox.write("silent.wav", silent);
    for tape in ["new.wav", "empty.wav", "silent.wav"] {
        let ran = sandbox.run(&["run", "p.bas", "--tape", tape]);
        ran.exits(1).says("error 5").says("the tape is blank");
    }
}

#[test]
fn text_that_cannot_keep_every_byte_says_so() {
    let sandbox = Sandbox::new();
    sandbox.write("p.img", [0xE0, 0x10, 0xD3, 0xC1, 0x00]);
    let ran = sandbox.sh("convert p.img -").exits(0);
    ran.says("line 10 has bytes").prints("10 REM PRINT");
}

#[test]
fn reserve_memory_goes_through_every_form() {
    let text = "' Reserve memory\nA:SIN\nSPC:[PI]*2\n=:PRINT A\n";
    let sandbox = Sandbox::with(text);
    for step in ["p.bas p.wav", "p.wav p.img", "p.img q.bas"] {
        sandbox.sh(&format!("convert {step}")).exits(0);
    }
    assert_eq!(sandbox.text("q.bas"), text);
    sandbox
        .sh("keys --load p.wav {SHFT}A30{ENTER}")
        .exits(0)
        .prints("0.5");
}

#[test]
fn saving_appends_and_the_newest_is_found() {
    let sandbox = Sandbox::new();
    let script = "{MODE}10 PRINT 1{ENTER}CSAVE\"P\"{ENTER}10 PRINT 2{ENTER}CSAVE\"P\"{ENTER}CLOAD?\"P\"{ENTER}";
    sandbox
        .run(&["keys", script, "--tape", "t.wav"])
        .exits(0)
        .prints("|>");
    assert_eq!(
        sandbox
            .sh("list t.wav")
            .ok()
            .matches("program, 5 steps")
            .count(),
        2
    );
    sandbox
        .sh("run t.wav")
        .exits(2)
        .says("2 files")
        .says("--listing");
    assert_eq!(sandbox.sh("run t.wav --listing 2").ok().trim(), "2.");
    sandbox
        .sh("keys CLOAD\"Q\"{ENTER} --tape t.wav")
        .exits(0)
        .prints("|5...")
        .says("no program \"Q\"");
}

#[test]
fn programs_chain_and_pass_data() {
    let sandbox = Sandbox::with("10 INPUT# \"D\";A(2):PRINT B;C$");
    sandbox.sh("convert p.bas t.wav --name NEXT").exits(0);
    sandbox.write(
        "first.bas",
        "10 Y=1.5:Z$=\"OK\":PRINT# \"D\";A(25):CLEAR:CHAIN \"NEXT\"",
    );
    assert_eq!(
        sandbox.sh("run first.bas --tape t.wav --model pc1210").ok(),
        "1.5OK\n"
    );
    sandbox
        .sh("run first.bas")
        .exits(1)
        .says("error 5 in line 10")
        .says("--tape");
}

#[test]
fn a_file_that_is_no_tape_is_not_recorded_over() {
    let sandbox = Sandbox::with("10 END");
    sandbox
        .sh("keys CSAVE\"A\"{ENTER} --tape p.bas")
        .exits(2)
        .prints("|5...");
    assert_eq!(sandbox.text("p.bas"), "10 END");
}

#[test]
fn damage_is_placed_and_the_rest_salvaged() {
    let sandbox = Sandbox::with(LISTING);
    sandbox.sh("convert p.bas p.wav").exits(0);
    let mut sound = sandbox.read("p.wav");
    let spot = sound.len() * 85 / 100;
    let length = sound.len() / 200;
    sound[spot..spot + length].fill(0);
    sandbox.write("p.wav", sound);

    sandbox
        .sh("run p.wav")
        .exits(2)
        .says(" at 0:0")
        .says("line 30")
        .says("--salvage");
    sandbox.sh("convert p.wav q.bas").exits(2);
    sandbox
        .sh("convert p.wav q.bas --salvage")
        .exits(0)
        .says("line 30");
    let salvaged = sandbox.text("q.bas");
    assert!(salvaged.contains("30 STOP:REM DAMAGED"), "{salvaged}");
    let sound_lines: Vec<&str> = salvaged
        .lines()
        .filter(|line| !line.contains("DAMAGED"))
        .collect();
    assert!(
        sound_lines.len() >= 2
            && sound_lines
                .iter()
                .all(|line| LISTING.lines().any(|original| original == *line)),
        "{salvaged}"
    );
}

#[test]
#[ignore = "needs ../shared"]
fn the_recordings_load() {
    let sandbox = Sandbox::new();
    let text = |path: &str| sandbox.run(&["convert", &shared(path), "-"]).ok();
    assert_eq!(text("tapes/hello.wav"), "10 PRINT \"HELLO WORLD\"\n");
    assert_eq!(
        text("tapes/reserve.wav"),
        "' Reserve memory\nA:SIN\nS:COS\nD:TAN\nZ:ASN\nX:ACS\nC:ATN\n"
    );
    assert_eq!(text("tapes/queens.wav"), text("bench/queens.bas"));
    let shown = sandbox
        .run(&[
            "keys",
            "INPUT#\"DATA\"{ENTER}A{ENTER}{SHOW}B{ENTER}{SHOW}C{ENTER}",
            "--tape",
            &shared("tapes/data.wav"),
        ])
        .ok();
    assert_eq!(
        shown
            .lines()
            .map(|line| line.trim_matches(['|', ' ']))
            .collect::<Vec<_>>(),
        ["1.23456789", "-0.025", "9.876543211E 21"]
    );
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 24, rng_seed: RngSeed::Fixed(1211), failure_persistence: None, ..Default::default() })]

    #[test]
    fn text_to_sound_to_text_is_the_identity(lines in prop::collection::btree_map(1..1000_u16, "(PRINT |A=|REM )(\\[PI\\]|\\[E\\]|[A-Z0-9+*(\",:.]){1,20}", 1..12)) {
        let sandbox = Sandbox::with(&lines.iter().fold("' Exact pc1211 listing: the keys are [E] [PI] [SQR]\n".to_owned(), |text, (number, line)| format!("{text}{number} {line}\n")));
        for step in ["p.bas clean.bas --model pc1211", "clean.bas t.wav", "t.wav back.bas"] {
            sandbox.sh(&format!("convert {step}")).exits(0);
        }
        prop_assert_eq!(sandbox.text("back.bas"), sandbox.text("clean.bas"));
    }
}

#[test]
fn a_recording_is_known_by_its_content() {
    let sandbox = Sandbox::with("10 PRINT 7");
    sandbox.sh("convert p.bas p.wav").exits(0);
    sandbox.write("memo.bas", sandbox.read("p.wav"));
    assert_eq!(sandbox.sh("run memo.bas").ok().trim(), "7.");
    sandbox
        .sh("list memo.bas")
        .exits(0)
        .prints("program, 5 steps");
    sandbox.sh("convert p.bas p.mp3").exits(2).says(".wav");
}

#[test]
fn the_files_of_pocket_tools_are_read_or_named() {
    let sandbox = Sandbox::new();
    sandbox.write("p.img", [0xE0, 0x10, 0xC1, 0x47, 0x00, 0xFF]);
    assert_eq!(sandbox.sh("list p.img").ok(), "10 PRINT 7\n");
    sandbox.write("keys.rsv", [0xE1, 0xA0, 0x00]);
    assert_eq!(
        sandbox.sh("list keys.rsv").ok(),
        "' Reserve memory\nA:SIN\n"
    );
    for name in ["p.tap", "p.shc"] {
        sandbox.write(name, [0x80, 0, 1]);
        sandbox.run(&["run", name]).exits(2).says("Pocket Tools");
    }
}

#[test]
fn a_file_that_the_sound_decoder_panics_on_is_only_an_error() {
    let file = repository().join("tests/fuzz/regressions/tape-m4a-offset-out-of-range");
    let ran = Sandbox::new()
        .run(&["list", file.to_str().unwrap()])
        .exits(2);
    assert!(!ran.err.contains("panic"), "{}", ran.err);
}

#[test]
fn a_historical_program_is_refused_with_its_source_and_a_command() {
    let sandbox = Sandbox::new();
    sandbox
        .sh("run multifa")
        .exits(2)
        .says("Albillo's paper")
        .says("`pc1211 run article.txt`");
    sandbox
        .sh("run koetke")
        .exits(2)
        .says("page 172")
        .says("article.txt --listing 2 --repair");
}
