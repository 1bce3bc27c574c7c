//! Reading a listing in spite of a few rows that cannot be read, which stay in its text.

use pc1211_listing::{Error, Listing, Remedy};

use super::Document;

/// A listing with more unreadable rows than this is refused whole.
pub const MAX_LEFT_OUT: usize = 10;

/// Makes a comment of a row while the others are read.
pub const MARK: &str = "' Left out: ";

/// Reads again and again, each time with one more row marked. Gives the first error if that fails.
pub fn read(
    text: &str,
    read: impl Fn(&str) -> Result<Listing, Box<Error>>,
) -> Result<Listing, Box<Error>> {
    let mut rows = Vec::from_iter(text.split_inclusive('\n').map(str::to_owned));
    let mut first = None;
    for _ in 0..=MAX_LEFT_OUT {
        let error = match read(&rows.concat()) {
            Ok(listing) => return Ok(listing),
            Err(error) => error,
        };
        // No row is to blame for these, and the user can answer them.
        if matches!(error.remedy, Some(Remedy::Memory(_) | Remedy::Listing(_))) {
            return Err(error);
        }
        let row = (error.place.as_ref()).and_then(|it| rows.get_mut(it.row.checked_sub(1)?));
        let first = first.get_or_insert(error);
        match row {
            Some(row) => row.insert_str(0, MARK),
            None => return Err(first.clone()),
        }
    }
    Err(first.expect("each pass has had an error"))
}

/// Takes the marks off again, unless a row would then be a line.
pub fn restore(marked: Document) -> Document {
    let restored = marked.with_text(marked.text.replace(MARK, ""));
    match restored.program == marked.program {
        true => restored,
        false => marked,
    }
}

pub fn reason(left_out: &Error) -> String {
    let row = left_out.place.as_ref().map_or(0, |place| place.row);
    format!("Row {row} is left out: {left_out}")
}
