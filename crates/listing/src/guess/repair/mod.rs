//! Mends a listing's slips and lists them, or says that they could be mended.

pub(crate) mod search;

use pc1211_basic::Model;

use crate::code::Edit;
use crate::guess::repair::search::{Repairer, stray_letters};
use crate::note::excerpt;
use crate::plain::line::Draft;
use crate::plain::row::LineStart;
use crate::text::source::SourceText;
use crate::{Error, Note, NoteKind, flags};

/// Mends the line numbers. One that is not to be mended cannot be read at all.
pub(crate) fn mend_numbers(
    drafts: &[Draft],
    repair: bool,
    source: &SourceText,
) -> Result<Vec<Note>, Error> {
    let damaged = drafts
        .iter()
        .map(|draft| &draft.head)
        .filter(|head| head.is_damaged);
    let note = |head: &LineStart| {
        let (written, place) = (
            excerpt(&source.text[head.source.clone()]),
            source.place(head.source.clone()),
        );
        if repair {
            let message = format!(
                "line {0}: changed the number `{written}` to `{0}`",
                head.number
            );
            return Ok(Note::new(NoteKind::Repair, message, place));
        }
        let help = flags::repair_number(head.number);
        Err(Error::new(format!("`{written}` is not a line number"))
            .help(help)
            .at(place))
    };
    damaged.map(note).collect()
}

pub(crate) fn mend_statements(
    drafts: &mut [Draft],
    repair: bool,
    model: &Model,
    source: &SourceText,
) -> Vec<Note> {
    let mut repairer = Repairer::new(repair);
    let mut notes = Vec::new();
    let has_small_letters = drafts.iter().any(|draft| {
        let lexemes = draft.code.active_lexemes(model.dialect);
        let mut initials = lexemes
            .iter()
            .filter_map(|lexeme| draft.code.get(lexeme.span.start));
        initials.any(|letter| letter.is_ascii_lowercase() && !"lo".contains(letter))
    });
    for draft in drafts {
        let (number, code) = (draft.head.number, &draft.code);
        let was_spent = repairer.is_spent();
        let edits = repairer.mend(code, model);
        let change =
            |edit: &Edit| format!("`{}` to `{}`", code.text_of(edit.glyphs.clone()), edit.text);
        let place = |glyphs| source.place(code.source(glyphs));
        match edits.first() {
            Some(_) if repair => {
                notes.extend(edits.iter().map(|edit| {
                    let message = format!("line {number}: changed {}", change(edit));
                    Note::new(NoteKind::Repair, message, place(edit.glyphs.clone()))
                }));
                draft.code = code.edited(&edits);
            }
            Some(first) => {
                let changes: Vec<String> = edits.iter().map(change).collect();
                let message = format!("line {number} seems to have a scanner's or a typist's slip");
                let help = flags::repair_line(&changes.join(", "));
                notes.push(Note::warning(message, place(first.glyphs.clone())).help(help));
            }
            None if repair && repairer.is_spent() && !was_spent => {
                let message =
                    format!("there is too much damage to go on mending from line {number}");
                notes.push(Note::warning(
                    message,
                    source.place(draft.head.source.clone()),
                ));
            }
            None if has_small_letters => {}
            None => notes.extend(stray_letters(code, model.dialect).first().map(|&at| {
                let message = format!(
                    "line {number} has a small `l` among capitals, which is read as the variable L"
                );
                Note::warning(message, place(at..at + 1))
                    .help("if a scanner misread `1` or `I`, correct it in the file")
            })),
        }
    }
    notes
}
