//! A scanner's slips, and the fewest changes that make a line parse.

use std::cmp::Reverse;
use std::iter;
use std::ops::Range;

use pc1211_basic::{Dialect, Model, Token};
use pc1211_roms::tokens::KEYWORDS;

use crate::code::{Code, Edit};
use crate::guess::words::is_basic_word;
use crate::scan::Zone;

/// How many of the most promising part-mended lines the search follows.
const BEAM: usize = 4;
const MAX_EDITS: usize = 12;

/// How many characters the search may parse for one listing: enough for hundreds of slips, in
/// under half a second.
const EFFORT: usize = 1_500_000;
/// The same where a repair is only to be suggested, which must not hold up a run.
const EFFORT_TO_SUGGEST: usize = 60_000;

/// Words of other languages that lie one letter from a keyword and mean something else.
const NEAR_KEYWORDS: &[&str] = &[
    "ACOS", "ASIN", "ATAN", "COT", "SIGN", "CLOG", "POS", "INP", "GET", "SET", "POINT", "PAINT",
    "TEXT", "LOAD", "SAVE", "WHEN",
];

/// The digit that a character is, or looks like.
pub(crate) fn as_digit(character: char) -> Option<char> {
    match character {
        '0'..='9' => Some(character),
        'O' | 'o' => Some('0'),
        'I' | 'l' => Some('1'),
        _ => None,
    }
}

pub(crate) struct Repairer {
    effort_left: usize,
}

impl Repairer {
    pub fn new(repair: bool) -> Repairer {
        let effort_left = if repair { EFFORT } else { EFFORT_TO_SUGGEST };
        Repairer { effort_left }
    }

    pub fn is_spent(&self) -> bool {
        self.effort_left == 0
    }

    /// The changes, from the left, that make a faulty line parse; none if it does or nothing helps.
    pub fn mend(&mut self, code: &Code, model: &Model) -> Vec<Edit> {
        if self.is_spent() || faults(code, model).is_empty() {
            return Vec::new();
        }
        let Some(mut edits) = self.search(code, model) else {
            return Vec::new();
        };
        // A wrong turn on the way may have done no harm, but no good either.
        for index in (0..edits.len()).rev() {
            let edit = edits.remove(index);
            if !faults(&code.edited(&edits), model).is_empty() {
                edits.insert(index, edit);
            }
        }
        // In a line known to be damaged, a small l among capitals is a slip even where it parses.
        for edit in stray_letter_edits(code, model.dialect) {
            let parses = || faults(&code.edited(edits.iter().chain([&edit])), model).is_empty();
            if is_apart(&edit, &edits) && parses() {
                edits.push(edit);
            }
        }
        edits.sort_by_key(|edit| edit.glyphs.start);
        edits
    }

    fn search(&mut self, code: &Code, model: &Model) -> Option<Vec<Edit>> {
        let candidates = candidates(code, model.dialect);
        let mut beam = vec![Vec::<Edit>::new()];
        for _ in 0..MAX_EDITS {
            let mut tried = Vec::new();
            let pairs = (beam.iter()).flat_map(|edits| iter::repeat(edits).zip(&candidates));
            for (edits, edit) in pairs.filter(|(edits, edit)| is_apart(edit, edits)) {
                self.effort_left = self.effort_left.saturating_sub(code.len());
                if self.is_spent() {
                    return None;
                }
                let edits = [edits.as_slice(), std::slice::from_ref(edit)].concat();
                let left = faults(&code.edited(&edits), model);
                if left.is_empty() {
                    return Some(edits);
                }
                tried.push(((left.len(), Reverse(left)), edits));
            }
            tried.sort_by(|one, other| one.0.cmp(&other.0));
            beam = Vec::from_iter(tried.into_iter().take(BEAM).map(|(_, edits)| edits));
        }
        None
    }
}

/// The parser lets a line end in `:`, but nobody writes one so.
fn faults(code: &Code, model: &Model) -> Vec<usize> {
    let mut faults = code.faults(model);
    if code.last() == Some(':') && code.scanner().zone() == Zone::Statement {
        faults.push(code.len() - 1);
    }
    faults
}

fn is_apart(edit: &Edit, others: &[Edit]) -> bool {
    !others.iter().any(|other| overlaps(edit, &other.glyphs))
}

fn overlaps(edit: &Edit, glyphs: &Range<usize>) -> bool {
    edit.glyphs.start < glyphs.end && glyphs.start < edit.glyphs.end
}

/// Every change worth trying, the likeliest first.
fn candidates(code: &Code, dialect: Dialect) -> Vec<Edit> {
    let mut ranked: Vec<(u8, Edit)> = Vec::new();
    for word in runs(code, |sign| sign.is_ascii_alphanumeric()) {
        keywords(code, &word, dialect, &mut ranked);
    }
    // Stretches such as `1O0` and `l5`, as numbers.
    for run in runs(code, |sign| as_digit(sign).is_some()) {
        let written = code.text_of(run.clone());
        let digits: String = written.chars().filter_map(as_digit).collect();
        ranked.extend((run.len() > 1 && digits != written).then(|| (1, Edit::new(run, digits))));
    }
    for lexeme in code.statement_lexemes(dialect) {
        let swaps = match code.text_of(lexeme.span.clone()).as_str() {
            "O" | "o" => "0",
            "0" => "O",
            "l" => "1I",
            "I" => "1",
            "1" => "I",
            ":" => ";",
            _ => "",
        };
        let edit = |swap: char| (4, Edit::new(lexeme.span.clone(), swap));
        ranked.extend(swaps.chars().map(edit));
    }
    ranked.sort_by_key(|(rank, _)| *rank);
    // The words of other BASICs are no slips.
    let mut foreign_words = runs(code, |sign| sign.is_ascii_alphabetic() || sign == '$');
    foreign_words.retain(|word| {
        let word = code.text_of(word.clone()).to_ascii_uppercase();
        let is_own = names(dialect).any(|name| name == word);
        !is_own && (is_basic_word(&word) || NEAR_KEYWORDS.contains(&word.as_str()))
    });
    let mut edits: Vec<Edit> = Vec::new();
    for (_, edit) in ranked {
        if !foreign_words.iter().any(|word| overlaps(&edit, word)) && !edits.contains(&edit) {
            edits.push(edit);
        }
    }
    edits
}

fn names(dialect: Dialect) -> impl Iterator<Item = &'static str> {
    let exists = move |it: Token| it.is_word() && (dialect == Dialect::Teletype || it.is_pocket());
    let keywords = KEYWORDS.iter().filter(move |it| exists(it.token));
    keywords.map(|keyword| keyword.name)
}

/// The runs of glyphs outside strings and remarks that pass a test.
fn runs(code: &Code, test: fn(char) -> bool) -> Vec<Range<usize>> {
    let mut runs: Vec<Range<usize>> = Vec::new();
    for (at, (sign, zone)) in code.characters().zip(code.zones()).enumerate() {
        match runs.last_mut() {
            _ if zone != Zone::Statement || !test(sign) => {}
            Some(run) if run.end == at => run.end += 1,
            _ => runs.push(at..at + 1),
        }
    }
    runs
}

/// Keywords that a word, or part of one, nearly spells.
fn keywords(code: &Code, word: &Range<usize>, dialect: Dialect, ranked: &mut Vec<(u8, Edit)>) {
    let written = code.text_of(word.clone());
    if names(dialect).any(|name| name.eq_ignore_ascii_case(&written)) {
        return;
    }
    for name in names(dialect) {
        for (start, part) in (word.start..).zip(written.as_bytes().windows(name.len())) {
            let pairs = part.iter().zip(name.bytes());
            let slips = pairs.filter(|&(&seen, meant)| !looks_like(seen, meant));
            let rank = match slips.count() {
                _ if part.eq_ignore_ascii_case(name.as_bytes()) => continue,
                0 => 0,
                1 if part.len() == written.len() => 2,
                1 if name.len() > 3 => 5,
                _ => continue,
            };
            ranked.push((rank, Edit::new(start..start + name.len(), name)));
        }
        let lost_or_gained = written.len() != name.len() && written.len() > 2 && name.len() > 2;
        if lost_or_gained && strsim::levenshtein(&written.to_ascii_uppercase(), name) == 1 {
            ranked.push((3, Edit::new(word.clone(), name)));
        }
    }
}

fn looks_like(seen: u8, meant: u8) -> bool {
    let look_alikes = [(b'0', b'O'), (b'1', b'I'), (b'l', b'I'), (b'1', b'L')];
    seen.eq_ignore_ascii_case(&meant) || look_alikes.contains(&(seen, meant))
}

/// Each small `l` in statements that are otherwise in capitals.
pub(crate) fn stray_letters(code: &Code, dialect: Dialect) -> Vec<usize> {
    let text = code.statement_text();
    let is_small = |letter: char| letter.is_ascii_lowercase() && letter != 'l';
    if !text.contains('l') || text.contains(is_small) || !text.contains(char::is_uppercase) {
        return Vec::new();
    }
    let lexemes = code.statement_lexemes(dialect).into_iter();
    let variables = lexemes.filter_map(|it| it.token.letter().and(Some(it.span.start)));
    variables.filter(|&at| code.get(at) == Some('l')).collect()
}

/// What each stray `l` may be: part of a keyword or a number, a `1`, or an `I`.
fn stray_letter_edits(code: &Code, dialect: Dialect) -> Vec<Edit> {
    let strays = stray_letters(code, dialect);
    let is_lookalike = |edit: &Edit| {
        let written = code.text_of(edit.glyphs.clone());
        let mut pairs = written.bytes().zip(edit.text.bytes());
        let is_digit = |seen: u8, meant: u8| as_digit(seen.into()) == Some(meant.into());
        let is_like = |(seen, meant)| looks_like(seen, meant) || is_digit(seen, meant);
        written.len() == edit.text.len() && pairs.all(is_like)
    };
    let mut edits = candidates(code, dialect);
    edits.retain(|edit| strays.iter().any(|at| edit.glyphs.contains(at)) && is_lookalike(edit));
    edits
}
