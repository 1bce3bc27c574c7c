//! Pasted text.

use pc1211_basic::LineNumber;

use crate::guess::choose;
use crate::guess::find;
use crate::guess::layout::{self, Segment};
use crate::guess::markup::unwrap;
use crate::plain::line::Found;
use crate::plain::row::TextRow;
use crate::plain::size_limit::SizeLimit;
use crate::plain::wording::{Syntax, Wording, syntax};
use crate::read;
use crate::text::decode;
use crate::text::source::SourceText;
use crate::{Error, Listing, MAX_BYTES, Options, Order};

/// Whether pasted text holds numbered program lines, as against sums or answers to be typed.
///
/// One numbered line counts only if it is wrapped in something, or has prose round it.
pub fn is_listing(text: &str) -> bool {
    if text.len() > MAX_BYTES {
        return false;
    }
    let source = unwrap(SourceText::new(text.to_owned()));
    let Ok(segments) = layout::segments(&source, &SizeLimit::new(&Options::default())) else {
        // It is too long to be typed, and `read` tells the limit.
        return true;
    };
    let rows = || {
        segments
            .iter()
            .map(|segment| TextRow::new(&source.text, segment.span.clone(), false))
    };
    let is_more = |row: &TextRow| {
        let is_prose = !row.is_rule_or_prompt() && Wording::of(&row.code).is_wordy();
        row.is_sure_line()
            || row.is_possible_line()
            || row.is_boundary()
            || row.code.0.is_empty()
            || is_prose
    };
    let has_notes = segments
        .iter()
        .any(|segment| !segment.ambiguities.is_empty());
    rows().any(|row| row.is_sure_line())
        && (source.is_derived() || has_notes || rows().filter(is_more).nth(1).is_some())
}

/// Reads numbered lines that are to be merged into a program in memory, as a post gives
/// corrections. A number alone asks for that line to be deleted.
///
/// The caller deletes the lines in [`Listing::deleted`], and stores each line of
/// [`Listing::program`]. No number is in both. `options` should name the model in use; its
/// `listing`, `order` and `encoding` do not count.
///
/// ```
/// let post = "Try this:\n\n30 PRINT A*2\n\nand take out\n\n20\n";
/// let corrections = pc1211_listing::read_corrections(post, &Default::default())?;
/// assert_eq!(corrections.program.lines()[0].number(), 30);
/// assert_eq!(corrections.deleted, [20]);
/// # Ok::<(), pc1211_listing::Error>(())
/// ```
pub fn read_corrections(text: &str, options: &Options) -> Result<Listing, Error> {
    decode::check_size(text.len())?;
    let options = Options {
        listing: None,
        order: Order::Typed,
        ..options.clone()
    };
    let source = unwrap(SourceText::new(text.to_owned()));
    let size_limit = SizeLimit::new(&options);
    let (segments, deletions) = take_deletions(layout::segments(&source, &size_limit)?, &source);
    let mut all = find::listings(&source, segments, size_limit)?;
    if all.is_empty() && !deletions.is_empty() {
        all.push(Found::default());
    }
    let mut found = choose::choose(all, &options, &source)?;
    found.is_fragment = true;
    // Of a line and its deletion, the later counts.
    let last_deletion: std::collections::BTreeMap<_, _> = deletions.into_iter().collect();
    found.lines.retain(|line| {
        let deletion = line
            .head
            .number
            .try_into()
            .ok()
            .and_then(|number| last_deletion.get(&number));
        deletion.is_none_or(|&at| at < line.head.source.start)
    });
    let mut listing = read::build(found, source, &options)?;
    let lines = listing.program.lines();
    let is_gone = |number: &LineNumber| {
        lines
            .binary_search_by_key(number, |line| line.number())
            .is_err()
    };
    listing.deleted = last_deletion.into_keys().filter(is_gone).collect();
    Ok(listing)
}

/// Takes out each bare number that does not finish the line above, and gives it with its offset.
fn take_deletions(
    segments: Vec<Segment>,
    source: &SourceText,
) -> (Vec<Segment>, Vec<(LineNumber, usize)>) {
    let (mut kept, mut deletions) = (Vec::<Segment>::new(), Vec::new());
    let mut is_open = false;
    for segment in segments {
        let row = TextRow::new(&source.text, segment.span.clone(), false);
        let body = row.body();
        let number = row
            .number()
            .and_then(|number| LineNumber::try_from(number).ok());
        match number.filter(|&number| {
            number > 0 && body.0.is_empty() && (segment.follows_blank || !is_open)
        }) {
            Some(number) => deletions.push((number, segment.span.start)),
            None => kept.push(segment),
        }
        is_open = row.is_sure_line() && syntax(&body) == Syntax::Unfinished;
    }
    (kept, deletions)
}
