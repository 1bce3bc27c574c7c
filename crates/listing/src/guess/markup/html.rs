//! The text of a web page, or of a piece of one.

use super::{Unwrapped, has_sign, is_among, leading};
use crate::scan::Zone;
use crate::text::{Encoding, SourceText};

const ROW_TAGS: &str = "div li tr dd dt";
const PARAGRAPH_TAGS: &str = "p h1 h2 h3 h4 h5 h6 hr blockquote table ul ol body article section";
const CODE_TAGS: &str = "pre textarea xmp";
const HIDDEN_TAGS: &str = "script style title";
/// Opening tags that no comparison such as `A<B>C` is likely to spell.
const TELLING_TAGS: &str = "html body pre code div span br td";

/// Each name is followed by its character.
const ENTITIES: &str = "lt< gt> amp& quot\" apos' nbsp\u{a0} ensp\u{a0} emsp\t thinsp\u{a0} shy\u{ad} \
    piπ radic√ yen¥ euro€ times× divide÷ minus− le≤ ge≥ ne≠ uarr↑ ldquo“ rdquo” bdquo„ lsquo‘ \
    rsquo’ ndash– mdash— hellip… equals=";

struct Tag<'a> {
    name: &'a str,
    is_closing: bool,
    length: usize,
}

pub(super) fn unwrap(source: &SourceText) -> Option<Unwrapped> {
    let text = &source.text;
    if !is_html(source) {
        return None;
    }
    let mut reader = HtmlReader {
        after_break: true,
        is_coloured: text.contains("<span ") || text.contains("<font "),
        ..HtmlReader::default()
    };
    let mut at = 0;
    while let Some(character) = text[at..].chars().next() {
        let rest = &text[at..];
        at += if rest.starts_with("<!--") && reader.output.zone() != Zone::String {
            rest.find("-->").map_or(rest.len(), |end| end + 3)
        } else if let Some(tag) = tag(rest).filter(|tag| !reader.is_text(tag, rest)) {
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

#[derive(Default)]
struct HtmlReader {
    output: Unwrapped,
    /// Whether spans colour the text, as they do even inside strings.
    is_coloured: bool,
    in_body: bool,
    in_code: bool,
    /// Whether a tag has just ended the row, so that the file's own row end adds nothing.
    after_break: bool,
    /// Where in the output the table's row starts.
    row_start: usize,
}

impl HtmlReader {
    /// Whether what looks like a tag is part of a string or a remark that the page failed to escape.
    fn is_text(&self, tag: &Tag, rest: &str) -> bool {
        if self.is_coloured && tag.is("span font") {
            false
        } else if let Some(string) = self.output.rest_of_string(rest) {
            // The quote may be the next line's, if this one's string is left open.
            let mut after_tags = string.split('>').skip(1);
            self.in_code || !after_tags.any(|it| it.starts_with(char::is_numeric))
        } else {
            let is_bare = tag.length == tag.name.len() + 2;
            let is_usual = tag.is_known() || tag.is("p b i u em strong");
            self.output.zone() == Zone::Remark && is_bare && !is_usual
        }
    }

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
        self.in_body |= tag.is("body");
        if tag.is("br") {
            self.output.push('\n', at);
        } else if tag.is(CODE_TAGS) {
            self.in_code = !tag.is_closing;
            self.output.fence(at);
        } else if tag.is(PARAGRAPH_TAGS) {
            self.output.end_paragraph(at);
        } else if tag.is(ROW_TAGS) {
            self.output.end_row(at);
        } else if tag.is("td th") && tag.is_closing {
            // Cells of one row each stand side by side.
            match self.output.origins.len() == self.row_start {
                true => self.output.push('\t', at),
                false => self.output.end_row(at),
            }
        } else {
            if tag.is("td th") {
                self.row_start = self.output.origins.len();
            }
            return;
        }
        self.after_break = true;
    }
}

/// Whether the text has a tag or an entity where a plain listing or its title would have none.
fn is_html(source: &SourceText) -> bool {
    // A page in one row may start with a remark, which then seems to hold all the other lines.
    let rows = source.rows().map(|row| source.text[row].trim_start());
    let mut lines = rows.filter(|row| row.starts_with(char::is_numeric));
    let has_one_line = lines.nth(1).is_none();
    let mut hidden_lines = 0;
    let is_indent = |(sign, _): (char, _)| sign == '>' || sign.is_whitespace();
    let is_proof = |rest: &str, at, zone| match (tag(rest), zone) {
        (Some(tag), Zone::Prose | Zone::Statement) => {
            tag.is_closing || tag.is(TELLING_TAGS) || (at == 0 && tag.is("p"))
        }
        (Some(tag), Zone::Remark) if has_one_line && tag.is("br p") => {
            hidden_lines += usize::from(rest[tag.length..].starts_with(char::is_numeric));
            hidden_lines > 1
        }
        (None, Zone::Statement) => entity(rest).is_some(),
        (None, Zone::Prose) => at == 0 && entity(rest).is_some_and(is_indent),
        _ => false,
    };
    has_sign(source, &['<', '&'], is_proof)
}

impl Tag<'_> {
    fn is(&self, names: &str) -> bool {
        is_among(self.name, names)
    }

    fn is_known(&self) -> bool {
        let lists = [TELLING_TAGS, ROW_TAGS, PARAGRAPH_TAGS, CODE_TAGS];
        self.name.len() > 1 && (self.is(HIDDEN_TAGS) || lists.iter().any(|it| self.is(it)))
    }
}

/// The tag that a text starts with. Pages often leave the `<` of `IF A<B THEN 20` unescaped.
fn tag(text: &str) -> Option<Tag<'_>> {
    let inside = text.strip_prefix('<')?;
    let is_closing = inside.starts_with('/');
    let is_declaration = inside.starts_with(['!', '?']);
    let inside = &inside[usize::from(is_closing || is_declaration)..];
    let in_name = |byte: &u8| byte.is_ascii_alphanumeric() || b":-".contains(byte);
    let name = leading(inside, in_name);
    if !name.starts_with(|first: char| first.is_ascii_alphabetic()) {
        return None;
    }
    let attributes = &inside[name.len()..];
    let attributes = &attributes[..attributes.find(['<', '>'])?];
    let end = text.len() - inside.len() + name.len() + attributes.len();
    let first = attributes.trim_start();
    let has_value = first.len() < attributes.len()
        && first.starts_with(|it: char| it.is_ascii_alphabetic())
        && first[leading(first, in_name).len()..].starts_with('=');
    let tag = Tag {
        name,
        is_closing,
        length: end + 1,
    };
    let is_tag = is_declaration || matches!(first, "" | "/") || has_value || tag.is_known();
    (is_tag && text[end..].starts_with('>')).then_some(tag)
}

/// How much of what follows a tag is a script or the like.
fn hidden_length(opening: &Tag, rest: &str) -> usize {
    if opening.is_closing || !opening.is(HIDDEN_TAGS) {
        return 0;
    }
    let closes = |&at: &usize| opening.is(leading(&rest[at + 2..], u8::is_ascii_alphabetic));
    let mut ends = rest.match_indices("</").map(|(at, _)| at);
    ends.find(closes).unwrap_or(rest.len())
}

/// The character that a text starts by naming, and the length of its name.
fn entity(text: &str) -> Option<(char, usize)> {
    let named = |start: usize| {
        let in_name = |byte: &u8| byte.is_ascii_alphanumeric() || *byte == b'#';
        let name = leading(&text[start..], in_name);
        let end = start + name.len();
        text[end..].starts_with(';').then_some(())?;
        let known = |entry: &str| {
            let (at, character) = entry.char_indices().next_back()?;
            entry[..at].eq_ignore_ascii_case(name).then_some(character)
        };
        let character = match name.strip_prefix('#') {
            Some(number) => numbered(number)?,
            None => ENTITIES.split(' ').find_map(known)?,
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
        Ok(byte) => Encoding::Windows1252.decode(&[byte]).pop(),
        Err(_) => char::from_u32(code),
    }
}
