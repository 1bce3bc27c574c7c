//! The flags for reading programs.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use clap::builder::{PossibleValuesParser, RangedU64ValueParser, TypedValueParser};
use pc1211_app::loading::{Loaded, Options};
use pc1211_app::recorder::Recorder;
use pc1211_app::{Diagnostic, files};
use pc1211_basic::{Functions, Model};
use pc1211_listing::{Encoding, Marks, Order};
use pc1211_roms::models::MODELS;

use crate::disk::Disk;
use crate::failure::Result;
use crate::report::emit;

/// The flags that apply wherever a program is read.
#[derive(Clone, Debug, Default, clap::Args)]
#[command(next_help_heading = "Reading programs")]
pub struct Flags {
    /// The machine to be [default: pc1211, or dartmouth for a listing that needs it]
    #[arg(long, value_parser = models())]
    pub model: Option<Model>,

    /// The size of program memory, up to 1000000 [default: the model's]
    #[arg(long, value_name = "STEPS", value_parser = RangedU64ValueParser::<usize>::new().range(0..=Model::MOST_STEPS as u64))]
    pub memory: Option<usize>,

    /// Sharp's own digits for the functions and ^, or true values [default: sharp, or exact for dartmouth]
    #[arg(long, value_parser = functions())]
    pub functions: Option<Functions>,

    /// Which listing of an article, or which file of a tape, counting from 1
    #[arg(long, value_name = "K", value_parser = RangedU64ValueParser::<usize>::new().range(1..))]
    pub listing: Option<usize>,

    /// Mend a scanner's slips in lines that do not parse, and list every change
    #[arg(long)]
    pub repair: bool,

    /// Whether 2E-3, PI and SQR in a file with no marks are letters or the keys Exp, π and √
    #[arg(long, value_parser = marks())]
    pub marks: Option<Marks>,

    /// Whether a line out of order takes its place as if typed, or starts a part as after CLOAD 1
    #[arg(long, value_parser = orders())]
    pub order: Option<Order>,

    /// The text's encoding, such as shift-jis, cp437, cp850 or mac-roman [default: worked out]
    #[arg(long, value_name = "NAME", value_parser = encoding)]
    pub encoding: Option<Encoding>,
}

impl Flags {
    pub fn options(&self) -> Options {
        let mut options = Options::default();
        let reader = &mut options.reader;
        (reader.model, reader.memory) = (self.model, self.memory);
        (reader.listing, reader.repair) = (self.listing, self.repair);
        (reader.marks, reader.order) = (
            self.marks.unwrap_or_default(),
            self.order.unwrap_or_default(),
        );
        (reader.encoding, options.functions) = (self.encoding, self.functions);
        options
    }

    /// Reads the programs, and says on standard error what the reader has to say.
    pub fn read_and_report(&self, programs: &[PathBuf]) -> Result<Loaded> {
        let loaded = Loaded::read(&Disk::WithProgress, programs, &self.options())?;
        loaded.notes().for_each(emit);
        Ok(loaded)
    }

    /// A key script or a `.test` file, decoded as a listing is.
    pub fn read_text(&self, path: &Path, limit: usize) -> Result<String> {
        let bytes = files::read(&Disk::Quiet, path, limit)?;
        if bytes.trim_ascii().is_empty() {
            return Ok(String::from_utf8_lossy(&bytes).into_owned());
        }
        let error = |error| Diagnostic::of_listing_error(&path.display().to_string(), error);
        Ok(pc1211_listing::decode_as(&bytes, self.encoding).map_err(error)?)
    }
}

/// The recorder for a command's `--tape`.
pub fn recorder(tape: Option<PathBuf>) -> Recorder {
    Recorder::new(Arc::new(Disk::Quiet), tape, "give one with `--tape FILE`")
}

pub fn functions_named(name: &str) -> Option<Functions> {
    match name {
        "sharp" => Some(Functions::Sharp),
        "exact" => Some(Functions::Exact),
        _ => None,
    }
}

fn functions() -> impl TypedValueParser<Value = Functions> {
    PossibleValuesParser::new(["sharp", "exact"])
        .try_map(|name| functions_named(&name).ok_or("unknown"))
}

fn encoding(name: &str) -> std::result::Result<Encoding, String> {
    Encoding::named(name).ok_or_else(|| format!("the encodings are {}", Encoding::NAMES.join(", ")))
}

fn orders() -> impl TypedValueParser<Value = Order> {
    PossibleValuesParser::new(["typed", "parts"]).map(|name| match name.as_str() {
        "parts" => Order::Parts,
        _ => Order::Typed,
    })
}

fn models() -> impl TypedValueParser<Value = Model> {
    PossibleValuesParser::new(MODELS.iter().map(|model| model.name))
        .map(|name| Model::named(&name).unwrap_or_default())
}

fn marks() -> impl TypedValueParser<Value = Marks> {
    PossibleValuesParser::new(["letters", "keys"]).map(|name| match name.as_str() {
        "keys" => Marks::Keys,
        _ => Marks::Letters,
    })
}
