//! The reader, as its users meet it.

#![allow(clippy::result_large_err)]

mod advice;
mod articles;
mod editing;
mod encodings;
mod entries;
mod forms;
mod layout;
mod limits;
mod marks;
mod markup;
mod models;
mod order;
mod pasting;
mod plain;
mod programs;
mod properties;
mod published;
mod repair;
mod rewriting;
mod wrapping;

use pc1211_listing::{Error, Listing, NoteKind, Options, Place, read};

fn options(set: impl FnOnce(&mut Options)) -> Options {
    let mut options = Options::default();
    set(&mut options);
    options
}

#[track_caller]
fn load_with(text: impl AsRef<[u8]>, options: &Options) -> Listing {
    match read(text.as_ref(), options) {
        Ok(listing) => listing,
        Err(error) => panic!("{:?}: {error:?}", String::from_utf8_lossy(text.as_ref())),
    }
}

#[track_caller]
fn load(text: impl AsRef<[u8]>) -> Listing {
    load_with(text, &Options::default())
}

#[track_caller]
fn refusal(text: impl AsRef<[u8]>) -> Error {
    match read(text.as_ref(), &Options::default()) {
        Ok(listing) => panic!("read as {:?} with {:?}", lines(&listing), listing.notes),
        Err(error) => error,
    }
}

/// The program on one row, with `|` between its lines.
fn lines(listing: &Listing) -> String {
    let text = listing.program.to_text(listing.model.dialect);
    text.trim_end_matches('\n').replace('\n', "|")
}

fn messages(listing: &Listing, kind: NoteKind) -> Vec<&str> {
    let notes = listing.notes.iter().filter(|note| note.kind == kind);
    notes.map(|note| note.message.as_str()).collect()
}

fn pointed(place: &Place) -> (usize, &str) {
    (place.row, &place.text[place.span.clone()])
}

/// Each case is a text and its lines, which must come with this many warnings.
#[track_caller]
fn check(warnings: usize, cases: &[(&str, &str)]) {
    let wrong = cases.iter().filter_map(|&(text, expected)| {
        let outcome = read(text.as_bytes(), &Options::default());
        let outcome = outcome
            .as_ref()
            .map(|read| (lines(read), messages(read, NoteKind::Warning)));
        let is_right =
            matches!(&outcome, Ok((lines, given)) if lines == expected && given.len() == warnings);
        (!is_right).then(|| format!("{text:?} gave {outcome:?}\n"))
    });
    let wrong: String = wrong.collect();
    assert!(wrong.is_empty(), "{wrong}");
}
