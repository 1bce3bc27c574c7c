//! The lists of programs and tapes.

use std::path::{self, Path, PathBuf};
use std::sync::Arc;

use pc1211_programs::{CATALOGUE, Entry};

use crate::action::Action;
use crate::document::program_info::{for_host, start_from_labels};
use crate::files::kept::Kept;
use crate::files::loading::{Loaded, Options};
use crate::files::storage::Storage;
use crate::files::{self, library};
use crate::front_end::FrontEnd;
use crate::panels::dialog::{Dialog, Item, SEARCH_HINT, item, matching};
use crate::panels::{browser, kept};

/// A larger file is listed without being read, so that the list opens at once.
const MAX_DESCRIBED_BYTES: u64 = 32 << 10;

/// The catalogue, the user's folders, and the kept versions.
pub fn programs(shared: &Arc<dyn Storage>, front_end: FrontEnd) -> Dialog {
    let storage = &**shared;
    let folder = storage.folders().programs();
    let is_kept = |path: &Path| Kept::at(path).is_some() && path.parent() == folder.as_deref();
    // The user's copy of a historical listing stands under the catalogue's entry.
    let is_own = |path: &PathBuf| {
        let entry = pc1211_programs::find(&files::stem(path));
        entry.is_none_or(|entry| entry.listing.is_some()) && !is_kept(path)
    };
    let own = library::user_programs(storage).into_iter().filter(is_own);
    let own = own.map(|path| match library::has_sound_extension(&path) {
        true => tape(path),
        false => file(storage, path, front_end),
    });
    // A page has no disk to browse, or to hold a copy of a historical listing.
    let has_disk = front_end == FrontEnd::Desktop;
    let bundled = CATALOGUE
        .iter()
        .filter(|it| has_disk || it.listing.is_some());
    let bundled = bundled.map(|it| entry(storage, it, front_end));
    let here = storage.folders().current;
    let browse = item(
        "Browse…",
        "Any listing or recording on the disk",
        "Or type its path here",
        Action::Browse(here.clone()),
    );
    let browse = has_disk.then_some(browse);
    let mut items: Vec<Item> = browse.into_iter().chain(bundled).chain(own).collect();
    items.extend(kept::items(storage, front_end));
    let shared = shared.clone();
    let mut dialog =
        Dialog::list(
            "Programs",
            SEARCH_HINT,
            Action::PickProgram,
            move |typed| match typed.contains(path::is_separator) {
                true => browser::items(&*shared, &here, typed),
                false => matching(&items, typed),
            },
        );
    dialog.select(has_disk.into());
    dialog
}

/// The tape in the recorder, those in the user's folders and the current one, and a blank one.
pub fn tapes(storage: &dyn Storage, inserted: Option<&Path>) -> Dialog {
    let folders = storage.folders();
    let here = &folders.current;
    let mut paths = Vec::from_iter(inserted.map(|path| here.join(path)));
    for path in [
        library::user_programs(storage),
        library::programs_in(storage, here),
    ]
    .concat()
    {
        let path = here.join(path);
        if library::has_sound_extension(&path) && !paths.contains(&path) {
            paths.push(path);
        }
    }
    let blank = files::unused_name(
        storage,
        &folders.programs().unwrap_or(here.clone()),
        "tape",
        "wav",
    );
    let place = blank.display().to_string();
    let blank = item(
        "New blank tape",
        &place,
        "CSAVE \"NAME\" records on it",
        Action::InsertTape(blank),
    );
    let items: Vec<Item> = paths.into_iter().map(tape).chain([blank]).collect();
    Dialog::list("Tapes", SEARCH_HINT, Action::PickTape, move |typed| {
        matching(&items, typed)
    })
}

fn entry(storage: &dyn Storage, entry: &Entry, front_end: FrontEnd) -> Item {
    let name = entry.name;
    let start = match entry.listing.is_some() || library::user_copy(storage, name).is_some() {
        true => for_host(entry.start, front_end),
        false => format!("Not included: put your own {name}.bas in the programs folder"),
    };
    let range = (entry.factorials).map(|(least, most)| format!(", for N from {least} to {most}"));
    let description = entry.description.to_owned() + &range.unwrap_or_default();
    item(name, &description, &start, Action::open(name))
}

fn tape(path: PathBuf) -> Item {
    let (name, place) = (files::stem(&path), path.display().to_string());
    item(
        &name,
        &place,
        "A tape: CLOAD loads from it, CSAVE adds to it",
        Action::InsertTape(path),
    )
}

fn file(storage: &dyn Storage, path: PathBuf, front_end: FrontEnd) -> Item {
    let is_small = storage
        .info(&path)
        .is_some_and(|it| it.size <= MAX_DESCRIBED_BYTES);
    let loaded =
        is_small.then(|| Loaded::read(storage, std::slice::from_ref(&path), &Options::default()));
    let comments = leading_comments(storage, &path);
    let says_how = |line: &&String| line.contains("SHFT") || line.contains("RUN");
    // On a page, a line says more than a folder.
    let first_line = match (&loaded, front_end) {
        (Some(Ok(it)), FrontEnd::Page) => it
            .program
            .lines()
            .first()
            .map(|line| line.to_text(it.model.dialect)),
        _ => None,
    };
    let start = match (comments.iter().find(says_how), loaded) {
        (Some(comment), _) => for_host(comment, front_end),
        (None, Some(Ok(it))) if it.memory().is_some() => {
            "A whole memory: program, variables and reserve keys".to_owned()
        }
        (None, Some(Ok(it))) if it.has_program() => {
            for_host(&start_from_labels(&it.program), front_end)
        }
        (None, Some(Err(error))) => error.to_string(),
        (None, _) => String::new(),
    };
    let place = first_line.unwrap_or_else(|| path.display().to_string());
    let description = comments
        .iter()
        .find(|line| !says_how(line))
        .unwrap_or(&place);
    item(&files::stem(&path), description, &start, Action::open(path))
}

/// The `'` and `REM` lines that a file starts with.
fn leading_comments(storage: &dyn Storage, path: &Path) -> Vec<String> {
    let head = files::open(storage, path).and_then(|file| files::read_head(file, path, 1024));
    let comment = |line: &str| {
        let line =
            line.trim_start_matches(|c: char| c.is_ascii_digit() || " :\u{FEFF}".contains(c));
        let text = line.strip_prefix('\'').or(line.strip_prefix("REM"))?;
        Some(text.trim().to_owned())
    };
    let head = head.unwrap_or_default();
    let head = String::from_utf8_lossy(&head);
    let lines = head.lines().filter(|line| !line.trim().is_empty());
    lines
        .map_while(comment)
        .filter(|text| !text.is_empty())
        .collect()
}
