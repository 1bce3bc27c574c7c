//! From PROGRAM arguments to what goes into the machine.

use std::path::{Path, PathBuf};

use clap::builder::{PossibleValuesParser, TypedValueParser};
use pc1211_basic::{Dialect, Fault, Model, Program, spell};
use pc1211_listing::{Listing, Marks};
use pc1211_machine::{Machine, Reserve};
use pc1211_programs::Entry;
use pc1211_roms::models::MODELS;

use crate::catalogue::{self, Location};
use crate::diagnostic::{Diagnostic, Excerpt};
use crate::failure::{Failure, Result};
use crate::{files, reserve_text, tape};

/// The flags that apply wherever a program is read.
#[derive(Clone, Debug, Default, clap::Args)]
#[command(next_help_heading = "Reading programs")]
pub struct Options {
    /// The machine to be [default: pc1211, or dartmouth for a listing that needs it]
    #[arg(long, value_parser = PossibleValuesParser::new(MODELS.iter().map(|model| model.name)).map(|name| Model::named(&name).unwrap_or_default()))]
    pub model: Option<Model>,

    /// The size of program memory, up to 1000000 [default: the model's]
    #[arg(long, value_name = "STEPS", value_parser = clap::builder::RangedU64ValueParser::<usize>::new().range(0..=Model::MOST_STEPS as u64))]
    pub memory: Option<usize>,

    /// Which listing of an article, or which file of a tape, counting from 1
    #[arg(long, value_name = "K", value_parser = clap::builder::RangedU64ValueParser::<usize>::new().range(1..))]
    pub listing: Option<usize>,

    /// Mend a scanner's slips in lines that do not parse, and list every change
    #[arg(long)]
    pub repair: bool,

    /// Whether 2E-3, PI and SQR in a file with no marks are letters or the keys Exp, π and √
    #[arg(long, value_parser = PossibleValuesParser::new(["letters", "keys"]).map(|name| if name == "keys" { Marks::Keys } else { Marks::Letters }))]
    pub marks: Option<Marks>,
}

impl Options {
    /// The same, as the listing reader takes them.
    pub fn for_listing(&self) -> pc1211_listing::Options {
        let mut reading = pc1211_listing::Options::default();
        (reading.model, reading.memory) = (self.model, self.memory);
        (reading.listing, reading.repair) = (self.listing, self.repair);
        reading.marks = self.marks.unwrap_or_default();
        reading
    }

    /// The model to use where no listing decides.
    pub fn model_or(&self, otherwise: Model) -> Model {
        let model = self.model.unwrap_or(otherwise);
        self.memory
            .and_then(|steps| model.with_steps(steps))
            .unwrap_or(model)
    }
}

/// What one file holds.
pub enum Content {
    Listing(Box<Listing>),
    /// A program from an image or a tape, which has no text.
    Program(Program),
    Reserve(Reserve),
}

/// One PROGRAM argument, read.
pub struct Source {
    pub file: String,
    pub content: Content,
    /// The name it has on tape or in its heading.
    pub name: Option<String>,
    pub entry: Option<&'static Entry>,
    pub notes: Vec<Diagnostic>,
}

impl Source {
    pub fn program(&self) -> Option<&Program> {
        match &self.content {
            Content::Listing(listing) => Some(&listing.program),
            Content::Program(program) => Some(program),
            Content::Reserve(_) => None,
        }
    }

    fn parse(raw: &Raw, options: &Options) -> Result<Source> {
        let Raw { path, bytes, entry } = raw;
        let file = path.display().to_string();
        let (mut name, mut notes) = (None, Vec::new());
        let content = match files::extension(path).as_str() {
            "wav" => {
                let chosen = tape::choose(path, options.listing, &mut notes)?;
                name = Some(tape::name(&chosen.file));
                tape::sound_content(path, chosen)?
            }
            "img" => image_content(path, bytes)?,
            _ if reserve_text::is_reserve(bytes) => {
                Content::Reserve(reserve_text::read(path, bytes)?)
            }
            _ => {
                let mut reading = options.for_listing();
                let written_for = entry.filter(|entry| entry.model != Model::default().name);
                reading.model = options
                    .model
                    .or(written_for.and_then(|entry| Model::named(entry.model)));
                let listing = pc1211_listing::read(bytes, &reading)
                    .map_err(|error| Diagnostic::of_listing_error(&file, error))?;
                notes.extend(
                    listing
                        .notes
                        .iter()
                        .map(|note| Diagnostic::of_note(&file, note)),
                );
                name = listing.name.clone();
                Content::Listing(Box::new(listing))
            }
        };
        Ok(Source {
            file,
            content,
            name,
            entry: *entry,
            notes,
        })
    }

    fn model(&self) -> Option<Model> {
        match &self.content {
            Content::Listing(listing) => Some(listing.model),
            _ => None,
        }
    }
}

/// A PROGRAM's bytes, kept because standard input can be read only once. A tape is not held.
struct Raw {
    path: PathBuf,
    bytes: Vec<u8>,
    entry: Option<&'static Entry>,
}

impl Raw {
    fn read(argument: &Path) -> Result<Raw> {
        let (location, entry) = catalogue::locate(argument)?;
        let (path, bytes) = match location {
            Location::Bundled(listing) => (argument.to_owned(), listing.into()),
            Location::File(path) if files::extension(&path) == "wav" => (path, Vec::new()),
            Location::File(path) => {
                let bytes = files::read(&path, pc1211_listing::MAX_BYTES)?;
                (path, bytes)
            }
        };
        Ok(Raw { path, bytes, entry })
    }
}

/// An image has no mark of its kind, so its shape decides.
pub fn image_content(path: &Path, image: &[u8]) -> Result<Content> {
    match Program::from_image(image) {
        _ if image.is_empty() => Err(Failure::at(path, "it is empty")),
        Ok(program) => Ok(Content::Program(program)),
        Err(error) => {
            let reserve = Reserve::from_image(image)
                .ok()
                .filter(|reserve| reserve.to_image() == image);
            reserve
                .map(Content::Reserve)
                .ok_or_else(|| Failure::at(path, format!("this is not a PC-1211 program: {error}")))
        }
    }
}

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

    /// A fault with its source line. `running` is the program at fault, which `CHAIN` may have replaced.
    pub fn explain(&self, fault: &Fault, running: &Program) -> Diagnostic {
        let excerpt = fault.line_index().and_then(|index| {
            let source = (running == &self.program)
                .then(|| self.source_of(index))
                .flatten();
            if let Some((
                Source {
                    file,
                    content: Content::Listing(listing),
                    ..
                },
                index,
            )) = source
            {
                return Some(Excerpt::of(file, listing.place(index, fault.span())));
            }
            let line = running.lines().get(index)?;
            let (number, (text, spans)) = (
                format!("{} ", line.number()),
                spell(line.tokens(), self.model.dialect),
            );
            let start = spans
                .get(fault.span().start)
                .map_or(text.len(), |span| span.start);
            let end = spans
                .get(fault.span())
                .and_then(<[_]>::last)
                .map_or(start, |span| span.end);
            let (file, index) = source.map_or(("tape".to_owned(), index), |(source, index)| {
                (source.file.clone(), index)
            });
            Some(Excerpt {
                file,
                row: index + 1,
                span: number.len() + start..number.len() + end,
                text: number + &text,
            })
        });
        Diagnostic::of_fault(fault).at(excerpt)
    }

    /// The source that a line came from, and the line's index in it.
    fn source_of(&self, mut index: usize) -> Option<(&Source, usize)> {
        for source in &self.sources {
            match index.checked_sub(source.program().map_or(0, |program| program.lines().len())) {
                Some(later) => index = later,
                None => return Some((source, index)),
            }
        }
        None
    }
}
