//! The kinds of change, and the versions that undo and redo go back to.

use std::fmt;

use pc1211_basic::LineNumber;
use pc1211_machine::Machine;

use super::Document;

/// Beyond either limit the oldest versions are dropped.
const MAX_VERSIONS: usize = 1000;
const MAX_TEXT_BYTES: usize = 64 << 20;

#[derive(Clone, Copy, PartialEq)]
pub enum Change {
    /// On the keypad.
    Line(LineNumber),
    /// In a text editor, with the row if just one character came or went.
    Typing(Option<usize>),
    Merge,
    Renumber,
    Reload,
    Append,
    Model,
    New,
    Load,
    Paste,
    Open,
}

impl Change {
    /// Whether it leads to another program, and not to a version of the same one.
    pub fn is_replacement(self) -> bool {
        matches!(self, Self::New | Self::Load | Self::Paste | Self::Open)
    }

    /// Whether all that it takes away is what the user was editing.
    pub fn is_edit(self) -> bool {
        matches!(self, Self::Line(_) | Self::Typing(_))
    }
}

impl fmt::Display for Change {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(match self {
            Change::Line(number) => return write!(f, "the change to line {number}"),
            Change::Typing(_) => "typing",
            Change::Merge => "the merge",
            Change::Renumber => "renumbering",
            Change::Reload => "loading the changed file",
            Change::Append => "CLOAD 1",
            Change::Model => "the change of model",
            Change::New => "NEW",
            Change::Load => "loading from tape",
            Change::Paste => "replacing the program",
            Change::Open => "opening",
        })
    }
}

/// How things stood on the other side of a change.
#[derive(Clone)]
pub struct Version {
    pub change: Change,
    pub document: Document,
    /// Only if the change cleared variables or reserve keys.
    pub memory: Option<Box<Machine>>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Direction {
    Undo,
    Redo,
}

#[derive(Default)]
pub struct History {
    past: Vec<Version>,
    future: Vec<Version>,
}

impl History {
    /// Adds the version from before a new change. Typing in one row is one change.
    pub fn record(&mut self, version: Version) {
        let goes_on = matches!(version.change, Change::Typing(Some(_)))
            && version.memory.is_none()
            && self.future.is_empty()
            && self.past.last().map(|last| last.change) == Some(version.change);
        self.future.clear();
        if goes_on {
            return;
        }
        self.past.push(version);
        let mut bytes = 0;
        let newest = self.past.iter().rev().take(MAX_VERSIONS);
        let fitting = newest.take_while(|it| {
            bytes += it.document.text.len();
            bytes <= MAX_TEXT_BYTES
        });
        let dropped = self.past.len() - fitting.count();
        self.past.drain(..dropped);
    }

    pub fn next(&self, direction: Direction) -> Option<&Version> {
        match direction {
            Direction::Undo => self.past.last(),
            Direction::Redo => self.future.last(),
        }
    }

    /// The next version has become current, in place of `left`.
    pub fn step(&mut self, direction: Direction, left: Version) {
        let (from, to) = match direction {
            Direction::Undo => (&mut self.past, &mut self.future),
            Direction::Redo => (&mut self.future, &mut self.past),
        };
        from.pop();
        to.push(left);
    }
}
