//! Decides whether `2E-3`, `PI` and `SQR` are letters, or the keys Exp, π and √.

pub(crate) mod spot;
pub(crate) mod style;

use std::ops::Range;

use pc1211_roms::models::PC1211;

use crate::code::Code;
use crate::note::Help;
use crate::plain::marks::spot::{Kind, Spot, read_as, spots};
use crate::plain::marks::style::Style;
use crate::text::source::SourceText;
use crate::{Marks, Note, flags};

/// What is known of some lines from outside them.
#[derive(Clone, Copy, Default)]
pub(crate) struct Known {
    /// For each key, whether a comment shows its mark.
    pub marked: [bool; 3],
    /// Whether they are a whole program, so that no other line sets a variable.
    pub is_whole: bool,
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

/// Puts keys in place of the letters that stand for them.
pub(crate) fn settle(lines: &mut [Code], marks: Marks, known: Known) -> Vec<Guess> {
    let mut all_spots: Vec<Vec<Spot>> = lines.iter().map(spots).collect();
    if all_spots.iter().all(Vec::is_empty) {
        return Vec::new();
    }
    let style = Style::of(lines, &all_spots);
    let mut guesses = Vec::new();
    for (line, (code, spots)) in lines.iter_mut().zip(&mut all_spots).enumerate() {
        spots.retain(|spot| spot.kind != Kind::LoneExponent || (known.is_whole && style.lacks_e()));
        let reading = |spot: &Spot| match marks {
            _ if spot.kind == Kind::Number => Reading::Key,
            Marks::Auto => judge(code, spot, &style, known),
            Marks::Letters => Reading::Letters,
            Marks::Keys => Reading::Key,
        };
        let readings: Vec<Reading> = spots.iter().map(reading).collect();
        let mut keys: Vec<bool> = readings
            .iter()
            .map(|it| matches!(it, Reading::Key | Reading::LikelyKey))
            .collect();
        if marks == Marks::Auto {
            prefer_what_parses(code, spots, &mut keys);
        }
        for ((spot, reading), &is_key) in spots.iter().zip(readings).zip(&keys) {
            if reading
                != if is_key {
                    Reading::Key
                } else {
                    Reading::Letters
                }
            {
                guesses.push(Guess {
                    line,
                    kind: if spot.kind == Kind::LoneExponent {
                        Kind::Exponent
                    } else {
                        spot.kind
                    },
                    is_key,
                    text: code.text_of(spot.shown.clone()).to_ascii_uppercase(),
                    source: code.source(spot.shown.clone()),
                });
            }
        }
        *code = read_as(code, spots, &keys);
    }
    guesses
}

/// A likely reading gets a warning.
#[derive(Clone, Copy, PartialEq)]
enum Reading {
    Key,
    LikelyKey,
    LikelyLetters,
    Letters,
}

fn judge(code: &Code, spot: &Spot, style: &Style, known: Known) -> Reading {
    let mantissa = code.text_of(spot.shown.start..spot.letters.start);
    let is_pointless_product =
        spot.key() == 0 && (matches!(mantissa.trim(), "" | "1") || mantissa.trim().ends_with('.'));
    let has_marks = style.marked.contains(&true) || known.marked.contains(&true);
    if known.marked[spot.key()] {
        Reading::Letters
    } else if !style.has_values(code, spot) {
        Reading::LikelyKey
    } else if style.marked[spot.key()] {
        Reading::Letters
    } else if is_pointless_product {
        Reading::LikelyKey
    } else {
        // Whoever marks one key is likelier to mean letters where they make sense.
        match (has_marks, style.suggests_key(spot)) {
            (false, true) => Reading::LikelyKey,
            (true, false) => Reading::Letters,
            _ => Reading::LikelyLetters,
        }
    }
}

/// Turns a reading round where the line then parses further.
fn prefer_what_parses(code: &Code, spots: &[Spot], keys: &mut [bool]) {
    let first_fault = |keys: &[bool]| {
        let code = read_as(code, spots, keys);
        let glyph = code.faults(&PC1211).first().map(|&at| code.0.get(at));
        // A fault at the line's end lies past every glyph.
        glyph.map_or(usize::MAX, |glyph| {
            glyph.map_or(usize::MAX - 1, |glyph| glyph.source.start)
        })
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
                let times = match text.strip_prefix('E') {
                    Some(power) if power.contains('-') => "(E)",
                    Some(_) => "E*",
                    None => "*E",
                };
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
