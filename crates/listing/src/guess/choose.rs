//! One program out of the listings in an article or a thread.

use std::collections::{BTreeMap, HashSet};

use pc1211_basic::{Dialect, Lexeme, Token};

use crate::code::tokens;
use crate::doubt::Doubt;
use crate::note::{Error, Help, Remedy, excerpt};
use crate::options::{Options, Order};
use crate::plain::line::{TextLine, TextListing};
use crate::plain::order::has_new_label;
use crate::text::source::SourceText;

/// The most listings that an error shows, and the most programs that are searched for a caller.
const MAX_LISTINGS: usize = 30;

/// The listing that was asked for or that is the only program, with those that belong to it.
pub(crate) fn choose(
    mut found: Vec<TextListing>,
    options: &Options,
    source: &SourceText,
) -> Result<TextListing, Error> {
    let (count, mut programs) = (found.len(), programs(&found));
    let members = match options.listing {
        _ if count == 0 => {
            let help = "each line of a listing starts with its number, as in `10 PRINT \"HI\"`";
            return Err(Error::new("the text holds no listing").help(help));
        }
        None if programs.len() == 1 || options.order != Order::Auto => {
            let all = programs.into_iter().flat_map(|program| program.members);
            all.collect()
        }
        Some(number) if (1..=count).contains(&number) => {
            programs.retain(|it| it.main == number - 1 && options.order != Order::Parts);
            let alone = BTreeMap::from([(number - 1, false)]);
            programs.pop().map_or(alone, |program| program.members)
        }
        wanted => return Err(several(&found, wanted, source)),
    };
    let mut whole = TextListing::default();
    for (index, is_sorted_in) in members {
        let listing = std::mem::take(&mut found[index]);
        let was_sorted = is_sorted_in && whole.lines.is_sorted_by_key(|line| line.head.number);
        whole.lines.extend(listing.lines);
        if was_sorted {
            whole.lines.sort_by_key(|line| line.head.number);
        }
        whole.doubts.extend(listing.doubts);
        whole.name = whole.name.or(listing.name);
        whole.exact_for = listing.exact_for;
    }
    Ok(whole)
}

fn several(found: &[TextListing], wanted: Option<usize>, source: &SourceText) -> Error {
    let title = |listing: &TextListing| match listing.lines.first().zip(listing.lines.last()) {
        Some((first, last)) => {
            let (start, end) = (
                source.place(first.span()),
                source.row_number(last.span().end),
            );
            let text = excerpt(&start.text[start.span]);
            format!("rows {} to {end}, starting `{text}`", start.row)
        }
        None => "no lines".into(),
    };
    let (count, titles) = (found.len(), Vec::from_iter(found.iter().map(title)));
    let problem = wanted.map_or(String::new(), |it| format!("there is no listing {it}: "));
    let plural = if count == 1 { "" } else { "s" };
    let mut message = format!("{problem}the text holds {count} listing{plural}");
    for (number, title) in (1..).zip(&titles).take(MAX_LISTINGS) {
        message += &format!("\n  {number}: {title}");
    }
    if count > MAX_LISTINGS {
        message += &format!("\n  and {} more", count - MAX_LISTINGS);
    }
    let help = "pick one by its number, as in `--listing 1`; `--order typed` enters them all, from the top";
    Error::new(message).help(Help::with_flag(help, "pick one").remedy(Remedy::Listing(titles)))
}

/// A listing, with its subroutines and corrections.
#[derive(Default)]
struct Program<'a> {
    main: usize,
    /// The index of each listing, and whether its lines go in among the others by number.
    members: BTreeMap<usize, bool>,
    lines: BTreeMap<u32, &'a TextLine>,
    targets: HashSet<Target>,
    /// What it jumps to and lacks.
    wanted: HashSet<Target>,
}

#[derive(Clone, PartialEq, Eq, Hash)]
enum Target {
    Number(u32),
    Label(String),
}

fn programs(listings: &[TextListing]) -> Vec<Program<'_>> {
    let mut programs: Vec<Program> = Vec::new();
    for (index, listing) in listings.iter().enumerate() {
        let new = Program::of(index, listing, listings.len() > 1);
        let may_belong = listing.name.is_none();
        let mut is_called = false;
        for program in programs.iter_mut().rev().take(MAX_LISTINGS) {
            if may_belong && program.calls(&new) {
                program.add(&new);
                is_called = true;
            }
        }
        match programs.last_mut() {
            _ if is_called => {}
            Some(last) if may_belong && last.is_quoted_in(listing) => {}
            Some(last) if new.calls(last) && !last.shares_number(&new) => {
                last.add(&new);
                last.main = index;
            }
            Some(last) if may_belong && last.is_corrected_by(&listing.lines) => {
                last.wanted
                    .extend(new.wanted.difference(&last.targets).cloned());
                last.members.insert(index, false);
            }
            _ => programs.push(new),
        }
    }
    programs
}

impl<'a> Program<'a> {
    /// Its jumps matter only if the text has other listings.
    fn of(main: usize, listing: &'a TextListing, has_others: bool) -> Program<'a> {
        let mut program = Program::default();
        (program.main, program.members) = (main, [(main, false)].into());
        for line in listing.lines.iter().filter(|_| has_others) {
            program.lines.insert(line.head.number, line);
            program.targets.insert(Target::Number(line.head.number));
            program.targets.extend(line.label().map(Target::Label));
            program.wanted.extend(jumps(line));
        }
        program.wanted.retain(|it| !program.targets.contains(it));
        program
    }

    fn add(&mut self, other: &Program<'a>) {
        self.members.insert(other.main, !self.shares_number(other));
        self.lines.extend(&other.lines);
        self.targets.extend(other.targets.iter().cloned());
        self.wanted.extend(other.wanted.iter().cloned());
        other
            .targets
            .iter()
            .for_each(|it| _ = self.wanted.remove(it));
        for target in other.wanted.intersection(&self.targets) {
            self.wanted.remove(target);
        }
    }

    fn shares_number(&self, other: &Program) -> bool {
        other.lines.keys().any(|it| self.lines.contains_key(it))
    }

    /// Whether the other has a line that this one jumps to and lacks. A label reaches into an
    /// appended part, and a number does not.
    fn calls(&self, other: &Program) -> bool {
        let mut called = self.wanted.intersection(&other.targets);
        called.clone().any(|it| matches!(it, Target::Label(_)))
            || (called.next().is_some() && !self.shares_number(other))
    }

    /// Whether these are a few lines that are meant for it.
    fn is_corrected_by(&self, lines: &[TextLine]) -> bool {
        let old = |line: &TextLine| self.lines.get(&line.head.number).copied();
        let (count, numbers) = (self.lines.len(), || self.lines.keys().copied());
        let number = |index| lines.get(index).map(|line: &TextLine| line.head.number);
        let is_few = lines.len() < count && lines.len() <= (count / 3).max(2);
        let is_below_start = number(0) > numbers().next();
        // Another program would start with the same numbers, and corrections skip some.
        let restarts = !is_below_start && lines.len() > 1 && number(1) < numbers().nth(2);
        let fills_gaps = is_below_start && lines.iter().all(|line| old(line).is_none());
        number(0) <= numbers().next_back()
            && lines.first().is_some_and(|it| !has_new_label(it, old(it)))
            && ((is_few && !restarts) || fills_gaps)
    }

    /// Whether these are some of its lines again, perhaps in part and with a word on each.
    fn is_quoted_in(&self, listing: &TextListing) -> bool {
        let has_notes = listing.doubts.iter().any(|it| it.0 == Doubt::MarginNote);
        let stored = |line: &TextLine| Some(tokens(&line.code.lexemes(Dialect::Teletype).ok()?));
        listing.lines.iter().all(|line| {
            let old = self
                .lines
                .get(&line.head.number)
                .and_then(|old| stored(old));
            let both = old.zip(stored(line));
            both.is_some_and(|(old, new)| old == new || (has_notes && old.starts_with(&new)))
        })
    }
}

/// The numbers and labels that follow `GOTO`, `GOSUB` and `THEN`.
fn jumps(TextLine { code, .. }: &TextLine) -> Vec<Target> {
    let lexemes = code.statement_lexemes(Dialect::Teletype);
    let mut is_jump = false;
    let target = |(word, next): (&_, &_)| {
        let (&Lexeme { token, .. }, Lexeme { span, .. }) = (word, next);
        // The list of `ON` goes on past its commas.
        is_jump = matches!(token, Token::GOTO | Token::GOSUB | Token::THEN)
            || (is_jump && (token.digit().is_some() || token == Token::COMMA));
        let at = Some(span.start).filter(|_| is_jump && token.digit().is_none())?;
        let digits = code.text_of(at..code.skip(at, |digit| digit.is_ascii_digit()));
        (code.string_at(at).map(Target::Label)).or(digits.parse().ok().map(Target::Number))
    };
    Vec::from_iter(
        lexemes
            .iter()
            .zip(lexemes.iter().skip(1))
            .filter_map(target),
    )
}
