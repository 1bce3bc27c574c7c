//! What is on the paper strip beside the machine.

use pc1211_lcd::COLUMNS;

/// How wide the paper is.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Roll {
    /// For the display's 24 columns and the printer's 16. Teletype rows are squeezed to fit.
    #[default]
    Narrow,
    /// For a teletype's 72 columns. The machine is drawn smaller to make room.
    Wide,
}

/// The part of the strip that is in view. The caller keeps the rest, and the scroll position.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Paper {
    rows: Vec<Row>,
    above: usize,
    below: usize,
}

impl Paper {
    /// The rows in view, oldest first, and for the scroll bar how many lie above and below them.
    /// Of more rows than fit, the last show.
    pub fn new(rows: impl IntoIterator<Item = Row>, above: usize, below: usize) -> Paper {
        Paper {
            rows: rows.into_iter().collect(),
            above,
            below,
        }
    }

    /// The rows in view, oldest first.
    pub fn rows(&self) -> &[Row] {
        &self.rows
    }

    /// How many rows lie above those in view.
    pub fn above(&self) -> usize {
        self.above
    }

    /// How many rows lie below them.
    pub fn below(&self) -> usize {
        self.below
    }
}

/// One row of the strip. All are equally high.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Row {
    /// How it is set.
    pub ink: Ink,
    /// What it says. Text beyond the ink's columns is not shown: see [`Ink::rows`].
    pub text: String,
}

/// The kinds of row.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Ink {
    /// Something the display showed: 24 columns.
    Display,
    /// A teletype line: 72 columns.
    Teletype,
    /// A line from the printer, in its dots: 16 columns.
    Printer,
    /// A remark, such as an assembled number: 32 columns, in blue.
    Note,
    /// A note that something is right, on green.
    Pass,
    /// A note that something is wrong, on red.
    Fail,
}

impl Ink {
    /// Breaks a line of any length into rows: a note at blanks, the others at the last column.
    pub fn rows(self, line: &str) -> Vec<Row> {
        let columns = self.columns();
        let keeps_words = matches!(self, Ink::Note | Ink::Pass | Ink::Fail);
        let row = |text: &str| Row {
            ink: self,
            text: text.to_owned(),
        };
        let mut rows = Vec::new();
        let mut rest = line.trim_end();
        while let Some((full, next)) = rest.char_indices().nth(columns) {
            let blank = rest[..full + next.len_utf8()]
                .rfind(' ')
                .filter(|_| keeps_words);
            let (end, resume) = blank.map_or((full, full), |blank| (blank, blank + 1));
            rows.push(row(&rest[..end]));
            rest = &rest[resume..];
        }
        rows.push(row(rest));
        rows
    }

    /// The characters in a row.
    pub fn columns(self) -> usize {
        match self {
            Ink::Display => COLUMNS,
            Ink::Teletype => 72,
            Ink::Printer => 16,
            Ink::Note | Ink::Pass | Ink::Fail => 32,
        }
    }
}
