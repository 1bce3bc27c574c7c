//! `pc1211 explain`.

use std::io::{self, Write};

use pc1211_app::Diagnostic;
use pc1211_roms::cards;

use crate::failure::{Result, Status};

/// The most cards that are suggested for a word that has none.
const MAX_SUGGESTIONS: usize = 8;

/// Explain a keyword, a mode or an error code, with an example
#[derive(clap::Args)]
#[command(after_help = "Examples:
  pc1211 explain
  pc1211 explain using
  pc1211 explain def mode
  pc1211 explain 4")]
pub struct Args {
    /// Also an abbreviation, or a word of a later BASIC [default: list them all]
    #[arg(value_name = "WORD")]
    words: Vec<String>,
}

impl Args {
    pub fn execute(self) -> Result<Status> {
        let word = self.words.join(" ");
        let found: Vec<String> = cards::find(&word).iter().map(ToString::to_string).collect();
        let text = match found.is_empty() {
            true if word.trim().is_empty() => contents(),
            true => return Err(not_found(&word).into()),
            false => found.join("\n"),
        };
        io::stdout().write_all(text.as_bytes())?;
        Ok(Status::Done)
    }
}

fn contents() -> String {
    let mut text = String::new();
    for group in cards::all().chunk_by(|a, b| a.group == b.group) {
        text += &format!("{}\n", group[0].group);
        for card in group {
            text += &format!("  {:<13} {}\n", card.name, card.summary);
        }
        text += "\n";
    }
    text + "`pc1211 explain WORD` shows a card. In its example, numbered lines are entered
in PRO mode, and after → stands what the display shows.\n"
}

/// Suggests the cards that mention the word, or else as much of its start as any does.
fn not_found(word: &str) -> Diagnostic {
    let ends = word.char_indices().map(|(at, it)| at + it.len_utf8());
    let ends: Vec<usize> = ends.take(20).skip(1).collect();
    let mut searches = ends.iter().rev().map(|&end| cards::search(&word[..end]));
    let near = searches.find(|it| !it.is_empty()).unwrap_or_default();
    let names: Vec<_> = near
        .iter()
        .take(MAX_SUGGESTIONS)
        .map(|it| it.name)
        .collect();
    let see = match names.is_empty() {
        true => String::new(),
        false => format!("see {}; ", names.join(", ")),
    };
    Diagnostic::error(format!("there is no card for `{word}`"))
        .help(see + "`pc1211 explain` lists them all")
}
