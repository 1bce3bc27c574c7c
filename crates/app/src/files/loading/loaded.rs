//! Several files as one program.

use std::path::PathBuf;

use pc1211_basic::{Dialect, Model, Program, load_warnings};
use pc1211_machine::{Machine, Reserve, data_text};
use pc1211_tape::Cell;

use super::options::Options;
use super::source::{Payload, Source, kept_model};
use crate::diagnostic::{Diagnostic, Result};
use crate::files::storage::Storage;

/// More warnings about the program than this are not shown on loading it.
const MAX_WARNINGS: usize = 100;

/// Programs appended in order, as `CLOAD 1` would. The default is none at all.
#[derive(Clone, Default)]
pub struct Loaded {
    pub model: Model,
    pub program: Program,
    pub sources: Vec<Source>,
}

impl Loaded {
    pub fn read(storage: &dyn Storage, arguments: &[PathBuf], options: &Options) -> Result<Loaded> {
        let read = |argument: &PathBuf| Source::read(storage, argument, options);
        let mut sources = arguments.iter().map(read).collect::<Result<Vec<_>>>()?;

        // Saved memory and kept files have a model of their own, and one listing that needs the
        // teletype takes the others with it.
        let needed = sources.iter().find_map(|source| match &source.payload {
            Payload::Memory(machine) => Some(*machine.basic().model()),
            Payload::Listing(it, _) if it.model.dialect == Dialect::Teletype => Some(it.model),
            _ => kept_model(&source.path),
        });
        let model = options.model_or(needed.unwrap_or_default());
        let mut options = options.clone();
        options.reader.model = Some(model);
        for source in &mut sources {
            match &source.payload {
                Payload::Listing(listing, bytes) if listing.model.dialect != model.dialect => {
                    *source = Source {
                        info: source.info,
                        entry: source.entry,
                        ..Source::from_text(&source.path, bytes.clone(), &options)?
                    };
                }
                Payload::Memory(machine) if machine.basic().model().dialect != model.dialect => {
                    let (saved, wanted) = (machine.basic().model().name, model.name);
                    let cause = format!("this is the memory of a {saved}, not of a {wanted}");
                    return Err(Diagnostic::in_file(&source.path, cause).into());
                }
                _ => {}
            }
        }
        Ok(Loaded::of(model, sources))
    }

    pub(crate) fn of(model: Model, sources: Vec<Source>) -> Loaded {
        let lines = sources
            .iter()
            .filter_map(Source::program)
            .flat_map(Program::lines);
        let mut loaded = Loaded {
            model,
            program: lines.cloned().collect(),
            sources,
        };
        let found = load_warnings(&loaded.program, &model);
        let found = found.iter().take(MAX_WARNINGS);
        let placed = |it| Diagnostic::of_warning(it).at(loaded.excerpt(it, &loaded.program));
        let notes: Vec<Diagnostic> = found.map(placed).collect();
        if let Some(last) = loaded.sources.last_mut() {
            last.notes.extend(notes);
        }
        loaded
    }

    /// The text that reads back to the same program, reserve keys or cells.
    pub fn to_text(&self) -> String {
        if let Some(cells) = self.data() {
            return data_text::write(cells);
        }
        let program = || pc1211_listing::write(&self.program, &self.model);
        self.reserve().map_or_else(program, Reserve::to_text)
    }

    pub fn has_program(&self) -> bool {
        self.sources.iter().any(|source| source.program().is_some())
    }

    pub fn notes(&self) -> impl Iterator<Item = &Diagnostic> {
        self.sources.iter().flat_map(|source| &source.notes)
    }

    /// The last file of reserve keys.
    pub fn reserve(&self) -> Option<&Reserve> {
        self.sources
            .iter()
            .rev()
            .find_map(|source| match &source.payload {
                Payload::Reserve(reserve) => Some(reserve),
                _ => None,
            })
    }

    /// The first data file.
    pub fn data(&self) -> Option<&[Cell]> {
        self.sources
            .iter()
            .find_map(|source| match &source.payload {
                Payload::Data(cells) => Some(cells.as_slice()),
                _ => None,
            })
    }

    /// The first file of saved memory.
    pub fn memory(&self) -> Option<&Machine> {
        self.sources
            .iter()
            .find_map(|source| match &source.payload {
                Payload::Memory(machine) => Some(&**machine),
                _ => None,
            })
    }

    /// A new machine that holds them.
    pub fn machine(&self) -> Result<Machine> {
        self.machine_from(&Machine::new(self.model))
    }

    /// The same, with the variables, reserve keys and modes of `old` where they give none.
    pub(crate) fn machine_from(&self, old: &Machine) -> Result<Machine> {
        let mut machine = self.memory().unwrap_or(old).with_model(self.model);
        let loaded = machine.load(self.program.clone());
        loaded.map_err(|fault| Diagnostic::of_fault(&fault))?;
        if let Some(reserve) = self.reserve() {
            machine.set_reserve(reserve.clone());
        }
        Ok(machine)
    }
}
