//! What editors and typesetters write, to what the keys type.

use super::source::Span;

/// The keys Exp, π and √.
pub(crate) const KEYS: [char; 3] = ['ᴇ', 'π', '√'];

/// The spellings of those keys that nobody writes by chance, even in a comment.
pub(crate) const BRACKETED: [(&str, char); 3] = [("[E]", 'ᴇ'), ("[PI]", 'π'), ("[SQR]", '√')];

const ESCAPED: [(&str, char); 4] = [("[Y]", '¥'), ("|E", 'ᴇ'), ("\\PI", 'π'), ("\\SQR", '√')];

/// A plain character, and what was written for it.
#[derive(Clone, Debug)]
pub(crate) struct Glyph {
    pub character: char,
    pub source: Span,
}

impl Glyph {
    pub fn new(character: char, source: &Span) -> Glyph {
        let source = source.clone();
        Glyph { character, source }
    }
}

/// A stretch of text in plain characters, and no more than `limit` of them, give or take one.
pub(crate) fn plain(text: &str, span: Span, limit: usize) -> Vec<Glyph> {
    let mut glyphs = Vec::with_capacity(span.len().min(limit));
    let mut at = span.start;
    while let Some(first) = text[at..span.end].chars().next()
        && glyphs.len() < limit
    {
        let (length, character) = mark(&text[at..span.end]).unwrap_or((first.len_utf8(), first));
        let glyph = |character| Glyph::new(character, &(at..at + length));
        match typed(character) {
            Some(characters) => glyphs.extend(characters.chars().map(glyph)),
            None => glyphs.push(glyph(narrow(character))),
        }
        at += length;
    }
    glyphs
}

/// What a character is typed as, or the start of that. An invisible one stays as it is.
pub(crate) fn plain_character(character: char) -> char {
    let first = typed(character).and_then(|typed| typed.chars().next());
    first.unwrap_or(narrow(character))
}

fn mark(text: &str) -> Option<(usize, char)> {
    if !text.starts_with(['[', '|', '\\']) {
        return None;
    }
    let starts = |it: &str| (text.get(..it.len())).is_some_and(|own| own.eq_ignore_ascii_case(it));
    let (spelling, key) = BRACKETED.iter().chain(&ESCAPED).find(|it| starts(it.0))?;
    Some((spelling.len(), *key))
}

fn typed(character: char) -> Option<&'static str> {
    Some(match character {
        ' '..='[' | ']'..='~' => return None,
        '€' => "ᴇ",
        // Word stores the Symbol font's signs in the private use area.
        'Π' | '∏' | '\u{f070}' => "π",
        '\u{f0d6}' => "√",
        '“' | '”' | '„' | '‟' | '″' | '«' | '»' => "\"",
        '‘' | '’' | '‚' => "'",
        '−' | '‐' | '‑' | '‒' | '–' | '—' => "-",
        '×' | '∗' => "*",
        '÷' | '∕' | '⁄' => "/",
        '↑' | 'ˆ' => "^",
        '≤' | '⩽' | '≦' => "<=",
        '≥' | '⩾' | '≧' => ">=",
        '≠' => "<>",
        '…' => "...",
        // Japanese encodings have ¥ where ASCII has the backslash.
        '￥' | '\\' | '＼' => "¥",
        // Ctrl-Z and byte-order marks turn up inside files that were joined.
        '\x1a' | '\u{feff}' | '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{2060}' => "",
        '\t' | '\x0b' | '\x0c' => " ",
        '\u{a0}'.. if character.is_whitespace() => " ",
        _ => return None,
    })
}

/// Japanese pages set listings in full-width forms.
fn narrow(character: char) -> char {
    match character {
        '！'..='～' => char::from((u32::from(character) - 0xfee0) as u8),
        other => other,
    }
}
