//! From PROGRAM arguments to what goes into the machine.

mod explain;
mod options;
mod source;

use std::path::PathBuf;

use pc1211_basic::{Dialect, Model, Program};
use pc1211_machine::{Machine, Reserve};
use pc1211_programs::Entry;

pub use options::Options;
use source::Raw;
pub use source::{Content, Source, image_content};

use crate::diagnostic::Diagnostic;
use crate::failure::Result;
use crate::reserve_text;

/// The catalogue's entry for this very program, however it came into memory.
pub fn entry_holding(program: &Program, model: &Model) -> Option<&'static Entry> {
    let options = Options {
        model: Some(*model),
        ..Options::default()
    };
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
            && Loaded::read(&[entry.name.into()], &options)
                .is_ok_and(|loaded| loaded.program == *program)
    })
}

/// Several PROGRAMs, appended in order as `CLOAD 1` would.
pub struct Loaded {
    pub model: Model,
    pub program: Program,
    pub sources: Vec<Source>,
}

impl Loaded {
    /// Reads the programs and says on standard error what the reader has to say.
    pub fn read_aloud(arguments: &[PathBuf], options: &Options) -> Result<Loaded> {
        let loaded = Loaded::read(arguments, options)?;
        loaded.notes().for_each(Diagnostic::emit);
        Ok(loaded)
    }

    pub fn read(arguments: &[PathBuf], options: &Options) -> Result<Loaded> {
        let raws = arguments
            .iter()
            .map(|argument| Raw::read(argument))
            .collect::<Result<Vec<_>>>()?;
        let mut sources = raws
            .iter()
            .map(|raw| Source::parse(raw, options))
            .collect::<Result<Vec<_>>>()?;

        // One listing that needs the teletype takes the others with it.
        let teletype = sources
            .iter()
            .filter_map(Source::model)
            .find(|model| model.dialect == Dialect::Teletype);
        let model = options.model_or(teletype.unwrap_or_default());
        for (source, raw) in sources.iter_mut().zip(&raws) {
            if source
                .model()
                .is_some_and(|read_as| read_as.dialect != model.dialect)
            {
                *source = Source::parse(
                    raw,
                    &Options {
                        model: Some(model),
                        ..options.clone()
                    },
                )?;
            }
        }

        Ok(Loaded::of(model, sources))
    }

    pub fn of(model: Model, sources: Vec<Source>) -> Loaded {
        let program = sources
            .iter()
            .filter_map(Source::program)
            .flat_map(Program::lines)
            .cloned()
            .collect();
        Loaded {
            model,
            program,
            sources,
        }
    }

    /// The text that reads back to the same program, or to the same reserve memory.
    pub fn to_text(&self) -> String {
        self.reserve().map_or_else(
            || pc1211_listing::write(&self.program, &self.model),
            reserve_text::write,
        )
    }

    pub fn notes(&self) -> impl Iterator<Item = &Diagnostic> {
        self.sources.iter().flat_map(|source| &source.notes)
    }

    pub fn reserve(&self) -> Option<&Reserve> {
        self.sources
            .iter()
            .rev()
            .find_map(|source| match &source.content {
                Content::Reserve(reserve) => Some(reserve),
                _ => None,
            })
    }

    /// A new machine that holds them.
    pub fn machine(&self) -> Result<Machine> {
        let mut machine = Machine::new(self.model);
        machine
            .load(self.program.clone())
            .map_err(|fault| Diagnostic::of_fault(&fault))?;
        machine.set_reserve(self.reserve().cloned().unwrap_or_default());
        Ok(machine)
    }
}
