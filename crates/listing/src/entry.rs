//! One unnumbered line: a calculation, or an answer to `INPUT`.

use pc1211_basic::{Dialect, Model, Token};

use crate::code::Code;
use crate::plain::assemble::lacking_character;
use crate::plain::marks;
use crate::plain::marks::Known;
use crate::plain::row::MAX_LINE_CHARS;
use crate::text::decode;
use crate::text::source::SourceText;
use crate::text::typography;
use crate::{Error, Marks, Note};

/// Reads one unnumbered line, and gives it in the characters that keys type: upper case, with
/// `ᴇ`, `π` and `√` for the three keys that ASCII lacks.
///
/// ```
/// let (text, notes) = pc1211_listing::read_entry("2 × 1e5", &Default::default())?;
/// assert_eq!(text, "2 * 1ᴇ5");
/// assert!(notes.is_empty());
/// # Ok::<(), pc1211_listing::Error>(())
/// ```
pub fn read_entry(text: &str, model: &Model) -> Result<(String, Vec<Note>), Error> {
    decode::check_size(text.len())?;
    let source = SourceText::new(text.trim().to_owned());
    if let Some(second) = source.rows().nth(1) {
        return Err(Error::new("the entry has more than one row").at(source.place(second)));
    }
    let mut line = [typography::plain(
        &source.text,
        0..source.text.len(),
        MAX_LINE_CHARS + 1,
    )];
    let is_cut = line[0].0.len() > MAX_LINE_CHARS;
    let guesses = match model.dialect {
        Dialect::Pocket => marks::settle(&mut line, Marks::Auto, Known::default()),
        Dialect::Teletype => Vec::new(),
    };
    let [code] = line;
    let lexemes = code.lexemes(model.dialect);
    let lexemes =
        lexemes.map_err(|at| lacking_character("the entry", &code.0[at], model, &source))?;
    if is_cut || lexemes.len() > model.line_steps {
        let message = format!(
            "the entry is longer than the limit of {} steps",
            model.line_steps
        );
        return Err(Error::new(message).at(source.place(0..source.text.len())));
    }
    let mut notes = marks::warnings(&guesses, &[], &source);
    notes.extend(comma_note(&code, model, &source));
    Ok((code.text().to_ascii_uppercase(), notes))
}

/// Warns of the first number such as `3,14` or `1,234.5`, unless a list of numbers is usual there.
fn comma_note(code: &Code, model: &Model, source: &SourceText) -> Option<Note> {
    let in_number = |sign: char| sign.is_ascii_digit() || ".,".contains(sign);
    let lexemes = code.active_lexemes(model.dialect);
    // The teletype takes several answers to one INPUT, and has arrays of two dimensions.
    let takes_lists = |token| {
        matches!(token, Token::PRINT | Token::PAUSE | Token::GOTO)
            || (model.dialect == Dialect::Teletype && token == Token::OPEN)
    };
    let is_answers = model.dialect == Dialect::Teletype
        && code
            .text()
            .split(',')
            .all(|item| item.trim().parse::<f64>().is_ok());
    let is_digit = |at: usize| code.get(at).is_some_and(|digit| digit.is_ascii_digit());
    let mut before_lists = lexemes
        .iter()
        .take_while(|lexeme| !is_answers && !takes_lists(lexeme.token));
    let comma = before_lists
        .find(|it| {
            it.token == Token::COMMA
                && is_digit(it.span.end)
                && is_digit(it.span.start.wrapping_sub(1))
        })?
        .span
        .start;
    let start = comma
        - code.0[..comma]
            .iter()
            .rev()
            .take_while(|glyph| in_number(glyph.character))
            .count();
    let glyphs = start..code.skip(comma, in_number);
    let written = code.text_of(glyphs.clone());
    let count = if written.matches(',').count() == 1 {
        "two"
    } else {
        "several"
    };
    let message = format!("`{written}` is read as {count} numbers, since a comma parts them");
    let help = "write one number with a point and no comma, as in `1234.5`";
    Some(Note::warning(message, source.place(code.source(glyphs))).help(help))
}
