//! What is known of the program in memory: its name, and how to start it.

use pc1211_basic::{Dialect, Line, Model, Program};
use pc1211_keypad::Stroke;
use pc1211_machine::{Machine, Mode};
use pc1211_programs::Entry;

use crate::catalogue;
use crate::diagnostic::printable;
use crate::loading::{self, Loaded};

pub struct About {
    program: Program,
    name: Option<String>,
    /// In the machine's own terms.
    start: String,
    /// The mode that it starts in.
    pub mode: Mode,
}

impl About {
    pub fn of(machine: &Machine) -> About {
        let (program, model) = (machine.basic().program(), machine.basic().model());
        About::new(program, model, loading::entry_holding(program, model))
    }

    pub fn loaded(loaded: &Loaded) -> About {
        let first = loaded.sources.first();
        let entry = first.and_then(|source| source.entry);
        let entry = entry.or_else(|| loading::entry_holding(&loaded.program, &loaded.model));
        let about = About::new(&loaded.program, &loaded.model, entry);
        let file = first.map(|source| printable(&catalogue::name_of(source.file.as_ref())));
        About {
            name: about.name.or(file),
            ..about
        }
    }

    fn new(program: &Program, model: &Model, entry: Option<&Entry>) -> About {
        let has_keys = model.dialect == Dialect::Pocket && !label_keys(program).is_empty();
        About {
            program: program.clone(),
            name: entry.map(|entry| entry.name.to_owned()),
            start: entry.map_or_else(|| start_from_labels(program), |it| it.start.to_owned()),
            mode: if has_keys { Mode::Def } else { Mode::Run },
        }
    }

    pub fn is_of(&self, machine: &Machine) -> bool {
        self.program == *machine.basic().program()
    }

    /// What to do in RUN or DEF mode, for someone who knows only the host's keyboard.
    pub fn how_to_start(&self, mode: Mode) -> String {
        if self.program.lines().is_empty() {
            return "Type a sum such as 12*(3+4), then Enter. F2 picks a program, and F5 leads to PRO mode to write one".to_owned();
        }
        let name = self.name.as_deref().unwrap_or("To start the program");
        let needs_def = self.start.contains("SHFT") && mode != Mode::Def;
        let first = if needs_def {
            "F5 until DEF shows; "
        } else {
            ""
        };
        format!("{name}: {first}{}", for_host(&self.start))
    }
}

/// A "how to start" line with the host's key for SHFT.
pub fn for_host(start: &str) -> String {
    let start = start.replacen("SHFT ", "press Tab (SHFT) and ", 1);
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
