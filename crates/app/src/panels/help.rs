//! What F1 shows: the host's keys, an index of the BASIC's cards, or one card.

use pc1211_roms::cards;
use pc1211_view::{CardRow, Choice, Content, Overlay};

use crate::keymap::HELP;

#[derive(Clone, Copy, PartialEq)]
pub enum Page {
    Keys,
    Index,
    /// The one that is selected in the index.
    Card,
}

pub fn keys() -> Overlay {
    let rows = HELP.map(|(key, meaning)| (key.to_owned(), meaning.to_owned()));
    let hint = "Type a word of BASIC to look it up, or ↓ for them all. Esc closes";
    Overlay::new("Keys", hint, Content::Help(rows.into()))
}

pub fn index(typed: &str) -> impl Iterator<Item = Choice> + use<> {
    cards::search(typed).into_iter().map(|card| Choice {
        name: card.name.to_owned(),
        description: card.summary.to_owned(),
        start: card.group.to_owned(),
    })
}

/// The card for a choice of the index.
pub fn card(choice: &Choice) -> Overlay {
    let card = cards::all().iter().find(|card| card.name == choice.name);
    let mut rows = Vec::new();
    for field in card.iter().flat_map(|card| &card.fields) {
        let labels = [field.label].into_iter().chain(std::iter::repeat(""));
        let row = |(label, text): (&str, &&str)| CardRow::new(label, *text, field.is_code());
        rows.extend(labels.zip(&field.rows).map(row));
    }
    let title = format!("{}: {}", choice.name, choice.description);
    let hint = "Type to search. ↑ ↓ turn, Enter lists, Esc closes";
    Overlay::new(title, hint, Content::Card(rows))
}
