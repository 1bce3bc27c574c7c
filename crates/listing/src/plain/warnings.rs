//! Warns where the machine will not hold, or not use, quite what is written.

use pc1211_basic::{Dialect, Model, Token};

use super::line::TextLine;
use crate::code::Code;
use crate::note::{Note, NoteKind, visible};
use crate::scan::Zone;
use crate::text::{Encoding, SourceText, stand_in};

const MAX_WARNINGS: usize = 100;

/// One warning for all the remarks that were changed.
pub(super) fn changed_remarks(
    lines: &[&TextLine],
    model: &Model,
    source: &SourceText,
) -> Option<Note> {
    let mut changed = lines.iter().filter_map(|line| {
        let mut glyphs = line.code.0.iter();
        let lacking = glyphs.find(|it| stand_in::own(it.character, model.dialect).is_none())?;
        Some((line.head.number, lacking))
    });
    let (number, glyph) = changed.next()?;
    let (name, shown) = (model.name, visible(&glyph.character.to_string()));
    let outcome = stand_in::like(glyph.character).map(|token| format!("stored as `{token}`"));
    let outcome = outcome.as_deref().unwrap_or("left out");
    let mut message =
        format!("the {name} lacks the `{shown}` in line {number}'s remark, so it is {outcome}");
    if changed.next().is_some() {
        message += "; later remarks are changed likewise";
    }
    let help = "a comment after `'` may hold any character, and takes no memory";
    Some(Note::warning(message, source.place(glyph.source.clone())).help(help))
}

/// Warns of the first sign in a statement or a string that rests on the guess of a rare code page.
pub(super) fn rare_encoding(lines: &[&TextLine], source: &SourceText) -> Option<Note> {
    let rare = [Encoding::Cp437, Encoding::Cp850, Encoding::MacRoman];
    let guess = source.guessed_encoding.filter(|it| rare.contains(it))?;
    let glyphs = lines
        .iter()
        .flat_map(|it| it.code.0.iter().zip(it.code.zones()));
    let span = glyphs
        .filter_map(|(glyph, zone)| (zone != Zone::Remark).then_some(glyph.source.clone()))
        .find(|span| !source.text[span.clone()].is_ascii())?;
    let (name, shown) = (guess.name(), visible(&source.text[span.clone()]));
    let message = format!("the file's encoding is taken to be {name}, in which this is `{shown}`");
    Some(Note::warning(message, source.place(span)).help(Encoding::help()))
}

/// Warns of the first exponent that loses a digit: the pocket computer keeps only the last two.
pub(crate) fn long_exponent(code: &Code, model: &Model, source: &SourceText) -> Option<Note> {
    if model.dialect != Dialect::Pocket || !code.characters().any(|sign| sign == 'ᴇ') {
        return None;
    }
    let lexemes = code.statement_lexemes(model.dialect);
    let mut exponents = lexemes.split(|it| it.token == Token::EXPONENT).skip(1);
    exponents.find_map(|after| {
        let is_signed = matches!(after.first()?.token, Token::PLUS | Token::MINUS);
        let digits = &after[usize::from(is_signed)..];
        let digits = digits.split(|it| it.token.digit().is_none()).next()?;
        let (lost, [tens, units]) = digits.split_last_chunk()?;
        lost.iter().find(|it| it.token.digit() != Some(0))?;
        let glyphs = digits[0].span.start..units.span.end;
        let (written, tens, units) = (code.text_of(glyphs.clone()), tens.token, units.token);
        let message =
            format!("the exponent `{written}` is cut to its last digits, `{tens}{units}`");
        let help = "an exponent has two digits, from -99 to 99";
        Some(Note::warning(message, source.place(code.source(glyphs))).help(help))
    })
}

/// The choice of model first, then the rest from the top, and no flood of warnings.
pub(super) fn in_order(mut notes: Vec<Note>) -> Vec<Note> {
    notes.sort_by_key(|note| {
        let place = note.place.as_ref().map(|it| (it.row, it.span.start));
        (note.kind != NoteKind::Model, place)
    });
    let mut warnings = 0;
    notes.retain(|note| {
        warnings += usize::from(note.kind == NoteKind::Warning);
        note.kind != NoteKind::Warning || warnings <= MAX_WARNINGS
    });
    if warnings > MAX_WARNINGS {
        let message = format!("{} more warnings are not shown", warnings - MAX_WARNINGS);
        notes.push(Note::warning(message, None));
    }
    notes
}
