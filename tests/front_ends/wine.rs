//! The Windows program under Wine. `.ci/windows` builds it, and names it in `PC1211_EXE`.

use std::io::Read;
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Duration;
use std::{env, fs, thread};

use pc1211_keypad::Key;
use tempfile::tempdir;

use crate::pty::Pty;
use crate::window::add_programs;
use crate::xvfb::Xvfb;
use crate::{Process, command, eventually, pc1211, recall};

fn wine(home: &Path, arguments: &[&str]) -> Command {
    let program = env::var("PC1211_EXE").expect("PC1211_EXE names the Windows program");
    let mut wine = command("wine", home);
    wine.arg(program).args(arguments).stdin(Stdio::null());
    // Wine's drive Z: is the root, and its server is found by way of the usual TMPDIR.
    wine.env("PC1211_HOME", format!("Z:{}", home.display()));
    wine.env_remove("TMPDIR").env("LC_ALL", "C.UTF-8");
    wine
}

#[track_caller]
fn output(home: &Path, arguments: &[&str]) -> String {
    let output = wine(home, arguments).output().unwrap();
    assert!(output.status.success(), "{output:?}");
    String::from_utf8(output.stdout).unwrap()
}

/// Wine's desktop stays with the display that it began on, so each test ends it.
struct Session;

impl Drop for Session {
    fn drop(&mut self) {
        for flag in ["--kill", "--wait"] {
            _ = Command::new("wineserver").arg(flag).status();
        }
    }
}

fn open(x: &Xvfb) -> Process {
    let window = x.spawn(&mut wine(x.home(), &[]));
    // The program may centre its window just after opening it, which can undo the first move.
    x.shows_after(">", || {
        x.window(&["windowmove", "%1", "0", "0", "windowfocus"]);
    });
    window
}

#[test]
#[ignore = "needs Wine and PC1211_EXE"]
fn a_factorial_is_run_and_verified() {
    let (home, _session) = (tempdir().unwrap(), Session);
    let shown = output(home.path(), &["run", "bigfact", "--input", "20"]);
    let blocks: Vec<_> = shown.split_whitespace().collect();
    assert_eq!(blocks[..3], ["0.0024329", "0.0200817", "0.6640000"]);
    output(home.path(), &["verify", "bigfact", "123"]);
}

#[test]
#[ignore = "needs Wine and PC1211_EXE"]
fn recordings_made_at_once_are_all_on_the_tape() {
    let (folder, _session) = (tempdir().unwrap(), Session);
    let home = folder.path();
    fs::write(home.join("a.bas"), "10 PRINT 6*7").unwrap();
    output(home, &["convert", "a.bas", "t.wav"]);
    let names = ["ONE", "TWO", "THREE", "FOUR"];
    let recorders = names.map(|name| {
        let script = format!("CSAVE\"{name}\"{{ENTER}}");
        let keys = ["keys", "--load", "a.bas", "--tape", "t.wav", &script];
        Process(wine(home, &keys).stdout(Stdio::null()).spawn().unwrap())
    });
    for mut recorder in recorders {
        assert!(recorder.exit().success());
    }
    for name in names {
        let script = format!("CLOAD\"{name}\"{{ENTER}}RUN{{ENTER}}");
        assert!(output(home, &["keys", "--tape", "t.wav", &script]).contains("42."));
    }
    // No lock or unfinished file is left.
    assert_eq!(fs::read_dir(home).unwrap().count(), 2);
}

#[test]
#[ignore = "needs Wine and PC1211_EXE"]
fn memory_lasts_and_opens_on_another_system() {
    let (home, _session) = (tempdir().unwrap(), Session);
    for script in ["A=6{ENTER}", "A=A*7{ENTER}"] {
        output(home.path(), &["keys", "--state", "memory", script]);
    }
    assert_eq!(recall(home.path(), "A{ENTER}"), "42.");
}

#[test]
#[ignore = "needs Wine and PC1211_EXE"]
fn a_closed_pipe_is_quiet() {
    let (home, _session) = (tempdir().unwrap(), Session);
    fs::write(home.path().join("a.bas"), "10 PRINT 1:GOTO 10").unwrap();
    let mut run = wine(home.path(), &["run", "a.bas"]);
    let run = run.stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut run = Process(run.spawn().unwrap());
    run.0.stdout.take().unwrap().read_exact(&mut [0]).unwrap();
    assert!(run.exit().success());
}

#[test]
#[ignore = "needs Wine and PC1211_EXE"]
fn a_listing_is_pasted_in_the_terminal() {
    let (home, _session) = (tempdir().unwrap(), Session);
    let mut pty = Pty::spawn(&mut wine(home.path(), &["--terminal"]));
    // Wine's console garbles the page, so the saved memory must show that the lines were entered.
    pty.shows("Keys").send("10 A=11\r20 PRINT AA\r");
    eventually(|| {
        let ran = pc1211(home.path())
            .args(["run", "memory"])
            .output()
            .unwrap();
        ran.stdout.ends_with(b"121.\n").then_some(()).ok_or(ran)
    });
    pty.send("\x11");
    assert!(pty.process.exit().success());
}

#[test]
#[ignore = "needs Wine and PC1211_EXE"]
fn the_window_is_typed_in_clicked_and_closed() {
    let (x, _session) = (Xvfb::start(), Session);
    add_programs(&x, &["zz1", "zz2", "zz3"]);
    let mut window = open(&x);
    x.keys("F2").types("zz").run("xdotool", &["click", "5"]);
    // The wheel and the keys keep their order only from frame to frame.
    thread::sleep(Duration::from_secs(1));
    x.places("enter r u n enter").shows_number("2.");
    // A click that falls wholly within the showing of a frame is lost, so this one has five tries.
    for _ in 0..5 {
        x.tap(Key::On, Duration::ZERO);
        thread::sleep(Duration::from_millis(110));
    }
    x.shows(">").types("a=(1+2)*").shows("A=(1+2)*_");
    x.tap(Key::Digit7, Duration::from_millis(500));
    x.shows("A=(1+2)*7_");
    x.keys("Return").shows_number("21.");

    // A second machine finds the memory locked.
    let mut second = wine(x.home(), &["keys", "--state", "memory", "A=0{ENTER}"]);
    let said = String::from_utf8(second.output().unwrap().stderr).unwrap();
    assert!(said.contains("another machine"), "{said}");

    x.types("b=a*2").keys("Return alt+F4");
    assert!(window.exit().success());
    assert_eq!(recall(x.home(), "B{ENTER}"), "42.");
}

#[test]
#[ignore = "needs Wine and PC1211_EXE"]
fn the_window_has_more_pixels_on_a_scaled_screen() {
    let (x, _session) = (Xvfb::with_screen((2000, 1000)), Session);
    let set_dpi = |dpi| {
        let key = ["reg", "add", r"HKCU\Control Panel\Desktop", "/f"];
        let value = ["/v", "LogPixels", "/t", "REG_DWORD", "/d", dpi];
        let (mut wine, _session) = (Command::new("wine"), Session);
        assert!(
            wine.args(key)
                .args(value)
                .output()
                .unwrap()
                .status
                .success()
        );
    };
    set_dpi("144");
    let window = x.spawn(&mut wine(x.home(), &[]));
    let size = x.window_size();
    drop(window);
    set_dpi("96");
    // 150% of 1280 by 488.
    assert_eq!(size, "1920x732");
}

#[test]
#[ignore = "needs Wine and PC1211_EXE"]
fn on_a_french_keyboard_chords_follow_the_letter_and_alt_gr_types() {
    let (x, _session) = (Xvfb::start(), Session);
    x.set_layouts("fr");
    let mut window = open(&x);
    // Windows reports AltGr as Ctrl with Alt. AZERTY has A and Q in each other's places.
    x.places("ctrl+alt+a ctrl+q q").shows("A_");
    // Wine has an AltGr of its own, which must be down until the program has read the key.
    x.run("xdotool", &["keydown", "108"])
        .places("3")
        .shows("A#_");
    x.run("xdotool", &["keyup", "108"]).places("ctrl+a");
    assert!(window.exit().success());
}
