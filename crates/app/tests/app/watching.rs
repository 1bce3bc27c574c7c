//! Scroll mode, the paper and its verdicts.

use pc1211_app::HostKey::*;
use pc1211_app::{MAX_PAPER_ROWS, Settings, Sound};
use pc1211_lcd::Blink;

use super::{Bench, paper_room};

fn scrolling(program: &str) -> Bench {
    let mut settings = Settings::default();
    settings.scrolls = true;
    Bench::with(program, settings)
}

#[test]
fn every_frame_shows_whole_characters_a_cell_further_on() {
    let mut bench = scrolling("10 PRINT \"88888888\"");
    let mut seen = Vec::new();
    bench.keys("run\n");
    for _ in 0..100 {
        let scene = bench.wait(0.01).scene();
        assert_eq!(scene.dots, scene.screen.dots(Blink::On));
        seen.push(scene.screen.text().trim().len());
    }
    seen.dedup();
    assert_eq!(seen, Vec::from_iter(0..=8));
}

#[test]
fn a_factorial_by_chance_does_not_make_the_next_answer_wrong() {
    let mut bench = Bench::new("10 INPUT N:PAUSE 6N");
    let paper = bench
        .keys("run\n4\n")
        .wait(1.0)
        .keys("run\n5\n")
        .wait(1.0)
        .paper();
    assert!(paper.ends_with("?5 30."), "{paper}");
}

#[test]
fn a_result_goes_on_the_paper_once() {
    assert_eq!(
        Bench::new("").keys("a$=\"STEPS\"\n").paper(),
        "A$=\"STEPS\" STEPS"
    );
    assert_eq!(
        Bench::new("").keys("mem\n").paper(),
        "1424STEPS 178MEMORIES"
    );
}

#[test]
fn blocks_slide_by_and_are_judged() {
    let mut bench = scrolling("bigfact");
    bench.keys("\ta20\n").wait(0.5);
    assert_eq!(bench.display(), "0.002");
    assert_eq!(bench.wait(0.1).display(), "0.0024");
    assert_eq!(bench.wait(1.82).display(), "0.0024329  0.0200817");
    bench.keys("6*7\n").wait(5.0);
    assert_eq!(
        bench.paper(),
        "N=20 0.0024329 0.0200817 0.6640000 20! = 24329 0200817 6640000 \
         20! is right: 19 digits in blocks of 7 6*7 42."
    );
}

#[test]
fn scrolling_pauses_and_changes_pace() {
    let mut bench = scrolling("10 PRINT \"ABCDEFGHIJKLMNOPQRSTUVWX\"");
    bench.keys("run\n").wait(0.3).press(&[F(9)]).wait(9.0);
    assert_eq!(bench.display(), "ABC");
    assert_eq!(bench.press(&[F(9), Up]).wait(0.3).display(), "ABCDEFGHI");
    assert_eq!(bench.keys("\x1b").display(), "BREAK AT 10");
}

#[test]
fn a_teletype_line_runs_as_a_ticker() {
    let text = "THE QUICK BROWN FOX JUMPS OVER THE LAZY DOG";
    let mut bench = Bench::new(&format!("10 DIM A(1)\n20 PRINT \"{text}\""));
    assert_eq!(bench.keys("run\n").wait(0.9).display(), "THE QUICK");
    assert!(bench.paper().ends_with(text));
    assert!(text.ends_with(&bench.wait(9.0).display()));
}

#[test]
fn any_program_that_prints_a_factorial_is_judged() {
    let mut bench = Bench::new("10 INPUT N:F=1:FOR I=2 TO N:F=FI:NEXT I:PAUSE F");
    assert!(!bench.keys("run\n3\n").wait(1.0).paper().contains('!'));
    assert!(
        bench
            .keys("run\n2*5\n")
            .wait(1.0)
            .paper()
            .contains("10! is right")
    );
    assert!(
        bench
            .keys("run\n1\n")
            .wait(1.0)
            .paper()
            .contains("1! is wrong")
    );

    let mut square = Bench::new("10 INPUT N:PAUSE NN");
    assert_eq!(square.keys("run\n12\n").wait(1.0).paper(), "?12 144.");
}

#[test]
fn a_broken_run_is_not_judged() {
    let mut bench = Bench::new("bigfact");
    bench.keys("\ta20\n").wait(0.1).keys("\x1b");
    assert!(!bench.paper().contains('!'), "{}", bench.paper());
}

#[test]
fn the_paper_is_bounded_and_stays_where_it_is_wound() {
    let mut bench = Bench::new("10 A=A+1:PRINT A:GOTO 10");
    bench
        .press(&[F(8)])
        .keys("run\n")
        .wait(1.0)
        .press(&[PageUp]);
    let before = bench.app.view(paper_room(5)).paper;
    assert_eq!(
        bench.wait(1.0).app.view(paper_room(5)).paper.rows(),
        before.rows()
    );
    let paper = bench.wait(6.0).app.view(paper_room(5)).paper;
    assert_eq!(
        paper.above() + paper.rows().len() + paper.below(),
        MAX_PAPER_ROWS
    );
}

#[test]
fn on_silences_a_beep() {
    let mut bench = Bench::new("10 BEEP 3");
    assert_eq!(bench.keys("run\n").sounds(), [Sound::Beeps(3)]);
    assert_eq!(bench.keys("\x1b").sounds(), [Sound::Silence]);
}

#[test]
fn a_factorial_on_the_printer_is_judged_too() {
    let mut bench = Bench::new("bigfact");
    let paper = bench.press(&[F(8)]).keys("\ta69\n").wait(0.1).paper();
    assert!(
        paper.ends_with("69! is right: 99 digits in blocks of 7"),
        "{paper}"
    );
}
