//! The tape commands, against a tape that is a list of files.

use pc1211_machine::{Event, Machine, TapeRequest};
use pc1211_tape::{Cell, Content, File, Name};

use crate::{events, keys, pocket};

/// Enters a line, works the tape for it, and gives the display.
fn enter(machine: &mut Machine, tape: &mut Vec<File>, script: &str) -> String {
    keys(machine, &format!("{script}\n"));
    while let Some(request) = machine.tape_request() {
        let found = match request {
            TapeRequest::Find(wanted) => tape.iter().find(|file| wanted.matches(file)).cloned(),
            TapeRequest::Save(file) => {
                tape.push(file.clone());
                None
            }
        };
        machine.finish_tape(Ok(found));
        while machine.hurry() {}
    }
    keys(machine, "")
}

fn tape_of(programs: &[(&str, &str)]) -> Vec<File> {
    let mut tape = Vec::new();
    for (name, text) in programs {
        assert_eq!(
            enter(&mut pocket(text), &mut tape, &format!("CSAVE \"{name}\"")),
            ">"
        );
    }
    tape
}

#[test]
fn programs_are_loaded_compared_and_appended() {
    let tape = &mut tape_of(&[("ONE", "10 GOTO \"B\""), ("TWO", "10 \"B\" PRINT 2")]);
    let machine = &mut pocket("5 END");
    for (script, shown) in [
        ("CLOAD? \"ONE\"", "5"),
        ("{CL}CLOAD\"", ">"),
        ("CLOAD? \"ONE\"", ">"),
        ("CLOAD 1 \"TWO\"", ">"),
        ("RUN", "2."),
    ] {
        assert_eq!(enter(machine, tape, script), shown, "{script}");
    }
}

#[test]
fn a_failed_load_leaves_memory_alone() {
    let large: String = (1..=356).map(|line| format!("{line} END\n")).collect();
    let tape = &mut tape_of(&[("LARGE", &large), ("SMALL", "10 END"), ("BAD", "10 END")]);
    tape[2].content = Content::Program(vec![0xE0, 0x10, 0xFF, 0x00]);
    let machine = &mut pocket("5 CHAIN \"SMALL\",20");
    let before = machine.save();
    for (script, shown) in [
        ("CLOAD \"NONE\"", "5"),
        ("CLOAD \"BAD\"", "5"),
        ("CLOAD 1 \"LARGE\"", "4"),
        ("RUN", "5: 2"),
    ] {
        assert_eq!(
            enter(machine, tape, &format!("{{CL}}{script}")),
            shown,
            "{script}"
        );
        assert_eq!(machine.save(), before);
    }
}

#[test]
fn chain_keeps_the_variables() {
    let tape = &mut tape_of(&[("NEXT", "10 A=0\n20 \"L\" PRINT A")]);
    for (statement, shown) in [
        ("CHAIN \"NEXT\"", "0."),
        ("CHAIN \"NEXT\",20", "7."),
        ("CHAIN \"NEXT\",\"L\"", "7."),
    ] {
        assert_eq!(
            enter(&mut pocket(&format!("10 A=7:{statement}")), tape, "RUN"),
            shown
        );
    }
}

#[test]
fn cells_go_to_tape_and_back() {
    let tape = &mut Vec::new();
    assert_eq!(
        enter(
            &mut pocket("10 Y=-1/3:Z$=\"TEXT\":PRINT# \"D\";A(25):PRINT 1"),
            tape,
            "RUN"
        ),
        "1."
    );
    let machine = &mut pocket("10 C=9:INPUT# \"D\":PRINT B$;A;C");
    assert_eq!(enter(machine, tape, "RUN"), "TEXT-3.333333333E-010.");
    assert_eq!(enter(machine, tape, "INPUT# \"D\";A(201)"), "4");
}

#[test]
fn reserve_mode_saves_and_loads_reserve_memory() {
    let tape = &mut tape_of(&[("R", "10 END")]);
    enter(
        &mut pocket(""),
        tape,
        "{MODE}{MODE}{SHFT}ASIN\n{SHFT} 1\nCSAVE \"R\"",
    );
    assert_eq!(tape[1].content.body()[..5], [0xE1, 0xA0, 0xF1, 0x41, 0x00]);
    let machine = &mut pocket("");
    enter(machine, tape, "{MODE}{MODE}CLOAD \"R\"");
    assert_eq!(keys(machine, "{SHFT}A"), "A:SIN");
}

#[test]
fn leftover_bytes_load_as_zero_with_a_warning() {
    // 7, a scrap of a program that is all digits, one that ends like text, and 7.
    let cells = [
        0x0007_0000,
        0xD559_0000_0000_0000,
        0xE010_C151_3552_355F,
        0x0007_0000_u64,
    ];
    let tape = &mut vec![File {
        name: Name::default(),
        content: Content::Data(cells.map(|it| Cell::from_bytes(it.to_be_bytes())).into()),
    }];
    let machine = &mut pocket("10 C=1,D=1:INPUT# \"\";A(2):PRINT B;C;D;E");
    assert_eq!(enter(machine, tape, "RUN"), "7.0.0.7.");
    let warning = |event| match event {
        Event::Warning(note) => Some((note.line_number(), note.to_string())),
        _ => None,
    };
    let note = "C, D hold leftover bytes, which are neither number nor text, and count as 0";
    let warnings: Vec<_> = events(machine).into_iter().filter_map(warning).collect();
    assert_eq!(warnings, [(Some(10), note.to_owned())]);
}
