//! Lines whose numbers fail to rise: corrections and late additions, or appended parts.

use std::collections::BTreeMap;

use pc1211_basic::{Dialect, Token};

use super::heading;
use super::line::TextLine;
use crate::note::{Help, Note};
use crate::options::Order;
use crate::text::SourceText;

/// The lines of one part, by number.
type Part = BTreeMap<u32, TextLine>;

/// Puts the lines in the order in which memory holds them.
pub(crate) fn arrange(
    lines: Vec<TextLine>,
    order: Order,
    is_exact: bool,
    source: &SourceText,
    notes: &mut Vec<Note>,
) -> Vec<TextLine> {
    let runs = lines.chunk_by(|last, next| last.head.number < next.head.number);
    let lengths: Vec<usize> = runs.map(<[_]>::len).collect();
    if order == Order::Parts || lengths.len() == 1 {
        return lines;
    }
    let (mut arranged, mut part) = (Vec::new(), Part::new());
    let (mut lines, mut previous) = (lines.into_iter(), 0);
    for length in lengths {
        let run: Vec<TextLine> = lines.by_ref().take(length).collect();
        if let Some(overlap) = Overlap::of(&run, &part).filter(|_| order == Order::Auto) {
            let is_marked = heading::is_part_above(run[0].head.source.start, source);
            let is_sure = is_marked || (is_exact && overlap.is_part);
            // Earlier releases wrote every part under the exact heading alone.
            if is_sure || overlap.is_part || (is_exact && !overlap.is_addition) {
                notes.extend((!is_sure).then(|| part_note(&run[0], previous, source)));
                arranged.extend(std::mem::take(&mut part).into_values());
            }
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
    arranged
}

/// How some rising lines stand to the part above them.
struct Overlap {
    /// Only a label reaches an appended part. A whole program without one is a part too, since
    /// as corrections it would wipe out the one above.
    is_part: bool,
    /// Whether they are a line or two, or only fill gaps.
    is_addition: bool,
}

impl Overlap {
    fn of(run: &[TextLine], part: &Part) -> Option<Overlap> {
        let (&first, &last) = part.keys().next().zip(part.keys().next_back())?;
        let (start, end) = run.first().zip(run.last())?;
        let old = |line: &TextLine| part.get(&line.head.number);
        let is_labelled = |line: &TextLine| has_new_label(line, old(line));
        let tokens = |line: &TextLine| line.code.statement_tokens(Dialect::Pocket);
        let clashes = run.iter().filter_map(old).count();
        let restarts = run.len() > 1 && start.head.number <= first && clashes > 0;
        let is_whole = || match end.head.number >= last {
            true => 2 * run.len() > part.len() + 1,
            false => tokens(end).last() == Some(&Token::END),
        };
        let mut statements = run.iter().filter(|line| tokens(line) != [Token::REM]);
        Some(Overlap {
            is_part: (run.iter().any(is_labelled)
                && (restarts || clashes > 1 || statements.next().is_some_and(is_labelled)))
                || (restarts && is_whole()),
            is_addition: (run.len() <= 2 && !restarts)
                || (clashes == 0 && start.head.number > first),
        })
    }
}

pub(crate) fn has_new_label(line: &TextLine, old: Option<&TextLine>) -> bool {
    line.label().is_some() && line.label() != old.and_then(TextLine::label)
}

fn part_note(line: &TextLine, previous: u32, source: &SourceText) -> Note {
    let number = line.head.number;
    let message = format!(
        "line {number} follows line {previous}, so it starts an appended part, as after `CLOAD 1`"
    );
    let advice = "if this is one program, put its lines in rising order, each number once";
    let help = Help::with_flag(format!("{advice}; or use `--order typed`"), advice);
    Note::warning(message, source.place(line.head.source.clone())).help(help)
}

fn typed_note(line: &TextLine, previous: u32, part: &Part, source: &SourceText) -> Option<Note> {
    let number = line.head.number;
    let (&next, old) = part.range(number..).next()?;
    let above = part.range(..number).next_back().map(|(&above, _)| above);
    let message = if next == number {
        let row = source.row_number(old.head.source.start);
        format!("line {number} is given again, and replaces the one in row {row}")
    } else if above == Some(previous) {
        return None;
    } else {
        format!("line {number} is out of order, and takes its place before line {next}")
    };
    let advice = "if it starts an appended part, as after `CLOAD 1`, give that part a label";
    let help = Help::with_flag(format!("{advice}; or use `--order parts`"), advice);
    Some(Note::warning(message, source.place(line.head.source.clone())).help(help))
}
