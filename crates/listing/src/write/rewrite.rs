//! Saves a changed program into the text that it was read from.

use std::collections::HashMap;

use pc1211_basic::{Line, LineNumber, Model, Program};

use crate::plain::row::TextRow;
use crate::text::source::{SourceText, Span};
use crate::write;
use crate::{Encoding, Listing, Options, read};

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
    let options = Options {
        model: Some(*model),
        encoding: Some(Encoding::Utf8),
        memory: Some(Model::MOST_STEPS),
        ..Options::default()
    };
    let (mark, old_text) = old_text.split_at(if old_text.starts_with('\u{feff}') {
        3
    } else {
        0
    });
    let old = read(old_text.as_bytes(), &options).ok()?;
    let edited = match old.program == *program {
        true => old_text.to_owned(),
        // Places in unwrapped text are not places in the file.
        false if old.source.is_derived() || !old_text.starts_with(&old.source.text) => return None,
        false => edit(old_text, &old, program, model),
    };
    // The text is opened again with no model given.
    let options = Options {
        model: None,
        encoding: None,
        ..options
    };
    let reads_back = |text: &String| {
        read(text.as_bytes(), &options)
            .is_ok_and(|new| new.program == *program && new.model.dialect == model.dialect)
    };
    // A heading settles what the new lines leave in doubt.
    let headed = write::heading(model) + row_end(old_text) + &edited;
    [edited, headed]
        .into_iter()
        .find(reads_back)
        .map(|text| mark.to_owned() + &text)
}

fn edit(text: &str, old: &Listing, program: &Program, model: &Model) -> String {
    let source = &old.source;
    let old_indexes: HashMap<_, _> = keys(&old.program).zip(0..).collect();
    let mut is_kept = vec![false; old.origins.len()];
    let mut edits: Vec<(Span, String)> = Vec::new();
    let mut above = None;
    for (key, line) in keys(program).zip(program.lines()) {
        let Some(&index) = old_indexes.get(&key) else {
            edits.push(insertion(line, above, old, model, row_end(text)));
            continue;
        };
        (is_kept[index], above) = (true, Some(index));
        if old.program.lines()[index] != *line {
            let rows = &old.origins[index].rows;
            edits.push((rows[0].clone(), spelled(line, &rows[0], source, model)));
            edits.extend(rows[1..].iter().map(|row| removal(row, source)));
        }
    }
    let deleted = old
        .origins
        .iter()
        .zip(is_kept)
        .filter(|(_, is_kept)| !is_kept);
    edits.extend(
        deleted
            .flat_map(|(origin, _)| &origin.rows)
            .map(|row| removal(row, source)),
    );
    edits.sort_by_key(|(span, _)| (span.start, span.end));
    let (mut edited, mut done) = (String::new(), 0);
    for (span, new) in edits {
        edited.extend([&text[done..span.start.max(done)], &new]);
        done = span.end.max(done);
    }
    edited + &text[done..]
}

/// Each line's part and number.
fn keys(program: &Program) -> impl Iterator<Item = (usize, LineNumber)> {
    let parts = program
        .lines()
        .chunk_by(|last, next| last.number() < next.number());
    parts
        .enumerate()
        .flat_map(|(part, lines)| lines.iter().map(move |line| (part, line.number())))
}

/// A new row below the old line with this index, or above the first.
fn insertion(
    line: &Line,
    above: Option<usize>,
    old: &Listing,
    model: &Model,
    row_end: &str,
) -> (Span, String) {
    let source = &old.source;
    let Some(rows) = old
        .origins
        .get(above.unwrap_or(0))
        .map(|origin| &origin.rows)
    else {
        let end = source.text.trim_end().len();
        return (end..end, row_end.to_owned() + &line.to_text(model.dialect));
    };
    let first_row = source.row_at(rows[0].start);
    let before = &source.text[first_row.start..rows[0].start];
    let indent = &before[..before.len() - before.trim_start().len()];
    let new = indent.to_owned() + &spelled(line, &rows[0], source, model);
    match above {
        Some(_) => {
            let end = source.row_at(rows[rows.len() - 1].start).end;
            (end..end, row_end.to_owned() + &new)
        }
        None => (first_row.start..first_row.start, new + row_end),
    }
}

/// The line, with whatever parts the number from the statements in the old row `like`.
fn spelled(line: &Line, like: &Span, source: &SourceText, model: &Model) -> String {
    let text = line.to_text(model.dialect);
    let old = TextRow::new(&source.text, like.clone(), false);
    let separator = old
        .head
        .and_then(|head| Some(head.source.end..old.code.0.get(head.body)?.source.start));
    let number = line.number().to_string();
    match (text[number.len()..].strip_prefix(' '), separator) {
        (Some(statements), Some(separator)) if !separator.is_empty() => {
            number + &source.text[separator] + statements
        }
        _ => text,
    }
}

/// Takes out the program in a row, and the row too if it holds nothing else.
fn removal(code: &Span, source: &SourceText) -> (Span, String) {
    let (text, row) = (&source.text, source.row_at(code.start));
    let after = text[code.end..row.end].trim_start();
    if after.is_empty() && text[row.start..code.start].trim().is_empty() {
        // With the row end above it, unless it is the first row.
        let before = &text[..row.start];
        let row_end = ["\r\n", "\n", "\r"]
            .into_iter()
            .find(|end| before.ends_with(end));
        let next = row.end
            + ["\r\n", "\n", "\r"]
                .into_iter()
                .find(|end| text[row.end..].starts_with(end))
                .map_or(0, str::len);
        return (
            if next > row.end {
                row.start..next
            } else {
                row.start - row_end.map_or(0, str::len)..row.end
            },
            String::new(),
        );
    }
    // A note that was in the margin becomes a comment.
    let is_note = !after.is_empty()
        && !after.starts_with(['\'', '‘', '’'])
        && !after.starts_with(char::is_numeric);
    (
        code.start..row.end - after.len(),
        if is_note { "' " } else { "" }.into(),
    )
}

fn row_end(text: &str) -> &'static str {
    match text.find(['\r', '\n']).map(|at| &text[at..]) {
        Some(rest) if rest.starts_with("\r\n") => "\r\n",
        Some(rest) if rest.starts_with('\r') => "\r",
        _ => "\n",
    }
}
