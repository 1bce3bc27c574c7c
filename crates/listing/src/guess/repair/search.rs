//! A scanner's slips, and the fewest changes that make a line parse.

use std::cmp::Reverse;
use std::ops::Range;

use pc1211_basic::{Dialect, Model, Token};
use pc1211_roms::tokens::KEYWORDS;

use crate::code::{Code, Edit};
use crate::plain::wording::is_basic_word;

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
    "ACOS", "ASIN", "ATAN", "COSH", "SINH", "TANH", "COT", "SIGN", "SQRT", "CLOG", "POS", "INP",
    "GET", "SET", "POINT", "PAINT", "TEXT", "LOAD", "SAVE", "WHEN",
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
        Repairer {
            effort_left: if repair { EFFORT } else { EFFORT_TO_SUGGEST },
        }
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
        let mut beam = vec![Vec::new()];
        for _ in 0..MAX_EDITS {
            let mut tried = Vec::new();
            for edits in &beam {
                for edit in candidates.iter().filter(|edit| is_apart(edit, edits)) {
                    self.effort_left = self.effort_left.saturating_sub(code.0.len());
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
            }
            tried.sort_by(|one, other| one.0.cmp(&other.0));
            beam = tried
                .into_iter()
                .take(BEAM)
                .map(|(_, edits)| edits)
                .collect();
        }
        None
    }
}

/// The parser lets a line end in `:`, but nobody writes one so.
fn faults(code: &Code, model: &Model) -> Vec<usize> {
    let mut faults = code.faults(model);
    if code.characters().next_back() == Some(':') {
        let last = code.active_lexemes(model.dialect).pop();
        faults.extend(
            last.filter(|last| last.token == Token::COLON)
                .map(|last| last.span.start),
        );
    }
    faults
}

fn is_apart(edit: &Edit, others: &[Edit]) -> bool {
    let Range { start, end } = edit.glyphs;
    others
        .iter()
        .all(|other| other.glyphs.end <= start || end <= other.glyphs.start)
}

/// Every change worth trying, the likeliest first.
fn candidates(code: &Code, dialect: Dialect) -> Vec<Edit> {
    let words = words(code, dialect);
    let mut ranked: Vec<(u8, Edit)> = Vec::new();
    for word in &words {
        keywords(code, word, dialect, &mut ranked);
        ranked.extend(numbers(code, word).map(|edit| (1, edit)));
    }
    for lexeme in code.active_lexemes(dialect) {
        let swaps = match code.text_of(lexeme.span.clone()).as_str() {
            "O" | "o" => "0",
            "0" => "O",
            "l" => "1I",
            "I" => "1",
            "1" => "I",
            ":" => ";",
            _ => "",
        };
        let swap = |swap: char| {
            (
                4,
                Edit {
                    glyphs: lexeme.span.clone(),
                    text: swap.into(),
                },
            )
        };
        ranked.extend(swaps.chars().map(swap));
    }
    ranked.sort_by_key(|(rank, _)| *rank);
    let real_words = foreign_words(code, dialect);
    let mut edits: Vec<Edit> = Vec::new();
    for (_, edit) in ranked {
        if is_apart(&edit, &real_words) && !edits.contains(&edit) {
            edits.push(edit);
        }
    }
    edits
}

/// The words of other BASICs, which are no slips, each as an edit that changes nothing.
fn foreign_words(code: &Code, dialect: Dialect) -> Vec<Edit> {
    let (mut found, mut start) = (Vec::new(), 0);
    while start < code.0.len() {
        let end = code.skip(start, |letter| letter.is_ascii_alphabetic());
        let end = end + usize::from(code.get(end) == Some('$'));
        let text = code.text_of(start..end).to_ascii_uppercase();
        let is_own = KEYWORDS
            .iter()
            .any(|keyword| keyword.name == text && is_usable(keyword.token, dialect));
        if !is_own && (is_basic_word(&text) || NEAR_KEYWORDS.contains(&text.as_str())) {
            found.push(Edit {
                glyphs: start..end,
                text,
            });
        }
        start = end.max(start + 1);
    }
    found
}

fn is_usable(token: Token, dialect: Dialect) -> bool {
    token.is_word() && (dialect == Dialect::Teletype || token.is_pocket())
}

/// The runs of letters and digits outside strings and remarks.
fn words(code: &Code, dialect: Dialect) -> Vec<Range<usize>> {
    let mut words: Vec<Range<usize>> = Vec::new();
    for lexeme in code.active_lexemes(dialect) {
        if code
            .text_of(lexeme.span.clone())
            .chars()
            .all(|sign| sign.is_ascii_alphanumeric())
        {
            match words
                .last_mut()
                .filter(|word| word.end == lexeme.span.start)
            {
                Some(word) => word.end = lexeme.span.end,
                None => words.push(lexeme.span),
            }
        }
    }
    words
}

/// Stretches such as `1O0` and `l5`, as numbers.
fn numbers(code: &Code, word: &Range<usize>) -> impl Iterator<Item = Edit> {
    let glyphs: Vec<usize> = word.clone().collect();
    let digit = |at: usize| code.get(at).and_then(as_digit);
    let runs = glyphs
        .split(|&at| digit(at).is_none())
        .filter(|run| run.len() > 1);
    let edits = runs.map(|run| Edit {
        glyphs: run[0]..run[0] + run.len(),
        text: run.iter().filter_map(|&at| digit(at)).collect(),
    });
    let changes = |edit: &Edit| edit.text != code.text_of(edit.glyphs.clone());
    edits.filter(changes).collect::<Vec<_>>().into_iter()
}

/// Keywords that a word, or part of one, nearly spells.
fn keywords(code: &Code, word: &Range<usize>, dialect: Dialect, ranked: &mut Vec<(u8, Edit)>) {
    let written = code.text_of(word.clone());

    let names = || {
        KEYWORDS
            .iter()
            .filter(|keyword| is_usable(keyword.token, dialect))
            .map(|keyword| keyword.name)
    };
    if names().any(|name| name.eq_ignore_ascii_case(&written)) {
        return;
    }
    for name in names() {
        let edit = |glyphs| Edit {
            glyphs,
            text: name.to_owned(),
        };
        for (offset, part) in written.as_bytes().windows(name.len()).enumerate() {
            let is_whole = part.len() == written.len();
            let pairs = part.iter().zip(name.bytes());
            let rank = match pairs
                .filter(|&(&seen, meant)| !looks_like(seen, meant))
                .count()
            {
                _ if part.eq_ignore_ascii_case(name.as_bytes()) => continue,
                0 => 0,
                1 if is_whole => 2,
                1 if name.len() > 3 => 5,
                _ => continue,
            };
            let start = word.start + offset;
            ranked.push((rank, edit(start..start + name.len())));
        }
        let lost_or_gained = written.len() != name.len() && written.len() > 2 && name.len() > 2;
        if lost_or_gained && strsim::levenshtein(&written.to_ascii_uppercase(), name) == 1 {
            ranked.push((3, edit(word.clone())));
        }
    }
}

fn looks_like(seen: u8, meant: u8) -> bool {
    seen.eq_ignore_ascii_case(&meant)
        || matches!(
            (seen, meant),
            (b'0', b'O') | (b'1' | b'l', b'I') | (b'1', b'L')
        )
}

/// Each small `l` in statements that are otherwise in capitals.
pub(crate) fn stray_letters(code: &Code, dialect: Dialect) -> Vec<usize> {
    if !code.characters().any(|letter| letter == 'l') {
        return Vec::new();
    }
    let lexemes = code.active_lexemes(dialect);
    let letters = lexemes.iter().flat_map(|lexeme| lexeme.span.clone());
    let letters = letters.filter_map(|at| code.get(at));
    if letters
        .into_iter()
        .any(|letter| letter.is_ascii_lowercase() && letter != 'l')
    {
        return Vec::new();
    }
    let variables = lexemes
        .iter()
        .filter(|lexeme| lexeme.token.letter().is_some());
    variables
        .map(|lexeme| lexeme.span.start)
        .filter(|&at| code.get(at) == Some('l'))
        .collect()
}

/// What each stray `l` may be: part of a keyword or a number, a `1`, or an `I`.
fn stray_letter_edits(code: &Code, dialect: Dialect) -> Vec<Edit> {
    let strays = stray_letters(code, dialect);
    let is_lookalike = |edit: &Edit| {
        let written = code.text_of(edit.glyphs.clone());
        let mut pairs = written.bytes().zip(edit.text.bytes());
        written.len() == edit.text.len()
            && pairs.all(|(seen, meant)| {
                looks_like(seen, meant) || as_digit(seen.into()) == Some(meant.into())
            })
    };
    let mut edits = candidates(code, dialect);
    edits.retain(|edit| strays.iter().any(|at| edit.glyphs.contains(at)) && is_lookalike(edit));
    edits
}
