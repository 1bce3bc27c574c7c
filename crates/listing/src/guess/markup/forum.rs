//! Forum tags, quoting, and Markdown's marks round a row.

use super::{FENCE, Unwrapped, is_among, leading};
use crate::plain::row::TextRow;
use crate::plain::wording::{Syntax, Wording, syntax};
use crate::text::source::{SourceText, Span};

const CODE_TAGS: &str = "code pre codebox highlight";
const BLOCK_TAGS: &str = "quote spoiler indent center";
const INLINE_TAGS: &str = "b i u tt font size color noparse";

/// The most bytes in a tag, with its attributes.
const MAX_TAG: usize = 200;

/// Takes out tags such as `[code]` and `[/b]`.
pub(super) fn untag(source: &SourceText) -> Option<Unwrapped> {
    let text = &source.text;
    // `[B]` may as well be a key's name, so a tag counts only in a text that closes one.
    let is_proof = |(at, _)| {
        tag(&text[at..])
            .is_some_and(|(name, _)| text[at..].starts_with("[/") || is_among(name, "code"))
    };
    if !text.match_indices('[').any(is_proof) {
        return None;
    }
    let mut output = Unwrapped::new();
    for row in source.rows() {
        let mut at = row.start;
        while let Some(character) = text[at..row.end].chars().next() {
            let found = tag(&text[at..row.end]);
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
    let is_known = || {
        [CODE_TAGS, BLOCK_TAGS, INLINE_TAGS]
            .iter()
            .any(|names| is_among(name, names))
    };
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
    let has_sign = |row: &Span| text[row.clone()].trim_start().starts_with('>');
    let (mut output, mut has_changed) = (Unwrapped::new(), false);
    let mut rows = source.rows().peekable();
    let mut above = 0..0;
    while let Some(row) = rows.next() {
        let written = &text[row.clone()];
        let is_quoted = has_sign(&row)
            && (has_sign(&above)
                || rows.peek().is_some_and(has_sign)
                || is_lone_quote(text, &above, &row));
        let unquoted = if is_quoted {
            without_quote_signs(written)
        } else {
            written
        };
        let (start, kept) = without_marks(unquoted);
        let indent = written[..written.len() - unquoted.len() + start]
            .chars()
            .count();
        has_changed |= kept.len() < written.len();
        output.push_str(&" ".repeat(indent), row.start);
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
    let unquoted = without_quote_signs(&text[row.clone()]);
    let start = row.end - unquoted.len();
    unquoted.starts_with(|first: char| first.is_ascii_digit())
        && TextRow::new(text, start..row.end, false).is_sure_line()
        && {
            let above = TextRow::new(text, above.clone(), false);
            let is_set_off = !text[..start].ends_with('>');
            above.is_boundary()
                || Wording::of(&above.code).is_prose()
                || (is_set_off && syntax(&above.body()) != Syntax::Unfinished)
        }
}

/// What stands between marks for code, bold type or a table's edges, and the byte where it starts.
fn without_marks(row: &str) -> (usize, &str) {
    let trimmed = row.trim();
    let inside = |mark: &str| {
        let rest = trimmed.strip_prefix(mark)?;
        let inside = rest
            .strip_suffix(mark)
            .or([FENCE, "|"].contains(&mark).then_some(rest))?;
        let is_numbered = inside
            .trim_start()
            .starts_with(|first: char| first.is_ascii_digit());
        is_numbered.then(|| (row.len() - row.trim_start().len() + mark.len(), inside))
    };
    let before_fence = row
        .trim_end()
        .strip_suffix(FENCE)
        .filter(|rest| !rest.trim_matches([' ', '`']).is_empty());
    [FENCE, "`", "**", "|"]
        .into_iter()
        .find_map(inside)
        .unwrap_or((0, before_fence.unwrap_or(row)))
}
