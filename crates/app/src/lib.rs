//! The pc1211 application: all that a person does beside pressing the machine's keys.
//!
//! A front end gives an [`App`] each [`Command`] and the time that has passed. It draws the app's
//! [`Scene`], and does what each [`HostRequest`] asks. The app touches no file, clock or thread,
//! and reaches the world only through its [`Host`].
//!
//! ```
//! use std::sync::Arc;
//!
//! use pc1211_app::{App, Command, Host, HostKey, MemoryStorage, Settings};
//!
//! let host = Host::new(Arc::new(MemoryStorage::default()));
//! let mut app = App::new(host, Settings::default(), &mut Vec::new())?;
//! app.command(Command::Paste("6*7".into()));
//! app.command(Command::Key(HostKey::Enter));
//! assert_eq!(app.view(Default::default()).screen.text().trim(), "42.");
//! # Ok::<(), Box<pc1211_app::Diagnostic>>(())
//! ```
//!
//! This crate joins pc1211's own front ends. To embed the computer, use `pc1211-machine`.

mod action;
mod actions;
mod app;
mod cassette;
mod command;
mod console;
mod document;
mod front_end;
mod host;
mod keymap;
mod page;
mod panels;

// The parts that the command line also uses with no `App`.
#[doc(hidden)]
pub mod diagnostic;
#[doc(hidden)]
pub mod files;
#[doc(hidden)]
pub mod headless;
#[doc(hidden)]
pub use {
    cassette::recorder,
    console::factorial_watch,
    document::displaced,
    files::{export, library, loading, tape},
    headless::film,
};

pub use pc1211_view::Scene;

pub use app::{App, Settings};
pub use command::{Command, Export, HostKey, HostRequest, Sound};
pub use console::beep::beep;
pub use console::paper::MAX_PAPER_ROWS;
pub use diagnostic::Diagnostic;
pub use document::draft::{Draft, Remark};
pub use files::memory_storage::MemoryStorage;
pub use files::storage::{Extension, FileInfo, Folders, InPlace, Sink, Storage, Stream, Update};
pub use front_end::FrontEnd;
pub use host::{Host, StateStore};
pub use page::link::LINK_PREFIX;
pub use page::{PageStorage, TabMemory, TextStore};
