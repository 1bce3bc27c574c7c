//! The one answer to "is this a statement, a string, a remark or a comment?"

/// What a character of a line is part of.
#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) enum Zone {
    #[default]
    Statement,
    /// What follows an opening quote, with the closing one.
    String,
    /// What follows `REM` or `DATA`.
    Remark,
    /// A `'` and what follows it.
    Comment,
    /// A row that starts with neither a number nor a `'`, in which quotes show nothing.
    Prose,
}

/// Takes a line's plain characters one by one. It needs no model.
#[derive(Clone, Copy, Default)]
pub(crate) struct Scanner {
    zone: Zone,
    /// The last few characters, in capitals.
    recent: [char; 4],
    letters_in_statement: usize,
    is_quoted_in_remark: bool,
    is_in_indent: bool,
}

impl Scanner {
    /// For a row that may be prose. The signs of quoting and of Markdown count as its indent.
    pub fn for_row() -> Scanner {
        let mut scanner = Scanner::default();
        (scanner.zone, scanner.is_in_indent) = (Zone::Prose, true);
        scanner
    }

    /// The zone that the characters so far have opened.
    pub fn zone(&self) -> Zone {
        self.zone
    }

    /// Moves past a character, and gives its zone.
    pub fn read(&mut self, character: char) -> Zone {
        if self.is_in_indent && (character.is_ascii_digit() || character == '\'') {
            *self = Scanner::default();
        }
        self.is_in_indent &= " >`*|".contains(character);
        let [_, first, second, previous] = self.recent;
        self.recent = [first, second, previous, character.to_ascii_uppercase()];
        self.letters_in_statement += usize::from(character.is_alphabetic());
        let zone = self.zone;
        match (zone, self.recent) {
            (Zone::Statement, [.., '\'']) => self.zone = Zone::Comment,
            (Zone::Statement, [.., '"']) => self.zone = Zone::String,
            (Zone::Statement, [.., ':']) => self.letters_in_statement = 0,
            (Zone::Statement, [_, 'R', 'E', 'M']) => self.zone = Zone::Remark,
            // Further into a statement, these letters are a product.
            (Zone::Statement, ['D', 'A', 'T', 'A']) if self.letters_in_statement == 4 => {
                self.zone = Zone::Remark;
            }
            (Zone::String, [.., '"']) => self.zone = Zone::Statement,
            (Zone::Remark, [.., '"']) => self.is_quoted_in_remark ^= true,
            // The apostrophe of DON'T starts no comment.
            (Zone::Remark, [.., ' ', '\'']) if !self.is_quoted_in_remark => {
                self.zone = Zone::Comment;
            }
            _ => {}
        }
        match self.zone {
            Zone::Comment => Zone::Comment,
            _ => zone,
        }
    }
}
