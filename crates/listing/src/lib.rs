//! Reads SHARP PC-1211 listings as people save, print and scan them.
//!
//! [`read`] takes a file's bytes, finds the listing in them and gives the program. Whatever it had
//! to guess, join, mend or leave out, it tells in a [`Note`].
//!
//! ```
//! use pc1211_listing::{Options, read, write};
//!
//! let page = "Area of a circle\r\n\r\n10: input “R=”;r\r\n20: print PI×r↑2\r\n";
//! let listing = read(page.as_bytes(), &Options::default())?;
//!
//! assert_eq!(write(&listing.program, &listing.model), "10 INPUT \"R=\";R\n20 PRINT [PI]*R^2\n");
//! assert_eq!(listing.notes[0].message, "`PI` is read as π, not as `P*I` (line 20)");
//! # Ok::<(), pc1211_listing::Error>(())
//! ```

mod assemble;
mod budget;
mod choose;
mod code;
mod decode;
mod dialect;
mod doubt;
mod draft;
mod entry;
mod exact;
mod find;
mod listing;
mod marks;
mod note;
mod options;
mod repair;
mod row;
mod shape;
mod slips;
mod source;
mod typography;
mod wrap;

pub use decode::decode;
pub use entry::read_entry;
pub use exact::write;
pub use listing::{Listing, read};
pub use note::{Error, Note, NoteKind, Place};
pub use options::{Marks, Options};

/// The size of the largest text that is read.
pub const MAX_BYTES: usize = 4 << 20;
