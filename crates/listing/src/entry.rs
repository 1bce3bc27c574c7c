//! One unnumbered line: a calculation, or an answer to `INPUT`.

use pc1211_basic::{Dialect, Model};

use crate::assemble::lacking_character;
use crate::row::MAX_LINE_CHARS;
use crate::source::SourceText;
use crate::{Error, Marks, Note, decode, marks, typography};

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
        Dialect::Pocket => marks::settle(&mut line, Marks::Auto, false),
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
    Ok((
        code.text().to_ascii_uppercase(),
        marks::warnings(&guesses, &[], &source),
    ))
}
