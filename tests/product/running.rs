//! `run`, `keys` and `list`.

use crate::support::{Sandbox, finish};

#[test]
fn inputs_come_from_flags_and_then_from_standard_input() {
    let sandbox = Sandbox::with("10 INPUT \"A?\",A,B,C$:PRINT A;B;C$:GOTO 10");
    let ran = finish(
        &mut sandbox.command(&["run", "p.bas", "--input", "-5"]),
        "1E3\r\n1e3 x\n",
    )
    .exits(4)
    .says("A?-5");
    assert_eq!(ran.out, "-5.1000.1E3 X\n");
}

#[test]
fn programs_are_appended_and_started_at_a_label() {
    let sandbox = Sandbox::with("10 PRINT 1:END\n20 \"[SQR]X\" GOSUB \"S\":PRINT 2");
    let ran = finish(
        &mut sandbox.command(&["run", "p.bas", "-", "--label", "√X"]),
        "10 END\n20 \"S\" PRINT 3:RETURN",
    );
    assert_eq!(
        ran.ok().split_whitespace().collect::<Vec<_>>(),
        ["3.", "2."]
    );
    sandbox
        .sh("run p.bas --label NONE")
        .exits(1)
        .says("error 2: there is no label \"NONE\"");
}

#[test]
fn limits_stop_a_run_early() {
    assert_eq!(
        Sandbox::with("10 PAUSE 1:GOTO 10")
            .sh("run p.bas --max-prints 3")
            .exits(4)
            .out
            .lines()
            .count(),
        3
    );
    assert_eq!(
        Sandbox::with("10 PRINT 1:PRINT 2:PRINT 3")
            .sh("run p.bas --max-steps 2")
            .exits(4)
            .out
            .lines()
            .count(),
        2
    );
    Sandbox::with("10 GOTO 10")
        .sh("run p.bas --max-steps 1000")
        .exits(4)
        .says("1000 statements");
    Sandbox::with("10 PRINT 1\n20 GOTO 20")
        .sh("run p.bas --max-prints 1")
        .exits(4);
    Sandbox::with("10 PRINT 1:END")
        .sh("run p.bas --max-prints 1")
        .exits(0);
    Sandbox::with("10 STOP")
        .sh("run p.bas")
        .exits(0)
        .says("BREAK AT 10");
}

#[test]
fn models_differ() {
    let sandbox = Sandbox::with("10 A(100)=1");
    sandbox.sh("run p.bas --model pc1212").exits(0);
    sandbox
        .sh("run p.bas --model pc1210")
        .exits(1)
        .says("error 4 in line 10");
    sandbox.sh("run p.bas --model pc1210 --memory 800").exits(0);
    let ran = Sandbox::with("10 DIM B(3)\n20 PRINT 1;2")
        .sh("run p.bas")
        .says("dartmouth");
    assert_eq!((ran.err.lines().count(), ran.ok().as_str()), (1, " 1  2\n"));
}

#[test]
fn the_printer_has_sixteen_columns() {
    let ran = Sandbox::with("10 PRINT 1.5:PAUSE 2:PRINT \"SEVENTEEN LETTERS\"")
        .sh("run p.bas --printer")
        .says("2.");
    assert_eq!(ran.ok(), "             1.5\nSEVENTEEN LETTER\nS\n");
}

#[test]
fn trace_and_json() {
    let sandbox =
        Sandbox::with("10 INPUT \"N=\";N:B$=\"HI\"\n20 A(30)=N/8:BEEP 1:PRINT B$,A(30)\n30 N=1/0");
    insta::assert_snapshot!(
        "trace",
        sandbox.sh("run p.bas --input 2 --trace").exits(1).err
    );
    insta::assert_snapshot!(
        "json",
        sandbox.sh("run p.bas --input 2 --json").exits(1).out
    );
}

/// Each row's line, count and milliseconds, which must add up to those of the last object.
fn profile(sandbox: &Sandbox, flags: &str) -> Vec<[u64; 3]> {
    let out = sandbox
        .sh(&format!("run p.bas --profile --json{flags}"))
        .out;
    let parsed = out.lines().map(|line| serde_json::from_str(line).unwrap());
    let events: Vec<serde_json::Value> = parsed.collect();
    let millis =
        |event: &serde_json::Value| (event["seconds"].as_f64().unwrap() * 1e3).round() as u64;
    let rows = events.iter().filter(|event| event["event"] == "profile");
    let rows: Vec<_> = rows
        .map(|row| {
            [
                row["line"].as_u64().unwrap(),
                row["count"].as_u64().unwrap(),
                millis(row),
            ]
        })
        .collect();
    let total: u64 = rows.iter().map(|row| row[2]).sum();
    assert_eq!(total, millis(events.last().unwrap()));
    rows
}

#[test]
fn a_profile_shares_out_all_of_the_time() {
    // The published times are 62 ms for `A=B` and 622 ms for `A=SIN B`.
    let sandbox = Sandbox::with("10 A=B\n20 FOR I=1 TO 3\n30 A=SIN B\n40 NEXT I\n50 A=1/0\n60 END");
    let rows = profile(&sandbox, "");
    assert_eq!((rows[0], rows[2]), ([10, 1, 62], [30, 3, 3 * 622]));
    assert_eq!(rows.last().unwrap()[..2], [50, 1]);
    assert_eq!(profile(&sandbox, " --max-steps 1"), [[10, 1, 62]]);
    let ran = sandbox.sh("run p.bas --profile").exits(1);
    assert_eq!(
        ran.says("   30           3          1.87  61.7% █")
            .says("estimates")
            .out,
        ""
    );

    let sandbox = Sandbox::with("5 A=SIN B");
    sandbox.sh("convert p.bas p.wav --name P").exits(0);
    sandbox.write("p.bas", "1 CHAIN \"P\"");
    assert_eq!(profile(&sandbox, " --tape p.wav")[1], [5, 1, 622]);
}

#[test]
fn a_fifth_loop_is_warned_of_once_and_changes_no_result() {
    let sandbox = Sandbox::with("10 N=N+1:FOR I=1 TO 2:IF N<20 GOTO 10\n20 PRINT N");
    for command in ["run p.bas", "keys --load p.bas RUN{ENTER}"] {
        let ran = sandbox.sh(command).exits(0).prints("20.");
        assert_eq!(ran.err.matches("warning in line 10").count(), 1);
    }
    sandbox
        .sh("test p.bas --update")
        .exits(0)
        .says("fifth open FOR");
    assert!(!sandbox.text("p.out").contains("warning"));
}

// Windows and macOS always have a display.
#[cfg(target_os = "linux")]
#[test]
fn with_no_display_and_no_terminal_a_program_is_run() {
    let ran = finish(&mut Sandbox::new().command(&["bigfact"]), "5\n");
    assert_eq!(ran.ok().trim(), "0.0000120");
}

#[test]
fn keys_can_break_an_endless_program_and_draw_the_machine() {
    let sandbox = Sandbox::with("10 GOTO 10");
    assert_eq!(
        sandbox
            .sh("keys --load p.bas --max-steps 99 RUN{ENTER}{ON} --png lcd.png")
            .ok(),
        "|BREAK AT 10             |\n"
    );
    assert!(sandbox.read("lcd.png").starts_with(b"\x89PNG"));
    sandbox
        .sh("keys --load p.bas --max-steps 99 RUN{ENTER}1")
        .exits(4);
    sandbox.sh("keys {NOPE}").exits(2).says("NOPE");
}

#[test]
fn the_catalogue_credits_what_it_does_not_ship() {
    let sandbox = Sandbox::new();
    sandbox.write("programs/mine.bas", "10 END");
    sandbox
        .sh("list")
        .exits(0)
        .prints("bigfact")
        .prints("Albillo")
        .prints("Koetke")
        .prints("mine");
    assert_eq!(sandbox.sh("list mine").ok(), "10 END\n");
}

#[test]
fn help_completions_and_manual() {
    let sandbox = Sandbox::new();
    sandbox.sh("--help").exits(0).prints("Examples:");
    sandbox
        .sh("completions bash")
        .exits(0)
        .prints("--max-prints");
    sandbox
        .sh("man")
        .exits(0)
        .prints(".TH pc1211")
        .prints("salvage");
}

#[test]
fn colour_gives_way_to_no_color() {
    let sandbox = Sandbox::with("10 A=1/0");
    let coloured = |command: &mut std::process::Command| {
        finish(command.env("CLICOLOR_FORCE", "1"), "")
            .err
            .contains('\u{1b}')
    };
    assert!(coloured(
        sandbox.command(&["run", "p.bas"]).env_remove("NO_COLOR")
    ));
    assert!(!coloured(
        sandbox.command(&["run", "p.bas"]).env("NO_COLOR", "1")
    ));
}

#[test]
fn exact_functions_can_be_asked_for() {
    let sandbox = Sandbox::with("10 A=INT (3^2):PRINT A");
    assert_eq!(sandbox.sh("run p.bas").ok().trim(), "8.");
    assert_eq!(sandbox.sh("run p.bas --functions exact").ok().trim(), "9.");
    sandbox
        .sh("keys RUN{ENTER} --load p.bas --state m")
        .prints("8.");
    sandbox
        .sh("keys RUN{ENTER} --state m --functions exact")
        .prints("9.");
    sandbox.write("p.test", "functions = \"exact\"");
    sandbox.sh("test . --update").exits(0);
    assert!(sandbox.text("p.out").contains("9."));
}

#[test]
fn dartmouth_asks_again_for_a_bad_or_short_reply() {
    let ran = Sandbox::with("10 INPUT A,B\n20 PRINT A*B")
        .sh("run p.bas --model dartmouth --input 5,X --input 5 --input 6,7")
        .exits(0);
    assert_eq!(ran.out.trim(), "42");
    assert_eq!(ran.err.matches("warning in line 10").count(), 2);
}

#[test]
fn keys_that_an_editor_does_not_show_are_pointed_out() {
    let sandbox = Sandbox::new();
    let keys = |script| finish(&mut sandbox.command(&["keys", "-"]), script);
    assert_eq!(keys("\u{FEFF}6*7\r\n").prints("42.").err, "");
    keys("6*7{ENTER} ").says("line 1 of the key script ends in a blank");
    keys("6*7\n\n").says("ENTER 2 times");
    keys("6*7{ENTER}\n").says("ENTER 2 times");
}
