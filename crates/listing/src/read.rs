//! From bytes to a program: read first, and guess only afterwards.

use pc1211_basic::{Dialect, Model};
use pc1211_roms::models::{DARTMOUTH, PC1211};

use crate::guess::{self, choose, join, repair};
use crate::listing::Listing;
use crate::note::Error;
use crate::options::{Marks, Options};
use crate::plain::{self, SizeLimit, TextListing, assemble, marks, model, order};
use crate::text::{SourceText, decode};

/// Reads the listing in a file's bytes.
pub fn read(bytes: &[u8], options: &Options) -> Result<Listing, Error> {
    let source = decode::source(bytes, options.encoding)?;
    let (all, source) = match as_it_stands(&source, options)? {
        Some(only) => (vec![only], source),
        None => {
            let (source, limit) = (guess::unwrap(source), SizeLimit::new(options));
            let segments = guess::segments(&source, limit)?;
            (guess::listings(&source, segments, limit)?, source)
        }
    };
    build(choose::choose(all, options, &source)?, source, options)
}

/// The listing that the rows are, unless there is clear evidence against that reading.
pub(crate) fn as_it_stands(
    source: &SourceText,
    options: &Options,
) -> Result<Option<TextListing>, Error> {
    let limit = SizeLimit::new(options);
    let listing = plain::listing(source, limit)?;
    Ok(listing.filter(|it| it.exact_for.is_some() || !guess::objects(it, source, limit)))
}

/// Orders a listing's lines, settles what is in doubt in them, and makes them a program.
pub(crate) fn build(
    text: TextListing,
    source: SourceText,
    options: &Options,
) -> Result<Listing, Error> {
    let is_exact = text.exact_for.is_some();
    let mut notes = repair::mend_numbers(&text.lines, options.repair, &source)?;
    let mut lines = order::arrange(text.lines, options.order, is_exact, &source, &mut notes);

    let model = options.model.or(text.exact_for).unwrap_or_else(|| {
        let mended = options.repair.then(|| repair::for_either_model(&lines));
        let reason = model::needs_teletype(mended.as_ref().unwrap_or(&lines), &source);
        notes.extend(reason.clone());
        reason.map_or(PC1211, |_| DARTMOUTH)
    });
    let (steps, limit) = (options.memory.unwrap_or(model.steps), Model::MOST_STEPS);
    let too_much = format!("a memory of {steps} steps is over the limit of {limit} steps");
    let model = model.with_steps(steps).ok_or(Error::new(too_much))?;

    if model.dialect == Dialect::Pocket && (!is_exact || options.marks == Marks::Keys) {
        let is_whole = !text.is_fragment;
        notes.extend(marks::settle(&mut lines, options.marks, is_whole, &source));
    }
    if options.repair || !is_exact {
        notes.extend(repair::mend(&mut lines, options.repair, &model, &source));
    }
    for line in lines.iter().filter(|line| line.rows.len() > 1) {
        notes.push(join::report(line, &source)?);
    }
    for (doubt, span) in text.doubts {
        if doubt.is_fatal() {
            return Err(doubt.error(span, &source));
        }
        notes.push(doubt.warning(span, &source));
    }
    let mut listing = assemble::listing(&lines, text.name, model, notes, source);
    let first_error = listing.left_out.drain(..).next();
    first_error.map_or(Ok(listing), Err)
}
