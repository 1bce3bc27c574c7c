//! One listing out of those in a text.

use crate::draft::Found;
use crate::note::excerpt;
use crate::source::SourceText;
use crate::{Error, flags};

const MAX_SHOWN: usize = 30;

pub(crate) fn choose(
    mut found: Vec<Found>,
    choice: Option<usize>,
    source: &SourceText,
) -> Result<Found, Error> {
    let count = found.len();
    let problem = match choice {
        _ if count == 0 => {
            let help = "each line of a listing starts with its number, as in `10 PRINT \"HI\"`";
            return Err(Error::new("the text holds no listing").help(help));
        }
        None if count == 1 => return Ok(found.swap_remove(0)),
        Some(number) if (1..=count).contains(&number) => return Ok(found.swap_remove(number - 1)),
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

fn title(listing: &Found, source: &SourceText) -> String {
    let Some((first, last)) = listing.lines.first().zip(listing.lines.last()) else {
        return "no lines".into();
    };
    let start = source.place(first.span());
    let end = source.row_number(last.span().end);
    let text = excerpt(&start.text[start.span]);
    format!("rows {} to {end}, starting `{text}`", start.row)
}
