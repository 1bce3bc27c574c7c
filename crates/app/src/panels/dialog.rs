//! A dialog in front of the machine: a list to choose from, a question, or help.

use pc1211_basic::Fault;
use pc1211_view::{Choice, Content, Overlay, Picker};

use super::help::{self, Page};
use crate::action::Action;
use crate::command::HostKey;
use crate::diagnostic::printable;
use crate::keymap;

/// The choices that Page Up and Page Down move by.
const PAGE: isize = 7;

pub const SEARCH_HINT: &str = "Type to search. ↑ ↓ choose, Enter opens, Esc closes";

/// A row of a list, and what choosing it does.
pub type Item = (Choice, Action);

pub fn item(name: &str, description: &str, detail: &str, action: Action) -> Item {
    let [name, description, start] =
        [name, description, detail].map(|text| printable(text).replace('\n', " "));
    (
        Choice {
            name,
            description,
            start,
        },
        action,
    )
}

/// Gives the items for what has been typed.
type ItemSource = Box<dyn Fn(&str) -> Vec<Item>>;

pub struct Dialog {
    title: String,
    hint: &'static str,
    /// The key that opened it closes it too.
    opener: Option<Action>,
    list: List,
    /// Only for help, whose list is the index of the cards.
    page: Option<Page>,
}

#[derive(Default)]
struct List {
    /// None for a question, whose answers are fixed.
    source: Option<ItemSource>,
    typed: String,
    items: Vec<Item>,
    selected: usize,
}

/// What a key did to a dialog.
pub enum Outcome {
    Stays,
    Closed,
    Chose(Action),
    /// It had no use for the key, and closes so that the key can go on its way.
    Passed,
}

impl Dialog {
    /// Opens at the list of keys.
    pub fn help() -> Dialog {
        let index = |typed: &str| help::index(typed).map(|it| (it, Action::Nothing)).collect();
        Dialog {
            page: Some(Page::Keys),
            ..Dialog::list("BASIC", SEARCH_HINT, Action::ShowHelp, index)
        }
    }

    /// Opens at the card for the error that the display shows, if it shows one.
    pub fn help_for(fault: Option<&Fault>) -> Dialog {
        let mut dialog = Dialog::help();
        let name = fault.map(|fault| format!("error {}", fault.code()));
        if let Some(index) = dialog
            .list
            .items
            .iter()
            .position(|(it, _)| Some(&it.name) == name.as_ref())
        {
            dialog.choose(index);
        }
        dialog
    }

    /// A list that follows what is typed.
    pub fn list(
        title: impl ToString,
        hint: &'static str,
        opener: Action,
        source: impl Fn(&str) -> Vec<Item> + 'static,
    ) -> Dialog {
        Dialog {
            title: title.to_string(),
            hint,
            opener: Some(opener),
            list: List {
                items: source(""),
                source: Some(Box::new(source)),
                ..List::default()
            },
            page: None,
        }
    }

    pub fn question(title: impl ToString, items: Vec<Item>) -> Dialog {
        Dialog {
            title: title.to_string(),
            hint: "↑ ↓ and Enter choose, Esc cancels",
            opener: None,
            list: List {
                items,
                ..List::default()
            },
            page: None,
        }
    }

    pub fn takes_text(&self) -> bool {
        self.list.source.is_some() && matches!(self.page, None | Some(Page::Index))
    }

    pub fn type_text(&mut self, text: &str) {
        self.list.edit(|typed| typed.push_str(text));
    }

    pub fn key(&mut self, key: HostKey) -> Outcome {
        if key == HostKey::Escape || self.opener.is_some() && keymap::action(key) == self.opener {
            return Outcome::Closed;
        }
        let list = &mut self.list;
        match (self.page, key) {
            (Some(Page::Keys), HostKey::Char(sign)) if !sign.is_alphabetic() => {
                return Outcome::Passed;
            }
            (Some(Page::Keys | Page::Card), HostKey::Char(sign)) => {
                list.edit(|typed| *typed = sign.to_string());
                self.page = Some(Page::Index);
            }
            (Some(Page::Keys), HostKey::Down | HostKey::PageDown)
            | (Some(Page::Card), HostKey::Backspace | HostKey::Enter) => {
                self.page = Some(Page::Index)
            }
            (Some(Page::Keys), _) => return Outcome::Passed,
            (_, HostKey::Up) => list.select(-1),
            (_, HostKey::Down) => list.select(1),
            (_, HostKey::PageUp) => list.select(-PAGE),
            (_, HostKey::PageDown) => list.select(PAGE),
            (_, HostKey::Home) => list.select(isize::MIN),
            (_, HostKey::End) => list.select(isize::MAX),
            (_, HostKey::Char(sign)) => list.edit(|typed| typed.push(sign)),
            (_, HostKey::Backspace) => list.edit(|typed| _ = typed.pop()),
            (_, HostKey::Enter) => {
                let chosen = self.choose(self.list.selected);
                return chosen.map_or(Outcome::Stays, Outcome::Chose);
            }
            _ => return Outcome::Passed,
        }
        Outcome::Stays
    }

    /// Takes the choice with this index. Help turns to that card, and so has no action to give.
    pub fn choose(&mut self, index: usize) -> Option<Action> {
        if self.page.is_some() && index < self.list.items.len() {
            (self.page, self.list.selected) = (Some(Page::Card), index);
            return None;
        }
        self.action(index)
    }

    /// What the choice with this index does.
    pub fn action(&self, index: usize) -> Option<Action> {
        Some(self.list.items.get(index)?.1.clone())
    }

    /// Moves the selection down by so many rows.
    pub fn select(&mut self, by: isize) {
        self.list.select(by);
    }

    pub fn overlay(&self) -> Overlay {
        let list = &self.list;
        match self.page {
            Some(Page::Keys) => return help::keys(),
            Some(Page::Card) => return help::card(&list.items[list.selected].0),
            Some(Page::Index) | None => {}
        }
        let hint = match list.items.is_empty() {
            true => "Nothing matches. Backspace widens, Esc closes",
            false => self.hint,
        };
        let title = match list.typed.as_str() {
            "" => self.title.clone(),
            typed => format!("{}: {typed}", self.title),
        };
        let picker = Picker {
            choices: list
                .items
                .iter()
                .map(|(choice, _)| choice.clone())
                .collect(),
            selected: list.selected,
        };
        let content = if self.takes_text() {
            Content::Picker(picker)
        } else {
            Content::Question(picker)
        };
        Overlay::new(printable(&title).replace('\n', " "), hint, content)
    }
}

impl List {
    fn select(&mut self, by: isize) {
        let last = self.items.len().saturating_sub(1);
        self.selected = self.selected.saturating_add_signed(by).min(last);
    }

    fn edit(&mut self, change: impl FnOnce(&mut String)) {
        if let Some(source) = &self.source {
            change(&mut self.typed);
            (self.items, self.selected) = (source(&self.typed), 0);
        }
    }
}

/// The items whose name starts with the filter, then the others that mention it.
pub fn matching(items: &[Item], filter: &str) -> Vec<Item> {
    let filter = filter.to_lowercase();
    let find = |text: &str| text.to_lowercase().find(&filter);
    let mentions = |(it, _): &&Item| find(&it.name).or(find(&it.description)).is_some();
    let mut found: Vec<Item> = items.iter().filter(mentions).cloned().collect();
    found.sort_by_cached_key(|(it, _)| {
        (it.name.to_lowercase() != filter, find(&it.name) != Some(0))
    });
    found
}
