//! Corrections, made in one part of a program.

use std::cmp::Reverse;
use std::collections::HashSet;
use std::ops::Range;

use pc1211_basic::{Line, LineNumber, Program};
use pc1211_listing::{Listing, read_rows};

use super::{Document, comments, lenient, rows};

/// Lines to store and to delete, and the text that they were read from.
pub struct Corrections {
    pub listing: Listing,
    pub text: String,
}

/// What the corrections would do to one part.
pub struct Merge {
    /// From 0.
    pub part: usize,
    /// The lines that it has now.
    pub lines: Range<usize>,
    pub summary: String,
}

impl Corrections {
    /// One for each part, the likeliest first: where most numbers are found, and lines most alike.
    pub fn merges(&self, program: &Program) -> Vec<Merge> {
        let (new, mut start) = (self.listing.program.lines(), 0);
        let parts = program.lines().chunk_by(|a, b| a.number() < b.number());
        let mut merges = Vec::from_iter(parts.enumerate().map(|(part, old)| {
            let find = |number: LineNumber| {
                let index = old.binary_search_by_key(&number, Line::number);
                index.ok().map(|index| &old[index])
            };
            let pairs = Vec::from_iter(new.iter().filter_map(|it| Some((it, find(it.number())?))));
            let deleted = self.listing.deleted.iter().filter_map(|&it| find(it));
            let (changed, deleted) = (pairs.len(), deleted.count());
            let likeness: usize = pairs.iter().map(|(new, old)| likeness(new, old)).sum();
            start += old.len();
            let merge = Merge {
                part,
                lines: start - old.len()..start,
                summary: summary(changed, new.len() - changed, deleted),
            };
            (Reverse((changed + deleted, likeness, part)), merge)
        }));
        merges.sort_by_key(|(fit, _)| *fit);
        merges.into_iter().map(|(_, merge)| merge).collect()
    }

    /// The document with them made. Their comments go above their lines.
    pub fn apply(&self, document: &Document, merge: &Merge) -> Document {
        let old = document.program.lines();
        let mut part = Program::from_iter(old[merge.lines.clone()].iter().cloned());
        let deletion = |&number| Line::new(number, Vec::new(), &document.model).ok();
        let deletions = self.listing.deleted.iter().filter_map(deletion);
        for line in deletions.chain(self.listing.program.lines().to_vec()) {
            part.edit(line);
        }
        let lines = [
            &old[..merge.lines.start],
            part.lines(),
            &old[merge.lines.end..],
        ];
        let merged = document.with_program(lines.concat().into_iter().collect());

        let (listing, known) = (
            merged.listing(),
            HashSet::<_>::from_iter(rows(&merged.text)),
        );
        let mut text = Vec::from_iter(merged.text.split_inclusive('\n').map(str::to_owned));
        for (number, comments) in self.comments().iter().rev() {
            let index =
                merge.lines.start + part.lines().partition_point(|it| it.number() < *number);
            let row = listing.place(index, 0..0).row - 1;
            let new = rows(comments).filter(|it| self.is_written(it));
            let new = String::from_iter(
                new.filter(|it| !known.contains(it))
                    .flat_map(|it| [it, "\n"]),
            );
            if let Some(row) = text.get_mut(row) {
                row.insert_str(0, &new);
            }
        }
        // A comment can come between a part and the row that marks it, so the lines are set again.
        let commented = merged.with_text(text.concat());
        lenient::restore(commented.with_program(merged.program))
    }

    /// False for a post's prose, which is not meant for the program.
    fn is_written(&self, row: &str) -> bool {
        let is_comment = !row.starts_with(char::is_alphabetic) && self.text.contains(row);
        is_comment || row.starts_with(lenient::MARK)
    }

    /// Each line's number, with the comments above and beside it. The last has those below too.
    fn comments(&self) -> Vec<(LineNumber, String)> {
        let (plain, model) = (self.listing.to_plain_text(), &self.listing.model);
        let (listing, all) = (read_rows(&plain, model), Vec::from_iter(plain.lines()));
        let (lines, mut start) = (listing.program.lines(), 0);
        let mut order =
            Vec::from_iter((0..lines.len()).map(|it| (listing.place(it, 0..0).row, it)));
        order.sort();
        if let Some(last) = order.last_mut() {
            last.0 = all.len();
        }
        let own = order.into_iter().map(|(end, index)| {
            let end = end.min(all.len());
            let own = all[std::mem::replace(&mut start, end)..end].join("\n");
            (lines[index].number(), comments(&own, model))
        });
        own.collect()
    }
}

/// How many tokens two lines share at their starts and ends.
fn likeness(a: &Line, b: &Line) -> usize {
    let (a, b) = (a.tokens().iter(), b.tokens().iter());
    let starts = a.clone().zip(b.clone()).take_while(|(a, b)| a == b);
    starts.count() + a.rev().zip(b.rev()).take_while(|(a, b)| a == b).count()
}

fn summary(changed: usize, added: usize, deleted: usize) -> String {
    let counts = [(changed, "changed"), (added, "added"), (deleted, "deleted")];
    let counts = counts.iter().filter(|(count, _)| *count > 0);
    let counts = Vec::from_iter(counts.map(|(count, what)| format!("{count} {what}")));
    match counts.is_empty() {
        true => "No line changes".to_owned(),
        false => format!("Lines: {}", counts.join(", ")),
    }
}
