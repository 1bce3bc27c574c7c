//! Text that reads back as the very program it was written from.

pub(crate) mod rewrite;

use pc1211_basic::{Dialect, Model, Program};

use crate::plain::line::{Draft, Found};
use crate::plain::row::{LineStart, MAX_LINE_CHARS, strip_comment};
use crate::plain::size_limit::SizeLimit;
use crate::text::source::SourceText;
use crate::text::typography;
use crate::{Error, NoteKind, Options, read};

/// The first row of a file in which every row is one whole line, and nothing is to be guessed.
const HEADING: (&str, &str) = ("' Exact ", " listing: the keys are [E] [PI] [SQR]");

/// Writes a program as text that [`read`] and Pocket Tools read back unchanged.
///
/// Where the bare lines would leave [`read`] anything to guess or to warn about, a comment above
/// them tells it to take them as they stand.
pub fn write(program: &Program, model: &Model) -> String {
    let lines = program.to_text(model.dialect);
    let options = Options {
        memory: Some(Model::MOST_STEPS),
        ..Options::default()
    };
    let is_clear = read(lines.as_bytes(), &options).is_ok_and(|listing| {
        listing.program == *program
            && listing.model.dialect == model.dialect
            && listing
                .notes
                .iter()
                .all(|note| note.kind == NoteKind::Model)
    });
    if is_clear {
        lines
    } else {
        format!("{}\n{lines}", heading(model))
    }
}

pub(crate) fn heading(model: &Model) -> String {
    [HEADING.0, model.name, HEADING.1].concat()
}

/// The listing under such a heading, unless the file has since been given other kinds of row.
pub(crate) fn find(source: &SourceText, mut size_limit: SizeLimit) -> Result<Option<Found>, Error> {
    let mut rows = source.rows();
    let Some(model) = rows.next().and_then(|first| model_in(&source.text[first])) else {
        return Ok(None);
    };
    let mut lines = Vec::new();
    for span in rows {
        let mut code = typography::plain(&source.text, span.clone(), MAX_LINE_CHARS + 1);
        code.trim_start();
        // The teletype has an apostrophe, and so may a faulty statement of its programs.
        if model.dialect == Dialect::Pocket || code.get(0) == Some('\'') {
            strip_comment(&mut code, false);
        }
        if !code.0.is_empty() {
            let Some(head) = LineStart::in_digits(&code).filter(LineStart::is_set_off) else {
                return Ok(None);
            };
            size_limit
                .count(&code)
                .map_err(|error| error.at(source.place(span)))?;
            lines.push(Draft::new(&code, &head));
        }
    }
    Ok(Some(Found {
        lines,
        written_for: Some(model),
        marked: [true; 3],
        ..Found::default()
    }))
}

fn model_in(heading: &str) -> Option<Model> {
    Model::named(
        heading
            .trim()
            .strip_prefix(HEADING.0)?
            .strip_suffix(HEADING.1)?,
    )
}
