//! Finds the listings in a text, and leaves out no row that might belong to one without a word.

use pc1211_basic::Model;

use crate::code::Code;
use crate::note::excerpt;
use crate::row::{Head, LONGEST_LINE, Row, Syntax, Wording, starts_like_statement, syntax};
use crate::source::{Source, Span};
use crate::typography::BRACKETED;
use crate::wrap::{Role, Setting, is_furniture, is_keystrokes, joined};
use crate::{Error, Note};

/// The most rows that one line is wrapped over, and so the furthest that the next can be.
const MOST_ROWS: usize = 24;

const COMMENT_IT: &str =
    "give it a line number if it is program, or put `'` before it if it is not";

/// A line as the text has it.
#[derive(Clone)]
pub(crate) struct Draft {
    pub head: Head,
    pub code: Code,
    /// The characters in all its rows, and in the last.
    pub width: usize,
    pub last_width: usize,
    /// The rows that were joined to its first.
    pub rest: Vec<Span>,
}

impl Draft {
    pub fn new(row: &Code, head: &Head) -> Draft {
        let width = row.0.len();
        Draft {
            head: head.clone(),
            code: row.tail(head.body),
            width,
            last_width: width,
            rest: Vec::new(),
        }
    }

    /// The source from its number to the end of its last row.
    pub fn span(&self) -> Span {
        self.head.source.start
            ..self
                .code
                .0
                .last()
                .map_or(self.head.source.end, |last| last.source.end)
    }
}

/// One listing.
#[derive(Default)]
pub(crate) struct Found {
    pub lines: Vec<Draft>,
    pub name: Option<String>,
    /// The model that its heading names.
    pub written_for: Option<Model>,
    /// Whether a comment shows how it writes the keys Exp, π and √.
    pub marked: bool,
    pub doubts: Vec<(Doubt, Span)>,
}

/// A row of which the user must be told.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Doubt {
    Skipped,
    BareNumber,
    MayBeRest,
    NumberOrRest,
    QuotedComment,
}

impl Doubt {
    pub fn report(self, span: Span, source: &Source) -> Result<Note, Error> {
        let text = excerpt(source.text[span.clone()].trim());
        let place = source.place(span);
        let (message, help) = match self {
            Doubt::Skipped => (
                format!("`{text}` is not taken as part of the listing"),
                COMMENT_IT,
            ),
            Doubt::BareNumber => (
                format!("`{text}` is a number with no statement, and is left out"),
                "if it ends the line above, put it on that row",
            ),
            Doubt::MayBeRest => (
                format!("`{text}` is read as a line, but may be the rest of the one above"),
                "if the page wrapped that line, put it on one row",
            ),
            Doubt::QuotedComment => (
                "the text from `'` on is a comment, not a string".to_owned(),
                "a string stands between `\"` signs",
            ),
            Doubt::NumberOrRest => {
                let message =
                    format!("`{text}` may be a line number or the rest of the line above");
                return Err(Error::new(message)
                    .help("put it on the row above, or take it out")
                    .at(place));
            }
        };
        Ok(Note::warning(message, place).help(help))
    }
}

/// A row that is not blank, and what is known of it without parsing its neighbours.
struct Entry {
    span: Span,
    follows_blank: bool,
    /// Its number, if it starts like a line.
    line_number: Option<u32>,
}

pub(crate) fn listings(source: &Source) -> Vec<Found> {
    let mut finder = Finder::new(source);
    finder.run(is_sure_line);
    if finder.found.is_empty() {
        finder.run(is_possible_line);
    }
    let mut found = finder.found;
    let is_article = found.len() > 1 || finder.has_text_below;
    if is_article {
        found = found
            .into_iter()
            .flat_map(|listing| split_at_restarts(listing, source))
            .collect();
    }
    for listing in &mut found {
        listing.marked = finder.marked;
    }
    found
}

fn is_sure_line(row: &Row) -> bool {
    let body = row.body();
    row.head.is_some() && starts_like_statement(&body) && {
        let wording = Wording::of(&body);
        let has_more_than_label = body.get(0) != Some('"') || syntax(&body) == Syntax::Sound;
        !wording.is_prose() && (has_more_than_label || !wording.is_wordy())
    }
}

/// A file may hold nothing but faulty lines, and `check` is there to explain them.
fn is_possible_line(row: &Row) -> bool {
    let body = row.body();
    let is_set_off = row.head.as_ref().is_some_and(Head::is_set_off);
    let has_letters = body.characters().any(char::is_alphabetic);
    is_set_off && has_letters && !is_keystrokes(&body) && !Wording::of(&body).is_sentence(&body)
}

struct Finder<'a> {
    source: &'a Source,
    entries: Vec<Entry>,
    marked: bool,
    found: Vec<Found>,
    has_text_below: bool,
}

impl<'a> Finder<'a> {
    fn new(source: &'a Source) -> Finder<'a> {
        let (mut entries, mut follows_blank, mut marked) = (Vec::new(), true, false);
        for span in source.rows() {
            let row = Row::new(&source.text, span.clone(), false);
            if row.code.0.is_empty() {
                let comment = source.text[span].to_ascii_uppercase();
                marked |= BRACKETED.iter().any(|(mark, _)| comment.contains(mark));
                follows_blank |= comment.trim().is_empty();
            } else {
                let line_number = row
                    .head
                    .as_ref()
                    .map(|head| head.number)
                    .filter(|_| is_sure_line(&row));
                entries.push(Entry {
                    span,
                    follows_blank,
                    line_number,
                });
                follows_blank = false;
            }
        }
        Finder {
            source,
            entries,
            marked,
            found: Vec::new(),
            has_text_below: false,
        }
    }

    fn row(&self, index: usize) -> Row {
        Row::new(&self.source.text, self.entries[index].span.clone(), false)
    }

    fn run(&mut self, starts_listing: fn(&Row) -> bool) {
        let mut text_start = 0;
        while let Some(sure) =
            (text_start..self.entries.len()).find(|&at| starts_listing(&self.row(at)))
        {
            let start = self.first_line(text_start, sure);
            let goes_on = self.goes_on(text_start, start);
            let mut listing = match self.found.pop_if(|_| goes_on) {
                Some(listing) => listing,
                None => {
                    self.note_text_below(text_start..start);
                    Found::default()
                }
            };
            self.note_text_above(&mut listing, text_start..start);
            text_start = self.read_lines(&mut listing, start, sure);
            self.found.push(listing);
        }
        self.has_text_below = text_start < self.entries.len();
        self.note_text_below(text_start..self.entries.len());
    }

    /// Faulty lines may stand above the first sure one, and so may a title with a number.
    fn first_line(&self, limit: usize, sure: usize) -> usize {
        let mut first = sure;
        let mut next_number = self.row(sure).head.map_or(0, |head| head.number);
        for index in (limit..sure).rev() {
            let row = self.row(index);
            let Some(head) = row
                .head
                .as_ref()
                .filter(|head| head.is_set_off() && head.number < next_number)
            else {
                break;
            };
            let (body, is_adjacent) = (row.body(), !self.entries[index + 1].follows_blank);
            let wording = Wording::of(&body);
            let is_title = wording.is_sentence(&body) || (!is_adjacent && wording.is_phrase());
            if body.0.is_empty()
                || is_keystrokes(&body)
                || (is_title && syntax(&body) != Syntax::Sound)
            {
                break;
            }
            (first, next_number) = (index, head.number);
        }
        first
    }

    /// Whether the text before `start` only interrupts the last listing, as a page's heading does.
    fn goes_on(&self, text_start: usize, start: usize) -> bool {
        let Some(last) = self.found.last().and_then(|listing| listing.lines.last()) else {
            return false;
        };
        let (last, next) = (
            last.head.number,
            self.row(start).head.map_or(0, |head| head.number),
        );
        let is_caption = |index| {
            let row = self.row(index);
            !row.is_fence()
                && row.program_name().is_none()
                && !row.code.text().ends_with(['.', ':'])
        };
        let is_short = start - text_start <= 2 && (text_start..start).all(is_caption);
        last < next && (next - last <= 10 || is_short)
    }

    /// Reads lines from `start` to the first row of text, and gives that row's index.
    fn read_lines(&self, listing: &mut Found, start: usize, sure: usize) -> usize {
        let mut page_width = 0;
        for index in start..self.entries.len() {
            let (mut row, span) = (self.row(index), self.entries[index].span.clone());
            let role = match listing.lines.last() {
                Some(_) if row.is_fence() || row.program_name().is_some() => Role::Text,
                Some(above) if index > sure => self.setting(above, index, page_width).role(&row),
                _ => Role::Line,
            };
            let doubt = match role {
                Role::Text => return index,
                Role::DoubtfulLine => Some(Doubt::MayBeRest),
                Role::BareNumber => Some(Doubt::BareNumber),
                Role::DoubtfulNumber => Some(Doubt::NumberOrRest),
                Role::Line | Role::Rest => row.comment_looks_quoted.then_some(Doubt::QuotedComment),
            };
            listing
                .doubts
                .extend(doubt.map(|doubt| (doubt, span.clone())));
            match (role, &row.head, listing.lines.last_mut()) {
                (Role::Line | Role::DoubtfulLine, Some(head), _) => {
                    listing.lines.push(Draft::new(&row.code, head))
                }
                (Role::Rest, _, Some(above)) => {
                    row = Row::new(&self.source.text, span, above.ends_in_string());
                    self.join(above, &row, page_width);
                }
                _ => {}
            }
            page_width = page_width.max(row.code.0.len());
        }
        self.entries.len()
    }

    fn setting<'b>(&self, above: &'b Draft, index: usize, page_width: usize) -> Setting<'b> {
        let below = self.entries[index + 1..].iter().take(MOST_ROWS);
        // Blank rows may part every row from the next, but else they end the search.
        let near = below
            .enumerate()
            .take_while(|(nth, next)| *nth == 0 || !next.follows_blank);
        let mut numbers = near.filter_map(|(_, next)| next.line_number);
        let is_adjacent = !self.entries[index].follows_blank;
        Setting {
            above,
            is_adjacent,
            next_number: numbers.next(),
            page_width,
        }
    }

    fn join(&self, line: &mut Draft, row: &Row, page_width: usize) {
        line.width += row.code.0.len();
        line.rest.push(row.span.clone());
        if line.rest.len() >= MOST_ROWS || line.width > LONGEST_LINE {
            // The line will be refused, so there is no need to parse it again and again.
            line.code.0.clear();
            line.width = line.width.max(LONGEST_LINE + 1);
            return;
        }
        // A page breaks text at a blank, unless it cuts every row at the same column.
        let after = &self.source.text[line.span().end..];
        let is_cut =
            line.last_width == page_width && [16, 24, 32, 40, 64, 72, 80].contains(&page_width);
        let with_blank = match line.ends_in_text() {
            true => after.starts_with(' ') || !is_cut,
            false => {
                syntax(&joined(&line.code, &row.code, true))
                    > syntax(&joined(&line.code, &row.code, false))
            }
        };
        line.code = joined(&line.code, &row.code, with_blank);
        line.last_width = row.code.0.len();
    }

    fn note_text_above(&self, listing: &mut Found, text: Span) {
        let is_inside = !listing.lines.is_empty();
        let is_first = self.found.is_empty();
        for index in text.clone() {
            let row = self.row(index);
            let is_next_above = index + 1 == text.end;
            if let Some(name) = row.program_name() {
                listing.name = Some(excerpt(&name));
            } else if is_inside && index == text.start && !row.is_fence() && !is_furniture(&row)
                || (is_inside || is_first) && might_be_program(&row)
                || is_next_above
                    && (hides_line(&row) || (is_first && is_below(&row, self.row(text.end).head)))
            {
                listing.doubts.push((Doubt::Skipped, row.span));
            }
        }
    }

    fn note_text_below(&mut self, text: Span) {
        let Some(last) = self.found.last().and_then(|listing| listing.lines.last()) else {
            return;
        };
        let doubts: Vec<_> = text
            .clone()
            .filter_map(|index| {
                let row = self.row(index);
                let may_be_rest =
                    index == text.start && !row.is_fence() && !is_furniture(&row) && {
                        let setting = self.setting(last, index, 0);
                        let is_prose = Wording::of(&row.code).is_prose();
                        let is_next = row.head.as_ref().is_some_and(|head| {
                            head.is_set_off() && head.number > last.head.number
                        });
                        setting.is_adjacent
                            && (!is_prose || is_next || syntax(&last.code) != Syntax::Sound)
                            || setting.fits(&row) && (setting.is_adjacent || !is_prose)
                    };
                (may_be_rest || might_be_program(&row) || hides_line(&row) && index == text.start)
                    .then_some((Doubt::Skipped, row.span))
            })
            .collect();
        if let Some(listing) = self.found.last_mut() {
            listing.doubts.extend(doubts);
        }
    }
}

/// Whether a row is a sound statement, with or without a number.
fn might_be_program(row: &Row) -> bool {
    let body = row.body();
    starts_like_statement(&body)
        && !Wording::of(&body).is_prose()
        && syntax(&body) != Syntax::Faulty
}

/// Whether a row ends in a line, as `<pre>10 INPUT N` does.
fn hides_line(row: &Row) -> bool {
    let is_digit = |at| row.code.get(at).is_some_and(|digit| digit.is_ascii_digit());
    let starts = (1..row.code.0.len()).filter(|&at| is_digit(at) && !is_digit(at - 1));
    starts.take(4).any(|start| {
        let code = row.code.tail(start);
        let body = code.tail(Head::in_digits(&code).map_or(0, |head| head.body));
        starts_like_statement(&body) && !Wording::of(&body).is_prose()
    })
}

/// Whether a title's number would suit a line before the first.
fn is_below(title: &Row, first: Option<Head>) -> bool {
    let numbers = title
        .head
        .as_ref()
        .filter(|head| head.is_set_off())
        .zip(first);
    numbers.is_some_and(|(title, first)| title.number < first.number)
}

/// In an article, numbers that start again after a blank row start another listing.
fn split_at_restarts(mut listing: Found, source: &Source) -> Vec<Found> {
    let mut later = Vec::new();
    for index in (1..listing.lines.len()).rev() {
        let (last, next) = (&listing.lines[index - 1], &listing.lines[index]);
        let start = next.span().start;
        let is_apart = source.row_number(start) > source.row_number(last.span().end) + 1;
        if next.head.number <= last.head.number && is_apart {
            let first_doubt = listing
                .doubts
                .partition_point(|(_, span)| span.end <= start);
            let doubts = listing.doubts.split_off(first_doubt);
            later.push(Found {
                lines: listing.lines.split_off(index),
                doubts,
                ..Found::default()
            });
        }
    }
    later.push(listing);
    later.reverse();
    later
}
