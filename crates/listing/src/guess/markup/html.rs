//! The text of a web page, or of a piece of one.

use super::{Unwrapped, is_among, leading, signs};
use crate::scan::Zone;
use crate::text::encoding::Encoding;
use crate::text::source::SourceText;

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
        at += if character == '<' && reader.is_text(rest) {
            reader.character(character, at);
            1
        } else if rest.starts_with("<!--") {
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
    /// Whether a `<` that the page failed to escape is part of a string or a remark.
    fn is_text(&self, rest: &str) -> bool {
        let tag = tag(rest);
        let is = |names| tag.as_ref().is_some_and(|tag| is_among(tag.name, names));
        match self.output.rest_of_string(rest) {
            _ if self.is_coloured && is("span font") => false,
            // The quote may be the next line's, if this one's string is left open.
            Some(string) => {
                let mut after_tags = string.split('>').skip(1);
                self.in_code || !after_tags.any(|it| it.starts_with(char::is_numeric))
            }
            None => {
                let is_bare = |tag: Tag| tag.length == tag.name.len() + 2 && !is_known(tag.name);
                let in_remark = self.output.last_row.zone() == Some(Zone::Remark);
                in_remark && !is("p b i u em strong") && tag.is_some_and(is_bare)
            }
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

/// Whether the text has a tag or an entity where a plain listing or its title would have none.
fn is_html(source: &SourceText) -> bool {
    // A page in one row may start with a remark, which then seems to hold all the other lines.
    let mut lines = source.rows().filter(|row| {
        !leading(source.text[row.clone()].trim_start(), u8::is_ascii_digit).is_empty()
    });
    let (has_one_line, mut hidden_lines) = (lines.nth(1).is_none(), 0);
    signs(source, &['<', '&']).any(|(row, at, zone)| match (tag(&row[at..]), zone) {
        (Some(tag), None | Some(Zone::Statement)) => {
            tag.is_closing
                || is_among(tag.name, TELLING_TAGS)
                || (at == 0 && is_among(tag.name, "p"))
        }
        (Some(tag), Some(Zone::Remark)) if has_one_line && is_among(tag.name, "br p") => {
            hidden_lines += usize::from(row[at + tag.length..].starts_with(char::is_numeric));
            hidden_lines > 1
        }
        (None, Some(Zone::Statement)) => entity(&row[at..]).is_some(),
        (None, None) => {
            at == 0 && entity(row).is_some_and(|(it, _)| it == '>' || it.is_whitespace())
        }
        _ => false,
    })
}

fn is_known(name: &str) -> bool {
    let lists = [
        TELLING_TAGS,
        ROW_TAGS,
        PARAGRAPH_TAGS,
        CODE_TAGS,
        HIDDEN_TAGS,
    ];
    name.len() > 1 && lists.iter().any(|names| is_among(name, names))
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
    let is_tag = is_declaration || matches!(first, "" | "/") || has_value || is_known(name);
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
