//! The app in emulated time, on a host that is all in memory.

mod document;
mod files;
mod help;
mod keeping;
mod layers;
mod losing;
mod page;
mod panels;
mod starting;
mod stored;
mod tabs;
mod typing;
mod watching;
mod world;

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex};
use std::time::Duration;

use pc1211_app::loading::Loaded;
use pc1211_app::{
    App, Command, Diagnostic, Host, HostKey, HostRequest, MemoryStorage, Scene, Settings, Sound,
    StateStore,
};
use pc1211_view::Room;

const FRAME: Duration = Duration::from_millis(10);

fn paper_room(rows: usize) -> Room {
    let mut room = Room::default();
    room.paper = rows;
    room
}

#[derive(Default)]
struct Saved {
    memory: Mutex<Vec<u8>>,
    is_full: AtomicBool,
}

struct Store(Arc<Saved>);

impl StateStore for Store {
    fn save(&mut self, memory: &[u8]) -> Result<(), Box<Diagnostic>> {
        if self.0.is_full.load(Ordering::Relaxed) {
            return Err(Diagnostic::error("it is full").into());
        }
        *self.0.memory.lock().unwrap() = memory.to_vec();
        Ok(())
    }
}

struct Bench {
    app: App,
    files: Arc<MemoryStorage>,
    saved: Arc<Saved>,
}

impl Bench {
    /// An app with a listing in `program.bas`, or with the catalogue's program of that name.
    fn with(program: &str, mut settings: Settings) -> Bench {
        let (files, saved) = (Arc::new(MemoryStorage::default()), Arc::<Saved>::default());
        let mut programs = Vec::new();
        if program.contains(' ') {
            files.insert("program.bas", program);
            programs.push("program.bas".into());
        } else if !program.is_empty() {
            programs.push(program.into());
        }
        settings.programs = Loaded::read(&*files, &programs, &settings.options).unwrap();
        let app = Bench::start(&files, &saved, settings);
        Bench { app, files, saved }
    }

    fn start(files: &Arc<MemoryStorage>, saved: &Arc<Saved>, settings: Settings) -> App {
        let mut host = Host::new(files.clone());
        host.state = Some(Ok(Box::new(Store(saved.clone()))));
        App::new(host, settings, &mut Vec::new()).unwrap()
    }

    fn new(program: &str) -> Bench {
        Bench::with(program, Settings::default())
    }

    fn command(&mut self, command: Command) -> &mut Bench {
        self.app.command(command);
        self
    }

    fn paste(&mut self, text: &str) -> &mut Bench {
        self.command(Command::Paste(text.into()))
    }

    fn press(&mut self, keys: &[HostKey]) -> &mut Bench {
        keys.iter()
            .for_each(|&key| self.app.command(Command::Key(key)));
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
            self.app.advance(FRAME, || steps.next().is_some());
        }
        self
    }

    fn scene(&mut self) -> Scene {
        let mut room = paper_room(1000);
        (room.program, room.variables) = ((20, 60), 20);
        self.app.view(room)
    }

    fn display(&mut self) -> String {
        self.scene().screen.text().trim().to_owned()
    }

    fn message(&mut self) -> String {
        self.scene().status.message
    }

    /// The paper's words, with one blank between them.
    fn paper(&mut self) -> String {
        let paper = self.scene().paper;
        let words = paper
            .rows()
            .iter()
            .flat_map(|row| row.text.split_whitespace());
        words.collect::<Vec<_>>().join(" ")
    }

    fn sounds(&mut self) -> Vec<Sound> {
        let sound = |request| match request {
            HostRequest::Play(sound) => Some(sound),
            _ => None,
        };
        self.app
            .take_requests()
            .into_iter()
            .filter_map(sound)
            .collect()
    }

    fn listing(&self) -> String {
        let basic = self.app.machine().basic();
        basic.program().to_text(basic.model().dialect)
    }

    /// The open dialog's title and the names of its choices, parted by bars.
    fn dialog(&mut self) -> String {
        let Some(overlay) = self.scene().overlay else {
            return String::new();
        };
        let choices = overlay.picker().into_iter().flat_map(|it| &it.choices);
        choices.fold(overlay.title.clone(), |text, choice| {
            text + "|" + &choice.name
        })
    }

    fn file(&self, path: &str) -> String {
        String::from_utf8(self.files.get(path).expect(path).to_vec()).unwrap()
    }
}
