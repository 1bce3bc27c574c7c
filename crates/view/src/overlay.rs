//! Dialogs that lie in front of the machine.

/// A dialog with a heading.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Overlay {
    /// The heading.
    pub title: String,
    /// A quiet remark at the heading's right, such as how to close the dialog.
    pub hint: String,
    /// What is under the heading.
    pub content: Content,
}

/// What a dialog holds.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Content {
    /// Rows of a host key and its meaning, in two columns. Up to 40 are set at full size.
    Help(Vec<(String, String)>),
    /// A list to choose from.
    Picker(Picker),
    /// A few answers to the question in the heading.
    Question(Picker),
    /// What there is to say of the word in the heading.
    Card(Vec<CardRow>),
}

/// One row of a card.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct CardRow {
    /// What stands in the margin. It is empty where the row above goes on.
    pub label: String,
    /// Up to 67 characters.
    pub text: String,
    /// Whether it is set in columns.
    pub is_code: bool,
}

impl CardRow {
    /// A row with this label and text.
    pub fn new(label: impl Into<String>, text: impl Into<String>, is_code: bool) -> CardRow {
        CardRow {
            label: label.into(),
            text: text.into(),
            is_code,
        }
    }
}

impl Overlay {
    /// A dialog with this heading, hint and content.
    pub fn new(title: impl Into<String>, hint: impl Into<String>, content: Content) -> Overlay {
        Overlay {
            title: title.into(),
            hint: hint.into(),
            content,
        }
    }

    /// Its list, if it has one.
    pub fn picker(&self) -> Option<&Picker> {
        match &self.content {
            Content::Picker(picker) | Content::Question(picker) => Some(picker),
            Content::Help(_) | Content::Card(_) => None,
        }
    }
}

/// A list with one row selected. The front end scrolls it to keep that row in view.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Picker {
    /// The whole list.
    pub choices: Vec<Choice>,
    /// The index of the selected choice.
    pub selected: usize,
}

/// One row of a picker.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Choice {
    /// What it is called.
    pub name: String,
    /// What it is, in one line.
    pub description: String,
    /// How to start it, in one line. May be empty.
    pub start: String,
}
