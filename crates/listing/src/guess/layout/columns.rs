//! Puts the rows of a page with columns into reading order.

use super::Segment;
use crate::doubt::Doubt;

/// Collects segments from the top. Those of the further columns wait until the first one ends.
#[derive(Default)]
pub(super) struct Columns {
    segments: Vec<Segment>,
    further: Vec<Column>,
    /// How many of `segments` come before the waiting columns.
    end: usize,
    /// The last line number in the first column.
    last_number: Option<u32>,
    /// Whether this listing has had its warning.
    has_warned: bool,
}

#[derive(Default)]
struct Column {
    /// Where it starts, if a wide gap sets it off.
    position: Option<usize>,
    segments: Vec<Segment>,
    numbers: Option<(u32, u32)>,
}

impl Columns {
    /// The index of the waiting column that text at this position stands in; 0 is the first column.
    pub fn at(&self, position: usize) -> usize {
        let is_reached = |column: &Column| column.position.is_some_and(|it| it <= position + 1);
        let reached = self.further.iter().rposition(is_reached);
        reached.map_or(0, |index| index + 1)
    }

    pub fn is_open(&self) -> bool {
        !self.further.is_empty()
    }

    /// Adds to the first column. Text below a listing's last row comes after the other columns.
    pub fn push_first(&mut self, segment: Segment, is_in_listing: bool) {
        self.has_warned &= is_in_listing || self.is_open();
        if let Some(number) = segment.line_number() {
            let second = self.further.first().and_then(|column| column.numbers);
            let is_next_page =
                second.is_some_and(|(first, last)| Some(first) > self.last_number && number > last);
            if is_next_page || Some(number) <= self.last_number {
                self.close();
            }
            self.last_number = Some(number);
        }
        self.segments.push(segment);
        if is_in_listing {
            self.end = self.segments.len();
        }
    }

    pub fn push(&mut self, index: usize, mut segment: Segment, position: Option<usize>) {
        if index > self.further.len() {
            self.further.push(Column::default());
            self.further[index - 1].position = position;
        }
        let column = &mut self.further[index - 1];
        if let Some(number) = segment.line_number() {
            if !std::mem::replace(&mut self.has_warned, true) {
                segment.doubts.push((Doubt::Column, segment.span.clone()));
            }
            column.numbers = Some((column.numbers.map_or(number, |(first, _)| first), number));
        }
        column.segments.push(segment);
    }

    fn close(&mut self) {
        let waiting = self.further.drain(..).flat_map(|column| column.segments);
        self.segments.splice(self.end..self.end, waiting);
    }

    pub fn finish(mut self) -> Vec<Segment> {
        self.close();
        self.segments
    }
}
