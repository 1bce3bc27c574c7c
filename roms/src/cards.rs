//! A short card for each keyword, mode and error code, read from `cards.txt`.
//!
//! ```
//! use pc1211_roms::cards;
//!
//! assert_eq!(cards::find("p.")[0].name, "PRINT");
//! assert_eq!(cards::find("4")[0].summary, "no room, or no such cell");
//! ```

use std::fmt;
use std::sync::LazyLock;

use crate::tokens::KEYWORDS;

/// The columns in which a field's label stands.
const LABEL_WIDTH: usize = 11;

static CARDS: LazyLock<Vec<Card>> = LazyLock::new(|| read(include_str!("../cards.txt")));

/// What there is to say of one word. It prints as rows of at most 78 columns.
#[derive(Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Card {
    /// Such as `PRINT`, `DEF mode` or `error 4`.
    pub name: &'static str,
    /// What follows the name and a colon, in a few words.
    pub summary: &'static str,
    /// The heading that it is listed under.
    pub group: &'static str,
    /// The rest, in order.
    pub fields: Vec<Field>,
    /// The words that it answers to, each as [`key`] spells it.
    keys: Vec<String>,
}

/// One part of a card.
#[derive(Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Field {
    /// Such as `Form`, `Beware` or `Example`.
    pub label: &'static str,
    /// Its text, in rows of at most 67 columns.
    pub rows: Vec<&'static str>,
}

impl Field {
    /// Whether its rows and blanks matter. Other fields are prose, and may be wrapped anew.
    pub fn is_code(&self) -> bool {
        matches!(self.label, "Form" | "Short" | "Also" | "Example")
    }
}

/// Every card, group by group.
pub fn all() -> &'static [Card] {
    &CARDS
}

/// The cards for a word, an abbreviation or an error code, in either case.
/// There can be several: `RUN` is a command and a mode.
pub fn find(word: &str) -> Vec<&'static Card> {
    let word = key(word);
    let in_full = word.strip_suffix('.').and_then(|letters| {
        KEYWORDS.iter().find(|keyword| {
            let is_long_enough = keyword.shortest.is_some_and(|least| letters.len() >= least);
            is_long_enough && keyword.name.starts_with(letters)
        })
    });
    let answers = |card: &&Card| match in_full {
        Some(keyword) => card.name == keyword.name,
        None => card.keys.contains(&word),
    };
    all().iter().filter(answers).collect()
}

/// The cards for this word, then those for words that start so, then those that mention it.
pub fn search(text: &str) -> Vec<&'static Card> {
    let (exact, start, text) = (find(text), key(text), text.trim().to_lowercase());
    let mentions = |part: &str| part.to_lowercase().contains(&text);
    let rank = |card: &Card| {
        let tests = [
            exact.contains(&card),
            card.keys.iter().any(|word| word.starts_with(&start)),
            mentions(card.summary),
            card.fields.iter().any(|it| mentions(&it.rows.join(" "))),
        ];
        tests.iter().position(|&holds| holds)
    };
    let mut found: Vec<_> = all().iter().filter(|card| rank(card).is_some()).collect();
    found.sort_by_cached_key(|card| rank(card));
    found
}

/// A word in capitals, with no blanks, and with no `$`, which is easily left out.
fn key(word: &str) -> String {
    word.to_ascii_uppercase().replace([' ', '$'], "")
}

fn read(text: &'static str) -> Vec<Card> {
    let (mut cards, mut group) = (Vec::<Card>::new(), "");
    for row in text.lines() {
        if let Some(heading) = row.strip_prefix("## ") {
            group = heading;
        } else if let Some((name, summary)) =
            row.strip_prefix("# ").and_then(|it| it.split_once(": "))
        {
            let bare = name.trim_start_matches("error ").trim_end_matches(" mode");
            cards.push(Card {
                name,
                summary,
                group,
                fields: Vec::new(),
                keys: vec![key(name), key(bare)],
            });
        } else if let Some((card, (label, text))) =
            cards.last_mut().zip(row.split_at_checked(LABEL_WIDTH))
        {
            card.add_row(label.trim_end(), text);
        }
    }
    cards
}

impl Card {
    fn add_row(&mut self, label: &'static str, text: &'static str) {
        if matches!(label, "Short" | "Also" | "Find") {
            self.keys.extend(text.split(' ').map(key));
        }
        match (label, self.fields.last_mut()) {
            ("Find", _) => {}
            ("", Some(field)) => field.rows.push(text),
            _ => self.fields.push(Field {
                label,
                rows: vec![text],
            }),
        }
    }
}

impl fmt::Display for Card {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        writeln!(f, "{}: {}\n", self.name, self.summary)?;
        for field in &self.fields {
            for (index, row) in field.rows.iter().enumerate() {
                let label = if index == 0 { field.label } else { "" };
                writeln!(f, "{label:LABEL_WIDTH$}{row}")?;
            }
        }
        Ok(())
    }
}
