//! One unnumbered line: a calculation, or an answer to `INPUT`.

use pc1211_basic::{Dialect, Model, Token};

use crate::code::{Code, MAX_LINE_CHARS};
use crate::note::{Error, Note};
use crate::plain::assemble::lacking_character;
use crate::plain::{marks, warnings};
use crate::text::{SourceText, decode};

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
    let mut code = Code::new(&source.text, 0..source.text.len());
    let is_cut = code.len() > MAX_LINE_CHARS;
    let mut notes = match model.dialect {
        Dialect::Pocket => marks::settle_entry(&mut code, &source),
        Dialect::Teletype => Vec::new(),
    };
    let lexemes = code.lexemes(model.dialect);
    let lexemes =
        lexemes.map_err(|at| lacking_character("the entry", &code.0[at], model, &source))?;
    if is_cut || lexemes.len() > model.line_steps {
        let limit = model.line_steps;
        let message = format!("the entry is longer than the limit of {limit} steps");
        return Err(Error::new(message).at(source.place(0..source.text.len())));
    }
    notes.extend(warnings::long_exponent(&code, model, &source));
    notes.extend(comma_note(&code, model, &source));
    Ok((code.text().to_ascii_uppercase(), notes))
}

/// Warns of the first number such as `3,14` or `1,234.5`, unless a list of numbers is usual there.
fn comma_note(code: &Code, model: &Model, source: &SourceText) -> Option<Note> {
    // The teletype takes several answers to one INPUT, and has arrays of two dimensions.
    let is_teletype = model.dialect == Dialect::Teletype;
    let is_number = |item: &str| item.trim().parse::<f64>().is_ok();
    if is_teletype && code.text().split(',').all(is_number) {
        return None;
    }
    let takes_list = |token| match token {
        Token::PRINT | Token::PAUSE | Token::GOTO => true,
        token => is_teletype && token == Token::OPEN,
    };
    let is_digit = |at: usize| code.get(at).is_some_and(|digit| digit.is_ascii_digit());
    let lexemes = code.statement_lexemes(model.dialect).into_iter();
    let comma = lexemes
        .take_while(|lexeme| !takes_list(lexeme.token))
        .filter_map(|lexeme| (lexeme.token == Token::COMMA).then_some(lexeme.span.start))
        .find(|&at| is_digit(at.wrapping_sub(1)) && is_digit(at + 1))?;
    let in_number = |sign: char| sign.is_ascii_digit() || ".,".contains(sign);
    let glyphs = code.skip_back(comma, in_number)..code.skip(comma, in_number);
    let written = code.text_of(glyphs.clone());
    let count = match written.matches(',').count() {
        1 => "two",
        _ => "several",
    };
    let message = format!("`{written}` is read as {count} numbers, since a comma parts them");
    let help = "write one number with a point and no comma, as in `1234.5`";
    Some(Note::warning(message, source.place(code.source(glyphs))).help(help))
}
