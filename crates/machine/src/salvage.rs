//! Which lines, keys or cells of a damaged file can be trusted.

use std::ops::Range;

use pc1211_basic::{Dialect, Line, LineNumber, Model, Program, Token, cell_name, characters, show};
use pc1211_tape::{Cell, Content, Found};

use crate::Reserve;

/// The most line numbers that a message names.
const MAX_NAMED_LINES: usize = 12;

/// A stretch of a program's bytes, from one line's start to the next.
struct Piece {
    bytes: Range<usize>,
    /// The line as it was heard, if it reads as one.
    line: Option<Line>,
}

fn pieces(body: &[u8]) -> Vec<Piece> {
    // No token lies in this range, so such a byte is the start of a line.
    let starts_line = |byte: &u8| (0xE0..=0xE9).contains(byte);
    let (mut pieces, mut start) = (Vec::new(), 0);
    while start < body.len() {
        let line = Line::from_image(body, start).ok();
        let to_next = || {
            1 + body[start + 1..]
                .iter()
                .take_while(|byte| !starts_line(byte))
                .count()
        };
        let end = start + line.as_ref().map_or_else(to_next, Line::steps);
        pieces.push(Piece {
            bytes: start..end,
            line,
        });
        start = end;
    }
    pieces
}

fn overlap(a: &Range<usize>, b: &Range<usize>) -> bool {
    a.start.max(b.start) < a.end.min(b.end)
}

fn is_intact(found: &Found, bytes: &Range<usize>) -> bool {
    !found
        .damage
        .iter()
        .any(|damage| overlap(&damage.bytes, bytes))
}

fn is_cell_intact(found: &Found, index: usize) -> bool {
    is_intact(found, &(8 * index..8 * (index + 1)))
}

/// A piece's line number, if those two bytes are intact.
fn number(found: &Found, body: &[u8], piece: &Piece) -> Option<LineNumber> {
    let header = piece.bytes.start..piece.bytes.start + 2;
    let alone = [body.get(header.clone())?, &[0]].concat();
    Line::from_image(&alone, 0)
        .ok()
        .filter(|_| is_intact(found, &header))
        .map(|line| line.number())
}

/// What is wrong with a file: the times on the tape, and the lines or cells that are touched.
pub fn damage_report(found: &Found) -> Option<String> {
    let causes: Vec<String> = found
        .damage
        .iter()
        .take(3)
        .map(ToString::to_string)
        .collect();
    let more = if found.damage.len() > causes.len() {
        " and more"
    } else {
        ""
    };
    let mut lines = Vec::new();
    if let Content::Program(body) = &found.file.content {
        let mut last_known = None;
        for piece in pieces(body) {
            let known = number(found, body, &piece);
            last_known = known.or(last_known);
            if !is_intact(found, &piece.bytes) {
                lines.push(match (known, &piece.line, last_known) {
                    (Some(number), ..) => format!("line {number}"),
                    (_, Some(line), _) => format!("line {} (as heard)", line.number()),
                    (.., Some(before)) => format!("what follows line {before}"),
                    _ => "the first line".to_owned(),
                });
            }
        }
    }
    if let Content::Data(cells) = &found.file.content {
        let damaged = (0..cells.len()).filter(|&index| !is_cell_intact(found, index));
        lines.extend(damaged.map(|index| cell_name(index, "", Dialect::Pocket)));
    }
    lines.dedup();
    if lines.len() > MAX_NAMED_LINES {
        lines.splice(MAX_NAMED_LINES - 1..lines.len() - 1, ["…".to_owned()]);
    }
    let touching = if lines.is_empty() {
        String::new()
    } else {
        format!(", touching {}", lines.join(", "))
    };
    (!causes.is_empty()).then(|| format!("{}{more}{touching}", causes.join(", ")))
}

/// The intact lines, with one that stops the program wherever something is lost.
pub fn program(found: &Found) -> Program {
    let body = found.file.content.body();
    let pieces = pieces(&body);
    let mut lines: Vec<Line> = Vec::new();
    for (index, piece) in pieces.iter().enumerate() {
        if let Some(line) = piece
            .line
            .clone()
            .filter(|_| is_intact(found, &piece.bytes))
        {
            lines.push(line);
            continue;
        }
        let after = lines.last().map_or(0, Line::number);
        let before = pieces[index + 1..]
            .iter()
            .find_map(|later| number(found, &body, later))
            .filter(|&next| next > after);
        let free = after + 1..before.unwrap_or(LineNumber::MAX);
        let heard = piece
            .line
            .as_ref()
            .map(Line::number)
            .filter(|heard| free.contains(heard));
        let chosen = number(found, &body, piece)
            .or(heard)
            .or(free.clone().next());
        lines.extend(damage_marker(
            chosen.unwrap_or(after),
            &body[piece.bytes.clone()],
        ));
    }
    // Damage with no bytes of its own lost something before them all, or after.
    let lost = |at: usize| {
        found
            .damage
            .iter()
            .any(|damage| damage.bytes.is_empty() && damage.bytes.start == at)
    };
    if lost(body.len()) {
        lines.extend(damage_marker(
            lines.last().map_or(1, |last| last.number() + 1),
            &[],
        ));
    }
    lines.into_iter().collect()
}

/// `STOP:REM DAMAGED`, and as much as fits of what was heard.
fn damage_marker(number: LineNumber, heard: &[u8]) -> Option<Line> {
    let model = Model::default();
    let heard = heard.iter().skip(2).filter(|&&byte| byte != 0);
    let heard = heard.map(|&byte| {
        Token::from_byte(byte)
            .filter(|token| token.is_pocket())
            .unwrap_or(Token::QUESTION)
    });
    let remark = format!("DAMAGED {}", show(&heard.collect::<Vec<_>>()));
    let mut tokens = vec![Token::STOP, Token::COLON, Token::REM];
    tokens.extend(
        characters(remark.trim_end(), model.dialect)
            .ok()?
            .into_iter()
            .take(model.line_steps - 10),
    );
    Line::new(number.clamp(1, model.last_line), tokens, &model).ok()
}

/// The keys whose bytes, up to the next key's, are all intact.
pub fn reserve(found: &Found) -> Reserve {
    let body = found.file.content.body();
    let mut intact = Vec::new();
    let mut start = 0;
    for entry in body.chunk_by(|_, &next| next < 0xE0 && next != 0) {
        if entry[0] != 0
            && is_intact(found, &(start..start + entry.len() + 1))
            && Reserve::from_image(entry).is_ok()
        {
            intact.extend(entry);
        }
        start += entry.len();
    }
    Reserve::from_image(&intact).unwrap_or_default()
}

/// The cells of a data file, with 0 for each that is not intact.
pub fn cells(found: &Found) -> Vec<Cell> {
    let body = found.file.content.body();
    let cell = |(index, &bytes): (usize, &[u8; 8])| match is_cell_intact(found, index) {
        true => Cell::from_bytes(bytes),
        false => Cell::default(),
    };
    body.as_chunks().0.iter().enumerate().map(cell).collect()
}
