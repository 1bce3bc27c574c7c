//! Forum tags, quoting, and Markdown's marks round a row.

use super::{FENCE, Unwrapped, has_sign, is_among, leading};
use crate::guess::likeness::Likeness;
use crate::plain::{Row, Syntax, Wording, syntax};
use crate::scan::Zone;
use crate::text::{SourceText, Span};

const CODE_TAGS: &str = "code pre codebox highlight";
const BLOCK_TAGS: &str = "quote spoiler indent center";
const INLINE_TAGS: &str = "b i u tt font size color noparse";

/// The most bytes in a tag, with its attributes.
const MAX_TAG: usize = 200;

/// Takes out tags such as `[code]` and `[/b]`.
pub(super) fn untag(source: &SourceText) -> Option<Unwrapped> {
    let text = &source.text;
    // `[B]` may as well be a key's name, so a tag counts only in a text that closes one.
    let is_proof = |rest: &str, _, zone| {
        let is_telling = |(name, _)| rest.starts_with("[/") || is_among(name, "code");
        matches!(zone, Zone::Prose | Zone::Statement) && tag(rest).is_some_and(is_telling)
    };
    if !has_sign(source, &['['], is_proof) {
        return None;
    }
    let mut output = Unwrapped::default();
    for row in source.rows() {
        let mut at = row.start;
        while let Some(character) = text[at..row.end].chars().next() {
            let found =
                tag(&text[at..row.end]).filter(|_| output.rest_of_string(&text[at..]).is_none());
            match found {
                Some((name, _)) if is_among(name, CODE_TAGS) => output.fence(at),
                Some((name, _)) if is_among(name, BLOCK_TAGS) => output.end_paragraph(at),
                Some(_) => {}
                None => output.push(character, at),
            }
            at += found.map_or(character.len_utf8(), |(_, length)| length);
        }
        output.push('\n', row.end);
    }
    Some(output)
}

/// The name and the length of the tag that a text starts with.
fn tag(text: &str) -> Option<(&str, usize)> {
    let inside = text.strip_prefix('[')?;
    let inside = inside.strip_prefix('/').unwrap_or(inside);
    let name = leading(inside, u8::is_ascii_alphabetic);
    let lists = [CODE_TAGS, BLOCK_TAGS, INLINE_TAGS];
    let is_known = || lists.iter().any(|names| is_among(name, names));
    if !inside[name.len()..].starts_with([']', '=', ' ', ':']) || !is_known() {
        return None;
    }
    let end = text.bytes().take(MAX_TAG).position(|byte| byte == b']')?;
    Some((name, end + 1))
}

/// Puts blanks in place of `> ` before a row, and of Markdown's marks round a numbered row.
pub(super) fn unquote(source: &SourceText) -> Option<Unwrapped> {
    let text = &source.text;
    if !text.contains(['>', '`', '*', '|']) {
        return None;
    }
    let is_quote = |row: &Span| text[row.clone()].trim_start().starts_with('>');
    let (mut output, mut has_changed) = (Unwrapped::default(), false);
    let mut rows = source.rows().peekable();
    let mut above = 0..0;
    while let Some(row) = rows.next() {
        let written = &text[row.clone()];
        let is_in_block = is_quote(&above) || rows.peek().is_some_and(is_quote);
        let unquoted = match is_quote(&row) && (is_in_block || is_lone_quote(text, &above, &row)) {
            true => without_quote_signs(written),
            false => written,
        };
        let (start, kept) = without_marks(unquoted);
        let indent = &written[..written.len() - unquoted.len() + start];
        has_changed |= kept.len() < written.len();
        output.push_str(&" ".repeat(indent.chars().count()), row.start);
        output.push_str(kept, row.start);
        output.push('\n', row.end);
        above = row;
    }
    has_changed.then_some(output)
}

fn without_quote_signs(row: &str) -> &str {
    row.trim_start_matches(|sign: char| sign == '>' || sign.is_whitespace())
}

/// One row that starts with `>` may be the rest of `10 IF A` above it.
fn is_lone_quote(text: &str, above: &Span, row: &Span) -> bool {
    if text[above.clone()].trim().is_empty() {
        return true;
    }
    let start = row.end - without_quote_signs(&text[row.clone()]).len();
    let is_apart = || {
        let (above, is_set_off) = (Row::new(text, above.clone()), !text[..start].ends_with('>'));
        let is_finished = || is_set_off && syntax(&above.body) != Syntax::Unfinished;
        above.is_boundary() || Wording::of(&above.code).is_prose() || is_finished()
    };
    Row::new(text, start..row.end).likeness() == Likeness::Line && is_apart()
}

/// What stands between marks for code, bold type or a table's edges, and the byte where it starts.
fn without_marks(row: &str) -> (usize, &str) {
    let trimmed = row.trim();
    let inside = |mark: &str| {
        let rest = trimmed.strip_prefix(mark)?;
        let unclosed = [FENCE, "|"].contains(&mark).then_some(rest);
        let inside = rest.strip_suffix(mark).or(unclosed)?;
        let is_numbered = !leading(inside.trim_start(), u8::is_ascii_digit).is_empty();
        is_numbered.then(|| (row.len() - row.trim_start().len() + mark.len(), inside))
    };
    let has_text = |rest: &&str| !rest.trim_matches([' ', '`']).is_empty();
    let before_fence = row.trim_end().strip_suffix(FENCE).filter(has_text);
    let marked = [FENCE, "`", "**", "|"].into_iter().find_map(inside);
    marked.unwrap_or((0, before_fence.unwrap_or(row)))
}
