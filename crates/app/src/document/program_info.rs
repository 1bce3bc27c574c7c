//! What is known of the program in memory: its name, its faults, and how to start it.

use pc1211_basic::{Dialect, Fault, Line, Model, Program, check, warnings};
use pc1211_keypad::Stroke;
use pc1211_machine::{Machine, Mode};
use pc1211_programs::Entry;

use crate::diagnostic::printable;
use crate::files;
use crate::files::loading::{Loaded, Options};
use crate::files::storage::Storage;
use crate::front_end::FrontEnd;

/// The catalogue's entry for this very program, however it came into memory.
pub fn find_entry(
    storage: &dyn Storage,
    program: &Program,
    model: &Model,
) -> Option<&'static Entry> {
    let mut options = Options::default();
    options.reader.model = Some(*model);
    // Counting rows spares reading most listings, which would be felt at each line typed.
    let could_be = |listing: &str| {
        let rows = listing
            .lines()
            .filter(|row| row.starts_with(|c: char| c.is_ascii_digit()));
        rows.count() == program.lines().len()
    };
    pc1211_programs::CATALOGUE.iter().find(|entry| {
        !program.lines().is_empty()
            && entry.listing.is_none_or(could_be)
            && Loaded::read(storage, &[entry.name.into()], &options)
                .is_ok_and(|loaded| loaded.program == *program)
    })
}

pub struct ProgramInfo {
    pub program: Program,
    /// What `check` finds, and what it warns of.
    pub faults: Vec<Fault>,
    pub warnings: Vec<Fault>,
    pub name: Option<String>,
    /// Whether the catalogue says that it prints factorials.
    pub prints_factorials: bool,
    /// In the machine's own terms.
    start: String,
    /// The mode that it starts in.
    pub mode: Mode,
}

impl ProgramInfo {
    pub fn of(storage: &dyn Storage, machine: &Machine) -> ProgramInfo {
        let (program, model) = (machine.basic().program(), machine.basic().model());
        ProgramInfo::new(program, model, find_entry(storage, program, model))
    }

    pub fn loaded(storage: &dyn Storage, loaded: &Loaded) -> ProgramInfo {
        let first = loaded.sources.first();
        let entry = first.and_then(|source| source.entry);
        let entry = entry.or_else(|| find_entry(storage, &loaded.program, &loaded.model));
        let info = ProgramInfo::new(&loaded.program, &loaded.model, entry);
        let file = first.map(|source| printable(&files::stem(&source.path)));
        ProgramInfo {
            name: info.name.or(file),
            ..info
        }
    }

    fn new(program: &Program, model: &Model, entry: Option<&Entry>) -> ProgramInfo {
        let has_keys = model.dialect == Dialect::Pocket && !label_keys(program).is_empty();
        ProgramInfo {
            program: program.clone(),
            faults: check(program, model),
            warnings: warnings(program, model),
            name: entry.map(|entry| entry.name.to_owned()),
            prints_factorials: entry.is_some_and(|entry| entry.factorials.is_some()),
            start: entry.map_or_else(|| start_from_labels(program), |it| it.start.to_owned()),
            mode: if has_keys { Mode::Def } else { Mode::Run },
        }
    }

    pub fn is_of(&self, machine: &Machine) -> bool {
        self.program == *machine.basic().program()
    }

    /// What to do in RUN or DEF mode.
    pub fn how_to_start(&self, mode: Mode, front_end: FrontEnd) -> String {
        if self.program.lines().is_empty() {
            let hint = front_end.says(
                "Type a sum such as 12*(3+4), then Enter. F2 picks a program, and F5 leads to PRO mode to write one",
                "Type a sum such as 12*(3+4), then ENTER, or pick one of the Programs",
            );
            return hint.to_owned();
        }
        let name = self.name.as_deref().unwrap_or("To start the program");
        let needs_def = self.mode == Mode::Def && mode != Mode::Def;
        let first = if needs_def {
            format!("{} until DEF shows; ", front_end.mode())
        } else {
            String::new()
        };
        format!("{name}: {first}{}", for_host(&self.start, front_end))
    }
}

/// A "how to start" line in the front end's words.
pub fn for_host(start: &str, front_end: FrontEnd) -> String {
    let start = match front_end {
        FrontEnd::Desktop => start.replacen("SHFT ", "press Tab (SHFT) and ", 1),
        FrontEnd::Page => start.replacen("With --speed real", "At real speed", 1),
    };
    match start.strip_prefix("RUN") {
        Some(rest) => format!("type RUN{rest}"),
        None => start,
    }
}

pub fn start_from_labels(program: &Program) -> String {
    let first = program.lines().first().and_then(Line::label);
    let keys = label_keys(program);
    let starts_at_a_key = first.is_some_and(|label| keys.contains(&key_name(label.to_string())));
    match keys.join(" or ") {
        keys if keys.is_empty() => "RUN and ENTER".to_owned(),
        keys if starts_at_a_key => format!("SHFT {keys}"),
        keys => format!("RUN and ENTER, or SHFT {keys}"),
    }
}

/// The keys that start one of its lines in DEF mode.
fn label_keys(program: &Program) -> Vec<String> {
    let labels = program.lines().iter().filter_map(Line::label);
    let is_a_key = |label: &String| {
        let stroke = label.parse().ok().and_then(Stroke::for_char);
        stroke.is_some_and(|stroke| !stroke.shift && stroke.key.is_reservable())
    };
    let labels = labels.map(|label| label.to_string());
    labels.filter(is_a_key).map(key_name).collect()
}

fn key_name(label: String) -> String {
    label.replace(' ', "SPC")
}
