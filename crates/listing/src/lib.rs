//! Reads SHARP PC-1211 listings as people save, print and scan them.
//!
//! [`read()`] takes a file's bytes, finds the listing in them and gives the program. Valid lines are
//! read as they stand. Whatever it had to guess, join, mend or leave out, it tells in a [`Note`].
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
//!
//! An editor takes [`Listing::to_plain_text`], and then keeps the text and the program in step
//! with [`read_rows`] and [`rewrite_rows`].

// An `Error` is a whole report, and most texts get none.
#![allow(clippy::result_large_err)]

// Each module imports only from the groups above its own.
mod note;
mod scan;

mod text;

mod code;
mod doubt;
mod listing;
mod options;

mod plain;

mod guess;

mod read;

mod entry;
mod paste;
mod write;

pub use entry::read_entry;
pub use listing::Listing;
pub use note::{Error, Note, NoteKind, Place, Remedy};
pub use options::{Marks, Options, Order};
pub use paste::{is_listing, read_corrections};
pub use plain::read_rows;
pub use read::read;
pub use text::decode::{MAX_BYTES, decode, decode_as};
pub use text::encoding::Encoding;
pub use write::renumber::{Renumbered, renumber};
pub use write::rewrite::{rewrite, rewrite_rows};
pub use write::write;
