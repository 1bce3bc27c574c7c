//! Program memory: lines in the order they are stored.

use std::ops::Range;

use crate::{Dialect, Line, LineNumber, Text};

/// A program, or several appended as by `CLOAD 1`.
///
/// Memory holds no mark between appended programs: a new *part* begins wherever a line number
/// fails to rise.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Program {
    lines: Vec<Line>,
}

impl Program {
    /// Its lines, from the top.
    pub fn lines(&self) -> &[Line] {
        &self.lines
    }

    /// The memory it takes.
    pub fn steps(&self) -> usize {
        self.lines.iter().map(Line::steps).sum()
    }

    /// Stores a line in the last part, the only one that can be edited, and gives its index.
    /// A line with no tokens deletes the one of that number.
    pub fn edit(&mut self, line: Line) -> usize {
        let last_part = self.parts().last().unwrap_or(0..0);
        let place = self.search(last_part, line.number());
        let (Ok(index) | Err(index)) = place;
        let replaced = index..index + usize::from(place.is_ok());
        self.lines.splice(
            replaced,
            Some(line).filter(|line| !line.tokens().is_empty()),
        );
        index
    }

    /// Whether the line with this index is in the last part.
    #[doc(hidden)]
    pub fn is_editable(&self, index: usize) -> bool {
        self.parts()
            .last()
            .is_some_and(|last| last.contains(&index))
    }

    /// The index of the first line with this label.
    pub fn find_label(&self, label: Text) -> Option<usize> {
        self.lines
            .iter()
            .position(|line| line.label() == Some(label))
    }

    /// The program as a text file holds it.
    pub fn to_text(&self, dialect: Dialect) -> String {
        self.lines
            .iter()
            .map(|line| line.to_text(dialect) + "\n")
            .collect()
    }

    /// The indexes of each part's lines.
    pub(crate) fn parts(&self) -> impl Iterator<Item = Range<usize>> {
        let parts = self.lines.chunk_by(|a, b| a.number() < b.number());
        parts.scan(0, |end, part| {
            *end += part.len();
            Some(*end - part.len()..*end)
        })
    }

    /// The index of a line in one part, or where it would go.
    pub(crate) fn search(&self, part: Range<usize>, number: LineNumber) -> Result<usize, usize> {
        let place = self.lines[part.clone()].binary_search_by_key(&number, Line::number);
        place
            .map(|index| part.start + index)
            .map_err(|index| part.start + index)
    }
}

impl FromIterator<Line> for Program {
    fn from_iter<I: IntoIterator<Item = Line>>(lines: I) -> Program {
        Program {
            lines: lines.into_iter().collect(),
        }
    }
}

impl Extend<Line> for Program {
    fn extend<I: IntoIterator<Item = Line>>(&mut self, lines: I) {
        self.lines.extend(lines);
    }
}
