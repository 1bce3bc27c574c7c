//! The strip of paper, and how far it is wound back.

use std::collections::VecDeque;
use std::fs::File;
use std::io::Write;
use std::path::{Path, PathBuf};

use pc1211_face::{Ink, Row};

use super::shelf::unused_name;
use crate::catalogue;
use crate::diagnostic::printable;
use crate::drive::plain;
use crate::failure::{Failure, Result};

/// Beyond this many rows the oldest are torn off.
pub const MOST_ROWS: usize = 50_000;

#[derive(Default)]
pub struct Paper {
    rows: VecDeque<Row>,
    /// How many rows lie below those in view.
    below: usize,
}

impl Paper {
    pub fn write(&mut self, ink: Ink, line: &str) {
        for row in ink.rows(&printable(line)) {
            if self.rows.len() == MOST_ROWS {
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

    /// The rows that a view of this height shows, and how many lie above and below them.
    pub fn view(&mut self, height: usize) -> (Vec<Row>, usize, usize) {
        self.below = self.below.min(self.rows.len().saturating_sub(height));
        let end = self.rows.len() - self.below;
        let above = end.saturating_sub(height);
        let rows = self.rows.range(above..end).cloned().collect();
        (rows, above, self.below)
    }

    pub fn text(&self) -> String {
        let lines = self.rows.iter().map(|row| plain(&row.text) + "\n");
        lines.collect()
    }

    /// Writes a new file in the current folder, or failing that in the data folder.
    pub fn save(&self) -> Result<PathBuf> {
        let here = std::env::current_dir().unwrap_or_default();
        self.save_in(&here)
            .or_else(|failure| self.save_in(&catalogue::data_folder().or(Err(failure))?))
    }

    pub fn save_in(&self, folder: &Path) -> Result<PathBuf> {
        let path = unused_name(folder, "paper", "txt");
        File::create_new(&path)
            .and_then(|mut file| file.write_all(self.text().as_bytes()))
            .map_err(|error| Failure::at(&path, format!("cannot save the paper: {error}")))?;
        Ok(path)
    }
}
