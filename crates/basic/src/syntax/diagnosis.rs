//! Says why a statement does not parse, where a word is the cause: one that the model lacks, or a
//! misspelt keyword. To the parser such a word is only letters.

use std::cmp::Reverse;

use pc1211_roms::tokens::KEYWORDS;

use crate::fault::{Cause, Span};
use crate::words::{LATER_WORDS, Spelling, is_misspelling, is_operator};
use crate::{Dialect, Fault, Token};

/// The longest keyword, `RANDOMIZE`, and one letter more.
const MAX_MISSPELLING: usize = 10;

/// A statement that does not parse.
pub(super) struct Failure<'a> {
    pub tokens: &'a [Token],
    /// Its tokens up to the `:`, with those of any `IF` that guards it.
    pub span: Span,
    pub dialect: Dialect,
    /// Whether other tokens would parse in their place.
    pub parses: &'a dyn Fn(&[Token]) -> bool,
}

impl Failure<'_> {
    /// A better fault than the parser's, or else that one.
    pub fn explain(&self, fault: Fault) -> Fault {
        use Cause::*;
        let (Expected(_) | Unexpected(_) | MissingLet | MissingTimes | DigitAfterLetter
        | NotNumber | Lacks(_)) = fault.cause
        else {
            return fault;
        };
        let spelling = Spelling::new(&self.tokens[..self.span.end]);
        let name = self.assigned_name(&spelling);
        let lacking = self.lacking_word(&spelling, &fault.span, name.as_ref());
        let misspelt = self.misspelt_keyword(&spelling, &fault.span, name.is_some());
        // The longer word wins, so that `GORO` is no `OR`, and `READ` is no `AREAD`.
        match (lacking, misspelt, name) {
            (Some((word, span)), misspelt, _)
                if misspelt
                    .as_ref()
                    .is_none_or(|(_, other)| spelling.of(other).len() <= word.len()) =>
            {
                Cause::lacks(self.dialect, word).at(span)
            }
            (_, Some((keyword, span)), _) => {
                Misspelt(spelling.of(&span).to_owned(), keyword).at(span)
            }
            (_, _, Some(name)) if name.contains(&fault.span.start) => {
                LongName(spelling.of(&name).to_owned()).at(name)
            }
            _ => self.unknown_function(&spelling, &fault).unwrap_or(fault),
        }
    }

    /// The parser takes the last letter of `FOO(` for an array.
    fn unknown_function(&self, spelling: &Spelling, fault: &Fault) -> Option<Fault> {
        let end = fault.span.start + 1;
        let is_array =
            matches!(fault.cause, Cause::Lacks(_)) && self.tokens.get(end) == Some(&Token::OPEN);
        let before = self.tokens.get(..end).filter(|_| is_array)?.iter().rev();
        let span = end - before.take_while(|it| it.letter().is_some()).count()..end;
        let name = Some(spelling.of(&span)).filter(|name| name.len() > 2)?;
        let lacking = format!("{name}(), and a product is written `{name}*(`");
        Some(Cause::lacks(self.dialect, lacking).at(span))
    }

    /// Where the statement reads as an assignment to a variable with a long name.
    fn assigned_name(&self, spelling: &Spelling) -> Option<Span> {
        let name = spelling.run_at(self.span.start);
        let starts_with_letters = spelling
            .of(&name)
            .bytes()
            .take(2)
            .filter(u8::is_ascii_alphabetic)
            .count()
            == 2;
        let is_assigned = matches!(
            self.tokens[name.end..],
            [Token::EQUALS, ..] | [Token::DOLLAR, Token::EQUALS, ..]
        );
        let is_statement = self.tokens.get(name.start)?.is_pocket_statement();
        (starts_with_letters && is_assigned && !is_statement).then_some(name)
    }

    /// The longest word of another BASIC that can have caused the fault.
    fn lacking_word(
        &self,
        spelling: &Spelling,
        fault: &Span,
        name: Option<&Span>,
    ) -> Option<(&'static str, Span)> {
        let teletype_words = KEYWORDS
            .iter()
            .filter(|keyword| self.dialect == Dialect::Pocket && !keyword.token.is_pocket());
        let words = LATER_WORDS
            .iter()
            .copied()
            .chain(teletype_words.map(|keyword| keyword.name));
        let found = self.starts(fault).flat_map(|start| {
            words
                .clone()
                .filter_map(move |word| Some((word, spelling.word_at(start, word)?)))
        });
        let causes_fault = |(word, span): &(&str, Span)| match name {
            // `WHILE A=1` and `DEF FNA=1`, but not `VALUE=1`.
            Some(name) if span.start < name.end => {
                span.start == name.start
                    && !is_operator(word)
                    && (span.end + 1 == name.end || *word == "DEF")
            }
            _ if span.start == self.span.start => !is_operator(word),
            // A short word is often there by chance.
            _ => *word != "ON" && (fault.start <= span.end || word.len() > 3),
        };
        found
            .filter(causes_fault)
            .min_by_key(|(word, _)| Reverse(word.len()))
    }

    /// The longest keyword that is one slip away from some letters, and parses in their place.
    fn misspelt_keyword(
        &self,
        spelling: &Spelling,
        fault: &Span,
        is_assignment: bool,
    ) -> Option<(Token, Span)> {
        let spans = self.starts(fault).flat_map(|start| {
            let run = spelling.run_at(start);
            (start + 2..=run.end.min(start + MAX_MISSPELLING)).map(move |end| start..end)
        });
        let keywords = KEYWORDS.iter().filter(|keyword| {
            keyword.token.is_word()
                && (self.dialect == Dialect::Teletype || keyword.token.is_pocket())
        });
        let found = spans.flat_map(|span| {
            let written = spelling.of(&span);
            let near = keywords
                .clone()
                .filter(move |keyword| is_misspelling(written, keyword.name));
            near.map(move |keyword| (keyword, span.clone()))
        });
        found
            .filter(|(keyword, span)| {
                self.is_likely(keyword.token, span, spelling.of(span), is_assignment)
            })
            .filter(|(keyword, span)| {
                let (before, after) = (self.span.start..span.start, span.end..self.span.end);
                (self.parses)(
                    &[&self.tokens[before], &[keyword.token], &self.tokens[after]].concat(),
                )
            })
            .min_by_key(|(keyword, _)| Reverse(keyword.name.len()))
            .map(|(keyword, span)| (keyword.token, span))
    }

    /// Rules out the near misses that are more often chance.
    fn is_likely(&self, keyword: Token, span: &Span, written: &str, is_assignment: bool) -> bool {
        let tokens = &self.tokens[span.clone()];
        let has_double_letter = |pair: &[u8]| pair[0] == pair[1];
        match keyword {
            // `ENDD`, but not `RETURN A`.
            _ if tokens.contains(&keyword) => {
                let letters = written.as_bytes();
                has_double_letter(letters) || has_double_letter(&letters[letters.len() - 2..])
            }
            // Anything parses after these.
            Token::REM | Token::DATA => {
                !is_assignment && written.len() > 2 && span.end < self.span.end
            }
            Token::LET => written.starts_with('L'),
            Token::TO => true,
            Token::LN | Token::FN => false,
            _ => written.len() > 2 || span.start == self.span.start,
        }
    }

    /// Where a word that caused this fault can start.
    fn starts(&self, fault: &Span) -> Span {
        self.span.start..(fault.start + 1).max(fault.end).min(self.span.end)
    }
}
