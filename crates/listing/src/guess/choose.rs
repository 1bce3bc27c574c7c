//! One program out of the listings in an article or a thread.

use std::collections::{BTreeMap, BTreeSet, HashSet};

use pc1211_basic::{Dialect, Lexeme, Token};

use crate::code::{Code, tokens};
use crate::doubt::Doubt;
use crate::note::{Error, Help, Remedy, excerpt};
use crate::options::{Options, Order};
use crate::plain::order::has_new_label;
use crate::plain::{Head, TextLine, TextListing};
use crate::text::SourceText;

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
        None if options.order != Order::Auto => {
            let all = programs.into_iter().flat_map(|program| program.members);
            BTreeSet::from_iter(all).into_iter().collect()
        }
        None if programs.len() == 1 => programs.remove(0).members,
        Some(number) if (1..=count).contains(&number) => {
            programs.retain(|it| it.main == number - 1 && options.order != Order::Parts);
            programs.pop().map_or(vec![number - 1], |it| it.members)
        }
        wanted => return Err(several(&found, wanted, source)),
    };
    let mut listings = members.iter().map(|&it| std::mem::take(&mut found[it]));
    let mut whole = listings.next().unwrap_or_default();
    for listing in listings {
        whole.lines.extend(listing.lines);
        whole.doubts.extend(listing.doubts);
        whole.name = whole.name.or(listing.name);
    }
    Ok(whole)
}

fn several(found: &[TextListing], wanted: Option<usize>, source: &SourceText) -> Error {
    let title = |listing: &TextListing| match listing.lines.first().zip(listing.lines.last()) {
        Some((first, last)) => {
            let start = source.place(first.span());
            let end = source.row_number(last.span().end);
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
    /// The indexes of its listings, in the order in which they are entered.
    members: Vec<usize>,
    lines: BTreeMap<u32, &'a TextLine>,
    /// The numbers of its lines, and their labels with a quote before each.
    targets: HashSet<String>,
    jumps: HashSet<String>,
}

fn programs(listings: &[TextListing]) -> Vec<Program<'_>> {
    let mut programs: Vec<Program> = Vec::new();
    for (index, listing) in listings.iter().enumerate() {
        let (new, may_belong) = (Program::of(index, listing), listing.name.is_none());
        let earlier = programs.iter_mut().rev().take(MAX_LISTINGS);
        let callers = earlier.filter(|program| may_belong && program.calls(&new));
        let is_called = callers.map(|caller| caller.add(&new, listings)).count() > 0;
        match programs.last_mut() {
            _ if is_called => {}
            Some(last) if may_belong && last.is_quoted_in(listing) => {}
            Some(last) if new.calls(last) && !last.shares_number(&new) => {
                last.add(&new, listings);
                last.main = index;
            }
            Some(last) if may_belong && last.is_corrected_by(&listing.lines) => {
                last.jumps.extend(new.jumps);
                last.members.push(index);
            }
            _ => programs.push(new),
        }
    }
    programs
}

impl<'a> Program<'a> {
    fn of(main: usize, listing: &'a TextListing) -> Program<'a> {
        let mut program = Program::default();
        (program.main, program.members) = (main, vec![main]);
        for line in &listing.lines {
            program.lines.insert(line.head.number, line);
            program.targets.insert(line.head.number.to_string());
            program.targets.extend(line.label());
            program.jumps.extend(jumps(&line.code));
        }
        program
    }

    /// A subroutine goes in by its numbers, and a part at the end.
    fn add(&mut self, other: &Program<'a>, listings: &[TextListing]) {
        let start = |index: usize| listings[index].lines.first().map(|it| it.head.number);
        let later = (self.members.iter()).position(|&it| start(it) > start(other.main));
        let place = later.filter(|_| !self.shares_number(other));
        let place = place.unwrap_or(self.members.len());
        self.members.insert(place, other.main);
        self.lines.extend(&other.lines);
        self.targets.extend(other.targets.iter().cloned());
        self.jumps.extend(other.jumps.iter().cloned());
    }

    fn shares_number(&self, other: &Program) -> bool {
        other.lines.keys().any(|it| self.lines.contains_key(it))
    }

    /// Whether the other has a line that this one jumps to and lacks. A label reaches into an
    /// appended part, and a number does not.
    fn calls(&self, other: &Program) -> bool {
        let called = self.jumps.intersection(&other.targets);
        let mut called = called.filter(|&target| !self.targets.contains(target));
        called.clone().any(|target| target.starts_with('"'))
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
            let old = self.lines.get(&line.head.number);
            let both = old.and_then(|old| stored(old)).zip(stored(line));
            both.is_some_and(|(old, new)| old == new || (has_notes && old.starts_with(&new)))
        })
    }
}

/// The numbers and labels that follow `GOTO`, `GOSUB` and `THEN`.
fn jumps(code: &Code) -> Vec<String> {
    let (mut targets, mut is_jump) = (Vec::new(), false);
    for Lexeme { token, span } in code.statement_lexemes(Dialect::Teletype) {
        // The list of `ON` goes on past its commas.
        is_jump = matches!(token, Token::GOTO | Token::GOSUB | Token::THEN)
            || (is_jump && (token.digit().is_some() || token == Token::COMMA));
        if is_jump && token.digit().is_none() {
            let at = code.skip(span.end, |blank| blank == ' ');
            let number = Head::in_digits(&code.tail(at)).map(|it| it.number.to_string());
            targets.extend(number.or(code.string_at(at)));
        }
    }
    targets
}
