//! Pace, in emulated time.

use std::time::Duration;

use pc1211_machine::{Activity, Event, Key, Machine, Pace};

use crate::{events, keys, pocket};

const FRAME: Duration = Duration::from_millis(16);

/// Seconds from one `PAUSE` to the next, over 200 of them, with time passing frame by frame.
fn period(mut machine: Machine, pace: Pace) -> f64 {
    machine.set_pace(pace);
    machine.type_text("RUN");
    machine.press(Key::Enter);
    let (mut now, mut pauses) = (Duration::ZERO, Vec::new());
    while pauses.len() <= 200 {
        let time = if machine.activity() == Activity::Working {
            Duration::ZERO
        } else {
            FRAME
        };
        now += time;
        machine.advance(time);
        pauses.extend(
            events(&mut machine)
                .iter()
                .filter(|event| matches!(event, Event::Pause(_)))
                .map(|_| now),
        );
    }
    (pauses[200] - pauses[0]).as_secs_f64() / 200.0
}

#[track_caller]
fn assert_near(seconds: f64, expected: f64) {
    assert!(
        (seconds / expected - 1.0).abs() < 0.02,
        "{seconds} s, not {expected} s"
    );
}

#[test]
fn a_pause_takes_its_true_time_at_any_pace() {
    assert_near(period(pocket("10 PAUSE 1:GOTO 10"), Pace::Full), 0.858);
    assert_near(
        period(pocket("10 PAUSE 1:BEEP 2:GOTO 10"), Pace::Times(1000.0)),
        1.45,
    );
}

#[test]
fn a_multiplier_divides_the_working_time() {
    let working = |pace| period(pocket("10 FOR I=1 TO 20:NEXT I:PAUSE 1:GOTO 10"), pace) - 0.85;
    assert_near(working(Pace::REAL), 4.0 * working(Pace::Times(4.0)));
}

/// The published programs that the costs were fitted to are their author's. These do as many
/// operations of each kind, and so must take as long.
#[test]
fn the_real_pace_meets_the_calibration_points() {
    assert_near(
        period(pocket("10 N=N+1:PAUSE \"RATE\";60/N:GOTO 10"), Pace::REAL),
        1.548,
    );
    let clock = |waits: &str, alarm: &str| {
        let work = "10 A=B+1:A=A*(A<B):B=B+(A=2):C=A*(B<9):D=C+(A=1)*(B=1):E=D*(C>1)";
        pocket(&format!(
            "{work}\n20 W=W+{waits}:IF 1>W GOTO 20\n30 {alarm}PAUSE A;B;C:W=W-1:GOTO 10"
        ))
    };
    assert_near(period(clock(".1262", ""), Pace::REAL), 5.0);
    assert_near(period(clock(".1415", "BEEP (A=7)*(B=7):"), Pace::REAL), 5.0);
}

/// The seconds that a statement adds to a loop.
fn cost(statement: &str) -> f64 {
    let pass = |work: &str| {
        let program = format!("10 B=.5:{work}PAUSE 1:GOTO 10");
        period(pocket(&program), Pace::REAL)
    };
    pass(&format!("{statement}:")) - pass("")
}

#[test]
fn the_real_pace_meets_the_stopwatch_figures() {
    assert_near(cost("A=B"), 0.062);
    assert_near(cost("A=SIN B"), 0.622);
}

#[test]
fn harder_operations_take_longer() {
    let costs = ["B", "B+B", "B*B", "B/B", "√B", "LN B", "B^B", "SIN B"]
        .map(|expression| cost(&format!("A={expression}")));
    assert!(costs.is_sorted_by(|a, b| a < b), "{costs:?}");
}

#[test]
fn on_breaks_at_once_and_cont_loses_nothing() {
    for pace in [Pace::Full, Pace::REAL] {
        let mut machine = pocket("10 FOR I=1 TO 999:FOR J=1 TO 9:S=S+1:NEXT J:NEXT I:PRINT S");
        machine.set_pace(pace);
        machine.type_text("RUN");
        machine.press(Key::Enter);
        for _ in 0..3 {
            events(&mut machine);
            machine.advance(FRAME);
        }
        assert_eq!(keys(&mut machine, "{ON}{SHOW}CONT\n"), "BREAK AT 10|8991.");
    }
}

#[test]
fn keys_pressed_while_busy_are_kept() {
    let mut machine = pocket("10 PAUSE 1:INPUT A:PRINT 2A");
    for line in ["RUN", "21"] {
        machine.type_text(line);
        machine.press(Key::Enter);
    }
    while machine.hurry() {}
    assert_eq!(machine.screen().text().trim(), "42.");
}
