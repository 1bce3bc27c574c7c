//! Lines of text to a program that fits its model.

use std::cell::LazyCell;

use pc1211_basic::{Dialect, Line, LineError, Model};
use pc1211_roms::models::DARTMOUTH;

use super::line::TextLine;
use super::marks::spot::with_keys;
use super::warnings;
use crate::code::{Code, Edit, tokens};
use crate::listing::{LineSpans, Listing};
use crate::note::{Error, Help, Note, Remedy, excerpt, visible};
use crate::scan::Zone;
use crate::text::{Encoding, Glyph, SourceText};

/// Stores each line that it can. The others are left out: first the faulty, then those with no room.
pub(crate) fn listing(
    lines: &[TextLine],
    name: Option<String>,
    model: Model,
    mut notes: Vec<Note>,
    source: SourceText,
) -> Listing {
    let (mut readable, mut left_out) = (Vec::new(), Vec::new());
    let suits_teletype = LazyCell::new(|| lines.iter().all(|it| it.code.parses(&DARTMOUTH)));
    for text in lines {
        match line(text, &text.code, &model, &source) {
            Ok((line, spans)) => readable.push((text, line, spans)),
            Err(error) if text.code.lexemes(model.dialect).is_err() && *suits_teletype => {
                let help = Help::with_flag(
                    "take it out, or use `--model dartmouth`, which has it",
                    "take it out, or use the dartmouth model, which has it",
                );
                left_out.push(error.help(help.remedy(Remedy::Model(DARTMOUTH.name))));
            }
            Err(error) => left_out.push(error),
        }
    }
    let total: usize = readable.iter().map(|(_, line, _)| line.steps()).sum();
    let (mut room, mut verdict) = (model.steps, "is the first that does not fit");
    readable.retain(|(text, line, spans)| {
        let place = || source.place(spans.number.clone());
        let (number, memory) = (line.number(), model.steps);
        let Some(left) = room.checked_sub(line.steps()) else {
            let message = format!(
                "the program takes {total} steps, and memory holds {memory}: line {number} {verdict}"
            );
            left_out.push(Error::new(message).help(more_memory(total)).at(place()));
            verdict = "does not fit either";
            return false;
        };
        room = left;
        if line.steps() > model.line_steps {
            let help = "it runs here, but the real machine cannot hold it: split it into two lines";
            let message = too_long(number.into(), line.steps(), &model);
            notes.push(Note::warning(message, place()).help(help));
        }
        notes.extend(warnings::long_exponent(&text.code, &model, &source));
        true
    });
    let (stored, program, spans): (Vec<_>, _, _) = readable.into_iter().collect();
    notes.extend(warnings::changed_remarks(&stored, &model, &source));
    notes.extend(warnings::rare_encoding(&stored, &source));
    Listing {
        program,
        model,
        name,
        notes: warnings::in_order(notes),
        deleted: Vec::new(),
        left_out,
        source,
        spans,
    }
}

/// The line as it is written, or with keys for its `PI` and `SQR` if it fits only so.
pub(super) fn check(text: &TextLine, model: &Model, source: &SourceText) -> Result<Line, Error> {
    let stores = |code: &Code| line(text, code, model, source).map(|(line, _)| line);
    stores(&text.code).or_else(|error| stores(&with_keys(&text.code).ok_or(error)?))
}

fn line(
    text: &TextLine,
    code: &Code,
    model: &Model,
    source: &SourceText,
) -> Result<(Line, LineSpans), Error> {
    let number = &text.head.source;
    let name = || format!("line {}", excerpt(&source.text[number.clone()]));
    let refusal = |message| Error::new(message).at(source.place(number.clone()));
    if text.is_endless {
        let (name, limit) = (name(), model.line_steps);
        let message = format!("{name} is far too long: the limit is {limit} steps");
        return Err(refusal(message));
    }
    let bracketed = (model.dialect == Dialect::Teletype).then(|| with_brackets(code, source));
    let code = bracketed.as_ref().unwrap_or(code);
    let lexemes = code.lexemes(model.dialect);
    let lexemes = lexemes.map_err(|at| lacking_character(&name(), &code.0[at], model, source))?;
    let stored_number = text.head.number.try_into().unwrap_or(0);
    let line = Line::lenient(stored_number, tokens(&lexemes), model);
    let line = line.map_err(|error| match error {
        LineError::TooLong { steps, limit } => {
            let first_over = &lexemes[lexemes.len().saturating_sub(steps - limit)];
            let excess = source.place(code.source(first_over.span.start..code.len()));
            let error = Error::new(too_long(text.head.number, steps, model));
            error.help("split it into two lines").at(excess)
        }
        _ => {
            let (name, model, last) = (name(), model.name, model.last_line);
            let message = format!("there can be no {name}: the {model} has lines 1 to {last}");
            let help = "renumber the line, or put `'` before a row that is not program";
            refusal(message).help(help)
        }
    })?;
    let spans = LineSpans {
        number: number.clone(),
        tokens: lexemes.into_iter().map(|it| code.source(it.span)).collect(),
        rows: text.rows.clone(),
    };
    Ok((line, spans))
}

/// Undoes marks such as `[Y]` in strings and remarks, for the model that has square brackets.
fn with_brackets(code: &Code, source: &SourceText) -> Code {
    let edits = code.zones().enumerate().filter_map(|(at, zone)| {
        let written = &source.text[code.0[at].source.clone()];
        let is_mark = written.len() > 2 && written.starts_with('[');
        (is_mark && zone != Zone::Statement).then(|| Edit::new(at..at + 1, written))
    });
    code.edited(&edits.collect::<Vec<_>>())
}

fn too_long(number: u32, steps: usize, model: &Model) -> String {
    let limit = model.line_steps;
    format!("line {number} takes {steps} steps, and the limit is {limit}")
}

pub(crate) fn lacking_character(
    holder: &str,
    glyph: &Glyph,
    model: &Model,
    source: &SourceText,
) -> Error {
    let shown = visible(&glyph.character.to_string());
    let (number, name) = (u32::from(glyph.character), model.name);
    let message =
        format!("{holder} has `{shown}` (U+{number:04X}), a character that the {name} lacks");
    let keys =
        "the keys type A to Z, 0 to 9, blank and \" ? ! # % ¥ $ π √ , ; : ( ) > < = + - * / ^ .";
    let error = match source.guessed_encoding.map(Encoding::name) {
        Some(guess) if !glyph.character.is_ascii() => {
            let message = format!("{message}, if the file's encoding is {guess}");
            Error::new(message).help(Encoding::help())
        }
        _ => Error::new(message).help(keys),
    };
    error.at(source.place(glyph.source.clone()))
}

pub(super) fn more_memory(steps: usize) -> Help {
    let limit = Model::MOST_STEPS;
    if steps > limit {
        let help = format!("`--memory` gives up to {limit} steps");
        return Help::with_flag(help, "split it into smaller programs");
    }
    let advice = format!("shorten it, or give the machine {steps} steps of memory");
    let help = Help::with_flag(format!("`--memory {steps}` makes room for it"), &advice);
    help.remedy(Remedy::Memory(steps))
}
