//! What a front end shows, as plain data. The application fills a [`Scene`], and a window, a
//! terminal or a web page draws it and says which [`Hit`] a click landed on.

mod hit;
mod overlay;
mod panel;
mod paper;
mod scene;

pub use hit::Hit;
pub use overlay::{CardRow, Choice, Content, Overlay, Picker};
pub use panel::{Grid, ProgramRow, ProgramView, Room, RowKind, Tab, Variable, VariablesView};
pub use paper::{Ink, Paper, Roll, Row};
pub use scene::{Scene, Status};
