//! What is known of the program in memory: its name, its faults, and how to start it.

use pc1211_basic::{Dialect, Fault, Line, Model, Program, Token, check, warnings};
use pc1211_keypad::Stroke;
use pc1211_machine::{Key, Machine, Mode};
use pc1211_programs::Entry;

use crate::diagnostic::printable;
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
        let entry = find_entry(storage, program, model);
        let name = machine.program_text().and_then(|it| it.name.as_deref());
        let has_keys = model.dialect == Dialect::Pocket && !label_keys(program).is_empty();
        ProgramInfo {
            program: program.clone(),
            faults: check(program, model),
            warnings: warnings(program, model),
            name: entry.map(|it| it.name).or(name).map(printable),
            prints_factorials: entry.is_some_and(|entry| entry.factorials.is_some()),
            start: entry.map_or_else(|| start_from_labels(program), |it| it.start.to_owned()),
            mode: if has_keys { Mode::Def } else { Mode::Run },
        }
    }

    /// The line to start from: the first label, unless there is work to do above it.
    pub fn first_line(&self) -> Option<&Line> {
        let lines = self.program.lines();
        let label = lines.iter().position(|it| it.label().is_some());
        let needs_label = |&label: &usize| {
            let mut above = lines[..label].iter().map(Line::tokens);
            let is_only_remarks = above.clone().all(|it| it.first() == Some(&Token::REM));
            // Subroutines often stand first, where RUN would meet RETURN with no GOSUB.
            let way_out = above.find_map(|tokens| {
                let mut sure = tokens.iter().take_while(|&&it| it != Token::IF);
                sure.find(|it| [Token::RETURN, Token::GOTO, Token::END].contains(it))
            });
            is_only_remarks || way_out == Some(&Token::RETURN)
        };
        lines.get(label.filter(needs_label).unwrap_or(0))
    }

    /// What to do in RUN or DEF mode.
    pub fn how_to_start(&self, mode: Mode, front_end: FrontEnd) -> String {
        if self.program.lines().is_empty() {
            let hint = front_end.says(
                "Type a sum such as 12*(3+4), then Enter. F12 shows a factorial, F2 picks a program, and F5 leads to PRO mode to write one",
                "Press Demo, or type a sum such as 6*7 and ENTER",
            );
            return hint.to_owned();
        }
        let name = self.name.as_deref().unwrap_or("The program");
        let needs_def = self.mode == Mode::Def && mode != Mode::Def;
        let first = if needs_def {
            format!("{} until DEF shows; ", front_end.mode())
        } else {
            String::new()
        };
        let keys = for_host(&self.start, front_end);
        match front_end {
            FrontEnd::Desktop => format!("{name}: F12 starts it, or {first}{keys}"),
            // There the keyboard may be in the listing, so nothing is to be typed.
            FrontEnd::Page if self.start.starts_with("RUN") => format!("{name}: press Run"),
            FrontEnd::Page => format!("{name}: press Run, or {first}{keys}"),
        }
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

/// The key that starts this line in DEF mode.
pub fn label_key(line: &Line) -> Option<Key> {
    let stroke = Stroke::for_char(line.label()?.to_string().parse().ok()?)?;
    (!stroke.shift && stroke.key.is_reservable()).then_some(stroke.key)
}

/// The names of the keys that start a line.
fn label_keys(program: &Program) -> Vec<String> {
    let keyed = program.lines().iter().filter(|it| label_key(it).is_some());
    Vec::from_iter(
        keyed
            .filter_map(Line::label)
            .map(|it| key_name(it.to_string())),
    )
}

fn key_name(label: String) -> String {
    label.replace(' ', "SPC")
}
