//! Whether the model of the other dialect would take what this one lacks.

use pc1211_roms::models::{DARTMOUTH, PC1211};

use super::parser::{ParsedLine, parses};
use crate::fault::Cause;
use crate::{Dialect, LATER_WORDS, Line, LineNumber, Model, Token, spell, tokens};

/// Has the faults offer the other model, if all of these lines parse there.
pub(super) fn offer<'a>(
    parsed: &mut [ParsedLine],
    mut lines: impl Iterator<Item = (LineNumber, &'a [Token])>,
    model: &Model,
) {
    let faults = parsed
        .iter_mut()
        .flatten()
        .filter_map(|statement| statement.as_mut().err());
    let mut helps = None;
    for fault in faults {
        // `A<0 OR A>9` parses on the pocket computer, but as a product.
        if let Cause::Lacks(lack) = &mut fault.cause
            && !LATER_WORDS.contains(&lack.what.as_str())
        {
            lack.other_model_helps = *helps.get_or_insert_with(|| {
                lines.all(|(number, tokens)| parses_there(number, tokens, model.dialect))
            });
        }
    }
}

fn parses_there(number: LineNumber, line: &[Token], dialect: Dialect) -> bool {
    let other = match dialect {
        Dialect::Pocket => DARTMOUTH,
        Dialect::Teletype => PC1211,
    };
    // Letters such as `RND` would parse on the pocket computer, but as a product.
    if !line.iter().all(|token| token.is_pocket()) {
        return false;
    }
    // The blanks are lost: `RES TO RE` needs none, and `FOR I=S TO P` needs them.
    let texts = [
        line.iter().map(Token::to_string).collect(),
        spell(line, dialect).0,
    ];
    let mut readings = texts
        .iter()
        .filter_map(|text| tokens(text, other.dialect).ok());
    readings.any(|tokens| {
        Line::new(number, tokens, &other).is_ok_and(|line| parses(line.tokens(), &other))
    })
}
