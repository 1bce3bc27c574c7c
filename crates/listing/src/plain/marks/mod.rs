//! Decides whether `2E-3`, `PI` and `SQR` are letters, or the keys Exp, π and √.

pub(crate) mod spot;
mod style;

use pc1211_roms::models::PC1211;

use super::line::TextLine;
use crate::code::Code;
use crate::note::{Help, Note};
use crate::options::Marks;
use crate::text::{SourceText, Span};
use spot::{Kind, Spot, read_as, spots};
use style::Style;

/// The most lines that one warning names.
const MAX_NAMED: usize = 12;

/// The spots of one key that read two ways and were taken the same way.
struct Guess {
    key: usize,
    is_key: bool,
    /// The first of them.
    text: String,
    source: Span,
    /// The indexes of their lines.
    lines: Vec<usize>,
}

/// Puts keys in place of the letters that stand for them, and warns of each guess. The lines are
/// whole if no other line can set a variable.
pub(crate) fn settle(
    lines: &mut [TextLine],
    marks: Marks,
    is_whole: bool,
    source: &SourceText,
) -> Vec<Note> {
    let codes = lines.iter_mut().map(|line| &mut line.code).collect();
    let guesses = guess(codes, marks, is_whole, source);
    let warning = |guess: Guess| {
        let named = guess.lines.iter().take(MAX_NAMED);
        let named = Vec::from_iter(named.map(|&at| lines[at].head.number.to_string())).join(", ");
        let named = match guess.lines.len() {
            1 => format!("line {named}"),
            ..=MAX_NAMED => format!("lines {named}"),
            _ => format!("lines {named} and more"),
        };
        let (message, advice) = guess.explain();
        let other = if guess.is_key { "letters" } else { "keys" };
        let help = Help::with_flag(format!("{advice}, or use `--marks {other}`"), &advice);
        Note::warning(format!("{message} ({named})"), source.place(guess.source)).help(help)
    };
    guesses.into_iter().map(warning).collect()
}

/// [`settle`], for text that is no listing.
pub(crate) fn settle_entry(code: &mut Code, source: &SourceText) -> Vec<Note> {
    let warning = |guess: Guess| {
        let (message, advice) = guess.explain();
        Note::warning(message, source.place(guess.source)).help(&*advice)
    };
    let guesses = guess(vec![code], Marks::Auto, false, source);
    guesses.into_iter().map(warning).collect()
}

fn guess(lines: Vec<&mut Code>, marks: Marks, is_whole: bool, source: &SourceText) -> Vec<Guess> {
    let all_spots: Vec<Vec<Spot>> = lines.iter().map(|code| spots(code)).collect();
    let mut guesses: Vec<Guess> = Vec::new();
    if all_spots.iter().all(Vec::is_empty) {
        return guesses;
    }
    let style = Style::of(&lines, &all_spots, source);
    for (line, (code, mut spots)) in lines.into_iter().zip(all_spots).enumerate() {
        spots.retain(|spot| spot.kind != Kind::LoneExponent || (is_whole && style.lacks_e()));
        let judge = |spot: &Spot| match marks {
            _ if spot.kind == Kind::Number => (true, true),
            Marks::Auto => style.judge(code, spot),
            _ => (marks == Marks::Keys, true),
        };
        let (judged, are_sure): (Vec<bool>, Vec<bool>) = spots.iter().map(judge).unzip();
        let mut keys = judged.clone();
        if marks == Marks::Auto {
            prefer_what_parses(code, &spots, &mut keys);
        }
        for index in (0..spots.len()).filter(|&at| !are_sure[at] || keys[at] != judged[at]) {
            let (key, is_key, shown) = (spots[index].key(), keys[index], &spots[index].shown);
            let is_alike = |it: &&mut Guess| (it.key, it.is_key) == (key, is_key);
            match guesses.iter_mut().find(is_alike) {
                Some(alike) if alike.lines.last() == Some(&line) => {}
                Some(alike) => alike.lines.push(line),
                None => guesses.push(Guess {
                    key,
                    is_key,
                    text: code.text_of(shown.clone()).to_ascii_uppercase(),
                    source: code.source(shown.clone()),
                    lines: vec![line],
                }),
            }
        }
        *code = read_as(code, &spots, &keys);
    }
    guesses
}

/// Turns a reading round where the line then parses further.
fn prefer_what_parses(code: &Code, spots: &[Spot], keys: &mut [bool]) {
    // A fault at the line's end lies past every glyph.
    let first_fault = |keys: &[bool]| {
        let code = read_as(code, spots, keys);
        let glyph = code.0.get(*code.faults(&PC1211).first()?);
        Some(glyph.map_or(usize::MAX, |glyph| glyph.source.start))
    };
    if spots.is_empty() || spots.len() > PC1211.line_steps {
        return;
    }
    let mut fault = first_fault(keys);
    for index in (0..spots.len()).filter(|&index| spots[index].kind != Kind::Number) {
        let Some(reached) = fault else { return };
        let to_pass = reached.max(code.source(spots[index].shown.clone()).end);
        keys[index] ^= true;
        match first_fault(keys) {
            Some(further) if further <= to_pass => keys[index] ^= true,
            further => fault = further,
        }
    }
}

impl Guess {
    fn explain(&self) -> (String, String) {
        let text = &self.text;
        let letters = Vec::from_iter(text.chars().map(String::from)).join("*");
        let times = match text.strip_prefix('E') {
            Some(power) if power.contains('-') => "(E)",
            Some(_) => "E*",
            None => "*E",
        };
        let power = text.replace('E', "[E]");
        let (key, marked, product) = match self.key {
            0 => ("a power of ten", &*power, text.replace('E', times)),
            1 => ("π", "[PI]", letters),
            _ => ("√", "[SQR]", letters),
        };
        match self.is_key {
            true => (
                format!("`{text}` is read as {key}, not as `{product}`"),
                format!("`{marked}` says so for sure; for the product, write `{product}`"),
            ),
            false => (
                format!("`{text}` is read as `{product}`, not as {key}"),
                format!("`{product}` says so for sure; for {key}, write `{marked}`"),
            ),
        }
    }
}
