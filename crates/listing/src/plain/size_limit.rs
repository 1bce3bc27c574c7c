//! Gives up early on a text with far more program than any memory in question holds.

use pc1211_basic::Model;
use pc1211_roms::models::{DARTMOUTH, PC1211};

use crate::code::Code;
use crate::{Error, Options, flags};

pub(crate) struct SizeLimit {
    memory: usize,
    limit: usize,
    spent: usize,
}

impl SizeLimit {
    pub fn new(options: &Options) -> SizeLimit {
        let memory = options
            .memory
            .unwrap_or(options.model.unwrap_or(PC1211).steps);
        // The model is not yet chosen, and rows are counted only roughly.
        let limit = 2 * memory.clamp(DARTMOUTH.steps, Model::MOST_STEPS);
        SizeLimit {
            memory,
            limit,
            spent: 0,
        }
    }

    /// Counts one row of a listing.
    pub fn count(&mut self, row: &Code) -> Result<(), Error> {
        let lexemes = row.lexemes(DARTMOUTH.dialect);
        self.spent += 1 + lexemes.map_or(row.0.len(), |lexemes| lexemes.len()).max(3);
        if self.spent <= self.limit {
            return Ok(());
        }
        Err(self.error())
    }

    /// How many characters may be parsed to find the columns of a text within the limit.
    pub fn trial_characters(&self) -> usize {
        6 * self.limit
    }

    pub fn error(&self) -> Error {
        let SizeLimit { memory, limit, .. } = self;
        let message =
            format!("the text holds over {limit} steps of program, and memory holds {memory}");
        Error::new(message).help(flags::add_memory(usize::MAX))
    }
}
