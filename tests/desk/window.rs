//! The real window, worked by xdotool.

use std::thread;
use std::time::Duration;

use pc1211_keypad::Key;
use rustix::process::Signal;

use crate::recall;
use crate::xvfb::Xvfb;

#[test]
#[ignore = "needs Xvfb and xdotool"]
fn a_program_typed_at_5_ms_a_key_runs() {
    let x = Xvfb::start();
    let _window = x.open(&[]);
    x.run("xdotool", &["search", "--name", "PC-1211"]);
    x.keys("Escape F5");
    x.types("10 INPUT \"N=\";N:F=1\n20 FOR I=1 TO N:F=F*I:NEXT I\n30 PAUSE F:PRINT F/(2^3)\n");
    x.keys("F5 F5 F5")
        .types("run\n12\n\n1+1\n")
        .shows_number("2.");
    x.types("run\n12\n").shows_number("59875200.");
}

#[test]
#[ignore = "needs Xvfb and xdotool"]
fn clicked_keys_go_down_and_type() {
    let x = Xvfb::start();
    let _window = x.open(&[]);
    x.click(Key::Root, "√_").click(Key::Digit9, "√9_");
    x.click(Key::Enter, &format!("{:>24}", "3."));
}

#[test]
#[ignore = "needs Xvfb and xdotool"]
fn a_dead_circumflex_types_on_german_and_french_layouts() {
    for layout in ["de", "fr"] {
        let x = Xvfb::start();
        // The first key brings xdotool's own keyboard into use, which then takes the layout.
        x.keys("Shift_L").run("setxkbmap", &[layout]);
        let _window = x.open(&[]);
        x.types("z=2")
            .keys("dead_circumflex")
            .types("5*(1+2)/4")
            .shows("Z=2^5*(1+2)/4_");
        x.keys("Return").shows_number("24.");
    }
}

#[test]
#[ignore = "needs Xvfb and xdotool"]
fn the_display_is_copied_and_pasted() {
    let x = Xvfb::start();
    let _window = x.open(&[]);
    x.types("6*7\n")
        .keys("ctrl+c Escape ctrl+v")
        .types("5")
        .shows("42.5_");
}

#[test]
#[ignore = "needs Xvfb and xdotool"]
fn a_value_typed_3_s_before_kill_9_is_there_at_the_next_start() {
    let x = Xvfb::start();
    let mut window = x.open(&[]);
    x.types("a=1234\n").shows_number("1234.");
    thread::sleep(Duration::from_secs(3));
    window.signal(Signal::KILL);
    window.exit();

    let mut window = x.open(&[]);
    x.types("b=a+1\n").shows_number("1235.").keys("ctrl+q");
    assert!(window.exit().success());
    assert_eq!(recall(x.home(), "B{ENTER}"), "1235.");
}
