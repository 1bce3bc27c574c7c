//! The program as its author wrote it, and all that keeps it from being lost.
//!
//! A [`Document`] is a value. [`workspace::Workspace`] holds the current one, and is the only
//! place where one takes another's place.

pub mod autosave;
pub mod displaced;
pub mod draft;
pub mod file;
pub mod history;
pub mod lenient;
pub mod merge;
pub mod program_info;
pub mod workspace;

use std::collections::HashSet;

use pc1211_basic::{Model, Program};
use pc1211_listing::{Listing, read_rows, rewrite, rewrite_rows};
use pc1211_machine::{Machine, ProgramText};

use self::file::File;
use crate::files::kept::Kept;
use crate::files::loading::{Loaded, Payload, Source};
use crate::files::stem;

/// A program's text, and what memory has from it: the text, read a row to a line.
#[derive(Clone, Default)]
pub struct Document {
    text: String,
    program: Program,
    model: Model,
    pub name: Option<String>,
    pub file: Option<File>,
    /// Whether it is just as the machine loaded it from a tape.
    is_on_tape: bool,
}

impl Document {
    pub fn empty(model: Model) -> Document {
        Document {
            model,
            ..Document::default()
        }
    }

    /// With the text that was saved beside the machine's program. `pc1211 keys` may since have
    /// changed the program alone, and then the two differ.
    pub fn saved_in(machine: &Machine) -> Document {
        let empty = Document::empty(*machine.basic().model());
        let program = machine.basic().program().clone();
        let Some(saved) = machine.program_text() else {
            return empty.with_program(program);
        };
        let document = Document {
            name: saved.name.clone(),
            file: File::saved_in(saved, empty.model),
            ..empty.with_text(saved.text.clone())
        };
        let lines = document.program.lines();
        match lines.iter().any(|line| program.lines().contains(line)) {
            true => document.with_program(program),
            false => document,
        }
    }

    /// What is to be saved with memory. None if memory says it all.
    fn to_saved(&self) -> Option<ProgramText> {
        if self.is_bare() && self.name.is_none() && self.file.is_none() {
            return None;
        }
        let mut saved = ProgramText::default();
        (saved.text, saved.name) = (self.text.clone(), self.name.clone());
        self.file.iter().for_each(|file| file.save_in(&mut saved));
        Some(saved)
    }

    /// What has been read, as yet with no file.
    pub fn opened(loaded: &Loaded) -> Document {
        let mut text = String::new();
        for source in &loaded.sources {
            if !text.is_empty() && !text.ends_with(['\n', '\r']) {
                text.push('\n');
            }
            text += &source_text(source, &loaded.model);
        }
        let first = loaded.sources.iter().find(|it| it.program().is_some());
        Document {
            text,
            name: first.map(source_name),
            ..Document::empty(loaded.model)
        }
        .with_program(loaded.program.clone())
    }

    /// The same document, as it now stands in an editor.
    pub fn with_text(&self, text: String) -> Document {
        self.with(read_rows(&text, &self.model).program, text)
    }

    /// The same document with these lines. Only the rows of those that differ are touched.
    pub fn with_program(&self, program: Program) -> Document {
        let text = rewrite_rows(&self.text, &program, &self.model);
        self.with(program, text)
    }

    /// The same text, as another model reads it.
    pub fn with_model(&self, model: Model) -> Document {
        let moved = Document {
            model,
            ..self.clone()
        };
        moved.with_text(self.text.clone())
    }

    fn with(&self, program: Program, text: String) -> Document {
        Document {
            text,
            program,
            model: self.model,
            name: self.name.clone(),
            file: self.file.clone(),
            is_on_tape: false,
        }
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    pub fn program(&self) -> &Program {
        &self.program
    }

    pub fn model(&self) -> &Model {
        &self.model
    }

    pub fn is_blank(&self) -> bool {
        self.text.trim().is_empty()
    }

    /// Whether the text has no more than memory has.
    fn is_bare(&self) -> bool {
        self.text == self.program.to_text(self.model.dialect)
    }

    /// Whether the text differs from what was last read from its file, or written to it.
    pub fn is_edited(&self) -> bool {
        self.file.as_ref().is_none_or(|it| !it.had(&self.text))
    }

    /// The text, read: the place of each line, and the rows that are left out.
    pub fn listing(&self) -> Listing {
        read_rows(&self.text, &self.model)
    }

    /// The text without its lines.
    pub fn comments(&self) -> String {
        comments(&self.text, &self.model)
    }

    /// The text for a file, which is read with no model given, and so may need a heading.
    pub fn to_file_text(&self) -> String {
        let headed = rewrite(&self.text, &self.program, &self.model);
        let whole = headed.filter(|it| lost_rows(&self.text, it) == 0);
        whole.unwrap_or_else(|| self.text.clone())
    }

    /// What to say before the program alone goes to a tape or an image, if rows would be missing.
    pub fn left_out_warning(&self) -> Option<String> {
        let left_out = self.listing().left_out;
        let row = left_out.first()?.place.as_ref()?.row;
        let rows = match left_out.len() - 1 {
            0 => format!("Row {row}"),
            more => format!("Row {row} and {more} more"),
        };
        Some(format!("{rows} cannot be read, and will be missing"))
    }
}

fn source_text(source: &Source, model: &Model) -> String {
    match &source.payload {
        Payload::Listing(listing, _) => listing.to_plain_text(),
        Payload::Memory(machine) => Document::saved_in(machine).text,
        _ => (source.program()).map_or_else(String::new, |it| it.to_text(model.dialect)),
    }
}

fn source_name(source: &Source) -> String {
    let catalogued = source.entry.map(|entry| entry.name.to_owned());
    let kept = Kept::at(&source.path).and_then(|kept| kept.name);
    catalogued.or(kept).unwrap_or_else(|| stem(&source.path))
}

/// All of a text but its lines: comments, and rows that cannot be read.
fn comments(text: &str, model: &Model) -> String {
    rewrite_rows(text, &Program::default(), model)
}

/// The rows that are not blank, without the blanks round them.
pub fn rows(text: &str) -> impl Iterator<Item = &str> {
    let rows = text.split(['\n', '\r']).map(str::trim);
    rows.filter(|row| !row.is_empty())
}

/// How many of the old text's rows the new one lacks.
pub fn lost_rows(old: &str, new: &str) -> usize {
    let staying: HashSet<&str> = rows(new).collect();
    rows(old).filter(|row| !staying.contains(row)).count()
}
