//! Pasted text.

use crate::classify::Wording;
use crate::row::TextRow;
use crate::source::SourceText;
use crate::{Error, Listing, Options, read};

/// Whether pasted text holds numbered program lines, as against sums or answers to be typed.
///
/// One numbered line counts only if it is wrapped in something, or has prose round it.
pub fn is_listing(text: &str) -> bool {
    let source = SourceText::new(text.to_owned());
    let rows = || {
        source
            .rows()
            .map(|span| TextRow::new(&source.text, span, false))
    };
    let is_more = |row: &TextRow| row.is_sure_line() || Wording::of(&row.code).is_wordy();
    rows().any(|row| row.is_sure_line()) && rows().filter(is_more).count() > 1
}

/// Reads numbered lines that are to be merged into a program in memory. The caller deletes the
/// lines in [`Listing::deleted`], and stores each line of [`Listing::program`].
pub fn read_corrections(text: &str, options: &Options) -> Result<Listing, Error> {
    read(text.as_bytes(), options)
}
