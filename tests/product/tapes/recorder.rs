//! The recorder with many records, on each kind of storage.

use std::collections::BTreeMap;
use std::io;
use std::path::{Path, PathBuf};
use std::process::Stdio;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, Mutex};

use pc1211_app::recorder::Recorder;
use pc1211_app::{
    Extension, FileInfo, Folders, MemoryStorage, PageStorage, Storage, Stream, TextStore, Update,
};
use pc1211_machine::{Key, Machine, Model};

use crate::support::Sandbox;

const TAPE: &str = "/programs/t.wav";

#[derive(Clone, Default)]
struct Texts(Arc<Mutex<BTreeMap<String, String>>>);

impl TextStore for Texts {
    fn keys(&self) -> io::Result<Vec<String>> {
        Ok(self.0.lock().unwrap().keys().cloned().collect())
    }

    fn get(&self, key: &str) -> io::Result<Option<String>> {
        Ok(self.0.lock().unwrap().get(key).cloned())
    }

    fn set(&self, key: &str, text: &str) -> io::Result<()> {
        self.0.lock().unwrap().insert(key.into(), text.into());
        Ok(())
    }
}

/// Counts how often a file is read from its start or written whole.
struct Counting(Arc<dyn Storage>, AtomicUsize);

impl Storage for Counting {
    fn folders(&self) -> Folders {
        self.0.folders()
    }

    fn info(&self, path: &Path) -> Option<FileInfo> {
        self.0.info(path)
    }

    fn list(&self, folder: &Path) -> io::Result<Vec<PathBuf>> {
        self.0.list(folder)
    }

    fn open(&self, path: &Path) -> io::Result<Box<dyn Stream>> {
        self.1.fetch_add(1, Ordering::Relaxed);
        self.0.open(path)
    }

    fn update(&self, path: &Path, write: Update) -> io::Result<()> {
        self.1.fetch_add(1, Ordering::Relaxed);
        self.0.update(path, write)
    }

    fn extend(&self, path: &Path, write: Extension) -> io::Result<bool> {
        self.0.extend(path, write)
    }
}

fn recorder(storage: Arc<dyn Storage>) -> Recorder {
    Recorder::new(storage, Some(TAPE.into()), "")
}

/// Records the last cell alone, which keeps the tape short.
fn save(recorder: &mut Recorder, value: u32) {
    enter(
        recorder,
        &[&format!("A(204)={value}"), "PRINT#\"D\";A(204)"],
    );
}

fn load(recorder: &mut Recorder) -> u32 {
    let shown = enter(recorder, &["INPUT#\"D\"", "A"]);
    shown.trim_matches([' ', '.']).parse().unwrap()
}

fn enter(recorder: &mut Recorder, entries: &[&str]) -> String {
    let mut machine = Machine::new(Model::default());
    for entry in entries {
        machine.type_text(entry);
        machine.press(Key::Enter);
        if let Some(request) = machine.tape_request() {
            let reply = recorder.serve(request).unwrap();
            machine.finish_tape(Ok(reply));
        }
    }
    machine.screen().text()
}

#[test]
fn more_records_take_no_more_passes_over_the_tape() {
    let texts = Texts::default();
    let memory: Arc<dyn Storage> = Arc::new(MemoryStorage::default());
    let pages: [Arc<dyn Storage>; 2] = [PageStorage::new(texts.clone()), PageStorage::new(texts)];
    for [storage, after_restart] in [[memory.clone(), memory], pages] {
        let storage = Arc::new(Counting(storage, 0.into()));
        let (mut recorder, mut passes) = (recorder(storage.clone()), Vec::new());
        for value in 1..=5 {
            save(&mut recorder, value);
            assert_eq!(load(&mut recorder), value);
            passes.push(storage.1.load(Ordering::Relaxed));
        }
        assert_eq!(passes, [passes[0]; 5]);

        let mut recorder = self::recorder(after_restart);
        assert_eq!([(); 6].map(|()| load(&mut recorder)), [1, 2, 3, 4, 5, 5]);
    }
}

#[test]
fn what_another_has_recorded_meanwhile_is_found() {
    let storage = Arc::new(MemoryStorage::default());
    let (mut first, mut second) = (recorder(storage.clone()), recorder(storage));
    save(&mut first, 1);
    assert_eq!((load(&mut first), load(&mut second)), (1, 1));
    save(&mut second, 2);
    save(&mut first, 3);
    assert_eq!((load(&mut first), load(&mut second)), (3, 3));
}

#[test]
fn a_killed_program_loses_no_record_and_leaves_no_damage() {
    let sandbox = Sandbox::with("10 N=N+1,A(199)=N:PRINT# \"D\";A(199):PAUSE N:GOTO 10");
    let mut command = sandbox.command(&["run", "p.bas", "--tape", "t.wav"]);
    let mut child = command.stdout(Stdio::piped()).spawn().unwrap();
    let size = || sandbox.path("t.wav").metadata().map_or(0, |it| it.len());
    // That is in the middle of the third record.
    while size() < 1_800_000 && child.try_wait().unwrap().is_none() {
        std::thread::sleep(std::time::Duration::from_millis(1));
    }
    child.kill().unwrap();
    let shown = child.wait_with_output().unwrap().stdout;
    let shown = String::from_utf8(shown).unwrap().lines().count();

    sandbox
        .sh("keys CSAVE\"LAST\"{ENTER} --load p.bas --tape t.wav")
        .exits(0);
    let list = sandbox.sh("list t.wav").exits(0).prints("LAST");
    assert!(
        list.out.matches("data,").count() >= shown.max(2),
        "{}",
        list.out
    );
    assert!(
        !list.out.contains("DAMAGED") && list.err.is_empty(),
        "{}{}",
        list.out,
        list.err
    );
}
