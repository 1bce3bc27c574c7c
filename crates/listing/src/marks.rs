//! `1E5`, `2E-3`, `PI` and `SQR`: letters, or the keys Exp, π and √?

use std::ops::Range;

use pc1211_basic::{Dialect, Lexeme, Token};
use pc1211_roms::models::PC1211;

use crate::code::{Code, Edit};
use crate::note::Help;
use crate::source::SourceText;
use crate::typography::KEYS;
use crate::{Marks, Note, flags};

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    /// The `E` of `1E5`. A digit never follows a variable, so it can only be the key.
    Number,
    /// The `E` of `2E-3`, or of `E5` with no mantissa.
    Exponent,
    Pi,
    Root,
}

/// Letters that may stand for a key.
struct Spot {
    kind: Kind,
    letters: Range<usize>,
    /// The whole number, for an exponent.
    shown: Range<usize>,
}

impl Spot {
    fn as_key(&self) -> Edit {
        let key = match self.kind {
            Kind::Number | Kind::Exponent => KEYS[0],
            Kind::Pi => KEYS[1],
            Kind::Root => KEYS[2],
        };
        Edit {
            glyphs: self.letters.clone(),
            text: key.into(),
        }
    }
}

/// A spot that reads two ways, and the way that was taken.
pub(crate) struct Guess {
    /// The index of its line.
    pub line: usize,
    kind: Kind,
    is_key: bool,
    text: String,
    source: Range<usize>,
}

/// The code with a key wherever letters may stand for one.
pub(crate) fn with_keys(code: &Code) -> Code {
    code.edited(&spots(code).iter().map(Spot::as_key).collect::<Vec<_>>())
}

/// Puts keys in place of the letters that stand for them. A listing is `marked` if it shows
/// elsewhere that it has a way to write keys.
pub(crate) fn settle(lines: &mut [Code], marks: Marks, marked: bool) -> Vec<Guess> {
    // A π or € in a string or a remark says nothing of how the statements are written.
    let has_key = |code: &Code| {
        let is_key =
            |lexeme: &Lexeme| matches!(lexeme.token, Token::EXPONENT | Token::PI | Token::ROOT);
        code.active_lexemes(Dialect::Pocket).iter().any(is_key)
    };
    let marks = match marks {
        Marks::Auto if marked || lines.iter().any(has_key) => Marks::Letters,
        given => given,
    };
    let all_spots: Vec<Vec<Spot>> = lines.iter().map(spots).collect();
    if all_spots.iter().all(Vec::is_empty) {
        return Vec::new();
    }
    let style = Style::of(lines, &all_spots);
    let mut guesses = Vec::new();
    for (line, (code, spots)) in lines.iter_mut().zip(&all_spots).enumerate() {
        let is_key = |spot: &Spot| match marks {
            Marks::Auto => style.suggest_key(code, spot),
            Marks::Letters => spot.kind == Kind::Number,
            Marks::Keys => true,
        };
        let mut keys: Vec<bool> = spots.iter().map(is_key).collect();
        if marks == Marks::Auto {
            prefer_what_parses(code, spots, &mut keys);
            let open = spots
                .iter()
                .zip(&keys)
                .filter(|(spot, _)| spot.kind != Kind::Number);
            guesses.extend(open.map(|(spot, &is_key)| Guess {
                line,
                kind: spot.kind,
                is_key,
                text: code.text_of(spot.shown.clone()).to_ascii_uppercase(),
                source: code.source(spot.shown.clone()),
            }));
        }
        *code = read_as(code, spots, &keys);
    }
    guesses
}

fn read_as(code: &Code, spots: &[Spot], keys: &[bool]) -> Code {
    let keyed = spots.iter().zip(keys).filter(|(_, is_key)| **is_key);
    code.edited(&keyed.map(|(spot, _)| spot.as_key()).collect::<Vec<_>>())
}

/// Turns a reading round where the line then parses further.
fn prefer_what_parses(code: &Code, spots: &[Spot], keys: &mut [bool]) {
    let first_fault = |keys: &[bool]| {
        let code = read_as(code, spots, keys);
        let glyph = code.faults(&PC1211).first().map(|&at| code.0.get(at));
        // A fault at the line's end counts as none: the rest may be on the next row.
        glyph
            .flatten()
            .map_or(usize::MAX, |glyph| glyph.source.start)
    };
    if spots.is_empty() || spots.len() > PC1211.line_steps {
        return;
    }
    let mut reached = first_fault(keys);
    for (index, spot) in spots.iter().enumerate() {
        if reached < usize::MAX && spot.kind != Kind::Number {
            keys[index] ^= true;
            let further = first_fault(keys);
            if further > reached && further > code.source(spot.shown.clone()).end {
                reached = further;
            } else {
                keys[index] ^= true;
            }
        }
    }
}

fn spots(code: &Code) -> Vec<Spot> {
    let text = code.text().to_ascii_uppercase();
    if !["E", "PI", "SQR"]
        .iter()
        .any(|letters| text.contains(letters))
    {
        return Vec::new();
    }
    let lexemes = code.active_lexemes(Dialect::Pocket);
    (0..lexemes.len())
        .filter_map(|index| spot(code, &lexemes, index))
        .collect()
}

fn spot(code: &Code, lexemes: &[Lexeme], index: usize) -> Option<Spot> {
    let start = lexemes[index].span.start;
    let next = lexemes.get(index + 1)?;
    // The second letter must be no keyword's first. The third may be: `SQR.5` holds `R.`.
    let word = |kind, word: &str| {
        let letters = start..start + word.len();
        let spelled = letters.end <= code.0.len()
            && next.token.letter().is_some()
            && code.text_of(letters.clone()).eq_ignore_ascii_case(word);
        spelled.then(|| Spot {
            kind,
            shown: letters.clone(),
            letters,
        })
    };
    match lexemes[index].token.character()? {
        'P' => word(Kind::Pi, "PI"),
        'S' => word(Kind::Root, "SQR"),
        'E' => exponent(
            code,
            start,
            &lexemes[index.checked_sub(1)?],
            &lexemes[index + 1..],
        ),
        _ => None,
    }
}

/// Blanks may stand anywhere in a number, as in `6.6 E-11` and the display's own `1.E 21`.
fn exponent(code: &Code, at: usize, last: &Lexeme, after: &[Lexeme]) -> Option<Spot> {
    let in_mantissa = |character: char| character.is_ascii_digit() || character == '.';
    let digit_at = |index: usize| {
        Some(
            after
                .get(index)
                .filter(|next| next.token.digit().is_some())?
                .span
                .start,
        )
    };
    let has_mantissa = last.token.character().is_some_and(in_mantissa);
    let is_signed = matches!(after.first()?.token, Token::PLUS | Token::MINUS);
    let (kind, digits) = match (has_mantissa, digit_at(0)) {
        (true, Some(digits)) => (Kind::Number, digits),
        (false, Some(digits)) if last.token.letter().is_none() && digits == at + 1 => {
            (Kind::Exponent, digits)
        }
        (true, None) if is_signed => (Kind::Exponent, digit_at(1)?),
        _ => return None,
    };
    let mantissa = code.0[..last.span.end]
        .iter()
        .rev()
        .take_while(|glyph| in_mantissa(glyph.character));
    let start = if has_mantissa {
        last.span.end - mantissa.count()
    } else {
        at
    };
    let shown = start..code.skip(digits, |digit| digit.is_ascii_digit());
    Some(Spot {
        kind,
        letters: at..at + 1,
        shown,
    })
}

/// How a listing is written away from the spots in doubt.
#[derive(Default)]
struct Style {
    variables: Vec<char>,
    implies_products: bool,
    writes_times: bool,
    spells_exponents: bool,
}

impl Style {
    fn of(lines: &[Code], all_spots: &[Vec<Spot>]) -> Style {
        let mut style = Style::default();
        for (code, spots) in lines.iter().zip(all_spots) {
            style.spells_exponents |= spots.iter().any(|spot| spot.kind == Kind::Number);
            let keyed = read_as(code, spots, &vec![true; spots.len()]);
            let mut after_factor = false;
            for Lexeme { token, .. } in keyed.active_lexemes(Dialect::Pocket) {
                let variable = token.letter().and(token.character());
                if let Some(variable) = variable.filter(|name| !style.variables.contains(name)) {
                    style.variables.push(variable);
                }
                style.implies_products |= after_factor && variable.is_some();
                style.writes_times |= token == Token::TIMES;
                after_factor = token.letter().or(token.digit()).is_some();
            }
        }
        style
    }

    /// Letters are likely only where they name variables in use, and `*` is not the rule.
    fn suggest_key(&self, code: &Code, spot: &Spot) -> bool {
        let letters = code.text_of(spot.letters.clone()).to_ascii_uppercase();
        let mantissa = code.text_of(spot.shown.start..spot.letters.start);
        let pointless_product =
            matches!(mantissa.trim(), "" | "1") || mantissa.trim().ends_with('.');
        spot.kind == Kind::Number
            || (spot.kind == Kind::Exponent && (self.spells_exponents || pointless_product))
            || (self.writes_times && !self.implies_products)
            || !letters
                .chars()
                .all(|letter| self.variables.contains(&letter))
    }
}

/// One warning for each way that each kind of spot was read. `line_numbers` is empty for text
/// that is no listing.
pub(crate) fn warnings(guesses: &[Guess], line_numbers: &[u32], source: &SourceText) -> Vec<Note> {
    let mut groups: Vec<(&Guess, Vec<usize>)> = Vec::new();
    for guess in guesses {
        let alike = |other: &Guess| (other.kind, other.is_key) == (guess.kind, guess.is_key);
        match groups.iter_mut().find(|(first, _)| alike(first)) {
            Some((_, lines)) => lines.push(guess.line),
            None => groups.push((guess, vec![guess.line])),
        }
    }
    let warning = |(guess, mut lines): (&Guess, Vec<usize>)| {
        let (mut message, advice) = guess.explain();
        let mut help = Help::from(&advice);
        if !line_numbers.is_empty() {
            lines.dedup();
            let numbers = lines.iter().map(|&line| line_numbers[line].to_string());
            let named: Vec<String> = numbers.take(12).collect();
            let plural = if lines.len() > 1 { "s" } else { "" };
            let more = if lines.len() > named.len() {
                " and more"
            } else {
                ""
            };
            message += &format!(" (line{plural} {}{more})", named.join(", "));
            let other = if guess.is_key { "letters" } else { "keys" };
            help = flags::or_marks(&advice, other);
        }
        Note::warning(message, source.place(guess.source.clone())).help(help)
    };
    groups.into_iter().map(warning).collect()
}

impl Guess {
    fn explain(&self) -> (String, String) {
        let text = &self.text;
        let (key, marked, product) = match self.kind {
            Kind::Pi => ("π", "[PI]".to_owned(), "P*I".to_owned()),
            Kind::Root => ("√", "[SQR]".to_owned(), "S*Q*R".to_owned()),
            _ => {
                let times = if text.starts_with('E') { "E*" } else { "*E" };
                (
                    "a power of ten",
                    text.replace('E', "[E]"),
                    text.replace('E', times),
                )
            }
        };
        if self.is_key {
            (
                format!("`{text}` is read as {key}, not as `{product}`"),
                format!("`{marked}` says so for sure; for the product, write `{product}`"),
            )
        } else {
            (
                format!("`{text}` is read as `{product}`, not as {key}"),
                format!("`{product}` says so for sure; for {key}, write `{marked}`"),
            )
        }
    }
}
