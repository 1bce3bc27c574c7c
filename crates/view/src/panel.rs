//! The side panel's tabs, and what the program's and the variables' show.

use std::ops::Range;

/// A part of the side panel. Where there is room all show at once, and this one takes the keys.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Tab {
    /// What has been shown and printed.
    #[default]
    Paper,
    /// The listing.
    Program,
    /// The cells in use.
    Variables,
}

impl Tab {
    /// From left to right.
    pub const ALL: &[Tab] = &[Tab::Paper, Tab::Program, Tab::Variables];

    /// What it is called.
    pub fn title(self) -> &'static str {
        match self {
            Tab::Paper => "Paper",
            Tab::Program => "Program",
            Tab::Variables => "Variables",
        }
    }
}

/// How much of each tab a front end can show. One with no room costs nothing.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Room {
    /// Rows of paper.
    pub paper: usize,
    /// Rows of the listing, and the columns right of its line numbers.
    pub program: Grid,
    /// Variables.
    pub variables: usize,
    /// Whether the tabs all show, and not only the chosen one.
    pub shows_all: bool,
}

/// Rows and columns of text.
pub type Grid = (usize, usize);

/// The part of the listing that is in view.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct ProgramView {
    /// Its name and its free steps.
    pub summary: String,
    /// Its labels, each with its line; empty if it has none.
    pub labels: String,
    /// The rows in view.
    pub rows: Vec<ProgramRow>,
    /// How many rows lie above them.
    pub above: usize,
    /// How many lie below.
    pub below: usize,
}

/// A line takes a row or more, and what is wrong with it follows in rows of its own.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct ProgramRow {
    /// What it holds.
    pub kind: RowKind,
    /// The index of its line.
    pub line: usize,
    /// The line's number, in its first row.
    pub number: Option<u16>,
    /// What stands right of the numbers.
    pub text: String,
    /// The characters of `text` that are at fault.
    pub fault: Range<usize>,
    /// Whether the program is running or halted in this line.
    pub is_current: bool,
    /// Whether the keys act on this line.
    pub is_selected: bool,
    /// Whether the line has a breakpoint.
    pub has_breakpoint: bool,
}

/// What a row of the listing holds.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum RowKind {
    /// Statements.
    #[default]
    Code,
    /// Why the line above will fail.
    Fault,
    /// Why it may not do what was meant.
    Warning,
}

/// The variables that are in view.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct VariablesView {
    /// In order.
    pub variables: Vec<Variable>,
    /// How many come before them.
    pub above: usize,
    /// How many come after.
    pub below: usize,
}

/// A cell, a string or an element of an array.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Variable {
    /// Such as `B$` or `A(31)`.
    pub name: String,
    /// As the display would show it, and a string in quotes.
    pub value: String,
    /// Whether it was among the last to change.
    pub is_changed: bool,
}
