//! `pc1211 renumber`.

use pc1211_basic::{Dialect, Interpreter, Line, Model, Program, Start, Stop};
use pc1211_listing::{Options, read, read_rows, renumber};
use pc1211_machine::{Machine, ProgramText};
use pc1211_programs::CATALOGUE;
use pc1211_roms::models::{DARTMOUTH, PC1211};
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::RngSeed;

use crate::support::{Ran, Sandbox};

fn renumbered(listing: &str, flags: &str) -> Ran {
    Sandbox::with(listing).sh(format!("renumber p.bas {flags}").trim())
}

/// The text, and that nothing is said but what it cost.
#[track_caller]
fn gives(listing: &str, flags: &str, expected: &str) {
    let ran = renumbered(listing, flags).exits(0);
    assert_eq!(ran.out, expected);
    assert!(!ran.err.contains("warning"), "{}", ran.err);
}

/// The message, and the text that the caret is under.
#[track_caller]
fn refuses(listing: &str, flags: &str, message: &str, culprit: &str) {
    let ran = renumbered(listing, flags).exits(1).says(message);
    let rows: Vec<&str> = ran.err.lines().collect();
    let is_carets = |row: &&str| row.trim_start_matches([' ', '|']).starts_with('^');
    let at = rows.iter().rposition(is_carets).expect("a caret");
    let marked = rows[at - 1].chars().zip(rows[at].chars());
    let marked = String::from_iter(marked.filter(|it| it.1 == '^').map(|it| it.0));
    assert_eq!((&*marked, &*ran.out), (culprit, ""));
}

#[test]
fn jumps_follow_their_lines_and_all_else_is_kept() {
    gives(
        "Counting\r\n' see 7\r\n3: \"A\" n = n+1 : gos.7\t' to 7\r\n\r\n5: if n<3 t.3\r\n6: goto \"A\"\r\n7: p.\"GOTO 3\":rem goto 3\r\n8: goto a$",
        "",
        "Counting\r\n' see 7\r\n10: \"A\" n = n+1 : gos.40\t' to 7\r\n\r\n20: if n<3 t.10\r\n30: goto \"A\"\r\n40: p.\"GOTO 3\":rem goto 3\r\n50: goto a$",
    );
    gives(
        "1 ON X GOTO 2, 3,4\n2 GO SUB 4\n3 IF X THEN GO TO 1\n4 DATA 1,2\n",
        "--start 1000 --step 5",
        "1000 ON X GOTO 1005, 1010,1015\n1005 GO SUB 1015\n1010 IF X THEN GO TO 1000\n1015 DATA 1,2\n",
    );
}

#[test]
fn a_number_is_followed_however_it_is_written() {
    gives(
        "1 GOSUB (100):GOSUB ((2\n2 GOSUB 2.9:GOSUB 001\n100 GOTO 1[E]2\n",
        "",
        "10 GOSUB (30):GOSUB ((20\n20 GOSUB 20:GOSUB 10\n30 GOTO 30\n",
    );
}

#[test]
fn numbers_that_were_flush_right_still_are() {
    gives(" 5 A=1\n10 B=2\n", "--start 90", " 90 A=1\n100 B=2\n");
}

#[test]
fn it_says_what_that_saved_or_cost() {
    let says = |flags, text| renumbered("10 GOSUB 20\n20 GOTO 10", flags).says(text);
    says("--start 1 --step 1", "from 1 to 2, which saves 2 steps");
    says("--step 90", "costs 1 step\n");
    says("", "costs no steps");
}

#[test]
fn parts_become_one_and_each_jump_finds_the_line_that_it_found() {
    let parts = "1 GOTO 2\n2 END\n3 END\n1 \"B\" GOTO 2\n2 GOTO 3\n";
    let expected = "10 GOTO 20\n20 END\n30 END\n40 \"B\" GOTO 50\n50 GOTO 30\n";
    assert_eq!(renumbered(parts, "").ok(), expected);
}

#[test]
fn a_replaced_line_does_not_come_back() {
    let out = renumbered("1 A=1\n2 PRINT A\n3 END\n1 A=2\n", "").ok();
    assert_eq!(out, "' 1 A=1\n20 PRINT A\n30 END\n10 A=2\n");
}

#[test]
fn a_listing_stays_the_teletypes_when_its_numbers_were_all_that_said_so() {
    let sandbox = Sandbox::with("1000 PRINT 7\n");
    sandbox.write("new.bas", sandbox.sh("renumber p.bas").ok());
    assert_eq!(sandbox.sh("run new.bas").ok(), " 7\n");
}

#[test]
fn what_is_not_this_listings_stays_with_a_warning() {
    for (statement, warning) in [
        ("GOSUB 900", "line 900 is not in the listing"),
        ("CHAIN \"X\",2", "the program that CHAIN loads"),
        ("CHAIN \"X\",N", "the program that CHAIN loads"),
        ("G0TO 2", "cannot be read"),
        ("RUN 2", "line 1 has a statement that cannot be read"),
        ("IF A$>B$ THEN 2", "cannot be read"),
        ("RESTORE 2:DATA 5", "cannot be read"),
    ] {
        let ran = renumbered(&format!("1 {statement}\n2 GOTO 1\n"), "").says(warning);
        assert_eq!(ran.ok(), format!("10 {statement}\n20 GOTO 10\n"));
    }
}

#[test]
fn a_row_that_cannot_be_read_stays_with_a_warning() {
    let listing = read_rows("1 GOTO 3\n2 PRINT \"{\"\n3 END\n", &PC1211);
    let new = renumber(&listing, 10, 10).unwrap();
    assert_eq!(new.text, "10 GOTO 20\n2 PRINT \"{\"\n20 END\n");
    assert_eq!(new.warnings[0].place.as_ref().unwrap().row, 2);
}

#[test]
fn a_computed_or_captured_target_is_refused() {
    for target in ["N", "10+10N", "5*2", "A(1)", "10+(A=1)", "A=1"] {
        let listing = format!("10 A=1\n20 IF A THEN {target}");
        refuses(&listing, "", "line 20 computes a line number", target);
    }
    refuses("1 ON A GOTO 1,1+1\n2 END", "", "computes", "1+1");
    refuses(
        "1 GOSUB 20\n2 END",
        "",
        "line 2 would get that number",
        "20",
    );
    refuses("1 GOSUB 20.5\n2 END", "", "would get that number", "20.5");
}

#[test]
fn what_passes_a_limit_is_refused() {
    let two = "1 A=1\n2 GOTO 1";
    refuses(two, "--start 990", "a step of up to 9 fits", "2");
    refuses(two, "--start 4000000000", "has lines 1 to 999", "1");
    refuses(two, "--model dartmouth --step 9990", "1 to 9999", "2");
    refuses(two, "--memory 11", "would take 12 steps", "2");
    let full = format!("1 PRINT \"{}\":GOTO 1", "X".repeat(71));
    refuses(&full, "", "takes 81 steps, and the limit is 80", "1");
    renumbered(&full, "--start 9").exits(0);
    renumbered(two, "--step 0").exits(2);
}

#[test]
fn a_cell_that_longer_numbers_take_is_not_lost_in_silence() {
    refuses("1 A(202)=10:GOSUB 1\n", "--start 100", "to A(201)", "1");
    let unsure = renumbered("1 A(N)=1000:GOSUB 1\n", "--start 100");
    unsure.exits(0).says("from A(202) to A(201)");
}

#[test]
fn any_program_can_be_renumbered_but_nothing_else() {
    let sandbox = Sandbox::with("1 goto 1");
    sandbox.sh("convert p.bas p.img").ok();
    assert_eq!(sandbox.sh("renumber p.img").ok(), "10 GOTO 10\n");
    let (mut machine, mut saved) = (Machine::new(PC1211), ProgramText::default());
    saved.text = "1 END ' kept\n".into();
    machine.set_program_text(Some(saved));
    machine
        .load(read_rows("1 END\n2 GOTO 1", &PC1211).program)
        .unwrap();
    sandbox.write("memory", machine.save());
    assert_eq!(
        sandbox.sh("renumber memory").ok(),
        "10 END ' kept\n20 GOTO 10\n"
    );
    sandbox.write("keys.bas", "' Reserve memory\nA:SIN\n");
    sandbox.sh("renumber keys.bas").exits(2).says("no program");
    gives("1 A=1\n\x0c2 END\n", "", "10 A=1\n20 END\n");
    assert!(!renumbered("1 END ' \x1b[2J", "").ok().contains('\x1b'));
}

#[test]
fn a_bundled_program_keeps_its_comments() {
    for text in CATALOGUE.iter().filter_map(|entry| entry.listing) {
        let old = read(text.as_bytes(), &Options::default()).unwrap();
        match renumber(&old, 1, 1) {
            Ok(new) => assert_eq!(without_digits(&new.text), without_digits(text)),
            Err(refusal) => assert!(refusal.message.contains("computes"), "{refusal}"),
        }
    }
}

fn without_digits(text: &str) -> String {
    text.replace(|it: char| it.is_ascii_digit() || it == ' ', "")
}

/// What a run shows, with the index of the line for each break and error.
fn displays(program: &Program, model: Model) -> Vec<String> {
    let mut basic = Interpreter::new(model);
    basic.load(program.clone()).unwrap();
    basic.set_statement_limit(Some(200));
    basic.start(Start::Run(None)).unwrap();
    let mut shown = Vec::new();
    loop {
        shown.push(match basic.run(200) {
            Stop::Print(output) | Stop::Typed(output) => output.to_string(),
            Stop::Break(_) => format!("break at {:?}", basic.current_line()),
            Stop::Error(it) => {
                return [shown, vec![format!("{} {:?}", it.code(), it.line_index())]].concat();
            }
            Stop::Warning(_) => continue,
            _ => return shown,
        });
    }
}

/// Each `@` becomes a target.
fn statements(model: Model) -> Vec<&'static str> {
    let both = [
        "GOTO @",
        "IF N<9 GOTO @",
        "IF N>4 THEN @",
        "GOSUB @",
        "gos.@:g.@",
        "GOSUB (@)",
        "GOSUB @.5",
        "RETURN",
        "STOP",
        "PRINT \"GOTO 1\"",
        "REM GOTO 2",
        "A=20",
    ];
    let own: &[&str] = match model.dialect {
        Dialect::Pocket => &["GOSUB \"L\"", "B$=\"L\":GOTO B$", "IF N-7T.@"],
        Dialect::Teletype => &[
            "ON N-3*INT(N/3)+1 GOTO @, @,@",
            "GO SUB @",
            "IF N<6 THEN GO TO @",
        ],
    };
    [&both, own].concat()
}

/// The rows of a program in up to three parts, each of whose lines shows that it ran.
fn programs() -> impl Strategy<Value = (Model, Vec<String>)> {
    select(vec![PC1211, DARTMOUTH]).prop_flat_map(|model| {
        let line = (select(statements(model)), any::<[Index; 3]>());
        let part = prop::collection::btree_map(prop_oneof![1..30_u16, 1..1000_u16], line, 1..8);
        prop::collection::vec(part, 1..4).prop_map(move |parts| {
            let mut targets = Vec::from_iter(parts.iter().flatten().map(|line| *line.0));
            targets.push(12);
            let row =
                |(index, (number, (statement, picks))): (usize, (&u16, &(&str, [Index; 3])))| {
                    let fill = |it: String, pick: &Index| {
                        it.replacen('@', &pick.get(&targets).to_string(), 1)
                    };
                    let statement = picks.iter().fold(statement.to_string(), fill);
                    let label = if index == 2 && model == PC1211 {
                        "\"L\""
                    } else {
                        ""
                    };
                    format!("{number} {label}N=N+1:PRINT {index}:{statement}")
                };
            (model, parts.iter().flatten().enumerate().map(row).collect())
        })
    })
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 200, rng_seed: RngSeed::Fixed(1211), failure_persistence: None, ..Default::default() })]

    #[test]
    fn a_renumbered_program_shows_the_same_displays((model, rows) in programs(), start in 1..200_u32, step in 1..35_u32) {
        let mut options = Options::default();
        (options.model, options.order) = (Some(model), pc1211_listing::Order::Parts);
        let text = rows.join("\n' GOTO 3\n");
        let old = read(text.as_bytes(), &options).unwrap();
        let typed: Program = rows.iter().map(|row| Line::parse(row, &model).unwrap()).collect();
        let numbers = Vec::from_iter((0..rows.len() as u32).map(|index| start + step * index));
        match renumber(&old, start, step) {
            Ok(new) => {
                options.order = Default::default();
                let program = read(new.text.as_bytes(), &options).unwrap().program;
                prop_assert_eq!(displays(&program, model), displays(&typed, model));
                prop_assert!(program.lines().iter().map(|it| u32::from(it.number())).eq(numbers));
                prop_assert_eq!(new.steps_saved, typed.steps() as isize - program.steps() as isize);
                prop_assert_eq!(new.text.matches("\n' GOTO 3\n").count(), rows.len() - 1);
                let code = |text: &str| String::from_iter(text.lines().filter(|it| !it.starts_with('\'')));
                prop_assert_eq!(without_digits(&code(&new.text)).replace('.', ""), without_digits(&code(&text)).replace('.', ""));
            }
            // 12 is the one target that may be missing.
            Err(refusal) => {
                let is_missing = typed.lines().iter().all(|line| line.number() != 12);
                prop_assert!(is_missing && numbers.contains(&12), "{}", refusal);
            }
        }
    }
}
