//! The strip of paper, and how far it is wound back.

use std::collections::VecDeque;
use std::path::{Path, PathBuf};

use pc1211_view::{Ink, Paper, Row};

use crate::diagnostic::{Result, plain, printable};
use crate::files;
use crate::files::storage::Storage;

/// The paper keeps this many rows, and drops the oldest.
pub const MAX_PAPER_ROWS: usize = 50_000;

#[derive(Default)]
pub struct PaperRoll {
    rows: VecDeque<Row>,
    /// How many rows lie below those in view.
    below: usize,
}

impl PaperRoll {
    pub fn write(&mut self, ink: Ink, line: &str) {
        for row in ink.rows(&printable(line)) {
            if self.rows.len() == MAX_PAPER_ROWS {
                self.rows.pop_front();
            }
            self.rows.push_back(row);
            // What is being read stays in view.
            if self.below > 0 {
                self.wind(1);
            }
        }
    }

    /// Winds back by so many rows, or on if that is negative.
    pub fn wind(&mut self, rows: isize) {
        self.below = self.below.saturating_add_signed(rows).min(self.rows.len());
    }

    pub fn wind_to_end(&mut self) {
        self.below = 0;
    }

    /// The rows that a view of this height shows.
    pub fn view(&mut self, height: usize) -> Paper {
        self.below = self.below.min(self.rows.len().saturating_sub(height));
        let end = self.rows.len() - self.below;
        let above = end.saturating_sub(height);
        Paper::new(self.rows.range(above..end).cloned(), above, self.below)
    }

    pub fn text(&self) -> String {
        let lines = self.rows.iter().map(|row| plain(&row.text) + "\n");
        lines.collect()
    }

    /// Writes a new file in the current folder, or failing that in the data folder.
    pub fn save(&self, storage: &dyn Storage) -> Result<PathBuf> {
        let save_in = |folder: &Path| {
            let path = files::unused_name(storage, folder, "paper", "txt");
            files::create(storage, &path, self.text().as_bytes()).map(|()| path)
        };
        let folders = storage.folders();
        save_in(&folders.current).or_else(|error| save_in(&folders.data.ok_or(error)?))
    }
}
