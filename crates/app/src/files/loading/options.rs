//! What the user may decide about reading programs.

use pc1211_basic::{Functions, Model};

#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Options {
    pub reader: pc1211_listing::Options,
    /// With none, the model's own.
    pub functions: Option<Functions>,
    /// Whether to take what is intact from a damaged tape.
    pub salvage: bool,
    /// Whether a data file will do. Otherwise it is refused, since it holds nothing to run.
    pub takes_data: bool,
}

impl Options {
    /// The model that was asked for, or else this one, with the memory and functions asked for.
    pub fn model_or(&self, otherwise: Model) -> Model {
        let model = self.reader.model.unwrap_or(otherwise);
        let model = self
            .reader
            .memory
            .and_then(|steps| model.with_steps(steps))
            .unwrap_or(model);
        self.with_functions(model)
    }

    /// This model, with the functions that were asked for.
    pub(crate) fn with_functions(&self, model: Model) -> Model {
        model.with_functions(self.functions.unwrap_or(model.functions))
    }
}
