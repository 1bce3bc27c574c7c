//! A display of its own for each test, just the size of the window.

use std::fs;
use std::io::{BufRead, BufReader};
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Duration;

use pc1211_face::{Face, Parts, Roll, Scene};
use pc1211_keypad::Key;
use pc1211_lcd::{Blink, COLUMNS, Screen};
use tempfile::TempDir;

use crate::{Process, eventually, pc1211};

pub struct Xvfb {
    _server: Process,
    display: String,
    /// Says where keys and dots are, and how a key looks when it is up.
    face: Face,
    folder: TempDir,
}

impl Xvfb {
    pub fn start() -> Xvfb {
        let parts = Parts::Window(Roll::Narrow);
        let (width, height) = parts.natural_size();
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
        let mut face = Face::new(width, height, parts);
        face.draw(&Scene::default(), Duration::MAX);
        Xvfb {
            _server: server,
            display: format!(":{}", number.trim()),
            face,
            folder,
        }
    }

    pub fn home(&self) -> &Path {
        self.folder.path()
    }

    /// Opens the product, and waits for its prompt.
    pub fn open(&self, arguments: &[&str]) -> Process {
        let mut command = pc1211(self.home());
        command.args(arguments).env("DISPLAY", &self.display);
        let process = Process(command.spawn().unwrap());
        self.shows(">");
        process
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
        let wanted = Screen::from_text(text).dots(Blink::On);
        let wanted = dot_rows(|cell, column, row| wanted.is_dark(cell, column, row));
        eventually(|| {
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

fn dot_rows(is_dark: impl Fn(usize, usize, usize) -> bool) -> Vec<String> {
    let dot = |x: usize, row| if is_dark(x / 5, x % 5, row) { '#' } else { '.' };
    let rows = (0..7).map(|row| (0..COLUMNS * 5).map(|x| dot(x, row)).collect());
    rows.collect()
}
