//! A SHARP PC-1211 pocket computer: keys in, display out.
//!
//! A [`Machine`] touches no file, clock or device. Its host presses keys, says how much time has
//! passed, looks at the screen, and takes the [`Event`]s for sound and paper.
//!
//! ```
//! use pc1211_machine::{Key, Machine, Model};
//!
//! let mut machine = Machine::new(Model::default());
//! machine.type_text("12*(3+4)");
//! machine.press(Key::Enter);
//! assert_eq!(machine.screen().text().trim(), "84.");
//! ```

mod commands;
#[doc(hidden)]
pub mod data;
#[doc(hidden)]
pub mod data_text;
mod editor;
mod event;
mod keys;
mod machine;
mod program_text;
mod reserve;
mod reserve_text;
mod running;
#[doc(hidden)]
pub mod salvage;
mod saved;
mod screen;
mod state;
mod tape;

pub use pc1211_basic::Model;
pub use pc1211_keypad::Key;
pub use pc1211_lcd::Screen;

pub use event::{Activity, Event};
pub use keys::{Input, MAX_TYPED_AHEAD};
pub use machine::{Machine, Mode};
pub use program_text::ProgramText;
pub use reserve::{Reserve, ReserveError};
pub use reserve_text::ReserveTextError;
pub use running::{BEEP_LENGTH, Pace};
pub use saved::RestoreError;
pub use tape::{TapeRequest, Wanted};
