//! Gives a listing's lines new numbers, and changes nothing that the program does.

mod text;

use std::cmp::Ordering;
use std::collections::HashSet;

use pc1211_basic::{
    Dialect, Jump, JumpTarget, Line, LineError, LineNumber, Program, Token, check, highest_cell,
    jumps,
};

use crate::listing::Listing;
use crate::note::{Error, Note, Place};
use text::{Change, new_text};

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
