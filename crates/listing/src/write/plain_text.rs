//! Writes a whole text anew, a row to a line.

use pc1211_basic::{Model, Program};

use super::care::{Care, is_comment, read_back, row_end, with_comment, with_least};
use crate::listing::Listing;
use crate::note::NoteKind;
use crate::plain::{Row, heading, literal, read_rows};
use crate::text::ROW_ENDS;

/// A line, and the words that go with it.
#[derive(Clone, Default)]
struct Block {
    /// Whole rows.
    above: Vec<String>,
    line: String,
    beside: String,
}

/// Writes a program as text that [`read`](crate::read()) and Pocket Tools read back unchanged.
///
/// Where the bare lines would leave anything to guess or to warn about, a comment above them says
/// to take them as they stand.
pub fn write(program: &Program, model: &Model) -> String {
    let blocks = vec![Block::default(); program.lines().len()];
    write_normally(blocks, program, model)
}

fn write_normally(mut blocks: Vec<Block>, program: &Program, model: &Model) -> String {
    for (block, line) in blocks.iter_mut().zip(program.lines()) {
        block.line = line.to_text(model.dialect);
    }
    let is_clear = |listing: Listing| {
        let is_silent = listing.notes.iter().all(|it| it.kind == NoteKind::Model);
        listing.program == *program && listing.model.dialect == model.dialect && is_silent
    };
    with_least(
        &[Care::Parts, Care::Heading],
        |care| join(&blocks, program, model, "\n", care),
        |text| read_back(text, None).is_some_and(is_clear),
    )
}

impl Listing {
    /// The text that it was read from, in a form from which both [`read_rows`] and
    /// [`read`](crate::read()) give its program for its model, with nothing left out.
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
        let (end, blocks) = (row_end(&source.text), self.blocks());
        let write = |care: &[Care]| join(&blocks, program, model, end, care);
        with_least(&[Care::Heading, Care::Parts], write, reads_back)
    }

    /// What [`write()`] gives for its program, with the words of the text that it was read from as
    /// comments.
    ///
    /// ```
    /// let listing = pc1211_listing::read(b"Sums\r\n10:p.2*3 ' six", &Default::default())?;
    /// assert_eq!(listing.to_normal_text(), "' Sums\n10 PRINT 2*3 ' six\n");
    /// # Ok::<(), pc1211_listing::Error>(())
    /// ```
    pub fn to_normal_text(&self) -> String {
        // The writer's own comments come back where they are needed.
        let heading = heading::model(&self.source).map(|it| heading::exact(&it));
        let mut blocks = self.blocks();
        for Block { above, .. } in &mut blocks {
            above.retain(|row| row != heading::PART && Some(row) != heading.as_ref());
            if above.iter().all(String::is_empty) {
                above.clear();
            }
        }
        write_normally(blocks, &self.program, &self.model)
    }

    /// A block for each line, and one for the rows below the last.
    fn blocks(&self) -> Vec<Block> {
        let (text, lines) = (&self.source.text, self.program.lines());
        let mut blocks = vec![Block::default(); lines.len() + 1];
        let mut spans = Vec::new();
        for (index, (line, own)) in lines.iter().zip(&self.spans).enumerate() {
            let written = &text[own.rows[0].clone()];
            let is_set_off = text[own.number.end..].starts_with([' ', '\t', ':']);
            let literal = literal(own.rows[0].clone(), &self.source, &self.model, true);
            blocks[index].line = match is_set_off && literal.as_ref() == Some(line) {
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
            let (whole, mut at, mut owner) = (text[row.clone()].trim(), row.start, None::<usize>);
            let is_name = next == 0 && Row::new(text, row.clone()).program_name().is_some();
            if whole.is_empty() || is_name {
                blocks[next].above.push(whole.to_owned());
                continue;
            }
            loop {
                let code = spans.next_if(|(span, _)| span.start <= row.end);
                let words = &text[at..code.map_or(row.end, |(span, _)| span.start.max(at))];
                match (as_comment(words), owner) {
                    (Some(comment), Some(owner)) => blocks[owner].beside += &comment,
                    (Some(comment), None) => blocks[next].above.push(comment.trim().to_owned()),
                    (None, _) => {}
                }
                let Some((span, index)) = code else { break };
                (at, owner) = (span.end.clamp(at, row.end), Some(index));
                next = next.max(index + 1);
            }
        }
        blocks
    }
}

/// The words with the blanks before them, unless they are only a fence or a table's rule.
fn as_comment(words: &str) -> Option<String> {
    let is_rule = |sign: char| sign.is_whitespace() || "|│".contains(sign);
    let own = words.trim_matches(is_rule);
    let is_fence = (own.starts_with("```") || own.starts_with("~~~")) && !own.contains(' ');
    let blanks = &words[..words.len() - words.trim_start().len()];
    let mark = if is_comment(own) { "" } else { "' " };
    (!own.is_empty() && !is_fence).then(|| [blanks, mark, own].concat())
}

fn join(blocks: &[Block], program: &Program, model: &Model, end: &str, care: &[Care]) -> String {
    let heading = heading::exact(model);
    let has_heading = blocks.first().and_then(|it| it.above.first()) == Some(&heading);
    let is_exact = has_heading || care.contains(&Care::Heading);
    let mut rows = Vec::from_iter((is_exact && !has_heading).then_some(heading));
    let mut previous = 0;
    for (index, block) in blocks.iter().enumerate() {
        rows.extend(block.above.iter().cloned());
        let Some(line) = program.lines().get(index) else {
            break;
        };
        let starts_part = std::mem::replace(&mut previous, line.number()) >= line.number();
        let is_marked = rows.last().is_some_and(|row| row == heading::PART);
        if starts_part && care.contains(&Care::Parts) && !is_marked {
            rows.push(heading::PART.into());
        }
        rows.push(with_comment(
            &block.line,
            &block.beside,
            end,
            model,
            is_exact,
        ));
    }
    let text = rows.join(end);
    let text = text.trim_matches(ROW_ENDS);
    text.to_owned() + if text.is_empty() { "" } else { end }
}
