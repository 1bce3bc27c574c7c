//! Writes a whole text anew, a row to a line.

use pc1211_basic::{Model, Program};

use super::care::{Care, exact_line, is_comment, read_back, row_end, with_comment, with_least};
use crate::listing::Listing;
use crate::note::NoteKind;
use crate::plain::row::Row;
use crate::plain::{heading, read_rows};

/// A line, and the words that go with it.
#[derive(Clone, Default)]
struct Block {
    /// Whole rows, with their ends.
    above: String,
    line: String,
    beside: String,
}

/// Writes a program as text that [`read`](crate::read) and Pocket Tools read back unchanged.
///
/// Where the bare lines would leave anything to guess or to warn about, a comment above them says
/// to take them as they stand.
pub fn write(program: &Program, model: &Model) -> String {
    let mut blocks = vec![Block::default(); program.lines().len()];
    for (block, line) in blocks.iter_mut().zip(program.lines()) {
        block.line = line.to_text(model.dialect);
    }
    let is_clear = |listing: Listing| {
        let is_silent = listing.notes.iter().all(|it| it.kind == NoteKind::Model);
        listing.program == *program && listing.model.dialect == model.dialect && is_silent
    };
    with_least(
        &[Care::PartComments, Care::Heading],
        |care| join(&blocks, program, model, "\n", care),
        |text| read_back(text, None).is_some_and(is_clear),
    )
}

impl Listing {
    /// The text that it was read from, in a form from which both [`read_rows`] and
    /// [`read`](crate::read) give its program for its model, with nothing left out.
    ///
    /// Clean text comes back as it is. Otherwise a line that was guessed, joined or mended is
    /// spelled as it was read, all other words become comments, and markup is dropped.
    ///
    /// ```
    /// let post = "Try this:\n> 10 A=2*PI    a turn\n> 20 PRINT\n>    A\n";
    /// let listing = pc1211_listing::read(post.as_bytes(), &Default::default())?;
    /// assert_eq!(listing.to_plain_text(), "' Try this:\n10 A=2*[PI]    ' a turn\n20 PRINT A\n");
    /// # Ok::<(), pc1211_listing::Error>(())
    /// ```
    pub fn to_plain_text(&self) -> String {
        let (source, program, model) = (&self.source, &self.program, &self.model);
        let reads_back = |text: &str| {
            let is_right = |it: Listing| it.program == *program && it.left_out.is_empty();
            let is_empty = program.lines().is_empty();
            is_right(read_rows(text, model))
                && (is_empty || read_back(text, Some(*model)).is_some_and(is_right))
        };
        if !source.is_derived() && reads_back(&source.text) {
            return source.text.clone();
        }
        let (end, (blocks, below)) = (row_end(&source.text), self.blocks());
        let write = |care: &[Care]| join(&blocks, program, model, end, care) + &below;
        with_least(&[Care::Heading, Care::PartComments], write, reads_back)
    }

    /// A block for each line, and the rows below the last.
    fn blocks(&self) -> (Vec<Block>, String) {
        let (text, lines) = (&self.source.text, self.program.lines());
        let mut blocks = vec![Block::default(); lines.len() + 1];
        let mut spans = Vec::new();
        for (index, (line, own)) in lines.iter().zip(&self.spans).enumerate() {
            let written = &text[own.rows[0].clone()];
            let is_set_off = text[own.number.end..].starts_with([' ', '\t', ':']);
            let is_literal = exact_line(written, &self.model).as_ref() == Some(line);
            blocks[index].line = match is_set_off && is_literal {
                true => written.to_owned(),
                false => line.to_text(self.model.dialect),
            };
            spans.extend(own.rows.iter().map(|span| (span, index)));
        }
        spans.sort_by_key(|(span, _)| span.start);
        let mut spans = spans.into_iter().peekable();
        // Words in rows of their own go below every line that has come so far.
        let mut next = 0;
        for row in self.source.rows() {
            let (mut at, mut owner) = (row.start, None::<usize>);
            loop {
                let code = spans.next_if(|(span, _)| span.start <= row.end);
                let words = &text[at..code.map_or(row.end, |(span, _)| span.start.max(at))];
                let is_whole_row = words.len() == row.len();
                let is_name = next == 0 && Row::new(text, row.clone()).program_name().is_some();
                let kept = match is_whole_row && (is_name || words.trim().is_empty()) {
                    true => Some(words.to_owned()),
                    false => as_comment(words),
                };
                match (kept, owner) {
                    (Some(kept), Some(owner)) => blocks[owner].beside += &kept,
                    (Some(kept), None) => blocks[next].above.extend([kept.trim(), row_end(text)]),
                    (None, _) => {}
                }
                let Some((span, index)) = code else { break };
                (at, owner) = (span.end.clamp(at, row.end), Some(index));
                next = next.max(index + 1);
            }
        }
        blocks[0].above = blocks[0].above.trim_start().to_owned();
        let below = blocks.pop().unwrap_or_default().above;
        let has_words = !below.trim().is_empty();
        (
            blocks,
            below.trim_end().to_owned() + if has_words { row_end(text) } else { "" },
        )
    }
}

/// The words with the blanks before them, unless they are only a fence or a table's rule.
fn as_comment(words: &str) -> Option<String> {
    let is_rule = |sign: char| sign.is_whitespace() || "|│".contains(sign);
    let own = words.trim_matches(is_rule);
    let is_fence = |fence| own.strip_prefix(fence).is_some_and(|it| !it.contains(' '));
    let blanks = &words[..words.len() - words.trim_start().len()];
    let mark = if is_comment(own) { "" } else { "' " };
    (!own.is_empty() && !is_fence("```") && !is_fence("~~~")).then(|| [blanks, mark, own].concat())
}

fn join(blocks: &[Block], program: &Program, model: &Model, end: &str, care: &[Care]) -> String {
    let (heading, mut text) = (heading::exact(model), String::new());
    let has_heading = blocks
        .first()
        .is_some_and(|it| it.above.starts_with(&heading));
    let is_exact = has_heading || care.contains(&Care::Heading);
    if is_exact && !has_heading {
        text.extend([&heading, end]);
    }
    let mut previous = 0;
    for (block, line) in blocks.iter().zip(program.lines()) {
        text += &block.above;
        let starts_part = std::mem::replace(&mut previous, line.number()) >= line.number();
        let is_marked = block.above.ends_with(&[heading::PART, end].concat());
        if starts_part && care.contains(&Care::PartComments) && !is_marked {
            text.extend([heading::PART, end]);
        }
        text.extend([
            &with_comment(&block.line, &block.beside, end, model, is_exact),
            end,
        ]);
    }
    text
}
