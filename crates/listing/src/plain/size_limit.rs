//! Gives up early on a text with far more program than any memory in question holds.

use pc1211_basic::Model;
use pc1211_roms::models::{DARTMOUTH, PC1211};

use super::assemble::more_memory;
use super::row::Row;
use crate::note::Error;
use crate::options::Options;
use crate::text::SourceText;

#[derive(Clone, Copy)]
pub(crate) struct SizeLimit {
    memory: usize,
    limit: usize,
    spent: usize,
}

impl SizeLimit {
    pub fn new(options: &Options) -> SizeLimit {
        let model = options.model.unwrap_or(PC1211);
        let memory = options.memory.unwrap_or(model.steps);
        // The model is not yet chosen, and rows are counted only roughly.
        let limit = 2 * memory.clamp(DARTMOUTH.steps, Model::MOST_STEPS);
        SizeLimit {
            memory,
            limit,
            spent: 0,
        }
    }

    /// Counts one row of a listing.
    pub fn count(&mut self, row: &Row, source: &SourceText) -> Result<(), Error> {
        let lexemes = row.code.lexemes(DARTMOUTH.dialect);
        self.spent += 1 + lexemes.map_or(row.code.len(), |it| it.len()).max(3);
        match self.spent <= self.limit {
            true => Ok(()),
            false => Err(self.error().at(source.place(row.span.clone()))),
        }
    }

    /// How many characters may be parsed to find the columns of a text within the limit.
    pub fn trial_characters(&self) -> usize {
        12 * self.limit
    }

    pub fn error(&self) -> Error {
        let SizeLimit { memory, limit, .. } = self;
        let message =
            format!("the text holds over {limit} steps of program, and memory holds {memory}");
        Error::new(message).help(more_memory(usize::MAX))
    }
}
