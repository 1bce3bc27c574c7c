//! The teletype's carriage: zones, tabs and wrapping at 72 columns.

use std::collections::VecDeque;
use std::mem;

use crate::output::{Field, Layout};
use crate::{Output, Text, Value};

const MARGIN: usize = 72;
const ZONE: usize = 15;

#[derive(Clone, Default)]
pub(crate) struct Teletype {
    line: Vec<Field>,
    column: usize,
    finished: VecDeque<Output>,
}

impl Teletype {
    /// An item that does not fit in what is left of the line starts a new one.
    pub fn put(&mut self, field: Field) {
        let characters: Vec<char> = field.text.chars().collect();
        for piece in characters.chunks(MARGIN) {
            if self.column + piece.len() > MARGIN {
                self.new_line();
            }
            self.column += piece.len();
            self.line.push(Field {
                text: piece.iter().collect(),
                value: field.value,
            });
        }
    }

    pub fn next_zone(&mut self) {
        match (self.column / ZONE + 1) * ZONE {
            next if next < MARGIN => self.space_to(next),
            _ => self.new_line(),
        }
    }

    /// Moves to a column counted from 1, on the next line if it has been passed.
    pub fn tab(&mut self, column: i64) {
        let column = (column.max(1) - 1) as usize % MARGIN;
        if column < self.column {
            self.new_line();
        }
        self.space_to(column);
    }

    fn space_to(&mut self, column: usize) {
        let text = " ".repeat(column - self.column);
        self.put(Field {
            text,
            value: Value::Text(Text::new(&[])),
        });
    }

    pub fn new_line(&mut self) {
        self.column = 0;
        self.finished.push_back(Output {
            layout: Layout::Typed,
            fields: mem::take(&mut self.line),
        });
    }

    /// Ends a line that has been begun, and gives its text.
    pub fn flush(&mut self) -> String {
        let begun: String = self.line.iter().map(|field| field.text.as_str()).collect();
        if !begun.is_empty() {
            self.new_line();
        }
        begun
    }

    pub fn take_line(&mut self) -> Option<Output> {
        self.finished.pop_front()
    }
}
