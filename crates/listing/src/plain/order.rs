//! Lines whose numbers fail to rise: corrections and late additions, or appended parts.

use std::collections::{BTreeMap, HashSet};

use pc1211_basic::Dialect;

use crate::code::tokens;
use crate::guess::doubt::Ambiguity;
use crate::plain::line::{Draft, Found};
use crate::text::source::SourceText;
use crate::{Note, Order, flags};

/// The lines of one part, by number.
type Part = BTreeMap<u32, Draft>;

/// Puts the lines in the order in which memory holds them.
pub(crate) fn arrange(
    lines: Vec<Draft>,
    order: Order,
    source: &SourceText,
) -> (Vec<Draft>, Vec<Note>) {
    if order == Order::Parts {
        return (lines, Vec::new());
    }
    let runs: Vec<usize> = lines
        .chunk_by(|last, next| last.head.number < next.head.number)
        .map(<[_]>::len)
        .collect();
    let (mut arranged, mut part, mut notes) = (Vec::new(), Part::new(), Vec::new());
    let (mut lines, mut previous) = (lines.into_iter(), 0);
    for length in runs {
        let run: Vec<Draft> = lines.by_ref().take(length).collect();
        if order == Order::Auto && starts_part(&run, &part) {
            notes.push(part_note(&run[0], previous, source));
            arranged.extend(std::mem::take(&mut part).into_values());
        }
        for line in run {
            if order == Order::Auto {
                notes.extend(typed_note(&line, previous, &part, source));
            }
            previous = line.head.number;
            part.insert(previous, line);
        }
    }
    arranged.extend(part.into_values());
    (arranged, notes)
}

/// Only a label reaches an appended part. A whole program without one is kept as a part too,
/// since as corrections it would wipe out the one above.
fn starts_part(run: &[Draft], part: &Part) -> bool {
    let Some(((&first, _), (&last, _))) = part.first_key_value().zip(part.last_key_value()) else {
        return false;
    };
    let (start, end) = (&run[0], &run[run.len() - 1]);
    let is_labelled = |line: &Draft| has_new_label(line, part.get(&line.head.number));
    let clashes = run
        .iter()
        .filter(|line| part.contains_key(&line.head.number))
        .count();
    let is_whole = match end.head.number >= last {
        true => 2 * run.len() > part.len() + 1,
        false => end.is_end(),
    };
    let restarts = run.len() > 1 && start.head.number <= first && clashes > 0;
    run.iter()
        .find(|line| !line.is_remark())
        .is_some_and(is_labelled)
        || ((restarts || clashes > 1) && run.iter().any(is_labelled))
        || (restarts && is_whole)
}

fn part_note(line: &Draft, previous: u32, source: &SourceText) -> Note {
    let message = format!(
        "line {} follows line {previous}, so it starts an appended part, as after `CLOAD 1`",
        line.head.number
    );
    let advice = "if this is one program, put its lines in rising order, each number once";
    Note::warning(message, source.place(line.head.source.clone()))
        .help(flags::or_order(advice, "typed"))
}

fn typed_note(line: &Draft, previous: u32, part: &Part, source: &SourceText) -> Option<Note> {
    let number = line.head.number;
    let (&next, old) = part.range(number..).next()?;
    let message = if next == number {
        let row = source.row_number(old.head.source.start);
        format!("line {number} is given again, and replaces the one in row {row}")
    } else if part
        .range(..number)
        .next_back()
        .is_some_and(|(&above, _)| above == previous)
    {
        return None;
    } else {
        format!("line {number} is out of order, and takes its place before line {next}")
    };
    let advice = "if it starts an appended part, as after `CLOAD 1`, give that part a label";
    Some(
        Note::warning(message, source.place(line.head.source.clone()))
            .help(flags::or_order(advice, "parts")),
    )
}

/// What a listing is to the program above it in an article or a thread.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Relation {
    Program,
    /// A few lines that are meant for it.
    Correction,
    /// Lines with a label that it jumps to and lacks.
    Part,
    /// Some of its lines again, perhaps in part and with a word on each.
    Quotation,
}

pub(crate) fn relations(listings: &[Found]) -> Vec<Relation> {
    let mut program = BTreeMap::new();
    let mut wanted = HashSet::new();
    let mut relations = Vec::new();
    for listing in listings {
        relations.push(if program.is_empty() || listing.name.is_some() {
            Relation::Program
        } else if listing
            .lines
            .iter()
            .filter_map(Draft::label)
            .any(|label| wanted.remove(&label))
        {
            Relation::Part
        } else if is_quotation(listing, &program) {
            Relation::Quotation
        } else if is_correction(&listing.lines, &program) {
            Relation::Correction
        } else {
            Relation::Program
        });
        if relations.last() == Some(&Relation::Program) {
            wanted = missing_labels(&listing.lines);
            program = listing
                .lines
                .iter()
                .map(|line| (line.head.number, line))
                .collect();
        }
    }
    relations
}

fn missing_labels(lines: &[Draft]) -> HashSet<String> {
    let mut labels = HashSet::new();
    for line in lines {
        let text = line.code.text().to_ascii_uppercase();
        let pieces: Vec<&str> = text.split('"').collect();
        let jumps = |code: &str| {
            ["GOTO", "GOSUB", "THEN", "."]
                .iter()
                .any(|word| code.trim_end().ends_with(word))
        };
        labels.extend(
            pieces
                .chunks_exact(2)
                .filter(|pair| jumps(pair[0]))
                .map(|pair| pair[1].to_owned()),
        );
    }
    for label in lines.iter().filter_map(Draft::label) {
        labels.remove(&label);
    }
    labels
}

fn is_correction(lines: &[Draft], program: &BTreeMap<u32, &Draft>) -> bool {
    let (Some(start), Some(&first), Some(&last)) = (
        lines.first(),
        program.keys().next(),
        program.keys().next_back(),
    ) else {
        return false;
    };
    let old = |line: &Draft| program.get(&line.head.number).copied();
    let is_few = lines.len() < program.len() && lines.len() <= (program.len() / 3).max(2);
    // Another program would start with the same numbers, and corrections skip some.
    let restarts = lines
        .get(1)
        .zip(program.keys().nth(2))
        .is_some_and(|(second, &third)| start.head.number <= first && second.head.number < third);
    let fills_gaps = start.head.number > first && lines.iter().all(|line| old(line).is_none());
    start.head.number <= last
        && !has_new_label(start, old(start))
        && ((is_few && !restarts) || fills_gaps)
}

fn is_quotation(listing: &Found, program: &BTreeMap<u32, &Draft>) -> bool {
    let has_notes = listing
        .ambiguities
        .iter()
        .any(|(kind, _)| *kind == Ambiguity::MarginNote);
    listing.lines.iter().all(|line| {
        program.get(&line.head.number).is_some_and(|old| {
            let [old, new] = [old, line].map(|line| line.code.lexemes(Dialect::Teletype).map(|lexemes| tokens(&lexemes)));
            matches!((old, new), (Ok(old), Ok(new)) if old == new || (has_notes && old.starts_with(&new)))
        })
    })
}

fn has_new_label(line: &Draft, old: Option<&Draft>) -> bool {
    line.label()
        .is_some_and(|label| old.and_then(Draft::label) != Some(label))
}
