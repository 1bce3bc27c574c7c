//! Saves a changed program into the text that it was read from.

use std::collections::{HashMap, HashSet};

use pc1211_basic::{Line, LineNumber, Model, Program, Token};

use super::care::{Care, is_comment, read_back, row_end, with_comment, with_least};
use crate::listing::{LineSpans, Listing};
use crate::plain::{Row, heading, literal, read_rows};
use crate::text::decode::PADDING;
use crate::text::{ROW_ENDS, Span};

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
    let old = read_back(&whole_rows(old_text), Some(*model))?;
    // Places in unwrapped text are not places in the file.
    let write = |care: &[Care]| match old.source.is_derived() {
        true => old_text.to_owned() + padding,
        false => edit(old_text, &old, program, care) + padding,
    };
    // The text is opened again with no model given.
    let reads_back = |text: &str| {
        let is_right = |new: Listing| new.program == *program && new.model.dialect == model.dialect;
        read_back(text, None).is_some_and(is_right)
    };
    let text = with_least(&[Care::Parts, Care::Heading], write, reads_back);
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
    let old = read_rows(&whole_rows(old_text), model);
    let roomy = model.with_steps(model.steps.max(program.steps()));
    with_least(
        &[Heading, Sort, Parts, Respell, HideReplaced, HideUnused],
        |care| edit(old_text, &old, program, care),
        |text| read_rows(text, roomy.as_ref().unwrap_or(model)).program == *program,
    )
}

/// The text with no byte-order mark, and with an end to its last row.
fn whole_rows(text: &str) -> String {
    let rows = text.trim_start_matches('\u{feff}');
    let is_ended = rows.is_empty() || rows.ends_with(ROW_ENDS);
    rows.to_owned() + if is_ended { "" } else { row_end(rows) }
}

/// `old` is read from the [`whole_rows`] of the text.
fn edit(text: &str, old: &Listing, program: &Program, care: &[Care]) -> String {
    let mut edits = edits(old, program, care);
    edits.extend(hidden(old, program, care).map(|at| (at..at, "' ".to_owned())));
    edits.sort_by_key(|(span, _)| (span.start, span.end));
    let (rows, unmarked) = (&old.source.text, text.trim_start_matches('\u{feff}'));
    let (mut edited, mut done) = (text[..text.len() - unmarked.len()].to_owned(), 0);
    if care.contains(&Care::Heading) && heading::model(&old.source).is_none() {
        edited.extend([&heading::exact(&old.model), row_end(rows)]);
    }
    for (span, new) in edits {
        edited.extend([&rows[done..span.start.max(done)], &new]);
        done = span.end.max(done);
    }
    edited += &rows[done..];
    let added_end = rows.get(unmarked.len()..).unwrap_or_default();
    edited.strip_suffix(added_end).unwrap_or(&edited).to_owned()
}

/// New text for some bytes of the old.
fn edits(old: &Listing, program: &Program, care: &[Care]) -> Vec<(Span, String)> {
    let (source, model, end) = (&old.source, &old.model, row_end(&old.source.text));
    let is_exact = heading::model(source).is_some() || care.contains(&Care::Heading);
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
    let parts = lines.chunk_by(|last, next| last.0.number() < next.0.number());
    for (count, part) in parts.enumerate() {
        (at, like) = part.iter().find_map(|it| it.1).map_or((at, like), above);
        let is_first_here = edits.last().is_none_or(|it| it.0.start != at);
        let is_marked = is_first_here && heading::is_part_above(at, source);
        if count > 0 && care.contains(&Care::Parts) && !is_marked {
            edits.push((at..at, [heading::PART, end].concat()));
        }
        for &(line, found) in part {
            like = found.or(like);
            let (indent, new) = spelled(line, like.map(|index| &old.spans[index]), old);
            let Some(index) = found else {
                edits.push((at..at, [indent, &new, end].concat()));
                continue;
            };
            let (rows, row) = (&old.spans[index].rows, source.row_at(start(index)));
            at = source.next_row_start(rows[rows.len() - 1].start);
            // A faulty line such as `4*5` is a title if it comes first.
            let is_in_doubt = || {
                literal(row.clone(), source, model, true).as_ref() != Some(line)
                    || Row::new(&source.text, row.clone()).is_heading()
            };
            let is_changed = old.program.lines()[index] != *line;
            if is_changed || (care.contains(&Care::Respell) && is_in_doubt()) {
                let after = &source.text[rows[0].end..row.end];
                // What else follows is a note or another column.
                let is_own = is_comment(after) || after.trim().is_empty();
                let comment = if is_own { after } else { "" };
                let new = with_comment(&new, comment, end, model, is_exact);
                edits.push((start(index)..rows[0].end + comment.len(), new));
                edits.extend(rows[1..].iter().map(|row| removal(row, old)));
            }
        }
    }
    let kept: HashSet<usize> = matches.into_iter().flatten().collect();
    for index in (0..old.spans.len()).filter(|index| !kept.contains(index)) {
        edits.extend(old.spans[index].rows.iter().map(|row| removal(row, old)));
    }
    edits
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
    let parts = (0..).zip(parts);
    parts.flat_map(|(part, lines)| lines.iter().map(move |line| (part, line.number())))
}

/// Where each row starts that could be a line, is none, and is to become a comment.
fn hidden(old: &Listing, program: &Program, care: &[Care]) -> impl Iterator<Item = usize> {
    let numbers: HashSet<_> = program.lines().iter().map(Line::number).collect();
    let row_start = |line: &LineSpans| old.source.row_at(line.number.start).start;
    let lines: HashSet<_> = old.spans.iter().map(row_start).collect();
    let hides = care.contains(&Care::HideReplaced) || care.contains(&Care::HideUnused);
    let is_other = move |row: &Span| hides && !lines.contains(&row.start);
    old.source.rows().filter(is_other).filter_map(move |row| {
        let read = |is_exact| literal(row.clone(), &old.source, &old.model, is_exact);
        let kind = match numbers.contains(&read(false).or_else(|| read(true))?.number()) {
            true => Care::HideReplaced,
            false => Care::HideUnused,
        };
        care.contains(&kind).then_some(row.start)
    })
}

/// The indent of an old line, and the new line with what parts that one's number from the rest.
fn spelled<'a>(line: &Line, like: Option<&LineSpans>, old: &'a Listing) -> (&'a str, String) {
    let (text, mut new) = (&old.source.text, line.to_text(old.model.dialect));
    let Some(LineSpans { number, tokens, .. }) = like else {
        return ("", new);
    };
    let before = &text[old.source.row_at(number.start).start..number.start];
    let separator = tokens.first().and_then(|it| text.get(number.end..it.start));
    let is_usual = |it: &&str| !it.is_empty() && it.chars().all(|it| " \t:".contains(it));
    if let Some(separator) = separator.filter(is_usual)
        && line.tokens().first() != Some(&Token::COLON)
    {
        new = new.replacen(' ', separator, 1);
    }
    (&before[..before.len() - before.trim_start().len()], new)
}

/// Takes out the program in a row, and the row too if it holds nothing else.
fn removal(code: &Span, old: &Listing) -> (Span, String) {
    let (text, row) = (&old.source.text, old.source.row_at(code.start));
    let after = text[code.end..row.end].trim_start();
    if after.is_empty() && text[row.start..code.start].trim().is_empty() {
        let next = old.source.next_row_start(code.start);
        return (row.start..next, String::new());
    }
    // A note that was in the margin becomes a comment.
    let is_note = !after.is_empty() && !is_comment(after) && !after.starts_with(char::is_numeric);
    let mark = if is_note { "' " } else { "" };
    (code.start..row.end - after.len(), mark.into())
}
