//! Writes the new numbers into the old text.

use std::collections::HashSet;
use std::ops::Range;

use pc1211_basic::{Line, Program};

use crate::listing::{LineSpans, Listing};
use crate::plain::read_rows;
use crate::text::source::Span;
use crate::write::care::read_back;
use crate::write::rewrite::{rewrite, rewrite_rows};

/// New digits for some tokens of the line with this index.
pub(super) struct Change {
    pub line: usize,
    pub tokens: Range<usize>,
    pub digits: String,
}

pub(super) fn new_text(listing: &Listing, program: &Program, changes: &[Change]) -> String {
    let model = &listing.model;
    let plain = read_rows(&listing.to_plain_text(), model);
    // Plain text would make comments of the rows that cannot be read.
    let takes_plain = listing.left_out.is_empty() && plain.program == listing.program;
    let old = if takes_plain { &plain } else { listing };
    let mut edits = number_edits(old, program);
    for change in changes {
        let mut digits = change.digits.clone();
        let spans = &old.spans[change.line].tokens[change.tokens.clone()];
        edits.extend(
            spans
                .iter()
                .map(|span| (span.clone(), std::mem::take(&mut digits))),
        );
    }
    let mut text = edited(old, &edits);
    if read_rows(&text, model).program != *program {
        edits.extend(unused_rows(old).map(|at| (at..at, "' ".to_owned())));
        text = rewrite_rows(&edited(old, &edits), program, model);
    }
    // The reader's guesses go by the numbers too.
    if takes_plain {
        text = read_rows(&text, model).to_plain_text();
    }
    // Numbers above 999 may have been all that showed a listing to be the teletype's.
    let shows_dialect =
        |text: &str| read_back(text, None).is_some_and(|it| it.model.dialect == model.dialect);
    match !shows_dialect(&text) && shows_dialect(&old.source.text) {
        true => rewrite(&text, program, model).unwrap_or(text),
        false => text,
    }
}

/// The new number for each line. Numbers that were set flush right still are.
fn number_edits(old: &Listing, program: &Program) -> Vec<(Span, String)> {
    let margin = |line: &LineSpans| old.source.row_at(line.number.start).start..line.number.end;
    let margins = Vec::from_iter(old.spans.iter().map(|line| &old.source.text[margin(line)]));
    let is_padded = |it: &&str| {
        it.trim_start_matches(' ')
            .bytes()
            .all(|it| it.is_ascii_digit())
    };
    let is_flush_right = margins.iter().all(is_padded)
        && margins.windows(2).all(|it| it[0].len() == it[1].len())
        && margins
            .windows(2)
            .any(|it| it[0].trim().len() != it[1].trim().len());
    let longest = program
        .lines()
        .last()
        .map_or(0, |it| it.number().to_string().len());
    let edit = |(spans, line): (&LineSpans, &Line)| match is_flush_right {
        true => (
            margin(spans),
            format!("{:>1$}", line.number(), margins[0].len().max(longest)),
        ),
        false => (spans.number.clone(), line.number().to_string()),
    };
    old.spans.iter().zip(program.lines()).map(edit).collect()
}

/// Where each row starts that looks like a line and is none: one that a later row of its number
/// replaced, or a title such as `1980 EDITION`. Among new numbers it could become one.
fn unused_rows(old: &Listing) -> impl Iterator<Item = usize> {
    let source = &old.source;
    let lines = old
        .spans
        .iter()
        .map(|line| source.row_number(line.number.start));
    let unread = old
        .left_out
        .iter()
        .filter_map(|it| Some(it.place.as_ref()?.row));
    let taken: HashSet<usize> = lines.chain(unread).collect();
    let is_numbered = |row: &Span| {
        source.text[row.clone()]
            .trim_start()
            .starts_with(char::is_numeric)
    };
    let unused = move |row: &Span| !taken.contains(&source.row_number(row.start));
    source
        .rows()
        .filter(is_numbered)
        .filter(unused)
        .map(|row| row.start)
}

fn edited(old: &Listing, edits: &[(Span, String)]) -> String {
    let mut edits = Vec::from_iter(edits);
    edits.sort_by_key(|(span, _)| span.start);
    let (mut text, mut done) = (String::new(), 0);
    for (span, new) in edits {
        text.extend([&old.source.text[done..span.start.max(done)], new]);
        done = span.end.max(done);
    }
    text + &old.source.text[done..]
}
