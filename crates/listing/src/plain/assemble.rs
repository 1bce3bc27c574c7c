//! Lines of text to a program that fits its model.

use pc1211_basic::{Line, LineError, Model, Program};
use pc1211_roms::models::DARTMOUTH;

use crate::code::{Glyph, tokens};
use crate::note::{excerpt, visible};
use crate::plain::line::Draft;
use crate::text::source::{SourceText, Span};
use crate::{Error, Note, flags};

/// Where a line's tokens came from.
#[derive(Clone, Debug)]
pub(crate) struct Origin {
    pub number: Span,
    pub tokens: Vec<Span>,
    /// Each of its rows, without indent, comment or note.
    pub rows: Vec<Span>,
}

pub(crate) fn assemble(
    drafts: &[Draft],
    model: &Model,
    source: &SourceText,
) -> Result<(Program, Vec<Origin>), Error> {
    let read = |draft: &Draft| {
        line(draft, model, source).map_err(|error| {
            let lacks_character = draft.code.lexemes(model.dialect).is_err();
            match lacks_character && drafts.iter().all(|draft| draft.code.parses(&DARTMOUTH)) {
                true => error.help(flags::use_dartmouth()),
                false => error,
            }
        })
    };
    drafts.iter().map(read).collect()
}

fn line(draft: &Draft, model: &Model, source: &SourceText) -> Result<(Line, Origin), Error> {
    let Draft { head, code, .. } = draft;
    let name = format!("line {}", excerpt(&source.text[head.source.clone()]));
    if draft.is_endless {
        let message = format!(
            "{name} is far too long: the limit is {} steps",
            model.line_steps
        );
        return Err(Error::new(message).at(source.place(head.source.clone())));
    }
    let lexemes = code.lexemes(model.dialect);
    let lexemes = lexemes.map_err(|at| lacking_character(&name, &code.0[at], model, source))?;
    match Line::lenient(head.number.try_into().unwrap_or(0), tokens(&lexemes), model) {
        Ok(line) => {
            let tokens = lexemes
                .into_iter()
                .map(|lexeme| code.source(lexeme.span))
                .collect();
            Ok((
                line,
                Origin {
                    number: head.source.clone(),
                    tokens,
                    rows: draft.rows.clone(),
                },
            ))
        }
        Err(LineError::TooLong { steps, limit }) => {
            let first_over = &lexemes[lexemes.len().saturating_sub(steps - limit)];
            let excess = source.place(code.source(first_over.span.start..code.0.len()));
            let message = format!("{name} takes {steps} steps, and the limit is {limit}");
            Err(Error::new(message)
                .help("split it into two lines")
                .at(excess))
        }
        Err(_) => {
            let (model, last) = (model.name, model.last_line);
            let message = format!("there can be no {name}: the {model} has lines 1 to {last}");
            let help = "renumber the line, or put `'` before a row that is not program";
            Err(Error::new(message)
                .help(help)
                .at(source.place(head.source.clone())))
        }
    }
}

pub(crate) fn lacking_character(
    holder: &str,
    glyph: &Glyph,
    model: &Model,
    source: &SourceText,
) -> Error {
    let shown = visible(&glyph.character.to_string());
    let number = u32::from(glyph.character);
    let message = format!(
        "{holder} has `{shown}` (U+{number:04X}), a character that the {} lacks",
        model.name
    );
    if let Some(guess) = source
        .guessed_encoding
        .filter(|_| !glyph.character.is_ascii())
    {
        let message = format!("{message}, if the file's encoding is {}", guess.name());
        return Error::new(message)
            .help(flags::give_encoding())
            .at(source.place(glyph.source.clone()));
    }
    let help =
        "the keys type A to Z, 0 to 9, blank and \" ? ! # % ¥ $ π √ , ; : ( ) > < = + - * / ^ .";
    Error::new(message)
        .help(help)
        .at(source.place(glyph.source.clone()))
}

/// Warns of the lines that were let in although they are too long.
pub(crate) fn report_long_lines(
    program: &Program,
    origins: &[Origin],
    model: &Model,
    source: &SourceText,
) -> Vec<Note> {
    let warning = |(line, origin): (&Line, &Origin)| {
        let (number, steps, limit) = (line.number(), line.steps(), model.line_steps);
        let message = format!("line {number} takes {steps} steps, and the limit is {limit}");
        let help = "it runs here, but the real machine cannot hold it: split it into two lines";
        (steps > limit)
            .then(|| Note::warning(message, source.place(origin.number.clone())).help(help))
    };
    program
        .lines()
        .iter()
        .zip(origins)
        .filter_map(warning)
        .collect()
}

/// Refuses a program too large for memory.
pub(crate) fn check_room(
    program: &Program,
    origins: &[Origin],
    model: &Model,
    source: &SourceText,
) -> Result<(), Error> {
    let mut steps = 0;
    let first_over = program.lines().iter().zip(origins).find(|(line, _)| {
        steps += line.steps();
        steps > model.steps
    });
    let Some((line, origin)) = first_over else {
        return Ok(());
    };
    let steps = program.steps();
    let message = format!(
        "the program takes {steps} steps, and memory holds {}: line {} is the first that does not fit",
        model.steps,
        line.number()
    );
    let help = flags::add_memory(steps);
    Err(Error::new(message)
        .help(help)
        .at(source.place(origin.number.clone())))
}
