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
mod app;
mod autosave;
mod beep;
mod browser;
mod command;
mod console;
mod dialog;
mod draft;
mod front_end;
mod host;
mod keymap;
mod link;
mod memory_storage;
mod opening;
mod origin;
mod page_storage;
mod panel;
mod paper;
mod paste;
mod pickers;
mod program_info;
mod program_panel;
mod run_loop;
mod saving;
mod sharing;
mod status;
mod tape_worker;
mod ticker;
mod transcript;
mod variables_panel;
mod workspace;

// The parts that the command line also uses with no `App`.
#[doc(hidden)]
pub mod diagnostic;
#[doc(hidden)]
pub mod displaced;
#[doc(hidden)]
pub mod export;
#[doc(hidden)]
pub mod factorial_watch;
#[doc(hidden)]
pub mod files;
#[doc(hidden)]
pub mod film;
#[doc(hidden)]
pub mod headless;
#[doc(hidden)]
pub mod library;
#[doc(hidden)]
pub mod loading;
#[doc(hidden)]
pub mod recorder;
#[doc(hidden)]
pub mod tape;

pub use pc1211_view::Scene;

pub use app::{App, Settings};
pub use beep::beep;
pub use command::{Command, Export, HostKey, HostRequest, Sound};
pub use diagnostic::Diagnostic;
pub use draft::{Draft, Remark};
pub use front_end::FrontEnd;
pub use host::{FileInfo, Folders, Host, Sink, StateStore, Storage, Stream, Update};
pub use link::LINK_PREFIX;
pub use memory_storage::MemoryStorage;
pub use page_storage::{PageStorage, TabMemory, TextStore};
pub use paper::MAX_PAPER_ROWS;
