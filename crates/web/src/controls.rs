//! The buttons round the machine, and the lines that say what is going on.

use pc1211_app::{App, Command, Export, HostKey, Scene, Sound};
use pc1211_machine::Pace;
use web_sys::{Event, MouseEvent};

use crate::{dom, machine, page};

/// Each button's id, and what it does.
const BUTTONS: [(&str, Command); 11] = [
    ("catalogue", Command::Key(HostKey::F(2))),
    ("scroll", Command::Key(HostKey::F(3))),
    ("real-speed", Command::Key(HostKey::F(4))),
    ("recorder", Command::Key(HostKey::F(7))),
    ("printer", Command::Key(HostKey::F(8))),
    ("share", Command::Export(Export::Link)),
    ("save-listing", Command::Export(Export::Listing)),
    ("save-tape", Command::Export(Export::Tape)),
    ("save-memory", Command::Export(Export::Memory)),
    ("save-paper", Command::Export(Export::Paper)),
    ("save-recording", Command::Export(Export::Recording)),
];

pub fn listen() {
    for (id, command) in BUTTONS {
        on_click(id, move || page::command(command.clone()));
    }
    on_click("play", || {
        if page::with(|page| page.speaker.plays_tape()) == Some(true) {
            page::with(|page| page.speaker.play(&Sound::Silence));
            page::command(Command::Notify("The tape is stopped".to_owned()));
        } else {
            page::command(Command::Export(Export::Sound));
        }
    });
    // Sound may start only in one of these, and a `BEEP` comes later.
    for kind in ["pointerup", "touchend", "keyup"] {
        dom::on(&dom::document(), kind, |_: Event| {
            page::with(|page| page.speaker.wake());
        });
    }
}

fn on_click(id: &str, act: impl Fn() + 'static) {
    dom::on(&dom::by_id(id), "click", move |event: MouseEvent| {
        // After a pointer's click, Enter is for the machine and not for this button again.
        if event.detail() > 0 {
            machine::focus();
        }
        act();
    });
}

pub fn draw(app: &App, scene: &Scene, plays_tape: bool) {
    let switches = [
        ("scroll", app.scrolls()),
        ("real-speed", app.machine().pace() != Pace::Full),
        ("printer", app.machine().is_printing()),
        ("play", plays_tape),
    ];
    for (id, is_on) in switches {
        dom::set_attribute(&dom::by_id(id), "aria-pressed", is_on);
    }
    let tape = app.tape().and_then(|path| path.file_name());
    dom::set_text(
        &dom::by_id("tape"),
        &tape.unwrap_or_default().to_string_lossy(),
    );
    dom::set_text(&dom::by_id("message"), &scene.status.message);
    let problem = app.saving_problem();
    let problem = problem.map(|it| format!("{it}. Download the memory to keep your work."));
    dom::set_text(&dom::by_id("problem"), &problem.unwrap_or_default());
}
