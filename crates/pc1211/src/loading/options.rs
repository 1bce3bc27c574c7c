//! The flags for reading programs.

use clap::builder::{PossibleValuesParser, RangedU64ValueParser, TypedValueParser};
use pc1211_basic::Model;
use pc1211_listing::Marks;
use pc1211_roms::models::MODELS;

/// The flags that apply wherever a program is read.
#[derive(Clone, Debug, Default, clap::Args)]
#[command(next_help_heading = "Reading programs")]
pub struct Options {
    /// The machine to be [default: pc1211, or dartmouth for a listing that needs it]
    #[arg(long, value_parser = models())]
    pub model: Option<Model>,

    /// The size of program memory, up to 1000000 [default: the model's]
    #[arg(long, value_name = "STEPS", value_parser = RangedU64ValueParser::<usize>::new().range(0..=Model::MOST_STEPS as u64))]
    pub memory: Option<usize>,

    /// Which listing of an article, or which file of a tape, counting from 1
    #[arg(long, value_name = "K", value_parser = RangedU64ValueParser::<usize>::new().range(1..))]
    pub listing: Option<usize>,

    /// Mend a scanner's slips in lines that do not parse, and list every change
    #[arg(long)]
    pub repair: bool,

    /// Whether 2E-3, PI and SQR in a file with no marks are letters or the keys Exp, π and √
    #[arg(long, value_parser = marks())]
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
