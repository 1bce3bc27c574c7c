//! Shows a fault in the text that its line came from.

use std::ops::Range;

use pc1211_basic::{Fault, Line, Program, spell};

use super::loaded::Loaded;
use super::source::{Payload, Source};
use crate::diagnostic::Excerpt;

impl Loaded {
    /// Where a fault is. `running` is the program at fault, which `CHAIN` may have replaced.
    pub fn excerpt(&self, fault: &Fault, running: &Program) -> Option<Excerpt> {
        let index = fault.line_index()?;
        let line = running.lines().get(index)?;
        let Some((source, index)) = self.source_of(index).filter(|_| *running == self.program)
        else {
            return Some(self.listed("tape", index, line, fault.span()));
        };
        let file = source.path.display().to_string();
        Some(match &source.payload {
            Payload::Listing(listing, _) => Excerpt::of(&file, listing.place(index, fault.span())),
            _ => self.listed(&file, index, line, fault.span()),
        })
    }

    /// For a line that has no text of its own, the row that `convert` would write.
    fn listed(&self, file: &str, index: usize, line: &Line, tokens: Range<usize>) -> Excerpt {
        let number = format!("{} ", line.number());
        let (text, spans) = spell(line.tokens(), self.model.dialect);
        let start = spans
            .get(tokens.start)
            .map_or(text.len(), |span| span.start);
        let end = spans
            .get(tokens)
            .and_then(<[_]>::last)
            .map_or(start, |span| span.end);
        Excerpt {
            file: file.to_owned(),
            row: index + 1,
            span: number.len() + start..number.len() + end,
            text: number + &text,
        }
    }

    /// The source that a line came from, and the line's index in it.
    fn source_of(&self, mut index: usize) -> Option<(&Source, usize)> {
        for source in &self.sources {
            match index.checked_sub(source.program().map_or(0, |program| program.lines().len())) {
                Some(later) => index = later,
                None => return Some((source, index)),
            }
        }
        None
    }
}
