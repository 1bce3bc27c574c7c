//! Pasted text.

use std::collections::BTreeMap;

use pc1211_basic::{Line, LineNumber};

use crate::guess::layout::Segment;
use crate::guess::likeness::Likeness;
use crate::guess::{self, choose};
use crate::listing::Listing;
use crate::note::Error;
use crate::options::{Options, Order};
use crate::plain::{Row, SizeLimit, Syntax, TextLine, TextListing, Wording, syntax};
use crate::read::{as_it_stands, build};
use crate::text::SourceText;
use crate::text::decode::{MAX_BYTES, check_size};

/// Whether pasted text holds numbered program lines, as against sums or answers to be typed.
///
/// One numbered line counts only if it is wrapped in something, or has prose round it.
pub fn is_listing(text: &str) -> bool {
    if text.len() > MAX_BYTES {
        return false;
    }
    let (source, options) = (SourceText::new(text.to_owned()), Options::default());
    if as_it_stands(&source, &options).is_ok_and(|it| it.is_some_and(|it| it.lines.len() > 1)) {
        return true;
    }
    let source = guess::unwrap(source);
    let Ok(segments) = guess::segments(&source, SizeLimit::new(&options)) else {
        // It is too long to be typed, and `read` tells the limit.
        return true;
    };
    let suits_listing = |segment: &&Segment| {
        let row = Row::new(&source.text, segment.span.clone());
        let is_prose = !row.is_rule_or_prompt() && Wording::of(&row.code).is_wordy();
        let is_frame = row.is_boundary() || segment.is_comment;
        segment.likeness >= Likeness::Possible || is_frame || is_prose
    };
    let is_wrapped = source.is_derived() || segments.iter().any(|it| !it.doubts.is_empty());
    segments.iter().any(|it| it.likeness == Likeness::Line)
        && (is_wrapped || segments.iter().filter(suits_listing).nth(1).is_some())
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
    check_size(text.len())?;
    let mut options = options.clone();
    (options.listing, options.order) = (None, Order::Typed);
    let mut source = SourceText::new(text.to_owned());
    let mut deletions = BTreeMap::new();
    let mut all = Vec::from_iter(as_it_stands(&source, &options)?);
    if all.is_empty() {
        source = guess::unwrap(source);
        let limit = SizeLimit::new(&options);
        let mut segments = guess::segments(&source, limit)?;
        deletions = take_deletions(&mut segments, &source);
        all = guess::listings(&source, segments, limit)?;
    }
    let mut found = match all.is_empty() && !deletions.is_empty() {
        true => TextListing::default(),
        false => choose::choose(all, &options, &source)?,
    };
    found.is_fragment = true;
    // Of a line and its deletion, the later counts.
    found.lines.retain(|TextLine { head, .. }| {
        let deletion = deletions.get(&head.number.try_into().unwrap_or(0));
        deletion.is_none_or(|&at| at < head.source.start)
    });
    let mut listing = build(found, source, &options)?;
    let lines = listing.program.lines();
    deletions.retain(|number, _| lines.binary_search_by_key(number, Line::number).is_err());
    listing.deleted = deletions.into_keys().collect();
    Ok(listing)
}

/// Takes out each bare number that does not finish the line above, and gives its last offset.
fn take_deletions(segments: &mut Vec<Segment>, source: &SourceText) -> BTreeMap<LineNumber, usize> {
    let (mut deletions, mut is_above_unfinished) = (BTreeMap::new(), false);
    segments.retain(|segment| {
        let row = Row::with_slips(&source.text, segment.span.clone());
        let number = row.number().unwrap_or(0).try_into().unwrap_or(0);
        let may_be_rest = is_above_unfinished && !segment.follows_blank;
        let is_deletion = number > 0 && row.body.is_empty() && !may_be_rest;
        deletions.extend(is_deletion.then_some((number, segment.span.start)));
        is_above_unfinished =
            segment.likeness == Likeness::Line && syntax(&row.body) == Syntax::Unfinished;
        !is_deletion
    });
    deletions
}
