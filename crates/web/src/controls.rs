//! The buttons round the machine, and the lines that say what is going on.

use pc1211_app::{Command, Export, HostKey, Scene, Sound};
use pc1211_machine::{Model, Pace};
use web_sys::{Event, MouseEvent};

use crate::page::{self, Page};
use crate::{dom, help, machine, tape_choice, viewport};

/// Each button's id, and what it does.
const BUTTONS: [(&str, Command); 16] = [
    ("undo", Command::Undo),
    ("redo", Command::Redo),
    ("renumber", Command::Renumber),
    ("model", Command::PickModel),
    ("other-model", Command::PickModel),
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
    on_click("run", run);
    on_click("demo", || {
        viewport::show_machine();
        page::command(Command::Demo);
    });
    on_click("show-help", help::show);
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

/// Starts the program in view of the machine, or breaks it.
pub fn run() {
    viewport::show_machine();
    page::command(Command::Run);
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

pub fn draw(page: &Page, scene: &Scene) {
    let app = &page.app;
    let switches = [
        ("run", app.is_running()),
        ("scroll", app.scrolls()),
        ("real-speed", app.machine().pace() != Pace::Full),
        ("printer", app.machine().is_printing()),
        ("play", page.speaker.plays_tape()),
    ];
    for (id, is_on) in switches {
        dom::set_attribute(&dom::by_id(id), "aria-pressed", is_on);
    }
    for (id, is_possible) in [("undo", app.can_undo()), ("redo", app.can_redo())] {
        dom::set_attribute(&dom::by_id(id), "aria-disabled", !is_possible);
    }
    dom::show(&dom::by_id("demo"), app.offers_demo());
    draw_model(app.machine().basic().model());
    let tape = app.tape().and_then(|path| path.file_name());
    dom::set_text(
        &dom::by_id("tape"),
        &tape.unwrap_or_default().to_string_lossy(),
    );
    dom::set_text(&dom::by_id("message"), &scene.status.message);
    let problem = app.saving_problem();
    let problem = problem.map(|it| format!("{it}. Download the memory to keep your work."));
    let problem = problem.or_else(|| tape_choice::warning(app.tape(), &page.storage));
    dom::set_text(&dom::by_id("problem"), &problem.unwrap_or_default());
}

/// Any machine but the plain PC-1211 says on its case what it is.
fn draw_model(model: &Model) {
    let usual = Model::named(model.name).unwrap_or(*model);
    let mut name = model.name.to_owned();
    if model.steps != usual.steps {
        name += &format!(", {} steps", model.steps);
    }
    if model.functions != usual.functions {
        name += &format!(", {:?} functions", model.functions);
    }
    let button = dom::by_id("other-model");
    dom::show(&button, *model != Model::default());
    dom::set_text(&button, &name);
    dom::set_attribute(&button, "aria-label", format!("Model: {name}"));
}
