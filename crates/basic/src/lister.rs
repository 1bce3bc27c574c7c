//! Tokens to text.

use std::ops::Range;

use crate::tokenizer::{self, Context, MARKS};
use crate::{Dialect, Token};

/// Writes tokens as text that [`tokenize`](crate::tokenize) reads back
/// unchanged, with the bytes that each token takes up.
pub fn spell(tokens: &[Token], dialect: Dialect) -> (String, Vec<Range<usize>>) {
    let mut context = Context::Code;
    let mut in_code = Vec::new();
    for &token in tokens {
        in_code.push(context == Context::Code);
        context = context.after(token);
    }

    // From the right, since a token needs a blank where it would fuse with what follows.
    let mut text = String::new();
    let mut from_end = Vec::new();
    for (index, &token) in tokens.iter().enumerate().rev() {
        let word = spelling(token, in_code[index] || dialect == Dialect::Pocket);
        let previous = index.checked_sub(1).map(|index| tokens[index]);
        if let Some(&next) = tokens.get(index + 1)
            && in_code[index + 1] | token.is_word()
        {
            let joined = format!("{word}{text}");
            let read = tokenizer::code(&joined, dialect, previous).map(|(_, read)| read);
            if (in_code[index] && read != Ok(token)) || looks_better_apart(token, next, dialect) {
                text.insert(0, ' ');
            }
        }
        from_end.push((text.len() + word.len(), text.len()));
        text.insert_str(0, &word);
    }
    let spans = from_end
        .iter()
        .rev()
        .map(|(start, end)| text.len() - start..text.len() - end);
    let spans = spans.collect();
    (text, spans)
}

fn spelling(token: Token, has_marks: bool) -> String {
    let mark = MARKS.iter().find(|mark| has_marks && mark.0 == token);
    mark.map_or_else(|| token.to_string(), |mark| mark.1.to_owned())
}

fn looks_better_apart(token: Token, next: Token, dialect: Dialect) -> bool {
    match token {
        Token::REM | Token::DATA => true,
        Token::FN => false,
        _ if token.is_word() => match next {
            Token::COLON | Token::HASH => false,
            Token::OPEN => dialect == Dialect::Pocket,
            _ => true,
        },
        Token::QUOTE | Token::CLOSE | Token::DOLLAR | Token::PI | Token::POINT => next.is_word(),
        _ => next.is_word() && token.digit().or(token.letter()).is_some(),
    }
}

/// Writes tokens as the display shows them, with a blank after each keyword.
pub fn show(tokens: &[Token]) -> String {
    let shown = |token: &Token| format!("{token}{}", if token.is_word() { " " } else { "" });
    tokens.iter().map(shown).collect()
}
