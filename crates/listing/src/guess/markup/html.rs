//! The text of a web page, or of a piece of one.

use super::{Unwrapped, is_among, leading};
use crate::text::source::SourceText;

const ROW_TAGS: &str = "div li tr dd dt";
const PARAGRAPH_TAGS: &str = "p h1 h2 h3 h4 h5 h6 hr blockquote table ul ol body article section";
const CODE_TAGS: &str = "pre textarea xmp";
const HIDDEN_TAGS: &str = "script style title";
/// Opening tags that no comparison such as `A<B>C` is likely to spell.
const TELLING_TAGS: &str = "html body pre code div span br td";

const ENTITIES: [(&str, char); 30] = [
    ("lt", '<'),
    ("gt", '>'),
    ("amp", '&'),
    ("quot", '"'),
    ("apos", '\''),
    ("nbsp", ' '),
    ("ensp", ' '),
    ("emsp", '\t'),
    ("thinsp", ' '),
    ("shy", '\u{ad}'),
    ("pi", 'π'),
    ("radic", '√'),
    ("yen", '¥'),
    ("euro", '€'),
    ("times", '×'),
    ("divide", '÷'),
    ("minus", '−'),
    ("le", '≤'),
    ("ge", '≥'),
    ("ne", '≠'),
    ("uarr", '↑'),
    ("ldquo", '“'),
    ("rdquo", '”'),
    ("bdquo", '„'),
    ("lsquo", '‘'),
    ("rsquo", '’'),
    ("ndash", '–'),
    ("mdash", '—'),
    ("hellip", '…'),
    ("equals", '='),
];

struct Tag<'a> {
    name: &'a str,
    is_closing: bool,
    length: usize,
}

pub(super) fn unwrap(source: &SourceText) -> Option<Unwrapped> {
    let text = &source.text;
    if !source.rows().any(|row| has_markup(&text[row])) {
        return None;
    }
    let mut reader = HtmlReader {
        output: Unwrapped::new(),
        in_body: false,
        in_code: false,
        after_break: true,
        row_start: 0,
    };
    let mut at = 0;
    while let Some(character) = text[at..].chars().next() {
        let rest = &text[at..];
        at += if rest.starts_with("<!--") {
            rest.find("-->").map_or(rest.len(), |end| end + 3)
        } else if let Some(tag) = tag(rest) {
            reader.tag(&tag, at);
            tag.length + hidden_length(&tag, &rest[tag.length..])
        } else if let Some((meant, length)) = entity(rest) {
            reader.character(meant, at);
            length
        } else if matches!(character, '\r' | '\n') {
            let length = if rest.starts_with("\r\n") { 2 } else { 1 };
            reader.row_end(&rest[length..], at);
            length
        } else {
            reader.character(character, at);
            character.len_utf8()
        };
    }
    Some(reader.output)
}

struct HtmlReader {
    output: Unwrapped,
    in_body: bool,
    in_code: bool,
    /// Whether a tag has just ended the row, so that the file's own row end adds nothing.
    after_break: bool,
    /// Where in the output the table's row starts.
    row_start: usize,
}

impl HtmlReader {
    fn character(&mut self, character: char, at: usize) {
        if self.in_code || !(self.after_break && matches!(character, ' ' | '\t')) {
            self.after_break = false;
            self.output.push(character, at);
        }
    }

    /// A browser shows a blank, unless a style sheet says otherwise. So the row is ended where a
    /// line may follow, and throughout a mere piece of a page.
    fn row_end(&mut self, next: &str, at: usize) {
        let next = &next[leading(next, |&byte| byte == b' ').len()..];
        let may_be_line =
            next.starts_with(|first: char| first.is_ascii_digit() || "<'\r\n".contains(first));
        if self.after_break {
            self.after_break = !self.in_code;
        } else if self.in_code || !self.in_body || may_be_line {
            self.output.push('\n', at);
        } else {
            self.output.push(' ', at);
        }
    }

    fn tag(&mut self, tag: &Tag, at: usize) {
        let is = |names| is_among(tag.name, names);
        self.in_body |= is("body");
        if is("br") {
            self.output.push('\n', at);
        } else if is(CODE_TAGS) {
            self.in_code = !tag.is_closing;
            self.output.fence(at);
        } else if is(PARAGRAPH_TAGS) {
            self.output.end_paragraph(at);
        } else if is(ROW_TAGS) {
            self.output.end_row(at);
        } else if is("td th") && tag.is_closing {
            // Cells of one row each stand side by side.
            match self.output.origins.len() == self.row_start {
                true => self.output.push('\t', at),
                false => self.output.end_row(at),
            }
        } else {
            if is("td th") {
                self.row_start = self.output.origins.len();
            }
            return;
        }
        self.after_break = true;
    }
}

/// Whether a row has a tag or an entity that is not just text in a string, remark or comment.
fn has_markup(row: &str) -> bool {
    let may_be_program = row
        .trim_start()
        .starts_with(|first: char| first.is_ascii_digit() || first == '\'');
    let (mut quoted, mut in_remark) = (false, false);
    row.contains(['<', '&'])
        && row.bytes().enumerate().any(|(at, byte)| {
            let starts = |word: &[u8]| {
                row.as_bytes()[at..]
                    .get(..word.len())
                    .is_some_and(|it| it.eq_ignore_ascii_case(word))
            };
            quoted ^= may_be_program && byte == b'"';
            in_remark |= may_be_program && !quoted && (byte == b'\'' || starts(b"REM"));
            match byte {
                b'&' if !quoted && !in_remark => entity(&row[at..]).is_some(),
                b'<' if !quoted => tag(&row[at..]).is_some_and(|tag| {
                    let line_follows =
                        row[at + tag.length..].starts_with(|next: char| next.is_ascii_digit());
                    (tag.is_closing
                        || is_among(tag.name, TELLING_TAGS)
                        || (at == 0 && is_among(tag.name, "p")))
                        && (!in_remark || line_follows)
                }),
                _ => false,
            }
        })
}

/// The tag that a text starts with. Pages often leave the `<` of `IF A<B THEN 20` unescaped.
fn tag(text: &str) -> Option<Tag<'_>> {
    let inside = text.strip_prefix('<')?;
    let is_closing = inside.starts_with('/');
    let is_declaration = inside.starts_with(['!', '?']);
    let inside = &inside[usize::from(is_closing || is_declaration)..];
    let name = leading(inside, |byte| {
        byte.is_ascii_alphanumeric() || b":-".contains(byte)
    });
    if !name.starts_with(|first: char| first.is_ascii_alphabetic()) {
        return None;
    }
    let attributes = &inside[name.len()..];
    let attributes = &attributes[..attributes.find(['<', '>'])?];
    let end = text.len() - inside.len() + name.len() + attributes.len();
    let first = attributes.trim_start();
    let has_value = first.len() < attributes.len()
        && first[leading(first, |byte| {
            byte.is_ascii_alphabetic() || b":-".contains(byte)
        })
        .len()..]
            .starts_with('=');
    let is_known = || {
        name.len() > 1
            && [
                TELLING_TAGS,
                ROW_TAGS,
                PARAGRAPH_TAGS,
                CODE_TAGS,
                HIDDEN_TAGS,
            ]
            .iter()
            .any(|names| is_among(name, names))
    };
    let is_tag = is_declaration || matches!(first, "" | "/") || has_value || is_known();
    (is_tag && text[end..].starts_with('>')).then_some(Tag {
        name,
        is_closing,
        length: end + 1,
    })
}

/// How much of what follows a tag is a script or the like.
fn hidden_length(opening: &Tag, rest: &str) -> usize {
    if opening.is_closing || !is_among(opening.name, HIDDEN_TAGS) {
        return 0;
    }
    let closes = |&at: &usize| {
        leading(&rest[at + 2..], u8::is_ascii_alphabetic).eq_ignore_ascii_case(opening.name)
    };
    rest.match_indices("</")
        .map(|(at, _)| at)
        .find(closes)
        .unwrap_or(rest.len())
}

/// The character that a text starts by naming, and the length of its name.
fn entity(text: &str) -> Option<(char, usize)> {
    let named = |start: usize| {
        let name = leading(&text[start..], |&byte| {
            byte.is_ascii_alphanumeric() || byte == b'#'
        });
        let end = start + name.len();
        text[end..].starts_with(';').then_some(())?;
        let character = match name.strip_prefix('#') {
            Some(number) => numbered(number)?,
            None => {
                ENTITIES
                    .iter()
                    .find(|(known, _)| known.eq_ignore_ascii_case(name))?
                    .1
            }
        };
        Some((character, end + 1))
    };
    text.starts_with('&').then_some(())?;
    // Forums are apt to escape twice, as in `&amp;lt;`.
    match named(1)? {
        ('&', end) => named(end).or(Some(('&', end))),
        once => Some(once),
    }
}

fn numbered(number: &str) -> Option<char> {
    let code = match number.strip_prefix(['x', 'X']) {
        Some(hex) => u32::from_str_radix(hex, 16).ok()?,
        None => number.parse().ok()?,
    };
    match u8::try_from(code) {
        Ok(byte) => crate::Encoding::Windows1252.decode(&[byte]).pop(),
        Err(_) => char::from_u32(code),
    }
}
