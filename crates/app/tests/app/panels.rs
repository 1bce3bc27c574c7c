//! The listing and the variables beside the machine.

use pc1211_app::Command::Click;
use pc1211_app::HostKey::*;
use pc1211_lcd::Annunciators;
use pc1211_machine::Mode;
use pc1211_view::{Hit, RowKind, Tab};

use super::Bench;

/// The rows, with `>` for the current line and `*` for a breakpoint.
fn listing(bench: &mut Bench) -> Vec<String> {
    let rows = bench.scene().program.rows.into_iter();
    rows.map(|row| {
        let marks = [(row.has_breakpoint, "*"), (row.is_current, ">")];
        let marks: String = marks.iter().filter(|it| it.0).map(|it| it.1).collect();
        let number = row.number.map(|it| format!("{it} ")).unwrap_or_default();
        format!("{marks}{number}{}", row.text)
    })
    .collect()
}

/// With `!` after each that has just changed.
fn variables(bench: &mut Bench) -> String {
    let all = bench.scene().variables.variables.into_iter();
    let all = all.map(|it| {
        format!(
            "{}={}{}",
            it.name,
            it.value,
            if it.is_changed { "!" } else { "" }
        )
    });
    all.collect::<Vec<_>>().join(" ")
}

#[test]
fn the_panel_follows_the_mode_until_a_tab_is_chosen() {
    let mut bench = Bench::new("");
    assert_eq!(bench.scene().tab, Tab::Paper);
    assert_eq!(bench.press(&[F(5)]).scene().tab, Tab::Program);
    assert_eq!(
        bench.press(&[Ctrl('t'), ShiftF(5)]).scene().tab,
        Tab::Variables
    );
    assert_eq!(bench.app.machine().mode(), Mode::Run);
    assert_eq!(
        bench.command(Click(Some(Hit::Tab(Tab::Paper)))).scene().tab,
        Tab::Paper
    );
}

#[test]
fn a_click_on_a_mode_goes_there_even_from_an_error() {
    let mut bench = Bench::new("");
    bench
        .keys("1/0\n")
        .command(Click(Some(Hit::Mode(Annunciators::DEF))));
    assert_eq!(bench.app.machine().mode(), Mode::Def);
}

#[test]
fn a_slip_is_marked_as_it_is_stored_and_mended_from_the_listing() {
    let mut bench = Bench::new("");
    let program = bench
        .press(&[F(5)])
        .keys("10 \"a\" a=6\n20 prnt a*7\n")
        .scene()
        .program;
    assert_eq!(
        (&*program.summary, &*program.labels),
        ("19 steps, 1405 free", "\"A\" 10")
    );
    let marked = program.rows.iter().filter(|row| row.kind == RowKind::Fault);
    let reason: String = marked.map(|row| row.text.clone()).collect();
    assert!(reason.contains("did you mean `PRINT`?"), "{reason}");
    assert!(!program.rows[1].fault.is_empty());
    assert!(bench.message().contains("line 20"));

    bench.press(&[ShiftF(5)]).command(Click(Some(Hit::Line(1))));
    assert_eq!(bench.display(), "20 PRNTA*7");
    bench.press(&[Right, Right]).keys("i\n");
    assert_eq!(listing(&mut bench), ["10 \"A\"A=6", "20 PRINT A*7"]);
}

#[test]
fn a_breakpoint_stops_before_its_line_and_takes_no_steps() {
    let mut bench = Bench::new("10 A=1\n20 A=2\n30 PRINT A");
    bench
        .press(&[Ctrl('g'), Down, Char(' '), Escape])
        .keys("run\n");
    assert_eq!(bench.display(), "BREAK AT 20");
    assert_eq!(listing(&mut bench), ["10 A=1", "*>20 A=2", "30 PRINT A"]);
    assert!(bench.scene().program.summary.contains("17 steps"));
    assert_eq!(bench.keys("a\n").display(), "1.");
    assert_eq!(bench.keys("cont\n").display(), "2.");
    bench.command(Click(Some(Hit::LineNumber(1))));
    assert_eq!(bench.keys("run\n").display(), "2.");
}

#[test]
fn a_long_listing_follows_the_cursor_and_scrolls() {
    let text: String = (1..=50).map(|line| format!("{line} A={line}\n")).collect();
    let mut bench = Bench::new(&text);
    assert_eq!(bench.press(&[Ctrl('g'), End]).scene().program.above, 30);
    assert_eq!(bench.press(&[Enter]).display(), "50 A=50");
    assert_eq!(bench.press(&[PageUp]).scene().program.above, 20);
}

#[test]
fn variables_in_use_are_listed_with_the_last_change() {
    let mut bench = Bench::new("");
    bench.press(&[Ctrl('t'), Ctrl('t')]);
    assert_eq!(variables(bench.keys("b=2,a(31)=.5\n")), "B=2.! A(31)=0.5!");
    assert_eq!(
        variables(bench.keys("c$=\"hi\"\n")),
        "B=2. C$=\"HI\"! A(31)=0.5"
    );
    assert_eq!(
        variables(bench.keys("b=0\n1+1\n")),
        "B=0.! C$=\"HI\" A(31)=0.5"
    );
    assert_eq!(variables(bench.keys("clear\n")), "");
}

#[test]
fn variables_are_seen_to_change_at_real_speed() {
    let mut bench = Bench::new("10 FOR I=1 TO 5:A(31)=A(31)+I:NEXT I");
    bench.press(&[Ctrl('t'), Ctrl('t'), F(4)]).keys("run\n");
    let block = |bench: &mut Bench| {
        Some(
            bench
                .wait(0.02)
                .scene()
                .variables
                .variables
                .get(1)?
                .value
                .clone(),
        )
    };
    let mut seen: Vec<_> = (0..200).filter_map(|_| block(&mut bench)).collect();
    seen.dedup();
    assert_eq!(seen, ["1.", "3.", "6.", "10.", "15."]);
}
