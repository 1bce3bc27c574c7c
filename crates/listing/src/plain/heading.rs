//! The two comments that tell the reader something.

use pc1211_basic::Model;

use crate::text::SourceText;

/// The first row of a file in which every row is one whole line, and nothing is to be guessed.
const EXACT: (&str, &str) = ("' Exact ", " listing: the keys are [E] [PI] [SQR]");

/// Just above a line whose number fails to rise, it says that the line starts a part.
pub(crate) const PART: &str = "' Appended part";

pub(crate) fn exact(model: &Model) -> String {
    [EXACT.0, model.name, EXACT.1].concat()
}

/// The model that the text's exact heading names.
pub(crate) fn model(source: &SourceText) -> Option<Model> {
    let first = source.text[source.row_at(0)].trim_start_matches('\u{feff}');
    Model::named(first.trim().strip_prefix(EXACT.0)?.strip_suffix(EXACT.1)?)
}

/// Whether [`PART`] stands in the row above this byte's.
pub(crate) fn is_part_above(offset: usize, source: &SourceText) -> bool {
    let above = source.row_at(offset).start.checked_sub(1);
    above.is_some_and(|above| source.text[source.row_at(above)].trim() == PART)
}
