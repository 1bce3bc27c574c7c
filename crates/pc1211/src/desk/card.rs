//! The cards that open in front of the machine: the keys, and the two pickers.

use std::path::Path;

use pc1211_face::{Content, Ink, Overlay, Picker};

use super::Desk;
use super::host_keys::{HELP, HostKey};
use super::shelf::{self, Item, Pick};
use crate::failure::Result;
use crate::loading::Loaded;

/// The choices that Page Up and Page Down move by.
const PAGE: isize = 7;

pub struct Card {
    title: &'static str,
    /// The key that opened it closes it too.
    opener: HostKey,
    /// None for the card of keys.
    list: Option<List>,
}

struct List {
    items: Vec<Item>,
    /// What has been typed to narrow the list.
    filter: String,
    selected: usize,
}

impl List {
    /// The items whose name starts with the filter, then the others that mention it.
    fn matches(&self) -> Vec<&Item> {
        let has = |text: &str| text.to_lowercase().find(&self.filter);
        let items = self.items.iter();
        let mut found: Vec<_> = items
            .filter(|(it, _)| has(&it.name).or(has(&it.description)).is_some())
            .collect();
        found.sort_by_key(|(it, _)| {
            (
                it.name.to_lowercase() != self.filter,
                has(&it.name) != Some(0),
            )
        });
        found
    }

    fn select(&mut self, by: isize) {
        let last = self.matches().len().saturating_sub(1);
        self.selected = self.selected.saturating_add_signed(by).min(last);
    }

    fn edit_filter(&mut self, edit: impl FnOnce(&mut String)) {
        edit(&mut self.filter);
        self.selected = 0;
    }
}

impl Card {
    pub fn help() -> Card {
        Card {
            title: "Keys",
            opener: HostKey::F(1),
            list: None,
        }
    }

    pub fn programs() -> Card {
        Card::picker("Programs", HostKey::F(2), shelf::programs())
    }

    pub fn tapes(current: Option<&Path>) -> Card {
        Card::picker("Tapes", HostKey::F(7), shelf::tapes(current))
    }

    fn picker(title: &'static str, opener: HostKey, items: Vec<Item>) -> Card {
        let list = Some(List {
            items,
            filter: String::new(),
            selected: 0,
        });
        Card {
            title,
            opener,
            list,
        }
    }

    pub fn overlay(&self) -> Overlay {
        let Some(list) = &self.list else {
            let rows = HELP.map(|(key, meaning)| (key.to_owned(), meaning.to_owned()));
            let hint = "Letters, digits and signs type themselves. Esc closes";
            return Overlay::new(self.title, hint, Content::Help(rows.into()));
        };
        let choices: Vec<_> = list.matches().iter().map(|(it, _)| it.clone()).collect();
        let hint = match choices.is_empty() {
            true => "Nothing matches. Backspace widens, Esc closes",
            false => "Type to search. ↑ ↓ choose, Enter opens, Esc closes",
        };
        let title = match list.filter.as_str() {
            "" => self.title.to_owned(),
            filter => format!("{}: {filter}", self.title),
        };
        let selected = list.selected;
        Overlay::new(title, hint, Content::Picker(Picker { choices, selected }))
    }
}

impl Desk {
    /// Whether an open card had a use for the key. Any other key closes it and goes on its way.
    pub fn card_takes(&mut self, key: HostKey) -> bool {
        let Some(card) = &mut self.card else {
            return false;
        };
        match (key, &mut card.list) {
            (HostKey::Escape, _) => self.card = None,
            _ if key == card.opener => self.card = None,
            (HostKey::Up, Some(list)) => list.select(-1),
            (HostKey::Down, Some(list)) => list.select(1),
            (HostKey::PageUp, Some(list)) => list.select(-PAGE),
            (HostKey::PageDown, Some(list)) => list.select(PAGE),
            (HostKey::Home, Some(list)) => list.select(isize::MIN),
            (HostKey::End, Some(list)) => list.select(isize::MAX),
            (HostKey::Char(sign), Some(list)) => {
                list.edit_filter(|it| it.extend(sign.to_lowercase()));
            }
            (HostKey::Backspace, Some(list)) => list.edit_filter(|it| _ = it.pop()),
            (HostKey::Enter, Some(list)) => {
                let selected = list.selected;
                self.choose(selected);
            }
            _ => {
                self.card = None;
                return false;
            }
        }
        true
    }

    /// Opens the picker's choice with this index.
    pub fn choose(&mut self, index: usize) {
        let list = self.card.as_ref().and_then(|card| card.list.as_ref());
        let Some((_, pick)) = list.and_then(|list| list.matches().get(index).copied().cloned())
        else {
            return;
        };
        self.card = None;
        if let Err(failure) = self.open_pick(pick) {
            self.tell_on_paper(Ink::Fail, failure);
        }
    }

    fn open_pick(&mut self, pick: Pick) -> Result<()> {
        match pick {
            Pick::Program(path) => self.load(&Loaded::read(&[path], &self.reading)?),
            Pick::Tape(path) => {
                let name = path.display();
                self.tell(format!(
                    "{name} is in the recorder, for CSAVE \"NAME\" and CLOAD"
                ));
                self.deck.insert(path);
                Ok(())
            }
        }
    }

    /// The mouse wheel: moves through a picker, or else winds the paper.
    pub fn wheel(&mut self, up: isize) {
        match self.card.as_mut().and_then(|card| card.list.as_mut()) {
            Some(list) => list.select(-up),
            None => self.transcript.paper.wind(3 * up),
        }
    }
}
