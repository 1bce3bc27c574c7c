//! Finds the listings in a text.

use std::ops::Range;

use crate::Error;
use crate::guess::doubt::Ambiguity;
use crate::guess::layout::Segment;
use crate::guess::wrapping::{Role, Surroundings};
use crate::note::excerpt;
use crate::plain::line::{Draft, Found, MAX_ROWS};
use crate::plain::row::{Separator, TextRow};
use crate::plain::size_limit::SizeLimit;
use crate::plain::wording::{Syntax, Wording, syntax};
use crate::text::source::{SourceText, Span};
use crate::text::typography::BRACKETED;

/// The usual distance from one line number to the next.
const USUAL_STEP: u32 = 10;

/// A row that holds more than blanks and a comment.
struct RowSummary {
    span: Span,
    follows_blank: bool,
    /// Its number and what follows that, if it is sure to look like a line.
    line: Option<(u32, Separator)>,
    ambiguities: Vec<(Ambiguity, Span)>,
}

/// Ranges here count entries.
struct Finder<'a> {
    source: &'a SourceText,
    size_limit: SizeLimit,
    entries: Vec<RowSummary>,
    found: Vec<Found>,
}

pub(crate) fn listings(
    source: &SourceText,
    segments: Vec<Segment>,
    size_limit: SizeLimit,
) -> Result<Vec<Found>, Error> {
    let (entries, marked) = summarize(segments, source);
    let mut finder = Finder {
        source,
        size_limit,
        entries,
        found: Vec::new(),
    };
    // A file may hold nothing but faulty lines, and the checker is there to explain them.
    let ends_in_text = if finder.entries.iter().any(|entry| entry.line.is_some()) {
        finder.find_all(|finder, index| finder.entries[index].line.is_some())?
    } else {
        finder.find_all(|finder, index| finder.row(index).is_possible_line())?
    };
    let mut found = finder.found;
    if ends_in_text || found.len() > 1 {
        found = found
            .into_iter()
            .flat_map(|listing| split_at_restarts(listing, source))
            .collect();
    }
    Ok(found
        .into_iter()
        .map(|listing| Found { marked, ..listing })
        .collect())
}

/// Also tells which of the three keys a comment shows the mark of.
fn summarize(segments: Vec<Segment>, source: &SourceText) -> (Vec<RowSummary>, [bool; 3]) {
    let (mut entries, mut follows_blank, mut marked) =
        (Vec::<RowSummary>::new(), false, [false; 3]);
    for segment in segments {
        follows_blank |= segment.follows_blank;
        let row = TextRow::new(&source.text, segment.span.clone(), false);
        if row.code.0.is_empty() {
            let comment = source.text[segment.span].to_ascii_uppercase();
            for (is_marked, (mark, _)) in marked.iter_mut().zip(BRACKETED) {
                *is_marked |= comment.contains(mark);
            }
            if let Some(above) = entries.last_mut() {
                above.ambiguities.extend(segment.ambiguities);
            }
        } else {
            let head = row.head.as_ref().filter(|_| row.is_sure_line());
            entries.push(RowSummary {
                span: segment.span,
                follows_blank: std::mem::take(&mut follows_blank),
                line: head.map(|head| (head.number, head.separator)),
                ambiguities: segment.ambiguities,
            });
        }
    }
    (entries, marked)
}

impl Finder<'_> {
    fn row(&self, index: usize) -> TextRow {
        TextRow::new(&self.source.text, self.entries[index].span.clone(), false)
    }

    fn last_line(&self) -> Option<&Draft> {
        self.found.last()?.lines.last()
    }

    /// Also tells whether text follows the last listing.
    fn find_all(&mut self, is_line: fn(&Self, usize) -> bool) -> Result<bool, Error> {
        let (mut done, end) = (0, self.entries.len());
        while let Some(sure) = (done..end).find(|&index| is_line(self, index)) {
            let start = self.first_line(done..sure);
            let goes_on = self.only_interrupts(done..start);
            self.pass_over(done..start, goes_on);
            let mut listing = self
                .found
                .pop_if(|_| goes_on)
                .unwrap_or_else(|| self.opening(done..start));
            done = self.read_lines(&mut listing, start, sure)?;
            self.found.push(listing);
        }
        self.pass_over(done..end, false);
        Ok(done < end)
    }

    /// Faulty lines may stand above the first sure one, and so may a title with a number.
    fn first_line(&self, above: Range<usize>) -> usize {
        let mut next = self.row(above.end).number();
        let lines = above.clone().rev().take_while(|&index| {
            let row = self.row(index);
            let (body, is_apart) = (row.body(), self.entries[index + 1].follows_blank);
            let wording = Wording::of(&body);
            let is_title = wording.is_sentence() || (is_apart && wording.is_phrase());
            let is_lower = row.number().is_some() && row.number() < next;
            next = row.number();
            is_lower && row.has_statement_place() && (!is_title || syntax(&body) == Syntax::Sound)
        });
        lines.last().unwrap_or(above.end)
    }

    /// Whether the last listing goes on below this text, as it does below a page's heading.
    fn only_interrupts(&self, text: Range<usize>) -> bool {
        let last = self.last_line().map(|last| last.head.number);
        let step = self
            .row(text.end)
            .number()
            .zip(last)
            .map(|(next, last)| next.saturating_sub(last));
        let is_caption = |index| {
            let row = self.row(index);
            !row.is_boundary() && !row.code.text().ends_with(['.', ':'])
        };
        match step {
            None | Some(0) => false,
            Some(..=USUAL_STEP) => true,
            Some(_) => text.len() <= 2 && text.clone().all(is_caption),
        }
    }

    /// Names what might belong to the last listing in the text below it, or `inside` it.
    fn pass_over(&mut self, text: Range<usize>, inside: bool) {
        let Some(last) = self.last_line() else { return };
        let rows = text.clone().filter_map(|index| {
            let row = self.row(index);
            let may_carry_on = || inside || self.surroundings(last, index, 0).may_lose(&row);
            let is_in_doubt = row.is_statement()
                || (index == text.start && may_carry_on())
                || (inside && index + 1 == text.end && row.hides_line());
            (is_in_doubt && !row.is_boundary() && !row.is_rule_or_prompt())
                .then_some((Ambiguity::Skipped, row.span))
        });
        let rows: Vec<_> = rows.collect();
        if let Some(listing) = self.found.last_mut() {
            listing.ambiguities.extend(rows);
        }
    }

    /// A new listing, with its name and what might belong to it in the text above.
    fn opening(&self, text: Range<usize>) -> Found {
        let mut listing = Found::default();
        let first_number = self.row(text.end).number();
        for index in text.clone() {
            let row = self.row(index);
            let is_lower =
                row.number().is_some() && row.number() < first_number && !row.is_heading();
            let is_in_doubt = match index + 1 == text.end {
                true => row.is_statement() || row.hides_line() || is_lower,
                false => self.found.is_empty() && row.is_statement(),
            };
            if let Some(name) = row.program_name() {
                listing.name = Some(excerpt(&name));
            } else if is_in_doubt && !row.is_rule_or_prompt() {
                listing.ambiguities.push((Ambiguity::Skipped, row.span));
            }
        }
        listing
    }

    /// Reads lines from `start` to the first row of text, and gives that row's index.
    fn read_lines(
        &mut self,
        listing: &mut Found,
        start: usize,
        sure: usize,
    ) -> Result<usize, Error> {
        let mut page_width = 0;
        for index in start..self.entries.len() {
            let mut row = self.row(index);
            let role = match listing.lines.last() {
                Some(above) if index > sure => {
                    self.surroundings(above, index, page_width).role(&row)
                }
                _ => Role::Line(None),
            };
            let quoted = row.comment_looks_quoted.then_some(Ambiguity::QuotedComment);
            let ambiguity = match (role, &row.head, listing.lines.last_mut()) {
                (Role::Line(ambiguity), Some(head), _) => {
                    listing.lines.push(Draft::new(&row.code, head));
                    ambiguity.or(quoted)
                }
                (Role::Rest, _, Some(above)) => {
                    row = TextRow::new(&self.source.text, row.span, above.ends_in_string());
                    above.join(&row, page_width, &self.source.text);
                    quoted
                }
                (Role::Stray(ambiguity), ..) => Some(ambiguity),
                _ => return Ok(index),
            };
            self.size_limit
                .count(&row.code)
                .map_err(|error| error.at(self.source.place(row.span.clone())))?;
            page_width = page_width.max(row.code.0.len());
            listing
                .ambiguities
                .append(&mut self.entries[index].ambiguities);
            listing
                .ambiguities
                .extend(ambiguity.map(|ambiguity| (ambiguity, row.span)));
        }
        Ok(self.entries.len())
    }

    fn surroundings<'b>(
        &self,
        above: &'b Draft,
        index: usize,
        page_width: usize,
    ) -> Surroundings<'b> {
        // Blank rows may part every row from the next, but else they end the search.
        let below = self.entries[index + 1..].iter().take(MAX_ROWS).enumerate();
        let near = below.take_while(|(nth, next)| *nth == 0 || !next.follows_blank);
        let lines = near.filter_map(|(_, next)| next.line).take(3);
        // The rest of a line may look like one too, but seldom both rises and has the same style.
        let next = lines.min_by_key(|&(number, separator)| {
            (
                number <= above.head.number,
                separator != above.head.separator,
            )
        });
        Surroundings {
            above,
            is_adjacent: !self.entries[index].follows_blank,
            next_number: next.map(|(number, _)| number),
            page_width,
        }
    }
}

/// In an article, numbers that start again after a blank row start another listing.
fn split_at_restarts(mut listing: Found, source: &SourceText) -> Vec<Found> {
    let mut parts = Vec::new();
    for index in (1..listing.lines.len()).rev() {
        let (last, next) = (&listing.lines[index - 1], &listing.lines[index]);
        let start = next.span().start;
        let is_apart = source.row_index(start) > source.row_index(last.span().end) + 1;
        if next.head.number <= last.head.number && is_apart {
            let first_ambiguity = listing
                .ambiguities
                .partition_point(|(_, span)| span.end <= start);
            let ambiguities = listing.ambiguities.split_off(first_ambiguity);
            parts.push(Found {
                lines: listing.lines.split_off(index),
                ambiguities,
                ..Found::default()
            });
        }
    }
    parts.push(listing);
    parts.reverse();
    parts
}
