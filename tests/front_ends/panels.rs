//! Writing a program with the side panel: a slip is seen and mended, a breakpoint is reached, a
//! variable is read, and the saved file runs.

use std::fs;
use std::path::Path;
use std::time::Duration;

use pc1211_face::{Face, Hit, Parts, Roll, Scene, Tab};
use pc1211_lcd::Annunciators;
use pc1211_view::{ProgramRow, Variable};
use tempfile::tempdir;

use crate::pty::Pty;
use crate::xvfb::Xvfb;
use crate::{eventually, pc1211};

const PANEL: Parts = Parts::WithPanel(Roll::Narrow);

fn assert_saved_file_runs(home: &Path) {
    let file = home.join("programs/six.bas");
    eventually(|| fs::metadata(&file));
    let ran = pc1211(home).arg("run").arg(file).output().unwrap();
    assert_eq!(String::from_utf8_lossy(&ran.stdout).trim(), "42.");
}

#[test]
fn in_the_terminal() {
    let home = tempdir().unwrap();
    let pty = Pty::open(home.path(), &[]);
    pty.send("\x1b[15~10 a=6\r20 prnt a*7\r")
        .shows("[Program]")
        .shows("did you mean `PRINT`?");
    pty.send("\x07\r\x1b[C\x1b[Ci\r").shows("20 PRINT A*7");
    eventually(|| {
        (!pty.text().contains("did you mean"))
            .then_some(())
            .ok_or("it is still marked")
    });
    pty.send("\x02\x1b[15~\x1b[15~\x1b[15~run\r")
        .shows("BREAK AT 20")
        .shows("●▶  20");
    pty.send("\x14").shows("*A      6.");
    pty.send("\x17six\r");
    assert_saved_file_runs(home.path());
}

#[test]
fn the_terminal_follows_a_file_that_an_editor_changes() {
    let home = tempdir().unwrap();
    fs::write(home.path().join("own.bas"), "10 PRINT B").unwrap();
    let pty = Pty::open(home.path(), &["own.bas"]);
    pty.send("b=6\r").shows("6.");
    fs::write(home.path().join("own.bas"), "10 PRINT 7B").unwrap();
    pty.shows("loaded again").send("run\r").shows("42.");
}

/// How the window draws a scene.
fn drawn(scene: &Scene) -> Face {
    let (width, height) = PANEL.natural_size();
    let mut face = Face::new(width, height, PANEL);
    face.draw(scene, Duration::MAX);
    face
}

/// The screen's pixels in the pane of the tab that `face` shows, each beside that face's own.
fn pane(x: &Xvfb, face: &Face) -> Vec<(u32, u32)> {
    let file = fs::read(x.home().join("Xvfb_screen0")).unwrap();
    let (width, height) = face.size();
    let screen = file[file.len() - 4 * width * height..].chunks(4);
    let screen = screen.map(|pixel| u32::from_le_bytes([pixel[0], pixel[1], pixel[2], 0]));
    let pairs = screen.zip(face.pixels().iter().copied()).enumerate();
    let inside = pairs.filter(|(at, _)| face.tab_at(at % width, at / width).is_some());
    inside.map(|(_, pair)| pair).collect()
}

fn click(x: &Xvfb, face: &Face, hit: Hit) {
    let (width, height) = face.size();
    let at = (0..width * height).find(|at| face.hit(at % width, at / width) == Some(hit));
    let [column, row] = [at.unwrap() % width, at.unwrap() / width].map(|it| (it + 4).to_string());
    x.run(
        "xdotool",
        &[
            "mousemove",
            &column,
            &row,
            "mousedown",
            "1",
            "sleep",
            "0.3",
            "mouseup",
            "1",
        ],
    );
}

#[test]
#[ignore = "needs Xvfb and xdotool"]
fn in_the_window() {
    let mut scene = Scene::default();
    scene.tab = Tab::Program;
    scene.program.rows = vec![ProgramRow::default(); 2];
    scene.program.rows[1].line = 1;
    let listing = drawn(&scene);
    let x = Xvfb::start();
    let _window = x.open(&[]);
    let is_marked = |wanted| {
        let is_red = |(pixel, _): &(u32, u32)| pixel >> 16 > 200 && pixel >> 8 & 255 < 150;
        eventually(|| {
            (pane(&x, &listing).iter().any(is_red) == wanted)
                .then_some(())
                .ok_or(wanted)
        });
    };
    x.keys("F5")
        .types("10 a=6\n20 prnt a*7\n")
        .shows("20:PRNTA*7");
    is_marked(true);
    click(&x, &listing, Hit::Line(1));
    x.keys("Right Right i Return").shows("20:PRINT A*7");
    is_marked(false);

    click(&x, &listing, Hit::LineNumber(1));
    click(&x, &listing, Hit::Mode(Annunciators::RUN));
    x.types("run\n").shows("BREAK AT 20");
    click(&x, &listing, Hit::Tab(Tab::Variables));
    let mut a = Variable::default();
    (a.name, a.value, a.is_changed) = ("A".into(), "6.".into(), true);
    (scene.tab, scene.variables.variables) = (Tab::Variables, vec![a]);
    let variables = drawn(&scene);
    let shows_a = || {
        pane(&x, &variables)
            .iter()
            .all(|(seen, wanted)| seen == wanted)
    };
    eventually(|| shows_a().then_some(()).ok_or("the variables are not shown"));

    x.keys("ctrl+w").types("six\n");
    assert_saved_file_runs(x.home());
}
