//! The plain reading: each row is a line, a comment or a title, and means what it says.

pub(crate) mod assemble;
pub(crate) mod heading;
mod line;
pub(crate) mod marks;
pub(crate) mod model;
pub(crate) mod order;
mod row;
mod size_limit;
mod syntax;
pub(crate) mod warnings;
mod wording;

use pc1211_basic::{Dialect, Line, Model};

use crate::doubt::Doubt;
use crate::listing::Listing;
use crate::note::Error;
use crate::options::{Marks, Order};
use crate::scan::Scanner;
use crate::text::{SourceText, Span};
pub(crate) use line::{TextLine, TextListing};
pub(crate) use row::{Head, Row, Separator};
pub(crate) use size_limit::SizeLimit;
pub(crate) use syntax::{
    Syntax, invites_more, is_sound, starts_like_statement, statement_names, syntax,
};
pub(crate) use wording::Wording;

/// Reads text that is being typed: a row to a line, for exactly this model, with no guess about
/// layout. A row that cannot be read is named in [`Listing::left_out`], and costs no other row.
///
/// ```
/// let text = "10 PRINT \"IT'S\"\n20 END";
/// let listing = pc1211_listing::read_rows(text, &Default::default());
/// assert_eq!(listing.program.lines()[0].number(), 20);
/// assert_eq!(listing.left_out[0].place.as_ref().unwrap().row, 1);
/// ```
pub fn read_rows(text: &str, model: &Model) -> Listing {
    let source = SourceText::new(text.to_owned());
    let is_exact = heading::model(&source).is_some();
    let (mut found, mut left_out) = (TextListing::default(), Vec::new());
    for (row, is_title) in rows(&source, is_exact.then_some(model.dialect)) {
        match row.line(is_exact) {
            _ if is_title => found.add_title(&row),
            // This comes before the ordering, so that a bad row replaces no good one.
            Ok(line) => match assemble::check(&line, model, &source) {
                Ok(_) => found.add_line(line, &row),
                Err(error) => left_out.push(error),
            },
            Err(doubt) => left_out.push(doubt.error(row.code.span(), &source)),
        }
    }
    let warning = |(doubt, span): (Doubt, _)| doubt.warning(span, &source);
    let mut notes = found.doubts.into_iter().map(warning).collect();
    let mut lines = order::arrange(found.lines, Order::Auto, is_exact, &source, &mut notes);
    if model.dialect == Dialect::Pocket && !is_exact {
        notes.extend(marks::settle(&mut lines, Marks::Auto, true, &source));
    }
    let mut listing = assemble::listing(&lines, found.name, *model, notes, source);
    listing.left_out.append(&mut left_out);
    let row = |error: &Error| error.place.as_ref().map(|place| place.row);
    listing.left_out.sort_by_key(row);
    listing
}

/// The line that some text is by itself, with no key guessed.
pub(crate) fn literal(
    span: Span,
    source: &SourceText,
    model: &Model,
    is_exact: bool,
) -> Option<Line> {
    let exact = is_exact.then_some(model.dialect);
    let row = Row::read(Scanner::default(), &source.text, span, exact);
    assemble::check(&row.line(is_exact).ok()?, model, source).ok()
}

/// The listing in a text that holds only a title, comments, and valid lines whose numbers rise.
/// Under the exact heading any lines will do.
pub(crate) fn listing(
    source: &SourceText,
    mut limit: SizeLimit,
) -> Result<Option<TextListing>, Error> {
    let exact_for = heading::model(source);
    let (mut found, is_exact) = (TextListing::default(), exact_for.is_some());
    for (count, (row, is_title)) in rows(source, exact_for.map(|it| it.dialect)).enumerate() {
        let rises = row.number() > found.lines.last().map(|last| last.head.number);
        let is_plain = |TextLine { head, code, .. }: &TextLine| match is_exact {
            true => head.is_set_off() || is_sound(code),
            false => rises && is_sound(code),
        };
        match row.line(is_exact) {
            _ if is_title && count < row::MAX_TITLE_ROWS => found.add_title(&row),
            Ok(line) if !is_title && is_plain(&line) => {
                limit.count(&row, source)?;
                found.add_line(line, &row);
            }
            _ => return Ok(None),
        }
    }
    found.exact_for = exact_for;
    Ok((is_exact || !found.lines.is_empty()).then_some(found))
}

/// The rows that hold more than a comment, each with whether it is part of the title. `exact` is
/// the dialect of a text under the exact heading.
fn rows(source: &SourceText, exact: Option<Dialect>) -> impl Iterator<Item = (Row, bool)> {
    let (text, mut is_above_lines) = (&source.text, true);
    let read = move |span| Row::read(Scanner::default(), text, span, exact);
    let rows = source.rows().map(read);
    rows.filter(|row| !row.code.is_empty()).map(move |row| {
        let next_number = || {
            let mut below = source.rows_from(source.row_index(row.span.start) + 1);
            let next = below.find_map(|span| Row::new(text, span).number());
            // An exact listing may start with a part of one line, which can hold anything.
            next.filter(|_| exact.is_none())
        };
        let is_title = is_above_lines && row.is_title(next_number);
        is_above_lines &= is_title || row.head.is_none();
        (row, is_title)
    })
}
