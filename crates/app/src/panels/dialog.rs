//! A dialog in front of the machine: the list of keys, a list to choose from, or a question.

use pc1211_view::{Choice, Content, Overlay, Picker};

use crate::action::Action;
use crate::command::HostKey;
use crate::diagnostic::printable;
use crate::keymap::{self, HELP};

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
    /// None for the list of keys.
    list: Option<List>,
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
    pub fn help() -> Dialog {
        Dialog {
            title: "Keys".to_owned(),
            hint: "Letters, digits and signs type themselves. Esc closes",
            opener: Some(Action::ShowHelp),
            list: None,
        }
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
            list: Some(List {
                items: source(""),
                source: Some(Box::new(source)),
                ..List::default()
            }),
        }
    }

    pub fn question(title: impl ToString, items: Vec<Item>) -> Dialog {
        Dialog {
            title: title.to_string(),
            hint: "↑ ↓ and Enter choose, Esc cancels",
            opener: None,
            list: Some(List {
                items,
                ..List::default()
            }),
        }
    }

    pub fn takes_text(&self) -> bool {
        self.list.as_ref().is_some_and(|list| list.source.is_some())
    }

    pub fn type_text(&mut self, text: &str) {
        self.list
            .iter_mut()
            .for_each(|list| list.edit(|typed| typed.push_str(text)));
    }

    pub fn key(&mut self, key: HostKey) -> Outcome {
        if key == HostKey::Escape || self.opener.is_some() && keymap::action(key) == self.opener {
            return Outcome::Closed;
        }
        let Some(list) = &mut self.list else {
            return Outcome::Passed;
        };
        match key {
            HostKey::Up => list.select(-1),
            HostKey::Down => list.select(1),
            HostKey::PageUp => list.select(-PAGE),
            HostKey::PageDown => list.select(PAGE),
            HostKey::Home => list.select(isize::MIN),
            HostKey::End => list.select(isize::MAX),
            HostKey::Char(sign) => list.edit(|typed| typed.push(sign)),
            HostKey::Backspace => list.edit(|typed| _ = typed.pop()),
            HostKey::Enter => {
                let selected = list.selected;
                return self.action(selected).map_or(Outcome::Stays, Outcome::Chose);
            }
            _ => return Outcome::Passed,
        }
        Outcome::Stays
    }

    /// What the choice with this index does.
    pub fn action(&self, index: usize) -> Option<Action> {
        Some(self.list.as_ref()?.items.get(index)?.1.clone())
    }

    /// Moves the selection down by so many rows.
    pub fn select(&mut self, by: isize) {
        self.list.iter_mut().for_each(|list| list.select(by));
    }

    pub fn overlay(&self) -> Overlay {
        let Some(list) = &self.list else {
            let rows = HELP.map(|(key, meaning)| (key.to_owned(), meaning.to_owned()));
            return Overlay::new(&self.title, self.hint, Content::Help(rows.into()));
        };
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
