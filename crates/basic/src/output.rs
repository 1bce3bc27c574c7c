//! What one `PRINT` shows, laid out for the display or the printer.

use std::fmt;

use pc1211_decimal::MaskError;
use pc1211_roms::tokens::EXPONENT_MARK;

use crate::{Decimal, Mask, Value};

const COLUMNS: usize = 24;
const HALF: usize = COLUMNS / 2;
const PAPER_COLUMNS: usize = 16;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Layout {
    /// One item: a number to the right, text to the left.
    Alone,
    /// `a;b;c`, from the left with no blanks.
    Joined,
    /// `a,b`, in 12 columns each.
    Halves,
    /// A teletype line, which is not cut to the display.
    Typed,
}

/// One item as it is written.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Field {
    pub text: String,
    pub value: Value,
}

impl Field {
    pub fn number(number: Decimal, mask: Option<Mask>, layout: Layout) -> Result<Field, MaskError> {
        let text = match (mask, layout) {
            (Some(mask), Layout::Halves) => {
                let text = mask.for_half_display().apply(number)?;
                Some(text.trim_start().to_owned())
                    .filter(|text| text.len() <= HALF)
                    .ok_or(MaskError::TooNarrow)?
            }
            (Some(mask), _) => mask.apply(number)?,
            (None, Layout::Halves) => number.half_display(),
            (None, Layout::Typed) => number.teletype(),
            (None, _) => number.to_string(),
        };
        let text = text.replace('E', EXPONENT_MARK.encode_utf8(&mut [0; 4]));
        Ok(Field {
            text,
            value: Value::Number(number),
        })
    }

    fn aligned(&self, width: usize) -> String {
        match self.value {
            Value::Number(_) => format!("{:>width$.width$}", self.text.trim_start()),
            Value::Text(_) => format!("{:<width$.width$}", self.text),
        }
    }
}

/// One display or teletype line. It prints as plain text, with trailing blanks cut.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Output {
    pub(crate) layout: Layout,
    pub(crate) fields: Vec<Field>,
}

impl Output {
    /// Its characters as the display draws them, where the exponent mark is not the letter E.
    pub fn glyphs(&self) -> String {
        match (self.layout, self.fields.as_slice()) {
            (Layout::Alone, [field]) => field.aligned(COLUMNS),
            (Layout::Halves, fields) => fields.iter().map(|field| field.aligned(HALF)).collect(),
            (Layout::Typed, _) => self.joined().collect(),
            _ => self.joined().take(COLUMNS).collect(),
        }
    }

    /// The lines that the 16-column printer makes of it.
    // Assumed: longer text wraps, and `a,b` shares one line only where both fit.
    pub fn paper(&self) -> Vec<String> {
        let fits = |field: &Field, width| field.text.trim_start().chars().count() <= width;
        let own_lines = |field: &Field| match fits(field, PAPER_COLUMNS) {
            true => vec![field.aligned(PAPER_COLUMNS)],
            false => Output::wrap(&field.text),
        };
        match (self.layout, self.fields.as_slice()) {
            (Layout::Halves, fields)
                if fields.iter().all(|field| fits(field, PAPER_COLUMNS / 2)) =>
            {
                vec![
                    fields
                        .iter()
                        .map(|field| field.aligned(PAPER_COLUMNS / 2))
                        .collect(),
                ]
            }
            (Layout::Alone | Layout::Halves, fields @ [_, ..]) => {
                fields.iter().flat_map(own_lines).collect()
            }
            _ => Output::wrap(&self.joined().collect::<String>()),
        }
    }

    /// Any text as the printer wraps it: one line at least.
    #[doc(hidden)]
    pub fn wrap(text: &str) -> Vec<String> {
        let characters: Vec<char> = text.trim_end().chars().collect();
        let mut lines: Vec<String> = characters
            .chunks(PAPER_COLUMNS)
            .map(String::from_iter)
            .collect();
        lines.resize(lines.len().max(1), String::new());
        lines
    }

    /// The numbers on it, whatever a mask hides of them.
    pub fn numbers(&self) -> impl Iterator<Item = Decimal> {
        self.fields.iter().filter_map(|field| match field.value {
            Value::Number(number) => Some(number),
            Value::Text(_) => None,
        })
    }

    /// What `AREAD` takes from it: the right item of `a,b`, otherwise the first.
    pub fn value(&self) -> Option<Value> {
        let field = if self.layout == Layout::Halves {
            self.fields.last()
        } else {
            self.fields.first()
        };
        field.map(|field| field.value)
    }

    fn joined(&self) -> impl Iterator<Item = char> {
        self.fields.iter().flat_map(|field| field.text.chars())
    }
}

/// A value alone, as the calculator shows it.
impl From<Value> for Output {
    fn from(value: Value) -> Output {
        let field = match value {
            Value::Number(number) => Field::number(number, None, Layout::Alone).ok(),
            Value::Text(text) => Some(Field {
                text: text.to_string(),
                value,
            }),
        };
        Output {
            layout: Layout::Alone,
            fields: field.into_iter().collect(),
        }
    }
}

impl fmt::Display for Output {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.pad(self.glyphs().replace(EXPONENT_MARK, "E").trim_end())
    }
}
