//! One listing out of those in a text.

use crate::Error;
use crate::draft::Found;
use crate::note::excerpt;
use crate::source::Source;

const MOST_SHOWN: usize = 30;

pub(crate) fn choose(
    mut found: Vec<Found>,
    choice: Option<usize>,
    source: &Source,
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
    for (number, listing) in (1..).zip(&found).take(MOST_SHOWN) {
        if let Some((first, last)) = listing.lines.first().zip(listing.lines.last()) {
            let start = source.place(first.span());
            let end = source.row_number(last.span().end);
            let text = excerpt(&start.text[start.span]);
            message += &format!(
                "\n  {number}: rows {} to {end}, starting `{text}`",
                start.row
            );
        }
    }
    if count > MOST_SHOWN {
        message += &format!("\n  and {} more", count - MOST_SHOWN);
    }
    Err(Error::new(message).help("pick one by its number, as in `--listing 1`"))
}
