use pc1211_lcd::Blink;
use pc1211_machine::{Event, Key};
use pc1211_roms::models::{DARTMOUTH, MODELS};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::{events, keys, loaded, pocket};

#[track_caller]
fn expect(program: &str, cases: &[(&str, &str)]) {
    for (script, shown) in cases {
        assert_eq!(keys(&mut pocket(program), script), *shown, "{script}");
    }
}

#[test]
fn calculator() {
    expect(
        "",
        &[
            ("2-5\n^2\n{SHOW}<>9{SHOW}\n", "-9.|-9.<>9|1."),
            ("{EXP}20\n/4{SHOW}\n", "1.E 20/4|2.5E 19"),
            ("2+3\n{LEFT}0\n{SHOW}{RIGHT}7\n", "32.|37."),
            ("1+*3\n5{SHOW}{LEFT}2\n", "1|24."),
            ("A$=\"HELLO\"\n{SHOW}CLEAR\n{SHOW}A\n", "HELLO|>|0."),
            (
                "PRINT 1\n{SHOW}{CL}LIST\n{SHOW}{CL}CONT\n{SHOW}{CL}RUN 5\n",
                "1|1|1|2",
            ),
            ("GRAD\nSIN 100\n", "1."),
            ("12{ON}{SHOW}{OFF}3{SHOW}{ON}", ">||>"),
        ],
    );
}

#[test]
fn the_teletype_goes_on_from_a_negative_result_in_brackets() {
    assert_eq!(keys(&mut loaded(DARTMOUTH, ""), "2-5\n^2\n"), "9.");
}

#[test]
fn the_cursor_comes_back_at_the_fault() {
    // `#` is typed over the token at the cursor.
    for (entry, marked) in [
        ("2*(3/0)+1", "2*(3/0#+1"),
        ("((1)/(0))+1", "((1)/(0)#+1"),
        ("2*(3/0", "2*(3/0#"),
        ("A=1/0,B=2", "A=1/0#B=2"),
        ("1+A(A(1)-1)+2", "1+A(A(1)-1#+2"),
        ("(A(0))", "(A(0#)"),
        ("A$(0)=\"X\"", "A$(0#=\"X\""),
        ("A(0", "A(0#"),
        ("\"A\"*2+3", "\"A\"*2#3"),
        ("A$+2*3+4", "A$+2*3#4"),
        ("1+A$*2+3", "1+A$*2#3"),
        ("SIN A$+1", "SIN A$#1"),
        ("A=B$,C=1", "A=B$#C=1"),
        ("A$=\"X\",2*A+1", "A$=\"X\",2*A#1"),
        ("A$=\"X\",B=A,C=1", "A$=\"X\",B=A#C=1"),
        ("A$=\"X\",1+*2", "A$=\"X\",1+#2"),
        ("RUN 1/0+2", "RUN 1/0#2"),
    ] {
        expect("", &[(&format!("{entry}\n{{LEFT}}#"), marked)]);
    }
    expect("1 INPUT \"X=\";X", &[("RUN\n1/0+2\n{RIGHT}#", "X=1/0#2")]);
}

#[test]
fn a_bad_reply_or_display_shows_no_line_number() {
    expect(
        "1 \"A\" AREAD X:INPUT A(X)\n2 \"S\" AREAD X$",
        &[
            ("RUN\nA(0)\n{SHOW}{CL}5\n", "4|1: 4"),
            ("{MODE}{MODE}{MODE}1/0{SHFT}A", "1"),
            ("{MODE}{MODE}{MODE}\"T\"\n{SHFT}A", "1"),
            ("{MODE}{MODE}{MODE}5\n{SHFT}S", "1"),
        ],
    );
}

#[test]
fn enter_goes_on_from_a_print_after_calculations() {
    expect(
        "1 PRINT 5:PRINT 6:STOP:PRINT 7",
        &[
            ("RUN\n+1\nMEM\n \n", "6."),
            ("RUN\n1{LEFT}{DEL}\n", "6."),
            ("RUN\n\n\n{CL}\n", ">"),
            ("RUN\n{ON}{CL}\n", ">"),
            ("RUN\n{MODE}\n", ">"),
            ("RUN\nNEW\n\n", ">"),
        ],
    );
}

#[test]
fn the_buffer_holds_eighty_characters() {
    let sum = format!("0{}+1+7\n", "+1".repeat(38));
    expect(
        "",
        &[(&format!("0{sum}"), "39."), (&format!("0 {sum}"), "39.")],
    );
}

#[test]
fn editing_a_program() {
    expect(
        "10 PRINT A\n20 \"X\" END",
        &[
            (
                "{MODE}LIST 20\n{SHOW}{UP}{SHOW}{UP}{SHOW}L.\"X\"\n{DOWN}",
                "20:\"X\"END|10:PRINT A|10:PRINT A|20:\"X\"END",
            ),
            (
                "{MODE}LIST\n{RIGHT}{SHOW}{RIGHT}B\n",
                "10 PRINT A|10:PRINT B",
            ),
            ("{MODE}LIST\n{LEFT}{DEL}", "10 A"),
            ("{MODE}LIST\n{RIGHT}{DEL}{INS}{INS}B=\n", "10:B=A"),
            ("{MODE}1000 END\n{SHOW}{LEFT}", "1|1000 END"),
            ("{MODE}RUN\n{SHOW}{CL}NEW\nMEM\n", "1|1424STEPS 178MEMORIES"),
        ],
    );
    // Only the last part can be edited.
    expect(
        "10 A=1\n20 A=2\n10 A=3",
        &[
            ("{MODE}10\n20\nLIST\n{SHOW}{DOWN}", "10:A=1|10:A=1"),
            ("{MODE}20 A=4\n{UP}{SHOW}{UP}", "10:A=3|20:A=2"),
            ("{MODE}LIST\n{LEFT}", "10:A=1"),
        ],
    );
}

#[test]
fn a_full_memory_refuses_a_line_and_keeps_the_entry() {
    let full: String = (1..=356).map(|line| format!("{line} END\n")).collect();
    expect(
        &full,
        &[(
            "{MODE}400 A=1\n{SHOW}{RIGHT}{SHOW}{CL}MEM\n",
            "4|400 A=1|0STEPS 0MEMORIES",
        )],
    );
}

#[test]
fn waiting_programs() {
    expect(
        "10 INPUT \"X?\",X:PRINT X,2X\n20 PRINT \"END\":END\n30 \"A\" AREAD Y:PRINT -Y",
        &[
            ("RUN\n{SHOW}4{SHOW}{CL}{SHOW}\n", "X?|4|X?|END"),
            ("RUN\n1/0\n{SHOW}{CL}{SHOW}3\n", "1|X?|3.          6."),
            (
                "RUN\n{ON}{SHOW}CONT\n{SHOW}3\n{ON}{SHOW}X\n{SHOW}CONT\n",
                "BREAK AT 10|X?|BREAK AT 10|3.|END",
            ),
            (
                "{MODE}{MODE}{MODE}RUN\n3\n{SHFT}A{SHOW}{SHFT}A{SHOW}{SHFT}B",
                "-6.|6.|2",
            ),
            ("DEBUG\n3\n\n{SHOW}{DOWN}{SHOW}\n", "10:|END|>"),
        ],
    );
}

#[test]
fn after_an_error_pro_mode_shows_the_line() {
    expect(
        "10 A=1\n20 A=1/0",
        &[("RUN\n{SHOW}{CL}{MODE}{UP}", "20: 1|20:A=1/0")],
    );
}

#[test]
fn reserve_keys() {
    let long = format!("{{MODE}}{{MODE}}{{SHFT}}A{}\n{{SHFT}}S", "1".repeat(45));
    expect(
        "",
        &[
            (
                "{MODE}{MODE}{SHFT}={SHOW}P.A\n{SHOW}{MODE}{MODE}{MODE}10{SHFT}=\n",
                "=:|=:PRINT A|10:PRINT A",
            ),
            (
                "{MODE}{MODE}{SHFT}ASIN\n{SHFT}ACOS\n{SHOW}{SHFT}A \n",
                "A:COS|A:",
            ),
            (
                "A=5\n{MODE}{MODE}{SHFT}ASIN\nNEW\n{SHFT}A{SHOW}{MODE}{MODE}A\n",
                "A:|5.",
            ),
            (&format!("{long}2\n{{SHOW}}{{SHFT}}S22\n"), "S:2|4"),
        ],
    );
}

#[test]
fn backspace_deletes_to_the_left() {
    let mut machine = pocket("");
    machine.type_text("123");
    machine.backspace();
    assert_eq!(keys(&mut machine, "{LEFT}{LEFT}"), "12");
    machine.backspace();
    assert_eq!(keys(&mut machine, "\n{SHOW}{MODE}10 A=12\n"), "12.|10:A=12");
    machine.backspace();
    assert_eq!(keys(&mut machine, ""), "10 A=1");
}

#[test]
fn the_printer_takes_print_and_list_after_on_twice() {
    let mut machine = pocket(
        "10 PRINT 1,2:PRINT 1/3,\"X\":PAUSE 5\n20 PRINT \"A LINE THAT HAS TO WRAP\":PRINT 7",
    );
    machine.set_printer(true);
    assert_eq!(
        keys(
            &mut machine,
            "{ON}RUN\n{SHOW}{ON}{ON}RUN\n{SHOW}{MODE}LIST 20\n"
        ),
        "1.          2.|>|>"
    );
    let paper = events(&mut machine)
        .into_iter()
        .filter_map(|event| match event {
            Event::Paper(line) => Some(line),
            _ => None,
        });
    let expected = [
        "      1.      2.",
        "     3.33333ᴇ-01",
        "X",
        "A LINE THAT HAS",
        "TO WRAP",
        "              7.",
        "20:PRINT \"A LINE",
        " THAT HAS TO WRA",
        "P\":PRINT 7",
    ];
    assert_eq!(paper.collect::<Vec<_>>(), expected);
}

#[test]
fn the_teletype_keeps_its_last_line_on_the_display() {
    let mut machine = loaded(
        DARTMOUTH,
        "10 PRINT \"N\";\n20 INPUT N\n30 PRINT N*2\n40 PRINT",
    );
    assert_eq!(keys(&mut machine, "RUN\n1E2{SHOW}\n"), "N?1E2|200");
}

#[test]
fn dot_pictures() {
    for (name, script) in [
        ("exponent", "5/9\n"),
        ("editing", "{MODE}10 A=√2π{LEFT}{INS}{SHFT}"),
        ("scrolled", "RADIAN\n1+22+333+4444+55555+666666"),
    ] {
        let mut machine = pocket("");
        keys(&mut machine, script);
        insta::assert_snapshot!(name, machine.screen().dots(Blink::Off));
    }
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1211), failure_persistence: None, ..Default::default() })]

    #[test]
    fn no_keys_can_leave_it_stuck(model in prop::sample::select(MODELS), presses in prop::collection::vec(prop::sample::select(&Key::ALL[..]), 0..300)) {
        let mut machine = loaded(model, "10 \"A\" AREAD X:INPUT A,B$:PRINT A;B$:STOP\n20 \"S\" GOTO 20");
        for key in presses {
            machine.press(key);
            machine.hurry();
            machine.screen();
        }
        machine.press(Key::On);
        machine.set_mode(pc1211_machine::Mode::Run);
        prop_assert_eq!(keys(&mut machine, "6*7\n"), "42.");
    }
}

#[test]
fn an_insertion_moves_the_line_along_and_fills_a_gap() {
    let mut machine = pocket("");
    keys(&mut machine, "14{LEFT}");
    machine.insert('2');
    assert_eq!(keys(&mut machine, "{SHOW}{INS}"), "124|12▯4");
    machine.insert('3');
    assert_eq!(keys(&mut machine, ""), "1234");
}

#[test]
fn down_runs_one_line_from_any_halt() {
    expect(
        "10 A=1:STOP:A=2\n20 A=3:PRINT A:A=4\n30 INPUT B:A=B\n40 A=9\n50 PRINT A",
        &[
            ("RUN\n{DOWN}{SHOW}A\n{SHOW}{DOWN}", "10:|2.|3."),
            ("RUN\nCONT\n{DOWN}{SHOW}A\n", "20:|4."),
            ("RUN 30\n7{DOWN}{SHOW}A\n{SHOW}CONT\n", "30:|7.|9."),
            ("RUN 30\n{ON}{DOWN}{SHOW}7\n", "?|30:"),
            ("{DOWN}{SHOW}12{DOWN}", ">|12"),
        ],
    );
}

#[test]
fn on_at_a_break_or_the_prompt_resets() {
    expect(
        "10 A=7:STOP:PRINT A",
        &[
            ("RUN\n{ON}{SHOW}CONT\n{SHOW}{CL}A\n", ">|1|7."),
            ("RUN\n{CL}{ON}CONT\n", "1"),
            ("RUN\n{OFF}{ON}CONT\n", "1"),
            ("RUN\n1/0\n{ON}CONT\n", "7."),
        ],
    );
}

#[test]
fn a_stored_line_list_and_mem_are_told_and_nothing_like_them() {
    let mut machine = pocket("");
    keys(
        &mut machine,
        "A$=\"STEPS\"\nMEM\n{MODE}10P.A\nLIST\n{DOWN}10\n",
    );
    let replies = events(&mut machine)
        .into_iter()
        .filter_map(|event| match event {
            Event::Replied(text) => Some(text),
            Event::Edited(line) => Some(line.to_string()),
            _ => None,
        });
    assert_eq!(
        replies.collect::<Vec<_>>(),
        [
            "1424STEPS 178MEMORIES",
            "10:PRINT A",
            "10",
            "10:PRINT A",
            "10"
        ]
    );
}
