//! What the user may decide about a listing.

use pc1211_basic::Model;

use crate::text::Encoding;

/// How to read a listing. The default works everything out from the text.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Options {
    /// The model to read it for; with none, its statements decide.
    pub model: Option<Model>,
    /// The size of program memory in steps, for whichever model is chosen.
    pub memory: Option<usize>,
    /// Which of an article's listings to take, from 1.
    pub listing: Option<usize>,
    /// Whether to mend a scanner's slips in lines that do not parse.
    pub repair: bool,
    /// How to read `2E-3`, `PI` and `SQR`.
    pub marks: Marks,
    /// The file's encoding; with none, its bytes decide. Pasted text needs none.
    pub encoding: Option<Encoding>,
    /// How to read a line whose number fails to rise.
    pub order: Order,
}

/// How to read a line whose number fails to rise.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Order {
    /// As the start of a part if a label or a whole program follows, and else as typed; either
    /// with a warning.
    #[default]
    Auto,
    /// As if typed: it takes its place by number, and replaces a line that has the same.
    Typed,
    /// As the start of a part that `CLOAD 1` appended.
    Parts,
}

/// How to read `2E-3`, `PI` and `SQR`, each of which the pocket computer could hold in two ways.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Marks {
    /// Each by what parses and by whether its letters are variables that get a value, with a
    /// warning where doubt is left.
    #[default]
    Auto,
    /// As products of variables: 2·E−3, P·I and S·Q·R.
    Letters,
    /// As the keys Exp, π and √.
    Keys,
}
