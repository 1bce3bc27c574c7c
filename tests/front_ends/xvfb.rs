//! A display of its own for each test, just the size of the window.

use std::fs;
use std::io::{BufRead, BufReader};
use std::path::Path;
use std::process::{Command, Stdio};
use std::thread;
use std::time::Duration;

use pc1211_face::{Face, Parts, Roll, Scene};
use pc1211_keypad::Key;
use pc1211_lcd::{Blink, COLUMNS, Screen};
use tempfile::TempDir;
use x11rb::protocol::xproto::{
    BUTTON_PRESS_EVENT, BUTTON_RELEASE_EVENT, KEY_PRESS_EVENT, KEY_RELEASE_EVENT,
};
use x11rb::protocol::xtest::ConnectionExt;
use x11rb::rust_connection::RustConnection;

use crate::{Process, eventually, pc1211};

const PARTS: Parts = Parts::WithPanel(Roll::Narrow);

pub struct Xvfb {
    _server: Process,
    display: String,
    connection: RustConnection,
    /// Says where keys and dots are, and how a key looks when it is up.
    face: Face,
    folder: TempDir,
}

impl Xvfb {
    pub fn start() -> Xvfb {
        Xvfb::with_screen(PARTS.natural_size())
    }

    pub fn with_screen((width, height): (usize, usize)) -> Xvfb {
        let folder = TempDir::new().unwrap();
        let mut server = Command::new("Xvfb")
            .args([
                "-displayfd",
                "1",
                "-noreset",
                "-nolisten",
                "tcp",
                "-screen",
                "0",
            ])
            .arg(format!("{width}x{height}x24"))
            .arg("-fbdir")
            .arg(folder.path())
            .stdout(Stdio::piped())
            .stderr(Stdio::null())
            .spawn()
            .map(Process)
            .expect("Xvfb is installed");
        let mut number = String::new();
        let mut said = BufReader::new(server.0.stdout.as_mut().unwrap());
        said.read_line(&mut number).unwrap();
        let mut face = Face::new(width, height, PARTS);
        face.draw(&Scene::default(), Duration::MAX);
        let display = format!(":{}", number.trim());
        Xvfb {
            _server: server,
            connection: x11rb::connect(Some(&display)).unwrap().0,
            display,
            face,
            folder,
        }
    }

    pub fn home(&self) -> &Path {
        self.folder.path()
    }

    /// Opens the product, and waits for its prompt.
    pub fn open(&self, arguments: &[&str]) -> Process {
        let process = self.spawn(pc1211(self.home()).args(arguments));
        self.shows(">");
        process
    }

    pub fn spawn(&self, command: &mut Command) -> Process {
        Process(command.env("DISPLAY", &self.display).spawn().unwrap())
    }

    /// What xdotool says of the product's window, once there is one.
    pub fn window(&self, request: &[&str]) -> String {
        eventually(|| {
            let mut xdotool = Command::new("xdotool");
            xdotool
                .args(["search", "--onlyvisible", "--name", "PC-1211"])
                .args(request);
            match xdotool.env("DISPLAY", &self.display).output().unwrap() {
                output if output.status.success() => Ok(String::from_utf8(output.stdout).unwrap()),
                output => Err(output),
            }
        })
    }

    /// Such as `900x400`.
    pub fn window_size(&self) -> String {
        let geometry = self.window(&["getwindowgeometry"]);
        geometry.split_whitespace().last().unwrap().to_owned()
    }

    /// Caps Lock then goes from one layout to the next.
    pub fn set_layouts(&self, layouts: &str) -> &Xvfb {
        // The first key brings the test keyboard into use, which then takes the layout.
        self.keys("Shift_L");
        self.run("setxkbmap", &[layouts, "-option", "grp:caps_toggle"])
    }

    /// Presses keys by their places, which xdotool cannot do in a second layout. They are named as
    /// on a US keyboard, such as `caps ctrl+q`.
    pub fn places(&self, chords: &str) -> &Xvfb {
        for chord in chords.split(' ') {
            chord
                .split('+')
                .for_each(|key| self.fake(KEY_PRESS_EVENT, key_code(key)));
            chord
                .rsplit('+')
                .for_each(|key| self.fake(KEY_RELEASE_EVENT, key_code(key)));
        }
        self
    }

    /// Clicks a key of the machine, with the button down for this long.
    pub fn tap(&self, key: Key, held: Duration) -> &Xvfb {
        let (x, y) = self.face.key_area(key).center();
        self.run("xdotool", &["mousemove", &x.to_string(), &y.to_string()]);
        self.fake(BUTTON_PRESS_EVENT, 1);
        thread::sleep(held);
        self.fake(BUTTON_RELEASE_EVENT, 1);
        self
    }

    fn fake(&self, event: u8, detail: u8) {
        let sent = self
            .connection
            .xtest_fake_input(event, detail, 0, 0, 0, 0, 0);
        sent.unwrap().check().unwrap();
    }

    pub fn run(&self, tool: &str, arguments: &[&str]) -> &Xvfb {
        let mut command = Command::new(tool);
        command.args(arguments).env("DISPLAY", &self.display);
        assert!(
            command
                .stdout(Stdio::null())
                .status()
                .expect(tool)
                .success()
        );
        self
    }

    pub fn keys(&self, names: &str) -> &Xvfb {
        let names: Vec<_> = names.split(' ').collect();
        self.run("xdotool", &[&["key", "--delay", "5"], &names[..]].concat())
    }

    pub fn types(&self, text: &str) -> &Xvfb {
        self.run("xdotool", &["type", "--delay", "5", text])
    }

    /// Holds the button down on a key until the display shows the text.
    pub fn click(&self, key: Key, text: &str) -> &Xvfb {
        let (x, y) = self.face.key_area(key).center();
        let (x, y) = (x.to_string(), y.to_string());
        let drawn = self.face.pixels().iter().map(|pixel| (pixel >> 8) as u8);
        let up = self.picture_of(key, &drawn.collect::<Vec<_>>());
        self.run("xdotool", &["mousemove", &x, &y, "mousedown", "1"]);
        self.shows(text);
        eventually(|| {
            (self.picture_of(key, &self.greens()) != up)
                .then_some(())
                .ok_or("the key is up")
        });
        self.run("xdotool", &["mouseup", "1"]);
        eventually(|| {
            (self.picture_of(key, &self.greens()) == up)
                .then_some(self)
                .ok_or("the key is down")
        })
    }

    /// Waits until every dot of the display is as it should be for this text.
    #[track_caller]
    pub fn shows(&self, text: &str) -> &Xvfb {
        self.shows_after(text, || {})
    }

    /// Calls `prepare` before each look.
    #[track_caller]
    pub fn shows_after(&self, text: &str, prepare: impl Fn()) -> &Xvfb {
        let wanted = Screen::from_text(text).dots(Blink::On);
        let wanted = dot_rows(|cell, column, row| wanted.is_dark(cell, column, row));
        eventually(|| {
            prepare();
            let greens = self.greens();
            let seen = dot_rows(|cell, column, row| {
                let (x, y) = self.face.dot_area(cell, column, row).center();
                greens[y * self.face.size().0 + x] < 100
            });
            if seen == wanted { Ok(self) } else { Err(seen) }
        })
    }

    #[track_caller]
    pub fn shows_number(&self, number: &str) -> &Xvfb {
        self.shows(&format!("{number:>COLUMNS$}"))
    }

    fn picture_of(&self, key: Key, greens: &[u8]) -> Vec<u8> {
        let area = self.face.key_area(key);
        let rows = greens
            .chunks(self.face.size().0)
            .take(area.bottom)
            .skip(area.top);
        // The left edge, since the pointer is drawn over the middle.
        rows.map(|row| row[area.left + 4]).collect()
    }

    /// The green of each pixel. The server's file ends with them, at four bytes to a pixel.
    fn greens(&self) -> Vec<u8> {
        let file = fs::read(self.home().join("Xvfb_screen0")).unwrap();
        let (width, height) = self.face.size();
        let pixels = file[file.len() - 4 * width * height..].chunks(4);
        pixels.map(|pixel| pixel[1]).collect()
    }
}

fn key_code(name: &str) -> u8 {
    let rows = [
        (
            10,
            "1 2 3 4 5 6 7 8 9 0 - = backspace tab q w e r t y u i o p [ ] enter ctrl",
        ),
        (
            38,
            "a s d f g h j k l ; ' ` shift \\ z x c v b n m , . / rshift pad* alt space caps",
        ),
        (
            77,
            "numlock scroll pad7 pad8 pad9 pad- pad4 pad5 pad6 padplus pad1 pad2 pad3 pad0 pad.",
        ),
    ];
    let mut codes = rows
        .into_iter()
        .flat_map(|(first, row)| row.split(' ').zip(first..));
    codes.find(|&(key, _)| key == name).expect(name).1
}

fn dot_rows(is_dark: impl Fn(usize, usize, usize) -> bool) -> Vec<String> {
    let dot = |x: usize, row| if is_dark(x / 5, x % 5, row) { '#' } else { '.' };
    let rows = (0..7).map(|row| (0..COLUMNS * 5).map(|x| dot(x, row)).collect());
    rows.collect()
}
