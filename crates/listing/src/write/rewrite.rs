//! Saves a changed program into the text that it was read from.

use std::collections::{HashMap, HashSet};

use pc1211_basic::{Line, LineNumber, Model, Program};

use super::care::{Care, exact_line, is_comment, read_back, row_end, with_comment, with_least};
use crate::listing::{LineSpans, Listing};
use crate::plain::{heading, read_rows};
use crate::text::decode::PADDING;
use crate::text::source::{ROW_ENDS, Span};

/// The old text with changed lines replaced, new ones put in place and deleted ones removed.
/// Comments, prose, unchanged rows and the kind of row end are kept.
///
/// It gives none unless the result reads back as exactly this program, as it will not if the old
/// text is a web page or has a changed line in two versions.
///
/// ```
/// # use pc1211_listing::{read, rewrite};
/// let new = read(b"10 A=4\n20 PRINT A", &Default::default())?;
/// let text = rewrite("' Sums\r\n10:a=3  ' the base\r\n", &new.program, &new.model);
/// assert_eq!(text.unwrap(), "' Sums\r\n10:A=4  ' the base\r\n20:PRINT A\r\n");
/// # Ok::<(), pc1211_listing::Error>(())
/// ```
pub fn rewrite(old_text: &str, program: &Program, model: &Model) -> Option<String> {
    let (old_text, padding) = old_text.split_at(old_text.trim_end_matches(PADDING).len());
    let frame = Frame::of(old_text);
    let old = read_back(&frame.rows, Some(*model))?;
    // Places in unwrapped text are not places in the file.
    if old.source.is_derived() && old.program != *program {
        return None;
    }
    let write = |care: &[Care]| match old.source.is_derived() {
        true => old_text.to_owned() + padding,
        false => frame.around(edit(&old, program, care)) + padding,
    };
    // The text is opened again with no model given.
    let reads_back = |text: &str| {
        let is_right = |new: Listing| new.program == *program && new.model.dialect == model.dialect;
        read_back(text, None).is_some_and(is_right)
    };
    let text = with_least(&[Care::PartComments, Care::Heading], write, reads_back);
    reads_back(&text).then_some(text)
}

/// The old text, changed as little as can be so that [`read_rows`] gives exactly this program.
///
/// Comments, a title, rows that cannot be read and unchanged rows stay as they are, and so does
/// the comment beside a changed or deleted line. Only where the text would else be misread does it
/// get a heading, or a row that was not in the program become a comment.
///
/// ```
/// # use pc1211_listing::{read_rows, rewrite_rows};
/// let new = read_rows("20 PRINT A", &Default::default());
/// let text = rewrite_rows("10 A=3 ' the base\nB=\n", &new.program, &new.model);
/// assert_eq!(text, "20 PRINT A\n' the base\nB=\n");
/// ```
pub fn rewrite_rows(old_text: &str, program: &Program, model: &Model) -> String {
    use Care::*;
    let frame = Frame::of(old_text);
    let old = read_rows(&frame.rows, model);
    let roomy = model.with_steps(model.steps.max(program.steps()));
    with_least(
        &[
            Heading,
            Sort,
            PartComments,
            Respell,
            HideReplaced,
            HideUnused,
        ],
        |care| frame.around(edit(&old, program, care)),
        |text| read_rows(text, roomy.as_ref().unwrap_or(model)).program == *program,
    )
}

/// A text as whole rows, with no byte-order mark and with an end to the last.
struct Frame<'a> {
    mark: &'a str,
    rows: String,
    added_end: &'a str,
}

impl Frame<'_> {
    fn of(text: &str) -> Frame<'_> {
        let (mark, rest) = text.split_at(text.len() - text.trim_start_matches('\u{feff}').len());
        let is_ended = rest.is_empty() || rest.ends_with(ROW_ENDS);
        let added_end = if is_ended { "" } else { row_end(rest) };
        let rows = [rest, added_end].concat();
        Frame {
            mark,
            rows,
            added_end,
        }
    }

    fn around(&self, rows: String) -> String {
        [
            self.mark,
            rows.strip_suffix(self.added_end).unwrap_or(&rows),
        ]
        .concat()
    }
}

fn edit(old: &Listing, program: &Program, care: &[Care]) -> String {
    let (source, model, end) = (&old.source, &old.model, row_end(&old.source.text));
    let has_heading = heading::model(source).is_some();
    let is_exact = has_heading || care.contains(&Care::Heading);
    let start = |index: usize| old.spans[index].rows[0].start;
    let mut matches = matches(old.program.lines(), program.lines());
    if care.contains(&Care::Sort) {
        let mut reached = 0;
        for found in &mut matches {
            *found = found.filter(|&index| start(index) >= reached);
            reached = found.map_or(reached, start);
        }
    }
    let mut edits: Vec<(Span, String)> = Vec::new();
    // A new row goes to this byte, and is written like that old line.
    let above = |index| (source.row_at(start(index)).start, Some(index));
    let top = (0..old.spans.len()).min_by_key(|&index| start(index));
    let (mut at, mut like) = top.map_or((source.text.len(), None), above);
    let lines = Vec::from_iter(program.lines().iter().zip(matches.iter().copied()));
    for (count, part) in lines
        .chunk_by(|a, b| a.0.number() < b.0.number())
        .enumerate()
    {
        (at, like) = part.iter().find_map(|it| it.1).map_or((at, like), above);
        let is_marked =
            heading::is_part_above(at, source) && edits.last().is_none_or(|it| it.0.start != at);
        if count > 0 && care.contains(&Care::PartComments) && !is_marked {
            edits.push((at..at, [heading::PART, end].concat()));
        }
        for &(line, found) in part {
            let Some(index) = found else {
                let indent = like.map_or("", |like| indent(old, start(like)));
                edits.push((at..at, [indent, &spelled(line, like, old), end].concat()));
                continue;
            };
            let rows = &old.spans[index].rows;
            (at, like) = (
                source.next_row_start(rows[rows.len() - 1].start),
                Some(index),
            );
            let row = source.row_at(rows[0].start);
            let is_guessed = || exact_line(&source.text[row.clone()], model).as_ref() != Some(line);
            if old.program.lines()[index] != *line
                || (care.contains(&Care::Respell) && is_guessed())
            {
                let (new, after) = (spelled(line, like, old), &source.text[rows[0].end..row.end]);
                edits.push(match is_comment(after) || after.trim().is_empty() {
                    true => (
                        rows[0].start..row.end,
                        with_comment(&new, after, end, model, is_exact),
                    ),
                    false => (rows[0].clone(), new),
                });
                edits.extend(rows[1..].iter().map(|row| removal(row, old)));
            }
        }
    }
    let kept: HashSet<usize> = matches.into_iter().flatten().collect();
    for index in (0..old.spans.len()).filter(|index| !kept.contains(index)) {
        edits.extend(old.spans[index].rows.iter().map(|row| removal(row, old)));
    }
    edits.extend(hidden(old, program, care).map(|at| (at..at, "' ".to_owned())));
    edits.sort_by_key(|(span, _)| (span.start, span.end));
    let heading = (is_exact && !has_heading).then(|| heading::exact(model) + end);
    let (mut edited, mut done) = (heading.unwrap_or_default(), 0);
    for (span, new) in edits {
        edited.extend([&source.text[done..span.start.max(done)], &new]);
        done = span.end.max(done);
    }
    edited + &source.text[done..]
}

/// For each new line, the index of the old one that it takes the place of.
fn matches(old: &[Line], new: &[Line]) -> Vec<Option<usize>> {
    // What is alike at either end comes first, since an edit can join two parts or make one.
    let start = old.iter().zip(new).take_while(|(a, b)| a == b).count();
    let ends = old[start..].iter().rev().zip(new[start..].iter().rev());
    let end = ends.take_while(|(a, b)| a == b).count();
    let indexes: HashMap<_, _> = keys(&old[start..old.len() - end]).zip(start..).collect();
    let middle = keys(&new[start..new.len() - end]).map(|key| indexes.get(&key).copied());
    let last = (old.len() - end..old.len()).map(Some);
    (0..start).map(Some).chain(middle).chain(last).collect()
}

/// Each line's part and number.
fn keys(lines: &[Line]) -> impl Iterator<Item = (usize, LineNumber)> {
    let parts = lines.chunk_by(|last, next| last.number() < next.number());
    (0..)
        .zip(parts)
        .flat_map(|(part, lines)| lines.iter().map(move |it| (part, it.number())))
}

/// Where each row starts that could be a line, is none, and is to become a comment.
fn hidden(old: &Listing, program: &Program, care: &[Care]) -> impl Iterator<Item = usize> {
    let numbers: HashSet<_> = program.lines().iter().map(Line::number).collect();
    let row_start = |line: &LineSpans| old.source.row_at(line.number.start).start;
    let lines: HashSet<_> = old.spans.iter().map(row_start).collect();
    let hides = care.contains(&Care::HideReplaced) || care.contains(&Care::HideUnused);
    let others = old
        .source
        .rows()
        .filter(move |row| hides && !lines.contains(&row.start));
    others.filter_map(move |row| {
        let text = &old.source.text[row.clone()];
        let plain = || read_rows(text, &old.model).program.lines().first().cloned();
        let kind = match numbers.contains(&exact_line(text, &old.model).or_else(plain)?.number()) {
            true => Care::HideReplaced,
            false => Care::HideUnused,
        };
        care.contains(&kind).then_some(row.start)
    })
}

fn indent(old: &Listing, code_start: usize) -> &str {
    let before = &old.source.text[old.source.row_at(code_start).start..code_start];
    &before[..before.len() - before.trim_start().len()]
}

/// The line, with whatever parts the number from the statements in the old line `like`.
fn spelled(line: &Line, like: Option<usize>, old: &Listing) -> String {
    let text = line.to_text(old.model.dialect);
    let separator = like.and_then(|index| {
        let spans = &old.spans[index];
        old.source
            .text
            .get(spans.number.end..spans.tokens.first()?.start)
    });
    let is_usual = |it: &&str| !it.is_empty() && it.chars().all(|it| " \t:".contains(it));
    let number = line.number().to_string();
    match (
        text[number.len()..].strip_prefix(' '),
        separator.filter(is_usual),
    ) {
        (Some(statements), Some(separator)) => number + separator + statements,
        _ => text,
    }
}

/// Takes out the program in a row, and the row too if it holds nothing else.
fn removal(code: &Span, old: &Listing) -> (Span, String) {
    let (text, row) = (&old.source.text, old.source.row_at(code.start));
    let after = text[code.end..row.end].trim_start();
    if after.is_empty() && text[row.start..code.start].trim().is_empty() {
        return (
            row.start..old.source.next_row_start(code.start),
            String::new(),
        );
    }
    // A note that was in the margin becomes a comment.
    let is_note = !after.is_empty() && !is_comment(after) && !after.starts_with(char::is_numeric);
    let mark = if is_note { "' " } else { "" };
    (code.start..row.end - after.len(), mark.into())
}
