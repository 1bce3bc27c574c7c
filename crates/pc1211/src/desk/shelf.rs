//! The programs and tapes that can be picked.

use std::env;
use std::io::Read;
use std::path::{Path, PathBuf};

use pc1211_face::Choice;
use pc1211_programs::{CATALOGUE, Entry};

use super::about::{for_host, start_from_labels};
use crate::diagnostic::printable;
use crate::loading::{Loaded, Options};
use crate::{catalogue, files};

/// A larger file is listed without being read, so that the list opens at once.
const LARGEST_DESCRIBED: u64 = 32 << 10;

#[derive(Clone)]
pub enum Pick {
    Program(PathBuf),
    Tape(PathBuf),
}

pub type Item = (Choice, Pick);

/// The catalogue, then the user's folders.
pub fn programs() -> Vec<Item> {
    let is_own = |path: &PathBuf| {
        let entry = pc1211_programs::find(&catalogue::name_of(path));
        entry.is_none_or(|entry| entry.listing.is_some())
    };
    let own = catalogue::user_programs().into_iter().filter(is_own);
    let own = own.map(|path| {
        if is_tape(&path) {
            tape(path)
        } else {
            file(path)
        }
    });
    CATALOGUE.iter().map(entry).chain(own).collect()
}

/// The tape in the recorder, those in the user's folders and the current one, and a blank one.
pub fn tapes(current: Option<&Path>) -> Vec<Item> {
    let here = env::current_dir().unwrap_or_default();
    let mut paths = Vec::from_iter(current.map(|path| here.join(path)));
    for path in [catalogue::user_programs(), catalogue::programs_in(&here)].concat() {
        let path = here.join(path);
        if is_tape(&path) && !paths.contains(&path) {
            paths.push(path);
        }
    }
    let blank = unused_name(&catalogue::programs_folder().unwrap_or(here), "tape", "wav");
    let place = blank.display().to_string();
    let blank = (
        choice("New blank tape", &place, "CSAVE \"NAME\" records on it"),
        Pick::Tape(blank),
    );
    paths.into_iter().map(tape).chain([blank]).collect()
}

/// The first of `stem-1.extension`, `stem-2.extension`… that is not in the folder.
pub fn unused_name(folder: &Path, stem: &str, extension: &str) -> PathBuf {
    let mut paths = (1..).map(|number| folder.join(format!("{stem}-{number}.{extension}")));
    let unused = paths.find(|path| path.symlink_metadata().is_err());
    unused.unwrap_or_default()
}

fn is_tape(path: &Path) -> bool {
    files::extension(path) == "wav"
}

fn choice(name: &str, description: &str, start: &str) -> Choice {
    Choice {
        name: printable(name).replace('\n', " "),
        description: printable(description).replace('\n', " "),
        start: printable(start),
    }
}

fn entry(entry: &Entry) -> Item {
    let start = match entry.listing.is_some() || catalogue::user_copy(entry.name).is_some() {
        true => for_host(entry.start),
        false => format!(
            "Not included: put your own {}.bas in the programs folder",
            entry.name
        ),
    };
    let pick = Pick::Program(entry.name.into());
    (choice(entry.name, entry.description, &start), pick)
}

fn tape(path: PathBuf) -> Item {
    let (name, place) = (catalogue::name_of(&path), path.display().to_string());
    let choice = choice(
        &name,
        &place,
        "A tape: CLOAD loads from it, CSAVE adds to it",
    );
    (choice, Pick::Tape(path))
}

fn file(path: PathBuf) -> Item {
    let is_small = path
        .metadata()
        .is_ok_and(|it| it.len() <= LARGEST_DESCRIBED);
    let loaded = is_small.then(|| Loaded::read(std::slice::from_ref(&path), &Options::default()));
    let comments = leading_comments(&path);
    let says_how = |line: &&String| line.contains("SHFT") || line.contains("RUN");
    let start = match (comments.iter().find(says_how), loaded) {
        (Some(comment), _) => for_host(comment),
        (None, Some(Ok(loaded))) => for_host(&start_from_labels(&loaded.program)),
        (None, Some(Err(failure))) => failure.to_string(),
        (None, None) => String::new(),
    };
    let place = path.display().to_string();
    let description = comments
        .iter()
        .find(|line| !says_how(line))
        .unwrap_or(&place);
    let choice = choice(&catalogue::name_of(&path), description, &start);
    (choice, Pick::Program(path))
}

/// The `'` and `REM` lines that a file starts with.
fn leading_comments(path: &Path) -> Vec<String> {
    let mut head = Vec::new();
    if let Ok(file) = files::open(path) {
        _ = file.take(1024).read_to_end(&mut head);
    }
    let comment = |line: &str| {
        let line =
            line.trim_start_matches(|c: char| c.is_ascii_digit() || " :\u{FEFF}".contains(c));
        let text = line.strip_prefix('\'').or(line.strip_prefix("REM"))?;
        Some(text.trim().to_owned())
    };
    let head = String::from_utf8_lossy(&head);
    let lines = head.lines().filter(|line| !line.trim().is_empty());
    lines
        .map_while(comment)
        .filter(|text| !text.is_empty())
        .collect()
}
