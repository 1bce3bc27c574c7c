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

// An `Error` is a whole report, and at most one is made for a text.
#![allow(clippy::result_large_err)]

mod code;
mod entry;
mod flags;
mod guess;
mod note;
mod options;
mod paste;
mod plain;
mod read;
mod text;
mod write;

pub use entry::read_entry;
pub use note::{Error, Note, NoteKind, Place, Remedy};
pub use options::{Marks, Options, Order};
pub use paste::{is_listing, read_corrections};
pub use read::{Listing, read};
pub use text::decode::{decode, decode_as};
pub use text::encoding::Encoding;
pub use write::rewrite::rewrite;
pub use write::write;

/// The size of the largest text that is read.
pub const MAX_BYTES: usize = 4 << 20;
