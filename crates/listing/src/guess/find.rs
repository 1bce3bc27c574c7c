//! Finds the listings in a text.

use std::ops::Range;

use super::join::MAX_ROWS;
use super::layout::Segment;
use super::likeness::Likeness;
use super::wrapping::{Role, Surroundings};
use crate::doubt::Doubt;
use crate::note::Error;
use crate::plain::{Row, SizeLimit, TextLine, TextListing, Wording, is_sound};
use crate::text::SourceText;

/// The usual distance from one line number to the next.
const USUAL_STEP: u32 = 10;

/// Indexes and ranges here count segments.
struct Finder<'a> {
    source: &'a SourceText,
    limit: SizeLimit,
    segments: Vec<Segment>,
    found: Vec<TextListing>,
}

pub(crate) fn listings(
    source: &SourceText,
    segments: Vec<Segment>,
    limit: SizeLimit,
) -> Result<Vec<TextListing>, Error> {
    let mut finder = Finder {
        source,
        limit,
        segments: without_comments(segments),
        found: Vec::new(),
    };
    let is_below_text = finder.find_all()?;
    let mut found = finder.found;
    for listing in &mut found {
        // Where nothing is wrapped or faulty, a full row is full by chance.
        let is_whole = |line: &TextLine| line.rows.len() == 1 && is_sound(&line.code);
        if listing.lines.iter().all(is_whole) {
            listing.doubts.retain(|(it, _)| *it != Doubt::MayBeRest);
        }
    }
    if is_below_text || found.len() > 1 {
        let parts = found.into_iter().map(|it| split_at_restarts(it, source));
        found = parts.flatten().collect();
    }
    Ok(found)
}

fn without_comments(segments: Vec<Segment>) -> Vec<Segment> {
    let (mut kept, mut follows_blank) = (Vec::new(), false);
    for mut segment in segments {
        follows_blank |= segment.follows_blank;
        if !segment.is_comment {
            segment.follows_blank = std::mem::take(&mut follows_blank);
            kept.push(segment);
        } else if let Some(above) = kept.last_mut() {
            above.doubts.extend(segment.doubts);
        }
    }
    kept
}

impl Finder<'_> {
    fn row(&self, index: usize) -> Row {
        Row::with_slips(&self.source.text, self.segments[index].span.clone())
    }

    fn number(&self, index: usize) -> Option<u32> {
        self.segments[index].head.as_ref().map(|head| head.number)
    }

    /// Also tells whether text follows the last listing.
    fn find_all(&mut self) -> Result<bool, Error> {
        // A file may hold nothing but faulty lines, and the checker is there to explain them.
        let best = self.segments.iter().map(|it| it.likeness).max();
        let wanted = Likeness::Possible.max(best.unwrap_or(Likeness::Text));
        let (mut done, end) = (0, self.segments.len());
        while let Some(sure) = (done..end).find(|&at| self.segments[at].likeness == wanted) {
            let start = self.first_line(done..sure);
            let goes_on = self.only_interrupts(done..start);
            self.pass_over(done..start, goes_on);
            let interrupted = self.found.pop_if(|_| goes_on);
            let mut listing = interrupted.unwrap_or_else(|| self.opening(done..start));
            done = self.read_lines(&mut listing, start, sure)?;
            self.found.push(listing);
        }
        self.pass_over(done..end, false);
        Ok(done < end)
    }

    /// Faulty lines may stand above the first sure one, and so may a title with a number.
    fn first_line(&self, above: Range<usize>) -> usize {
        let lines = above.clone().rev().take_while(|&index| {
            let (row, is_apart) = (self.row(index), self.segments[index + 1].follows_blank);
            let is_lower = row.head.is_some() && row.number() < self.number(index + 1);
            let wording = Wording::of(&row.body);
            let is_words = wording.is_sentence() || (is_apart && wording.is_phrase());
            let is_title = row.is_heading() || row.is_keystrokes() || is_words;
            is_lower && !row.body.is_empty() && (!is_title || is_sound(&row.body))
        });
        lines.last().unwrap_or(above.end)
    }

    /// Whether the last listing goes on below this text, as it does below a page's heading.
    fn only_interrupts(&self, text: Range<usize>) -> bool {
        let last = self.found.last().and_then(|listing| listing.lines.last());
        let numbers = self.number(text.end).zip(last);
        let is_caption =
            |row: Row| !row.is_boundary() && !matches!(row.code.last(), Some('.' | ':'));
        match numbers.map(|(next, last)| next.saturating_sub(last.head.number)) {
            None | Some(0) => false,
            Some(..=USUAL_STEP) => true,
            Some(_) => text.len() <= 2 && text.map(|index| self.row(index)).all(is_caption),
        }
    }

    /// Names what might belong to the last listing in the text below it, or inside it.
    fn pass_over(&mut self, text: Range<usize>, is_inside: bool) {
        let Some(last) = self.found.last().filter(|it| !it.lines.is_empty()) else {
            return;
        };
        let skipped = Vec::from_iter(text.clone().filter_map(|index| {
            let row = self.row(index);
            let may_carry_on = || is_inside || self.around(&last.lines, index, 0).may_lose(&row);
            let is_in_doubt = row.is_statement()
                || (index == text.start && may_carry_on())
                || (is_inside && index + 1 == text.end && row.hides_line());
            let is_frame = || row.is_boundary() || row.is_rule_or_prompt();
            (is_in_doubt && !is_frame()).then_some((Doubt::Skipped, row.span))
        }));
        if let Some(listing) = self.found.last_mut() {
            listing.doubts.extend(skipped);
        }
    }

    /// A new listing, with its name and what might belong to it in the text above.
    fn opening(&self, text: Range<usize>) -> TextListing {
        let mut listing = TextListing::default();
        for index in text.clone() {
            let row = self.row(index);
            let is_lower = row.head.is_some() && row.number() < self.number(text.end);
            let is_in_doubt = match index + 1 == text.end {
                true => row.is_statement() || row.hides_line() || (is_lower && !row.is_heading()),
                false => self.found.is_empty() && row.is_statement(),
            };
            listing.add_title(&row);
            if is_in_doubt && !row.is_boundary() && !row.is_rule_or_prompt() {
                listing.doubts.push((Doubt::Skipped, row.span));
            }
        }
        listing
    }

    /// Reads lines from `start` to the first row of text, and gives that row's index.
    fn read_lines(
        &mut self,
        listing: &mut TextListing,
        start: usize,
        sure: usize,
    ) -> Result<usize, Error> {
        let mut page_width = 0;
        for index in start..self.segments.len() {
            let row = self.row(index);
            let role = match index > sure && !listing.lines.is_empty() {
                true => self.around(&listing.lines, index, page_width).role(&row),
                false => Role::Line(None),
            };
            match (role, row.line(false), listing.lines.last_mut()) {
                (Role::Line(_), Ok(line), _) => listing.add_line(line, &row),
                (Role::Rest, _, Some(above)) => {
                    above.join(row.span.clone(), page_width, &self.source.text);
                }
                (Role::Stray(_), ..) => {}
                _ => return Ok(index),
            }
            self.limit.count(&row, self.source)?;
            page_width = page_width.max(row.code.len());
            listing.doubts.append(&mut self.segments[index].doubts);
            if let Role::Line(Some(doubt)) | Role::Stray(doubt) = role {
                listing.doubts.push((doubt, row.span));
            }
        }
        Ok(self.segments.len())
    }

    fn around<'b>(&self, lines: &'b [TextLine], index: usize, width: usize) -> Surroundings<'b> {
        let (above, last) = (&lines[lines.len() - 1], || {
            lines.iter().rev().take(MAX_ROWS)
        });
        let is_in_tens = last().all(|line| line.head.number.is_multiple_of(10));
        // Blank rows may part every row from the next, but else they end the search.
        let below = self.segments[index + 1..].iter().take(MAX_ROWS).enumerate();
        let near = below.take_while(|(nth, next)| *nth == 0 || !next.follows_blank);
        let lines = near.filter(|(_, next)| next.likeness == Likeness::Line);
        let heads = lines.filter_map(|(_, next)| next.head.as_ref()).take(3);
        // The rest of a line may look like one too, but seldom both rises and has the same style.
        let own = &above.head;
        let next = heads.min_by_key(|it| (it.number <= own.number, it.separator != own.separator));
        Surroundings {
            above,
            is_odd_number_telling: is_in_tens || last().any(|line| line.rows.len() > 1),
            is_above_sound: is_sound(&above.code),
            is_adjacent: !self.segments[index].follows_blank,
            next_number: next.map(|head| head.number),
            page_width: width,
        }
    }
}

/// In an article, numbers that start again after a blank row start another listing.
fn split_at_restarts(mut listing: TextListing, source: &SourceText) -> Vec<TextListing> {
    let mut parts = Vec::new();
    for index in (1..listing.lines.len()).rev() {
        let (last, next) = (&listing.lines[index - 1], &listing.lines[index]);
        let start = next.span().start;
        let is_apart = source.row_index(start) > source.row_index(last.span().end) + 1;
        if next.head.number <= last.head.number && is_apart {
            let first_doubt = listing.doubts.partition_point(|(_, it)| it.end <= start);
            parts.push(TextListing {
                lines: listing.lines.split_off(index),
                doubts: listing.doubts.split_off(first_doubt),
                ..TextListing::default()
            });
        }
    }
    parts.push(listing);
    parts.reverse();
    parts
}
