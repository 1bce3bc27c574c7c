//! Programs bundled with pc1211, and their catalogue.
//!
//! ```
//! let bigfact = pc1211_programs::find("bigfact").unwrap();
//! assert!(bigfact.listing.unwrap().contains("INPUT"));
//! ```

mod catalogue;

pub use catalogue::CATALOGUE;

/// A program in the catalogue.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Entry {
    /// Its name on the command line, and the stem of its file.
    pub name: &'static str,
    /// What it does, in a line.
    pub description: &'static str,
    /// How to start it, in a line.
    pub start: &'static str,
    /// The name of the model it is written for.
    pub model: &'static str,
    /// Its text; none where the program is its author's, and the user supplies a copy.
    pub listing: Option<&'static str>,
    /// Its author, if it was not written for this project.
    pub credit: Option<&'static str>,
    /// Where it was published, if it is not bundled.
    pub published: Option<&'static str>,
    /// What `pc1211 run` needs beside the saved text of that publication.
    pub flags_for_article: &'static [&'static str],
    /// For a factorial program, the lowest and highest N that it gets right.
    pub factorials: Option<(u64, u64)>,
}

/// The entry with this name, in any case.
pub fn find(name: &str) -> Option<&'static Entry> {
    CATALOGUE
        .iter()
        .find(|entry| entry.name.eq_ignore_ascii_case(name))
}
