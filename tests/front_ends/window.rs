//! The real window, worked by xdotool.

use std::time::Duration;
use std::{fs, thread};

use pc1211_keypad::Key;
use rustix::process::Signal;

use crate::xvfb::Xvfb;
use crate::{command, pc1211, recall};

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
        x.set_layouts(layout);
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

#[test]
#[ignore = "needs Xvfb and xdotool"]
fn the_shortest_click_counts() {
    let x = Xvfb::start();
    let _window = x.open(&[]);
    for milliseconds in [0, 5, 10] {
        for _ in 0..20 {
            x.tap(Key::Digit7, Duration::from_millis(milliseconds));
        }
        x.shows(&format!("{}_", "7".repeat(20)));
        x.keys("Escape").shows(">");
    }
}

#[test]
#[ignore = "needs Xvfb and xdotool"]
fn a_notch_of_the_wheel_is_one_step() {
    let x = Xvfb::start();
    add_programs(&x, &["zz1", "zz2", "zz3"]);
    let _window = x.open(&[]);
    x.keys("F2").types("zz").run("xdotool", &["click", "5"]);
    x.types("\nrun\n").shows_number("2.");
}

#[test]
#[ignore = "needs Xvfb and xdotool"]
fn a_chord_follows_the_letter_in_a_second_layout() {
    let x = Xvfb::start();
    x.set_layouts("us,fr");
    let mut window = x.open(&[]);
    // AZERTY has A and Q in each other's places.
    x.places("caps ctrl+q q").shows("A_").places("ctrl+a");
    assert!(window.exit().success());
}

#[test]
#[ignore = "needs Xvfb and xdotool"]
fn a_non_latin_layout_goes_by_position() {
    for (layouts, switch) in [
        ("ru", "shift"),
        ("gr", "shift"),
        ("il", "shift"),
        ("us,ru", "caps"),
    ] {
        let x = Xvfb::start();
        x.set_layouts(layouts);
        let mut window = x.open(&[]);
        x.places(switch).places("q w p shift+a ctrl+r 2 ;");
        x.shows("QWPA√2;_").places("ctrl+q");
        assert!(window.exit().success());
    }
}

#[test]
#[ignore = "needs Xvfb and xdotool"]
fn a_dialog_takes_any_letters() {
    let x = Xvfb::start();
    add_programs(&x, &["игра", "ζάρι", "ζαρι"]);
    x.set_layouts("ru,gr");
    let _window = x.open(&[]);
    x.keys("F2")
        .places("b u h f enter r u n enter")
        .shows_number("1.");
    // The dead key for the Greek accent is in the semicolon's place.
    x.keys("F2")
        .places("caps z ; a r i enter r u n enter")
        .shows_number("2.");
}

#[test]
#[ignore = "needs Xvfb and xdotool"]
fn the_number_pad_has_a_point_and_arrows() {
    let x = Xvfb::start();
    x.set_layouts("de");
    let _window = x.open(&[]);
    x.places("numlock pad2 pad. pad5 pad* pad4 enter")
        .shows_number("10.");
    // Home and Delete, End, Left and Delete.
    x.places("numlock 1 2 3 4 pad7 pad. pad1 pad4 pad. enter")
        .shows_number("23.");
}

#[test]
#[ignore = "needs Xvfb and xdotool"]
fn shift_works_with_insert_and_f5() {
    let x = Xvfb::start();
    let _window = x.open(&[]);
    x.keys("F5")
        .types("10 print 6*7\n")
        .keys("shift+F5")
        .types("run\n");
    x.shows_number("42.")
        .keys("ctrl+c Escape shift+Insert")
        .shows("42._");
}

#[test]
#[ignore = "needs Xvfb and xdotool"]
fn ctrl_z_undoes_and_with_shift_redoes() {
    let x = Xvfb::start();
    let _window = x.open(&[]);
    x.keys("F5").types("10 print 6*7\n10 print 6*8\n");
    x.keys("ctrl+z F12").shows_number("42.");
    x.keys("ctrl+shift+z F12").shows_number("48.");
}

#[test]
#[ignore = "needs Xvfb and xdotool"]
fn an_input_method_that_is_not_running_does_no_harm() {
    let x = Xvfb::start();
    let _window = x.spawn(pc1211(x.home()).env("XMODIFIERS", "@im=gone"));
    x.shows(">").types("6*7\n").shows_number("42.");
}

#[test]
#[ignore = "needs Xvfb and xdotool"]
fn nohup_is_honoured() {
    let x = Xvfb::start();
    let window = x.spawn(command("nohup", x.home()).arg(env!("CARGO_BIN_EXE_pc1211")));
    x.shows(">");
    window.signal(Signal::HUP);
    x.types("6*7\n")
        .shows_number("42.")
        .types("6*8\n")
        .shows_number("48.");
}

#[test]
#[ignore = "needs Xvfb and xdotool"]
fn the_window_remembers_its_size() {
    let x = Xvfb::start();
    let size_with = |arguments: &[&str]| {
        let _window = x.spawn(pc1211(x.home()).args(arguments));
        x.window_size()
    };
    let natural = size_with(&[]);

    let mut window = x.open(&[]);
    x.window(&["windowsize", "--sync", "%1", "900", "400", "windowfocus"]);
    x.keys("ctrl+q");
    assert!(window.exit().success());
    assert_eq!(size_with(&["--scale", "1"]), natural);
    assert_eq!(size_with(&[]), "900x400");

    // The screen here has the natural size, so the last is cut down to that.
    for bad in [
        "",
        "900",
        "0 0",
        "900 -4",
        "900 99999",
        "\u{1b}[2J",
        "4000 3000",
    ] {
        fs::write(x.home().join("window"), bad).unwrap();
        assert_eq!(size_with(&[]), natural, "{bad}");
    }
}

#[test]
#[ignore = "needs Xvfb and xdotool"]
fn the_first_window_fits_a_small_screen() {
    // 95% of the side that is too short, in the natural proportions of 1280 by 488.
    for (screen, fitted) in [((800, 600), "760x290"), ((1400, 400), "997x380")] {
        let x = Xvfb::with_screen(screen);
        let _window = x.spawn(&mut pc1211(x.home()));
        assert_eq!(x.window_size(), fitted);
    }
}

/// Each prints its place in the list, from 1.
pub fn add_programs(x: &Xvfb, names: &[&str]) {
    let folder = x.home().join("programs");
    fs::create_dir(&folder).unwrap();
    for (name, number) in names.iter().zip(1..) {
        fs::write(
            folder.join(format!("{name}.bas")),
            format!("10 PRINT {number}"),
        )
        .unwrap();
    }
}
