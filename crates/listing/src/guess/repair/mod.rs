//! Mends a listing's slips and lists them, or says that they could be mended.

mod search;

use pc1211_basic::Model;
use pc1211_roms::models::{DARTMOUTH, PC1211};

use crate::code::Edit;
use crate::note::{Error, Help, Note, NoteKind, Remedy, excerpt};
use crate::plain::TextLine;
use crate::plain::model::parses_on_pocket;
use crate::text::SourceText;
pub(super) use search::as_digit;
use search::{Repairer, stray_letters};

/// Mends the line numbers. One that is not to be mended cannot be read at all.
pub(crate) fn mend_numbers(
    lines: &[TextLine],
    repair: bool,
    source: &SourceText,
) -> Result<Vec<Note>, Error> {
    let note = |TextLine { head, .. }: &TextLine| {
        let (number, written) = (head.number, excerpt(&source.text[head.source.clone()]));
        let place = source.place(head.source.clone());
        if repair {
            let message = format!("line {number}: changed the number `{written}` to `{number}`");
            return Ok(Note::new(NoteKind::Repair, message, place));
        }
        let help = format!("`--repair` reads it as {number}, and mends other slips of a scanner");
        let help = Help::with_flag(help, &format!("it may be a scanner's slip for {number}"));
        let error = Error::new(format!("`{written}` is not a line number"));
        Err(error.help(help.remedy(Remedy::Repair)).at(place))
    };
    let damaged = lines.iter().filter(|line| line.head.is_damaged);
    damaged.map(note).collect()
}

/// The lines as they would be mended for the pocket computer, or else for the teletype.
pub(crate) fn for_either_model(lines: &[TextLine]) -> Vec<TextLine> {
    let (mut repairer, mut lines) = (Repairer::new(true), lines.to_vec());
    for TextLine { code, .. } in &mut lines {
        if !parses_on_pocket(code) && !code.parses(&DARTMOUTH) {
            let edits = Some(repairer.mend(code, &PC1211)).filter(|edits| !edits.is_empty());
            *code = code.edited(&edits.unwrap_or_else(|| repairer.mend(code, &DARTMOUTH)));
        }
    }
    lines
}

/// Mends the statements, or without `repair` only warns.
pub(crate) fn mend(
    lines: &mut [TextLine],
    repair: bool,
    model: &Model,
    source: &SourceText,
) -> Vec<Note> {
    let (mut repairer, mut notes) = (Repairer::new(repair), Vec::new());
    let is_small = |letter: char| letter.is_ascii_lowercase() && !"lo".contains(letter);
    let is_in_small = |line: &TextLine| line.code.statement_text().contains(is_small);
    let has_small_letters = lines.iter().any(is_in_small);
    for TextLine { head, code, .. } in lines {
        let (number, was_spent) = (head.number, repairer.is_spent());
        let edits = match repair || !code.parses(model) {
            true => repairer.mend(code, model),
            false => Vec::new(),
        };
        let change = |it: &Edit| format!("`{}` to `{}`", code.text_of(it.glyphs.clone()), it.text);
        let place = |glyphs| source.place(code.source(glyphs));
        match edits.first() {
            Some(_) if repair => {
                notes.extend(edits.iter().map(|edit| {
                    let message = format!("line {number}: changed {}", change(edit));
                    Note::new(NoteKind::Repair, message, place(edit.glyphs.clone()))
                }));
                *code = code.edited(&edits);
            }
            Some(first) => {
                let changes = Vec::from_iter(edits.iter().map(change)).join(", ");
                let message = format!("line {number} seems to have a scanner's or a typist's slip");
                let help = format!("`--repair` changes {changes}");
                let help =
                    Help::with_flag(help, &format!("change {changes}")).remedy(Remedy::Repair);
                notes.push(Note::warning(message, place(first.glyphs.clone())).help(help));
            }
            None if repair && repairer.is_spent() && !was_spent => {
                let message =
                    format!("there is too much damage to go on mending from line {number}");
                notes.push(Note::warning(message, source.place(head.source.clone())));
            }
            None if has_small_letters => {}
            None => notes.extend(stray_letters(code, model.dialect).first().map(|&at| {
                let message = format!(
                    "line {number} has a small `l` among capitals, which is read as the variable L"
                );
                let help = "if a scanner misread `1` or `I`, correct it in the file";
                Note::warning(message, place(at..at + 1)).help(help)
            })),
        }
    }
    notes
}
