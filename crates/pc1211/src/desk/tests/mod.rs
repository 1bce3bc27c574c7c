//! The desk in emulated time. What touches the data folder is tested from outside, in `tests/desk`.

mod keeping;
mod typing;
mod watching;

use std::time::{Duration, Instant};

use tempfile::TempDir;

use super::host_keys::HostKey;
use super::{Args, Desk};
use crate::loading::Loaded;

const FRAME: Duration = Duration::from_millis(10);

struct Bench {
    desk: Desk,
    folder: TempDir,
}

impl Bench {
    /// A desk with a listing, or with the catalogue's program of that name.
    fn with(program: &str, mut args: Args) -> Bench {
        let folder = TempDir::new().unwrap();
        if program.contains(' ') {
            let file = folder.path().join("program.bas");
            std::fs::write(&file, program).unwrap();
            args.programs.push(file);
        } else if !program.is_empty() {
            args.programs.push(program.into());
        }
        args.state = Some(folder.path().join("state/memory"));
        let loaded = Loaded::read(&args.programs, &args.reading).unwrap();
        let desk = Desk::open(&args, &loaded, &mut Vec::new()).unwrap();
        Bench { desk, folder }
    }

    fn new(program: &str) -> Bench {
        Bench::with(program, Args::default())
    }

    fn press(&mut self, keys: &[HostKey]) -> &mut Bench {
        keys.iter().for_each(|&key| _ = self.desk.key(key));
        self
    }

    /// Types with no time between the keys.
    fn keys(&mut self, text: &str) -> &mut Bench {
        let keys = text.chars().map(|sign| match sign {
            '\n' => HostKey::Enter,
            '\t' => HostKey::Tab,
            '\x1b' => HostKey::Escape,
            _ => HostKey::Char(sign),
        });
        self.press(&keys.collect::<Vec<_>>())
    }

    fn wait(&mut self, seconds: f64) -> &mut Bench {
        for _ in 0..(seconds / FRAME.as_secs_f64()).round() as usize {
            let mut steps = 0..100;
            self.desk.advance(FRAME, || steps.next().is_some());
        }
        self
    }

    /// For what another thread does.
    fn wait_until(&mut self, is_done: impl Fn(&Bench) -> bool) -> &mut Bench {
        let start = Instant::now();
        while !is_done(self) {
            assert!(start.elapsed().as_secs() < 60, "{}", self.desk.message());
            self.wait(0.01);
            std::thread::sleep(Duration::from_millis(1));
        }
        self
    }

    fn display(&self) -> String {
        self.desk.screen().text().trim().to_owned()
    }

    /// The paper's words, with one blank between them.
    fn paper(&self) -> String {
        let text = self.desk.transcript.paper.text();
        text.split_whitespace().collect::<Vec<_>>().join(" ")
    }
}
