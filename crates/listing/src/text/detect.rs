//! Works out the encoding of a file that has no byte-order mark.

use pc1211_basic::Token;

use super::encoding::Encoding;
use super::typography::plain_character;
use crate::scan::{Scanner, Zone};

/// The first of these wins a tie. UTF-8 is here for a file with a few stray bytes.
const CANDIDATES: [Encoding; 6] = [
    Encoding::Windows1252,
    Encoding::ShiftJis,
    Encoding::Cp437,
    Encoding::MacRoman,
    Encoding::Cp850,
    Encoding::Utf8,
];

/// How many bytes of a file are tried in each encoding.
const SAMPLE_BYTES: usize = 1 << 16;

/// How much more an odd character counts in a statement than in prose or a remark.
const STATEMENT_WEIGHT: usize = 1000;

/// UTF-8 is known by being valid. Listings are mostly ASCII, so in UTF-16 every other byte is zero.
pub(crate) fn unicode(bytes: &[u8]) -> Option<Encoding> {
    let mostly = |ascii: usize| {
        let units = bytes.chunks_exact(2);
        let count = units.filter(|it| it[ascii] != 0 && it[1 - ascii] == 0);
        4 * count.count() > bytes.len()
    };
    if mostly(0) {
        Some(Encoding::Utf16Le)
    } else if mostly(1) {
        Some(Encoding::Utf16Be)
    } else {
        // Mac Roman's `√π` happens to be UTF-8 for `ù`.
        let text = str::from_utf8(bytes).ok()?;
        let is_sign = |before: &str| before.is_ascii() && !before.ends_with(char::is_lowercase);
        let may_be_mac = (text.rsplit_once('ù'))
            .is_some_and(|(before, after)| after.is_ascii() && before.split('ù').all(is_sign));
        (!may_be_mac).then_some(Encoding::Utf8)
    }
}

/// The encoding in which the text has the fewest odd characters, or that a web page declares.
pub(crate) fn likeliest(bytes: &[u8]) -> Encoding {
    let rows = bytes.split(|byte| b"\r\n".contains(byte));
    let rows = rows.filter(|row| !row.is_ascii());
    let is_numbered = |row: &&[u8]| matches!(row.trim_ascii_start(), [b'0'..=b'9', ..]);
    let numbered = rows.clone().filter(is_numbered);
    let rows = numbered.chain(rows.filter(|row| !is_numbered(row)));
    let sample = rows.flat_map(|row| row.iter().chain(b"\n"));
    let sample: Vec<u8> = sample.copied().take(SAMPLE_BYTES).collect();
    let cost = |it: &Encoding| -> usize { it.decode(&sample).lines().map(row_cost).sum() };
    let cheapest = || CANDIDATES.into_iter().min_by_key(cost);
    declared(bytes).or_else(cheapest).unwrap_or(CANDIDATES[0])
}

fn declared(bytes: &[u8]) -> Option<Encoding> {
    let start = String::from_utf8_lossy(&bytes[..bytes.len().min(1024)]).to_ascii_lowercase();
    let (_, rest) = start.split_once("<meta")?.1.split_once("charset=")?;
    let mut words = rest.split(['"', '\'', '>', ' ', ';']);
    let name = words.find(|name| !name.is_empty())?;
    // A page that says UTF-8 and is not has been saved again.
    Encoding::named(name).filter(|_| !name.starts_with("utf"))
}

fn row_cost(row: &str) -> usize {
    let row: Vec<char> = row.chars().collect();
    let has_small_letters = row.iter().any(char::is_ascii_lowercase);
    let (mut scanner, mut cost) = (Scanner::for_row(), 0);
    for (at, &character) in row.iter().enumerate() {
        let plain = plain_character(character);
        let zone = scanner.read(plain);
        if character.is_ascii() {
            continue;
        }
        let is_letter = |at: &usize| row.get(*at).is_some_and(char::is_ascii_alphabetic);
        let letters_beside = [at.wrapping_sub(1), at + 1].into_iter().filter(is_letter);
        let letters_beside = letters_beside.count();
        let is_program = matches!(zone, Zone::Statement | Zone::String);
        let has_key = Token::from_character(plain).is_some();
        let is_usual = if zone == Zone::Statement || (is_program && plain == '"') {
            has_key
        } else if has_key {
            letters_beside < 2 || plain == '\'' || plain == ' '
        } else if is_japanese(character) {
            letters_beside == 0
        } else {
            let suits_case = has_small_letters || character.is_uppercase();
            character.is_alphabetic() && letters_beside > 0 && suits_case
        };
        cost += usize::from(!is_usual) * if is_program { STATEMENT_WEIGHT } else { 1 };
    }
    cost + usize::from(scanner.zone() == Zone::String) * STATEMENT_WEIGHT
}

/// Punctuation, kana and kanji. Half-width kana are left out, since most single bytes give one.
fn is_japanese(character: char) -> bool {
    matches!(character, '\u{3000}'..='\u{9fff}')
}
