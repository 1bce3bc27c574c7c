//! Statements as plain characters, each of which remembers where it came from.

use std::ops::Range;

use pc1211_basic::{Dialect, Lexeme, Model, Token, syntax_faults, tokenize};

use crate::plain::remark;
use crate::text::source::Span;

#[derive(Clone, Debug)]
pub(crate) struct Glyph {
    pub character: char,
    pub source: Span,
}

/// Ranges of `Code`, the spans of its lexemes included, count glyphs.
#[derive(Clone, Debug, Default)]
pub(crate) struct Code(pub Vec<Glyph>);

/// New text for some glyphs.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Edit {
    pub glyphs: Range<usize>,
    pub text: String,
}

impl Code {
    pub fn text(&self) -> String {
        self.text_of(0..self.0.len())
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

    pub fn has_odd_quotes(&self) -> bool {
        self.characters().filter(|&sign| sign == '"').count() % 2 == 1
    }

    /// The first glyph at or after `start` that fails the test.
    pub fn skip(&self, start: usize, test: impl Fn(char) -> bool) -> usize {
        start
            + self.0[start..]
                .iter()
                .take_while(|glyph| test(glyph.character))
                .count()
    }

    /// Where one or more glyphs came from.
    pub fn source(&self, glyphs: Range<usize>) -> Span {
        // A line that goes on at the top of the next column ends above its start.
        let first = &self.0[glyphs.start].source;
        first.start..self.0[glyphs.end - 1].source.end.max(first.end)
    }

    pub fn tail(&self, start: usize) -> Code {
        Code(self.0[start..].to_vec())
    }

    pub fn trim_start(&mut self) {
        self.0.drain(..self.skip(0, |character| character == ' '));
    }

    pub fn trim_end(&mut self) {
        let blanks = self
            .characters()
            .rev()
            .take_while(|&last| last == ' ')
            .count();
        self.0.truncate(self.0.len() - blanks);
    }

    /// The code after edits that do not overlap.
    pub fn edited<'a>(&self, edits: impl IntoIterator<Item = &'a Edit>) -> Code {
        let mut edits: Vec<&Edit> = edits.into_iter().collect();
        edits.sort_by_key(|edit| edit.glyphs.start);
        let mut glyphs = self.0.clone();
        for edit in edits.into_iter().rev() {
            let source = self.source(edit.glyphs.clone());
            let glyph = |character| Glyph {
                character,
                source: source.clone(),
            };
            glyphs.splice(edit.glyphs.clone(), edit.text.chars().map(glyph));
        }
        Code(glyphs)
    }

    /// Its tokens, or the first glyph that the machine lacks. In a remark, such a glyph gets a
    /// stand-in.
    pub fn lexemes(&self, dialect: Dialect) -> Result<Vec<Lexeme>, usize> {
        let text = self.text();
        let (end, mut lexemes) = match tokenize(&text, dialect) {
            Ok(lexemes) => (text.len(), lexemes),
            Err(unknown) => (
                unknown.offset,
                tokenize(&text[..unknown.offset], dialect).unwrap_or_default(),
            ),
        };
        let starts: Vec<usize> = text.char_indices().map(|(start, _)| start).collect();
        let glyph = |byte| starts.partition_point(|&start| start < byte);
        if starts.len() < text.len() {
            for lexeme in &mut lexemes {
                lexeme.span = glyph(lexeme.span.start)..glyph(lexeme.span.end);
            }
        }
        if end < text.len()
            && active(lexemes.clone())
                .pop()
                .is_none_or(|last| last.token != Token::REM)
        {
            return Err(glyph(end));
        }
        lexemes.extend((glyph(end)..self.0.len()).filter_map(|at| {
            let character = self.0[at].character;
            let token =
                remark::token(character, dialect).or_else(|| remark::stand_in(character))?;
            Some(Lexeme {
                token,
                span: at..at + 1,
            })
        }));
        Ok(lexemes)
    }

    /// The glyph after `REM`, or its end.
    pub fn remark_start(&self) -> usize {
        let last = self.active_lexemes(Dialect::Teletype).pop();
        last.filter(|last| last.token == Token::REM)
            .map_or(self.0.len(), |rem| rem.span.end)
    }

    /// The lexemes that are neither in a string nor in a remark. Opening quotes and `REM` stay.
    pub fn active_lexemes(&self, dialect: Dialect) -> Vec<Lexeme> {
        active(self.lexemes(dialect).unwrap_or_default())
    }

    /// The glyph at which each faulty statement goes wrong.
    pub fn faults(&self, model: &Model) -> Vec<usize> {
        let lexemes = match self.lexemes(model.dialect) {
            Ok(lexemes) => lexemes,
            Err(unknown) => return vec![unknown],
        };
        let glyph = |token: usize| lexemes.get(token).map_or(self.0.len(), |at| at.span.start);
        let faults = syntax_faults(&tokens(&lexemes), model);
        faults
            .iter()
            .map(|fault| glyph(fault.span().start))
            .collect()
    }

    pub fn parses(&self, model: &Model) -> bool {
        self.faults(model).is_empty()
    }
}

pub(crate) fn tokens(lexemes: &[Lexeme]) -> Vec<Token> {
    lexemes.iter().map(|lexeme| lexeme.token).collect()
}

fn active(mut lexemes: Vec<Lexeme>) -> Vec<Lexeme> {
    let (mut quoted, mut remark) = (false, false);
    lexemes.retain(|lexeme| {
        let active = !quoted && !remark;
        quoted ^= lexeme.token == Token::QUOTE;
        remark |= active && matches!(lexeme.token, Token::REM | Token::DATA);
        active
    });
    lexemes
}
