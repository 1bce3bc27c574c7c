//! Gives a listing's lines new numbers, and changes nothing that the program does.

use std::cmp::Ordering;
use std::collections::HashSet;
use std::ops::Range;

use pc1211_basic::{
    Dialect, Jump, JumpTarget, Line, LineError, LineNumber, Program, Token, check, highest_cell,
    jumps,
};

use super::care::read_back;
use super::rewrite::{rewrite, rewrite_rows};
use crate::listing::{LineSpans, Listing};
use crate::note::{Error, Note, Place};
use crate::plain::read_rows;
use crate::text::source::Span;

const MAX_WARNINGS: usize = 100;

/// A listing with new line numbers.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Renumbered {
    /// The whole text.
    pub text: String,
    /// The program in it.
    pub program: Program,
    /// The numbers that stay as they were, and the cells that are lost. Places are in the old text.
    pub warnings: Vec<Note>,
    /// How many steps shorter the program is. It is negative if the program has grown.
    pub steps_saved: isize,
}

impl Renumbered {
    /// Such as "the lines now run from 10 to 120, which saves 3 steps".
    pub fn summary(&self) -> String {
        let lines = match self.program.lines() {
            [first, .., last] => format!(
                "the lines now run from {} to {}",
                first.number(),
                last.number()
            ),
            [only] => format!("the line is now {}", only.number()),
            [] => "there are no lines".to_owned(),
        };
        let steps = match self.steps_saved.unsigned_abs() {
            1 => "1 step".to_owned(),
            count => format!("{count} steps"),
        };
        match self.steps_saved.cmp(&0) {
            Ordering::Greater => format!("{lines}, which saves {steps}"),
            Ordering::Equal => format!("{lines}, which costs no steps"),
            Ordering::Less => format!("{lines}, which costs {steps}"),
        }
    }
}

/// New digits for some tokens of the line with this index.
struct Change {
    line: usize,
    tokens: Range<usize>,
    digits: String,
}

/// Numbers the lines from `start` by `step`, and has every jump follow its line.
///
/// Comments, spelling and rows that cannot be read are kept. Appended parts are numbered straight
/// through, and so become one. It refuses whatever would change the program's meaning.
///
/// ```
/// # use pc1211_listing::{read, renumber};
/// let listing = read(b"1 n=n+1  ' count\n2 if n<5 g.1\n", &Default::default())?;
/// let new = renumber(&listing, 10, 10)?;
/// assert_eq!(new.text, "10 n=n+1  ' count\n20 if n<5 g.10\n");
/// assert_eq!(new.steps_saved, -1);
/// # Ok::<(), pc1211_listing::Error>(())
/// ```
pub fn renumber(listing: &Listing, start: u32, step: u32) -> Result<Renumbered, Error> {
    let numbers = new_numbers(listing, start, step)?;
    let mut warnings = Vec::from_iter(listing.left_out.iter().map(|row| {
        let message = "this row cannot be read, so its numbers stay as they are";
        Note::warning(message.to_owned(), row.place.clone())
    }));
    let changes = follow_jumps(listing, &numbers, &mut warnings)?;
    let program = new_program(listing, &numbers, &changes)?;
    warnings.truncate(MAX_WARNINGS);
    warnings.extend(check_memory(listing, &program)?);
    Ok(Renumbered {
        text: new_text(listing, &program, &changes),
        steps_saved: listing.program.steps() as isize - program.steps() as isize,
        program,
        warnings,
    })
}

fn number_place(listing: &Listing, line: usize) -> Place {
    listing.source.place(listing.spans[line].number.clone())
}

fn new_numbers(listing: &Listing, start: u32, step: u32) -> Result<Vec<LineNumber>, Error> {
    if start == 0 || step == 0 {
        return Err(Error::new("the start and the step must be at least 1"));
    }
    let (lines, model) = (listing.program.lines(), &listing.model);
    let number = |(index, line): (usize, &Line)| {
        let new = u64::from(start) + u64::from(step) * index as u64;
        let allowed = new.try_into().ok().filter(|&it| it <= model.last_line);
        allowed.ok_or_else(|| {
            let (old, name, last) = (line.number(), model.name, model.last_line);
            let message =
                format!("line {old} would become {new}, and the {name} has lines 1 to {last}");
            let room = usize::from(last).saturating_sub(start as usize);
            let help = match room.checked_div(lines.len() - 1) {
                Some(widest @ 1..) => format!("from {start}, a step of up to {widest} fits"),
                _ if lines.len() > last.into() => "join some lines with `:`".to_owned(),
                _ => "take a lower start".to_owned(),
            };
            Error::new(message)
                .help(help.as_str())
                .at(number_place(listing, index))
        })
    };
    lines.iter().enumerate().map(number).collect()
}

fn follow_jumps(
    listing: &Listing,
    numbers: &[LineNumber],
    warnings: &mut Vec<Note>,
) -> Result<Vec<Change>, Error> {
    let lines = listing.program.lines();
    let (mut changes, mut missing) = (Vec::new(), HashSet::new());
    for Jump {
        line, span, target, ..
    } in jumps(&listing.program, &listing.model)
    {
        let place = || listing.place(line, span.clone());
        let mut warn = |message: String| {
            if warnings.len() < MAX_WARNINGS {
                warnings.push(Note::warning(message, place()));
            }
        };
        let from = lines[line].number();
        match target {
            JumpTarget::Line(to) if lines[to].number() == numbers[to] => {}
            JumpTarget::Line(to) => changes.push(Change {
                line,
                tokens: span,
                digits: numbers[to].to_string(),
            }),
            JumpTarget::Missing(number) => {
                if let Ok(index) = numbers.binary_search_by_key(&number, |&it| it.into()) {
                    let message = format!(
                        "line {from} jumps to line {number}, which is not in the listing, and line {} would get that number",
                        lines[index].number()
                    );
                    let help =
                        "correct the target, or take a start and a step that leave its number out";
                    return Err(Error::new(message).help(help).at(place()));
                } else if missing.insert(number) {
                    warn(format!(
                        "line {number} is not in the listing, so jumps to it stay as they are"
                    ));
                }
            }
            JumpTarget::Chained => {
                warn(
                    "this line is one of the program that CHAIN loads, so it stays as it is"
                        .to_owned(),
                );
            }
            JumpTarget::Unparsed => {
                warn(format!(
                    "line {from} has a statement that cannot be read, so this number stays as it is"
                ));
            }
            _ => {
                let help = match listing.model.dialect {
                    Dialect::Pocket => {
                        "jump to a plain number or a label, with an IF for each case"
                    }
                    Dialect::Teletype => "use `ON … GOTO` with plain numbers",
                };
                let message =
                    format!("line {from} computes a line number, which renumbering cannot follow");
                return Err(Error::new(message).help(help).at(place()));
            }
        }
    }
    Ok(changes)
}

fn new_program(
    listing: &Listing,
    numbers: &[LineNumber],
    changes: &[Change],
) -> Result<Program, Error> {
    let (lines, model) = (listing.program.lines(), &listing.model);
    let mut tokens = Vec::from_iter(lines.iter().map(|line| line.tokens().to_vec()));
    // From the right, so that the changes still to come keep their places.
    for change in changes.iter().rev() {
        let digits = change.digits.chars().filter_map(Token::from_character);
        tokens[change.line].splice(change.tokens.clone(), digits);
    }
    let line = |(index, tokens): (usize, Vec<Token>)| {
        // A line that was too long already may stay so.
        let new = match tokens.len() > lines[index].tokens().len() {
            true => Line::new(numbers[index], tokens, model),
            false => Line::lenient(numbers[index], tokens, model),
        };
        new.map_err(|error: LineError| {
            let message = format!(
                "with the new numbers in line {}, {error}",
                lines[index].number()
            );
            let help = "split the line, or take a lower start and step, whose numbers are shorter";
            Error::new(message)
                .help(help)
                .at(number_place(listing, index))
        })
    };
    tokens.into_iter().enumerate().map(line).collect()
}

/// Longer numbers take memory, and with it the highest cells of `A( )`.
fn check_memory(listing: &Listing, new: &Program) -> Result<Option<Note>, Error> {
    let (old, model) = (&listing.program, &listing.model);
    let refusal = |message: String, place| {
        let help = "take a lower start and step, whose numbers are shorter";
        Err(Error::new(message).help(help).at(place))
    };
    let mut steps = 0;
    if let Some(first_over) = new.lines().iter().position(|line| {
        steps += line.steps();
        steps > model.steps
    }) {
        let message = format!(
            "the program would take {} steps, and memory holds {}",
            new.steps(),
            model.steps
        );
        return refusal(message, number_place(listing, first_over));
    }
    let [before, after] = [old, new].map(|program| highest_cell(model, program.steps()));
    let has_subscript = |line: &Line| {
        let mut pairs = line.tokens().windows(2);
        pairs.any(|pair| matches!(pair[0].character(), Some('A' | '$')) && pair[1] == Token::OPEN)
    };
    if model.dialect != Dialect::Pocket || after >= before || !old.lines().iter().any(has_subscript)
    {
        return Ok(None);
    }
    let message =
        format!("with the longer numbers the highest cell falls from A({before}) to A({after})");
    let lines_short_of_cells = |program| -> Vec<usize> {
        let faults = check(program, model)
            .into_iter()
            .filter(|it| it.code() == 4);
        faults.filter_map(|it| it.line_index()).collect()
    };
    let already = lines_short_of_cells(old);
    match lines_short_of_cells(new)
        .into_iter()
        .find(|line| already.binary_search(line).is_err())
    {
        Some(line) => refusal(
            message + ", and this line needs more",
            number_place(listing, line),
        ),
        None => Ok(Some(Note::warning(message, None))),
    }
}

fn new_text(listing: &Listing, program: &Program, changes: &[Change]) -> String {
    let model = &listing.model;
    let plain = read_rows(&listing.to_plain_text(), model);
    // Plain text would make comments of the rows that cannot be read.
    let takes_plain = listing.left_out.is_empty() && plain.program == listing.program;
    let old = if takes_plain { &plain } else { listing };
    let mut edits = number_edits(old, program);
    for change in changes {
        let mut digits = change.digits.clone();
        let spans = &old.spans[change.line].tokens[change.tokens.clone()];
        edits.extend(
            spans
                .iter()
                .map(|span| (span.clone(), std::mem::take(&mut digits))),
        );
    }
    let mut text = edited(old, &edits);
    if read_rows(&text, model).program != *program {
        edits.extend(unused_rows(old).map(|at| (at..at, "' ".to_owned())));
        text = rewrite_rows(&edited(old, &edits), program, model);
    }
    // Numbers above 999 may have been all that showed a listing to be the teletype's.
    let shows_dialect =
        |text: &str| read_back(text, None).is_some_and(|it| it.model.dialect == model.dialect);
    match !shows_dialect(&text) && shows_dialect(&old.source.text) {
        true => rewrite(&text, program, model).unwrap_or(text),
        false => text,
    }
}

/// The new number for each line. Numbers that were set flush right still are.
fn number_edits(old: &Listing, program: &Program) -> Vec<(Span, String)> {
    let margin = |line: &LineSpans| old.source.row_at(line.number.start).start..line.number.end;
    let margins = Vec::from_iter(old.spans.iter().map(|line| &old.source.text[margin(line)]));
    let is_padded = |it: &&str| {
        it.trim_start_matches(' ')
            .bytes()
            .all(|it| it.is_ascii_digit())
    };
    let is_flush_right = margins.iter().all(is_padded)
        && margins.windows(2).all(|it| it[0].len() == it[1].len())
        && margins
            .windows(2)
            .any(|it| it[0].trim().len() != it[1].trim().len());
    let longest = program
        .lines()
        .last()
        .map_or(0, |it| it.number().to_string().len());
    let edit = |(spans, line): (&LineSpans, &Line)| match is_flush_right {
        true => (
            margin(spans),
            format!("{:>1$}", line.number(), margins[0].len().max(longest)),
        ),
        false => (spans.number.clone(), line.number().to_string()),
    };
    old.spans.iter().zip(program.lines()).map(edit).collect()
}

/// Where each row starts that looks like a line and is none: one that a later row of its number
/// replaced, or a title such as `1980 EDITION`. Among new numbers it could become one.
fn unused_rows(old: &Listing) -> impl Iterator<Item = usize> {
    let source = &old.source;
    let lines = old
        .spans
        .iter()
        .map(|line| source.row_number(line.number.start));
    let unread = old
        .left_out
        .iter()
        .filter_map(|it| Some(it.place.as_ref()?.row));
    let taken: HashSet<usize> = lines.chain(unread).collect();
    let is_numbered = |row: &Span| {
        source.text[row.clone()]
            .trim_start()
            .starts_with(char::is_numeric)
    };
    let unused = move |row: &Span| !taken.contains(&source.row_number(row.start));
    source
        .rows()
        .filter(is_numbered)
        .filter(unused)
        .map(|row| row.start)
}

fn edited(old: &Listing, edits: &[(Span, String)]) -> String {
    let mut edits = Vec::from_iter(edits);
    edits.sort_by_key(|(span, _)| span.start);
    let (mut text, mut done) = (String::new(), 0);
    for (span, new) in edits {
        text.extend([&old.source.text[done..span.start.max(done)], new]);
        done = span.end.max(done);
    }
    text + &old.source.text[done..]
}
