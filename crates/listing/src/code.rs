//! Statements as plain characters, each of which remembers where it came from.

use std::ops::Range;

use pc1211_basic::{Dialect, Lexeme, Model, Token, syntax_faults, tokenize};

use crate::scan::{Scanner, Zone};
use crate::text::{Glyph, Span, stand_in, typography};

/// The most characters in a line: more than any model's steps can be spelled with.
pub(crate) const MAX_LINE_CHARS: usize = 3000;

/// Ranges of `Code`, the spans of its lexemes included, count glyphs.
#[derive(Clone, Debug, Default)]
pub(crate) struct Code(pub Vec<Glyph>);

/// New text for some glyphs.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Edit {
    pub glyphs: Range<usize>,
    pub text: String,
}

impl Edit {
    pub fn new(glyphs: Range<usize>, text: impl Into<String>) -> Edit {
        let text = text.into();
        Edit { glyphs, text }
    }
}

impl Code {
    /// A stretch of text. One that is too long for a line is cut, but stays too long.
    pub fn new(text: &str, span: Span) -> Code {
        Code(typography::plain(text, span, MAX_LINE_CHARS + 1))
    }

    pub fn len(&self) -> usize {
        self.0.len()
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn text(&self) -> String {
        self.text_of(0..self.len())
    }

    pub fn text_of(&self, glyphs: Range<usize>) -> String {
        self.0[glyphs].iter().map(|glyph| glyph.character).collect()
    }

    pub fn characters(&self) -> impl DoubleEndedIterator<Item = char> + Clone {
        self.0.iter().map(|glyph| glyph.character)
    }

    pub fn get(&self, index: usize) -> Option<char> {
        self.0.get(index).map(|glyph| glyph.character)
    }

    pub fn last(&self) -> Option<char> {
        self.characters().next_back()
    }

    /// The zone of each glyph.
    pub fn zones(&self) -> impl Iterator<Item = Zone> {
        let mut scanner = Scanner::default();
        self.characters().map(move |sign| scanner.read(sign))
    }

    /// A scanner that has read all of it.
    pub fn scanner(&self) -> Scanner {
        let mut scanner = Scanner::default();
        self.characters().for_each(|sign| _ = scanner.read(sign));
        scanner
    }

    /// Its text outside strings and remarks. Opening quotes and `REM` stay.
    pub fn statement_text(&self) -> String {
        let signs = self.characters().zip(self.zones());
        let own = signs.filter(|&(_, zone)| zone == Zone::Statement);
        own.map(|(sign, _)| sign).collect()
    }

    /// The first glyph at or after `start` that fails the test.
    pub fn skip(&self, start: usize, test: impl Fn(char) -> bool) -> usize {
        let rest = self.0[start..].iter();
        start + rest.take_while(|glyph| test(glyph.character)).count()
    }

    /// The first glyph of those just before `end` that pass the test.
    pub fn skip_back(&self, end: usize, test: impl Fn(char) -> bool) -> usize {
        let before = self.0[..end].iter().rev();
        end - before.take_while(|glyph| test(glyph.character)).count()
    }

    /// Where one or more glyphs came from.
    pub fn source(&self, glyphs: Range<usize>) -> Span {
        // A line that goes on at the top of the next column ends above its start.
        let first = &self.0[glyphs.start].source;
        first.start..self.0[glyphs.end - 1].source.end.max(first.end)
    }

    /// Where all of it came from. It must not be empty.
    pub fn span(&self) -> Span {
        self.source(0..self.len())
    }

    /// The string that opens at this glyph, in capitals and without its closing quote.
    pub fn string_at(&self, at: usize) -> Option<String> {
        let inside = || self.text_of(at..self.skip(at + 1, |sign| sign != '"'));
        (self.get(at) == Some('"')).then(|| inside().to_ascii_uppercase())
    }

    pub fn tail(&self, start: usize) -> Code {
        Code(self.0[start..].to_vec())
    }

    /// The code after edits that do not overlap.
    pub fn edited<'a>(&self, edits: impl IntoIterator<Item = &'a Edit>) -> Code {
        let mut edits: Vec<&Edit> = edits.into_iter().collect();
        edits.sort_by_key(|edit| edit.glyphs.start);
        let mut glyphs = self.0.clone();
        for edit in edits.into_iter().rev() {
            let source = self.source(edit.glyphs.clone());
            let glyph = |character| Glyph::new(character, &source);
            glyphs.splice(edit.glyphs.clone(), edit.text.chars().map(glyph));
        }
        Code(glyphs)
    }

    /// Its tokens, or the first glyph that the machine lacks. In a remark, such a glyph gets a
    /// stand-in.
    pub fn lexemes(&self, dialect: Dialect) -> Result<Vec<Lexeme>, usize> {
        let text = self.text();
        let known = |end: usize| tokenize(&text[..end], dialect).map(|lexemes| (end, lexemes));
        let read = known(text.len()).or_else(|unknown| known(unknown.offset));
        let (end, mut lexemes) = read.unwrap_or_default();
        let starts: Vec<usize> = text.char_indices().map(|(start, _)| start).collect();
        let glyph = |byte| starts.partition_point(|&start| start < byte);
        if starts.len() < text.len() {
            for lexeme in &mut lexemes {
                lexeme.span = glyph(lexeme.span.start)..glyph(lexeme.span.end);
            }
        }
        if end < text.len() && lexemes.iter().all(|it| it.token != Token::REM) {
            return Err(glyph(end));
        }
        lexemes.extend((glyph(end)..self.len()).filter_map(|at| {
            let (character, span) = (self.0[at].character, at..at + 1);
            let token = stand_in::own(character, dialect).or_else(|| stand_in::like(character))?;
            Some(Lexeme { token, span })
        }));
        Ok(lexemes)
    }

    /// The lexemes of [`Code::statement_text`], or none if it has a sign that the machine lacks.
    pub fn statement_lexemes(&self, dialect: Dialect) -> Vec<Lexeme> {
        let zones: Vec<Zone> = self.zones().collect();
        let mut lexemes = self.lexemes(dialect).unwrap_or_default();
        lexemes.retain(|lexeme| zones[lexeme.span.start] == Zone::Statement);
        lexemes
    }

    pub fn statement_tokens(&self, dialect: Dialect) -> Vec<Token> {
        tokens(&self.statement_lexemes(dialect))
    }

    /// The glyph at which each faulty statement goes wrong.
    pub fn faults(&self, model: &Model) -> Vec<usize> {
        let lexemes = match self.lexemes(model.dialect) {
            Ok(lexemes) => lexemes,
            Err(unknown) => return vec![unknown],
        };
        let glyph = |token: usize| lexemes.get(token).map_or(self.len(), |at| at.span.start);
        let faults = syntax_faults(&tokens(&lexemes), model).into_iter();
        faults.map(|fault| glyph(fault.span().start)).collect()
    }

    pub fn parses(&self, model: &Model) -> bool {
        self.faults(model).is_empty()
    }
}

pub(crate) fn tokens(lexemes: &[Lexeme]) -> Vec<Token> {
    lexemes.iter().map(|lexeme| lexeme.token).collect()
}
