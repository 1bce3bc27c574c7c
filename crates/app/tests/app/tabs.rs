//! Memory and files in a browser's stores, with several tabs.

use std::collections::BTreeMap;
use std::io;
use std::sync::{Arc, Mutex};
use std::time::Duration;

use pc1211_app::files;
use pc1211_app::{App, Command, Host, PageStorage, Settings, StateStore, TabMemory, TextStore};

use crate::paper_room;

#[derive(Default)]
pub struct Contents {
    pub refuses_all: bool,
    pub now: Option<Duration>,
    texts: BTreeMap<String, String>,
    refuses_new_keys: bool,
}

#[derive(Clone, Default)]
pub struct Store(pub Arc<Mutex<Contents>>);

impl Store {
    fn holds(&self, part: &str) -> bool {
        self.0
            .lock()
            .unwrap()
            .texts
            .values()
            .any(|text| text.contains(part))
    }
}

impl TextStore for Store {
    fn keys(&self) -> io::Result<Vec<String>> {
        Ok(self.0.lock().unwrap().texts.keys().cloned().collect())
    }

    fn get(&self, key: &str) -> io::Result<Option<String>> {
        Ok(self.0.lock().unwrap().texts.get(key).cloned())
    }

    fn set(&self, key: &str, text: &str) -> io::Result<()> {
        let mut store = self.0.lock().unwrap();
        if store.refuses_all || store.refuses_new_keys && !store.texts.contains_key(key) {
            return Err(io::Error::other("it is full"));
        }
        store.texts.insert(key.into(), text.into());
        Ok(())
    }

    fn now(&self) -> Option<Duration> {
        self.0.lock().unwrap().now
    }
}

pub struct Tab {
    pub app: App,
    stores: [Store; 2],
}

impl Tab {
    pub fn new(local: &Store) -> Tab {
        Tab::open([local.clone(), Store::default()])
    }

    pub fn open(stores: [Store; 2]) -> Tab {
        let (storage, mut notes) = (PageStorage::new(stores[0].clone()), Vec::new());
        let opened = TabMemory::open(storage.clone(), stores[1].clone(), &mut notes);
        let (memory, machine) = opened.unwrap();
        let (mut host, mut settings) = (Host::new(storage), Settings::default());
        host.state = Some(Ok(Box::new(memory) as Box<dyn StateStore>));
        (settings.machine, settings.tape) = (Some(machine), Some("/programs/tape.wav".into()));
        let app = App::new(host, settings, &mut notes).unwrap();
        Tab { app, stores }
    }

    fn reload(mut self) -> Tab {
        _ = self.app.save_memory();
        Tab::open(self.stores)
    }

    /// Gives the display, once memory has had time to be saved.
    pub fn enter(&mut self, text: &str) -> String {
        self.app.command(Command::Paste(format!("{text}\n")));
        (0..3).for_each(|_| self.app.advance(Duration::from_secs(1), || false));
        self.app.view(paper_room(0)).screen.text().trim().to_owned()
    }

    fn paper(&mut self) -> String {
        let paper = self.app.view(paper_room(100)).paper;
        Vec::from_iter(paper.rows().iter().map(|row| &*row.text)).join(" ")
    }

    pub fn listing(&mut self) -> &str {
        &self.app.draft().text
    }
}

#[test]
fn two_tabs_keep_their_own_memory() {
    let local = Store::default();
    let (mut first, mut second) = (Tab::new(&local), Tab::new(&local));
    first.enter("A=1");
    second.enter("A=2");
    assert!(second.paper().contains("kept as tab-1"));
    first.enter("A=A+10");
    assert_eq!(first.reload().enter("A"), "11.");
    assert_eq!(second.reload().enter("A"), "2.");

    let mut third = Tab::new(&local);
    assert_eq!(third.enter("A"), "11.");
    third.app.command(Command::Open("tab-1".into()));
    assert_eq!(third.enter("A"), "2.");
}

#[test]
fn a_tab_that_has_done_nothing_leaves_nothing() {
    let local = Store::default();
    let idle = Tab::new(&local);
    Tab::new(&local).enter("A=1");
    assert_eq!(idle.reload().enter("A"), "1.");
    assert_eq!(local.keys().unwrap(), ["pc1211:/memory"]);
}

#[test]
fn a_tab_that_is_closed_after_a_later_one_has_saved_loses_nothing() {
    let local = Store::default();
    let mut first = Tab::new(&local);
    first.enter("A=1");
    Tab::new(&local).enter("A=2");
    first.app.save_memory().unwrap();

    let mut third = Tab::new(&local);
    assert_eq!(third.enter("A"), "2.");
    third.app.command(Command::Open("tab-1".into()));
    assert_eq!(third.enter("A"), "1.");
}

#[test]
fn memory_is_not_saved_over_a_program_that_could_not_be_kept() {
    let local = Store::default();
    let mut tab = Tab::new(&local);
    tab.enter("10 PRINT 1\n20 PRINT 77");
    local.0.lock().unwrap().refuses_new_keys = true;
    tab.app.command(Command::Open("bigfact".into()));
    assert_eq!(tab.enter("6*7"), "42.");
    assert!(tab.app.saving_problem().unwrap().contains("it is full"));
    assert!(!tab.paper().contains("is kept"), "{}", tab.paper());
    assert!(Tab::new(&local).listing().contains("PRINT 77"));

    local.0.lock().unwrap().refuses_new_keys = false;
    tab.enter("1");
    assert_eq!(tab.app.saving_problem(), None);
    assert!(local.holds("20 PRINT 77"));
    assert!(Tab::new(&local).listing().contains("INPUT"));
}

#[test]
fn a_recording_lasts_and_takes_little_room() {
    let local = Store::default();
    let mut tab = Tab::new(&local);
    tab.enter("10 PRINT 1\n20 PRINT 77");
    tab.enter("CSAVE\"X\"");
    tab.app.command(Command::Open("bigfact".into()));
    let mut tab = tab.reload();
    tab.enter("CLOAD\"X\"");
    assert_eq!(tab.listing(), "10 PRINT 1\n20 PRINT 77\n");
    let stored = local.get("pc1211:/programs/tape.wav").unwrap().unwrap();
    assert!(stored.len() < 20_000, "{}", stored.len());
}

#[test]
fn a_file_over_the_limit_is_refused_and_the_old_one_stays() {
    let (storage, path) = (
        PageStorage::new(Store::default()),
        "/programs/t.wav".as_ref(),
    );
    files::write(&*storage, path, b"old").unwrap();
    let error = files::write(&*storage, path, &vec![0; 65 << 20]).unwrap_err();
    assert!(error.message.contains("64 MiB"));
    assert_eq!(files::read(&*storage, path, 9).unwrap(), b"old");
}

#[test]
fn memory_that_cannot_be_restored_is_kept() {
    let local = Store::default();
    local
        .set("pc1211:/memory", "pc1211 memory 99 0\nlater")
        .unwrap();
    let mut tab = Tab::new(&local);
    assert!(tab.paper().contains("version 99"));
    tab.enter("A=1");
    assert!(local.holds("later"));
    assert_eq!(Tab::new(&local).enter("A"), "1.");
}

#[test]
fn a_kept_program_is_named_as_the_list_of_programs_names_it() {
    let mut tab = Tab::new(&Store::default());
    tab.app.command(Command::Edit("10 PRINT 1\n".into()));
    tab.enter("NEW");
    let paper = tab.paper();
    assert!(
        paper.contains(r#"kept as "program", under Programs"#),
        "{paper}"
    );
}
