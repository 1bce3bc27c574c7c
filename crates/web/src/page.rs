//! The app, and the parts of the page that show it.

use std::cell::RefCell;
use std::sync::Arc;
use std::time::Duration;

use pc1211_app::{
    App, Command, FrontEnd, Host, HostRequest, LINK_PREFIX, PageStorage, Settings, StateStore,
    TabMemory,
};
use wasm_bindgen::JsValue;
use web_sys::js_sys::Math;

use crate::dialog::{self, Dialog};
use crate::editor::{self, Editor};
use crate::machine::MachineView;
use crate::panes::{self, Panes};
use crate::speaker::Speaker;
use crate::store::BrowserStore;
use crate::{controls, dom, files, schedule, tape_choice};

/// A hidden tab's timers come once a second, or once a minute. The machine drops time that it gets
/// in a lump, so a gap is made up in ticks. A longer gap than this was the computer's sleep.
const LONGEST_GAP: Duration = Duration::from_secs(90);
const TICK: Duration = Duration::from_millis(20);

thread_local!(static PAGE: RefCell<Option<Page>> = const { RefCell::new(None) });

pub struct Page {
    pub app: App,
    pub storage: Arc<PageStorage>,
    pub machine: MachineView,
    pub speaker: Speaker,
    pub editor: Editor,
    panes: Panes,
    dialog: Dialog,
    /// When time last passed, and when the page was last drawn.
    advanced_at: f64,
    drawn_at: f64,
}

/// Does nothing once the page has failed.
pub fn with<T>(act: impl FnOnce(&mut Page) -> T) -> Option<T> {
    PAGE.with(|page| page.try_borrow_mut().ok()?.as_mut().map(act))
}

/// Does what the user has asked, and shows what comes of it.
pub fn act(action: impl FnOnce(&mut Page)) {
    with(|page| {
        // This time passed before the action, so it is not taken off a pause that that starts.
        page.advance(0.0);
        action(page);
        page.serve_requests();
        page.draw();
    });
    schedule::wake();
}

pub fn command(command: Command) {
    act(|page| {
        page.editor.send(&mut page.app);
        page.app.command(command);
    });
}

pub fn start() {
    let (storage, mut notes) = (PageStorage::new(BrowserStore::Local), Vec::new());
    let mut settings = Settings::default();
    settings.front_end = FrontEnd::Page;
    settings.seed = (Math::random() * u64::MAX as f64) as u64;
    settings.tape = Some(tape_choice::recall(&storage));
    let mut host = Host::new(storage.clone());
    let memory = TabMemory::open(storage.clone(), BrowserStore::Session, &mut notes);
    host.state = Some(memory.map(|(memory, machine)| {
        settings.machine = Some(machine);
        Box::new(memory) as Box<dyn StateStore>
    }));
    let mut app = App::new(host, settings, &mut notes).expect("opening nothing displaces nothing");
    editor::restore(&mut app);
    PAGE.set(Some(Page {
        app,
        storage,
        machine: MachineView::new(),
        speaker: Speaker::default(),
        panes: Panes::default(),
        editor: Editor::default(),
        dialog: Dialog::default(),
        advanced_at: dom::now(),
        drawn_at: dom::now(),
    }));

    // A phone may end a hidden page with no further event.
    let save = |_: JsValue| {
        with(|page| {
            page.editor.send(&mut page.app);
            _ = page.app.save_memory();
            tape_choice::remember(page.app.tape(), &page.storage);
        });
    };
    dom::on(&dom::document(), "visibilitychange", save);
    dom::on(&dom::window(), "pagehide", save);
    dom::on(&dom::window(), "hashchange", |_: JsValue| open_link());
    open_link();
}

fn open_link() {
    let (window, location) = (dom::window(), dom::window().location());
    let fragment = location.hash().unwrap_or_default();
    if !fragment.starts_with(LINK_PREFIX.trim_end_matches('=')) {
        return;
    }
    // Without the fragment, a reload does not undo what is done from now on.
    if let Ok(history) = window.history() {
        _ = history.replace_state_with_url(&JsValue::NULL, "", Some(&address()));
    }
    command(Command::OpenLink(fragment));
}

/// The page's own, with no fragment.
fn address() -> String {
    let address = dom::window().location().href().unwrap_or_default();
    address.split('#').next().unwrap_or_default().to_owned()
}

impl Page {
    /// Lets time pass. A program at full speed gets this many milliseconds.
    pub fn advance(&mut self, work: f64) {
        if self.editor.is_due() {
            self.editor.send(&mut self.app);
        }
        let mut elapsed = lap(&mut self.advanced_at).min(LONGEST_GAP);
        while elapsed > TICK && self.app.is_animated() && !self.app.is_working() {
            self.app.advance(TICK, || false);
            elapsed -= TICK;
        }
        let now = dom::now();
        self.app.advance(elapsed, || dom::now() < now + work);
        self.serve_requests();
    }

    /// Says whether the next frame may differ.
    pub fn draw(&mut self) -> bool {
        let scene = self.app.view(panes::room());
        let is_moving = self.machine.draw(&scene, lap(&mut self.drawn_at));
        self.panes.draw(&scene, self.app.is_working());
        self.editor.draw(self.app.draft());
        self.dialog.draw(scene.overlay.as_ref(), &self.app);
        controls::draw(self, &scene);
        // At full speed the display is still, and each frame would be taken from the program.
        is_moving || self.app.is_animated() && (scene.is_scrolling || !self.app.is_working())
    }

    fn serve_requests(&mut self) {
        for request in self.app.take_requests() {
            let served = match request {
                HostRequest::Play(sound) => {
                    let played = self.speaker.play(&sound);
                    played.map_err(|_| "The browser gives this page no sound")
                }
                HostRequest::Download { name, bytes } => {
                    let saved = files::download(&name, &bytes);
                    saved.map_err(|_| "The browser refuses the download")
                }
                HostRequest::Link(fragment) => {
                    dialog::show_link(&(address() + &fragment));
                    Ok(())
                }
                _ => Ok(()),
            };
            if let Err(message) = served {
                self.app.command(Command::Notify(message.to_owned()));
            }
        }
    }
}

/// The time since `mark`, which becomes now.
fn lap(mark: &mut f64) -> Duration {
    let now = dom::now();
    Duration::from_secs_f64((now - std::mem::replace(mark, now)).max(0.0) / 1000.0)
}
