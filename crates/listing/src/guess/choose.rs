//! One listing out of those in a text.

use std::ops::Range;

use crate::note::excerpt;
use crate::plain::line::Found;
use crate::plain::order::{self, Relation};
use crate::text::source::SourceText;
use crate::{Error, Options, Order, flags};

const MAX_SHOWN: usize = 30;

/// The listing that was asked for or that is the only program, with the corrections below it.
pub(crate) fn choose(
    found: Vec<Found>,
    options: &Options,
    source: &SourceText,
) -> Result<Found, Error> {
    let (count, relations) = (found.len(), order::relations(&found));
    let programs = relations
        .iter()
        .filter(|&&it| it == Relation::Program)
        .count();
    let problem = match options.listing {
        _ if count == 0 => {
            let help = "each line of a listing starts with its number, as in `10 PRINT \"HI\"`";
            return Err(Error::new("the text holds no listing").help(help));
        }
        None if programs == 1 || options.order != Order::Auto => {
            return Ok(join(found, &relations, 0..count));
        }
        Some(number) if (1..=count).contains(&number) => {
            let takes_more =
                relations[number - 1] == Relation::Program && options.order != Order::Parts;
            let more = relations[number..]
                .iter()
                .take_while(|&&next| takes_more && next != Relation::Program);
            let end = number + more.count();
            return Ok(join(found, &relations, number - 1..end));
        }
        None => String::new(),
        Some(number) => format!("there is no listing {number}: "),
    };
    let plural = if count == 1 { "" } else { "s" };
    let mut message = format!("{problem}the text holds {count} listing{plural}");
    let titles: Vec<String> = found.iter().map(|listing| title(listing, source)).collect();
    for (number, title) in (1..).zip(&titles).take(MAX_SHOWN) {
        message += &format!("\n  {number}: {title}");
    }
    if count > MAX_SHOWN {
        message += &format!("\n  and {} more", count - MAX_SHOWN);
    }
    Err(Error::new(message).help(flags::pick_listing(titles)))
}

fn join(mut found: Vec<Found>, relations: &[Relation], range: Range<usize>) -> Found {
    let mut listings = found.drain(range.clone()).zip(&relations[range]);
    let mut whole = listings.next().map(|(first, _)| first).unwrap_or_default();
    for (listing, _) in listings.filter(|(_, relation)| **relation != Relation::Quotation) {
        whole.lines.extend(listing.lines);
        whole.ambiguities.extend(listing.ambiguities);
    }
    whole
}

fn title(listing: &Found, source: &SourceText) -> String {
    let Some((first, last)) = listing.lines.first().zip(listing.lines.last()) else {
        return "no lines".into();
    };
    let start = source.place(first.span());
    let end = source.row_number(last.span().end);
    let text = excerpt(&start.text[start.span]);
    format!("rows {} to {end}, starting `{text}`", start.row)
}
