//! The desktop's storage and the page's, which outlast a restart and can be made to fail.

use std::io;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use pc1211_app::{
    App, FileInfo, Folders, FrontEnd, Host, MemoryStorage, PageStorage, Settings, StateStore,
    Storage, Stream, TabMemory, TextStore, Update,
};
use pc1211_machine::Machine;

use crate::tabs::Store;

const MEMORY: &str = "/memory";

/// A disk whose writes can be made to fail.
#[derive(Default)]
pub struct Disk {
    pub files: MemoryStorage,
    is_full: AtomicBool,
}

impl Storage for Disk {
    fn folders(&self) -> Folders {
        self.files.folders()
    }

    fn info(&self, path: &Path) -> Option<FileInfo> {
        self.files.info(path)
    }

    fn list(&self, folder: &Path) -> io::Result<Vec<PathBuf>> {
        self.files.list(folder)
    }

    fn open(&self, path: &Path) -> io::Result<Box<dyn Stream>> {
        self.files.open(path)
    }

    fn update(&self, path: &Path, write: Update) -> io::Result<()> {
        match self.is_full.load(Relaxed) {
            true => Err(io::ErrorKind::StorageFull.into()),
            false => self.files.update(path, write),
        }
    }
}

struct MemoryFile(Arc<Disk>);

impl StateStore for MemoryFile {
    fn save(&mut self, memory: &[u8]) -> Result<(), Box<pc1211_app::Diagnostic>> {
        pc1211_app::files::write(&*self.0, MEMORY.as_ref(), memory)
    }
}

/// What outlasts a restart.
#[derive(Clone)]
pub enum World {
    Desktop(Arc<Disk>),
    Page([Store; 2]),
}

impl World {
    pub fn start(&self) -> (App, Arc<dyn Storage>) {
        let mut settings = Settings::default();
        let (storage, state): (Arc<dyn Storage>, Box<dyn StateStore>) = match self {
            World::Desktop(disk) => {
                settings.machine =
                    (disk.files.get(MEMORY)).map(|it| Machine::restore(&it).unwrap());
                (disk.clone(), Box::new(MemoryFile(disk.clone())))
            }
            World::Page([local, session]) => {
                let storage = PageStorage::new(local.clone());
                let opened = TabMemory::open(storage.clone(), session.clone(), &mut Vec::new());
                let (memory, machine) = opened.unwrap();
                (settings.machine, settings.front_end) = (Some(machine), FrontEnd::Page);
                (storage, Box::new(memory))
            }
        };
        settings.tape = Some("/tape.wav".into());
        let mut host = Host::new(storage.clone());
        host.state = Some(Ok(state));
        (App::new(host, settings, &mut Vec::new()).unwrap(), storage)
    }

    pub fn set_full(&self, is_full: bool) {
        match self {
            World::Desktop(disk) => disk.is_full.store(is_full, Relaxed),
            World::Page([local, _]) => local.0.lock().unwrap().refuses_all = is_full,
        }
    }

    /// All that is stored, but for tapes.
    pub fn stored(&self) -> String {
        match self {
            World::Desktop(disk) => texts_in(&**disk, "/") + &texts_in(&**disk, "/programs"),
            World::Page([local, _]) => {
                let keys = local.keys().unwrap();
                keys.iter()
                    .flat_map(|key| local.get(key).unwrap())
                    .collect()
            }
        }
    }
}

fn texts_in(storage: &dyn Storage, folder: &str) -> String {
    let paths = storage.list(folder.as_ref()).unwrap().into_iter();
    let paths = paths.filter(|path| path.extension().is_none_or(|it| it != "wav"));
    let texts = paths.filter_map(|path| io::read_to_string(storage.open(&path).ok()?).ok());
    texts.collect()
}
